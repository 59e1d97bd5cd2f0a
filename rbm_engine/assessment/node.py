"""One node: gather its evidence, choose its category, and take the earliest of its due times."""

from collections.abc import Sequence
from functools import partial

from rbm_engine.assessment.advice.costs import assess_costs
from rbm_engine.assessment.advice.logistics import NodeLaw, assess_availability, assess_spares
from rbm_engine.assessment.category import choose_category
from rbm_engine.assessment.checks import assess_checks
from rbm_engine.assessment.context import Context, assumed_values
from rbm_engine.assessment.experts import Panel, ask_experts, compare_with_experts, limit_by_experts, plan_by_experts
from rbm_engine.assessment.failures.data import FailureEvidence, assess_failures
from rbm_engine.assessment.failures.plan import failures_limit, plan_by_failures, report_fit, wear_out_declared
from rbm_engine.assessment.failures.populations import assess_flow, assess_groups
from rbm_engine.assessment.failures.rates import on_demand
from rbm_engine.assessment.failures.standby import assess_standby
from rbm_engine.assessment.lives import Lives, node_lives, update_by_failures
from rbm_engine.assessment.rollup import fiducial_lives, greatest, least, or_never, urgency, worst_grade
from rbm_engine.assessment.schedule.deadline import as_plan, curve_fields, joined_curve, of_parameter, worst_chance
from rbm_engine.assessment.schedule.times import Schedule, earliest, report_overdue, schedule
from rbm_engine.assessment.wear.maintenance import report_inspections
from rbm_engine.assessment.wear.parameter import assess_trends, plan_parameter
from rbm_engine.methods.chance import CERTAIN
from rbm_engine.methods.deadline import Deadline
from rbm_engine.result import NodeResult, ParameterResult
from rbm_engine.result.base import FailureCurve
from rbm_engine.result.node import JobCosts
from rbm_engine.spec.model.node import Category, Node

AssessedNode = tuple[NodeResult, list[Deadline]]


def assess_node(context: Context, node: Node) -> AssessedNode:
    """The node's result, and a deadline for each way in which it can fail."""
    context = context.at(node=node)
    spec, assumed = context.spec, context.assumptions()
    report_inspections(context, node)
    last_maintenance = greatest(event.time for event in node.maintenance)
    restored = last_maintenance or 0.0
    elapsed = spec.age - restored

    failures = assess_failures(context, node, assumed, elapsed)
    category, reason = choose_category(context, node, failures.sufficiency)
    trends = [assess_trends(context, node, parameter) for parameter in node.parameters]
    update = update_by_failures(context, trends, failures.sufficiency, category)
    checks = assess_checks(context, node)
    passed_at = checks.passed_at if checks else None
    panel = ask_experts(context, node, assumed, None if passed_at is None else passed_at - restored)
    lives = node_lives(category, trends, failures, update, panel.result if panel else None)

    # The failure that takes a node from category c to a must not lift the factor, and so postpone the date.
    factor = min(update.factor, 1.0) if update and (update.applied or node.category is None) else 1.0
    parameters = [plan_parameter(item, factor) for item in trends]
    plans = _own_plans(context, node, category, lives, parameters, failures, panel, elapsed)
    check_failed = checks is not None and checks.failed_at is not None
    if check_failed:
        plans.insert(0, Deadline("check", 0.0, 0.0, 0.0, CERTAIN))

    since_look = spec.age - max(restored, node.checks[-1].time) if node.checks else 0.0
    own = [schedule(plan.promised, plan.repair, plan.median, assumed, since_look=since_look) for plan in plans]
    standby = assess_standby(context, node, failures, elapsed if passed_at is None else spec.age - passed_at)
    if standby:
        own.append(Schedule(time_to_inspection=max(standby.time_to_test, 0.0)))
    timing = earliest([*parameters, *own])
    time = timing.time_to_maintenance
    report_overdue(context, timing)
    weakest = min(parameters, key=urgency, default=None)
    times = {"parameter": least(item.time_to_maintenance for item in parameters)}
    times |= {plan.method: plan.promised for plan in plans}

    # γ holds for each source alone, so the node's curve is the worst of theirs, and is at 1 − γ when the node is due.
    deadlines = [*map(of_parameter, parameters), *plans, *on_demand(context, failures.rate)]
    if len(deadlines) == 1:
        curve = parameters[0].failure_curve if parameters else FailureCurve.model_validate(deadlines[0].curve)
    else:
        curve = joined_curve(deadlines, timing, partial(worst_chance, deadlines))

    serving = _node_law(lives, parameters, plans, failures, elapsed)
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
        grade="unacceptable" if check_failed else worst_grade([item.grade for item in parameters]),
        weak_parameter=weakest.id if weakest else None,
        governed_by=None if time is None else next(method for method, value in times.items() if value == time),
        plans=[as_plan(plan) for plan in plans],
        last_maintenance=last_maintenance,
        fiducial=fiducial_lives(item.fiducial for item in parameters),
        parameters=parameters,
        sufficiency=failures.sufficiency,
        records=failures.records,
        statistical=failures.statistical,
        bayes=update,
        experts=panel.result if panel else None,
        checks=checks,
        groups=groups,
        groups_p_value=groups_p_value,
        nonparametric=failures.nonparametric,
        flow=assess_flow(context, node, assumed),
        spares=assess_spares(
            context, node, serving, failures, elapsed, None if check_failed else timing.time_to_repair
        ),
        availability=assess_availability(context, node, serving),
        rate=failures.rate,
        access=node.access,
        job_costs=JobCosts.model_validate(node.costs) if node.costs else None,
        **curve_fields(curve, timing),
        standby=standby,
        conditions=failures.conditions,
        modes=list(failures.modes),
        costs=assess_costs(context, node, serving, time if timing.time_to_repair is None else timing.time_to_repair),
    )
    return result, deadlines


