"""Kernel and projection estimates of the slope of the mean cumulative function.

Both are linear in its steps, in which a failure weighs 1/units at risk. So their variances follow from the steps'
covariance, and need no resampling.
"""

from dataclasses import dataclass

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.flow.bands import gamma_bounds
from rbm_engine.methods.flow.histories import Histories

_CELLS = 200
_WIDTHS = np.geomspace(2, _CELLS, 25)
_MOST_TERMS = 16
# Fewer give nothing to smooth.
_FEWEST_AGES = 3
_CHUNK = 2048


@dataclass(frozen=True, eq=False)
class Rate:
    """Failures per unit and unit of time. Ages at which no unit was watched have no point."""

    time: Floats
    rate: Floats
    rate_low: Floats
    rate_high: Floats


@dataclass(frozen=True, eq=False)
class _Cells:
    """The watched ones among equal cells of age. `tied` is the mean rise from the failures that share one age."""

    time: Floats
    width: float
    covered: Floats
    at_risk: Floats
    failures: Floats
    rise: Floats
    tied: Floats
    poisson: Floats
    covariance: Floats


def smooth_rates(histories: Histories, q: float) -> tuple[Rate, Rate] | None:
    """The kernel and the projection estimate, or None with failures at fewer than three ages."""
    cells = _bin(histories) if np.unique(histories.age).size >= _FEWEST_AGES else None
    if cells is None:
        return None
    return _rate(cells, _kernel(cells), q), _rate(cells, _projection(cells), q)


def _bin(histories: Histories) -> _Cells | None:
    start, end = histories.start.clip(0), histories.end
    watched = end > np.nextafter(start, np.inf)
    if not watched.any():
        return None
    edges = np.linspace(start[watched].min(), end[watched].max(), _CELLS + 1)
    width = float(edges[-1] - edges[0]) / _CELLS
    moments = np.unique(np.append(start, end))
    seen = np.append(0, np.cumsum(np.diff(moments) * (histories.at_risk(moments[1:]) > 0)))
    covered = np.diff(np.interp(edges, moments, seen)) / width
    kept = np.flatnonzero(covered > 1e-6)
    if kept.size < _FEWEST_AGES:
        return None
    covered, left = covered[kept], edges[kept]
    exposure = np.diff(histories.exposure(edges))[kept]

    position = np.ceil(np.round((histories.age - edges[0]) / width, 8)) - 1
    cell = np.minimum(np.searchsorted(kept, position), kept.size - 1)
    weight = 1 / histories.at_risk(histories.age)
    _, moment, ties = np.unique(histories.age, return_inverse=True, return_counts=True)
    failures, rise, tied, poisson = (
        np.bincount(cell, values, kept.size).astype(float)
        for values in (np.ones(cell.size), weight, weight * ties[moment], weight**2)
    )

    # Lawless and Nadeau's covariance: each unit's own steps, less its share of the fleet's.
    covariance = np.zeros((kept.size, kept.size))
    for first in range(0, end.size, _CHUNK):
        units = slice(first, first + _CHUNK)
        overlap = np.minimum(end[units, None], left + width) - np.maximum(start[units, None], left)
        residual = -overlap.clip(0) * (rise / exposure)
        own = slice(*np.searchsorted(histories.unit, [first, first + _CHUNK]))
        np.add.at(residual, (histories.unit[own] - first, cell[own]), weight[own])
        covariance += residual.T @ residual
    at_risk = exposure / (covered * width)
    tied /= np.maximum(failures, 1)
    return _Cells(left + width / 2, width, covered, at_risk, failures, rise, tied, poisson, covariance)


def _kernel(cells: _Cells) -> Floats:
    """Gaussian weights, divided by their mass over the watched ages, which corrects both ends and any gap.

    The width maximises the leave-one-out Poisson likelihood. Failures at one age are left out together, or ties
    would drive it to 0.
    """
    lag = (cells.time[:, None] - cells.time) / cells.width
    floor = cells.rise.sum() / cells.covered.sum() / cells.failures.sum()

    def smoother(width: float) -> Floats:
        weights: Floats = np.exp(-0.5 * np.minimum((lag / width) ** 2, 200))
        weights /= (weights @ cells.covered)[:, None]
        return weights

    def score(width: float) -> float:
        weights = smoother(width)
        rate = weights @ cells.rise
        without = np.maximum(rate - weights.diagonal() * cells.tied, 0) + floor
        return float(cells.failures @ np.log(without) - (rate + floor) @ (cells.at_risk * cells.covered))

    return smoother(max(_WIDTHS, key=score))


def _projection(cells: _Cells) -> Floats:
    """A cosine series over the watched ages. Cosines mirror the data at both ends, so the estimate does not sag there.

    The number of terms minimises the estimated squared error, Σ (2 k var c_i − c_i²). For d failures,
    k = ln ln d, and at least 1, keeps noise from passing for waves.
    """
    total = cells.covered.sum()
    x = (np.cumsum(cells.covered) - cells.covered / 2) / total
    order = np.arange(min(_MOST_TERMS, 1 + int(np.sqrt(cells.failures.sum())), x.size))
    basis = np.cos(np.pi * np.outer(x, order)) * np.sqrt(np.where(order, 2, 1) / total)
    caution = np.log(max(np.log(cells.failures.sum()), np.e))
    risk = np.cumsum(2 * caution * _variance(cells, basis.T) - (cells.rise @ basis) ** 2)
    basis = basis[:, : np.argmax(risk <= risk.min() + 1e-9 * cells.rise.sum() ** 2 / total) + 1]
    return np.asarray(basis @ basis.T)


def _variance(cells: _Cells, weights: Floats) -> Floats:
    """The variance of each weighted sum of the steps: from the differences between units, but at least Poisson's."""
    variance: Floats = np.maximum(((weights @ cells.covariance) * weights).sum(axis=1), weights**2 @ cells.poisson)
    return variance


def _rate(cells: _Cells, smoother: Floats, q: float) -> Rate:
    raw = smoother @ cells.rise
    rate = np.maximum(raw, 0)
    # Clipping adds failures that did not happen, so the total is restored.
    rate *= min(1, (raw @ cells.covered) / (rate @ cells.covered))
    low, high = gamma_bounds(rate, _variance(cells, smoother), smoother.diagonal() / cells.at_risk, q)
    return Rate(cells.time, rate / cells.width, low / cells.width, high / cells.width)
