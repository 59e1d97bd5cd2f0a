"""Each estimator with its smoothing chosen, ready to be refitted to resamples."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.nonparametric.bases import Basis, make_basis, most_terms
from rbm_engine.methods.nonparametric.grid import CELLS, Censoring, Sample
from rbm_engine.methods.nonparametric.kernel import choose_width, fit_kernel
from rbm_engine.methods.nonparametric.projection import fit_projection
from rbm_engine.methods.nonparametric.ranks import Indices
from rbm_engine.methods.nonparametric.root import fit_root

# A bootstrap does not see smoothing bias, so the resamples are smoothed less.
_BAND_WIDTH = 0.5
_BAND_TERMS = 2
_STAGE = 7
# In the root estimate's average, this much more risk, or this many more terms, divide a candidate's weight by e.
_RISK_SCALE, _TERMS_SCALE = 8, 10


@dataclass(frozen=True, eq=False)
class Fit:
    """`refit` smooths less than the estimate did: a bootstrap cannot see bias, so its curves must have little.

    `reach` is the number of cells over which the estimate spreads one failure.
    """

    mass: Floats
    refit: Callable[[Sample], Floats]
    reach: float
    width: float | None = None
    terms: int | None = None


def kernel_fit(sample: Sample, censoring: Censoring) -> Fit:
    width = choose_width(sample, censoring)
    narrower = np.array([_BAND_WIDTH * width])
    return Fit(
        mass=fit_kernel(sample, np.array([width]), censoring),
        refit=lambda resampled: fit_kernel(resampled, narrower, censoring),
        reach=min(np.sqrt(2 * np.pi) * width, CELLS),
        width=width,
    )


def series_fit(sample: Sample, name: Basis, censoring: Censoring, terms: int | None, *, root: bool) -> Fit:
    most = terms or most_terms(sample)
    basis = make_basis(name, sample, most + _BAND_TERMS, root=root)
    most = min(most, basis.shape[1])

    def fit(records: Sample, sizes: Indices) -> Floats:
        part = basis[:, : sizes.max()]
        return fit_root(records, part, sizes) if root else fit_projection(records, part, sizes, censoring)

    if terms:
        chosen, mass = most, fit(sample, np.array([most]))
    else:
        candidates, risk = _candidates(sample, fit, most)
        chosen = int(np.argmin(risk)) + 1
        mass = _averaged_roots(candidates, risk) if root else fit(sample, np.array([chosen]))
    return Fit(
        mass=mass,
        refit=lambda resampled: fit(resampled, np.array([chosen + _BAND_TERMS])),
        reach=np.count_nonzero(basis[:, 0]) / chosen,
        terms=chosen,
    )


def _candidates(sample: Sample, fit: Callable[[Sample, Indices], Floats], most: int) -> tuple[Floats, Floats]:
    """The fits with 1, 2, … terms, and their estimated Kullback–Leibler risks, N ln ln d − ℓ, for d failures.

    The search ends once a whole stage of further terms has brought no gain.
    """
    penalty = np.log(max(np.log(sample.count.sum()), np.e))
    masses, risk = np.zeros((0, CELLS + 1)), np.zeros(0)
    while risk.size < most and (not risk.size or np.argmin(risk) >= risk.size - _STAGE):
        sizes = np.arange(risk.size, min(risk.size + _STAGE, most)) + 1
        stage = fit(sample, sizes)
        masses = np.vstack([masses, stage])
        risk = np.append(risk, penalty * sizes - sample.log_likelihood(sample.padded(stage)))
    return masses, risk


def _averaged_roots(masses: Floats, risk: Floats) -> Floats:
    """(Σ w_N ψ_N)², normalised, with w_N = exp(−risk_N/8 − N/10). The last terms taper off, and are not cut."""
    weight = np.exp((risk.min() - risk) / _RISK_SCALE - np.arange(risk.size) / _TERMS_SCALE)
    mass = (weight[None] @ np.sqrt(masses)) ** 2
    averaged: Floats = mass / mass.sum()
    return averaged
