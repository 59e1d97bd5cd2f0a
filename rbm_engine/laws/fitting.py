"""Maximum likelihood for the life laws."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from rbm_engine.laws.base import Law
from rbm_engine.laws.catalogue import FAMILIES, family_of
from rbm_engine.laws.lifetimes import Lifetimes
from rbm_engine.laws.likelihood import Likelihood
from rbm_engine.laws.newton import ascend
from rbm_engine.laws.search import find_peak
from rbm_engine.laws.weibull_profile import solve_weibull

# A scale beyond e^±700 is not a float.
LOG_SCALE_LIMIT = 700.0


@dataclass(frozen=True)
class Fit:
    """A fitted law. With `shape_fixed`, the likelihood had no finite maximum and the shape comes from ν."""

    law: Law
    log_likelihood: float
    shape_fixed: bool

    @property
    def parameters(self) -> dict[str, float]:
        return self.law.parameters

    @property
    def aic(self) -> float:
        """2k − 2 ln L, where k counts the parameters that were estimated."""
        return 2 * (len(self.parameters) - self.shape_fixed) - 2 * self.log_likelihood


@dataclass(frozen=True)
class Peak:
    """A maximum of the likelihood, as the scale and spread of the law's family."""

    log_scale: float
    spread: float
    value: float
    spread_free: bool

    def as_fit(self, law: str) -> Fit:
        family = FAMILIES[law]
        fixed = family.shape_name is not None and not self.spread_free
        return Fit(family.law(self.log_scale, self.spread), self.value, fixed)


def fit_law(
    law: str,
    time_from: ArrayLike,
    time_to: ArrayLike | None = None,
    count: ArrayLike | None = None,
    entry: ArrayLike | None = None,
    *,
    nu: float = 0.75,
) -> Fit:
    """Fit a life law by maximum likelihood. Malformed records, or records with no failure, raise a ValueError.

    Args:
        law: exponential, weibull, lognormal, dn or dm.
        time_from: The last time at which each unit was known to work. 0 is a failure before the first inspection.
        time_to: The time by which it had failed: equal to `time_from` for an exact failure, and inf for a suspension.
            By default every failure is exact.
        count: How many units each record stands for.
        entry: The age at which each unit's observation began.
        nu: The coefficient of variation that fixes the shape where the likelihood has no finite maximum.

    Example:
        Two failures in 900 hours, with one unit still working:

        >>> import math
        >>> import rbm_engine as rbm
        >>> fit = rbm.fit_law("exponential", [100, 300, 500], [100, 300, math.inf])
        >>> round(fit.parameters["mean"])
        450
    """
    family_of(law)
    if not 0 < nu < math.inf:
        raise ValueError(f"nu is a coefficient of variation, so it must be above 0, not {nu}")
    lives = Lifetimes(time_from, time_from if time_to is None else time_to, count, entry)
    if not lives.failures:
        raise ValueError("a fit needs at least one failure, that is, a record with a finite time_to")
    peak = maximise(law, lives, nu)
    if peak is None:
        raise ValueError(
            "the records do not show how long any unit worked, so the fitted life would be 0; "
            "add the units that survived, or the last time at which each failed unit still worked"
        )
    return peak.as_fit(law)


def maximise(law: str, lives: Lifetimes, nu: float, *, fixed: bool = False) -> Peak | None:
    """The likelihood's maximum for records with a failure; None if it has none even with the shape `fixed` by ν."""
    with np.errstate(all="ignore"):
        if law == "weibull" and not fixed and (solved := solve_weibull(lives)) and abs(solved[0]) < LOG_SCALE_LIMIT:
            return Peak(*solved, spread_free=True)
        seen_working = (lives.time_from > lives.entry) & (lives.count > 0)
        if not seen_working.any():
            return None
        if law == "exponential" and not lives.has_intervals:
            log_mean = math.log(lives.exposure) - math.log(lives.failures)
            peak = Peak(log_mean, 1.0, -lives.failures * (log_mean + 1), spread_free=False)
            return peak if abs(log_mean) < LOG_SCALE_LIMIT else None
        likelihood = Likelihood(FAMILIES[law], lives.merged())
        # If no unit was seen working after another had failed, a law with no scatter at all explains the records best.
        scattered = lives.time_from[seen_working].max() > lives.time_to[lives.count > 0].min()
        free = _free_peak(likelihood) if scattered and not fixed and likelihood.family.shape_name else None
        return free or _fixed_peak(likelihood, likelihood.family.spread_for(nu))


def _free_peak(likelihood: Likelihood) -> Peak | None:
    family, log_times, count = likelihood.family, likelihood.log_times, likelihood.count
    deviation = log_times - count @ log_times / count.sum()
    guess = max(math.sqrt(count @ deviation**2 / count.sum()), float(np.ptp(log_times)) / 20, 1e-5)
    # Late entry costs the likelihood its concavity, so one start might stop on a lesser peak.
    spreads = (guess, guess / 5, max(guess * 5, 20)) if likelihood.late_entry else (guess,)
    ascents = [ascend(likelihood, family.coordinates(_rough_scale(likelihood, s), s)) for s in spreads]
    best = max(ascents, key=lambda ascent: ascent.value + 1e-7 * ascent.is_peak)
    if not best.is_peak:
        return None
    log_scale, spread = family.scale_and_spread(best.theta)
    log_scale += likelihood.log_unit
    return Peak(log_scale, spread, best.value, spread_free=True) if abs(log_scale) < LOG_SCALE_LIMIT else None


def _fixed_peak(likelihood: Likelihood, spread: float) -> Peak | None:
    limits = (-LOG_SCALE_LIMIT - likelihood.log_unit, LOG_SCALE_LIMIT - likelihood.log_unit)
    step = min(spread, 1.0)
    start = _rough_scale(likelihood, step)
    reach = 2 * math.log(spread) + float(np.ptp(likelihood.log_times))
    starts = (start,) if likelihood.family.has_one_peak(spread) else (0.0, -reach, reach)
    peaks = [find_peak(lambda x: likelihood.at(x, spread), x, step, limits, 1e-8 * step) for x in starts]
    log_scale, value = max(peaks, key=lambda found: found[1])
    if value == -math.inf or not limits[0] + 1 < log_scale < limits[1] - 1:
        return None
    return Peak(log_scale + likelihood.log_unit, spread, value, spread_free=False)


def _rough_scale(likelihood: Likelihood, spread: float) -> float:
    """ln of Weibull's best scale for this spread, with intervals at their middles: a start that suits every law."""
    longest = float(likelihood.log_times.max())
    total = float(likelihood.count @ np.exp((likelihood.log_times - longest) / spread))
    return longest + min(spread, 2.0) * math.log(total / likelihood.failures)
