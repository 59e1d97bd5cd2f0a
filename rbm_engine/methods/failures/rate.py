"""A constant failure rate, or a chance of failing on demand, from a count and a prior (NUREG/CR-6823, chapter 6)."""

from dataclasses import dataclass

import numpy as np
from scipy.special import betainc, betaincinv, gammaincinv

JEFFREYS_IN_TIME, JEFFREYS_ON_DEMAND = (0.5, 0.0), (0.5, 0.5)
# The midpoint rule on these errs by less than one step, whatever the count.
_LEVELS = (np.arange(2000) + 0.5) / 2000


@dataclass(frozen=True)
class RateEstimate:
    """`low` and `high` are the 1 − q and q points. `alpha` and `beta` are the posterior's, where there is one."""

    mean: float
    low: float
    high: float
    alpha: float | None = None
    beta: float | None = None


def rate_in_time(count: int, exposure: float, q: float, prior: tuple[float, float] = JEFFREYS_IN_TIME) -> RateEstimate:
    """The posterior gamma(α + count, β + exposure)."""
    alpha, beta = prior[0] + count, prior[1] + exposure
    low, high = (float(gammaincinv(alpha, level)) / beta for level in (1 - q, q))
    return RateEstimate(alpha / beta, low, high, alpha, beta)


def rate_on_demand(count: int, demands: int, q: float, prior: tuple[float, float] = JEFFREYS_ON_DEMAND) -> RateEstimate:
    """The posterior beta(α + count, β + demands − count)."""
    alpha, beta = prior[0] + count, prior[1] + (demands - count)
    low, high = (float(betaincinv(alpha, beta, level)) for level in (1 - q, q))
    return RateEstimate(alpha / (alpha + beta), low, high, alpha, beta)


def rate_without_prior(count: int, exposure: float, q: float) -> RateEstimate:
    """d/T, between the confidence bounds χ²_(1−q)(2d)/2T and χ²_q(2d + 2)/2T."""
    low = float(gammaincinv(count, 1 - q)) if count else 0.0
    return RateEstimate(count / exposure, low / exposure, float(gammaincinv(count + 1, q)) / exposure)


def tails_in_time(count: int, exposure: float, prior: tuple[float, float]) -> tuple[float, float]:
    """P(X ≤ count) and P(X ≥ count) under the prior alone, where X is negative binomial."""
    alpha, beta = prior
    at_most = float(betainc(alpha, count + 1, beta / (beta + exposure)))
    return at_most, float(betainc(count, alpha, exposure / (beta + exposure))) if count else 1.0


def tails_on_demand(count: int, demands: int, prior: tuple[float, float]) -> tuple[float, float]:
    """P(X ≤ count) and P(X ≥ count) under the prior alone, where X is beta-binomial.

    X ≥ k when the k-th least of `demands` uniform numbers is below p, so P(X ≥ k) = P(beta(k, demands − k + 1) < p).
    """

    def at_least(k: int) -> float:
        return 1.0 if k <= 0 else 0.0 if k > demands else _chance_below((k, demands - k + 1), prior)

    return 1 - at_least(count + 1), at_least(count)


def _chance_below(one: tuple[float, float], other: tuple[float, float]) -> float:
    """P(A < B) for two beta laws: the mean of A's distribution function over B's quantiles."""
    return float(betainc(*one, betaincinv(*other, _LEVELS)).mean())
