"""The band of a trend chart: when each value may first be reached, by the method that set the date.

Its early edge meets the limit at that method's γ-life.
"""

from dataclasses import dataclass

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.laws import dn_quantile
from rbm_engine.result import ParameterResult

_SHARES = np.linspace(0, 1, 41) ** 1.5


@dataclass(frozen=True, eq=False)
class Band:
    """Times on the meter, at γ, at the median and at 1 − γ."""

    values: Floats
    early: Floats
    middle: Floats
    late: Floats


def band_of(parameter: ParameterResult) -> Band | None:
    p, start = parameter, parameter.last_time
    if p.planned_by in ("forecast", "sisters"):
        stored = p.forecast and p.forecast.band
        return Band(*map(np.array, (stored.value, stored.early, stored.middle, stored.late))) if stored else None
    if start is None or p.current is None or p.governing_limit is None or p.planning_life is None:
        return None
    values = p.current + (p.governing_limit - p.current) * _SHARES
    lives: list[Floats]
    if p.planned_by == "calibrated" and (found := p.calibrated) and found.typical_life and found.margin:
        reached = (p.wear_start or 0.0) + (p.governing_limit - (p.wear_start or 0.0)) * (found.reach or 1.0)
        values = p.current + (reached - p.current) * _SHARES
        lives = [_SHARES * found.typical_life * found.margin**power for power in (1, 0, -1)]
    elif p.planned_by == "dn_from_restoration" and p.mean_life and p.start is not None and p.origin is not None:
        start, values = p.origin, p.start + (p.governing_limit - p.start) * _SHARES
        lives = _by_dn(p.mean_life, p.assumptions.nu, p.assumptions.gamma / 100)
    elif p.planned_by == "dn" and p.trend_life and p.residual_nu:
        lives = _by_dn(p.trend_life, p.residual_nu, p.assumptions.gamma / 100)
    else:
        return None
    return Band(values, *(start + p.life_factor * life for life in lives))


def _by_dn(mean: float, nu: float, gamma: float) -> list[Floats]:
    return [
        np.array([share and mean * share * dn_quantile(chance, nu / share**0.5) for share in _SHARES.tolist()])
        for chance in (gamma, 0.5, 1 - gamma)
    ]
