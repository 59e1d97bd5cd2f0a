"""The stock of spares that covers a horizon, by renewal theory.

A position needs k spares or more when its first k lives add up to no more than the horizon. Positions are
independent, so their needs convolve. Every convolution is a direct sum of positive terms: an FFT's rounding, 1e-16 of
the peak, would swamp the tail that sets the stock.
"""

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from scipy.special import betainc, gammaincinv, ndtr, pdtrc

from rbm_engine.arrays import Floats
from rbm_engine.laws import DN, Exponential, Law, Normal, Weibull
from rbm_engine.laws.base import Curve
from rbm_engine.laws.dn import dn_log_tails
from rbm_engine.laws.normal import diffusion_score

MOST_SPARES = 100_000
_MOST_CELLS = 2**19
_MOST_PRODUCTS = 1e10
_NEGLIGIBLE = 1e-30
# Two successive lattices must agree this closely on every shortage that matters.
_AGREEMENT = 1e-3
_CELLS_PER_LIFE = 16
# The doubt in a rate is cut into slices that are even in the normal score. They reach far on the side of a shortage.
_DOUBT_EDGES = np.linspace(-3.0, 5.0, 41)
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
    """Adds independent counts, within this `share` of one allowance of work."""

    def __init__(self, share: float = 1.0) -> None:
        self._products = (1 - share) * _MOST_PRODUCTS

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


def spares(law: Law, units: int, horizon: float, risk: float, ages: Sequence[float] = (0.0,)) -> SparesNeed | None:
    """The least stock with which `units` positions run short within `horizon` at most at `risk`.

    `ages` are those of the parts in service, one for all or one for each. None if the stock is more than
    `MOST_SPARES`, or if the horizon spans too many lives for the limit on work.
    """
    return _least_stock(lambda: _shortage(law, _positions(units, ages), horizon, risk), risk)


def flow_spares(flow: Weibull, units: int, horizon: float, risk: float, ages: Sequence[float]) -> SparesNeed | None:
    """The same where a repair renews nothing: the demand is Poisson."""
    return _least_stock(lambda: _poisson_shortage(flow_demand(flow, units, horizon, ages)), risk)


def flow_demand(flow: Law, units: int, horizon: float, ages: Sequence[float]) -> float:
    """The mean number of failures, Σ (M(age + horizon) − M(age))."""
    return sum(count * (flow.logsf(age) - flow.logsf(age + horizon)) for age, count in _positions(units, ages).items())


def stock_for_rate(mean: float, shape: float, risk: float) -> int | None:
    """The stock for a Poisson demand whose `mean` is in doubt by a gamma law of this `shape`: the negative binomial."""
    need = _least_stock(lambda: _until_negligible(lambda k: betainc(k, shape, mean / (mean + shape)), risk), risk)
    return need.required if need else None


def stock_for_lives(
    law: Law,
    units: int,
    horizon: float,
    risk: float,
    ages: Sequence[float],
    doubt: tuple[float, float] | None,
    renewal: float,
) -> int | None:
    """The stock if a part is also renewed at the age `renewal`, and the law's hazard has a factor that is in doubt.

    `doubt` has the shape and the mean of that factor's gamma law.
    """
    factors, weights = np.ones(1), np.ones(1)
    if doubt:
        shape, mean = doubt
        factors = mean * gammaincinv(shape, ndtr((_DOUBT_EDGES[1:] + _DOUBT_EDGES[:-1]) / 2)) / shape
        weights = np.diff([0.0, *ndtr(_DOUBT_EDGES[1:-1]), 1.0])
    positions = _positions(units, ages)

    def shortage(factor: float) -> Floats:
        def cdf(age: float) -> Curve:
            return Curve(lambda t: np.where(age + t >= renewal, 1.0, -np.expm1(-factor * law.hazard(age, t))))

        typical = min(renewal, law.gamma_life(max(0.5 ** (1 / max(factor, 1.0)), 1e-9)))
        if not _CELLS_PER_LIFE * horizon < typical * _MOST_CELLS:
            raise _TooLargeError
        cells, convolver = max(128, math.ceil(_CELLS_PER_LIFE * horizon / typical)), _Convolver(1 / factors.size)
        reach = _lattice_reach(cdf(0.0), [cdf(age) for age in positions], horizon, cells, convolver)
        return _pooled(list(zip(reach, positions.values(), strict=True)), convolver)

    def mixed() -> Floats:
        # The highest rates cost the most work. Those too unlikely to matter count as a sure shortage.
        kept = np.cumsum(weights[::-1])[::-1] > risk / 100
        each = [shortage(factor) for factor in factors[kept].tolist()]
        longest = max(map(len, each))
        return np.asarray(weights[kept] @ [np.pad(one, (0, longest - one.size)) for one in each] + weights[~kept].sum())

    need = _least_stock(mixed, risk)
    return need.required if need else None


