"""Readings that no path of wear explains: lone outliers, a last reading that is too good, steps, and idle repairs.

Levels rise with wear. The thresholds here decide only what is in doubt. They are wide, so noise seldom meets one.
"""

import math

import numpy as np
from scipy.special import stdtrit

from rbm_engine.arrays import Floats
from rbm_engine.methods.wear.sisters import Flags

# A reading is in doubt only if it is out by this share of the range.
_MATERIAL = 0.025
# A reading begins to lose its say this many standard deviations beyond both neighbours, and has none at twice that.
_LONE = 4.0
# A sound last reading is further from what the others foretell with this chance.
_SUSPECT_CHANCE = 0.002
# Wear that has sped up by less than this since the reading before is a bend, and no cause for suspicion.
_FASTER = 4.0
_STEP_SHARE, _LEAST_FOR_STEP, _RECENT = 0.1, 6, 30


def median(values: Floats) -> float:
    # Several times faster than np.median on short series, which a plant has thousands of.
    ordered = np.sort(values)
    return float(ordered[len(ordered) // 2] + ordered[(len(ordered) - 1) // 2]) / 2


def deviations(time: Floats, level: Floats) -> Floats:
    """How far each inner reading lies from the chord between its neighbours, scaled to the variance of one reading."""
    share = (time[2:] - time[1:-1]) / (time[2:] - time[:-2])
    chord = share * level[:-2] + (1 - share) * level[2:]
    return np.asarray((level[1:-1] - chord) / np.sqrt(2 - 2 * share * (1 - share)))


def rounding_error(level: Floats, wear_range: float) -> float:
    """Half the last digit, where readings mostly repeat. Otherwise one tick of that digit would pass for wear."""
    changes = np.abs(level[1:] - level[:-1])
    ticks = changes[changes > 1e-9 * wear_range]
    if not 0 < len(ticks) < len(changes) / 2 or round(float(ticks.min()) / wear_range, 9) > 2 * _MATERIAL:
        return 0.0
    return float(ticks.min()) / 2


def without_spikes(time: Floats, level: Floats, error: float, wear_range: float) -> tuple[Floats, Flags]:
    """The levels with each lone outlier drawn back to its neighbours, and which those are. `error` is a prior σ."""
    if len(time) < 4:
        return level, np.zeros(len(time), bool)
    gaps, changes = time[1:] - time[:-1], level[1:] - level[:-1]
    rate = median(changes / gaps)
    steps = changes - rate * gaps
    # How far each stands above both neighbours, or below both. The first can only be too worn: wear may start fast.
    out = np.zeros(len(time))
    out[1:-1] = np.maximum(np.minimum(steps[:-1], -steps[1:]), 0) + np.minimum(np.maximum(steps[:-1], -steps[1:]), 0)
    out[0] = max(min(-changes[0], -changes[0] - changes[1]), 0)
    size = np.abs(out)
    if size.max() <= _MATERIAL * wear_range:
        return level, size < 0
    # One outlier spoils two changes, so the scatter is taken from the others.
    usual = np.sort(np.abs(steps))[: max(len(steps) - 2, 1)]
    scatter = math.hypot(1.5 * median(usual), error) * max(1.0, 12 / len(time))
    doubt = np.clip(size / max(_LONE * scatter, _MATERIAL * wear_range) - 1, 0, 1)
    return level - doubt * out, doubt > 0


def judge_last(time: Floats, level: Floats, error: float, wear_range: float) -> tuple[float, bool]:
    """The level to use for the last reading, and whether it is suspect, and so must be repeated.

    Wear does not heal, so one that is far too good is raised. One that is far too bad stands, as it may be a fault.
    """
    last = float(level[-1])
    if len(time) < 4:
        return last, False
    apart = deviations(time[-_RECENT - 1 : -1], level[-_RECENT - 1 : -1])
    scatter = math.sqrt(2 * (apart @ apart + error**2) / (len(apart) + 1))
    bound = max(-float(stdtrit(len(apart) + 1, _SUSPECT_CHANCE)) * scatter, _MATERIAL * wear_range)
    # The last few readings foretell a rise, and a lesser one if wear slows as the logarithm of time.
    back, age = max(len(time) - 6, 0), time[-6:] - time[0] + (time[1] - time[0])
    before, worn = float(level[-2]), float(level[-2] - level[back])
    rise = worn * float((age[-1] - age[-2]) / (age[-2] - age[0]))
    least = before + min(rise, worn * math.log(age[-1] / age[-2]) / math.log(age[-2] / age[0]))
    if last < least - bound:
        return before + max(rise, 0.0), True
    # Short of that, it still counts as no better than scatter would often make it.
    last = max(last, least - max(scatter, _MATERIAL * wear_range))
    return last, last > before + _FASTER * max(rise, 0.0) + 2 * bound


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
    usual = max(6 * median(size), 3 * abs(rate) * gap)
    found = (size > np.maximum(_STEP_SHARE * wear_range, usual * stretch)) & (change * jump > 0)
    found[1:-1] &= size[1:-1] > 3 * stretch[1:-1] * np.maximum(size[:-2], size[2:])
    return [(int(index) + 2, float(jump[index + 1])) for index in np.flatnonzero(found[1:-1])]


def goes_on(before: tuple[Floats, Floats], job: float, after: tuple[Floats, Floats], wear_range: float) -> bool:
    """Whether the readings after a job continue those before it, where a restoration would have shown clearly."""
    (time, level), (later, later_level) = before, after
    if len(time) < 2 or not len(later):
        return False
    first, worn = float(level[0]), float(level[-1] - level[0])
    apart = deviations(time, level)
    if worn < max(_STEP_SHARE * wear_range, _LONE * math.sqrt(apart @ apart / max(len(apart), 1))):
        return False
    rate = worn / float(time[-1] - time[0])
    restored, continued = first + rate * (later[0] - job), level[-1] + rate * (later[0] - time[-1])
    return bool(abs(later_level[0] - continued) < (continued - restored) / 4)
