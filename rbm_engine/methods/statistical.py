"""Category a: a life and its lower bound from failure statistics alone."""

import math
from dataclasses import dataclass

from rbm_engine.laws import FITTED_LAWS, Exponential, Law, Lifetimes
from rbm_engine.laws.bounds import exponential_bound, no_failure_bound, profile_bound
from rbm_engine.laws.catalogue import FAMILIES
from rbm_engine.laws.fitting import maximise

# A law whose AIC is lower by more than this is clearly the better.
CLEAR_AIC_LEAD = 4.0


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
    """The chosen law, the life to plan by, and the other laws for comparison.

    `exact_bound` marks the χ² bound. `better_law` fits clearly better than the chosen one; `planning_life` is then
    the lesser of the two bounds, and `planning_law` is the law that gave it.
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
    planning_life: float | None
    planning_law: str
    comparison: tuple[Candidate, ...]


def analyse(lives: Lifetimes, law: str, gamma: float, q: float, nu: float) -> Statistics:
    """Fit all five laws, and plan by `law`. `auto` takes the lowest AIC or, with no estimate, the earliest bound."""
    if law != "auto" and law not in FITTED_LAWS:
        raise ValueError(f"unknown law {law!r}; use auto or one of {', '.join(FITTED_LAWS)}")
    # In canonical order, reordering the records cannot move even the last digit.
    lives = lives.merged()
    results = {name: _examine(name, lives, gamma, q, nu) for name in FITTED_LAWS}
    comparison = tuple(candidate for candidate, _ in results.values())
    best = min(comparison, key=lambda c: (_or_inf(c.aic), _or_inf(c.gamma_life_lower) if c.aic is None else 0))
    chosen, fitted = results[best.law if law == "auto" else law]
    better = best if _or_inf(chosen.aic) - _or_inf(best.aic) > CLEAR_AIC_LEAD else None
    exact = chosen.law == "exponential" and not lives.has_intervals
    return _summarise(chosen, fitted, exact, better, comparison)


def analyse_totals(failures: int, exposure: float, gamma: float, q: float) -> Statistics:
    """d failures in an exposure T say nothing of shape, so the law is exponential and stands alone."""
    candidate, fitted = _constant_rate(failures, exposure, gamma, q)
    return _summarise(candidate, fitted, True, None, (candidate,))


def _summarise(
    chosen: Candidate, fitted: Law | None, exact: bool, better: Candidate | None, comparison: tuple[Candidate, ...]
) -> Statistics:
    planning = min(chosen, better or chosen, key=lambda c: _or_inf(c.gamma_life_lower))
    return Statistics(
        law=chosen.law,
        fitted=fitted,
        parameters=chosen.parameters,
        log_likelihood=chosen.log_likelihood,
        shape_fixed=chosen.shape_fixed,
        mean_life=_finite(fitted.mean) if fitted else None,
        gamma_life=chosen.gamma_life,
        gamma_life_lower=chosen.gamma_life_lower,
        exact_bound=exact,
        better_law=better.law if better else None,
        planning_life=planning.gamma_life_lower,
        planning_law=planning.law,
        comparison=comparison,
    )


def _examine(law: str, lives: Lifetimes, gamma: float, q: float, nu: float) -> tuple[Candidate, Law | None]:
    if law == "exponential" and not lives.has_intervals:
        return _constant_rate(lives.failures, lives.exposure, gamma, q)
    if not lives.failures:
        return _bound_only(law, nu, no_failure_bound(law, lives, gamma, q, nu)), None
    peak = maximise(law, lives, nu)
    if peak is None:
        return _bound_only(law, nu, 0.0), None
    fit = peak.as_fit(law)
    life, bound = fit.law.gamma_life(gamma), profile_bound(law, lives, peak, gamma, q)
    lives_found = _finite(life), _finite(min(bound, life))
    return Candidate(law, dict(fit.parameters), fit.log_likelihood, fit.aic, fit.shape_fixed, *lives_found), fit.law


def _constant_rate(failures: int, exposure: float, gamma: float, q: float) -> tuple[Candidate, Law | None]:
    bound = _finite(exponential_bound(failures, exposure, gamma, q))
    if not failures or not 0 < exposure / failures < math.inf:
        return Candidate("exponential", {"mean": None}, None, None, False, None, bound), None
    law = Exponential(exposure / failures)
    value = -failures * (math.log(law.mean) + 1)
    return Candidate(law.name, dict(law.parameters), value, 2 - 2 * value, False, law.gamma_life(gamma), bound), law


def _bound_only(law: str, nu: float, bound: float) -> Candidate:
    parameters: dict[str, float | None] = {"mean": None}
    if law != "exponential":
        family = FAMILIES[law]
        assumed = family.law(0.0, family.spread_for(nu)).parameters
        parameters = {key: value if key == family.shape_name else None for key, value in assumed.items()}
    return Candidate(law, parameters, None, None, law != "exponential", None, _finite(bound))


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None


def _or_inf(value: float | None) -> float:
    return math.inf if value is None else value