def _positions(units: int, ages: Sequence[float]) -> Mapping[float, int]:
    return {ages[0]: units} if len(ages) == 1 else Counter(sorted(ages))


def _least_stock(shortages: Callable[[], Floats], risk: float) -> SparesNeed | None:
    try:
        with np.errstate(all="ignore"):
            shortage = shortages()
    except _TooLargeError:
        return None
    required = int(np.argmax(shortage <= risk))
    return SparesNeed(required, tuple(shortage[: required + 1].tolist())) if required <= MOST_SPARES else None


def _shortage(law: Law, positions: Mapping[float, int], horizon: float, risk: float) -> Floats:
    """P(need > s) for s = 0, 1, …, ending in 0. `positions` counts the parts of each age."""
    units = sum(positions.values())
    # A position needs more than horizon/mean − 1 spares on average.
    if law.mean <= 0 or units * (horizon / law.mean - 1) > 2 * MOST_SPARES:
        raise _TooLargeError
    if isinstance(law, Exponential):
        return _poisson_shortage(units * horizon / law.mean)
    if not isinstance(law, Normal | DN):
        return _lattice_shortage(law, positions, horizon, risk)
    if aged := any(positions):
        with suppress(_TooLargeError):
            return _lattice_shortage(law, positions, horizon, risk)
    if isinstance(law, Normal):
        reach = _until_negligible(lambda k: ndtr((horizon - k * law.mu) / (law.sigma * np.sqrt(k))))
    else:
        reach = _until_negligible(lambda k: _dn_sum_cdf(law, k, horizon))
    # Over a horizon too long for the lattice, each used part is taken to fail at once.
    return _pooled([(np.append(1.0, reach) if aged else reach, units)], _Convolver())


def _poisson_shortage(mean: float) -> Floats:
    return np.append(_until_negligible(lambda k: pdtrc(k - 1, mean)), 0.0)


def _dn_sum_cdf(law: DN, k: Floats, horizon: float) -> Floats:
    """The sum of k lives is DN(kμ, ν/√k), so their mean is DN(μ, ν/√k)."""
    score = diffusion_score(horizon / k, law.mu, law.nu) * np.sqrt(k)
    return np.exp(dn_log_tails(score, 2 * k * math.sqrt(law.mu / horizon) / law.nu)[0])


def _until_negligible(reach: Callable[[Floats], Floats], negligible: float = _NEGLIGIBLE) -> Floats:
    """P(need ≥ k) for k = 1, 2, … until it is negligible."""
    for size in (2**6, 2**10, 2**14, 2**18):
        values = reach(np.arange(1.0, size + 1))
        if values[-1] < negligible:
            return values
    raise _TooLargeError


