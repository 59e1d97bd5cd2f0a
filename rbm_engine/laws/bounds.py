"""One-sided lower confidence bounds on the γ-life."""

import math
from collections.abc import Callable
from functools import cache

import numpy as np
from scipy.special import gammaincinv, ndtri

from rbm_engine.laws.base import exp_or_inf
from rbm_engine.laws.catalogue import FAMILIES
from rbm_engine.laws.fitting import Peak
from rbm_engine.laws.lifetimes import Lifetimes
from rbm_engine.laws.likelihood import Likelihood
from rbm_engine.laws.search import find_peak, find_root

# A bound below e^−30 of the shortest recorded time is reported as 0.
_LOG_DEPTH = 30.0
# Wide enough for every law to reach that depth, and to stand for its limit of an infinite mean.
_LOG_SPREADS = (-14.0, 25.0)
# The gap between two ridges grows with the sample, so with this many failures only the highest is near the top.
_MANY_FAILURES = 1000
_LOG_SPREAD_GRID = (-4.0, -3.0, -2.0, -1.0, 0.0, 1.0, 2.0, 3.0, 5.0, 9.0, 15.0)


def exponential_bound(failures: int, exposure: float, gamma: float, q: float) -> float:
    """−ln γ · 2T/χ²_q(2d + 2), exact for a constant rate."""
    return -math.log(gamma) * exposure / float(gammaincinv(failures + 1, q))


def no_failure_bound(law: str, lives: Lifetimes, gamma: float, q: float, nu: float) -> float:
    """The γ-life of the law, with its shape from ν, under which Π R(time)/R(entry) = 1 − q."""
    lives = lives.merged()
    if not lives.count.size:
        return 0.0
    with np.errstate(all="ignore"):
        likelihood = Likelihood(FAMILIES[law], lives)
        spread = likelihood.family.spread_for(nu)
        offset = likelihood.family.log_gamma_life(gamma, spread)

        def margin(log_life: float) -> float:
            return likelihood.at(log_life - offset, spread) - math.log1p(-q)

        start, step = offset + float(likelihood.log_times.max()), min(spread, 1.0)
        while margin(start) <= 0 and step < 256:
            start, step = start + step, 2 * step
        return exp_or_inf(likelihood.log_unit + _root_below(margin, start, step, _floor(likelihood)))


class Profile:
    """The greatest log-likelihood among the laws that share one γ-life. Callers silence floating-point warnings."""

    def __init__(self, law: str, lives: Lifetimes, peak: Peak, gamma: float) -> None:
        self.likelihood = Likelihood(FAMILIES[law], lives.merged())
        self.peak = peak
        self.gamma = gamma
        self._offset = self.likelihood.family.log_gamma_life(gamma, peak.spread)
        # Like every log_life here, in the likelihood's unit of time.
        self.estimate = peak.log_scale - self.likelihood.log_unit + self._offset
        # The best height and its ln spread, for each γ-life done so far.
        self._ridge = {self.estimate: (peak.value, math.log(peak.spread))}

    def deviation(self, log_life: float, from_grid: bool = False) -> float:
        """√(2 × the drop from the maximum), which is close to linear in `log_life`.

        The search for the best spread follows the ridge down from the estimate. With `from_grid` it starts from the
        best point of a grid instead, in case there is a second ridge.
        """
        if log_life >= self.estimate:
            return 0.0
        if self.peak.spread_free:
            found = self._best_spread(log_life, from_grid)
            self._ridge[log_life] = max(found, self._ridge.get(log_life, found))
            best = self._ridge[log_life][0]
        else:
            best = self.likelihood.at(log_life - self._offset, self.peak.spread)
        return math.sqrt(2 * max(self.peak.value - best, 0.0))

    def _best_spread(self, log_life: float, from_grid: bool) -> tuple[float, float]:
        def height(log_spread: float) -> float:
            spread = math.exp(log_spread)
            return self.likelihood.at(log_life - self.likelihood.family.log_gamma_life(self.gamma, spread), spread)

        width = 1 / math.sqrt(self.likelihood.failures)
        if from_grid:
            start, step, tolerance = max(_LOG_SPREAD_GRID, key=height), 0.5, 1e-2 * width
        else:
            above = min(known for known in self._ridge if known >= log_life)
            # Toward an infinite spread DN and DM level off, and a search that starts out there feels no slope.
            start, tolerance = min(self._ridge[above][1], 3.0), 3e-5 * width
            step = width * min(0.3, max(above - log_life, 1e-2)) if start < 3 else 0.5
        log_spread, best = find_peak(height, start, step, _LOG_SPREADS, tolerance)
        return best, log_spread


def profile_bound(law: str, lives: Lifetimes, peak: Peak, gamma: float, q: float) -> float:
    """The least γ-life whose profile log-likelihood is within u_q²/2 of the maximum; 0 if there is no least."""
    with np.errstate(all="ignore"):
        profile = Profile(law, lives, peak, gamma)
        likelihood, allowed = profile.likelihood, float(ndtri(q))
        if allowed <= 0:
            return exp_or_inf(likelihood.log_unit + profile.estimate)
        floor = min(_floor(likelihood), profile.estimate - 10)
        step = 1.5 * allowed * min(peak.spread, 2.0) / math.sqrt(likelihood.failures)
        bound = _root_below(lambda x: allowed - profile.deviation(x), profile.estimate, step, floor)

        def grid_margin(log_life: float) -> float:
            return allowed - min(profile.deviation(log_life, from_grid=True), profile.deviation(log_life))

        # The likelihood may rise again further down: with late entry, toward laws under which most units die unseen.
        may_rise_again = likelihood.late_entry or not (peak.spread_free or likelihood.family.has_one_peak(peak.spread))
        may_rise_again = may_rise_again and likelihood.failures < _MANY_FAILURES
        depths = (math.inf, 5, 1.5, 0.4, 1e-3) if peak.spread_free else (math.inf, *range(12, 0, -1))
        while may_rise_again and bound > floor:
            probes = (max(bound - depth, floor) for depth in depths)
            inside = next((x for x in probes if profile.deviation(x, from_grid=True) < allowed), None)
            if inside is None:
                break
            bound = _root_below(grid_margin, inside, step, floor)
        return exp_or_inf(likelihood.log_unit + bound)


def _floor(likelihood: Likelihood) -> float:
    return float(likelihood.log_times.min()) - _LOG_DEPTH


def _root_below(margin: Callable[[float], float], start: float, step: float, floor: float) -> float:
    """Where `margin`, positive at `start`, falls to 0 on the way down; −∞ if it has not by `floor`."""
    margin = cache(margin)
    while start > floor:
        below = max(start - step, floor)
        if margin(below) <= 0:
            return find_root(margin, below, start, 1e-8 * min(step, 1.0))
        start, step = below, 2 * step
    return -math.inf
