"""What a law must state in order to be fitted: its coordinates, and how many failures are enough.

In each law a score z(t) = θ·basis(t) is linear in two coordinates θ. Without late entry the log-likelihood of
Weibull, lognormal and DM is concave in θ, and a mean that runs to infinity is just an edge, where a coordinate is 0.
`spread` is 1/shape, σ or ν, and `scale` is Weibull's scale, e^μ or μ. Callers silence floating-point warnings.

Komarov and Kochneva (2011) print only a table of d_min, for ν = 0.75. Each law's formula is recovered from it.
"""

import math
from abc import ABC, abstractmethod

import numpy as np
from scipy.special import log_ndtr, ndtri

from rbm_engine.arrays import Floats
from rbm_engine.laws.base import LOG_SQRT_2PI, Law

# More failures than any fleet has, and still an exact integer in JSON.
MOST_FAILURES = 1e15


def accuracy_factor(q: float, xi: float) -> float:
    """K = (u_q/ξ)², a factor of most formulas for d_min."""
    ratio = float(ndtri(q)) / xi
    return ratio * ratio


class Family(ABC):
    """A law with its parameters free. The score is standard normal unless a subclass says otherwise."""

    law_type: type[Law]
    # The parameter that the spread sets; None if the law has no shape.
    shape_name: str | None
    # A maximum outside this box of θ, with the typical failure at t = 1, counts as infinite.
    lowest: tuple[float, float]
    highest: tuple[float, float]

    @abstractmethod
    def basis(self, t: Floats) -> Floats:
        """Two rows: z = θ @ basis."""

    @abstractmethod
    def slope_basis(self, t: Floats) -> Floats:
        """Two rows: the density of life is (θ @ slope_basis) × the density of the score."""

    @abstractmethod
    def coordinates(self, log_scale: float | Floats, spread: float | Floats) -> Floats:
        """θ. Arrays of one shape give a θ for each of their elements, along a new first axis."""

    @abstractmethod
    def scale_and_spread(self, theta: Floats) -> tuple[float, float]:
        """The inverse of `coordinates`: ln scale and the spread."""

    @abstractmethod
    def law(self, log_scale: float, spread: float) -> Law: ...

    @abstractmethod
    def log_gamma_life(self, gamma: float, spread: float) -> float:
        """ln of the γ-life at scale 1."""

    @abstractmethod
    def failures_for_gamma_life(self, gamma: float, q: float, xi: float, nu: float) -> float:
        """d_min: the failures that estimate the γ-life within a relative error ξ at confidence q."""

    @abstractmethod
    def failures_for_mean(self, q: float, xi: float, nu: float) -> float:
        """d_min for the mean life."""

    def law_with_life(self, gamma: float, life: float, nu: float) -> Law:
        """The law that has this γ-life, and its shape from ν."""
        spread = self.spread_for(nu)
        return self.law(math.log(life) - self.log_gamma_life(gamma, spread), spread)

    def has_one_peak(self, spread: float) -> bool:
        """Whether ln t has one mode. If not, the likelihood may have several even with the spread fixed."""
        return True

    def spread_for(self, nu: float) -> float:
        """The spread that an assumed coefficient of variation gives."""
        return nu

    def score_logpdf(self, z: Floats) -> Floats:
        return -0.5 * z * z - LOG_SQRT_2PI

    def score_slopes(self, z: Floats) -> tuple[Floats, Floats | float]:
        """The first two derivatives of `score_logpdf`."""
        return -z, -1.0

    def logsf(self, theta: Floats, basis: Floats) -> Floats:
        """ln R. Here and in `logcdf`, `theta` may have a row for each of several laws."""
        return np.asarray(log_ndtr(-theta @ basis))

    def logcdf(self, theta: Floats, basis: Floats) -> Floats:
        return np.asarray(log_ndtr(theta @ basis))

    def cdf_derivatives(self, theta: Floats, basis: Floats) -> tuple[Floats, Floats]:
        """ln w and five rows which, times w, are F's derivatives by θ₀, θ₁, θ₀θ₀, θ₀θ₁ and θ₁θ₁."""
        z = theta @ basis
        bent = self.score_slopes(z)[0] * basis
        return self.score_logpdf(z), np.concatenate([basis, bent * basis[0], bent[1:] * basis[1]])


class LogTimeFamily(Family):
    """z = θ₀ ln t + θ₁, where θ = (1, −ln scale)/spread."""

    lowest = (0.01, -1e7)
    highest = (1e5, 1e7)

    def basis(self, t: Floats) -> Floats:
        return np.array([np.log(t), np.ones_like(t)])

    def slope_basis(self, t: Floats) -> Floats:
        return np.array([1 / t, np.zeros_like(t)])

    def coordinates(self, log_scale: float | Floats, spread: float | Floats) -> Floats:
        return np.array([1 / spread, -log_scale / spread])

    def scale_and_spread(self, theta: Floats) -> tuple[float, float]:
        return float(-theta[1] / theta[0]), float(1 / theta[0])


class DiffusionFamily(Family):
    """z = θ₀ √t − θ₁/√t, where θ = (1/√scale, √scale)/spread."""

    shape_name = "nu"
    lowest = (1e-6, 1e-6)
    highest = (1e5, 1e5)

    def basis(self, t: Floats) -> Floats:
        root = np.sqrt(t)
        return np.array([root, -1 / root])

    def coordinates(self, log_scale: float | Floats, spread: float | Floats) -> Floats:
        return np.array([np.exp(-log_scale / 2) / spread, np.exp(log_scale / 2) / spread])

    def scale_and_spread(self, theta: Floats) -> tuple[float, float]:
        return math.log(theta[1] / theta[0]), 1 / math.sqrt(theta[0] * theta[1])

    def failures_for_mean(self, q: float, xi: float, nu: float) -> float:
        """D = K ν² (1 + √(1 + ξ²))/2."""
        return accuracy_factor(q, xi) * nu * nu * (1 + math.hypot(1, xi)) / 2
