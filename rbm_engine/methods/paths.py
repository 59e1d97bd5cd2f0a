"""A unit's readings on its own clock, and their trend toward one limit."""

from rbm_engine.arrays import Floats
from rbm_engine.methods.trend import Trend, trend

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
