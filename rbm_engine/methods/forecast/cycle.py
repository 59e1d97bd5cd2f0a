"""A yearly cycle in the readings, such as that of a temperature."""

import math
from dataclasses import dataclass

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.wear.correction import effect_of, smooth_paths

# Within one year, a cycle cannot be told from a bend.
_LEAST_YEARS, _MOST_READINGS = 1.4, 2000


@dataclass(frozen=True)
class Cycle:
    """A yearly swing about the level. `next_peak` counts from the last reading."""

    period: float
    amplitude: float
    next_peak: float

    def at(self, time: Floats) -> Floats:
        return np.asarray(self.amplitude * np.cos(2 * math.pi * (time - self.next_peak) / self.period))

    def highest_by(self, time: Floats) -> Floats:
        return np.where(time >= self.next_peak, self.amplitude, np.maximum(self.at(time), self.at(np.zeros(1))))


def yearly_cycle(time: Floats, level: Floats, year: float | None) -> Cycle | None:
    """The sine wave that explains most of the scatter about a smooth path. `time` ends at 0."""
    if year is None or -time[0] < _LEAST_YEARS * year or len(time) < 9:
        return None
    every = len(time) // _MOST_READINGS + 1
    time, level = time[::every], level[::every]
    angle = 2 * math.pi * time / year
    found = effect_of(np.array([np.cos(angle), np.sin(angle)]), level, smooth_paths(time))
    # Readings at one season of each year cannot tell a cycle from the level.
    if found is None or not found.explains_most or found.least_spread < 0.3:
        return None
    cosine, sine = found.slopes.tolist()
    return Cycle(year, math.hypot(cosine, sine), math.atan2(sine, cosine) / (2 * math.pi) % 1 * year)
