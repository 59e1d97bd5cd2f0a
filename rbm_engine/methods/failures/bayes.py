"""Category c: a DN prior on the life, updated by a Poisson count of failures (Komarov and Kochneva, eq. 12–16).

With λ = μ/ν², the posterior ∝ x^(p−1)·exp(−(A·x + B/x)/2), where A = λ/μ², B = λ + 2T and p = −d − ½. That is a
generalised inverse Gaussian law, whose mean is √(B/A)·K_(p+1)(√(AB))/K_p(√(AB)).
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from rbm_engine.arrays import Floats

_RECURRENCE_STEPS = 20_000


@dataclass(frozen=True)
class Update:
    """The prior and posterior means, their ratio k, and the posterior's parameters."""

    prior: float
    posterior: float
    factor: float
    a: float
    b: float
    p: float


def update(prior: float, nu: float, failures: int, exposure: float) -> Update:
    """`prior` is the positive mean of the prior law."""
    # In units of the prior mean, so that the time scale cannot overflow anything.
    a = 1 / nu**2
    b = a + 2 * exposure / prior
    factor = math.sqrt(b / a) * _bessel_ratio(failures, math.sqrt(a) * math.sqrt(b))
    return Update(prior, prior * factor, factor, a / prior, b * prior, -failures - 0.5)


def _bessel_ratio(failures: int, z: float) -> float:
    """K_(d−½)(z)/K_(d+½)(z). The functions overflow for d in the hundreds, but their ratio has a stable recurrence."""
    first = max(0, failures - _RECURRENCE_STEPS)
    ratio = z / (first + math.hypot(first, z)) if first else 1.0
    for order in range(first, failures):
        ratio = 1 / (ratio + (2 * order + 1) / z)
    return ratio


def densities(prior: float, nu: float, failures: int, exposure: float) -> tuple[Floats, Floats, Floats]:
    """A grid of lives that covers both laws, with the prior and the posterior density on it."""
    posterior = update(prior, nu, failures, exposure).factor
    spread = 1 / math.sqrt(failures + 1 / nu**2)
    steps = np.linspace(-9, 9, 241)
    x = np.unique(np.concatenate([np.exp(steps * min(nu, 1.0)), posterior * np.exp(steps * min(spread, 1.0))]))
    log_prior = -1.5 * np.log(x) - (x - 1) ** 2 / (2 * nu**2 * x)
    log_posterior = log_prior - failures * np.log(x) - exposure / prior / x
    prior_density, posterior_density = (np.exp(curve - curve.max()) for curve in (log_prior, log_posterior))
    life = x * prior
    return (
        life,
        prior_density / np.trapezoid(prior_density, life),
        posterior_density / np.trapezoid(posterior_density, life),
    )


def chance_of_failures(failures: int, exposure: float, mean_life: float) -> float:
    """The Poisson chance of this many failures or more."""
    return float(special.gammainc(failures, exposure / mean_life)) if mean_life > 0 else 1.0
