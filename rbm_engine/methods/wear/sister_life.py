"""The γ-life that sister units had left when they were in the state that this unit is in now.

A state is the margin to the limit, the rate and the age. Over the sisters' states near this unit's, the logarithm of
the life left is regressed on the logarithms of those three. Each sister is then predicted from the others, and the
scatter s of those errors gives the bound: ln T_γ = ln T_typical − t_γ·s, with Student's t.
"""

import math
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from scipy.special import stdtr, stdtrit

from rbm_engine.arrays import Floats
from rbm_engine.methods.forecast import Forecast
from rbm_engine.methods.wear.paths import Path
from rbm_engine.methods.wear.sister_states import SisterStates, states_at

Declined = Literal["too_few", "unlike", "outlived", "own_signs", "scattered"]

LEAST_SISTERS = 3
PRIOR_SPREAD, _PRIOR_SISTERS = 0.25, 2
"""The scatter of two imagined sisters, so that three that happen to agree are not trusted like thirty."""
_NEAR_WEAR, _NEAR_LOG_RATE, _NEAR_LOG_AGE = 0.1, 0.7, 0.4
_OWN_MEDIANS = 2.0
"""Where the unit's own readings warn, the sisters may not promise more than this many of its own median lives."""
OWN_RISKS = 3.0
"""A longer promise by the unit's own forecast stands, unless the sisters give it this many times the allowed risk."""
_UNLIKE = 4.0
"""A unit this many such distances from every state of every sister is not one of them."""
_PRIOR_SLOPES, _PRIOR_WEIGHT = np.array([0.0, 1.0, -0.7, 0.0]), np.diag([1e-9, 0.1, 0.1, 0.1])
"""Where the sisters do not say otherwise, the life left goes as margin / rate^0.7."""
_LEAST_SHARE, _LEAST_RATE = 0.03, 0.2
"""Added to shares of the life and of the range, and the soft floor of a rate, before their logarithms are taken."""


@dataclass(frozen=True)
class SisterLife:
    """`life` counts from the last reading, and is None where the sisters support none, for the reason `declined`.

    `used` gives the places of the sisters with a known life, of which `crossed` met the limit. `spread` is s.
    """

    used: tuple[int, ...]
    crossed: int
    declined: Declined | None = None
    life: float | None = None
    typical_life: float | None = None
    spread: float | None = None
    freedom: float | None = None
    offset: float = 0.0

    def life_at(self, gamma: float) -> float:
        assert self.typical_life is not None and self.spread is not None
        margin = math.exp(-float(stdtrit(self.freedom, gamma)) * self.spread)
        return max((self.typical_life + self.offset) * margin - self.offset, 0.0)

    def survival(self, time: float) -> float:
        assert self.typical_life is not None and self.spread is not None
        ratio = (self.typical_life + self.offset) / (time + self.offset)
        return float(stdtr(self.freedom, math.log(ratio) / self.spread)) if time > 0 else 1.0


def sister_life(own: Forecast, sisters: SisterStates, gamma: float) -> SisterLife:
    """The earliest of the lives with and without the unit's doubtful readings."""
    used, crossed = tuple(sisters.index.tolist()), int(sisters.crossed.sum())
    if len(used) < LEAST_SISTERS:
        return SisterLife(used, crossed, "too_few")
    # The few that failed say little of a unit in a fleet where more have run longer and show no end.
    if (sisters.watched > np.median(sisters.life)).sum() > 2 * len(used):
        return SisterLife(used, crossed, "outlived")
    now, found = max(float(age[-1]) for age, _ in own.paths), []
    for path in own.paths:
        if (fit := _regress(path, sisters)) is None:
            return SisterLife(used, crossed, "unlike")
        typical, spread, freedom, offset = fit
        # A path without the last reading ends earlier, and the time since then is spent.
        gap = now - float(path[0][-1])
        law = SisterLife(used, crossed, None, None, max(typical - offset - gap, 0.0), spread, freedom, offset + gap)
        found.append(replace(law, life=law.life_at(gamma)))
    first = min(found, key=lambda law: law.life or 0.0)
    life = first.life or 0.0
    if life > min(own.other_life, _OWN_MEDIANS * own.median_life if own.has_warning_sign else math.inf):
        return SisterLife(used, crossed, "own_signs")
    if life < own.life and 1 - first.survival(own.life) < OWN_RISKS * (1 - gamma):
        return SisterLife(used, crossed, "scattered")
    return first


def _regress(path: Path, sisters: SisterStates) -> tuple[float, float, float, float] | None:
    """The typical life left plus the offset, s, its degrees of freedom, and the offset. None for an unlike unit."""
    if len(path[0]) < 2:
        return None
    life, wear_range = float(np.median(sisters.life)), float(np.median(sisters.wear_range))
    own = states_at(*path, np.array([len(path[0]) - 1]))[None]
    terms = _terms(sisters.states, life, wear_range) - _terms(own, life, wear_range)
    apart = (
        ((sisters.states[:, 1] - own[:, 1]) / wear_range / _NEAR_WEAR) ** 2
        + (terms[..., 2] / _NEAR_LOG_RATE) ** 2
        + (terms[..., 3] / _NEAR_LOG_AGE) ** 2
    )
    nearest = apart.min(axis=1)
    if nearest.min() > _UNLIKE**2:
        return None
    within = np.exp((nearest[:, None] - apart) / 2)
    within /= within.sum(axis=1, keepdims=True)
    likeness = 1 / (1 + nearest)
    likeness /= likeness.mean()

    left = np.log((sisters.life[:, None] - sisters.states[:, 0]) / life + _LEAST_SHARE) - terms @ _PRIOR_SLOPES
    terms[..., 0] = 1
    weighted = terms * (within * likeness[:, None])[..., None]
    squares, products = weighted.transpose(0, 2, 1) @ terms, (weighted * left[..., None]).sum(axis=1)
    all_squares, all_products = squares.sum(axis=0) + _PRIOR_WEIGHT, products.sum(axis=0)
    centre = float(np.linalg.solve(all_squares, all_products)[0])
    from_others = np.linalg.solve(all_squares - squares, (all_products - products)[..., None])
    errors = left - (terms @ from_others)[..., 0]
    variance = float(likeness @ (within * errors * errors).sum(axis=1)) / len(likeness)
    count = float(likeness.sum() ** 2 / (likeness @ likeness))
    freedom = count - 1 + _PRIOR_SISTERS
    spread = math.sqrt((variance * (count - 1) + _PRIOR_SISTERS * PRIOR_SPREAD**2) / freedom)
    return life * math.exp(centre), spread, freedom, life * _LEAST_SHARE


def _terms(states: Floats, life: float, wear_range: float) -> Floats:
    """For each sister and state: 0, and the logarithms of the margin, the rate and the age."""
    age, level, rate = states[:, 0] / life, states[:, 1] / wear_range, states[:, 2] * life / wear_range
    floored = (np.maximum(rate, -1e3) + np.hypot(np.maximum(rate, -1e3), 2 * _LEAST_RATE)) / 2
    shares = np.maximum(-level, 0) + _LEAST_SHARE, floored, np.maximum(age, 0) + _LEAST_SHARE
    return np.log(np.stack([np.ones_like(age), *shares], axis=-1))
