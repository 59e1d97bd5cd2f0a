"""Check a law against the product-limit curve of the same records, and bound the time by that count instead."""

import math
from functools import cached_property

import numpy as np

from rbm_engine.laws import Law, Lifetimes
from rbm_engine.laws.bounds import exponential_bound
from rbm_engine.methods.chance import Hazard, renewal_age
from rbm_engine.methods.nonparametric.steps import ProductLimit, last_time_held, product_limit

# Each side of the band that the law must stay within. It is not q, lest a stricter q excuse a worse law.
_BAND_LEVEL = 0.975
# A law that is too gloomy gives way only if it has this many times the failures that the band allows.
_GLOOMY_FACTOR = 2.0
# The law is checked at its times for these γ, whatever γ is asked. So every γ reads its time from one and the same
# corrected curve, and a higher γ cannot get a later time.
_GAMMAS = (0.5, 0.8, 0.9, 0.95, 0.98, 0.99, 0.999)


class Count:
    """The lives that lasted beyond `age`, as they were counted. Times run from that age."""

    def __init__(self, lives: Lifetimes, age: float, q: float) -> None:
        self._all, self._age, self._q = lives, age, q
        self._lives = lives.after(age, doubtful=True)

    def time_held(self, gamma: float) -> float:
        """The time for which the lower band holds γ; 0 where too few units were watched for it to hold γ at all."""
        return last_time_held(self._band.time, self._band.survival_low, gamma) if self._lives.count.size else 0.0

    def bound(self, gamma: float) -> float:
        """`time_held` or, where that is 0, the χ² bound for the exposure up to the first failure."""
        if (held := self.time_held(gamma)) or not self._lives.count.size:
            return held
        lives, low = self._lives, self._band.survival_low
        first = min(lives.time_to.min(), lives.longest)
        failures = int(lives.count @ ((lives.time_to < np.inf) & (lives.time_from < first)))
        exposure = float(lives.count @ (np.minimum(lives.time_from, first) - np.minimum(lives.entry, first)))
        soonest_held = self.time_held(low[0] - 1e-6) if low[0] > _GAMMAS[0] else math.inf
        return min(exponential_bound(failures, exposure, gamma, self._q), float(first), soonest_held)

    def corrections(self, law: Law, hazard: Hazard) -> dict[float, tuple[float, bool]]:
        """For each of `_GAMMAS`, the time by the law's bound on the `hazard`, and whether the count overrules it."""
        if not self._lives.count.size or not math.isfinite(law.logsf(self._age)):
            return {}
        grid = self._lives.longest * np.geomspace(1e-7, 1, 36)
        logs = np.maximum.accumulate(np.log(np.clip(hazard(grid), 1e-300, 1e300)))
        times = np.exp(np.interp(np.log(-np.log(_GAMMAS)), logs, np.log(grid), right=np.inf)).tolist()
        return {gamma: (time, self.misfits(law, time, gamma)) for gamma, time in zip(_GAMMAS, times, strict=True)}

    def corrected(self, corrections: dict[float, tuple[float, bool]], time: float, gamma: float) -> float:
        """The law's `time` at γ, or the count's. A γ between two that were checked goes by the higher."""
        if not any(overruled for _, overruled in corrections.values()):
            return time
        checked = min((level for level in corrections if level >= gamma - 1e-9), default=_GAMMAS[-1])
        own = self.bound(gamma) if corrections[checked][1] else time
        if corrections[checked][1] and self.bound(checked) < corrections[checked][0]:
            own = min(own, time)
        lower = [self.bound(level) if out else at for level, (at, out) in corrections.items() if level < checked]
        return min([own, *lower])

    def misfits(self, law: Law, time: float, gamma: float) -> bool:
        """Whether the law's share of failures within its `time` for γ is outside the band, so that the date is wrong.

        A failure that may have come before the age counts only where it speaks for the law.
        """
        time = min(time, self._lives.longest)
        by_law, by_count = -math.expm1(-law.hazard(self._age, np.array([time])).item()), self.bound(gamma)
        fewest, counted, _ = _failed_share(self._sure, time)
        if by_law < fewest:
            return by_count < time
        # The count itself may break the promise, provided that it rests on more than a few failures.
        if counted > 1 - gamma and fewest > (1 - gamma) / 2:
            # A band that ends before any failure shows only how few young parts were watched under late entry.
            first_failure = self._lives.time_from[self._lives.time_to < np.inf].min(initial=np.inf)
            return by_count < time and not (self._lives.entry.any() and 0 < self.time_held(gamma) < first_failure)
        return by_law > _GLOOMY_FACTOR * _failed_share(self._possible, time)[2] and by_count > time

    def renewal(self) -> tuple[float | None, float]:
        """The age from which a new part is safer, and the hazard of the early failures."""
        if (curve := self._possible) is None:
            return None, 0.0
        with np.errstate(divide="ignore"):
            return renewal_age(curve.time, -np.log(curve.survival_high), -np.log(curve.survival_low))

    @cached_property
    def _band(self) -> ProductLimit:
        return product_limit(self._lives, _GAMMAS[0], self._q)

    @cached_property
    def _possible(self) -> ProductLimit | None:
        return _checking_band(self._lives)

    @cached_property
    def _sure(self) -> ProductLimit | None:
        doubtful = self._age > 0 and self._all.has_intervals
        return _checking_band(self._all.after(self._age, doubtful=False)) if doubtful else self._possible


def _checking_band(lives: Lifetimes) -> ProductLimit | None:
    return product_limit(lives, _GAMMAS[0], _BAND_LEVEL) if lives.count.size else None


def _failed_share(curve: ProductLimit | None, time: float) -> tuple[float, float, float]:
    """The share that has failed by this time: the least that the band allows, the curve's own, and the greatest."""
    if curve is None:
        return 0.0, 0.0, 1.0
    step = int(np.searchsorted(curve.time, time, "right")) - 1
    return 1 - curve.survival_high[step], 1 - curve.survival[step], 1 - curve.survival_low[step]
