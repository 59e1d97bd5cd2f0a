"""Category d: a normal life law from the experts' ranges (Komarov and Kochneva).

μ = (T₁ + T₂)/2, σ = (T₂ − T₁)/2 + Δ and T_γ = μ − u_γ·σ, where T₁ and T₂ are the panel's weighted means.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from statistics import NormalDist, fmean
from typing import Literal

import numpy as np
from scipy import special

from rbm_engine.laws import Law, Lognormal, Normal
from rbm_engine.laws.derived import LognormalTail, Mixture

# A normal law that puts more than this share of lives below zero is no law of life, whatever γ is.
_MOST_BELOW_ZERO = 0.025
# Below this many σ a normal γ-life is about to collapse to 0. Given the rule above, that takes a γ over 95 %.
_TAIL_JOINT = 0.25


@dataclass(frozen=True)
class Panel:
    """`too_uncertain`: the γ-life fell below 0 and was raised to it. `disagree`: two ranges do not overlap."""

    t1: float
    t2: float
    mean: float
    delta: float
    sigma: float
    normal_quantile: float
    gamma_life: float
    too_uncertain: bool
    disagree: bool


def panel(
    t1: Sequence[float], t2: Sequence[float], weight: Sequence[float], gamma: float, delta: float | Literal["fit"]
) -> Panel:
    low, high = fmean(t1, weight), fmean(t2, weight)
    half_range = (high - low) / 2
    correction = half_range * (_fitted_share() - 1) if delta == "fit" else delta
    sigma = half_range + correction
    quantile = NormalDist().inv_cdf(gamma)
    mean = (low + high) / 2
    life = mean - quantile * sigma
    return Panel(
        low, high, mean, correction, sigma, quantile, max(life, 0.0), too_uncertain=life < 0, disagree=max(t1) > min(t2)
    )


def planning_law(t1: Sequence[float], t2: Sequence[float], weight: Sequence[float], found: Panel, gamma: float) -> Law:
    """The panel's law or, where the experts disagree, the mixture of their own laws. Δ scales every range alike.

    γ only decides whether the laws need their lognormal tails. Those change no life above the joint, so a higher γ
    never gives a longer life.
    """
    share = found.sigma / ((found.t2 - found.t1) / 2)
    ranges = list(zip(t1, t2, strict=True)) if found.disagree else [(found.t1, found.t2)]

    def together(laws: list[Law]) -> Law:
        return Mixture(tuple(laws), tuple(one / sum(weight) for one in weight)) if found.disagree else laws[0]

    laws = [_law_of_range(low, high, share) for low, high in ranges]
    plain = together([Normal(law.mu, law.sigma) if isinstance(law, LognormalTail) else law for law in laws])
    joint = max((law.joint for law in laws if isinstance(law, LognormalTail)), default=-math.inf)
    return plain if plain.gamma_life(gamma) >= joint else together(laws)


def _law_of_range(low: float, high: float, share: float) -> Law:
    """The normal law whose σ is `share` of the half-range; where that collapses, the same in the logarithm of time."""
    normal = Normal((low + high) / 2, share * (high - low) / 2)
    if low <= 0:
        return normal
    log_sigma = share * (math.log(high) - math.log(low)) / 2
    if normal.cdf(0.0) < _MOST_BELOW_ZERO:
        return LognormalTail(normal.mu, normal.sigma, _TAIL_JOINT * normal.sigma, log_sigma)
    return Lognormal((math.log(low) + math.log(high)) / 2, log_sigma)


@cache
def _fitted_share() -> float:
    """The σ, in half-ranges, whose normal CDF is nearest in least squares to the line from (T₁, 0) to (T₂, 1)."""
    from scipy import optimize

    x, weight = np.polynomial.legendre.leggauss(64)
    best = optimize.minimize_scalar(
        lambda sigma: weight @ (special.ndtr(x / sigma) - (x + 1) / 2) ** 2,
        bounds=(0.3, 1.5),
        method="bounded",
        options={"xatol": 1e-10},
    )
    return float(best.x)
