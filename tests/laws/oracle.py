"""A likelihood and a fit built on scipy alone, to check ours against. Its records are synthetic."""

import numpy as np
from scipy import optimize, stats

from rbm_engine.laws import Lifetimes

# Each law as a scipy distribution and its shape arguments and scale, from our scale and our shape parameter.
SCIPY = {
    "exponential": (stats.expon, lambda scale, _: (0, scale)),
    "weibull": (stats.weibull_min, lambda scale, shape: (shape, 0, scale)),
    "lognormal": (stats.lognorm, lambda scale, sigma: (sigma, 0, scale)),
    "dn": (stats.invgauss, lambda mu, nu: (nu**2, 0, mu / nu**2)),
    "dm": (stats.fatiguelife, lambda mu, nu: (nu, 0, mu)),
}


def log_likelihood(law, lives, scale, shape):
    family, arguments = SCIPY[law][0], SCIPY[law][1](scale, shape)
    exact = lives.time_from == lives.time_to
    before, after, entered = family.sf([lives.time_from, lives.time_to, lives.entry], *arguments)
    with np.errstate(all="ignore"):
        chance = np.where(exact, family.pdf(lives.time_from, *arguments), before - after)
        return np.nan_to_num(lives.count @ np.log(chance / entered), nan=-1e9, neginf=-1e9)


def best_log_likelihood(law, lives):
    def loss(x):
        return -log_likelihood(law, lives, *np.exp(x))

    return -optimize.minimize(loss, [4.5, 0], method="Nelder-Mead", options={"xatol": 1e-5, "fatol": 1e-9}).fun


def profile(law, lives, gamma, life):
    """The greatest log-likelihood among laws with this γ-life."""

    def loss(log_shape):
        shape = np.exp(log_shape)
        return -log_likelihood(law, lives, life / SCIPY[law][0].isf(gamma, *SCIPY[law][1](1, shape)), shape)

    start = min(np.arange(-3, 3, 0.5), key=loss)
    return -optimize.minimize_scalar(loss, bounds=(start - 0.5, start + 0.5), method="bounded").fun


def mixed_records(seed, late_entry=True, size=40):
    """Lives of about 100, seen exactly, as suspensions, as intervals and as left-censored, with counts."""
    random = np.random.default_rng(seed)
    life = 100 * random.weibull(2, size)
    kind = np.arange(size) % 4
    start = life * np.choose(kind, [1, 0.8, 0.7, 0])
    end = life * np.choose(kind, [1, np.inf, 1.2, 1.5])
    entry = start * random.uniform(0, 0.6, size) * (random.random(size) < 0.5) * late_entry
    return Lifetimes(start, end, random.integers(1, 4, size), entry)
