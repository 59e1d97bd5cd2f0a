"""The scatter of readings about their path, whatever the shape of that path."""

import math
from dataclasses import dataclass

import numpy as np

from rbm_engine.arrays import Floats

PRIOR_SCATTER = 0.005
"""The scatter, as a share of the wear range, that stands in for one reading. Two readings show none of their own."""


@dataclass(frozen=True)
class Scatter:
    """One standard deviation, and the number of readings that measured it."""

    sigma: float
    freedom: int


def deviations(time: Floats, level: Floats) -> Floats:
    """How far each inner reading lies from the chord between its neighbours, scaled to the variance of one reading."""
    share = (time[2:] - time[1:-1]) / (time[2:] - time[:-2])
    chord = share * level[:-2] + (1 - share) * level[2:]
    return np.asarray((level[1:-1] - chord) / np.sqrt(2 - 2 * share * (1 - share)))


def pooled(found: Floats, wear_range: float, gauge_error: float | None) -> Scatter:
    """The root mean square of the deviations and of the prior. A stated gauge error is a floor, and is known well."""
    sigma = math.sqrt((float(found @ found) + (PRIOR_SCATTER * wear_range) ** 2) / (len(found) + 1))
    return Scatter(gauge_error, len(found) + 30) if gauge_error and gauge_error >= sigma else Scatter(sigma, len(found))
