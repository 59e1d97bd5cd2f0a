"""The lognormal law."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from rbm_engine.arrays import Floats
from rbm_engine.laws.base import Law, exp_or_inf
from rbm_engine.laws.family import LogTimeFamily, accuracy_factor
from rbm_engine.laws.normal import Probit


@dataclass(frozen=True)
class Lognormal(Probit):
    """F(t) = Φ((ln t − μ)/σ)."""

    name = "lognormal"
    formula = "Φ((μ − ln t)/σ)"
    _signed = ("mu",)
    mu: float
    sigma: float

    def _mean(self) -> float:
        return exp_or_inf(self.mu + self.sigma**2 / 2)

    def _gamma_life(self, gamma: float) -> float:
        return exp_or_inf(self.mu - float(ndtri(gamma)) * self.sigma)

    def _z(self, t: Floats) -> Floats:
        return (np.log(t) - self.mu) / self.sigma

    def _log_slope(self, t: Floats) -> Floats:
        return -np.log(t) - math.log(self.sigma)


class LognormalFamily(LogTimeFamily):
    law_type = Lognormal
    shape_name = "sigma"

    def law(self, log_scale: float, spread: float) -> Law:
        return Lognormal(log_scale, spread)

    def log_gamma_life(self, gamma: float, spread: float) -> float:
        return -spread * float(ndtri(gamma))

    def spread_for(self, nu: float) -> float:
        return math.sqrt(math.log1p(nu * nu))

    def failures_for_gamma_life(self, gamma: float, q: float, xi: float, nu: float) -> float:
        """K σ² γ(1 − γ)/φ²(u_γ)."""
        density_squared = math.exp(-(float(ndtri(gamma)) ** 2)) / (2 * math.pi)
        return accuracy_factor(q, xi) * math.log1p(nu * nu) * gamma * (1 - gamma) / density_squared

    def failures_for_mean(self, q: float, xi: float, nu: float) -> float:
        """K σ² (1 + σ²/2)."""
        variance = math.log1p(nu * nu)
        return accuracy_factor(q, xi) * variance * (1 + variance / 2)


FAMILY = LognormalFamily()
