"""Availability against the interval of planned work: the age-replacement model."""

import math
from dataclasses import dataclass

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.laws import Law, Weibull
from rbm_engine.laws.search import find_peak

# The search runs over the law's own quantiles, as log-odds of survival, so that it suits any scale and scatter.
_LOG_ODDS = np.linspace(27.5, -34.5, 125)
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(16)
# A smaller relative cut in downtime than this is rounding, not a reason to plan work.
_LEAST_GAIN = 1e-9
_CHART_POINTS = 120


@dataclass(frozen=True)
class AvailabilityCurve:
    """`value` is K at each `interval`. With no `best_interval`, `best` is the limit of K without planned work."""

    best_interval: float | None
    best: float
    interval: tuple[float, ...]
    value: tuple[float, ...]


def availability(law: Law, planned_duration: float, repair_duration: float) -> AvailabilityCurve:
    """K(τ) = U/(U + planned_duration·R(τ) + repair_duration·F(τ)) with U = ∫₀^τ R, and the τ that maximises it.

    The search is global and ends with a comparison against τ = ∞: where the hazard rises and then falls, as in DN and
    lognormal, K may have a local maximum that is worse than no planned work at all.
    """
    quantiles = np.array([law.gamma_life(1 / (1 + math.exp(-odds))) for odds in _LOG_ODDS])
    quantiles = np.unique(quantiles[(quantiles > 1e-300) & (quantiles < 1e300)])
    if not quantiles.size:
        return AvailabilityCurve(None, 0.0, (), ())
    # Knots at most a factor of 2 apart keep the quadrature exact for a long-tailed law too.
    doublings = np.exp(np.arange(math.log(quantiles[0]), math.log(quantiles[-1]), math.log(2))[1:])
    knots = np.concatenate([[0.0], np.union1d(quantiles, doublings)])
    uptime_to_knot = np.concatenate([[0.0], np.cumsum(_integral(law, knots[:-1], knots[1:]))])

    def downtime_ratio(interval: Floats) -> Floats:
        """1/K − 1, which keeps its digits when K is close to 1."""
        knot = np.searchsorted(knots, interval) - 1
        uptime = uptime_to_knot[knot] + _integral(law, knots[knot], interval)
        with np.errstate(over="ignore", divide="ignore"):
            return np.asarray((planned_duration * law.sf(interval) + repair_duration * law.cdf(interval)) / uptime)

    # A normal law is not cut at zero, so its uptime exceeds its mean.
    unplanned = repair_duration / max(law.mean, float(uptime_to_knot[-1]))
    start = math.log(knots[1:][np.argmin(downtime_ratio(knots[1:]))])
    step = min(0.1, math.log(knots[-1] / knots[1]) / _LOG_ODDS.size)
    limits = (math.log(knots[1]), math.log(knots[-1]))
    log_best, height = find_peak(lambda x: -float(downtime_ratio(np.exp([x]))[0]), start, step, limits, 1e-7 * step)
    best_interval = math.exp(log_best) if -height < unplanned * (1 - _LEAST_GAIN) else None

    longest = min(max(law.gamma_life(0.02), 1.5 * (best_interval or 0.0), knots[1]), 1e300)
    intervals = np.linspace(0, longest, _CHART_POINTS + 1)[1:]
    if best_interval is not None:
        intervals = np.union1d(intervals, best_interval * np.array([0.25, 0.5, 0.75, 1.0, 1.25]))
    return AvailabilityCurve(
        best_interval=best_interval,
        best=1 / (1 + (unplanned if best_interval is None else -height)),
        interval=tuple(intervals.tolist()),
        value=tuple((1 / (1 + downtime_ratio(intervals))).tolist()),
    )


def flow_availability(
    flow: Weibull, planned_duration: float, repair_duration: float, reach: float
) -> AvailabilityCurve:
    """K(τ) = τ/(τ + planned_duration + repair_duration·M(τ)) for a unit that only planned work renews.

    M(τ) = (τ/η)^β counts its failures. For β > 1 the best τ is η·(planned/(repair·(β − 1)))^(1/β). Otherwise K rises
    with τ, and `best` is its value at `reach`, the greatest age that was watched.
    """

    def value(interval: Floats) -> Floats:
        return np.asarray(interval / (interval + planned_duration - repair_duration * flow.logsf(interval)))

    best = None
    if flow.shape > 1:
        best = flow.scale * (planned_duration / (repair_duration * (flow.shape - 1))) ** (1 / flow.shape)
    intervals = np.linspace(0, 3 * best if best else reach, _CHART_POINTS + 1)[1:]
    peak = float(value(np.array([best or reach]))[0])
    return AvailabilityCurve(best, peak, tuple(intervals.tolist()), tuple(value(intervals).tolist()))


def _integral(law: Law, start: Floats, end: Floats) -> Floats:
    """∫ R over each span, by Gauss–Legendre."""
    half = (end - start) / 2
    return np.asarray(half * (law.sf((start + half)[:, None] + half[:, None] * _NODES) @ _WEIGHTS))
