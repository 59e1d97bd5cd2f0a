"""The normal law, and what the laws that are normal on another scale of time share."""

import math
from abc import abstractmethod
from dataclasses import dataclass

import numpy as np
from scipy.special import log_ndtr, ndtri

from rbm_engine.arrays import Floats
from rbm_engine.laws.base import LOG_SQRT_2PI, Law, exp_or_inf


def diffusion_score(t: Floats, mu: float, nu: float) -> Floats:
    """(t − μ)/(ν√(μt)), the argument of Φ in DM and in the first term of DN."""
    return (t - mu) / np.sqrt(t) / (nu * math.sqrt(mu))


def diffusion_time(score: float, nu: float) -> float:
    """The t/μ at which `diffusion_score` takes this value."""
    return exp_or_inf(2 * math.asinh(score * nu / 2))


class Probit(Law):
    """F(t) = Φ(z(t)) for a rising z."""

    @abstractmethod
    def _z(self, t: Floats) -> Floats: ...

    @abstractmethod
    def _log_slope(self, t: Floats) -> Floats | float: ...

    def _logcdf(self, t: Floats) -> Floats:
        return np.asarray(log_ndtr(self._z(t)))

    def _logsf(self, t: Floats) -> Floats:
        return np.asarray(log_ndtr(-self._z(t)))

    def _logpdf(self, t: Floats) -> Floats:
        return self._log_slope(t) - self._z(t) ** 2 / 2 - LOG_SQRT_2PI


@dataclass(frozen=True)
class Normal(Probit):
    """The experts' law, F(t) = Φ((t − μ)/σ). It is not cut at zero, so F(0) > 0 and a γ-life may be negative."""

    name = "normal"
    formula = "Φ((μ − t)/σ)"
    _support_from = -math.inf
    _signed = ("mu",)
    mu: float
    sigma: float

    def _mean(self) -> float:
        return self.mu

    def _gamma_life(self, gamma: float) -> float:
        return self.mu - float(ndtri(gamma)) * self.sigma

    def _z(self, t: Floats) -> Floats:
        return (t - self.mu) / self.sigma

    def _log_slope(self, t: Floats) -> float:
        return -math.log(self.sigma)
