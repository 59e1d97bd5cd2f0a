"""One-sided lower confidence bounds on the γ-life."""

import math
from collections.abc import Callable
from functools import cache

import numpy as np
from scipy.special import gammaincinv, ndtri

from rbm_engine.laws.base import exp_or_inf
from rbm_engine.laws.families import FAMILIES
from rbm_engine.laws.fitting import Peak, fixed_spread
from rbm_engine.laws.lifetimes import Lifetimes
from rbm_engine.laws.likelihood import Likelihood
from rbm_engine.laws.search import find_peak, find_root

# A bound below e^−30 of the shortest recorded time is reported as 0.
_DEPTH = 30.0
# Wide enough for every law to reach that depth, and to stand for its limit of an infinite mean.
_LOG_SPREADS = (-14.0, 25.0)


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
        spread = fixed_spread(law, nu)
        offset = likelihood.family.log_gamma_life(gamma, spread)

        def margin(log_life: float) -> float:
            return likelihood.at(log_life - offset, spread) - math.log1p(-q)

        start, step = offset + float(likelihood.log_times.max()), min(spread, 1.0)
        while margin(start) <= 0 and step < 256:
            start, step = start + step, 2 * step
        return exp_or_inf(likelihood.log_unit + _descend(margin, start, step, _floor(likelihood)))


class Profile:
    """The greatest log-likelihood among the laws that share one γ-life. Callers silence floating-point warnings."""

    def __init__(self, law: str, lives: Lifetimes, peak: Peak, gamma: float) -> None:
        self.likelihood = Likelihood(FAMILIES[law], lives.merged())
        self.peak = peak
        self.gamma = gamma
        offset = self.likelihood.family.log_gamma_life(gamma, peak.spread)
        # Like every log_life here, in the likelihood's unit of time.
        self.estimate = peak.log_scale - self.likelihood.log_unit + offset
        self._ridge = {self.estimate: math.log(peak.spread)}

    def deviation(self, log_life: float, survey: bool = False) -> float:
        """√(2 × the drop from the maximum), which is close to linear in `log_life`.

        The search for the best spread follows the ridge from the nearest γ-life done so far. With `survey` it also
        starts from the best point of a grid, in case there is a second ridge.
        """
        likelihood = self.likelihood

        def height(log_spread: float) -> float:
            spread = math.exp(log_spread)
            log_scale = log_life - likelihood.family.log_gamma_life(self.gamma, spread)
            return likelihood.at(log_scale, spread)

        nearest = min(self._ridge, key=lambda known: abs(known - log_life))
        starts = [self._ridge[nearest]]
        if not self.peak.spread_free:
            best = height(starts[0])
        else:
            if survey:
                starts.append(max([*range(-5, 6), *range(7, 20, 3)], key=height))
            width = 1 / math.sqrt(likelihood.failures)
            step = width * min(0.3, max(abs(nearest - log_life), 1e-3))
            peaks = [find_peak(height, start, step, _LOG_SPREADS, 3e-5 * width) for start in starts]
            self._ridge[log_life], best = max(peaks, key=lambda found: found[1])
        return math.sqrt(2 * max(self.peak.value - best, 0.0))


def profile_bound(law: str, lives: Lifetimes, peak: Peak, gamma: float, q: float) -> float:
    """The least γ-life whose profile log-likelihood is within u_q²/2 of the maximum; 0 if there is no least."""
    with np.errstate(all="ignore"):
        profile = Profile(law, lives, peak, gamma)
        likelihood, allowed = profile.likelihood, float(ndtri(q))
        if allowed <= 0:
            return exp_or_inf(likelihood.log_unit + profile.estimate)

        def margin(log_life: float) -> float:
            return allowed - (0.0 if log_life == profile.estimate else profile.deviation(log_life))

        floor = _floor(likelihood)
        step = 1.5 * allowed * min(peak.spread, 2.0) / math.sqrt(likelihood.failures)
        bound = _descend(margin, profile.estimate, step, floor)
        if peak.spread_free and likelihood.late_entry and bound > floor:
            # With late entry the likelihood can rise again, toward laws under which most units die before entry.
            for log_life in (max(bound - depth, floor) for depth in (math.inf, 8, 3, 1, 0.3, 1e-3)):
                if profile.deviation(log_life, survey=True) < allowed:
                    bound = _descend(margin, log_life, step, floor)
                    break
        return exp_or_inf(likelihood.log_unit + bound)


def _floor(likelihood: Likelihood) -> float:
    return float(likelihood.log_times.min()) - _DEPTH


def _descend(margin: Callable[[float], float], start: float, step: float, floor: float) -> float:
    """Where `margin`, positive at `start`, falls to 0 on the way down; −∞ if it has not by `floor`."""
    margin = cache(margin)
    while start > floor:
        below = max(start - step, floor)
        if margin(below) <= 0:
            return find_root(margin, below, start, 1e-8 * min(step, 1.0))
        start, step = below, 2 * step
    return -math.inf
