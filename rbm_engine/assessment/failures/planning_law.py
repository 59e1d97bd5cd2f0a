"""The one law that serves a node's failure data in every figure: a fitted law, the records' own curve, or a flow."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from rbm_engine.assessment.context import Context
from rbm_engine.assessment.failures.nonparametric import planning_curve
from rbm_engine.laws import Exponential, Law, Lifetimes, Weibull
from rbm_engine.laws.derived import Tabulated
from rbm_engine.methods.failures.statistical import analyse, analyse_totals, finite
from rbm_engine.result.failures import Candidate, Nonparametric, Statistical, SurvivalCurve
from rbm_engine.result.rates import Rate
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.failures import Events
from rbm_engine.spec.model.node import Node

# No date lies beyond this many times the longest life that was watched.
REACH = 2.0
_USUAL_GAMMAS = (0.8, 0.9, 0.95)


@dataclass(frozen=True)
class PlanningLaw:
    """`law` is None without an estimate. `age` is what the node has survived under it.

    `life` bounds a new part's γ-life, and `life_left` the γ-life from `age`; the reach of the records caps neither.
    `fit` lacks the figures that `statistical` adds. Where a `curve` plans, `law` is drawn through it.
    `worn` says that the curve shows late wear-out which early failures hide from the test of shape.
    """

    fit: Statistical
    law: Law | None
    age: float
    gamma: float
    life: float | None
    life_left: float | None
    curve: SurvivalCurve | None = None
    worn: bool = False

    @property
    def statistical(self) -> Statistical:
        """The fit with the figures of the law that serves."""
        law, longest = self.law, self.fit.longest_life
        figures = {
            "planning_life": self.life and min(self.life, REACH * longest if longest else np.inf),
            "residual_life_lower": self.life_left and min(self.life_left, self.reach),
            "planning_mean_life": finite(law.mean) if law else None,
            "planning_gamma_life": finite(law.gamma_life(self.gamma)) if law else None,
            "residual_gamma_life": finite(law.life_left(self.gamma, self.age)) if law else None,
        }
        if self.fit.law == "nonparametric":
            figures |= {"planning_mean_life": self.fit.mean_life, "planning_gamma_life": self.fit.gamma_life}
        return self.fit.model_copy(update=figures)

    @property
    def law_name(self) -> str:
        return "nonparametric" if self.curve else self.fit.planning_law

    @property
    def reach(self) -> float:
        """How far ahead the records can speak. A part that has outlived them all is itself a life that was watched."""
        longest = self.fit.longest_life
        return max(REACH * longest - self.age, (REACH - 1) * longest) if longest else np.inf

    def changed(self, **fields: Any) -> "PlanningLaw":
        return replace(self, fit=self.fit.model_copy(update=fields))


def serve_totals(count: int, exposure: float, assumed: Assumptions, age: float) -> PlanningLaw:
    fit = analyse_totals(count, exposure, assumed.gamma, assumed.q)
    life = fit.planning_life
    return PlanningLaw(Statistical.model_validate(fit), fit.serving, age, assumed.gamma, life, life)


def serve_posterior(constant: PlanningLaw, rate: Rate) -> PlanningLaw:
    """The posterior's mean rate stands for the estimate, and its upper point for the bound."""
    law = Exponential(1 / rate.mean)
    life, bound = law.gamma_life(constant.gamma), law.gamma_life(constant.gamma) * rate.mean / max(rate.high, 1e-300)
    figures: dict[str, Any] = {
        "parameters": law.parameters,
        "log_likelihood": None,
        "gamma_life": life,
        "gamma_life_lower": bound,
    }
    only = Candidate(law=law.name, aic=None, shape_fixed=False, **figures)
    serving = replace(constant, law=law, life=bound, life_left=bound)
    return serving.changed(
        **figures, mean_life=law.mean, exact_bound=False, comparison=[only], planning_reason="posterior"
    )


