"""What a result says of the equipment as a whole: its structure, its chance, and the findings on them."""

from collections.abc import Mapping

import numpy as np

from rbm_engine.assessment.context import Context, label
from rbm_engine.assessment.schedule.dates import date_after
from rbm_engine.assessment.schedule.times import next_inspection
from rbm_engine.assessment.system.schedule import EquipmentSchedule
from rbm_engine.assessment.system.structure import Chances
from rbm_engine.result import NodeResult, ParameterResult
from rbm_engine.result.system import Block, System

_CHART_POINTS = 61
# Nodes that each hold their γ always run a little more risk together. This many times 1 − γ calls for a warning.
_JOINT_RISK = 2


def survival_to_due(context: Context, whole: EquipmentSchedule) -> float | None:
    """Warns where nodes that each hold their γ run more than twice that risk together."""
    time = whole.schedule.time_to_maintenance
    if time is None or time < 0 or whole.has_failed_node:
        return None
    # A node with an unknown chance can only add to the risk of the others.
    known = whole.survival(np.array([time])).item()
    chance = known if whole.is_known else None
    if whole.by_chance:
        if time == 0 and known < whole.gamma - 1e-9:
            context.add_finding("joint_survival_low.at_once", "critical", chance=known, gamma=whole.gamma)
        return chance
    # A γ that was lowered for one part is no surprise in the whole.
    nodes = whole.nodes.values()
    parts: list[NodeResult | ParameterResult] = [*nodes, *(item for node in nodes for item in node.parameters)]
    gamma = min(whole.gamma, *(part.assumptions.gamma / 100 for part in parts if part.time_to_maintenance == time))
    if time and 1 - known > _JOINT_RISK * (1 - gamma) + 1e-9 and not any(node.fails_on_demand for node in nodes):
        context.add_finding("joint_survival_low.by_node", chance=known, gamma=gamma)
    return chance


def describe_system(context: Context, whole: EquipmentSchedule) -> System | None:
    """None for a spec with neither redundancy nor a γ for the equipment."""
    spec, times = context.spec, whole.schedule
    if not (spec.redundancy or whole.by_chance):
        return None
    due = times.time_to_maintenance
    ahead = due is not None and due >= 0 and not whole.has_failed_node
    chances = whole.chances(np.array([due])) if ahead else {}
    system = System(
        gamma_for="equipment" if whole.by_chance else "node",
        gamma=round(100 * whole.gamma, 10),
        blocks=[_block(id, whole, chances) for id in whole.structure.top],
    )
    for block in system.blocks:
        _report_group(context, whole, block)
    if due is None or not ahead:
        return system
    more: dict[str, object] = {}
    if due and context.evidence and whole.is_known:
        time = np.linspace(0, 1.5 * due, _CHART_POINTS)
        more = {"time": tuple(time.tolist()), "survival": tuple(whole.survival(time).tolist())}
    if whole.by_chance:
        look = next_inspection(due, times.time_to_repair)
        more |= {
            "due_nodes": _setting(whole, due, wear_only=False),
            "repair_nodes": _setting(whole, times.time_to_repair, wear_only=True),
            "time_to_inspection": look,
            "inspection_date": date_after(spec.as_of, look, spec.usage_per_year),
        }
    return system.model_copy(update=more)


def _setting(whole: EquipmentSchedule, time: float | None, *, wear_only: bool) -> tuple[str, ...]:
    """The nodes whose own time this is, or else those that carry the risk."""
    if time is None:
        return ()
    nodes = whole.nodes.values()
    own = [node.id for node in nodes if time == (node.time_to_repair if wear_only else node.time_to_maintenance)]
    carrying = own or whole.structure.carrying_risk(whole.chances(np.array([time]), wear_only=wear_only))
    if not carrying and not wear_only:
        carrying = [node.id for node in nodes if node.parameters]
    # Nothing that is done by a date changes a chance on demand.
    return tuple([id for id in carrying if whole.nodes[id].due_for] or carrying)


def _block(id: str, whole: EquipmentSchedule, chances: Mapping[str, Chances]) -> Block:
    structure = whole.structure
    counts, group = structure.counts(id), structure.groups.get(id)
    chance = structure.of(id, chances).lasting.item() if counts and chances else None
    if group is None:
        state = whole.states.get(id, "unknown")
        return Block(id=id, state="counted" if counts else "unknown" if state == "counted" else state, survival=chance)
    members = tuple(_block(member, whole, chances) for member in group.nodes)
    lost = sum(member.state == "failed" for member in members) > len(members) - group.need
    return Block(
        id=id,
        state="counted" if counts else "failed" if lost else "unknown",
        survival=chance,
        need=group.need,
        common_cause=group.common_cause,
        members=members,
    )


def _report_group(context: Context, whole: EquipmentSchedule, top: Block) -> None:
    for group in top.groups:
        if not group.has_spare:
            continue
        if group.common_cause is None:
            context.add_finding("independence_assumed", "info", group=group.id)
        for failed in (True, False):
            out = [one for one in group.members if one.state != "counted" and (one.state == "failed") == failed]
            if not out:
                continue
            names = context.words.some([label(whole.nodes[one.id]) if one.id in whole.nodes else one.id for one in out])
            left = sum(one.state == "counted" for one in group.members)
            key = "redundancy_reduced.failed" if failed else "redundancy_reduced.not_counted"
            context.add_finding(
                key, "critical" if failed else "warning", group=group.id, names=names, left=left, need=group.need
            )
