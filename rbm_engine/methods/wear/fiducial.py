"""The fiducial bound on a fleet's mean wear rate (Farhadzade, Muradaliev, Ismailova and Yusifli, eq. 4–7).

The n sorted rates and one knot beyond each end make n + 1 equally likely segments. The critical rate is the 1 − α
quantile of the mean of n draws from that law. The paper simulates it; we convolve, so no seed is involved.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri, stdtrit

from rbm_engine.arrays import Floats
from rbm_engine.methods.wear.paths import Path, path_trend, side_of

LEAST_REALISATIONS = 3
_CHART_POINTS = 61
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Express:
    """mean·(1 ∓ A/√n) with A = u_(1−α/2)/√3, and the life at the upper rate."""

    rate_low: float
    rate_high: float
    life: float | None


@dataclass(frozen=True)
class FiducialBound:
    """Rates are wear per unit of time. `rate` and `probability` trace the fiducial distribution of the mean rate."""

    realisations: int
    mean_rate: float
    critical_rate: float
    student_rate: float
    mean_life: float | None
    critical_life: float | None
    express: Express
    identical: bool
    rate: tuple[float, ...]
    probability: tuple[float, ...]


def wear_rate(
    path: Path, limit: float, *, initial: float | None = None, rate: str = "least_squares", sign: int | None = None
) -> float | None:
    """A sister's a/(limit − x₀), or None where it has no rate or starts at or past the limit.

    `sign` is 1 for an upper limit and −1 for a lower. Without it the side is read from `initial`, else from the
    first reading, and then a sister that starts past the limit cannot be told from one that improves.
    """
    if not len(path[0]):
        return None
    sign = sign or side_of(limit, float(path[1][0]) if initial is None else initial)
    found = path_trend(path, limit, sign, initial, rate).wear_rate
    return None if found is None else _finite(found + 0.0)


def fiducial_bound(rates: Sequence[float], wear: float, alpha: float) -> FiducialBound | None:
    """The bound from the wear rates, with the lives (1 − w)/rate that it leaves. None for fewer than three rates."""
    if len(rates) < LEAST_REALISATIONS:
        return None
    ordered = np.sort(np.asarray(rates, dtype=float))
    scale = float(np.abs(ordered).max()) or 1.0
    ordered /= scale
    n = len(ordered)
    mean = float(ordered.mean())
    identical = bool(ordered[-1] - ordered[0] <= _ROUNDING)
    if identical:
        critical = student = mean
        chart, probability = np.full(2, mean), np.array([0.0, 1.0])
    else:
        grid, cdf = _law_of_mean(_knots(ordered))
        low, critical, high = np.interp([5e-4, 1 - alpha, 1 - min(5e-4, alpha / 2)], cdf, grid).tolist()
        student = mean - float(stdtrit(n - 1, alpha)) * float(ordered.std(ddof=1)) / math.sqrt(n)
        chart = np.linspace(low, high, _CHART_POINTS)
        probability = np.interp(chart, grid, cdf)

    margin = -abs(mean) * float(ndtri(alpha / 2)) / math.sqrt(3 * n)
    return FiducialBound(
        realisations=n,
        mean_rate=scale * mean,
        critical_rate=scale * critical,
        student_rate=scale * student,
        mean_life=_life(wear, mean, scale),
        critical_life=_life(wear, critical, scale),
        express=Express(scale * (mean - margin), scale * (mean + margin), _life(wear, mean + margin, scale)),
        identical=identical,
        rate=tuple((scale * chart).tolist()),
        probability=tuple(probability.tolist()),
    )


def _life(wear: float, share: float, scale: float) -> float | None:
    """Rates that cancel leave rounding error, which is no wear rate."""
    return _finite(max(0.0, 1 - wear) / share / scale) if share > _ROUNDING else None


def _finite(number: float) -> float | None:
    return number if math.isfinite(number) else None


def _knots(ordered: Floats) -> Floats:
    gap = (ordered[-1] - ordered[0]) / (len(ordered) - 1)
    lowest = ordered[0] - gap if ordered[0] < 0 else max(0.0, ordered[0] - gap)
    return np.concatenate(([lowest], ordered, [ordered[-1] + gap]))


def _law_of_mean(knots: Floats) -> tuple[Floats, Floats]:
    """The CDF of the mean of n draws on a grid: one draw is put on a lattice, and its transform raised to the n."""
    n = len(knots) - 2
    middles = (knots[:-1] + knots[1:]) / 2
    centre, width = float(middles.mean()), float(knots[-1] - knots[0])
    deviation = math.sqrt(float(middles.var() + np.mean(np.diff(knots) ** 2) / 12))
    # By Bernstein's inequality, under e^−24 of the sum's mass lies beyond this reach and wraps round the lattice.
    reach = min(n * width, 8 * width + math.sqrt(64 * width**2 + 48 * n * deviation**2))
    size = 2 ** min(17, max(11, math.ceil(math.log2(64 * reach / deviation))))
    step = 2 * reach / (size - 2)

    cells = np.arange(math.floor((knots[0] - centre) / step) - 1, math.ceil((knots[-1] - centre) / step) + 1)
    mass = np.diff(np.interp(centre + (cells + 0.5) * step, knots, np.linspace(0, 1, n + 2)), prepend=0.0)
    one_draw = np.bincount(cells % size, mass, minlength=size)
    # Rounding to the lattice moves the mean, and would do so n times over in the sum.
    drift = n * float(mass @ cells)
    first = round(drift) - size // 2
    total = np.roll(np.fft.irfft(np.fft.rfft(one_draw) ** n, size), -first)
    cdf = np.cumsum(np.maximum(total, 0))
    grid = centre + (np.arange(size) + first + 0.5 - drift) * step / n
    return np.clip(grid, knots[0], knots[-1]), cdf / cdf[-1]
