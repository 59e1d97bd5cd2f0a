"""When the recorded failures limit a node's date, the time that they give, and what is said of it."""

import math
from functools import partial

import numpy as np

from rbm_engine.assessment.context import Context
from rbm_engine.assessment.failures.data import FailureEvidence
from rbm_engine.assessment.failures.planning_law import REACH, PlanningLaw
from rbm_engine.laws.catalogue import FAMILIES
from rbm_engine.methods.chance import ChanceCurve, Hazard, gamma_time
from rbm_engine.methods.deadline import Deadline
from rbm_engine.methods.failures.bayes import chance_of_failures
from rbm_engine.methods.failures.fitted_law import steadying_nu
from rbm_engine.result.failures import Statistical, Sufficiency
from rbm_engine.spec.model.failures import Groups
from rbm_engine.spec.model.node import Category, Node

_CONFLICT_CHANCE = 0.01
# One failure may be an accident. This many show a rate.
_FEWEST_FOR_A_RATE = 2


def failures_limit(
    context: Context, data: Sufficiency, mean_life: float | None, promised: float | None, *, wearing: bool
) -> bool:
    """Whether the failures limit the date of a node that is planned by other evidence.

    That evidence gives `mean_life` and the time `promised`; `wearing` says that it gives a repair date too.
    """
    count, exposure = data.failures, data.exposure
    real_rate = count >= _FEWEST_FOR_A_RATE
    if mean_life is not None and (real_rate or (count and wearing)):
        if chance_of_failures(count, exposure, mean_life) < _CONFLICT_CHANCE:
            context.add_finding(
                "failures_conflict.too_many", "critical", failures=count, exposure=exposure, life=mean_life
            )
            return True
    elif real_rate:
        mean_promised = math.inf if promised is None else promised / -math.log(context.assumptions().gamma)
        if chance_of_failures(count, exposure, mean_promised) < _CONFLICT_CHANCE:
            context.add_finding("failures_conflict.no_life", "critical", failures=count, exposure=exposure)
    return real_rate or (count > 0 and promised is None)


def wear_out_declared(context: Context, node: Node, category: Category, data: Sufficiency, prior: float | None) -> bool:
    """Whether the spec makes the age count, by `wear_out: assumed` or by an assigned life.

    Outside category a, other evidence speaks for the wear, unless the failures contradict its mean life `prior`.
    """
    if not _assigned(node) and context.assumptions().wear_out != "assumed":
        return False
    return category == "a" or chance_of_failures(data.failures, data.exposure, prior or math.inf) < _CONFLICT_CHANCE


def _assigned(node: Node | None) -> bool:
    failures = node.failures if node else None
    return isinstance(failures, Groups) and any(group.assigned_life for group in failures.groups)


def plan_by_failures(context: Context, serving: PlanningLaw, *, wear_declared: bool) -> Deadline | None:
    """Under wear-out the life counts from the restoration. Otherwise, and for a flow, it counts from now."""
    fit, age, law = serving.fit, serving.age, serving.law
    from_now = not wear_declared and (fit.wear_out == "not_shown" or fit.planning_reason == "flow")
    life, elapsed = (serving.life_left, 0.0) if from_now else (serving.life, age)
    if life is None:
        return None
    repair = serving.repair_in
    if from_now and repair is not None and fit.planning_reason == "modes" and repair < life:
        from_now, life, elapsed = False, repair + age, age
    if capped := life - elapsed > serving.reach:
        life = elapsed + serving.reach
    time, longest = life - elapsed, fit.longest_life
    if longest and age > longest and time > 0 and (capped or age + time > REACH * longest):
        context.add_finding("beyond_data.outlived", age=age, longest=longest, time=time)
    elif capped:
        context.add_finding("beyond_data.capped", longest=longest, time=serving.reach)
    median = law.life_left(0.5, age) if law else math.inf
    time = serving.reach if capped else time
    if not from_now or fit.wear_out != "not_shown":
        repair = time
    repair = None if repair is None or max(repair, time) >= serving.reach else max(repair, time)
    hazard = _hazard(context, serving, life, age if from_now else 0.0, elapsed) if life else None
    # A bound of 0 says that the risk may be 1 − γ already, and nothing of what follows.
    curve = ChanceCurve(np.zeros(1), np.array([1 - serving.gamma]))
    if hazard:
        curve = ChanceCurve.of_hazard(hazard, life if context.evidence else 0.0, [time, repair])
    return Deadline(
        "statistical",
        time,
        repair,
        median if median < serving.reach else None,
        curve,
        hazard,
        law,
        serving.law_name,
        age,
        from_now,
        serving.reach,
    )


