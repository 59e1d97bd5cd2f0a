"""A unit's readings on its own clock, and their trend toward one limit."""

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.wear.trend import Trend, trend

Path = tuple[Floats, Floats]
"""Times in rising order, and the values read at them."""


def side_of(limit: float, start: float) -> int:
    """1 where the limit lies above the start, and −1 where it lies below."""
    return 1 if limit >= start else -1


def path_trend(
    path: Path, limit: float, sign: int, initial: float | None, rate: str, gamma: float = 0.9, nu: float = 0.75
) -> Trend:
    """The path as one interval. γ and ν touch only the γ-lives."""
    upper, lower = (limit, None) if sign > 0 else (None, limit)
    return trend(*path, upper=upper, lower=lower, gamma=gamma, nu=nu, initial=initial, rate=rate)


def crossing_time(path: Path, limit: float, sign: int) -> float | None:
    """When the path first met the limit, between two readings. None if it never did, or had at its first time."""
    time, level = path[0], sign * (path[1] - limit)
    after = int(np.argmax(level >= 0))
    if level[after] < 0 or time[after] == time[0]:
        return None
    before = int(np.searchsorted(time, time[after])) - 1
    low, high = level[time == time[before]].max(), level[time == time[after]].max()
    return float(time[before] + (time[after] - time[before]) * (low / (low - high)))


def clock_start(first_time: float, end: float) -> float:
    """When a path's life began: at 0, or at its first reading where that is too late to be an age."""
    return 0.0 if 0 <= first_time <= 0.3 * end else first_time
