"""A yearly cycle in the readings, such as that of a temperature."""

import math

import numpy as np
from scipy.special import fdtrc

from rbm_engine.arrays import Floats
from rbm_engine.methods.forecast.outlook import Cycle

_LEAST_YEARS, _LEAST_READINGS, _MOST_READINGS = 1.4, 9, 2000
_SIGNIFICANCE = 0.001
_LEAST_SHARE = 0.5
"""The share of the variance about a smooth path that a cycle must explain. Slow wander explains some by chance."""


def yearly_cycle(time: Floats, level: Floats, year: float | None) -> Cycle | None:
    """The sine wave that an F test finds beside a parabola. `time` ends at 0."""
    if year is None or len(time) < _LEAST_READINGS or -time[0] < _LEAST_YEARS * year:
        return None
    every = len(time) // _MOST_READINGS + 1
    time, level = time[::every], level[::every]
    angle, along = 2 * math.pi * time / year, 2 * time / time[0] - 1
    columns = np.array([np.ones(len(time)), along, along * along, np.cos(angle), np.sin(angle), level - level[0]])
    triangle = np.asarray(np.linalg.qr(columns.T, mode="r"))
    # Readings at one season of each year cannot tell a cycle from the level.
    if min(abs(triangle[3, 3]), abs(triangle[4, 4])) < 0.3 * math.sqrt(len(time)):
        return None
    explained, left = float(triangle[3:5, 5] @ triangle[3:5, 5]), float(triangle[5, 5] ** 2)
    freedom = len(time) - 5
    if explained <= max(_LEAST_SHARE * (explained + left), 1e-18 * float(level @ level)):
        return None
    if left and fdtrc(2, freedom, explained / 2 / (left / freedom)) > _SIGNIFICANCE:
        return None
    cosine, sine = np.linalg.solve(triangle[3:5, 3:5], triangle[3:5, 5]).tolist()
    return Cycle(year, math.hypot(cosine, sine), math.atan2(sine, cosine) / (2 * math.pi) % 1 * year)


def swing(cycle: Cycle, time: Floats) -> Floats:
    return np.asarray(cycle.amplitude * np.cos(2 * math.pi * (time - cycle.next_peak) / cycle.period))
