"""Readings that do not belong to a smooth path: lone outliers, and steps."""

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.wear.sisters import Flags

# An outlier lies this many local spreads and noise levels from its neighbours, and this share of the way to the limit.
_SPREADS, _NOISE_LEVELS, _MATERIAL_SHARE = 4.0, 6.0, 0.05
_STRAIGHT_SHARE, _LEAST_FOR_STRAIGHT = 0.025, 8
_STEP_SHARE, _LEAST_FOR_STEP = 0.1, 6


def median(values: Floats) -> float:
    # Several times faster than np.median on short series, which a plant run has thousands of.
    ordered = np.sort(values)
    return float(ordered[len(ordered) // 2] + ordered[(len(ordered) - 1) // 2]) / 2


def is_straight(time: Floats, level: Floats, distance: float) -> bool:
    """Whether many readings keep so close to one line, against this distance, that no screening can find anything."""
    if len(time) < _LEAST_FOR_STRAIGHT or not time[-1] - time[-2] < (time[-1] - time[0]) / 4:
        return False
    apart = level - (level[-1] - level[0]) / (time[-1] - time[0]) * (time - time[0])
    return bool(apart.max() - apart.min() < _STRAIGHT_SHARE * distance)


def outliers(time: Floats, value: Floats, limit: float) -> Flags:
    """Lone readings far from the four nearest, once the robust slope is taken out."""
    n = len(time)
    far = np.zeros(n, dtype=bool)
    if n < 3 or time[-1] == time[0]:
        return far
    middle = median(value)
    margin = abs(limit - middle)
    material = _MATERIAL_SHARE * margin
    gaps, steps = (time[1:] - time[:-1]) / (time[-1] - time[0]), value[1:] - value[:-1]
    apart = gaps > 1e-15
    level = value - median(steps[apart] / gaps[apart]) * (time - time[0]) / (time[-1] - time[0])
    jumps = np.abs(level[1:] - level[:-1])
    threshold = max(material, _NOISE_LEVELS * median(jumps) if n > 5 else 0.0)
    if n > 3 and jumps.max() > threshold:
        width = min(5, n)
        window = np.clip(np.arange(n) - 2, 0, n - width)[:, None] + np.arange(width)
        others = level[window[window != np.arange(n)[:, None]].reshape(n, width - 1)]
        low, high = others.min(axis=1), others.max(axis=1)
        distance = np.maximum(low - level, level - high)
        far = distance > np.maximum(threshold, _SPREADS * (high - low))
        if n <= 5:
            # So few readings often agree by chance, so one must also be out by a factor, or by much of the range.
            far &= distance > margin / 4
    return far


def steps(time: Floats, level: Floats, wear_range: float) -> list[tuple[int, float]]:
    """Where the level jumps and stays: the first reading after each jump, and the jump's size.

    A jump is far beyond the usual change, a good share of the wear range, and three times the changes beside it.
    """
    change = level[1:] - level[:-1]
    if len(time) < _LEAST_FOR_STEP or np.abs(change).max() < _STEP_SHARE * wear_range:
        return []
    gaps = time[1:] - time[:-1]
    rate, gap = median(change / gaps), median(gaps)
    jump = change - rate * gaps
    size = np.abs(jump)
    # Over a long gap, a small change of rate adds up to a rise. It never adds up to a fall.
    stretch = np.where(jump > 0, np.maximum(gaps / gap, 1.0), 1.0)
    usual = max(_NOISE_LEVELS * median(size), 3 * abs(rate) * gap)
    found = (size > np.maximum(_STEP_SHARE * wear_range, usual * stretch)) & (change * jump > 0)
    found[1:-1] &= size[1:-1] > 3 * stretch[1:-1] * np.maximum(size[:-2], size[2:])
    return [(int(index) + 2, float(jump[index + 1])) for index in np.flatnonzero(found[1:-1])]
