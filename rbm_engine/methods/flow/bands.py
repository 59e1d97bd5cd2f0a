"""Bounds on a weighted count of failures."""

import numpy as np
from scipy.special import gammaincinv

from rbm_engine.arrays import Floats


def gamma_bounds(value: Floats, variance: Floats, weight: Floats, q: float) -> tuple[Floats, Floats]:
    """One-sided bounds from the gamma law with this mean and variance.

    The upper one adds a failure of the given `weight`, so it is above 0 even with none seen. For equal weights these
    are the exact Poisson bounds.
    """

    def quantile(mean: Floats, spread: Floats, level: float) -> Floats:
        result = np.zeros_like(mean)
        known = (mean > 1e-100) & (spread > 0)
        scale = spread[known] / mean[known]
        result[known] = scale * gammaincinv(mean[known] / scale, level)
        return result

    low, high = quantile(value, variance, 1 - q), quantile(value + weight, variance + weight**2, q)
    return np.minimum(low, value), np.maximum(high, value)
