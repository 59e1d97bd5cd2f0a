"""The level and the rate now, from the longest recent window of readings that no shorter one contradicts."""

import math
from dataclasses import dataclass

import numpy as np

from rbm_engine.arrays import Floats

AGREEMENT, SLOWER_AGREEMENT = 2.0, 3.0
"""A shorter window contradicts a longer one if it is faster, or slower, by this many of its standard errors."""
BEND_REACH, FRESH_BEND_REACH = 8, 2
"""A bend is looked for over this many times the window's readings. A fresh rise would be lost among so many."""
_FRESH_RATIO = 3.0
"""A rise is fresh if it is this many times the slope of all the readings, by as many standard errors."""
BEND_ERRORS = 1.5
"""The standard errors that are taken off a bend, so that noise does not pass for one."""


@dataclass(frozen=True)
class Slope:
    value: float
    error: float


@dataclass(frozen=True)
class Window:
    """The line through the last `readings`, at time 0. `centre` is their mean time, and `whole` the slope of all.

    `acceleration` is the part of a bend toward the limit that the readings prove, and `rate_in_bend` the mean
    rate over that bend.
    """

    readings: int
    centre: float
    level: float
    level_error: float
    slope: Slope
    whole: Slope
    acceleration: float
    rate_in_bend: float


def recent_window(time: Floats, level: Floats, sigma: float) -> Window:
    """`time` rises strictly, to 0 at most. There are two readings or more, each with the error `sigma`."""
    span = float(time[-1] - time[0])
    back, rise = (time[::-1] - time[-1]) / span, level[::-1] - level[-1]
    count = np.arange(2, len(time) + 1)
    sum_time, sum_rise = back.cumsum()[1:], rise.cumsum()[1:]
    squares = np.maximum((back * back).cumsum()[1:] - sum_time * sum_time / count, 1e-30)
    slopes = ((back * rise).cumsum()[1:] - sum_time * sum_rise / count) / squares / span
    errors = sigma / span / np.sqrt(squares)
    agrees = (slopes >= np.maximum.accumulate(slopes - AGREEMENT * errors)) & (
        slopes <= np.minimum.accumulate(slopes + SLOWER_AGREEMENT * errors)
    )
    last = len(agrees) - 1 if agrees.all() else max(int(agrees.argmin()) - 1, 0)
    readings, slope = last + 2, Slope(float(slopes[last]), float(errors[last]))
    centre = float(time[-1] + span * sum_time[last] / readings)

    def bend(times: int, *, doubts_fit: bool) -> tuple[float, float]:
        reach = min(times * readings, len(time))
        mean_rate = float(slopes[reach - 2])
        found = _acceleration(back[:reach], rise[:reach], sigma, doubts_fit) if slope.value >= mean_rate else 0.0
        return found / span / span, mean_rate

    bends = [bend(BEND_REACH, doubts_fit=True)]
    if slope.value - _FRESH_RATIO * slope.error > _FRESH_RATIO * max(float(slopes[-1]), 0.0):
        bends.append(bend(FRESH_BEND_REACH, doubts_fit=False))
    acceleration, in_bend = max(bends, key=lambda found: found[0])
    return Window(
        readings=readings,
        centre=centre,
        level=float(level[-1] + sum_rise[last] / readings) - slope.value * centre,
        level_error=math.hypot(sigma / math.sqrt(readings), slope.error * centre),
        slope=slope,
        whole=Slope(float(slopes[-1]), float(errors[-1])),
        rate_in_bend=in_bend,
        acceleration=acceleration,
    )


def _acceleration(time: Floats, level: Floats, sigma: float, doubts_fit: bool) -> float:
    """Twice the quadratic term, less its doubt. With `doubts_fit`, a parabola that fits badly has a wider error."""
    if (found := parabola(time, level)) is None:
        return 0.0
    bend, size, misfit = found
    return max(0.0, 2 * (bend - BEND_ERRORS * max(sigma, misfit * doubts_fit)) / size)


def parabola(time: Floats, level: Floats) -> tuple[float, float, float] | None:
    """By orthogonal polynomials: the bend in the unit of one reading's error, its divisor, and the residual scatter.

    The bend over the divisor is the coefficient of time². None where the times cannot show a bend.
    """
    count = len(time)
    if count < 3:
        return None
    line = time - time.sum() / count
    length = math.sqrt(line @ line)
    line = line / length
    curve = line * line - 1 / count
    curve -= line * (line @ curve)
    size = math.sqrt(curve @ curve)
    if size < 1e-9:
        return None
    bend = float(curve @ level) / size
    residual = level - level.sum() / count - line * (line @ level) - curve * (bend / size)
    return bend, size * length * length, math.sqrt(residual @ residual / (count - 3)) if count > 3 else 0.0
