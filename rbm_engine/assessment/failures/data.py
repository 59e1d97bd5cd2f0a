"""A node's failure data: their count and exposure, and the one law that serves for them."""

from dataclasses import dataclass, replace

import numpy as np

from rbm_engine.assessment.context import Context
from rbm_engine.assessment.failures.conditions import carry, with_slope_in_doubt
from rbm_engine.assessment.failures.nonparametric import estimates, lifetimes
from rbm_engine.assessment.failures.planning_law import (
    PlanningLaw,
    serve_events,
    serve_posterior,
    serve_totals,
)
from rbm_engine.assessment.failures.rates import confidence_rate, posterior_rate
from rbm_engine.methods.failures.sufficiency import required_failures, required_for_mean
from rbm_engine.result.failures import Mode, Nonparametric, Record, RecordSummary, Statistical, Sufficiency
from rbm_engine.result.rates import Conditions, Rate
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.failures import Demands, Events, Failures, Groups, Records, Totals
from rbm_engine.spec.model.node import Node

_ROWS_LISTED = 15


@dataclass(frozen=True)
class FailureEvidence:
    """`serving` is None for a node without failures in time. `rate` is given with a prior, and for `standby`."""

    sufficiency: Sufficiency
    serving: PlanningLaw | None = None
    nonparametric: Nonparametric | None = None
    records: RecordSummary | None = None
    rate: Rate | None = None
    conditions: Conditions | None = None
    modes: tuple[Mode, ...] = ()

    @property
    def statistical(self) -> Statistical | None:
        return self.serving.statistical if self.serving else None


def assess_failures(context: Context, node: Node, assumed: Assumptions, elapsed: float) -> FailureEvidence:
    """`elapsed` is the node's time since its restoration."""
    data = node.failures
    rate = posterior_rate(context, data, assumed.q) if isinstance(data, Totals | Demands) else None
    if data is None or isinstance(data, Demands):
        return FailureEvidence(_sufficiency(0, 0.0, "dn" if assumed.law == "auto" else assumed.law, assumed), rate=rate)
    if isinstance(data, Records):
        found = _from_records(context, node, data, assumed, elapsed)
    else:
        count, exposure = _totals(data)
        serving = serve_totals(count, exposure, assumed, elapsed)
        if isinstance(data, Events):
            serving = serve_events(serving, data, assumed, context.spec.age)
            if data.has_modes:
                context.add_finding("modes_pooled.flow", "info")
        elif rate:
            serving = serve_posterior(serving, rate)
        found = FailureEvidence(_sufficiency(count, exposure, "exponential", assumed), serving, rate=rate)
    if node.standby and rate is None and found.sufficiency.exposure:
        return replace(found, rate=confidence_rate(found.sufficiency.failures, found.sufficiency.exposure, assumed.q))
    return found


def _from_records(context: Context, node: Node, data: Records, assumed: Assumptions, elapsed: float) -> FailureEvidence:
    # Modules that a plant of trend-only specs should not wait for.
    from rbm_engine.assessment.failures.differences import report_differences
    from rbm_engine.assessment.failures.records import serve_records

    if carried := carry(context, node.conditions, data, assumed):
        data = carried.records
        node = replace(node, failures=data)
    lives = lifetimes(data)
    found = estimates(context, node, lives, assumed) if assumed.law == "nonparametric" or context.evidence else None
    serving, modes = serve_records(context, node, lives, data.mode, found, elapsed)
    if not modes and data.mode is not None and np.unique(data.mode[np.isfinite(data.time_to)]).size > 1:
        context.add_finding("modes_pooled.counted" if assumed.law == "nonparametric" else "modes_pooled.few", "info")
    if context.evidence:
        report_differences(context, data, carried.original if carried else None)
    if data.excluded:
        reasons = context.words.some(list(dict.fromkeys(item.reason for item in data.excluded)), separator="; ")
        context.add_finding(
            "failures_excluded", "info", count=sum(item.count for item in data.excluded), reasons=reasons
        )
    sufficiency = _sufficiency(lives.failures, lives.exposure, serving.statistical.law, assumed)
    if carried is None:
        return FailureEvidence(sufficiency, serving, found, _summary(data), modes=tuple(modes))
    serving, conditions = with_slope_in_doubt(serving, carried, assumed.q)
    # Carried times are not the user's own, so they are not listed.
    summary = _summary(data).model_copy(update={"rows": []})
    return FailureEvidence(sufficiency, serving, found, summary, conditions=conditions, modes=tuple(modes))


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
