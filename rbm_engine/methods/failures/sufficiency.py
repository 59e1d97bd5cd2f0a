"""d_min: how many failures estimate a life within a relative error ξ at confidence q. Each law has its formula."""

import math
from functools import lru_cache

from rbm_engine.laws.catalogue import family_of
from rbm_engine.laws.family import MOST_FAILURES


@lru_cache(maxsize=1024)
def required_failures(law: str, gamma: float, q: float, xi: float, nu: float) -> int:
    """d_min for the γ-life, which decides a node's category."""
    return _rounded(family_of(law).failures_for_gamma_life(gamma, q, xi, nu))


@lru_cache(maxsize=1024)
def required_for_mean(law: str, q: float, xi: float, nu: float) -> int:
    """d_min for the mean life."""
    return _rounded(family_of(law).failures_for_mean(q, xi, nu))


def _rounded(failures: float) -> int:
    return max(1, math.floor(min(MOST_FAILURES, failures) + 0.5))