def _hazard(context: Context, serving: PlanningLaw, life: float, start: float, elapsed: float) -> Hazard:
    """The bound from the age `start`. Where a cap or a count has moved the `life`, its clock is set to agree."""
    family, gamma = FAMILIES.get(serving.fit.planning_law, FAMILIES["exponential"]), serving.gamma
    by_law = serving.law or family.law_with_life(gamma, life, context.assumptions().nu)
    hazard = partial(serving.hazard or by_law.hazard, start)
    agrees = math.isclose(hazard(np.array([life])).item(), -math.log(gamma), rel_tol=1e-9)
    speed = 1.0 if agrees else min(max(gamma_time(hazard, gamma, life) / life, 1e-100), 1e100)
    return lambda time: hazard((elapsed + time) * speed)


def report_fit(context: Context, evidence: FailureEvidence, plan: Deadline | None) -> None:
    """Findings about the fit. Those about its bound are made only where the bound gives a `plan`."""
    fit, failures, assumed = evidence.statistical, evidence.sufficiency.failures, context.assumptions()
    if fit is None or not (plan or evidence.sufficiency.exposure):
        return
    if not failures and fit.planning_reason != "posterior":
        context.add_finding("no_failures", exposure=evidence.sufficiency.exposure)
    elif fit.gamma_life is None and fit.law != "nonparametric":
        context.add_finding("no_estimate.law", law=fit.law)
    if plan and fit.rival_law:
        own = fit.residual_life_lower if plan.from_now else fit.planning_life
        context.add_finding("law_matters", life=own, rival=fit.rival_law, other=fit.rival_life)
    serving = next((one for one in fit.comparison if one.law == fit.planning_law), None)
    if not assumed.shape and serving and serving.shape_fixed and (failures or plan):
        context.add_finding("shape_fixed.serving", law=serving.law, nu=assumed.nu)
        context.departures.add("shape_fixed")
    elif not (assumed.shape or evidence.modes) and fit.shape_fixed and failures:
        context.add_finding("shape_fixed.unused", "info", law=fit.law, nu=assumed.nu)
    if plan is None:
        return
    _report_choice(context, fit)
    if plan.promised == (0 if plan.from_now else -plan.age) and fit.law != "nonparametric":
        context.add_finding("too_few_lives.bound")
    if fit.planning_law == "exponential" and plan.from_now:
        context.add_finding("constant_rate.totals" if evidence.records is None else "constant_rate.fitted", "info")
    elif fit.planning_law == "exponential":
        context.add_finding("constant_rate.assigned" if _assigned(context.node) else "constant_rate.age_counts", "info")
    if serving and not assumed.shape and (fit.planning_life or 0.0) > (serving.gamma_life_lower or 0.0):
        declared = context.declares("nu")
        key, nu = "low_coverage" if declared else "low_coverage.default", steadying_nu(assumed.nu, declared=declared)
        context.add_finding(key, failures=failures, nu=nu, bound=serving.gamma_life_lower, q=assumed.q)


def _report_choice(context: Context, fit: Statistical) -> None:
    if fit.planning_reason == "misfit":
        context.add_finding("law_misfit")
    elif fit.planning_reason == "rejected":
        context.add_finding("better_law.rejected", better=fit.better_law, law=fit.law)
    elif fit.better_law and context.assumptions().shape:
        context.add_finding("better_law.shape", better=fit.better_law, shape=context.assumptions().shape)
    elif fit.better_law:
        context.add_finding("better_law.cautious", better=fit.better_law, law=fit.law, serving=fit.planning_law)
