"""The readings since the last restoration as levels toward one limit, screened, and with what came before them."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods import screening
from rbm_engine.methods.forecast.cycle import swing, yearly_cycle
from rbm_engine.methods.forecast.estimate import Background
from rbm_engine.methods.forecast.scatter import deviations
from rbm_engine.methods.intervals import Interval
from rbm_engine.methods.paths import Path
from rbm_engine.methods.sisters import Flags, worst_at_each_time
from rbm_engine.methods.trend import Side, Trend, past_rate

Scale = Literal["linear", "log"]

_ENOUGH_FOR_SCATTER = 8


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
    """`time` ends at 0, which is `last_time` on the meter and `age` after the restoration. A cycle is taken out."""

    axis: Axis
    time: Floats
    level: Floats
    value: Floats
    outlying: Flags
    last_time: float
    age: float
    start: float
    watched: float
    step: Step | None
    known: Background

    def outliers(self, suspect_last: bool) -> tuple[tuple[float, float], ...]:
        """The meter time and the value of each."""
        far = self.outlying.copy()
        far[-1] |= suspect_last
        return tuple(zip((self.time[far] + self.last_time).tolist(), self.value[far].tolist(), strict=True))


def prepare(
    trend: Trend, side: Side, initial: float | None, scale: Scale, gauge_error: float | None, year: float | None
) -> Readings:
    axis, (*closed, now) = Axis(side.limit, side.sign, scale), trend.intervals
    time, value = (
        _worst_values(now, side.sign) if len(now.time) else (np.array([now.opening]), np.array([trend.current]))
    )
    first_measured = float(time[0])
    outlying = screening.outliers(time, value, side.limit)
    if initial is not None and time[0] > now.opening and _wore_since_new(initial, value, side.sign):
        time, value, outlying = np.append(now.opening, time), np.append(initial, value), np.append(False, outlying)
    level, start = axis.levels(value), axis.level(side.wear_start)
    past = [Interval(part.opening, part.time, axis.levels(part.value)) for part in closed]
    wear_range = -min(start, *(float(part.value[0]) for part in past if len(part.time)), screening.median(level))
    watched = max([time[-1] - time[0], *(item.span for item in trend.interval_rates)])

    step, opening, sound = None, now.opening, np.flatnonzero(~outlying)
    if jumps := screening.steps(time[sound], level[sound], wear_range):
        before, after = sound[jumps[-1][0] - 1 : jumps[-1][0] + 1]
        step = Step(float(time[after]), float(value[before]), float(value[after]), jumps[-1][1] < 0)
        # A level that has also jumped up may do so again, so only falls alone are taken for repairs.
        if all(size < 0 for _, size in jumps):
            first = jumps[-2][0] if len(jumps) > 1 else 0
            earlier = sound[first : jumps[-1][0]]
            past.append(Interval(float(time[earlier[0]]), time[earlier], level[earlier]))
            time, value, level, outlying = time[after:], value[after:], level[after:], outlying[after:]
            opening, watched = step.time, time[-1] - time[0]

    last_time, time = float(time[-1]), time - time[-1]
    cycle = yearly_cycle(time[~outlying], level[~outlying], year)
    known = Background(
        wear_range=wear_range,
        gauge_error=gauge_error and (gauge_error / value[-1] if scale == "log" else gauge_error),
        past_rate=past_rate(past, None if initial is None else axis.level(initial), wear_range),
        past_deviations=_past_deviations(past, _ENOUGH_FOR_SCATTER - len(time)),
        cycle=cycle,
        first_measured=first_measured - last_time,
    )
    level = level - swing(cycle, time) if cycle else level
    return Readings(
        axis, time, level, value, outlying, last_time, last_time - opening, start, float(watched), step, known
    )


def _worst_values(interval: Interval, sign: int) -> Path:
    time, worst = worst_at_each_time(interval.time, sign * interval.value)
    return time, sign * worst


def _wore_since_new(initial: float, value: Floats, sign: int) -> bool:
    """A nominal value that is worse than the first reading would hide the wear since, unless there is nothing else."""
    return len(value) == 1 or bool(sign * (value[0] - initial) >= 0)


def _past_deviations(past: list[Interval], wanted: int) -> Floats:
    """The scatter at the start of the last interval, where the present one has too few readings to show its own."""
    if wanted <= 0 or not past or len(past[-1].time) < 3:
        return np.empty(0)
    time, level = worst_at_each_time(past[-1].time, past[-1].value)
    return deviations(time[: wanted + 2], level[: wanted + 2])
