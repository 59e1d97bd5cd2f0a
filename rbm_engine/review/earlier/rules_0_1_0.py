"""How rbm 0.1.0 got its times, dates, grades and advice from the lives and the wear in the same result.

A correction lets some figures differ from the recomputed ones. These rules tie them to figures that may not, so that
a date cannot be edited under cover of a correction.
"""

import math
from collections.abc import Iterator
from typing import Any

from rbm_engine.assessment.due import date_after
from rbm_engine.assessment.rollup import GRADES, grade_of, least, worst_grade
from rbm_engine.methods.bayes import chance_of_failures
from rbm_engine.result import NodeResult, ParameterResult, Result
from rbm_engine.review.earlier.page_0_1_0 import advice

_ACTIONS = ("keep_regime", "inspect_weak_links", "monitor_parameters", "plan_repair", "emergency_repair")
# Every other field of a result is required, and so cannot be deleted to escape the comparison.
_PARAMETER_FIELDS = """
    phase governing_limit origin last_time start wear_start current rate planning_rate life_rate wear phase_wear grade
    mean_life gamma_life trend_life residual_nu residual_gamma_life planned_by planning_life life_factor elapsed
    time_to_maintenance intervals phases fiducial calibrated sisters backtest
"""

# What is checked, its stored value, and the value that follows from the rest.
Rule = tuple[str, Any, Any]


def contradictions(result: Result) -> Iterator[str]:
    for name, stored, derived in _rules(result):
        numbers = isinstance(stored, float) and isinstance(derived, float)
        if not (math.isclose(stored, derived, rel_tol=1e-9, abs_tol=1e-9) if numbers else stored == derived):
            yield f"{name}: the stored result has {stored}, but in rbm 0.1.0 its own figures give {derived}"


def _rules(result: Result) -> Iterator[Rule]:
    ranked = sorted(result.nodes, key=_urgency)
    time = ranked[0].time_to_maintenance
    yield "later fields", sorted(result.model_fields_set & {"due_for", "time_to_repair"}), []
    yield "ranking", (result.weak_link, result.ranking), (ranked[0].id, [node.id for node in ranked])
    yield "time_to_maintenance", result.time_to_maintenance, time
    yield "due_date", result.due_date, date_after(result.as_of, time, result.usage_per_year)
    yield "gamma_life", result.gamma_life, least(node.gamma_life for node in ranked)
    yield "grade", result.grade, worst_grade([node.grade for node in ranked if node.parameters])
    if result.calendar:
        yield "calendar.verdict", result.calendar.verdict, _verdict(result, result.calendar.time_to_overhaul)
        margin = None if time is None else time - result.calendar.time_to_overhaul
        yield "calendar.margin", result.calendar.margin, margin
    given = [(item.node, item.action, item.due_date, item.message) for item in result.recommendations]
    for place, node in enumerate(ranked):
        for name, stored, derived in _node_rules(node, result):
            yield f"nodes.{node.id}.{name}", stored, derived
        overdue = (node.time_to_maintenance or 0.0) < 0
        action = _ACTIONS[GRADES.index(node.grade)] if node.grade else "plan_repair"
        action = "plan_repair" if overdue and action != "emergency_repair" else action
        wanted = node.id, action, node.due_date, advice(node, action, result)
        for name, stored, derived in zip(("node", "action", "due_date", "message"), given[place], wanted, strict=True):
            yield f"recommendations.{place}.{name}", stored, derived
        found = any((finding.node, finding.code) == (node.id, "overdue") for finding in result.findings)
        yield f"the finding overdue for {node.id}", found, overdue
    further = sum(bool(node.spares) + bool(node.availability) for node in ranked)
    yield "the number of recommendations", len(given), len(ranked) + further


def _urgency(node: NodeResult) -> tuple[float, float]:
    time, wear = node.time_to_maintenance, node.wear
    return math.inf if time is None else time, math.inf if wear is None else -wear


