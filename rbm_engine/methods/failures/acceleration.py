"""Lives at several stresses, carried to the stress in service: ln life = a + slope·x, with one shape for all.

x is 1/T for Arrhenius' model and −ln stress for the power model, so a slope above 0 means that stress shortens life.
"""

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from scipy.special import ndtr, ndtri, stdtrit

from rbm_engine.arrays import Floats
from rbm_engine.laws import Lifetimes
from rbm_engine.laws.bounds import profile_bound
from rbm_engine.laws.fitting import Peak, maximise
from rbm_engine.laws.search import find_peak, find_root

BOLTZMANN = 8.617333262e-5  # eV/K
# The search gives up where the lives at two of the stresses would differ by e to this power.
_MOST_LOG_RATIO = 60.0


def kelvins(temperature: Floats, unit: str) -> Floats:
    return {"°C": temperature + 273.15, "°F": (temperature + 459.67) / 1.8, "K": temperature}[unit]


def stress_axis(model: str, stress: Floats, unit: str = "°C") -> Floats:
    """x, scaled so that the slope is the activation energy in eV, or the exponent n of life ∝ stress^−n."""
    return 1 / (BOLTZMANN * kelvins(stress, unit)) if model == "arrhenius" else -np.log(stress)


def small_sample_allowance(failures: int, q: float) -> float:
    """√(d·ln(1 + t_q²/(d − 2))), which stands for u_q. It is exact for the median of complete lognormal lives."""
    freedom = max(failures - 2, 1)
    return math.sqrt((freedom + 2) * math.log1p(float(stdtrit(freedom, q)) ** 2 / freedom))


@dataclass(frozen=True, eq=False)
class StressFit:
    """One law on all the records, by maximum likelihood. `distance` is x in service less each record's own x."""

    law: str
    lives: Lifetimes
    distance: Floats
    nu: float
    shape_known: bool = False
    # The searches at each γ and q, as in the sensitivity study, pass through the same slopes.
    _peaks: dict[float, Peak | None] = field(default_factory=dict, init=False, repr=False)

    def carried(self, slope: float) -> Lifetimes:
        """The lives as they would have been in service."""
        lives, factor = self.lives, np.exp(slope * self.distance)
        return Lifetimes(lives.time_from * factor, lives.time_to * factor, lives.count, lives.entry * factor)

    @cached_property
    def slope(self) -> float:
        failed = self.lives.time_to < np.inf
        spread_out = np.ptp(self.distance[failed]) > 0
        start = -np.polyfit(self.distance[failed], np.log(self.lives.time_to[failed]), 1)[0] if spread_out else 0.0
        limits = (-self._steepest, self._steepest)
        return find_peak(self._height, float(start), self._step, limits, 1e-6 * self._step)[0]

    @cached_property
    def log_likelihood(self) -> float:
        return self._height(self.slope)

    def gamma_life_lower(self, gamma: float, allowed: float) -> float:
        """The least γ-life in service whose profile log-likelihood is within allowed²/2 of the maximum.

        Each slope uses up some of that allowance, and leaves the rest to the law's scale and shape.
        """

        def left(slope: float) -> float:
            return allowed**2 - 2 * max(self.log_likelihood - self._height(slope), 0.0)

        def shortness(slope: float) -> float:
            return -math.log(max(self.bound_at(slope, gamma, math.sqrt(max(left(slope), 0.0))), 1e-300))

        ends = []
        for side in (-1, 1):
            reach = self._step
            while abs(end := self.slope + side * reach) < self._steepest and left(end) > 0:
                reach *= 2
            end = min(max(end, -self._steepest), self._steepest)
            ends.append(end if left(end) > 0 else find_root(left, self.slope, end, 1e-4 * self._step))
        width = ends[1] - ends[0]
        height = find_peak(shortness, self.slope, width / 4, (ends[0], ends[1]), 2e-3 * width)[1]
        return math.exp(-height) if height < 690 else 0.0

    def bound_at(self, slope: float, gamma: float, allowed: float) -> float:
        """The profile bound if this slope were known."""
        lives, peak = self.carried(slope).merged(), self._peak(slope)
        return profile_bound(self.law, lives, peak, gamma, float(ndtr(min(allowed, 8.0)))) if peak else 0.0

    def doubt(self, gamma: float, q: float, taken_slope: float) -> float:
        """The factor that shortens a bound on life which took this slope for known."""
        known = self.bound_at(taken_slope, gamma, float(ndtri(q)))
        unknown = self.gamma_life_lower(gamma, small_sample_allowance(self.lives.failures, q))
        return min(unknown / known, 1.0) if 0 < known < math.inf else 0.0

    @property
    def _step(self) -> float:
        return min(0.2 / float(np.ptp(self.distance)), self._steepest / 4)

    @property
    def _steepest(self) -> float:
        return _MOST_LOG_RATIO / float(np.ptp(np.append(self.distance, 0.0)))

    def _peak(self, slope: float) -> Peak | None:
        if slope not in self._peaks:
            self._peaks[slope] = maximise(self.law, self.carried(slope).merged(), self.nu, fixed=self.shape_known)
        return self._peaks[slope]

    def _height(self, slope: float) -> float:
        """The greatest log-likelihood at this slope. The density of an exact failure is put back on its own clock."""
        lives, peak = self.lives, self._peak(slope)
        exact = lives.count * (lives.time_from == lives.time_to)
        return peak.value + slope * float(exact @ self.distance) if peak else -math.inf
