"""Which one of the fitted laws serves a node, and whether the records show wear-out."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from rbm_engine.laws import FITTED_LAWS, Lifetimes
from rbm_engine.methods.failures.fitted_law import FittedLaw

# A law whose AIC is higher than another's by more than these fits worse, clearly worse, and is rejected outright.
_SLIGHT_AIC_LEAD, CLEAR_AIC_LEAD, REJECTING_AIC_LEAD = 2.0, 4.0, 10.0
# A law that fits as well is worth a warning if its bound is under this share of the one that serves.
MUCH_EARLIER = 0.75


@dataclass(frozen=True, eq=False)
class LawChoice:
    """Every law on one set of records. The `declared` one may be `auto`. The part in question has this `age`."""

    fits: Mapping[str, FittedLaw]
    declared: str
    age: float
    shape: float | None
    assumed_to_wear: bool

    @classmethod
    def of(
        cls,
        lives: Lifetimes,
        law: str,
        gamma: float,
        q: float,
        nu: float,
        age: float = 0.0,
        *,
        nu_declared: bool = True,
        shape: float | None = None,
    ) -> "LawChoice":
        """A known `shape` declares the Weibull law."""
        if law != "auto" and law not in FITTED_LAWS:
            raise ValueError(f"unknown law {law!r}; use auto or one of {', '.join(FITTED_LAWS)}")
        # In canonical order, reordering the records cannot move even the last digit.
        lives = lives.merged()
        fits = {
            name: FittedLaw(name, lives, gamma, q, nu, nu_declared=nu_declared, shape=shape) for name in FITTED_LAWS
        }
        # A ν of 1 is that of a constant rate. Where nothing has failed, nothing suggests that a new part is safer.
        wears = shape > 1 if shape else nu < 1 and law != "exponential" and lives.failures > 0
        return cls(fits, "weibull" if shape else law, age, shape, wears)

    @property
    def best(self) -> FittedLaw:
        """The law with the least AIC or, where none has an estimate, the one with the earliest bound."""
        return min(self.fits.values(), key=lambda fit: (fit.aic, fit.gamma_life_lower if fit.aic == math.inf else 0))

    @property
    def reported(self) -> FittedLaw:
        return self.fits.get(self.declared) or self.best

    @property
    def wear_out(self) -> str:
        """`shown` if a rising failure rate has a lower AIC than a constant one. Without a fitted shape, `assumed`."""
        weibull = self.fits["weibull"]
        if weibull.peak is None or not weibull.peak.spread_free:
            return "assumed" if self.assumed_to_wear else "not_shown"
        return "shown" if weibull.peak.spread < 1 and weibull.aic < self.fits["exponential"].aic else "not_shown"

    @cached_property
    def serving(self) -> tuple[FittedLaw, str]:
        """The law and the reason. Where the records leave a choice, the one that gives the shortest time serves."""
        best, chosen = self.best, self.reported
        if self.declared == "auto":
            serving = self._earliest(best, CLEAR_AIC_LEAD)
            return serving, "best_fit" if serving is best else "cautious"
        lead = 0.0 if self.shape else chosen.aic - best.aic
        if lead > REJECTING_AIC_LEAD:
            return best, "rejected"
        if lead > CLEAR_AIC_LEAD:
            return min(best, chosen, key=self._time_given), "cautious"
        return chosen, "declared"

    @property
    def rival(self) -> FittedLaw:
        """Of the laws that fit as well as the one that serves, that with the shortest time."""
        return self._earliest(self.serving[0], _SLIGHT_AIC_LEAD)

    def _earliest(self, among: FittedLaw, lead: float) -> FittedLaw:
        close = [fit for fit in self.fits.values() if fit.aic - among.aic <= lead]
        wearing = self.wear_out == "shown"
        return min([among, *(fit for fit in close if fit.family.shape_name or not wearing)], key=self._time_given)

    def _time_given(self, fit: FittedLaw) -> float:
        return fit.life_left_lower(self.age if self.wear_out == "not_shown" else 0.0)
