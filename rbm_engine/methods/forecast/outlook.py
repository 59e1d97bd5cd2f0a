"""Where the wear is heading, and how soon it may reach the limit.

A level is the distance past the limit, so it is negative until the limit is met and rises with wear. With z the normal
quantile of γ, every estimate is taken z errors toward the worse:

    margin   d = −level − z·spread, less z·WANDER·√(d·range) for the wear's own unsteadiness
    rate     a = rate + z·rate_error
    growth   g = growth·(1 + z·GROWTH_DOUBT)
    life     T = ln(1 + g·d/a)/g, which is d/a without growth
"""

import math
from dataclasses import dataclass

from scipy.special import ndtr

from rbm_engine.laws.search import find_root

WANDER = 0.08
"""The coefficient of variation of a whole life that even a perfectly steady past leaves open."""
GROWTH_DOUBT = 1.2
"""The relative error of a growth of the rate: a bend that has begun often sharpens."""
_STEPS_PER_CYCLE = 120
_FAR = 6.0


@dataclass(frozen=True)
class Cycle:
    """A yearly swing about the level. `next_peak` counts from the last reading."""

    period: float
    amplitude: float
    next_peak: float

    def at(self, time: float) -> float:
        return self.amplitude * math.cos(2 * math.pi * (time - self.next_peak) / self.period)


@dataclass(frozen=True)
class Outlook:
    """The state at the last reading. `spread` joins the scatter of readings with the error of the level.

    `wear_range` is the way from the start to the limit, and `growth` the relative rise of the rate per unit of time.
    """

    level: float
    spread: float
    rate: float
    rate_error: float
    growth: float
    wear_range: float
    cycle: Cycle | None = None

    def life(self, z: float, target: float = 0.0) -> float:
        """The time in which a reading may reach `target`; infinite if none does. z = 0 gives the median."""
        distance = target - self.level - z * self.spread
        if (cycle := self.cycle) is None:
            return self._time_for(distance, z)
        soonest = self._time_for(distance - cycle.amplitude, z)
        if math.isinf(soonest):
            return soonest
        step = cycle.period / _STEPS_PER_CYCLE
        time = soonest // step * step
        for _ in range(_STEPS_PER_CYCLE):
            if self._time_for(distance - max(cycle.at(time), cycle.at(time + step)), z) <= time + step:
                break
            time += step
        return max(time, soonest)

    def margin(self, distance: float, z: float) -> float:
        """The steady wear d that covers `distance` together with its unsteadiness: d + z·WANDER·√(d·range)."""
        if distance <= 0:
            return 0.0
        wander = z * WANDER * math.sqrt(self.wear_range)
        return (math.sqrt(wander * wander + 4 * distance) - wander) ** 2 / 4

    def rate_at(self, z: float) -> float:
        return self.rate + z * self.rate_error

    def growth_at(self, z: float) -> float:
        return self.growth * max(0.0, 1 + z * GROWTH_DOUBT)

    def _time_for(self, distance: float, z: float) -> float:
        if distance <= 0:
            return 0.0
        if (rate := self.rate_at(z)) <= 0:
            return math.inf
        steady, growth = self.margin(distance, z) / rate, self.growth_at(z)
        return math.log1p(growth * steady) / growth if growth * steady > 1e-12 else steady

    def survival(self, time: float) -> float:
        """The γ whose life is `time`."""
        if time <= 0 or self.life(_FAR) >= time:
            return 1.0
        if self.life(-_FAR) <= time:
            return 0.0
        # With a cycle the life moves in steps, and the highest γ that gives it is wanted.
        time *= 1 - 1e-12
        return float(ndtr(find_root(lambda z: 0.5 - time / (time + self.life(z)), -_FAR, _FAR, 1e-11)))
