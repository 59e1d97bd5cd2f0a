"""Failure data that describe a fleet: groups with an assigned life, and the failure flow of repairable units."""

from dataclasses import asdict

import numpy as np

from rbm_engine.assessment.context import Context
from rbm_engine.methods.failures.groups import assess_group, groups_differ
from rbm_engine.result.failures import Flow, GroupResult
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.failures import Events, Groups
from rbm_engine.spec.model.node import Node

_SIGNIFICANCE = 0.05


def assess_groups(context: Context, node: Node, assumed: Assumptions) -> tuple[list[GroupResult], float | None]:
    """Each group's life, and the p-value of the test that their rates are equal."""
    if not isinstance(node.failures, Groups) or not context.evidence:
        return [], None
    groups = node.failures.groups
    results = []
    for group in groups:
        life = assess_group(group.units, group.exposure, group.failures, group.assigned_life, assumed.gamma, assumed.q)
        results.append(GroupResult.model_validate({**asdict(group), **asdict(life)}))
    if missed := [group.id for group in results if group.meets_gamma is False]:
        context.add_finding("assigned_life_not_met", groups=context.words.some(missed), gamma=assumed.gamma)
    if small := [group.id for group in results if group.units and group.assigned_life and group.rate is None]:
        context.add_finding("no_estimate.groups", groups=context.words.some(small))
    p_value = groups_differ([group.failures for group in groups], [group.exposure for group in groups])
    if p_value is not None and p_value < _SIGNIFICANCE:
        context.add_finding("groups_differ", p=p_value)
    return results, p_value


def assess_flow(context: Context, node: Node, assumed: Assumptions) -> Flow | None:
    if not isinstance(node.failures, Events) or not context.evidence:
        return None
    from rbm_engine.methods.flow import failure_flow

    units = node.failures.units
    start, end = np.array([unit.start for unit in units]), np.array([unit.end for unit in units])
    found = failure_flow(start, end, [unit.failures for unit in units], assumed.q)
    flow = Flow.model_validate(found)
    if flow.ageing and flow.power_law:
        context.add_finding("ageing", shape=flow.power_law.shape, p=flow.power_law.p_value)
    if None in (flow.kernel, flow.projection, flow.power_law):
        context.add_finding("no_estimate.flow", failures=sum(len(unit.failures) for unit in units))
    return flow
