"""Smooth estimates of the density, survival and hazard, with bands."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.laws import Lifetimes
from rbm_engine.methods.nonparametric.bases import Basis, make_basis, most_terms
from rbm_engine.methods.nonparametric.beta_product import survival_bounds
from rbm_engine.methods.nonparametric.grid import (
    CELLS,
    EDGES,
    FEW_AT_RISK,
    TINY,
    Binned,
    Censoring,
    Sample,
    bin_lives,
    tail,
)
from rbm_engine.methods.nonparametric.kernel import choose_width, fit_kernel
from rbm_engine.methods.nonparametric.prior import prior_weight
from rbm_engine.methods.nonparametric.projection import fit_projection, least_risk
from rbm_engine.methods.nonparametric.ranks import Indices, Ranks, informative, rank
from rbm_engine.methods.nonparametric.root import fit_root
from rbm_engine.methods.nonparametric.steps import if_watched, last_time_held

Method = Literal["kernel", "projection", "root"]
Hazard = tuple[float | None, ...]

_POINTS = np.linspace(0, 1, 201)
_FEWEST_FAILURES = 3
_RESAMPLES = 200
_BATCH = 50
_BAND_WIDTH = 0.7
_BAND_TERMS = 2


@dataclass(frozen=True, eq=False)
class DensityEstimate:
    """Curves from time 0 to the last observation, with one-sided pointwise bands.

    `unplaced` is the mass beyond that end. The hazard is None where fewer than five units are at risk. Without
    resamples, the bands and `gamma_life_lower` are None.
    """

    time: Floats
    density: Floats
    survival: Floats
    hazard: Hazard
    gamma_life: float | None
    bandwidth: float | None
    terms: int | None
    prior_weight: float | None
    unplaced: float
    density_low: Floats | None = None
    density_high: Floats | None = None
    survival_low: Floats | None = None
    survival_high: Floats | None = None
    hazard_low: Hazard | None = None
    hazard_high: Hazard | None = None
    gamma_life_lower: float | None = None


@dataclass(frozen=True, eq=False)
class _Fit:
    """`refit` smooths less than the estimate did: a bootstrap cannot see bias, so its bands must have little."""

    mass: Floats
    refit: Callable[[Sample], Floats]
    width: float | None = None
    terms: int | None = None


def estimate_density(
    method: Method,
    lives: Lifetimes,
    gamma: float,
    q: float,
    *,
    basis: Basis = "cosine",
    censoring: Censoring = "self_consistent",
    prior: Lifetimes | None = None,
    terms: int | None = None,
    resamples: int | None = None,
    seed: int,
) -> DensityEstimate | None:
    """The kernel, projection or root estimate, or None where the failures show no shape.

    That is so with fewer than three, with all at one time or in one range, and where the middle half of them falls
    within 1/256 of the observed span.
    """
    lives = informative(lives)
    ranks = rank(lives)
    if not _shows_shape(ranks):
        return None
    span = float(ranks.time[-1])
    records = own = bin_lives(lives, span)
    weight = None
    if prior is not None:
        similar = bin_lives(informative(prior), span)
        if weight := prior_weight(own, similar):
            records = own.joined(similar, weight)
    sample = records.sample()
    fit = _kernel(sample, censoring) if method == "kernel" else _series(method, sample, basis, censoring, terms)

    own_sample = own.sample()
    at_risk = own_sample.at_risk(own_sample.failures(fit.mass))[0]
    enough = at_risk[np.maximum(np.ceil(_POINTS * CELLS).astype(int) - 1, 0)] > FEW_AT_RISK - 1e-6
    density, survival, hazard = _curves(fit.mass, span)[:, 0]
    estimate = DensityEstimate(
        time=_POINTS * span,
        density=density,
        survival=survival,
        hazard=_where(enough, hazard),
        gamma_life=if_watched(_crossing(survival, gamma, span), ranks),
        bandwidth=None if fit.width is None else fit.width * span / CELLS,
        terms=fit.terms,
        prior_weight=weight,
        unplaced=float(survival[-1]),
    )
    if resamples == 0:
        return estimate

    curves = _curves(_bootstrap(records, fit, resamples or _RESAMPLES, seed), span)
    low, high = np.quantile(curves, [1 - q, q], axis=1)
    low, high = np.minimum(low, [density, survival, hazard]), np.maximum(high, [density, survival, hazard])
    # Resampling knows nothing of failures that might have come before the first one seen, nor of a wrong prior.
    # So the survival bands are never inside the exact ones from the node's own records.
    floor, ceiling = survival_bounds(ranks, q)
    step = np.searchsorted(ranks.time, estimate.time * (1 + TINY), side="right") - 1
    resampled = _crossing(low[1], gamma, span)
    return replace(
        estimate,
        density_low=low[0],
        density_high=high[0],
        survival_low=np.minimum(low[1], floor[step]),
        survival_high=np.maximum(high[1], ceiling[step]),
        hazard_low=_where(enough, low[2]),
        hazard_high=_where(enough, high[2]),
        gamma_life_lower=min(last_time_held(ranks.time, floor, gamma), span if resampled is None else resampled),
    )


def _shows_shape(ranks: Ranks) -> bool:
    if ranks.count.sum() < _FEWEST_FAILURES or ranks.count.size < 2:
        return False
    time = ranks.time / ranks.time[-1]
    early = np.quantile(time[ranks.first // 2], 0.25, method="lower")
    late = np.quantile(time[ranks.last // 2], 0.75, method="higher")
    return bool((late - early) * CELLS > 1 + 1e-8)


def _kernel(sample: Sample, censoring: Censoring) -> _Fit:
    width = choose_width(sample, censoring)
    narrower = np.array([_BAND_WIDTH * width])
    mass = fit_kernel(sample, np.array([width]), censoring)
    return _Fit(mass, lambda resampled: fit_kernel(resampled, narrower, censoring), width=width)


def _series(method: Method, sample: Sample, name: Basis, censoring: Censoring, terms: int | None) -> _Fit:
    most = terms or most_terms(sample)
    basis = make_basis(name, sample, most + _BAND_TERMS, root=method == "root")

    def fit(records: Sample, sizes: Indices) -> Floats:
        part = basis[:, : sizes.max()]
        return fit_root(records, part, sizes) if method == "root" else fit_projection(records, part, sizes, censoring)

    most = min(most, basis.shape[1])
    if terms:
        chosen, mass = most, fit(sample, np.array([most]))
    else:
        candidates = fit(sample, np.arange(1, most + 1))
        chosen = least_risk(sample, candidates)
        mass = candidates[chosen - 1 : chosen]
    return _Fit(mass, lambda resampled: fit(resampled, np.array([chosen + _BAND_TERMS])), terms=chosen)


def _bootstrap(records: Binned, fit: _Fit, resamples: int, seed: int) -> Floats:
    """The Bayesian bootstrap: each unit gets an exponential weight, so no resample is left without failures."""
    random = np.random.default_rng(seed)
    sizes = np.diff(np.append(np.arange(0, resamples, _BATCH), resamples))
    draws = (random.standard_gamma(records.units, (size, records.units.size)) for size in sizes)
    return np.vstack([fit.refit(records.sample(units)) for units in draws])


def _curves(mass: Floats, span: float) -> Floats:
    """Density, survival and hazard at the points, for each row of masses."""
    centres = (EDGES[1:] + EDGES[:-1]) / 2
    beyond = tail(mass)
    density = np.array([np.interp(_POINTS, centres, row[:-1]) for row in mass]) * CELLS / span
    survival = np.array([np.interp(_POINTS, EDGES, row / row[0]) for row in beyond])
    return np.array([density, survival, density / np.maximum(survival, TINY)])


def _crossing(survival: Floats, gamma: float, span: float) -> float | None:
    if survival[-1] > gamma:
        return None
    after = max(int(np.argmax(survival <= gamma)), 1)
    return span * float(np.interp(-gamma, -survival[after - 1 : after + 1], _POINTS[after - 1 : after + 1]))


def _where(known: np.ndarray, values: Floats) -> Hazard:
    return tuple(float(value) if shown else None for shown, value in zip(known, values, strict=True))
