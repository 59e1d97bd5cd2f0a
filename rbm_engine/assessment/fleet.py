"""What the other phases and the sister units say about a parameter."""

from collections.abc import Sequence

from scipy import special

from rbm_engine.assessment.context import Context
from rbm_engine.assessment.paths import chart_points
from rbm_engine.assessment.phases import Phase
from rbm_engine.methods.backtest import backtest
from rbm_engine.methods.calibration import Calibration, calibrated_life
from rbm_engine.methods.fiducial import fiducial_bound, wear_rate
from rbm_engine.methods.paths import Path
from rbm_engine.methods.trend import Trend
from rbm_engine.result.parameter import Backtest, Calibrated, Fiducial, Sister
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.parameter import Parameter

_TRUSTED_REALISATIONS = 10
_SIGNIFICANCE = 0.05
_SISTERS_DRAWN, _POINTS_PER_SISTER = 100, 60


def _paths(parameter: Parameter) -> list[Path]:
    return [(sister.time, sister.value) for sister in parameter.analogues]


def fiducial(
    context: Context, parameter: Parameter, phases: Sequence[Phase], leading: Trend, assumed: Assumptions
) -> Fiducial | None:
    """`leading` is the trend whose limit the sisters are measured against."""
    planned = assumed.planning == "fiducial"
    if not planned and not (context.evidence and (len(phases) > 1 or parameter.analogues)):
        return None
    trends = [phase.trend for phase in phases]
    rates = [own.wear_rate for own in trends if own.wear_rate is not None]
    of_sisters = [
        wear_rate(path, leading.limit, initial=parameter.initial, rate=assumed.rate, sign=leading.sign)
        for path in _paths(parameter)
    ]
    _report_sisters(context, parameter, of_sisters)
    rates += [rate for rate in of_sisters if rate is not None]
    worst = max(trends, key=lambda own: own.wear)
    bound = fiducial_bound(rates, worst.wear, assumed.alpha)
    if bound is None:
        context.find("few_realisations.fallback" if planned else "few_realisations.none", count=len(rates))
        return Fiducial(realisations=len(rates))
    if bound.realisations < _TRUSTED_REALISATIONS:
        context.find("few_realisations.optimistic", count=len(rates))
    if bound.identical:
        context.find("identical_rates.rates", count=len(rates))
    context.departures.add("fiducial_knots")
    critical_wear = bound.critical_rate * (worst.last_time - worst.origin)
    return Fiducial.model_validate(bound).model_copy(update={"critical_wear": critical_wear})


def _report_sisters(context: Context, parameter: Parameter, rates: Sequence[float | None]) -> None:
    pairs = [(sister.name or "", rate) for sister, rate in zip(parameter.analogues, rates, strict=True)]
    for key, names in (
        ("analogue_without_rate", [name for name, rate in pairs if rate is None]),
        ("analogue_not_wearing", [name for name, rate in pairs if rate is not None and rate <= 0]),
    ):
        if names:
            context.find(key, units=context.words.some(names))


def calibration(context: Context, parameter: Parameter, own: Trend, assumed: Assumptions) -> Calibration | None:
    if assumed.planning != "calibrated" and not (context.evidence and parameter.analogues):
        return None
    now = own.intervals[-1]
    return calibrated_life(
        (now.time, now.value),
        _paths(parameter),
        own.limit,
        assumed.gamma,
        start=own.wear_start,
        trend_life=own.trend_life,
        initial=parameter.initial,
        rate=assumed.rate,
    )


def calibrated(context: Context, found: Calibration | None, assumed: Assumptions) -> Calibrated | None:
    if found is None:
        return None
    if found.life is None:
        key = "few_analogues.fallback" if assumed.planning == "calibrated" else "few_analogues.none"
        context.find(key, count=found.analogues)
    elif assumed.planning == "calibrated" and found.reach is not None and round(found.reach, 3) < 1:
        context.find("sisters_stopped_early", wear=found.reach)
    if found.identical:
        context.find("identical_rates.sisters")
    return Calibrated.model_validate(found)


def sisters(parameter: Parameter, found: Calibration | None) -> list[Sister]:
    used = set(found.used if found else ())
    return [
        Sister(**chart_points(sister, _POINTS_PER_SISTER), supports_bound=index in used)
        for index, sister in enumerate(parameter.analogues[:_SISTERS_DRAWN])
    ]


def fleet_backtest(
    context: Context, parameter: Parameter, own: Trend, planned_by: str, assumed: Assumptions
) -> Backtest | None:
    if not parameter.analogues or not context.evidence:
        return None
    found = backtest(
        _paths(parameter),
        own.limit,
        assumed.gamma,
        nu=assumed.nu,
        alpha=assumed.alpha,
        initial=parameter.initial,
        rate=assumed.rate,
        sign=own.sign,
    )
    if not found.predictions:
        return None
    kept = next(score.kept for score in found.methods if score.method == planned_by)
    # One unit's predictions stand or fall together, so the test counts units.
    if kept is not None and special.bdtr(round(kept * found.tested), found.tested, assumed.gamma) < _SIGNIFICANCE:
        context.find("backtest_failed", method=planned_by, kept=kept, gamma=assumed.gamma)
    return Backtest.model_validate(found)
