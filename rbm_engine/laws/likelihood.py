"""The log-likelihood of censored records with late entry, and its derivatives."""

import math

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.laws.base import log1mexp
from rbm_engine.laws.family import Family
from rbm_engine.laws.lifetimes import Lifetimes

# Below this relative width F(to) − F(from) cancels, and density × width is the more accurate.
_NARROW = 1e-8
# Past this −ln R(entry) per unit, rounding in ln R(time) − ln R(entry) could fake a peak.
_MOST_ENTRY_HAZARD = 1e9


class Likelihood:
    """Σ count·(ln P − ln R(entry)), where P is f(t), R(t) or F(to) − F(from).

    Times are divided by the typical failure time, e^`log_unit`, so that no search depends on the unit of time.
    Values are those of the times as given. Callers silence floating-point warnings and pass merged records.
    """

    def __init__(self, family: Family, lives: Lifetimes) -> None:
        self.family = family
        start, end, count = lives.time_from, lives.time_to, lives.count
        failed = end < np.inf
        middle = np.where(failed, start + (end - start) / 2, start)
        typical = count * failed if failed.any() else count
        log_middle = np.log(middle)
        self.log_unit = float(typical @ log_middle / typical.sum())
        self.log_times: Floats = log_middle - self.log_unit
        self.count = count
        self.failures = lives.failures
        unit = math.exp(self.log_unit)

        exact = failed & (end - start <= _NARROW * end)
        self._exact_count = count[exact]
        self._exact = family.basis(middle[exact] / unit)
        self._slope = family.slope_basis(middle[exact] / unit)
        width = (end - start)[exact]
        self._constant = float(self._exact_count @ (np.log(np.where(width > 0, width, 1.0)) - self.log_unit))

        # One array holds every time at which R is needed: suspensions, entries, then the intervals' starts and ends.
        late, interval = lives.entry > 0, failed & ~exact
        self.late_entry = bool(late.any())
        self._signed_count = np.concatenate([count[~failed], -count[late]])
        self._interval_count = count[interval]
        self._from_zero = start[interval] == 0
        opening = np.where(self._from_zero, end[interval], start[interval])
        self._points = family.basis(np.concatenate([start[~failed], lives.entry[late], opening, end[interval]]) / unit)
        singles, intervals = self._signed_count.size, opening.size
        self._singles = slice(singles)
        self._entries = slice(singles - int(late.sum()), singles)
        self._starts = slice(singles, singles + intervals)
        self._ends = slice(singles + intervals, None)

    def at(self, log_scale: float, spread: float) -> float:
        """The log-likelihood, or −∞ where it cannot be computed."""
        return self._evaluate(self.family.coordinates(log_scale, spread))[0]

    def on_grid(self, log_scale: Floats, spread: Floats) -> Floats:
        """`at` for many laws at once, less a constant. The two arrays broadcast."""
        log_scale, spread = np.broadcast_arrays(log_scale, spread)
        theta = self.family.coordinates(log_scale.ravel(), spread.ravel()).T
        logpdf = self.family.score_logpdf(theta @ self._exact) + np.log(theta @ self._slope)
        logsf = self.family.logsf(theta, self._points)
        value = logpdf @ self._exact_count + logsf[:, self._singles] @ self._signed_count
        before, after = np.where(self._from_zero, 0.0, logsf[:, self._starts]), logsf[:, self._ends]
        value += (before + log1mexp(after - before)) @ self._interval_count
        usable = np.isfinite(value) & (logsf[:, self._entries] >= -_MOST_ENTRY_HAZARD).all(axis=1)
        return np.where(usable, value, -np.inf).reshape(spread.shape)

    def derivatives(self, theta: Floats) -> tuple[float, Floats, Floats]:
        """The log-likelihood, its gradient and its Hessian in the family's coordinates."""
        value, logsf, log_chance = self._evaluate(theta)
        gradient, hessian = np.zeros(2), np.zeros((2, 2))
        if value == -math.inf:
            return value, gradient, hessian
        if self._exact_count.size:
            first, second = self.family.score_slopes(theta @ self._exact)
            ratio = self._slope / (theta @ self._slope)
            gradient += (self._exact * first + ratio) @ self._exact_count
            hessian += (self._exact * (second * self._exact_count)) @ self._exact.T
            hessian -= (ratio * self._exact_count) @ ratio.T
        if self._points.size:
            log_weight, rows = self.family.cdf_derivatives(theta, self._points)
            log_weight[self._starts][self._from_zero] = -np.inf
            rows *= np.exp(log_weight - np.concatenate([logsf[self._singles], log_chance, log_chance]))
            for ratios, count in (
                (-rows[:, self._singles], self._signed_count),
                (rows[:, self._ends] - rows[:, self._starts], self._interval_count),
            ):
                total = ratios @ count
                gradient += total[:2]
                hessian += total[[2, 3, 3, 4]].reshape(2, 2) - (ratios[:2] * count) @ ratios[:2].T
        return (value if math.isfinite(hessian.sum() + gradient.sum()) else -math.inf), gradient, hessian

    def _evaluate(self, theta: Floats) -> tuple[float, Floats, Floats]:
        """The log-likelihood, ln R at every point, and ln P of every interval."""
        value = self._constant
        logsf = log_chance = self._interval_count[:0]
        if self._exact_count.size:
            logpdf = self.family.score_logpdf(theta @ self._exact) + np.log(theta @ self._slope)
            value += float(self._exact_count @ logpdf)
        if self._points.size:
            logsf = self.family.logsf(theta, self._points)
            value += float(self._signed_count @ logsf[self._singles])
        if self._interval_count.size:
            log_chance = self._log_chance(theta, logsf)
            value += float(self._interval_count @ log_chance)
        if not math.isfinite(value) or (self.late_entry and logsf[self._entries].min() < -_MOST_ENTRY_HAZARD):
            value = -math.inf
        return value, logsf, log_chance

    def _log_chance(self, theta: Floats, logsf: Floats) -> Floats:
        before, after = np.where(self._from_zero, 0.0, logsf[self._starts]), logsf[self._ends]
        log_chance = before + log1mexp(after - before)
        # So early that F underflows and ln R is 0: only ln F still tells the two ends apart.
        early = after > -1e-250
        if early.any():
            upper = self.family.logcdf(theta, self._points[:, self._ends][:, early])
            lower = self.family.logcdf(theta, self._points[:, self._starts][:, early])
            log_chance[early] = upper + log1mexp(np.where(self._from_zero[early], -np.inf, lower) - upper)
        return log_chance
