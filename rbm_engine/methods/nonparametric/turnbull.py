"""Turnbull's maximum likelihood estimate for interval-censored lives with late entry.

The unknowns are the steps λ_j ≥ 0 of the cumulative hazard. In them the log-likelihood is concave, late entry included:

    ℓ = Σ_i n_i ln(1 − exp(−Σ_{j in i} λ_j)) − Σ_j a_j λ_j,

where i runs over the failures, and a_j units are known to have lived through cell j while watched.
"""

from dataclasses import dataclass

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.nonparametric.ranks import Indices, Ranks

_TOLERANCE = 1e-9
_MOST_ROUNDS = 500


def innermost_cells(ranks: Ranks) -> tuple[Indices, Indices]:
    """The first and last slots of the only cells that can carry mass.

    Mass gains by moving later past the start of a failure's range or a suspension, and by moving earlier past the
    end of a range or an entry. So it settles where a mark of the first kind is followed by one of the second.
    """
    opens = np.union1d(ranks.first, np.flatnonzero(ranks.suspended))
    closes = np.union1d(ranks.last, np.flatnonzero(ranks.entered[1:]))
    opens = opens[opens <= closes[-1]]
    last = closes[np.searchsorted(closes, opens)]
    covered = ranks.running(ranks.first) > ranks.running(ranks.last + 1)
    keep = np.append(last[1:] > last[:-1], True) & covered[opens]
    return opens[keep], last[keep]


def turnbull(ranks: Ranks, cells: Indices) -> Floats:
    """Survival after each innermost cell, given the cells' last slots."""
    survivors = (ranks.watched() - ranks.running(ranks.first))[cells]
    # The hazard is infinite in a cell that nobody is known to outlive. That explains every failure whose range
    # holds the cell, and ends the curve.
    size = int(np.argmin(np.append(survivors, 0) > 0))
    start, stop = np.searchsorted(cells, ranks.first), np.searchsorted(cells, ranks.last, side="right")
    before = stop <= size
    survival = np.zeros(cells.size)
    survival[:size] = 1
    if before.any():
        problem = _Likelihood(start[before], stop[before], ranks.count[before], survivors[:size])
        survival[:size] = np.exp(-problem.maximise()[1:])
    return survival


@dataclass(frozen=True, eq=False)
class _Likelihood:
    """Failure i lies in the cells `start[i]:stop[i]`. Each method takes the cumulative hazard, with its leading 0."""

    start: Indices
    stop: Indices
    count: Floats
    survivors: Floats

    def maximise(self) -> Floats:
        """Alternate the two steps: EM is quick on exact lives, and the convex minorant on wide ranges."""
        share = self._over_cells(self.count / (self.stop - self.start))
        hazard: Floats = np.append(0, np.cumsum(np.log1p(share / self.survivors)))
        for _ in range(_MOST_ROUNDS):
            previous, hazard = hazard, self._minorant_step(self._em_step(hazard))
            if np.abs(np.exp(-hazard) - np.exp(-previous)).max() < _TOLERANCE:
                break
        return hazard

    def _chance(self, hazard: Floats) -> Floats:
        return np.maximum(-np.expm1(hazard[self.start] - hazard[self.stop]), 1e-100)

    def _value(self, hazard: Floats) -> float:
        return float(self.count @ np.log(self._chance(hazard)) - self.survivors @ np.diff(hazard))

    def _at_ends(self, values: Floats) -> tuple[Floats, Floats]:
        size = self.survivors.size + 1
        return np.bincount(self.start, values, size).astype(float), np.bincount(self.stop, values, size).astype(float)

    def _over_cells(self, values: Floats) -> Floats:
        """For each cell, the sum of `values` over the failures whose range holds it."""
        opened, closed = self._at_ends(values)
        return np.maximum(np.cumsum(opened - closed)[:-1], 0)

    def _em_step(self, hazard: Floats) -> Floats:
        """Expected failures over expected units at risk, in each cell."""
        survival = np.exp(-hazard)
        scaled = self.count / np.maximum(survival[self.start] - survival[self.stop], 1e-100)
        holding = self._over_cells(scaled)
        failed = -np.diff(survival) * holding
        outlived = np.maximum(survival[1:] * holding - self._over_cells(scaled * survival[self.stop]), 0)
        trial: Floats = np.append(0, np.cumsum(np.log1p(failed / (self.survivors + outlived))))
        # Only rounding can make this step lose, where survival is all but 0.
        return trial if self._value(trial) >= self._value(hazard) else hazard

    def _minorant_step(self, hazard: Floats) -> Floats:
        """A Newton step with the Hessian's diagonal, kept monotone by isotonic regression and halved until it gains."""
        from scipy.optimize import isotonic_regression

        chance = self._chance(hazard)
        slope = self.count * (1 - chance) / chance
        opened, closed = self._at_ends(slope)
        gradient = (closed - opened)[1:] + np.diff(self.survivors, append=0)
        curvature = np.add(*self._at_ends(slope / chance))[1:] + 1e-3
        target = isotonic_regression(hazard[1:] + gradient / curvature, weights=curvature).x
        step = np.append(0, np.maximum(target, 0)) - hazard
        value = self._value(hazard)
        for halvings in range(12):
            trial: Floats = np.maximum.accumulate(hazard + step / 2**halvings)
            if self._value(trial) > value:
                return trial
        return hazard