def serve_events(constant: PlanningLaw, events: Events, assumed: Assumptions, age: float) -> PlanningLaw:
    """The power law serves an ageing flow, and one that improves while a unit of this `age` still fails more often."""
    # Here and below, modules that a plant of trend-only specs should not wait for.
    from rbm_engine.methods.flow.histories import gather
    from rbm_engine.methods.flow.power_law import failure_free_time, fit_power_law

    units = events.units
    start, end = np.array([unit.start for unit in units]), np.array([unit.end for unit in units])
    histories = gather(start, end, [unit.failures for unit in units])
    constant = constant.changed(longest_life=float(end.max()))
    flow = fit_power_law(histories)
    if flow is None or not flow.significant:
        return constant
    life, left = (finite(failure_free_time(histories, flow, at, assumed.gamma, assumed.q)) for at in (0.0, age))
    if flow.shape < 1 and (left or 0.0) >= (constant.life_left or 0.0):
        return constant
    serving = replace(constant, law=Weibull(flow.shape, flow.scale), age=age, life=life, life_left=left)
    wear_out = "shown" if flow.shape > 1 else "not_shown"
    return serving.changed(planning_law="power_law", planning_reason="flow", wear_out=wear_out)


def serve_records(
    context: Context, node: Node, lives: Lifetimes, found: Nonparametric | None, assumed: Assumptions, age: float
) -> PlanningLaw:
    from rbm_engine.methods.failures.curve_check import curve_bound

    gamma, q = assumed.gamma, assumed.q
    law = "auto" if assumed.law == "nonparametric" else assumed.law

    def by_law(gamma: float) -> PlanningLaw:
        fit = analyse(lives, law, gamma, q, assumed.nu, age, nu_declared=context.declares("nu"))
        stored = Statistical.model_validate(fit)
        serving = PlanningLaw(stored, fit.serving, age, gamma, fit.planning_life, fit.residual_life_lower)
        return serving.changed(longest_life=lives.longest)

    serving = by_law(gamma)
    if assumed.law == "nonparametric":
        curve, statistical = planning_curve(context, node, found, serving.fit)
        if curve is None:
            return serving
        life = curve.gamma_life_lower or 0.0
        left = max(life - age, curve_bound(lives, age, 0.0, gamma, q)) if age else life
        return _by_curve(replace(serving, fit=statistical), curve, life, left)
    serving = _checked_by_curve(serving, lives, q)
    # A law can pass the check at this γ's date and fail it at a lower γ's. The higher γ must not get the later date.
    for lower in (level for level in _USUAL_GAMMAS if level < gamma - 1e-9):
        life, left = serving.life or 0.0, serving.life_left or 0.0
        if curve_bound(lives, 0.0, life, lower, q) < life or (age and curve_bound(lives, age, left, lower, q) < left):
            serving = _no_later_than(serving, _checked_by_curve(by_law(lower), lives, q))
    return serving


def _no_later_than(serving: PlanningLaw, looser: PlanningLaw) -> PlanningLaw:
    if looser.curve is None or serving.life is None or serving.life_left is None:
        return serving
    life, left = min(serving.life, looser.life or 0.0), min(serving.life_left, looser.life_left or 0.0)
    if (life, left) == (serving.life, serving.life_left):
        return serving
    serving = replace(serving, worn=serving.worn or looser.worn)
    return _by_curve(serving.changed(planning_law="product_limit", planning_reason="misfit"), looser.curve, life, left)


def _checked_by_curve(serving: PlanningLaw, lives: Lifetimes, q: float) -> PlanningLaw:
    """The law is checked over a new part's planning life and, where the time counts from now, over that time too."""
    from rbm_engine.methods.failures.curve_check import curve_bound, misfits
    from rbm_engine.methods.nonparametric import product_limit

    law, age, gamma, life, left = serving.law, serving.age, serving.gamma, serving.life, serving.life_left
    if law is None or life is None or left is None:
        return serving
    misfit_now = age > 0 and serving.fit.wear_out == "not_shown" and misfits(law, lives, age, left, gamma, q)
    if not (misfit_now or misfits(law, lives, 0.0, life, gamma, q)):
        return serving
    life, by_curve = curve_bound(lives, 0.0, life, gamma, q), curve_bound(lives, age, left, gamma, q)
    if not misfit_now:
        # Few units reach a great age, so the band is wide there. That alone does not make an old part worse than new.
        by_curve = max(by_curve, min(left, life) if serving.fit.wear_out == "not_shown" else life - age)
    serving = replace(serving, worn=misfit_now and by_curve < min(left, life))
    serving = serving.changed(planning_law="product_limit", planning_reason="misfit")
    return _by_curve(serving, SurvivalCurve.model_validate(product_limit(lives, gamma, q)), life, by_curve)


def _by_curve(serving: PlanningLaw, curve: SurvivalCurve, life: float, life_left: float) -> PlanningLaw:
    law = Tabulated.through(np.array(curve.time), np.array(curve.survival))
    return replace(serving, law=law, curve=curve, life=life, life_left=life_left)
