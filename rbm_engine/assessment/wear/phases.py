"""The trend and the forecast of each phase of a parameter, with its wear and grade."""

from dataclasses import dataclass

from rbm_engine.assessment.context import Context
from rbm_engine.assessment.rollup import GRADES, grade_of
from rbm_engine.methods.forecast import Axis, Forecast, Scale, forecast
from rbm_engine.methods.wear.planning import BY_FORECAST
from rbm_engine.methods.wear.trend import Trend, trend
from rbm_engine.result.base import Grade
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.parameter import Parameter, Series

_POOR_START = 0.4


@dataclass(frozen=True)
class Phase:
    """`poor_start` is the share of a new part's margin that the last restoration left used, where that is large.

    `new_at_zero` is false where time 0 is only when the records begin.
    """

    series: Series
    trend: Trend
    forecast: Forecast | None
    wear: float
    grade: Grade | None
    poor_start: float | None
    new_at_zero: bool


def assess_phase(
    context: Context, parameter: Parameter, series: Series, maintenance: list[float], assumed: Assumptions
) -> Phase:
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
    # Without an age, nobody knows when the as-new value held, so it gives no rate.
    dated_initial = (
        parameter.initial if new_at_zero or len(found.intervals) > 1 or series.time[0] == series.time[-1] else None
    )
    # A spec with such a limit is refused, but a trial in a diff can make one.
    scale = assumed.scale if all(side.limit > 0 for side in found.sides) else "linear"
    ahead = forecast(
        found,
        assumed.gamma,
        initial=dated_initial,
        scale=scale,
        gauge_error=assumed.gauge_error,
        year=context.spec.usage_per_year,
    )
    wear = ahead.wear if ahead and assumed.planning in BY_FORECAST else found.wear
    poor_start = _poor_start(found, parameter.initial, new_at_zero, scale)
    grade = "unacceptable" if found.exceeded else grade_of(wear, assumed.grades, lower_bound=not found.start_known)
    if poor_start is not None or (ahead and ahead.near_limit):
        grade = max(grade or "unsatisfactory", "unsatisfactory", key=GRADES.index)
    return Phase(series, found, ahead, wear, grade, poor_start, new_at_zero)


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
