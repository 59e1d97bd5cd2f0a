"""A node's failure data: their count and exposure, the fitted law, and the life that they let us plan by."""

from dataclasses import dataclass

import numpy as np

from rbm_engine.assessment import survival
from rbm_engine.assessment.context import Context
from rbm_engine.assessment.nonparametric import estimates, lifetimes, planning_curve
from rbm_engine.laws import Law
from rbm_engine.methods.sufficiency import required_failures, required_for_mean
from rbm_engine.result.failures import Nonparametric, Record, RecordSummary, Statistical, Sufficiency, SurvivalCurve
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.failures import Events, Failures, Groups, Records, Totals
from rbm_engine.spec.model.node import Node

_ROWS_LISTED = 15
_COVERAGE_SLACK = 0.02


@dataclass(frozen=True)
class FailureEvidence:
    """`law` is the fitted law; under `law: nonparametric` it is the best of the five, and `curve` plans."""

    sufficiency: Sufficiency
    statistical: Statistical | None = None
    law: Law | None = None
    curve: SurvivalCurve | None = None
    nonparametric: Nonparametric | None = None
    records: RecordSummary | None = None

    def chance(self, elapsed: float) -> survival.Chance:
        if (curve := self.curve) is None:
            return survival.by_law(self.law, elapsed)

        def at(time: float) -> float | None:
            return (
                None if time > curve.time[-1] else curve.survival[int(np.searchsorted(curve.time, time, "right")) - 1]
            )

        return survival.by_curve(at, elapsed)


def assess_failures(context: Context, node: Node, assumed: Assumptions) -> FailureEvidence:
    if node.failures is None:
        return FailureEvidence(_sufficiency(0, 0.0, "dn" if assumed.law == "auto" else assumed.law, assumed))
    # Fitting needs modules that a plant of trend-only specs should not wait for.
    from rbm_engine.methods.statistical import analyse, analyse_totals

    if not isinstance(node.failures, Records):
        count, exposure = _totals(node.failures)
        fit = analyse_totals(count, exposure, assumed.gamma, assumed.q)
        sufficiency = _sufficiency(count, exposure, fit.law, assumed)
        return FailureEvidence(sufficiency, Statistical.model_validate(fit), fit.fitted)

    records = node.failures
    lives = lifetimes(records)
    by_curve = assumed.law == "nonparametric"
    fit = analyse(lives, "auto" if by_curve else assumed.law, assumed.gamma, assumed.q, assumed.nu)
    statistical = Statistical.model_validate(fit)
    found = estimates(context, node, lives, assumed) if by_curve or context.evidence else None
    curve = None
    if by_curve:
        curve, statistical = planning_curve(context, node, found, statistical)
    if records.excluded:
        reasons = context.words.some(list(dict.fromkeys(item.reason for item in records.excluded)), separator="; ")
        context.find("failures_excluded", "info", count=sum(item.count for item in records.excluded), reasons=reasons)
    sufficiency = _sufficiency(lives.failures, lives.exposure, statistical.law, assumed)
    return FailureEvidence(sufficiency, statistical, fit.fitted, curve, found, _summary(records))


def _totals(failures: Failures) -> tuple[int, float]:
    if isinstance(failures, Groups):
        return sum(group.failures for group in failures.groups), sum(group.exposure for group in failures.groups)
    if isinstance(failures, Events):
        return sum(len(unit.failures) for unit in failures.units), sum(unit.end - unit.start for unit in failures.units)
    assert isinstance(failures, Totals)
    return failures.count, failures.exposure


def _sufficiency(failures: int, exposure: float, law: str, assumed: Assumptions) -> Sufficiency:
    law = "exponential" if law == "nonparametric" else law
    required = required_failures(law, assumed.gamma, assumed.q, assumed.xi, assumed.nu)
    return Sufficiency(
        failures=failures,
        exposure=exposure,
        required=required,
        required_for_mean=required_for_mean(law, assumed.q, assumed.xi, assumed.nu),
        sufficient=failures >= required,
        law=law,
    )


def _summary(records: Records) -> RecordSummary:
    start, end, count, entry = records.time_from, records.time_to, records.count, records.entry
    between = np.isfinite(end) & (start < end)

    def record(time_from: float, time_to: float, count: float, **more: float | str) -> Record:
        return Record.model_validate(
            {"time_from": time_from, "time_to": time_to if np.isfinite(time_to) else None, "count": count, **more}
        )

    listed = range(len(start) if len(start) <= _ROWS_LISTED else 0)
    return RecordSummary(
        exact=count[start == end].sum(),
        suspended=count[np.isinf(end)].sum(),
        left_censored=count[between & (start == 0)].sum(),
        interval_censored=count[between & (start > 0)].sum(),
        late_entry=count[entry > 0].sum(),
        rows=[record(start[i], end[i], count[i], entry=entry[i]) for i in listed],
        excluded=[record(item.time_from, item.time_to, item.count, reason=item.reason) for item in records.excluded],
    )


def report_fit(context: Context, evidence: FailureEvidence, assumed: Assumptions, *, plans: bool) -> None:
    """Findings about the fit. Those about its bound are made only where the bound `plans` the node."""
    fit, failures = evidence.statistical, evidence.sufficiency.failures
    if fit is None or not (plans or evidence.sufficiency.exposure):
        return
    if not failures:
        context.find("no_failures", exposure=evidence.sufficiency.exposure)
    elif fit.gamma_life is None and evidence.curve is None:
        context.find("no_estimate.law", law=fit.law)
    if fit.shape_fixed and (failures or plans):
        context.find("shape_fixed", law=fit.law, nu=assumed.nu)
        context.departures.add("shape_fixed")
    if not plans:
        return
    if fit.planning_life == 0 and evidence.curve is None:
        context.find("too_few_lives.bound")
    if fit.better_law:
        context.find("better_law", better=fit.better_law, law=fit.law, life=fit.planning_life)
    if fit.planning_law == "exponential":
        context.find("constant_rate.totals" if evidence.records is None else "constant_rate.fitted", "info")
    if failures and not fit.exact_bound and evidence.curve is None:
        _report_coverage(context, evidence, fit.planning_law, assumed.q)


def _report_coverage(context: Context, evidence: FailureEvidence, law: str, q: float) -> None:
    from rbm_engine.methods.coverage import measured_coverage

    failures, records = evidence.sufficiency.failures, evidence.records
    coverage = measured_coverage(law, failures, q, censored=records is not None and records.exact < records.lives)
    if coverage is not None and coverage < q - _COVERAGE_SLACK:
        context.find("low_coverage", failures=failures, law=law, coverage=coverage, q=q)