def _pooled(reaches: Sequence[tuple[Floats, int]], convolver: _Convolver) -> Floats:
    """The shortage of all positions together, from P(need ≥ k) of each kind of position and their number."""
    if sum(units * reach.sum() for reach, units in reaches) > 2 * MOST_SPARES:
        raise _TooLargeError
    total = _Masses(0, np.ones(1))
    for reach, units in reaches:
        falling = np.minimum.accumulate(np.concatenate([[1.0], reach, [0.0]]))
        total = convolver.add(total, convolver.repeat(_Masses.trimmed(0, falling[:-1] - falling[1:]), units))
    beyond = np.cumsum(total.values[:0:-1])[::-1]
    return np.concatenate([np.ones(total.first), np.minimum(beyond, 1.0), [0.0]])


def _lattice_shortage(law: Law, positions: Mapping[float, int], horizon: float, risk: float) -> Floats:
    """Where sums of lives have no formula: halve a lattice's step until the extrapolated shortage settles."""
    first_lives = [_cdf_from_age(law, age) for age in positions]
    if (expected := sum(positions.values()) * max(cdf(horizon) for cdf in first_lives)) < _NEGLIGIBLE:
        return np.array([expected, 0.0])
    width = law.gamma_life(0.25) - law.gamma_life(0.75)
    if not horizon < width * _MOST_CELLS:
        raise _TooLargeError
    cells = max(128, math.ceil(2 * horizon / width))
    convolver = _Convolver()
    coarse, previous = _lattice_reach(law.cdf, first_lives, horizon, cells, convolver), None
    while (cells := 2 * cells) <= _MOST_CELLS:
        fine = _lattice_reach(law.cdf, first_lives, horizon, cells, convolver)
        # Richardson's extrapolation of an error in step², on the logarithm so that the tail stays positive.
        ratio = np.ones(fine.shape)
        shared = min(fine.shape[1], coarse.shape[1])
        ratio[:, :shared] = (fine[:, :shared] + _NEGLIGIBLE) / (coarse[:, :shared] + _NEGLIGIBLE)
        shortage = _pooled(list(zip(fine * np.cbrt(ratio), positions.values(), strict=True)), convolver)
        if previous is not None:
            shared = min(shortage.size, previous.size)
            if np.allclose(shortage[:shared], previous[:shared], _AGREEMENT, _AGREEMENT * min(risk, 1e-9)):
                return shortage
        coarse, previous = fine, shortage
    raise _TooLargeError


def _cdf_from_age(law: Law, age: float) -> Curve:
    """1 − R(age + t)/R(age). A part that is older than the law allows fails at once."""
    if age <= 0:
        return law.cdf
    return Curve(lambda t: -np.expm1(-law.hazard(age, t)))


def _lattice_reach(
    new: Curve, first_lives: Sequence[Curve], horizon: float, cells: int, convolver: _Convolver
) -> Floats:
    """P(need ≥ k), with a row for each law of the first life: that life and k − 1 new ones end within the horizon."""
    if len(first_lives) * cells > _MOST_CELLS * 16:
        raise _TooLargeError
    step = horizon / cells
    life = _Masses.trimmed(0, np.diff(np.maximum.accumulate(_cell_means(new, step, cells + 1)), prepend=0.0))
    in_time = np.array([cdf(step * np.arange(cells, -1.0, -1)) for cdf in first_lives])
    in_time[:, -1] = [_cell_means(cdf, step, 1)[0] / 2 for cdf in first_lives]
    reach, total = [in_time[:, 0]], life
    while reach[-1].max() > _NEGLIGIBLE and total.values.size:
        reach.append(in_time[:, total.first : total.first + total.values.size] @ total.values)
        total = convolver.add(total, life, last=cells)
    return np.array(reach).T


def _cell_means(cdf: Curve, step: float, cells: int) -> Floats:
    """The mean of F over each cell. Their differences share a life between two lattice points and keep its mean."""
    places = (_NODES + 1) / 2
    means: Floats = cdf(step * (np.arange(cells)[:, None] + places)) @ _WEIGHTS / 2
    # F may rise from zero with an infinite slope, so the first cell is integrated in halves, quarters and so on.
    parts = 0.5 ** np.arange(1.0, 40.0)
    means[0] = parts @ cdf(step * parts[:, None] * (1 + places)) @ _WEIGHTS / 2
    return means
