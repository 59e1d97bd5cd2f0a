"""Check a law's date against the product-limit curve of the same records, and bound the time by the curve instead."""

import math

import numpy as np

from rbm_engine.laws import Law, Lifetimes
from rbm_engine.laws.bounds import exponential_bound
from rbm_engine.methods.nonparametric import product_limit

# Each side of the band that the law must stay within. It is not q, lest a stricter q excuse a worse law.
_BAND_LEVEL = 0.975
# A law that is too gloomy gives way only if it has this many times the failures that the band allows.
_GLOOMY_FACTOR = 2.0


def curve_bound(lives: Lifetimes, age: float, time: float, gamma: float, q: float) -> float:
    """The time from `age` for which the curve's lower band holds γ.

    Where too few units were watched for the band to hold γ at all, it is the χ² bound for the failures and the
    exposure within `time`, and at most that time.
    """
    later = lives.after(age, doubtful=True)
    if not later.count.size:
        return time
    if bound := product_limit(later, gamma, q).gamma_life_lower:
        return bound
    failures = int(later.count @ ((later.time_to < np.inf) & (later.time_from < time)))
    exposure = float(later.count @ (np.minimum(later.time_from, time) - np.minimum(later.entry, time)))
    return min(time, exponential_bound(failures, exposure, gamma, q))


def misfits(law: Law, lives: Lifetimes, age: float, time: float, gamma: float, q: float) -> bool:
    """Whether the law's share of failures in `time` from `age` is outside the curve's band, so that the date is wrong.

    A failure that may have come before `age` counts only where it speaks for the law.
    """
    time = min(time, lives.longest - age)
    if time <= 0 or not math.isfinite(law.logsf(age)):
        return False
    by_law = -math.expm1(law.logsf(age + time) - law.logsf(age))
    fewest, counted, most = _failed_share(lives.after(age, doubtful=False), time, gamma)
    if by_law < fewest:
        return curve_bound(lives, age, time, gamma, q) < time
    # The count itself may break the promise, provided that it rests on more than a few failures.
    if counted > 1 - gamma and fewest > (1 - gamma) / 2:
        later = lives.after(age, doubtful=True)
        return curve_bound(lives, age, time, gamma, q) < time and not _band_ends_before_failures(later, gamma, q)
    if age > 0 and lives.has_intervals:
        most = _failed_share(lives.after(age, doubtful=True), time, gamma)[2]
    return by_law > _GLOOMY_FACTOR * most and curve_bound(lives, age, time, gamma, q) > time


def _band_ends_before_failures(lives: Lifetimes, gamma: float, q: float) -> bool:
    """Such a band shows only how few young parts were watched under late entry, which is nothing against a law."""
    first_failure = lives.time_from[lives.time_to < np.inf].min(initial=np.inf)
    return bool(lives.entry.any() and 0 < product_limit(lives, gamma, q).gamma_life_lower < first_failure)


def _failed_share(lives: Lifetimes, time: float, gamma: float) -> tuple[float, float, float]:
    """The share that has failed by this time: the least that the band allows, the curve's own, and the greatest."""
    if not lives.count.size:
        return 0.0, 0.0, 1.0
    curve = product_limit(lives, gamma, _BAND_LEVEL)
    step = int(np.searchsorted(curve.time, time, "right")) - 1
    return 1 - curve.survival_high[step], 1 - curve.survival[step], 1 - curve.survival_low[step]
