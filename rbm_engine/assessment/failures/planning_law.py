"""The one law that serves a node's failure data in every figure: a fitted law, the records' own curve, or a flow."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.laws import Exponential, Law, Weibull
from rbm_engine.methods.failures.statistical import analyse_totals, finite
from rbm_engine.result.failures import Candidate, Statistical
from rbm_engine.result.rates import Rate
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.failures import Events

# No date lies beyond this many times the longest life that was watched.
REACH = 2.0


@dataclass(frozen=True)
class PlanningLaw:
    """`law` is None without an estimate. `age` is what the node has survived under it.

    `life` bounds a new part's γ-life, and `life_left` the γ-life from `age`; the reach of the records caps neither.
    `fit` lacks the figures that `statistical` adds. `hazard` bounds the hazard in each time from an age; without it,
    the law's own is scaled to the bounds. Where the time counts from now, a repair may still be due `repair_in`, or
    with the promise if that is later. The wear of some modes can bring the promise forward to it.
    """

    fit: Statistical
    law: Law | None
    age: float
    gamma: float
    life: float | None
    life_left: float | None
    hazard: Callable[[float, Floats], Floats] | None = None
    repair_in: float | None = None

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
        return "nonparametric" if self._is_counted else self.fit.planning_law

    @property
    def _is_counted(self) -> bool:
        return self.fit.law == "nonparametric" or self.fit.planning_reason == "misfit"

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
    # Modules that a plant of trend-only specs should not wait for.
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
