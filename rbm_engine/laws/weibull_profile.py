"""The commonest fit, Weibull on exact failures and suspensions, reduced to one equation in the shape."""

import math

import numpy as np

from rbm_engine.laws.lifetimes import Lifetimes
from rbm_engine.laws.weibull import FAMILY


def solve_weibull(lives: Lifetimes) -> tuple[float, float, float] | None:
    """ln scale, 1/shape and the log-likelihood; None if the records need the general search.

    For a shape b the best scale has scale^b = Σ t^b/d. What remains is 1/b + mean(ln t of the failures) =
    Σ t^b ln t / Σ t^b, whose two sides cross at most once.
    """
    time, count = lives.time_from, lives.count
    exact = time == lives.time_to
    plain = np.count_nonzero(exact) == np.count_nonzero(lives.time_to < np.inf)
    if not plain or lives.entry.any() or time.min() == 0 or count.min() == 0:
        return None
    log_time = np.log(time)
    log_longest = float(log_time.max())
    log_time -= log_longest
    failed = count * exact
    failures = float(failed.sum())
    centre = float(failed @ log_time) / failures
    low, high = FAMILY.lowest[0], FAMILY.highest[0]
    if centre > -1 / high:
        return None
    # The right side is negative, so the root is above −1/centre.
    low = max(low, -1 / centre)
    variance = float(np.multiply(failed, log_time, out=failed) @ log_time) / failures - centre * centre
    shape = max(low, min(1.28 / math.sqrt(max(variance, 1e-20)), 5 * low, high))
    weight = failed
    for _ in range(60):
        np.exp(np.multiply(log_time, shape, out=weight), out=weight)
        weight *= count
        total = float(weight.sum())
        mean = float(weight @ log_time) / total
        weight *= log_time
        variance = float(weight @ log_time) / total - mean * mean
        excess = 1 / shape + centre - mean
        step = excess / (1 / shape**2 + variance)
        if abs(step) < 1e-6 * shape:
            # The last step's error is its square, so Σ t^b can follow by its series instead of one more pass.
            shape += step
            log_rate = math.log(total / failures) + step * (mean + step * variance / 2)
            value = failures * (math.log(shape) - log_rate + (shape - 1) * centre - log_longest - 1)
            return log_longest + log_rate / shape, 1 / shape, value
        low, high = (shape, high) if excess > 0 else (low, shape)
        shape = shape + step if low < shape + step < high else math.sqrt(low * high)
    return None
