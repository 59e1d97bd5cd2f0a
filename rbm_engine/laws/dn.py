"""The non-monotone diffusion (inverse Gaussian) law.

With a = (t − μ)/(ν√(μt)) and b = (t + μ)/(ν√(μt)), F = Φ(a) + e^(2/ν²) Φ(−b). Since b² − a² = 4/ν², Mills' ratio
M(x) = Φ(−x)/φ(x) turns this into F = φ(a) (M(−a) + M(b)) and R = φ(a) (M(a) − M(b)), where nothing overflows.
"""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.special import erfcx, ndtri

from rbm_engine.arrays import Floats
from rbm_engine.laws.base import LOG_SQRT_2PI, Law, exp_or_inf, log1mexp
from rbm_engine.laws.family import DiffusionFamily
from rbm_engine.laws.normal import diffusion_score, diffusion_time
from rbm_engine.laws.search import find_root

_SQRT_HALF = math.sqrt(0.5)
_SQRT_HALF_PI = math.sqrt(math.pi / 2)
_GAUSS_NODES = 0.5 + math.sqrt(0.15) * np.array([[-1.0], [0.0], [1.0]])
_GAUSS_WEIGHTS = np.array([5.0, 8.0, 5.0]) / 18


def mills(x: Floats) -> Floats:
    """Mills' ratio Φ(−x)/φ(x)."""
    return np.asarray(_SQRT_HALF_PI * erfcx(_SQRT_HALF * x))


def _log_mills_drop(a: Floats, gap: Floats) -> Floats:
    """ln(M(a) − M(a + gap)) for a narrow gap, as the integral of −M′ = 1 − xM, since the difference cancels."""
    x = a + gap * _GAUSS_NODES
    y = 1 / (x * x)
    asymptotic = y * (1 - 3 * y * (1 - 5 * y * (1 - 7 * y * (1 - 9 * y))))
    mean_slope: Floats = _GAUSS_WEIGHTS @ np.where(x > 50, asymptotic, 1 - x * mills(x))
    return np.log(gap) + np.log(mean_slope)


def dn_log_tails(a: Floats, gap: Floats) -> tuple[Floats, Floats]:
    """ln F and ln R, from a and gap = b − a. The caller silences floating-point warnings."""
    log_phi = -a * a / 2 - LOG_SQRT_2PI
    near, far = mills(np.abs(a)), mills(a + gap)
    early = a < 0
    direct = np.minimum(log_phi + np.log(np.where(early, near + far, near - far)), 0.0)
    narrow = gap < 0.01 * np.maximum(a, 1.0)
    if narrow.any():
        narrow &= a > -0.5
        direct[narrow] = log_phi[narrow] + _log_mills_drop(a[narrow], gap[narrow])
        early &= ~narrow
    other = log1mexp(direct)
    return np.where(early, direct, other), np.where(early, other, direct)


@lru_cache(maxsize=64)
def dn_quantile(gamma: float, nu: float) -> float:
    """X_γ(ν), the γ-life of DN(1, ν): F(X; 1, ν) = 1 − γ."""
    if not (0 < gamma < 1 and 0 < nu < math.inf):
        raise ValueError(f"gamma must lie between 0 and 1 and nu must be positive, not {gamma} and {nu}")
    if gamma < 0.5:
        return _late_quantile(gamma, nu)
    # Φ(a) ≤ F ≤ 2Φ(a) and ln F is concave for a ≤ 0, so Newton's steps rise to the root from this start.
    target = math.log(1 - gamma) + LOG_SQRT_2PI
    a = float(ndtri((1 - gamma) / 2))
    for _ in range(50):
        b = math.hypot(a, 2 / nu)
        ratio = _SQRT_HALF_PI * float(erfcx(-_SQRT_HALF * a) + erfcx(_SQRT_HALF * b))
        step = (target + a * a / 2 - math.log(ratio)) * ratio / (1 - a / b)
        a += step
        if abs(step) < 1e-8:
            break
    return diffusion_time(a, nu)


def _late_quantile(gamma: float, nu: float) -> float:
    """A time past the median. DM's quantile lies above it, since DN only adds a term to F."""
    logsf = DN(1.0, nu).logsf
    low, high = dn_quantile(0.5, nu), diffusion_time(-float(ndtri(gamma)), nu)
    return exp_or_inf(find_root(lambda y: logsf(exp_or_inf(y)) - math.log(gamma), math.log(low), math.log(high)))


@dataclass(frozen=True)
class DN(Law):
    """The time at which a diffusion with drift first meets a limit: mean μ, coefficient of variation ν."""

    name = "dn"
    formula = "Φ((μ − t)/(ν√(μt))) − exp(2/ν²) Φ(−(μ + t)/(ν√(μt)))"
    mu: float
    nu: float

    def _mean(self) -> float:
        return self.mu

    def _gamma_life(self, gamma: float) -> float:
        return self.mu * dn_quantile(gamma, self.nu)

    def _log_tails(self, t: Floats) -> tuple[Floats, Floats]:
        return dn_log_tails(diffusion_score(t, self.mu, self.nu), 2 * math.sqrt(self.mu) / self.nu / np.sqrt(t))

    def _logcdf(self, t: Floats) -> Floats:
        return self._log_tails(t)[0]

    def _logsf(self, t: Floats) -> Floats:
        return self._log_tails(t)[1]

    def _logpdf(self, t: Floats) -> Floats:
        a = diffusion_score(t, self.mu, self.nu)
        return math.log(math.sqrt(self.mu) / self.nu) - 1.5 * np.log(t) - a * a / 2 - LOG_SQRT_2PI


class DNFamily(DiffusionFamily):
    """F = Φ(z) + e^(2θ₀θ₁) Φ(−θ₀√t − θ₁/√t), with θ₀ the drift and θ₁ the distance to the limit."""

    law_type = DN

    def slope_basis(self, t: Floats) -> Floats:
        return np.array([np.zeros_like(t), 1 / (t * np.sqrt(t))])

    def law(self, log_scale: float, spread: float) -> Law:
        return DN(math.exp(log_scale), spread)

    def log_gamma_life(self, gamma: float, spread: float) -> float:
        return math.log(dn_quantile(gamma, spread))

    def failures_for_gamma_life(self, gamma: float, q: float, xi: float, nu: float) -> float:
        """D·F(μ)/(1 − γ), where F(μ) is the share that fails before the mean."""
        return self.failures_for_mean(q, xi, nu) * DN(1.0, nu).cdf(1.0) / (1 - gamma)

    def logsf(self, theta: Floats, basis: Floats) -> Floats:
        return dn_log_tails(theta @ basis, -2 * theta[..., 1:] * basis[1])[1]

    def logcdf(self, theta: Floats, basis: Floats) -> Floats:
        return dn_log_tails(theta @ basis, -2 * theta[..., 1:] * basis[1])[0]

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


FAMILY = DNFamily()
