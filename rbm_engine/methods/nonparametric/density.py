"""Smooth estimates of the density, survival and hazard, with bands."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.laws import Lifetimes
from rbm_engine.methods.nonparametric.bases import Basis
from rbm_engine.methods.nonparametric.beta_product import survival_bounds
from rbm_engine.methods.nonparametric.fits import Fit, kernel_fit, series_fit
from rbm_engine.methods.nonparametric.grid import CELLS, EDGES, FEW_AT_RISK, TINY, Binned, Censoring, bin_lives, tail
from rbm_engine.methods.nonparametric.prior import prior_weight
from rbm_engine.methods.nonparametric.ranks import Ranks, informative, rank
from rbm_engine.methods.nonparametric.steps import if_watched, last_time_held

Method = Literal["kernel", "projection", "root"]
Hazard = tuple[float | None, ...]

_POINTS = 201
# Fewer give nothing to smooth.
_FEWEST_FAILURES = 3
_RESAMPLES = 200
_BATCH = 50


@dataclass(frozen=True, eq=False)
class DensityEstimate:
    """Curves from time 0 to the last observation, with one-sided pointwise bands.

    `unplaced` is the mass beyond that end. The hazard is None where fewer than five units are at risk. Without
    resamples the bands are None, and `gamma_life_lower` rests on the product-limit band alone.
    """

    time: Floats
    density: Floats
    survival: Floats
    hazard: Hazard
    gamma_life: float | None
    gamma_life_lower: float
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
    origin, end = float(lives.entry.min(initial=np.inf)), float(ranks.time[-1])
    if not _shows_shape(ranks, end - origin):
        return None
    records = own = bin_lives(lives, origin, end)
    weight = None
    if prior is not None:
        similar = bin_lives(informative(prior), origin, end)
        if weight := prior_weight(own, similar):
            records = own.joined(similar, weight)
    if method == "kernel":
        fit = kernel_fit(records.sample(), censoring)
    else:
        fit = series_fit(records.sample(), basis, censoring, terms, root=method == "root")

    axis, own_sample = _Axis(origin, end), own.sample()
    at_risk = axis.by_cell(own_sample.at_risk(own_sample.failures(fit.mass))[0])
    enough = at_risk > FEW_AT_RISK - 1e-3
    density, survival, hazard = centre = axis.curves(fit.mass)[:, 0]
    floor, ceiling = survival_bounds(ranks, q)
    held = last_time_held(ranks.time, floor, gamma)
    life = axis.crossing(survival, gamma)
    estimate = DensityEstimate(
        time=axis.time,
        density=density,
        survival=survival,
        hazard=_where(enough, hazard),
        gamma_life=if_watched(life, ranks),
        gamma_life_lower=held if life is None else min(held, life),
        bandwidth=None if fit.width is None else fit.width * axis.cell,
        terms=fit.terms,
        prior_weight=weight,
        unplaced=float(survival[-1]),
    )
    if resamples == 0:
        return estimate

    curves = axis.curves(_bootstrap(records, fit, resamples or _RESAMPLES, seed))
    low, high = np.quantile(curves, [1 - q, q], axis=1)
    low, high = np.minimum(low, centre), np.maximum(high, centre)
    # Resampling cannot imagine a failure where none was seen, nor doubt a prior. So the upper bands allow the hazard
    # that would go unseen with chance 1 − q, and the survival bands are never inside those of the node's own records.
    unseen = -np.log1p(-q) / (np.maximum(at_risk, 1) * fit.reach * axis.cell)
    step = np.searchsorted(ranks.time, axis.time * (1 + TINY), side="right") - 1
    resampled = axis.crossing(low[1], gamma)
    return replace(
        estimate,
        density_low=low[0],
        density_high=np.maximum(high[0], unseen * survival),
        survival_low=np.minimum(low[1], floor[step]),
        survival_high=np.maximum(high[1], ceiling[step]),
        hazard_low=_where(enough, low[2]),
        hazard_high=_where(enough, np.maximum(high[2], unseen)),
        gamma_life_lower=held if resampled is None else min(held, resampled),
    )


def _shows_shape(ranks: Ranks, span: float) -> bool:
    if ranks.count.sum() < _FEWEST_FAILURES or ranks.count.size < 2:
        return False
    early = np.quantile(ranks.time[ranks.first // 2], 0.25, method="lower")
    late = np.quantile(ranks.time[ranks.last // 2], 0.75, method="higher")
    return bool((late - early) * CELLS > span * (1 + 1e-8))


def _bootstrap(records: Binned, fit: Fit, resamples: int, seed: int) -> Floats:
    """The Bayesian bootstrap: each unit gets an exponential weight, so no resample is left without failures."""
    random = np.random.default_rng(seed)
    sizes = np.diff(np.append(np.arange(0, resamples, _BATCH), resamples))
    draws = (random.standard_gamma(records.units, (size, records.units.size)) for size in sizes)
    return np.vstack([fit.refit(records.sample(units)) for units in draws])


class _Axis:
    """The times at which curves are given. Before the first entry, `origin`, nobody is at risk and nothing fails."""

    def __init__(self, origin: float, end: float) -> None:
        self.cell = (end - origin) / CELLS
        self.time: Floats = np.linspace(origin, end, _POINTS)
        self.position: Floats = np.linspace(0, 1, _POINTS)
        if origin > 0:
            self.time = np.append([0, origin * (1 - 1e-9)], self.time)
            self.position = np.append([-1, -1], self.position)

    def by_cell(self, values: Floats) -> Floats:
        cell = np.maximum(np.ceil(self.position * CELLS).astype(int) - 1, 0)
        return np.where(self.position < 0, 0.0, values[cell])

    def curves(self, mass: Floats) -> Floats:
        """Density, survival and hazard, for each row of masses."""
        beyond = tail(mass)

        def survival_at(position: Floats) -> Floats:
            return np.array([np.interp(position, EDGES, row / row[0]) for row in beyond])

        # The density is its mean around each point, so that no narrow peak is missed or counted twice.
        half = 0.5 / (_POINTS - 1)
        left, right = (self.position - half).clip(0, 1), (self.position + half).clip(0, 1)
        density = (survival_at(left) - survival_at(right)).clip(0) / (
            np.maximum(right - left, half) * CELLS * self.cell
        )
        survival = survival_at(self.position)
        return np.array([density, survival, density / np.maximum(survival, TINY)])

    def crossing(self, survival: Floats, gamma: float) -> float | None:
        if survival[-1] > gamma:
            return None
        after = max(int(np.argmax(survival <= gamma)), 1)
        return float(np.interp(-gamma, -survival[after - 1 : after + 1], self.time[after - 1 : after + 1]))


def _where(known: np.ndarray, values: Floats) -> Hazard:
    return tuple(float(value) if shown else None for shown, value in zip(known, values, strict=True))
