"""The readings since the last restoration as levels toward one limit, screened, and with what came before them."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.forecast.cycle import swing, yearly_cycle
from rbm_engine.methods.forecast.estimate import Background
from rbm_engine.methods.forecast.past import late_onset, past_deviations
from rbm_engine.methods.forecast.scatter import rounding_error
from rbm_engine.methods.wear import screening
from rbm_engine.methods.wear.intervals import Interval
from rbm_engine.methods.wear.paths import Path
from rbm_engine.methods.wear.sisters import Flags, worst_at_each_time
from rbm_engine.methods.wear.slopes import CLEAR_WEAR, past_rate
from rbm_engine.methods.wear.trend import Side, Trend

Scale = Literal["linear", "log"]

_ENOUGH_FOR_SCATTER = 8
_LARGE_STEP = 0.25
_FEW_AFTER_STEP, _BETTER_THAN_NEW = 3, 1.15


@dataclass(frozen=True)
class Axis:
    """Turns values into levels: distances past the limit, which rise with wear."""

    limit: float
    sign: int
    scale: Scale = "linear"

    def levels(self, values: Floats) -> Floats:
        if self.scale == "linear":
            return self.sign * (values - self.limit)
        # Only a value past a lower limit can be 0 or less here, and it stays past it.
        return np.asarray(self.sign * np.log(np.where(values > 0, values / self.limit, 0.1)))

    def level(self, value: float) -> float:
        return float(self.levels(np.array([value]))[0])

    def value(self, level: float) -> float:
        if self.scale == "linear":
            return self.limit + self.sign * level
        return self.limit * math.exp(min(self.sign * level, 500.0))


@dataclass(frozen=True)
class Step:
    """A lasting jump between two readings. One toward the better looks like a repair that is not listed."""

    time: float
    before: float
    after: float
    improves: bool


@dataclass(frozen=True, eq=False)
class Readings:
    """`time` ends at 0, which is `age` after the restoration, and a yearly cycle is taken out of `level`.

    `meter` and `value` are as they were read. `late_onset` says that `watched` was cut short by an earlier life.
    """

    axis: Axis
    time: Floats
    level: Floats
    meter: Floats
    value: Floats
    outlying: Flags
    straight: bool
    age: float
    start: float
    watched: float
    late_onset: bool
    step: Step | None
    known: Background

    def outliers(self, suspect_last: bool) -> tuple[tuple[float, float], ...]:
        """The meter time and the value of each."""
        far = self.outlying.copy()
        far[-1] |= suspect_last
        return tuple(zip(self.meter[far].tolist(), self.value[far].tolist(), strict=True))


def prepare(
    trend: Trend, side: Side, initial: float | None, scale: Scale, gauge_error: float | None, year: float | None
) -> Readings:
    axis, (*closed, now) = Axis(side.limit, side.sign, scale), trend.intervals
    past = [Interval(part.opening, part.time, axis.levels(part.value)) for part in closed if len(part.time)]
    time, value = (
        _worst_values(now, side.sign) if trend.measured else (np.array([now.opening]), np.array([trend.current]))
    )
    level, start, new = (
        axis.levels(value),
        axis.level(side.wear_start),
        None if initial is None else axis.level(initial),
    )
    middle = screening.median(level)
    wear_range = -min(start, *(float(part.value[0]) for part in past), middle)
    # A straight series has nothing to screen, which saves a tenth of the time on a large plant.
    straight = screening.is_straight(time, level, -middle)
    first_measured, outlying = (
        float(time[0]),
        np.zeros(len(time), bool) if straight else screening.outliers(time, level, 0.0),
    )
    if outlying[0] and not outlying.all():
        start = min(start, float(level[~outlying][0]))
    rounding = rounding_error(level, wear_range)
    if time[0] > now.opening and (opened := _opening_level(level, new, past, wear_range)) is not None:
        time, level = np.append(now.opening, time), np.append(opened, level)
        value, outlying = np.append(axis.value(opened), value), np.append(False, outlying)
    watched = max(float(time[-1] - time[0]), *(item.span for item in trend.interval_rates))

    step, opening, sound = None, now.opening, np.flatnonzero(~outlying)
    if not straight and (found := screening.steps(time[sound], level[sound], wear_range)):
        # A small step is only named. The window copes with it, and a battery at rest makes many.
        large = [jump for jump in found if abs(jump[1]) > _LARGE_STEP * wear_range]
        jumps = large or found
        before, after = sound[jumps[-1][0] - 1 : jumps[-1][0] + 1]
        step = Step(float(time[after]), float(value[before]), float(value[after]), jumps[-1][1] < 0)
        # No repair makes a part much better than new, and a level that has also jumped up may do so again.
        if step.improves and len(time) - after <= _FEW_AFTER_STEP and level[after] < -_BETTER_THAN_NEW * wear_range:
            outlying[after:] = True
        elif large and all(size < 0 for _, size in large):
            earlier = sound[jumps[-2][0] if len(jumps) > 1 else 0 : jumps[-1][0]]
            past.append(Interval(float(time[earlier[0]]), time[earlier], level[earlier]))
            time, value, level, outlying = time[after:], value[after:], level[after:], outlying[after:]
            opening, watched = step.time, float(time[-1] - time[0])

    age, since = float(time[-1]) - opening, time - time[-1]
    ahead = late_onset(past[-1], age, wear_range) if past else None
    cycle = None if straight else yearly_cycle(since[~outlying], level[~outlying], year)
    if cycle and not step:
        # The start value was read at some point of the swing too.
        start = min(start - cycle.at(float(since[0])), -1e-9 * wear_range)
    known = Background(
        wear_range=wear_range,
        gauge_error=gauge_error and (gauge_error / abs(axis.value(level[-1])) if scale == "log" else gauge_error),
        past_rate=past_rate(past, new, wear_range),
        past_deviations=past_deviations(past, _ENOUGH_FOR_SCATTER - len(time)),
        rounding=rounding,
        cycle=cycle,
        first_measured=first_measured - float(time[-1]),
    )
    return Readings(
        axis=axis,
        time=since,
        level=level - swing(cycle, since) if cycle else level,
        meter=time,
        value=value,
        outlying=outlying,
        straight=straight,
        age=age,
        start=start,
        watched=watched if ahead is None else min(watched, ahead),
        late_onset=ahead is not None and ahead < watched,
        step=step,
        known=known,
    )


def _worst_values(interval: Interval, sign: int) -> Path:
    time, worst = worst_at_each_time(interval.time, sign * interval.value)
    return time, sign * worst


def _opening_level(level: Floats, new: float | None, past: list[Interval], wear_range: float) -> float | None:
    """The level to assume at the restoration, where no reading was taken then.

    A nominal value that is worse than the first reading would hide the wear since. A lone reading after an overhaul
    gives a rate only if it shows clear wear; otherwise the earlier intervals do.
    """
    if len(level) > 1:
        return new if new is not None and level[0] >= new else None
    if not any(part.time[-1] > part.time[0] for part in past):
        return new
    opened = float(past[-1].value[0]) if new is None else new
    return opened if round((level[0] - opened) / wear_range, 9) >= CLEAR_WEAR else None
