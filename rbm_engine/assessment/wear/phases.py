"""The trend and the forecast of each phase of a parameter, with its wear and grade."""

from dataclasses import dataclass, replace

from rbm_engine.assessment.context import Context
from rbm_engine.assessment.rollup import GRADES, grade_of
from rbm_engine.assessment.wear.corrections import corrections_of
from rbm_engine.assessment.wear.paths import paths_toward_own_limit
from rbm_engine.methods.forecast.axis import Axis, Scale
from rbm_engine.methods.forecast.life import Forecast, forecast
from rbm_engine.methods.forecast.readings import Known
from rbm_engine.methods.wear.planning import BY_FORECAST
from rbm_engine.methods.wear.trend import Trend, trend
from rbm_engine.result.base import Grade
from rbm_engine.result.parameter import Correction
from rbm_engine.spec.items.sisters import at_reference
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.parameter import Parameter, Series

_POOR_START = 0.4
# Where neither the spec nor the kind tells the value when new, it is taken to lie at least this share from the limit.
_LEAST_RANGE = 0.4


@dataclass(frozen=True)
class Phase:
    """`poor_start` is the share of a new part's margin that the last restoration left used, where that is large.

    `new_at_zero` is false where time 0 is only when the records begin. `series` is `as_read` with its `corrections`.
    """

    series: Series
    as_read: Series
    corrections: list[Correction]
    trend: Trend
    forecast: Forecast | None
    wear: float
    grade: Grade | None
    poor_start: float | None
    new_at_zero: bool


def assess_phase(
    context: Context, parameter: Parameter, read: Series, maintenance: list[float], assumed: Assumptions, known: Known
) -> Phase:
    series, slopes = at_reference(parameter, read, maintenance, assumed.scale)
    new_at_zero = context.spec.age_given or series.day is None
    found = trend(
        series.time,
        series.value,
        upper=parameter.limit.max,
        lower=parameter.limit.min,
        gamma=assumed.gamma,
        nu=assumed.nu,
        initial=parameter.initial,
        maintenance=maintenance,
        rate=assumed.rate,
        start_value=assumed.start_value,
        new_at_zero=new_at_zero,
    )
    # A spec with such a limit is refused, but a trial in a diff can make one.
    scale = assumed.scale if all(side.limit > 0 for side in found.sides) else "linear"
    sisters = paths_toward_own_limit(parameter, scale) if assumed.planning == "auto" else ()
    ahead = forecast(found, assumed.gamma, replace(known, scale=scale, dated=new_at_zero), sisters)
    wear = ahead.wear if ahead and assumed.planning in BY_FORECAST else found.wear
    poor_start = _poor_start(found, parameter.initial, new_at_zero, scale)
    grade = "unacceptable" if found.exceeded else grade_of(wear, assumed.grades, lower_bound=not found.start_known)
    if grade is None and ahead:
        # Only a kind tells what a new part reads, so no other is called as good as new.
        least = 0.0 if known.kind.new_over_limit else assumed.grades[0]
        by_distance = max(wear, least, _wear_by_distance(ahead.level, found, known))
        grade = grade_of(by_distance, assumed.grades, lower_bound=False)
    if poor_start is not None or (ahead and ahead.near_limit):
        grade = max(grade or "unsatisfactory", "unsatisfactory", key=GRADES.index)
    corrections = corrections_of(parameter, slopes, logarithmic=assumed.scale == "log")
    return Phase(series, read, corrections, found, ahead, wear, grade, poor_start, new_at_zero)


def _wear_by_distance(value: float, found: Trend, known: Known) -> float:
    """For a record that starts in mid-life: the share that is used of the margin which a new part usually has."""
    shares = [0.0]
    for side in found.sides:
        axis = Axis(side.limit, side.sign, known.scale if side.limit > 0 else "linear")
        new = axis.level(side.limit * (known.kind.new_over_limit or 1.0))
        if new >= 0:
            new = axis.level(side.limit - side.sign * _LEAST_RANGE * abs(side.limit))
        # Between two limits, a new part is no farther from either than the middle is.
        new = max([new, *(axis.level(other.limit) / 2 for other in found.sides if other is not side)])
        shares += [1 - axis.level(value) / new] if new < 0 else []
    return max(shares)


def _poor_start(found: Trend, initial: float | None, new_at_zero: bool, scale: Scale) -> float | None:
    """Wear counts from the start value, so a start that was itself worn makes a worn part look new.

    The as-new value is `initial`, or else the best value that an earlier interval began with.
    """
    if found.start_exceeded or (not new_at_zero and len(found.intervals) == 1):
        return None
    starts = [float(part.value[0]) for part in found.intervals[:-1] if len(part.time)] if initial is None else [initial]
    used = []
    for side in found.sides:
        axis = Axis(side.limit, side.sign, scale)
        new = min((axis.level(start) for start in starts), default=0.0)
        used += [1 - axis.level(side.wear_start) / new] if new < 0 else []
    return max(used) if used and round(max(used), 9) >= _POOR_START else None
