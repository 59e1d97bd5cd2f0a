"""The two-parameter laws in the coordinates that suit a fit.

In each law a score z(t) = θ·basis(t) is linear in two coordinates θ. Without late entry the log-likelihood of
Weibull, lognormal and DM is concave in θ, and a mean that runs to infinity is just an edge, where a coordinate is 0.

    Weibull, lognormal    z = θ₀ ln t + θ₁      θ = (1, −ln scale)/spread
    DN, DM                z = θ₀ √t − θ₁/√t     θ = (1/√scale, √scale)/spread

`spread` is 1/shape, σ or ν, and `scale` is Weibull's scale, e^μ or μ. Callers silence floating-point warnings.
"""

import math
from abc import ABC, abstractmethod

import numpy as np
from scipy.special import log_ndtr, ndtri

from rbm_engine.arrays import Floats
from rbm_engine.laws.base import LOG_SQRT_2PI, Law
from rbm_engine.laws.dn import DN, dn_log_tails, dn_quantile, mills
from rbm_engine.laws.normal import DM, Lognormal
from rbm_engine.laws.weibull import Weibull, extreme_logcdf, weibull_shape


class Family(ABC):
    """A law with both parameters free. The score is standard normal unless a subclass says otherwise."""

    shape_name: str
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
    def coordinates(self, log_scale: float, spread: float) -> Floats: ...

    @abstractmethod
    def scale_and_spread(self, theta: Floats) -> tuple[float, float]:
        """The inverse of `coordinates`: ln scale and the spread."""

    @abstractmethod
    def law(self, log_scale: float, spread: float) -> Law: ...

    @abstractmethod
    def log_gamma_life(self, gamma: float, spread: float) -> float:
        """ln of the γ-life at scale 1."""

    def spread_for(self, nu: float) -> float:
        """The spread that an assumed coefficient of variation gives."""
        return nu

    def score_logpdf(self, z: Floats) -> Floats:
        return -0.5 * z * z - LOG_SQRT_2PI

    def score_slopes(self, z: Floats) -> tuple[Floats, Floats | float]:
        """The first two derivatives of `score_logpdf`."""
        return -z, -1.0

    def logsf(self, theta: Floats, basis: Floats) -> Floats:
        return np.asarray(log_ndtr(-theta @ basis))

    def logcdf(self, theta: Floats, basis: Floats) -> Floats:
        return np.asarray(log_ndtr(theta @ basis))

    def cdf_derivatives(self, theta: Floats, basis: Floats) -> tuple[Floats, Floats]:
        """ln w and five rows which, times w, are F's derivatives by θ₀, θ₁, θ₀θ₀, θ₀θ₁ and θ₁θ₁."""
        z = theta @ basis
        bent = self.score_slopes(z)[0] * basis
        return self.score_logpdf(z), np.concatenate([basis, bent * basis[0], bent[1:] * basis[1]])


class _LogTime(Family):
    lowest = (0.01, -1e7)
    highest = (1e5, 1e7)

    def basis(self, t: Floats) -> Floats:
        return np.array([np.log(t), np.ones_like(t)])

    def slope_basis(self, t: Floats) -> Floats:
        return np.array([1 / t, np.zeros_like(t)])

    def coordinates(self, log_scale: float, spread: float) -> Floats:
        return np.array([1 / spread, -log_scale / spread])

    def scale_and_spread(self, theta: Floats) -> tuple[float, float]:
        return float(-theta[1] / theta[0]), float(1 / theta[0])


class _WeibullFamily(_LogTime):
    shape_name = "shape"

    def law(self, log_scale: float, spread: float) -> Law:
        return Weibull(1 / spread, math.exp(log_scale))

    def log_gamma_life(self, gamma: float, spread: float) -> float:
        return spread * math.log(-math.log(gamma))

    def spread_for(self, nu: float) -> float:
        return 1 / weibull_shape(nu)

    def score_logpdf(self, z: Floats) -> Floats:
        return z - np.exp(z)

    def score_slopes(self, z: Floats) -> tuple[Floats, Floats]:
        hazard = np.exp(z)
        return 1 - hazard, -hazard

    def logsf(self, theta: Floats, basis: Floats) -> Floats:
        return -np.exp(theta @ basis)

    def logcdf(self, theta: Floats, basis: Floats) -> Floats:
        return extreme_logcdf(theta @ basis)


class _LognormalFamily(_LogTime):
    shape_name = "sigma"

    def law(self, log_scale: float, spread: float) -> Law:
        return Lognormal(log_scale, spread)

    def log_gamma_life(self, gamma: float, spread: float) -> float:
        return -spread * float(ndtri(gamma))

    def spread_for(self, nu: float) -> float:
        return math.sqrt(math.log1p(nu * nu))


class _Diffusion(Family):
    shape_name = "nu"
    lowest = (1e-6, 1e-6)
    highest = (1e5, 1e5)

    def basis(self, t: Floats) -> Floats:
        root = np.sqrt(t)
        return np.array([root, -1 / root])

    def coordinates(self, log_scale: float, spread: float) -> Floats:
        return np.array([math.exp(-log_scale / 2) / spread, math.exp(log_scale / 2) / spread])

    def scale_and_spread(self, theta: Floats) -> tuple[float, float]:
        return math.log(theta[1] / theta[0]), 1 / math.sqrt(theta[0] * theta[1])


class _DMFamily(_Diffusion):
    def slope_basis(self, t: Floats) -> Floats:
        half = 0.5 / np.sqrt(t)
        return np.array([half, half / t])

    def law(self, log_scale: float, spread: float) -> Law:
        return DM(math.exp(log_scale), spread)

    def log_gamma_life(self, gamma: float, spread: float) -> float:
        return -2 * math.asinh(spread * float(ndtri(gamma)) / 2)


class _DNFamily(_Diffusion):
    """F = Φ(z) + e^(2θ₀θ₁) Φ(−θ₀√t − θ₁/√t), with θ₀ the drift and θ₁ the distance to the limit."""

    def slope_basis(self, t: Floats) -> Floats:
        return np.array([np.zeros_like(t), 1 / (t * np.sqrt(t))])

    def law(self, log_scale: float, spread: float) -> Law:
        return DN(math.exp(log_scale), spread)

    def log_gamma_life(self, gamma: float, spread: float) -> float:
        return math.log(dn_quantile(gamma, spread))

    def logsf(self, theta: Floats, basis: Floats) -> Floats:
        return dn_log_tails(theta @ basis, -2 * theta[1] * basis[1])[1]

    def logcdf(self, theta: Floats, basis: Floats) -> Floats:
        return dn_log_tails(theta @ basis, -2 * theta[1] * basis[1])[0]

    def cdf_derivatives(self, theta: Floats, basis: Floats) -> tuple[Floats, Floats]:
        drift, distance = theta
        root, inverse = basis[0], -basis[1]
        z = theta @ basis
        # F's second term and its derivatives, each over φ(z).
        term = mills(drift * root + distance * inverse)
        by_drift, by_distance = 2 * distance * term - root, 2 * drift * term - inverse
        rows = [
            distance * term,
            drift * term - inverse,
            distance * by_drift,
            term + distance * by_distance,
            drift * by_distance - z * inverse * inverse,
        ]
        return self.score_logpdf(z) + math.log(2), np.array(rows)


# The exponential law is Weibull's with the spread held at 1.
FAMILIES: dict[str, Family] = {
    "exponential": _WeibullFamily(),
    "weibull": _WeibullFamily(),
    "lognormal": _LognormalFamily(),
    "dn": _DNFamily(),
    "dm": _DMFamily(),
}
