"""What the other phases and the sister units say about a parameter."""

from collections.abc import Sequence
from functools import lru_cache

from rbm_engine.assessment.context import Context
from rbm_engine.assessment.wear.paths import chart_points, paths_of
from rbm_engine.assessment.wear.phases import Phase
from rbm_engine.methods.wear.calibration import Calibration, calibrated_life
from rbm_engine.methods.wear.fiducial import fiducial_bound, wear_rate
from rbm_engine.methods.wear.planning import BY_FORECAST, Evidence
from rbm_engine.methods.wear.trend import Trend
from rbm_engine.result.base import Severity
from rbm_engine.result.parameter import Calibrated, Fiducial, FleetLives, Sister
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.parameter import Parameter, Series

_TRUSTED_REALISATIONS = 10
_SISTERS_DRAWN, _POINTS_PER_SISTER = 100, 60


@lru_cache(maxsize=4096)
def _wear_rate(sister: Series, limit: float, sign: int, initial: float | None, rate: str) -> float | None:
    return wear_rate((sister.time, sister.value), limit, initial=initial, rate=rate, sign=sign)


def fiducial_result(
    context: Context, parameter: Parameter, phases: Sequence[Phase], leading: Trend, assumed: Assumptions
) -> Fiducial | None:
    """`leading` is the trend whose limit the sisters are measured against."""
    planned = assumed.planning == "fiducial"
    if not planned and not (context.evidence and (len(phases) > 1 or parameter.analogues)):
        return None
    trends = [phase.trend for phase in phases]
    rates = [own.wear_rate for own in trends if own.wear_rate is not None]
    of_sisters = [
        _wear_rate(sister, leading.limit, leading.sign, parameter.initial, assumed.rate)
        for sister in parameter.analogues
    ]
    # Under a forecast this bound is shown only for comparison, and its weaknesses are no cause for a warning.
    severity: Severity = "info" if assumed.planning in BY_FORECAST else "warning"
    _report_sisters(context, parameter, of_sisters, severity)
    rates += [rate for rate in of_sisters if rate is not None]
    worst = max(trends, key=lambda own: own.wear)
    bound = fiducial_bound(rates, worst.wear, assumed.alpha)
    if bound is None:
        context.add_finding(
            "few_realisations.fallback" if planned else "few_realisations.none", severity, count=len(rates)
        )
        return Fiducial(realisations=len(rates))
    if bound.realisations < _TRUSTED_REALISATIONS:
        context.add_finding("few_realisations.optimistic", severity, count=len(rates))
    if bound.identical:
        context.add_finding("identical_rates.rates", severity, count=len(rates))
    context.departures.add("fiducial_knots")
    critical_wear = bound.critical_rate * (worst.last_time - worst.origin)
    return Fiducial.model_validate(bound).model_copy(update={"critical_wear": critical_wear})


def _report_sisters(context: Context, parameter: Parameter, rates: Sequence[float | None], severity: Severity) -> None:
    pairs = [(sister.name or "", rate) for sister, rate in zip(parameter.analogues, rates, strict=True)]
    for key, names in (
        ("analogue_without_rate", [name for name, rate in pairs if rate is None]),
        ("analogue_not_wearing", [name for name, rate in pairs if rate is not None and rate <= 0]),
    ):
        if names:
            context.add_finding(key, severity, units=context.words.some(names))


def calibrate_on_sisters(
    context: Context, parameter: Parameter, own: Trend, assumed: Assumptions
) -> Calibration | None:
    if assumed.planning != "calibrated" and not (context.evidence and parameter.analogues):
        return None
    now = own.intervals[-1]
    return calibrated_life(
        (now.time, now.value),
        paths_of(parameter),
        own.limit,
        assumed.gamma,
        start=own.wear_start,
        trend_life=own.trend_life,
        initial=parameter.initial,
        rate=assumed.rate,
    )


def calibration_result(context: Context, found: Calibration | None, assumed: Assumptions) -> Calibrated | None:
    if found is None:
        return None
    if found.life is None:
        key = "few_analogues.fallback" if assumed.planning == "calibrated" else "few_analogues.none"
        context.add_finding(key, "info" if assumed.planning in BY_FORECAST else "warning", count=found.analogues)
    elif assumed.planning == "calibrated" and found.reach is not None and round(found.reach, 3) < 1:
        context.add_finding("sisters_stopped_early", wear=found.reach)
    if found.identical:
        context.add_finding("identical_rates.sisters")
    return Calibrated.model_validate(found)


def fleet_lives(parameter: Parameter) -> FleetLives | None:
    if (fleet := parameter.fleet) is None:
        return None
    return FleetLives(lives=fleet.all_lives, taken=len(fleet.lives), own=len(fleet.lives) - len(parameter.analogues))


@lru_cache(maxsize=256)
def _drawn(sister: Series, supports_bound: bool) -> Sister:
    return Sister(**chart_points(sister, _POINTS_PER_SISTER), supports_bound=supports_bound)


def sister_paths(parameter: Parameter, evidence: Evidence) -> list[Sister]:
    used = set(evidence.calibration.used if evidence.calibration else ())
    if evidence.forecast and evidence.forecast.sisters:
        used = {index for index, sister in enumerate(evidence.forecast.sisters) if sister}
    return [_drawn(sister, index in used) for index, sister in enumerate(parameter.analogues[:_SISTERS_DRAWN])]
