"""One node: gather its evidence, choose its category, and take the earliest of its due times."""

from rbm_engine.assessment import survival
from rbm_engine.assessment.category import choose_category
from rbm_engine.assessment.context import Context, assumed_values
from rbm_engine.assessment.failures import FailureEvidence, assess_failures, report_fit
from rbm_engine.assessment.lives import Lives, ask_experts, experts_law, node_lives, update_by_failures
from rbm_engine.assessment.logistics import assess_availability, assess_spares
from rbm_engine.assessment.maintenance import report_inspections
from rbm_engine.assessment.parameter import assess_trends, plan_parameter
from rbm_engine.assessment.populations import assess_flow, assess_groups
from rbm_engine.assessment.rollup import fiducial_lives, greatest, least, urgency, worst_grade
from rbm_engine.assessment.schedule import earliest, schedule
from rbm_engine.methods.bayes import chance_of_failures
from rbm_engine.result import NodeResult
from rbm_engine.result.node import Experts, Plan
from rbm_engine.spec.model.node import Node

_CONFLICT_CHANCE = 0.01


def assess_node(context: Context, node: Node) -> tuple[NodeResult, list[survival.Chance]]:
    """The node's result, and the chance of lasting for each part of it that can fail."""
    context = context.at(node=node)
    spec, assumed = context.spec, context.assumptions()
    report_inspections(context, node)
    failures = assess_failures(context, node, assumed)
    category, reason = choose_category(context, node, failures.sufficiency)
    trends = [assess_trends(context, node, parameter) for parameter in node.parameters]
    update = update_by_failures(context, trends, failures.sufficiency, category)
    panel = ask_experts(context, node, assumed)
    lives = node_lives(category, trends, failures, update, panel)

    factor = min(update.factor, 1.0) if update and update.applied else 1.0
    planned = [plan_parameter(item, factor) for item in trends]
    parameters = [result for result, _ in planned]
    chances = [chance for _, chance in planned]

    by_failures = category == "a" or _conflict(context, failures, lives)
    trend_is_silent = category in "bc" and any(item.planning_life is None for item in parameters)
    report_fit(context, failures, assumed, plans=by_failures)
    if category != "d" and panel:
        _check_by_experts(context, lives, panel)

    last_maintenance = greatest(event.time for event in node.maintenance)
    elapsed = spec.age - (last_maintenance or 0.0)
    own_lives = {}
    if by_failures and failures.statistical:
        own_lives["statistical"] = failures.statistical.planning_life
        chances.append(failures.chance(elapsed))
    if panel and (category == "d" or trend_is_silent):
        own_lives["experts"] = panel.gamma_life
        chances.append(survival.by_law(experts_law(panel), elapsed))
    plans = [
        Plan(method=method, life=life, elapsed=elapsed, time_to_maintenance=life - elapsed)
        for method, life in own_lives.items()
        if life is not None
    ]
    if own_lives and not spec.age_given:
        context.find("age_assumed.age", age=spec.age)

    weakest = min(parameters, key=urgency, default=None)
    times = {"parameter": weakest.time_to_maintenance if weakest else None}
    times |= {plan.method: plan.time_to_maintenance for plan in plans}
    own = [schedule(plan.time_to_maintenance, plan.time_to_maintenance, None, assumed) for plan in plans]
    timing = earliest([*parameters, *own])
    time = timing.time_to_maintenance
    if time is not None and time < 0:
        context.find("overdue", "critical", by=-time)

    groups, groups_p_value = assess_groups(context, node, assumed)
    result = NodeResult(
        id=node.id,
        name=node.name,
        rationale=node.rationale,
        category=category,
        category_reason=reason,
        assumptions=assumed_values(assumed),
        mean_life=lives.mean_life,
        gamma_life=lives.gamma_life,
        trend_life=least(item.trend_life for item in parameters),
        **timing.result_fields(spec),
        wear=greatest(item.wear for item in parameters),
        grade=worst_grade([item.grade for item in parameters]),
        weak_parameter=weakest.id if weakest else None,
        governed_by=None if time is None else next(method for method, value in times.items() if value == time),
        plans=plans,
        last_maintenance=last_maintenance,
        fiducial=fiducial_lives(item.fiducial for item in parameters),
        parameters=parameters,
        sufficiency=failures.sufficiency,
        records=failures.records,
        statistical=failures.statistical,
        bayes=update,
        experts=panel,
        groups=groups,
        groups_p_value=groups_p_value,
        nonparametric=failures.nonparametric,
        flow=assess_flow(context, node, assumed),
        spares=assess_spares(context, node, lives.law),
        availability=assess_availability(context, node, lives.law),
    )
    return result, chances


def _conflict(context: Context, failures: FailureEvidence, lives: Lives) -> bool:
    """Whether the recorded failures are too many for the life that the node's own method gives."""
    count, exposure = failures.sufficiency.failures, failures.sufficiency.exposure
    if not count:
        return False
    if lives.mean_life is None:
        context.find("failures_conflict.no_life", "critical", failures=count, exposure=exposure)
        return True
    chance = chance_of_failures(count, exposure, lives.mean_life)
    if chance < _CONFLICT_CHANCE:
        context.find("failures_conflict.too_many", "critical", failures=count, exposure=exposure, life=lives.mean_life)
    return chance < _CONFLICT_CHANCE


def _check_by_experts(context: Context, lives: Lives, panel: Experts) -> None:
    if lives.mean_life is not None and not panel.t1 <= lives.mean_life <= panel.t2:
        context.find("expert_check_failed", life=lives.mean_life, t1=panel.t1, t2=panel.t2)
