"""Which one of the fitted laws serves a node, and whether the records show wear-out."""

import math
from collections.abc import Callable, Mapping
from typing import Literal

from rbm_engine.methods.failures.fitted_law import FittedLaw

# A law whose AIC is higher than the least by more than these is clearly worse, and is rejected outright.
CLEAR_AIC_LEAD, REJECTING_AIC_LEAD = 4.0, 10.0

Reason = Literal["declared", "best_fit", "cautious", "rejected"]


def best_fit(fits: Mapping[str, FittedLaw]) -> FittedLaw:
    """The law with the least AIC or, where none has an estimate, the one with the earliest bound."""
    return min(fits.values(), key=lambda fit: (fit.aic, fit.gamma_life_lower if fit.aic == math.inf else 0))


def serving_law(
    fits: Mapping[str, FittedLaw], declared: str, time_given: Callable[[FittedLaw], float]
) -> tuple[FittedLaw, Reason]:
    """Where the records leave a choice between laws, the one that gives the shortest time serves."""
    best = best_fit(fits)
    if declared == "auto":
        close = [fit for fit in fits.values() if fit.aic - best.aic <= CLEAR_AIC_LEAD]
        if shows_wear_out(fits):
            close = [fit for fit in close if fit.family.shape_name]
        serving = min([best, *close], key=time_given)
        return serving, "best_fit" if serving is best else "cautious"
    chosen = fits[declared]
    lead = chosen.aic - best.aic
    if lead > REJECTING_AIC_LEAD:
        return best, "rejected"
    if lead > CLEAR_AIC_LEAD:
        return min(best, chosen, key=time_given), "cautious"
    return chosen, "declared"


def shows_wear_out(fits: Mapping[str, FittedLaw]) -> bool | None:
    """Whether a Weibull law with a rising failure rate has a lower AIC than a constant rate.

    None where the records cannot settle a shape.
    """
    weibull = fits["weibull"]
    if weibull.peak is None or not weibull.peak.spread_free:
        return None
    return weibull.peak.spread < 1 and weibull.aic < fits["exponential"].aic
