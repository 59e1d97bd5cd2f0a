"""The readings of the present life as levels toward one limit, screened, and with the lives that came before it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.forecast import screening
from rbm_engine.methods.forecast.axis import Axis, Scale
from rbm_engine.methods.forecast.cycle import Cycle, yearly_cycle
from rbm_engine.methods.forecast.priors import KINDS, Kind
from rbm_engine.methods.wear.intervals import Interval
from rbm_engine.methods.wear.paths import Path
from rbm_engine.methods.wear.sisters import worst_at_each_time
from rbm_engine.methods.wear.trend import Side, Trend

# A lasting fall of this share of the range is taken for a repair that is not listed.
_LARGE_STEP = 0.25
# No repair makes a part this much better than new, so a few such readings are mistakes.
_BETTER_THAN_NEW, _FEW_AFTER_STEP = 1.15, 3
# A stated gauge error is known about as well as this many readings would show it.
_STATED_WEIGHT = 8.0


@dataclass(frozen=True)
class Known:
    """What is known besides the readings. `year` is the operating time in a year, and `millimetre` is in their unit.

    `initial` is the value when new. It is a point of the path only if it is `dated`, that is, if the age is known.
    """

    kind: Kind = KINDS["general"]
    scale: Scale = "linear"
    initial: float | None = None
    dated: bool = True
    gauge_error: float | None = None
    year: float | None = None
    millimetre: float | None = None


@dataclass(frozen=True)
class Step:
    """A lasting jump between two readings. One toward the better looks like a repair that is not listed."""

    time: float
    before: float
    after: float
    improves: bool


@dataclass(frozen=True, eq=False)
class Readings:
    """`time` is on the meter, and a yearly cycle is taken out of `level`. The life began at `opening`.

    `start` is the level that wear counts from, and `new` that of a new part, where it stands for a reading at the
    opening. `error` is the prior standard deviation of a level, and `error_weight` its worth in readings. `past` holds
    the earlier lives as ages and values. `unseen_job` is a listed restoration through which the wear went on.
    """

    axis: Axis
    time: Floats
    level: Floats
    opening: float
    start: float
    new: float | None
    wear_range: float
    error: float
    error_weight: float
    millimetre: float
    past: list[Path]
    cycle: Cycle | None
    step: Step | None
    unseen_job: float | None
    outliers: tuple[tuple[float, float], ...]
    suspect_last: bool


def prepare(trend: Trend, side: Side, known: Known, sisters: Sequence[Path] = ()) -> Readings:
    axis, kind = _axis(trend, side, known), known.kind
    *closed, now = (_worst_values(part, side.sign) for part in trend.intervals)
    closed = [part for part in closed if len(part.time)]
    if not trend.measured:
        now = Interval(now.opening, np.array([now.opening]), np.array([trend.current]))
    start, new = axis.level(side.wear_start), None if known.initial is None else axis.level(known.initial)
    level = axis.levels(now.value)
    usual = axis.level(side.limit * kind.new_over_limit) / 2 if kind.new_over_limit else 0.0
    firsts = (axis.level(float(part.value[0])) for part in closed)
    starts = np.array([value[0] for _, value in sisters if len(value)])
    of_sisters = screening.median(axis.levels(starts)) if len(starts) else 0.0
    # The range is that of a new part, by whatever tells of one.
    wear_range = -min(start, screening.median(level), new or 0.0, usual, *firsts, of_sisters)

    unseen_job = None
    while trend.measured and closed:
        before = closed[-1].time, axis.levels(closed[-1].value)
        if not screening.goes_on(before, now.opening, (now.time, level), wear_range):
            break
        unseen_job, earlier = unseen_job or now.opening, closed.pop()
        joined = Interval(earlier.opening, np.append(earlier.time, now.time), np.append(earlier.value, now.value))
        now = _worst_values(joined, side.sign)
        level = axis.levels(now.value)
    time, value, opening = now.time, now.value, now.opening
    past = [(part.time - part.opening, part.value) for part in closed]

    # A wall with no stated unit is taken to be 10 mm thick, and the gauge's error shrinks on one under 5 mm.
    thickness = max(float(np.abs(value).max()), abs(side.limit))
    millimetre = min(known.millimetre or thickness / 10, thickness / 5)
    error, weight = _gauge(known, axis, float(level[-1]), wear_range, millimetre)
    if (rounding := screening.rounding_error(level, wear_range)) > error / 2 and not known.gauge_error:
        error, weight = max(error, rounding), max(weight, len(level))
    level, outlying = screening.without_spikes(time, level, error, wear_range)
    if outlying[0]:
        start = min(start, float(level[0]))

    step, suspect, first = None, False, 0
    if jumps := screening.steps(time, level, wear_range):
        large = [jump for jump in jumps if abs(jump[1]) > _LARGE_STEP * wear_range]
        after, size = (large or jumps)[-1]
        step = Step(float(time[after]), float(value[after - 1]), float(value[after]), size < 0)
        if step.improves and len(time) - after <= _FEW_AFTER_STEP and level[after] < -_BETTER_THAN_NEW * wear_range:
            level, outlying[after:], suspect = np.append(level[:after], level[after:] - size), True, True
        elif large and all(size < 0 for _, size in large):
            for index, _ in large:
                past.append((time[first:index] - opening, value[first:index]))
                first, opening = index, float(time[index])
    last, in_doubt = screening.judge_last(time[first:], level[first:], error, wear_range)
    outlying[-1] |= in_doubt
    outliers = tuple(zip(time[outlying].tolist(), value[outlying].tolist(), strict=True))
    time, level = time[first:], np.append(level[first:-1], last)

    if cycle := yearly_cycle(time - time[-1], level, known.year):
        swing = cycle.at(time - time[-1])
        level = level - swing
        # The start value was read at some point of the swing too.
        start = start if step else min(start - float(swing[0]), -1e-9 * wear_range)
    if new is None and closed and len(time) == 1:
        new = axis.level(float(closed[-1].value[0]))
    if new is not None:
        # A nominal value that is worse than the first reading would hide the wear since.
        new = min(new, float(level[0])) if time[0] > opening and (known.dated or closed or len(time) == 1) else None
    return Readings(
        axis=axis,
        time=time,
        level=level,
        opening=opening,
        start=start,
        new=new,
        wear_range=wear_range,
        error=error,
        error_weight=weight,
        millimetre=millimetre,
        past=past,
        cycle=cycle,
        step=step,
        unseen_job=unseen_job,
        outliers=outliers,
        suspect_last=suspect or in_doubt,
    )


def _axis(trend: Trend, side: Side, known: Known) -> Axis:
    """A kind may be modelled on logarithms while its wear is counted on the values."""
    positive = (
        known.kind.logarithmic and all((part.value > 0).all() for part in trend.intervals) and side.wear_start > 0
    )
    return Axis(side.limit, side.sign, "log" if side.limit > 0 and (known.scale == "log" or positive) else "linear")


def _worst_values(interval: Interval, sign: int) -> Interval:
    if not len(interval.time):
        return interval
    time, worst = worst_at_each_time(interval.time, sign * interval.value)
    return Interval(interval.opening, time, sign * worst)


def _gauge(known: Known, axis: Axis, level: float, wear_range: float, millimetre: float) -> tuple[float, float]:
    """The prior error of a level, and its weight."""
    kind, per_level = known.kind, abs(axis.slope(level))
    if known.gauge_error:
        return max(known.gauge_error / per_level, 1e-6 * wear_range), _STATED_WEIGHT
    stated = (kind.gauge_mm or 0.0) * millimetre + (kind.gauge_share or 0.0) * abs(axis.value(level))
    return stated / per_level or kind.gauge_error * wear_range, kind.gauge_weight
