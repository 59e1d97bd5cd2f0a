"""d_min: how many failures estimate a life within a relative error ξ at confidence q.

Komarov and Kochneva (2011) print only a table of these numbers, for ν = 0.75. The formulas are recovered from it.
Throughout, K = (u_q/ξ)², D = K ν² (1 + √(1 + ξ²))/2, b is Weibull's shape for ν, and s² = ln(1 + ν²).
"""

import math
from functools import lru_cache

from scipy.special import gammainccinv, ndtri

from rbm_engine.laws import DN, FITTED_LAWS
from rbm_engine.laws.search import find_root
from rbm_engine.laws.weibull import weibull_shape

# More failures than any fleet has, and still an exact integer in JSON.
_MOST = 1e15


@lru_cache(maxsize=1024)
def required_failures(law: str, gamma: float, q: float, xi: float, nu: float) -> int:
    """d_min for the γ-life, which decides a node's category."""
    _check(law)
    if law in ("dn", "dm"):
        failed_by_mean = DN(1.0, nu).cdf(1.0) if law == "dn" else 1.0
        return _rounded(_diffusion(q, xi, nu) * failed_by_mean / (1 - gamma))
    if law == "lognormal":
        density_squared = math.exp(-(float(ndtri(gamma)) ** 2)) / (2 * math.pi)
        return _rounded(_k(q, xi) * math.log1p(nu * nu) * gamma * (1 - gamma) / density_squared)
    shape = weibull_shape(nu) if law == "weibull" else 1.0
    return _rounded(_k(q, xi) * (1 - gamma) / (gamma * math.log(gamma) ** 2) / shape / shape)


@lru_cache(maxsize=1024)
def required_for_mean(law: str, q: float, xi: float, nu: float) -> int:
    """d_min for the mean life."""
    _check(law)
    if law in ("dn", "dm"):
        return _rounded(_diffusion(q, xi, nu))
    if law == "lognormal":
        variance = math.log1p(nu * nu)
        return _rounded(_k(q, xi) * variance * (1 + variance / 2))
    allowed = (weibull_shape(nu) if law == "weibull" else 1.0) * math.log1p(xi)

    def excess(log_d: float) -> float:
        """ln(2d/χ²_(1−q)(2d)) − b ln(1 + ξ), which falls as d grows."""
        return log_d - math.log(gammainccinv(math.exp(log_d), q)) - allowed

    if excess(0.0) <= 0:
        return 1
    if excess(math.log(_MOST)) >= 0:
        return int(_MOST)
    return _rounded(math.exp(find_root(excess, 0.0, math.log(_MOST))))


def _check(law: str) -> None:
    if law not in FITTED_LAWS:
        raise ValueError(f"no d_min for the law {law!r}; use one of {', '.join(FITTED_LAWS)}")


def _k(q: float, xi: float) -> float:
    ratio = float(ndtri(q)) / xi
    return ratio * ratio


def _diffusion(q: float, xi: float, nu: float) -> float:
    return _k(q, xi) * nu * nu * (1 + math.hypot(1, xi)) / 2


def _rounded(failures: float) -> int:
    return max(1, math.floor(min(_MOST, failures) + 0.5))
