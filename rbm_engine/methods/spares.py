"""The stock of spares that covers a horizon, by renewal theory.

A position needs k spares or more when its first k lives add up to no more than the horizon. Positions are
independent, so their needs convolve. Every convolution is a direct sum of positive terms: an FFT's rounding, 1e-16 of
the peak, would swamp the tail that sets the stock.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, pdtrc

from rbm_engine.arrays import Floats
from rbm_engine.laws import DN, Exponential, Law, Normal
from rbm_engine.laws.dn import dn_log_tails
from rbm_engine.laws.normal import diffusion_score

MOST_SPARES = 100_000
_MOST_CELLS = 2**19
_MOST_PRODUCTS = 1e10
_NEGLIGIBLE = 1e-30
# Two successive lattices must agree this closely on every shortage that matters.
_AGREEMENT = 1e-3
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(4)


@dataclass(frozen=True)
class SparesNeed:
    """`shortage[s]` is the chance of needing more than s spares, for s from 0 to `required`."""

    required: int
    shortage: tuple[float, ...]


class _TooLargeError(Exception):
    """The calculation would pass a limit of time or memory."""


@dataclass(frozen=True)
class _Masses:
    """A distribution on the whole numbers from `first` up, without its negligible ends."""

    first: int
    values: Floats

    @classmethod
    def trimmed(cls, first: int, values: Floats) -> "_Masses":
        kept = np.flatnonzero(values > _NEGLIGIBLE)
        return cls(first + int(kept[0]), values[kept[0] : kept[-1] + 1]) if kept.size else cls(first, values[:0])


class _Convolver:
    """Adds independent counts, within one allowance of work."""

    def __init__(self) -> None:
        self._products = 0.0

    def add(self, a: _Masses, b: _Masses, last: int | None = None) -> _Masses:
        # A call's overhead is worth about 1e5 products.
        self._products += a.values.size * b.values.size + 1e5
        if self._products > _MOST_PRODUCTS:
            raise _TooLargeError
        first = a.first + b.first
        size = None if last is None else max(last + 1 - first, 0)
        return _Masses.trimmed(first, np.convolve(a.values, b.values)[:size])

    def repeat(self, one: _Masses, times: int) -> _Masses:
        total = one
        for bit in f"{times:b}"[1:]:
            total = self.add(total, total)
            if bit == "1":
                total = self.add(total, one)
        return total


def spares(law: Law, units: int, horizon: float, risk: float) -> SparesNeed | None:
    """The least stock with which `units` positions, new at the start, run short within `horizon` at most at `risk`.

    None if that is more than `MOST_SPARES`, or if the horizon spans too many lives for the limit on work.
    """
    try:
        with np.errstate(all="ignore"):
            shortage = _shortage(law, units, horizon, risk)
    except _TooLargeError:
        return None
    required = int(np.argmax(shortage <= risk))
    return SparesNeed(required, tuple(shortage[: required + 1].tolist())) if required <= MOST_SPARES else None


def _shortage(law: Law, units: int, horizon: float, risk: float) -> Floats:
    """P(need > s) for s = 0, 1, …, ending in 0."""
    # A position needs more than horizon/mean − 1 spares on average.
    if law.mean <= 0 or units * (horizon / law.mean - 1) > 2 * MOST_SPARES:
        raise _TooLargeError
    if isinstance(law, Exponential):
        return np.append(_until_negligible(lambda k: pdtrc(k - 1, units * horizon / law.mean)), 0.0)
    if isinstance(law, Normal):
        reach = _until_negligible(lambda k: ndtr((horizon - k * law.mu) / (law.sigma * np.sqrt(k))))
    elif isinstance(law, DN):
        reach = _until_negligible(lambda k: _dn_sum_cdf(law, k, horizon))
    else:
        return _lattice_shortage(law, units, horizon, risk)
    return _pooled(reach, units, _Convolver())


def _dn_sum_cdf(law: DN, k: Floats, horizon: float) -> Floats:
    """The sum of k lives is DN(kμ, ν/√k), so their mean is DN(μ, ν/√k)."""
    score = diffusion_score(horizon / k, law.mu, law.nu) * np.sqrt(k)
    return np.exp(dn_log_tails(score, 2 * k * math.sqrt(law.mu / horizon) / law.nu)[0])


def _until_negligible(reach: Callable[[Floats], Floats]) -> Floats:
    """P(need ≥ k) for k = 1, 2, … until it is negligible."""
    for size in (2**6, 2**10, 2**14, 2**18):
        values = reach(np.arange(1.0, size + 1))
        if values[-1] < _NEGLIGIBLE:
            return values
    raise _TooLargeError


def _pooled(reach: Floats, units: int, convolver: _Convolver) -> Floats:
    """The shortage of all positions together, from P(need ≥ k) of one."""
    if units * reach.sum() > 2 * MOST_SPARES:
        raise _TooLargeError
    falling = np.minimum.accumulate(np.concatenate([[1.0], reach, [0.0]]))
    total = convolver.repeat(_Masses.trimmed(0, falling[:-1] - falling[1:]), units)
    beyond = np.cumsum(total.values[:0:-1])[::-1]
    return np.concatenate([np.ones(total.first), np.minimum(beyond, 1.0), [0.0]])


def _lattice_shortage(law: Law, units: int, horizon: float, risk: float) -> Floats:
    """For a law whose sums have no formula: halve a lattice's step until the extrapolated shortage settles."""
    if law.cdf(horizon) < _NEGLIGIBLE:
        return np.array([units * law.cdf(horizon), 0.0])
    width = law.gamma_life(0.25) - law.gamma_life(0.75)
    if not horizon < width * _MOST_CELLS:
        raise _TooLargeError
    cells = max(128, math.ceil(2 * horizon / width))
    convolver = _Convolver()
    coarse, previous = _lattice_reach(law, horizon, cells, convolver), None
    while (cells := 2 * cells) <= _MOST_CELLS:
        fine = _lattice_reach(law, horizon, cells, convolver)
        # Richardson's extrapolation of an error in step², on the logarithm so that the tail stays positive.
        ratio = np.ones(fine.size)
        shared = min(fine.size, coarse.size)
        ratio[:shared] = (fine[:shared] + _NEGLIGIBLE) / (coarse[:shared] + _NEGLIGIBLE)
        shortage = _pooled(fine * np.cbrt(ratio), units, convolver)
        if previous is not None:
            shared = min(shortage.size, previous.size)
            if np.allclose(shortage[:shared], previous[:shared], _AGREEMENT, _AGREEMENT * min(risk, 1e-9)):
                return shortage
        coarse, previous = fine, shortage
    raise _TooLargeError


def _lattice_reach(law: Law, horizon: float, cells: int, convolver: _Convolver) -> Floats:
    """P(need ≥ k) of one position, with each life shared between its two nearest lattice points to keep its mean."""
    step = horizon / cells
    places = (_NODES + 1) / 2
    cell_mean = law.cdf(step * (np.arange(cells + 1)[:, None] + places)) @ _WEIGHTS / 2
    # F may rise from zero with an infinite slope, so the first cell is integrated in halves, quarters and so on.
    parts = 0.5 ** np.arange(1.0, 40.0)
    cell_mean[0] = parts @ law.cdf(step * parts[:, None] * (1 + places)) @ _WEIGHTS / 2
    life = _Masses.trimmed(0, np.diff(np.maximum.accumulate(cell_mean), prepend=0.0))
    in_time = law.cdf(step * np.arange(cells, -1.0, -1))
    in_time[-1] = cell_mean[0] / 2
    reach, total = [law.cdf(horizon)], life
    while reach[-1] > _NEGLIGIBLE and total.values.size:
        reach.append(float(total.values @ in_time[total.first : total.first + total.values.size]))
        total = convolver.add(total, life, last=cells)
    return np.array(reach)