def _verdict(result: Result, to_overhaul: float) -> str:
    time = result.time_to_maintenance
    if time is None:
        return "undecided"
    if time <= max(to_overhaul, 0):
        return "sooner" if time < to_overhaul else "keep"
    undated = any(node.time_to_maintenance is None for node in result.nodes)
    return "undecided" if undated or any(finding.severity == "critical" for finding in result.findings) else "put_off"


def _node_rules(node: NodeResult, result: Result) -> Iterator[Rule]:
    for parameter in node.parameters:
        codes = {one.code for one in result.findings if (one.node, one.parameter) == (node.id, parameter.id)}
        for name, stored, derived in _parameter_rules(parameter, codes, result):
            yield f"parameters.{parameter.id}.{name}", stored, derived
    lives = {}
    conflict = any((finding.node, finding.code) == (node.id, "failures_conflict") for finding in result.findings)
    count, exposure = node.sufficiency.failures, node.sufficiency.exposure
    too_many = count > 0 and (node.mean_life is None or chance_of_failures(count, exposure, node.mean_life) < 0.01)
    yield "the finding failures_conflict", conflict, node.category != "a" and too_many
    if fit := node.statistical:
        if fit.law != "nonparametric":
            better = [other.gamma_life_lower for other in fit.comparison if other.law == fit.better_law]
            yield "statistical.planning_life", fit.planning_life, least([fit.gamma_life_lower, *better])
        elif (curves := node.nonparametric) and fit.planning_life is not None:
            yield (
                "statistical.planning_life",
                fit.planning_life,
                least([fit.planning_life, curves.product_limit.gamma_life_lower]),
            )
            yield "statistical.planning_life", fit.planning_life, fit.gamma_life_lower
        if node.category == "a":
            yield "mean_life", node.mean_life, fit.mean_life
            yield "gamma_life", node.gamma_life, fit.gamma_life
        if node.category == "a" or conflict:
            lives["statistical"] = fit.planning_life
    if node.bayes:
        factor = min(node.bayes.factor, 1.0) if node.category == "c" else 1.0
        yield from (
            (f"parameters.{item.id}.life_factor", item.life_factor, factor)
            for item in node.parameters
            if item.wear is not None
        )
    silent = node.category in "bc" and any(item.planning_life is None for item in node.parameters)
    if node.experts and (node.category == "d" or silent):
        lives["experts"] = node.experts.gamma_life
    elapsed = result.age - (node.last_maintenance or 0.0)
    times = [life - elapsed for life in lives.values() if life is not None]
    time = least([*times, *(item.time_to_maintenance for item in node.parameters)])
    yield "time_to_maintenance", node.time_to_maintenance, time
    yield "due_date", node.due_date, date_after(result.as_of, time, result.usage_per_year)
    yield "grade", node.grade, worst_grade([item.grade for item in node.parameters])


def _parameter_rules(item: ParameterResult, codes: set[str], result: Result) -> Iterator[Rule]:
    yield "missing fields", sorted(set(_PARAMETER_FIELDS.split()) - item.model_fields_set), []
    if item.wear is None or item.last_time is None:
        return
    grade = grade_of(item.wear, item.assumptions.grades, lower_bound="start_value_unknown" in codes)
    yield "grade", item.grade, "unacceptable" if "limit_exceeded" in codes else grade
    if item.planned_by == "dn":
        yield "planning_life", item.planning_life, item.residual_gamma_life
        yield "elapsed", item.elapsed, result.age - item.last_time
    else:
        yield "planned_by", item.planned_by, item.assumptions.planning
        lives = {
            "calibrated": item.calibrated and item.calibrated.life,
            "fiducial": item.fiducial and item.fiducial.critical_life,
        }
        yield "the life that planned_by needs", lives.get(item.planned_by or "", 0.0) is not None, True
    time = None if item.planning_life is None else item.planning_life * item.life_factor - (item.elapsed or 0.0)
    if item.time_to_maintenance != 0:  # the worst grade cut the time to 0
        yield "time_to_maintenance", item.time_to_maintenance, time
