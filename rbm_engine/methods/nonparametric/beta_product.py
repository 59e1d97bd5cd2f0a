"""One-sided bounds on survival that hold with few lives: quantiles of a product of beta variables.

d failures among n units at risk contribute Beta(n − d + 1, d). The lower bound has one more factor, for a failure
that was just about to happen. Without censoring the product gives the Clopper–Pearson bounds exactly. Otherwise it
is replaced by the beta law with the same mean and variance.
"""

import numpy as np
from scipy.special import betaincinv, ndtri

from rbm_engine.arrays import Floats
from rbm_engine.methods.nonparametric.ranks import Indices, Ranks

_NEARLY_NORMAL = 2000


def survival_bounds(ranks: Ranks, q: float) -> tuple[Floats, Floats]:
    """The lower and the upper bound from each of `ranks.time` until the next.

    A failure may lie anywhere in its range. The lower bound counts it from the start of the range, among the fewest
    units at risk there. The upper bound counts it from the end, among the most.
    """
    at_risk = ranks.at_risk()
    count, last = ranks.count, ranks.last
    # Failures that end in the same slot leave the risk set one after another.
    ended = ranks.running(last + 1)
    ahead = np.cumsum(count) - count - ended[last]
    suspended = np.cumsum(ranks.suspended)
    most = at_risk[last] - ahead + suspended[last] - suspended[ranks.first]
    fewest = np.maximum(_least(at_risk, ranks.first, last) - ahead, count)

    def product(units: Floats) -> Floats:
        moments = _log_moments(units - count + 1, count)
        return np.cumsum([np.bincount(last // 2, row, ranks.time.size) for row in moments], axis=1, dtype=float)

    high = _quantile(product(most), q)

    # Nobody is watched after the last time, so the bound there rests on those who reached it.
    at_risk[-1] = ranks.suspended[-1]
    after = np.arange(1, ranks.slots, 2)
    pending = (ranks.running(ranks.first) - ended)[after]
    earliest = np.append(np.minimum.accumulate(ranks.first[::-1])[::-1], ranks.slots)
    since = np.minimum(earliest[np.searchsorted(last, after)], after)
    spared = np.maximum(_least(at_risk, since, after) - pending, 0)
    # Hazard could hide best where the fewest were watched, which under late entry may be long ago.
    witnesses = np.minimum(spared, np.minimum.accumulate(at_risk)[after])
    moments = product(fewest) + _log_moments(spared + 1, pending) + _log_moments(np.maximum(witnesses, 1), 1.0)
    low = np.where(witnesses > 0, _quantile(moments, 1 - q), 0.0)
    return np.minimum.accumulate(low), np.minimum.accumulate(high)


def _log_moments(a: Floats, b: Floats | float) -> Floats:
    """ln E and ln(1 + CV²) of Beta(a, b). Both add up over independent factors."""
    return np.array([-np.log1p(b / a), np.log1p(b / a / (a + b + 1))])


def _quantile(log_moments: Floats, level: float) -> Floats:
    result = np.ones(log_moments.shape[1])
    random = log_moments[1] > 0
    log_mean, log_spread = log_moments[:, random]
    mean, rest = np.exp(np.maximum(log_mean, -200)), -np.expm1(log_mean)
    size = np.maximum(rest / (mean * np.expm1(np.minimum(log_spread, 200))) - 1, 1e-9)
    a, b = mean * size, rest * size
    # The Cornish–Fisher expansion is within 0.001 standard deviations here, and far cheaper than the inverse.
    u, skew = ndtri(level), 2 * (rest - mean) * np.sqrt(size + 1) / ((size + 2) * np.sqrt(mean * rest))
    values = mean + np.sqrt(mean * rest / (size + 1)) * (u + skew * (u * u - 1) / 6)
    small = np.minimum(a, b) < _NEARLY_NORMAL
    values[small] = betaincinv(a[small], b[small], level)
    result[random] = values
    return result


def _least(values: Floats, first: Indices, last: Indices) -> Floats:
    """The least of `values[first : last + 1]` for each pair, from windows that double in width."""
    result = values[last]
    if (np.diff(values) <= 0).all():
        return result
    width, length = 1, last - first + 1
    while (fits := length >= width).any():
        result[fits] = np.minimum(values[first[fits]], values[last[fits] - width + 1])
        values = np.minimum(values[:-width], values[width:])
        width *= 2
    return result
