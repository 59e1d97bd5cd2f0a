"""Checks of a series against the model behind its life: a straight path, scatter within ν, and sound readings."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from rbm_engine.arrays import Floats
from rbm_engine.methods.intervals import Interval
from rbm_engine.methods.trend import Trend

_LEAST_READINGS = 5
_SIGNIFICANCE = 0.05

# An outlier lies this many local spreads and noise levels from its neighbours, and this share of the way to the limit.
_SPREADS, _NOISE_LEVELS, _MATERIAL_SHARE = 4.0, 6.0, 0.05
_SLIP_FACTOR = 5.0


@dataclass(frozen=True)
class Diagnosis:
    """`bend_p` and `implied_nu` are set only where their test is significant; `stale_gap` is the usual gap."""

    bend_p: float | None
    implied_nu: float | None
    stale_gap: float | None
    outliers: tuple[tuple[float, float], ...]


def diagnose(trend: Trend, time: Floats, nu: float, age: float) -> Diagnosis:
    """`time` holds the times of the whole series."""
    now = trend.intervals[-1]
    at, value = _merge_ties(now.time, now.value)
    testable = len(at) >= _LEAST_READINGS
    gaps = time[1:] - time[:-1]
    gap = _median(gaps[gaps > 0]) if time[-1] > time[0] else None
    return Diagnosis(
        bend_p=_bend(at, trend.sign * (value - value[0])) if testable else None,
        implied_nu=_excess_scatter(at, value, trend, nu) if testable else None,
        stale_gap=gap if gap is not None and age - time[-1] > 2 * gap * (1 + 1e-9) else None,
        outliers=tuple(point for interval in trend.intervals for point in _outliers(interval, trend.limit)),
    )


def _median(values: Floats) -> float:
    # Several times faster than np.median on short series, which a plant run has thousands of.
    ordered = np.sort(values)
    return float(ordered[len(ordered) // 2] + ordered[(len(ordered) - 1) // 2]) / 2


def _merge_ties(time: Floats, value: Floats) -> tuple[Floats, Floats]:
    if (time[1:] > time[:-1]).all():
        return time, value
    distinct, index = np.unique(time, return_inverse=True)
    return distinct, np.asarray(np.bincount(index, value) / np.bincount(index), dtype=float)


def _bend(time: Floats, level: Floats) -> float | None:
    """One-sided t-test of the quadratic term, by orthogonal polynomials."""
    n, size = len(time), float(np.abs(level).max())
    if size == 0:
        return None
    line = (time - time[0]) / (time[-1] - time[0])
    line -= line.sum() / n
    line /= math.sqrt(line @ line)
    curve = line * line - 1 / n
    curve -= line * (line @ curve)
    length = math.sqrt(curve @ curve)
    if length < 1e-9:
        return None
    curve /= length
    level = level / size
    bend = float(curve @ level)
    if bend <= 1e-9:
        return None
    residual = level - level.sum() / n - line * (line @ level) - curve * bend
    error = math.sqrt(residual @ residual / (n - 3))
    p = float(special.stdtr(n - 3, -bend / error)) if error > 0 else 0.0
    return p if p < _SIGNIFICANCE else None


def _excess_scatter(time: Floats, value: Floats, trend: Trend, nu: float) -> float | None:
    """A DN life comes from a Wiener path whose wear has the variance ν²·Δt/μ over Δt. Test that by χ²."""
    if not trend.mean_life:
        return None
    with np.errstate(over="ignore", divide="ignore", invalid="ignore"):
        step = (time[1:] - time[:-1]) / trend.mean_life
        change = (value[1:] - value[:-1]) / (trend.limit - trend.start)
        residual = change - step * (change.sum() / step.sum())
        squares = float((residual * residual / step).sum())
    freedom = len(step) - 1
    if math.isfinite(squares) and special.chdtrc(freedom, squares / nu**2) < _SIGNIFICANCE:
        return math.sqrt(squares / freedom)
    return None


def _outliers(interval: Interval, limit: float) -> list[tuple[float, float]]:
    """Lone readings far from the four nearest, once the robust slope is taken out."""
    time, value, n = interval.time, interval.value, len(interval.time)
    if n < 3 or time[-1] == time[0]:
        return []
    middle = _median(value)
    material = _MATERIAL_SHARE * min(abs(limit - middle), abs(middle) or math.inf)
    gaps, steps = (time[1:] - time[:-1]) / (time[-1] - time[0]), value[1:] - value[:-1]
    apart = gaps > 1e-15
    level = value - _median(steps[apart] / gaps[apart]) * (time - time[0]) / (time[-1] - time[0])
    jumps = np.abs(level[1:] - level[:-1])
    threshold = max(material, _NOISE_LEVELS * _median(jumps) if n > 5 else 0.0)
    far = np.zeros(n, dtype=bool)
    if n > 3 and jumps.max() > threshold:
        width = min(5, n)
        window = np.clip(np.arange(n) - 2, 0, n - width)[:, None] + np.arange(width)
        others = level[window[window != np.arange(n)[:, None]].reshape(n, width - 1)]
        low, high = others.min(axis=1), others.max(axis=1)
        distance = np.maximum(low - level, level - high)
        far = distance > np.maximum(threshold, _SPREADS * (high - low))
    elif n == 3:
        low_end, high_end = sorted(np.abs(value[::2]))
        slipped = not low_end / _SLIP_FACTOR < abs(value[1]) < high_end * _SLIP_FACTOR
        far[1] = slipped and high_end < 3 * low_end and jumps.min() > material
    return list(zip(time[far].tolist(), value[far].tolist(), strict=True))
