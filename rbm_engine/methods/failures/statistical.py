"""A life and its lower bound from failure statistics alone."""

import math
from dataclasses import dataclass

from rbm_engine.laws import Exponential, Law
from rbm_engine.laws.bounds import exponential_bound
from rbm_engine.methods.failures.fitted_law import FittedLaw
from rbm_engine.methods.failures.law_choice import CLEAR_AIC_LEAD, LawChoice


@dataclass(frozen=True)
class Candidate:
    """One law on the records. Without an estimate, only a fixed shape and the bound have values."""

    law: str
    parameters: dict[str, float | None]
    log_likelihood: float | None
    aic: float | None
    shape_fixed: bool
    gamma_life: float | None
    gamma_life_lower: float | None


@dataclass(frozen=True)
class Statistics:
    """The declared law's figures, those of the law that serves, and all the laws for comparison.

    `exact_bound` marks the χ² bound, and `better_law` fits clearly better than the declared one. From `planning_law`
    on, the fields belong to the law that serves. `wear_out` is `shown` or `not_shown` by the records, or follows from a
    shape that is `assumed`. `residual_life_lower` bounds the γ-life that is left at the given age.
    """

    law: str
    fitted: Law | None
    parameters: dict[str, float | None]
    log_likelihood: float | None
    shape_fixed: bool
    mean_life: float | None
    gamma_life: float | None
    gamma_life_lower: float | None
    exact_bound: bool
    better_law: str | None
    comparison: tuple[Candidate, ...]
    planning_law: str
    planning_reason: str
    serving: Law | None
    planning_life: float | None
    residual_life_lower: float | None
    wear_out: str


def analyse(choice: LawChoice, gamma: float) -> Statistics:
    fits, best, chosen, (serving, reason) = choice.fits, choice.best, choice.reported, choice.serving
    candidates = {name: _candidate(fit, gamma) for name, fit in fits.items()}
    reported = candidates[chosen.name]
    return Statistics(
        law=chosen.name,
        fitted=chosen.fit.law if chosen.fit else None,
        parameters=reported.parameters,
        log_likelihood=reported.log_likelihood,
        shape_fixed=reported.shape_fixed,
        mean_life=finite(chosen.fit.law.mean) if chosen.fit else None,
        gamma_life=reported.gamma_life,
        gamma_life_lower=reported.gamma_life_lower,
        exact_bound=chosen.exact_bound,
        better_law=best.name if chosen.aic - best.aic > CLEAR_AIC_LEAD else None,
        comparison=tuple(candidates.values()),
        planning_law=serving.name,
        planning_reason=reason,
        serving=serving.fit.law if serving.fit else None,
        planning_life=finite(serving.planning_life),
        residual_life_lower=finite(serving.life_left_lower(choice.age)),
        wear_out=choice.wear_out,
    )


def analyse_totals(failures: int, exposure: float, gamma: float, q: float) -> Statistics:
    """d failures in an exposure T say nothing of shape, so the law is exponential and stands alone."""
    bound = finite(exponential_bound(failures, exposure, gamma, q))
    law = Exponential(exposure / failures) if failures and 0 < exposure / failures < math.inf else None
    value = -failures * (math.log(law.mean) + 1) if law else None
    mean, life = (law.mean, law.gamma_life(gamma)) if law else (None, None)
    aic = None if value is None else 2 - 2 * value
    return Statistics(
        law="exponential",
        fitted=law,
        parameters={"mean": mean},
        log_likelihood=value,
        shape_fixed=False,
        mean_life=mean,
        gamma_life=life,
        gamma_life_lower=bound,
        exact_bound=True,
        better_law=None,
        comparison=(Candidate("exponential", {"mean": mean}, value, aic, False, life, bound),),
        planning_law="exponential",
        planning_reason="totals",
        serving=law,
        planning_life=bound,
        residual_life_lower=bound,
        wear_out="not_shown",
    )


def _candidate(found: FittedLaw, gamma: float) -> Candidate:
    fit = found.fit
    return Candidate(
        law=found.name,
        parameters=found.parameters,
        log_likelihood=fit.log_likelihood if fit else None,
        aic=fit.aic if fit else None,
        shape_fixed=found.shape_fixed,
        gamma_life=finite(fit.law.gamma_life(gamma)) if fit else None,
        gamma_life_lower=finite(found.gamma_life_lower),
    )


def finite(value: float) -> float | None:
    """The value, or None if it overflowed: a result holds no infinity."""
    return value if math.isfinite(value) else None
