"""The log-rank test of whether groups of lives differ (Mantel 1966)."""

import numpy as np
from numpy.typing import NDArray
from scipy.special import chdtrc

from rbm_engine.arrays import Floats
from rbm_engine.laws import Lifetimes


def log_rank(lives: Lifetimes, group: NDArray[np.intp]) -> tuple[float, Floats]:
    """The p-value of one common law, and each group's failures over those that it would have under such a law.

    `group` numbers the rows from 0. A failure within an interval counts at its middle.
    """
    failed = lives.time_to < np.inf
    end = np.where(failed, (lives.time_from + np.where(failed, lives.time_to, 0.0)) / 2, lives.time_from)
    times, size = np.unique(end[failed]), int(group.max()) + 1

    def tally(places: NDArray[np.intp], weights: Floats) -> Floats:
        return np.bincount(places * size + group, weights, (times.size + 1) * size).astype(float).reshape(-1, size)[:-1]

    entered, left = (tally(times.searchsorted(at, "right"), lives.count) for at in (lives.entry, end))
    at_risk, failures = (entered - left).cumsum(axis=0), tally(times.searchsorted(end), lives.count * failed)
    units, total = np.maximum(at_risk.sum(axis=1), 1.0), failures.sum(axis=1)
    share, spread = at_risk / units[:, None], total * (units - total) / np.maximum(units - 1, 1.0)
    observed, expected = failures.sum(axis=0), total @ share
    variance = np.diag(spread @ share) - (share.T * spread) @ share
    chi_square = (observed - expected) @ np.linalg.pinv(variance, 1e-9, hermitian=True) @ (observed - expected)
    freedom = max(np.count_nonzero(expected) - 1, 1)
    return float(chdtrc(freedom, max(chi_square, 0.0))), observed / np.maximum(expected, 1e-300)
