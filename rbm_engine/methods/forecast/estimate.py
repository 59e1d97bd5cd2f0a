"""One set of readings to an outlook: level, rate and scatter, with what earlier service adds."""

import math
from dataclasses import dataclass, field
from functools import cache

import numpy as np
from scipy.special import stdtrit

from rbm_engine.arrays import Floats
from rbm_engine.methods.forecast.outlook import Cycle, Outlook
from rbm_engine.methods.forecast.scatter import Scatter, deviations, pooled
from rbm_engine.methods.forecast.window import AGREEMENT, Slope, Window, recent_window

MOST_POINTS = 60
"""A longer series is averaged in blocks. Close readings share their errors, and would give a slope false precision."""
SCATTER_FACTOR = 0.75
"""The highest of n readings lies about this many times z·√(ln n) standard deviations above the level."""
SLOWING_BELIEVED, _LASTING_SHARE = 0.5, 0.2
_PAST_RATE_ERROR = 0.5
_TREND_ERRORS = 2.0
_LEAST_BEND_RATE = 0.1
"""A path that fell and then rose has a mean rate near 0, which would make its growth endless."""
_WHOLE_CHANCE, _WINDOW_CHANCE = 0.01, 0.001
"""A slope is measurable if noise gives it less often than this. The window, chosen for standing out, needs more."""


@dataclass(frozen=True, eq=False)
class Background:
    """What is known besides the readings. `past_rate` and `past_deviations` come from before the last restoration."""

    wear_range: float
    gauge_error: float | None = None
    rounding: float = 0.0
    past_rate: float | None = None
    past_deviations: Floats = field(default_factory=lambda: np.empty(0))
    cycle: Cycle | None = None
    first_measured: float = -math.inf

    def scatter(self, time: Floats, level: Floats) -> Scatter:
        """A nominal value before `first_measured` says nothing of how readings scatter."""
        first = int(time[0] < self.first_measured)
        return self.pooled(deviations(time[first:], level[first:]))

    def pooled(self, found: Floats) -> Scatter:
        return pooled(
            np.concatenate([found, self.past_deviations]), self.wear_range, max(self.gauge_error or 0.0, self.rounding)
        )


@dataclass(frozen=True)
class Estimate:
    """`window` is the time that the line covers, and `slope` its own. `rising` says that wear has clearly sped up.

    `proven_trend` says that the readings as a whole wear by more than their own scatter, whatever the limit is.
    """

    outlook: Outlook
    scatter: Scatter
    window: float
    slope: float
    measurable: bool
    rising: bool
    proven_trend: bool


def estimate(time: Floats, level: Floats, known: Background, scatter: Scatter | None = None) -> Estimate:
    """`time` rises strictly to 0 at most, and the outlook is for time 0. A given `scatter` replaces its own."""
    count = len(time)
    if count > MOST_POINTS:
        time, level, of_readings = _blocks(time, level)
        of_points = pooled(deviations(time, level), known.wear_range, None).sigma
        scatter = scatter or known.pooled(of_readings)
    else:
        scatter = scatter or known.scatter(time, level)
        of_points = scatter.sigma
    past = known.past_rate
    if count == 1:
        rate = Slope(max(past or 0.0, 0.0), abs(past or 0.0) * _PAST_RATE_ERROR)
        now = float(level[0] - rate.value * time[0])
        outlook = Outlook(now, scatter.sigma, rate.value, rate.error, 0.0, known.wear_range, known.cycle)
        return Estimate(outlook, scatter, 0.0, 0.0, measurable=rate.value > 0, rising=False, proven_trend=False)

    window = recent_window(time, level, of_points)
    rate = _rate(window, past, float((time[-1] - time[-window.readings]) / (time[-1] - time[0])))
    outlook = Outlook(
        level=window.level,
        spread=math.hypot(scatter.sigma, window.level_error) * SCATTER_FACTOR * math.sqrt(math.log(count + 2)),
        rate=rate.value,
        rate_error=rate.error,
        growth=window.acceleration / (max(window.rate_in_bend, _LEAST_BEND_RATE * rate.value) + rate.error),
        wear_range=known.wear_range,
        cycle=known.cycle,
    )
    whole_errors, window_errors = _errors_needed(min(scatter.freedom, MOST_POINTS))
    own_share = scatter.measured / scatter.sigma
    whole, proven = window.whole, window.slope.value - window_errors * window.slope.error
    return Estimate(
        outlook,
        scatter,
        window=-float(time[-window.readings]),
        slope=window.slope.value,
        measurable=bool(past and past > 0) or whole.value > whole_errors * whole.error or proven > 0,
        rising=proven > max(whole.value, 0.0),
        proven_trend=scatter.freedom > 0 and whole.value / whole.error > max(_TREND_ERRORS * own_share, 1e-6),
    )


@cache
def _errors_needed(freedom: int) -> tuple[float, float]:
    """Student's quantiles. The prior scatter counts for two degrees of freedom, so that two readings can show wear."""
    return -float(stdtrit(freedom + 2, _WHOLE_CHANCE)), -float(stdtrit(freedom + 2, _WINDOW_CHANCE))


def _rate(window: Window, past: float | None, share: float) -> Slope:
    """The window's slope, carried from its centre to now. Earlier intervals steady it, unless it is clearly faster.

    A slowing is believed by half, and by less while the window's `share` of the time watched is small.
    """
    value, error = window.slope.value - window.acceleration * window.centre, window.slope.error
    earlier = max(window.whole.value, past or 0.0)
    if past is not None and past > 0 and value - AGREEMENT * error <= past:
        weight = error**2 / (error**2 + (_PAST_RATE_ERROR * past) ** 2)
        value, error = value + weight * (past - value), error * math.sqrt(1 - weight)
    value = max(value, 0.0)
    return Slope(max(value, earlier + SLOWING_BELIEVED * min(share / _LASTING_SHARE, 1.0) * (value - earlier)), error)


def _blocks(time: Floats, level: Floats) -> tuple[Floats, Floats, Floats]:
    """The mean time and level of each block, and how far the readings lie from the path through those means."""
    size = -(-len(time) // MOST_POINTS)
    edges = np.linspace(0, len(time), len(time) // size + 1).astype(int)
    mean_time, mean_level = (np.add.reduceat(column, edges[:-1]) / np.diff(edges) for column in (time, level))
    inner = slice(edges[1] // 2, (edges[-2] + edges[-1]) // 2)
    apart = level[inner] - np.interp(time[inner], mean_time, mean_level)
    return mean_time, mean_level, apart * math.sqrt(size / (size - 0.75))
