"""The scatter of readings about their path, whatever the shape of that path."""

import math
from dataclasses import dataclass

import numpy as np

from rbm_engine.arrays import Floats

PRIOR_SCATTER = 0.005
"""The scatter, as a share of the wear range, that stands in for one reading. Two readings show none of their own."""
_GAUGE_FREEDOM = 30
_LARGEST_TICK = 0.05


@dataclass(frozen=True)
class Scatter:
    """One standard deviation, and the number of readings that measured it. `measured` is without the prior."""

    sigma: float
    freedom: int
    measured: float


def deviations(time: Floats, level: Floats) -> Floats:
    """How far each inner reading lies from the chord between its neighbours, scaled to the variance of one reading."""
    share = (time[2:] - time[1:-1]) / (time[2:] - time[:-2])
    chord = share * level[:-2] + (1 - share) * level[2:]
    return np.asarray((level[1:-1] - chord) / np.sqrt(2 - 2 * share * (1 - share)))


def pooled(found: Floats, wear_range: float, gauge_error: float | None) -> Scatter:
    """The root mean square of the deviations and of the prior. A stated gauge error is a floor, and is known well."""
    squares, count = float(found @ found), len(found)
    sigma = math.sqrt((squares + (PRIOR_SCATTER * wear_range) ** 2) / (count + 1))
    measured = max(math.sqrt(squares / count) if count else 0.0, gauge_error or 0.0)
    if gauge_error and gauge_error >= sigma:
        return Scatter(gauge_error, count + _GAUGE_FREEDOM, measured)
    return Scatter(sigma, count, measured)


def rounding_error(level: Floats, wear_range: float) -> float:
    """Half the last digit, where readings mostly repeat. Otherwise one tick of that digit would pass for wear."""
    changes = np.abs(level[1:] - level[:-1])
    ticks = changes[changes > 1e-9 * wear_range]
    if not 0 < len(ticks) < len(changes) / 2 or round(float(ticks.min()) / wear_range, 9) > _LARGEST_TICK:
        return 0.0
    return float(ticks.min()) / 2
