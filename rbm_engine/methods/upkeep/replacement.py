"""The age-replacement model: a part is renewed at the age τ, or at a failure if that comes first.

Each renewal loses something, money or working time. Costs and availability both seek the τ that loses least.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import gammainc, gammaln

from rbm_engine.arrays import Floats
from rbm_engine.laws import Law, Weibull
from rbm_engine.laws.search import find_crossing, find_peak

# The search runs over the law's own quantiles, as log-odds of survival, so that it suits any scale and scatter.
_LOG_ODDS = np.linspace(27.5, -34.5, 125)
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(16)
# A smaller relative cut in the loss than this is rounding, not a reason to plan work.
_LEAST_GAIN = 1e-9
_CHART_POINTS = 120


class AgeReplacement:
    """L(τ) = (planned·S(τ) + failure·∫₀^τ e^(−δt) dF)/U(τ), with S = e^(−δt)·R and U = ∫₀^τ S.

    L is the loss per unit of working time. With a `discount` rate δ, it is the steady flow of the same present value.
    """

    def __init__(self, law: Law, planned: float, failure: float, discount: float = 0.0) -> None:
        self._law, self._planned, self._failure, self._discount = law, planned, failure, discount
        quantiles = np.array([law.gamma_life(1 / (1 + math.exp(-odds))) for odds in _LOG_ODDS])
        quantiles = np.unique(quantiles[(quantiles > 1e-300) & (quantiles < 1e300)])
        self._knots = np.zeros(1)
        if quantiles.size:
            # Knots at most a factor of 2 apart keep the quadrature exact for a long-tailed law too.
            first = min(quantiles[0], 1 / discount) if discount else quantiles[0]
            doublings = np.exp(np.arange(math.log(first), math.log(quantiles[-1]), math.log(2))[1:])
            self._knots = np.concatenate([[0.0], np.union1d(quantiles, doublings)])
        self._uptime = np.concatenate([[0.0], np.cumsum(self._integral(self._knots[:-1], self._knots[1:]))])

    def loss(self, interval: Floats) -> Floats:
        knot = np.searchsorted(self._knots, interval) - 1
        uptime = self._uptime[knot] + self._integral(self._knots[knot], interval)
        with np.errstate(over="ignore", divide="ignore"):
            log_kept = self._law.logsf(interval) - self._discount * interval
            failed = np.maximum(-np.expm1(log_kept) - self._discount * uptime, 0.0)
            return np.asarray((self._planned * np.exp(log_kept) + self._failure * failed) / uptime)

    @property
    def unplanned(self) -> float:
        """L(∞), the loss of running to failure."""
        uptime = float(self._uptime[-1])
        if not uptime:
            return math.inf
        if self._discount:
            return self._failure * max(1 / uptime - self._discount, 0.0)
        # A normal law is not cut at zero, so its uptime exceeds its mean.
        return self._failure / max(self._law.mean, uptime)

    def best(self) -> tuple[float | None, float]:
        """The τ with the least loss, or None for running to failure; and that loss.

        The search is global and ends with a comparison against τ = ∞: where the hazard rises and then falls, as in DN
        and lognormal, L may have a local minimum that is worse than no planned work at all.
        """
        knots = self._knots[1:]
        if not knots.size:
            return None, self.unplanned
        start = math.log(knots[np.argmin(self.loss(knots))])
        step = min(0.1, (math.log(knots[-1]) - math.log(knots[0])) / _LOG_ODDS.size)
        limits = (math.log(knots[0]), math.log(knots[-1]))
        log_best, height = find_peak(lambda x: -float(self.loss(np.exp([x]))[0]), start, step, limits, 1e-7 * step)
        return (math.exp(log_best), -height) if -height < self.unplanned * (1 - _LEAST_GAIN) else (None, self.unplanned)

    def chart_intervals(self, best: float | None) -> Floats:
        """Up to the age by which 98 % have failed, and close together around the `best` interval."""
        if self._knots.size == 1:
            return np.zeros(0)
        longest = min(max(self._law.gamma_life(0.02), 1.5 * (best or 0.0), self._knots[1]), 1e300)
        intervals = np.linspace(0, longest, _CHART_POINTS + 1)[1:]
        return intervals if best is None else np.union1d(intervals, best * np.array([0.25, 0.5, 0.75, 1.0, 1.25]))

    def _integral(self, start: Floats, end: Floats) -> Floats:
        """∫ S over each span, by Gauss–Legendre."""
        half = (end - start) / 2
        time = (start + half)[:, None] + half[:, None] * _NODES
        return np.asarray(half * (np.exp(self._law.logsf(time) - self._discount * time) @ _WEIGHTS))


@dataclass(frozen=True)
class FlowReplacement:
    """L(τ) = (planned·e^(−δτ) + failure·∫₀^τ e^(−δt) dM)/∫₀^τ e^(−δt) dt for a unit that only planned work renews.

    M(τ) = (τ/η)^β counts its failures. Such a flow has no steady loss, so `reach`, the greatest age that was watched,
    stands for running on without planned work.
    """

    flow: Weibull
    planned: float
    failure: float
    reach: float
    discount: float = 0.0

    def loss(self, interval: Floats) -> Floats:
        shape, discount = self.flow.shape, self.discount
        if not discount:
            return np.asarray((self.planned - self.failure * self.flow.logsf(interval)) / interval)
        lapse = discount * interval
        with np.errstate(divide="ignore"):
            log_share = np.log(gammainc(shape, lapse))
        failures = np.exp(gammaln(shape + 1) - shape * math.log(discount * self.flow.scale) + log_share)
        return np.asarray(discount * (self.planned * np.exp(-lapse) + self.failure * failures) / -np.expm1(-lapse))

    @property
    def unplanned(self) -> float:
        return self._loss_at(self.reach)

    def best(self) -> tuple[float | None, float]:
        """For β > 1 and no discount, τ = η·(planned/(failure·(β − 1)))^(1/β). For β ≤ 1, L only falls."""
        shape, scale = self.flow.shape, self.flow.scale
        if shape <= 1:
            return None, self.unplanned
        best = scale * (self.planned / (self.failure * (shape - 1))) ** (1 / shape)
        if self.discount:

            def gain_by_waiting(time: float) -> float:
                rate = shape / scale * np.float64(time / scale) ** (shape - 1)
                return float(self._loss_at(time) + self.discount * self.planned - self.failure * rate)

            with np.errstate(over="ignore"):
                best = find_crossing(gain_by_waiting, best)
        return (best, self._loss_at(best)) if math.isfinite(best) else (None, self.unplanned)

    def chart_intervals(self, best: float | None) -> Floats:
        return np.linspace(0, 3 * best if best else self.reach, _CHART_POINTS + 1)[1:]

    def _loss_at(self, interval: float) -> float:
        return float(self.loss(np.array([interval]))[0])


Replacement = AgeReplacement | FlowReplacement
