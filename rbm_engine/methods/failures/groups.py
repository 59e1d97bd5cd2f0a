"""Groups of units with an assigned life, and their early removals (Anipko and Ilenko, eq. 7–12)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from scipy.special import chdtrc, gammaincinv

# The paper passes over its groups of 1 and 8 units as too small.
LEAST_UNITS = 10


@dataclass(frozen=True)
class GroupLikelihood:
    """λ = n/ΣT, and its upper q bound χ²_q(2n + 2)/(2ΣT). Both γ values are in percent."""

    rate: float
    rate_upper: float
    gamma_at_assigned_life: float | None
    gamma_at_assigned_life_lower: float | None


@dataclass(frozen=True)
class GroupLife:
    """`life_used` and `gamma_at_assigned_life` are in percent, and `survival` is a fraction.

    `meets_gamma` says that neither the paper's estimate nor the likelihood one is below γ at the assigned life.
    """

    mean_age: float | None
    time_per_failure: float | None
    life_used: float | None
    survival: float | None
    rate: float | None
    gamma_at_assigned_life: float | None
    time_to_gamma: float | None
    mle: GroupLikelihood
    meets_gamma: bool | None


def assess_group(
    units: int | None, exposure: float, failures: int, assigned_life: float | None, gamma: float, q: float
) -> GroupLife:
    """M = ΣT/N, P = 1 − n/N, λ = −ln P / M, and γ(L) = 100·e^(−λL). A figure is None if it needs an unknown N or L.

    The paper's λ needs ten units, of which some were removed early and some were not.
    """

    def percent_lasting(rate: float | None) -> float | None:
        return None if rate is None or assigned_life is None else 100 * math.exp(-rate * assigned_life)

    mean_age = exposure / units if units else None
    rate = None
    if units and mean_age and units >= LEAST_UNITS and 0 < failures < units:
        rate = -math.log1p(-failures / units) / mean_age
    likeliest = failures / exposure
    upper = float(gammaincinv(failures + 1, q)) / exposure
    lesser_percent = percent_lasting(max(likeliest, rate or 0.0))
    return GroupLife(
        mean_age=mean_age,
        time_per_failure=exposure / failures if failures else None,
        life_used=100 * mean_age / assigned_life if mean_age and assigned_life else None,
        survival=max(0.0, 1 - failures / units) if units else None,
        rate=rate,
        gamma_at_assigned_life=percent_lasting(rate),
        time_to_gamma=-math.log(gamma) / rate if rate else None,
        mle=GroupLikelihood(likeliest, upper, percent_lasting(likeliest), percent_lasting(upper)),
        meets_gamma=None if lesser_percent is None else lesser_percent >= 100 * gamma,
    )


def groups_differ(failures: Sequence[int], exposure: Sequence[float]) -> float | None:
    """The p-value of one common rate: G = 2 Σ nᵢ ln(λᵢ/λ) against χ²(k − 1).

    None with fewer than two groups that have run, or with no failure to compare them by.
    """
    groups = [(count, time) for count, time in zip(failures, exposure, strict=True) if time > 0]
    total = sum(count for count, _ in groups)
    if len(groups) < 2 or total == 0:
        return None
    log_common = math.log(total) - math.log(math.fsum(time for _, time in groups))
    deviance = 2 * math.fsum(count * (math.log(count) - math.log(time) - log_common) for count, time in groups if count)
    return float(chdtrc(len(groups) - 1, max(0.0, deviance)))
