"""The monotone diffusion (Birnbaum–Saunders) law."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from rbm_engine.arrays import Floats
from rbm_engine.laws.base import Law
from rbm_engine.laws.family import DiffusionFamily
from rbm_engine.laws.normal import Probit, diffusion_score, diffusion_time


@dataclass(frozen=True)
class DM(Probit):
    """F(t) = Φ((t − μ)/(ν√(μt))). Its median is μ."""

    name = "dm"
    formula = "Φ((μ − t)/(ν√(μt)))"
    mu: float
    nu: float

    def _mean(self) -> float:
        return self.mu * (1 + self.nu * self.nu / 2)

    def _gamma_life(self, gamma: float) -> float:
        return self.mu * diffusion_time(-float(ndtri(gamma)), self.nu)

    def _z(self, t: Floats) -> Floats:
        return diffusion_score(t, self.mu, self.nu)

    def _log_slope(self, t: Floats) -> Floats:
        return np.log(t + self.mu) - 1.5 * np.log(t) - math.log(2 * self.nu * math.sqrt(self.mu))


class DMFamily(DiffusionFamily):
    law_type = DM

    def slope_basis(self, t: Floats) -> Floats:
        half = 0.5 / np.sqrt(t)
        return np.array([half, half / t])

    def law(self, log_scale: float, spread: float) -> Law:
        return DM(math.exp(log_scale), spread)

    def log_gamma_life(self, gamma: float, spread: float) -> float:
        return -2 * math.asinh(spread * float(ndtri(gamma)) / 2)

    def failures_for_gamma_life(self, gamma: float, q: float, xi: float, nu: float) -> float:
        """D/(1 − γ)."""
        return self.failures_for_mean(q, xi, nu) / (1 - gamma)

    def has_one_peak(self, spread: float) -> bool:
        return spread <= 2


FAMILY = DMFamily()
