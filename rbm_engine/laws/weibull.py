"""The Weibull law."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.special import gammainccinv

from rbm_engine.arrays import Floats
from rbm_engine.laws.base import Law, exp_or_inf, log1mexp
from rbm_engine.laws.family import MOST_FAILURES, LogTimeFamily, accuracy_factor
from rbm_engine.laws.search import find_root


@lru_cache(maxsize=256)
def weibull_shape(nu: float) -> float:
    """The shape b whose coefficient of variation is ν: ν² = Γ(1 + 2/b)/Γ²(1 + 1/b) − 1."""
    if nu < 1e-5:
        # The gamma functions cancel here, and the limit is as accurate.
        return math.pi / (math.sqrt(6) * nu)
    target = math.log1p(nu * nu)
    return 1 / find_root(lambda x: math.lgamma(1 + 2 * x) - 2 * math.lgamma(1 + x) - target, 0.0, 2 + target)


def weibull_nu(shape: float) -> float:
    """The inverse of `weibull_shape`."""
    if shape > 1e5:
        return math.pi / (math.sqrt(6) * shape)
    return math.sqrt(math.expm1(min(math.lgamma(1 + 2 / shape) - 2 * math.lgamma(1 + 1 / shape), 700.0)))


def extreme_logcdf(z: Floats) -> Floats:
    """ln(1 − exp(−e^z)), which is z itself long before e^z underflows."""
    return np.where(z < -40, z, log1mexp(-np.exp(z)))


@dataclass(frozen=True)
class Weibull(Law):
    """R(t) = exp(−(t/scale)^shape)."""

    name = "weibull"
    formula = "exp(−(t/η)^b)"
    shape: float
    scale: float

    def _mean(self) -> float:
        return exp_or_inf(math.log(self.scale) + math.lgamma(1 + 1 / self.shape))

    def _gamma_life(self, gamma: float) -> float:
        return exp_or_inf(math.log(self.scale) + math.log(-math.log(gamma)) / self.shape)

    def _z(self, t: Floats) -> Floats:
        return self.shape * (np.log(t) - math.log(self.scale))

    def _logcdf(self, t: Floats) -> Floats:
        return extreme_logcdf(self._z(t))

    def _logsf(self, t: Floats) -> Floats:
        return -np.exp(self._z(t))

    def _logpdf(self, t: Floats) -> Floats:
        z = self._z(t)
        return math.log(self.shape) - np.log(t) + z - np.exp(z)

    def _logpdf_at_zero(self) -> float:
        return -math.log(self.scale) if self.shape == 1 else math.copysign(math.inf, 1 - self.shape)


class WeibullFamily(LogTimeFamily):
    law_type: type[Law] = Weibull
    shape_name: str | None = "shape"

    def law(self, log_scale: float, spread: float) -> Law:
        return Weibull(1 / spread, math.exp(log_scale))

    def log_gamma_life(self, gamma: float, spread: float) -> float:
        return spread * math.log(-math.log(gamma))

    def spread_for(self, nu: float) -> float:
        return 1 / weibull_shape(nu)

    def failures_for_gamma_life(self, gamma: float, q: float, xi: float, nu: float) -> float:
        """K (1 − γ)/(b² γ ln²γ), for the shape b."""
        spread = self.spread_for(nu)
        return accuracy_factor(q, xi) * (1 - gamma) / (gamma * math.log(gamma) ** 2) * spread * spread

    def failures_for_mean(self, q: float, xi: float, nu: float) -> float:
        """The d at which 2d/χ²_(1−q)(2d) = (1 + ξ)^b."""
        allowed = math.log1p(xi) / self.spread_for(nu)

        def excess(log_d: float) -> float:
            return log_d - math.log(gammainccinv(math.exp(log_d), q)) - allowed

        if excess(0.0) <= 0:
            return 1.0
        if excess(math.log(MOST_FAILURES)) >= 0:
            return MOST_FAILURES
        return math.exp(find_root(excess, 0.0, math.log(MOST_FAILURES)))

    def score_logpdf(self, z: Floats) -> Floats:
        return z - np.exp(z)

    def score_slopes(self, z: Floats) -> tuple[Floats, Floats]:
        hazard = np.exp(z)
        return 1 - hazard, -hazard

    def logsf(self, theta: Floats, basis: Floats) -> Floats:
        return -np.exp(theta @ basis)

    def logcdf(self, theta: Floats, basis: Floats) -> Floats:
        return extreme_logcdf(theta @ basis)


FAMILY = WeibullFamily()
