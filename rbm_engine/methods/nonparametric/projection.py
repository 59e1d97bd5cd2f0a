"""Chentsov's projection estimate f = Σ c_i p_i, with c_i the mean of p_i under the product-limit masses."""

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.nonparametric.grid import TINY, Censoring, Sample
from rbm_engine.methods.nonparametric.ranks import Indices


def fit_projection(sample: Sample, basis: Floats, terms: Indices, censoring: Censoring) -> Floats:
    """The estimate for each number of terms, or for one number and each resample. It is clipped and renormalised."""
    used = np.arange(basis.shape[1]) < terms[:, None]

    def smooth(mass: Floats) -> Floats:
        series = np.maximum((mass[:, :-1] @ basis * used) @ basis.T, 0)
        series *= (1 - mass[:, -1:]) / np.maximum(series.sum(axis=1, keepdims=True), TINY)
        return np.column_stack([series, np.broadcast_to(mass[:, -1], len(series))])

    return smooth(sample.completed(smooth, censoring))