def _own_plans(
    context: Context,
    node: Node,
    category: Category,
    lives: Lives,
    parameters: Sequence[ParameterResult],
    failures: FailureEvidence,
    panel: Panel | None,
    elapsed: float,
) -> list[Deadline]:
    """The times that the experts and the failures give, beside those of the parameters."""
    plans = []
    if panel:
        trend_is_silent = not (parameters and all(map(_shows_wear, parameters)))
        if category == "d" or (trend_is_silent and not (node.category == "a" and failures.serving)):
            plans.append(plan_by_experts(panel, elapsed))
        if not plans or panel.life > panel.result.t2:
            plans.append(limit_by_experts(panel, elapsed, context.assumptions().gamma))
        if category != "d":
            compare_with_experts(context, lives.mean_life, panel.result)

    promised = least([*(item.time_to_maintenance for item in parameters), *(plan.promised for plan in plans)])
    wearing = category == "d" or any(map(_shows_wear, parameters))
    data, plan = failures.sufficiency, None
    if failures.serving and (
        category == "a"
        or failures_limit(context, data, lives.mean_life, promised, wearing=wearing)
        or failures.serving.fit.planning_reason == "posterior"
    ):
        declared = wear_out_declared(context, node, category, data, lives.prior_mean_life)
        if plan := plan_by_failures(context, failures.serving, wear_declared=declared):
            plans.insert(0, plan)
    report_fit(context, failures, plan)
    age_matters = any(not (plan.from_now and plan.law_name == "exponential") for plan in plans)
    if age_matters and not context.spec.age_given:
        context.add_finding("age_assumed.age", age=context.spec.age)
    return plans


def _shows_wear(item: ParameterResult) -> bool:
    """A forecast may date a far repair on the faintest drift. Only a rate of twice its error is wear that was seen."""
    outlook = item.forecast.outlook if item.forecast and item.planned_by in ("forecast", "sisters") else None
    return item.time_to_repair is not None and (outlook is None or outlook.rate > 2 * outlook.rate_error)


def _node_law(
    lives: Lives,
    parameters: Sequence[ParameterResult],
    plans: Sequence[Deadline],
    failures: FailureEvidence,
    elapsed: float,
) -> NodeLaw | None:
    """The law of the evidence that gives the earliest time, so that spares and overhauls agree with the date."""
    longest = failures.serving.fit.longest_life if failures.serving else None
    laws = [
        (plan.promised or 0.0, NodeLaw(plan.law_name or "", plan.law, plan.age, longest, plan.method == "statistical"))
        for plan in plans
        if plan.law
    ]
    if lives.law:
        repair = least(item.time_to_repair for item in parameters)
        laws.append((or_never(repair), NodeLaw(lives.law.name, lives.law, elapsed)))
    return min(laws, key=lambda pair: pair[0], default=(0.0, None))[1]
