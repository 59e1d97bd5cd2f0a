"""Competing modes of failure. Each is fitted with the others as suspensions, and a part must outlast them all."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import NDArray
from scipy.special import ndtr

from rbm_engine.arrays import Floats
from rbm_engine.laws import Lifetimes
from rbm_engine.laws.derived import Competing
from rbm_engine.methods.chance import gamma_time
from rbm_engine.methods.failures.fitted_law import FittedLaw

POOL = "other"
# Fewer failures say next to nothing of a mode's shape.
_FEWEST_FAILURES = 3
# Each mode's doubt is cut into slices, which are even in the normal score, and so thin in the tails.
_EDGES = np.linspace(-4.0, 4.0, 49)
_LEVELS, _WEIGHTS = ndtr((_EDGES[1:] + _EDGES[:-1]) / 2), np.diff([0.0, *ndtr(_EDGES[1:-1]), 1.0])


def split_by_mode(lives: Lifetimes, modes: NDArray[np.str_]) -> dict[str, tuple[Lifetimes, list[str]]]:
    """Each mode's lives. The rare modes and failures without one form the `POOL`, which lists their names."""
    failed = lives.time_to < np.inf
    names, of_row = np.unique(modes[failed], return_inverse=True)
    common = (np.bincount(of_row, lives.count[failed]) >= _FEWEST_FAILURES) & (names != "") & (names != POOL)
    groups = {name: [name] for name in names[common].tolist()} | {POOL: names[~common].tolist()}
    return {
        id: (
            Lifetimes(lives.time_from, np.where(np.isin(modes, held), lives.time_to, np.inf), lives.count, lives.entry),
            [name for name in held if name and id == POOL],
        )
        for id, held in groups.items()
        if held
    }


@dataclass(frozen=True)
class CompetingModes:
    """The confidence q is asked of the sum of the modes' hazards, whose doubts are independent."""

    modes: Sequence[FittedLaw]
    gamma: float
    q: float

    @property
    def law(self) -> Competing:
        return Competing(tuple(mode.fit.law for mode in self.modes if mode.fit))

    def hazard(self, age: float, time: Floats) -> Floats:
        each = np.minimum([mode.hazards(age, time, _LEVELS) for mode in self.modes], 1e100)
        bound = [np.interp(self.q, _LEVELS, _sum_of(each[:, at])) for at in range(time.size)]
        return np.maximum(bound, self.law.hazard(age, time))

    def life_left_lower(self, age: float) -> float:
        """Never beyond the bound of one mode alone."""
        alone = min(mode.life_left_lower(age) for mode in self.modes)
        return alone and min(alone, gamma_time(partial(self.hazard, age), self.gamma, alone))


def _sum_of(quantiles: Floats) -> Floats:
    """The quantiles of a sum of independent terms, from a row of quantiles for each."""
    total, weights = quantiles[0], np.outer(_WEIGHTS, _WEIGHTS).ravel()
    for term in quantiles[1:]:
        sums = np.add.outer(total, term).ravel()
        order = sums.argsort(kind="stable")
        # The mean of the sum within each slice, which is continuous in the terms, as a single order statistic is not.
        mass, moment = (np.append(0.0, column[order].cumsum()) for column in (weights, weights * sums))
        total = np.diff(np.interp(np.append(0.0, _WEIGHTS.cumsum()), mass, moment)) / _WEIGHTS
    return np.asarray(total)
