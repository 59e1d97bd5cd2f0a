"""What must be done to each node, when, and which of its evidence set that time."""

import datetime as dt
import math
from dataclasses import dataclass

from rbm_engine.assessment.context import label
from rbm_engine.assessment.rollup import or_never
from rbm_engine.language import Words
from rbm_engine.report.figure import Figure, clipped
from rbm_engine.result import NodeResult, ParameterResult, Result
from rbm_engine.result.node import Plan

Source = ParameterResult | Plan
_FIRST = ("emergency", "demand_failures")


@dataclass(frozen=True)
class Action:
    """`step` is emergency, overdue, repair, inspection, test, demand_failures or unknown. `time` counts from now."""

    node: NodeResult
    step: str
    time: float | None
    date: dt.date | None
    figure: Figure
    set_by: str

    @property
    def late(self) -> bool:
        return self.step in _FIRST or (self.time is not None and self.time <= 0)


def actions(result: Result, words: Words) -> list[Action]:
    """The next step for each node, the soonest first."""
    emergencies = {item.node for item in result.recommendations if item.action == "emergency_repair"}
    rank = {id: place for place, id in enumerate(result.ranking)}
    found = [_action(result, index, node.id in emergencies, words) for index, node in enumerate(result.nodes)]
    return sorted(
        found,
        key=lambda one: (one.step not in _FIRST, or_never(one.time), rank[one.node.id]),
    )


def _action(result: Result, index: int, emergency: bool, words: Words) -> Action:
    time: float | None
    own = result.nodes[index]
    node = result.scheduled(own)
    look, repair = node.time_to_inspection, node.time_to_repair
    if repair is not None and (look is None or repair <= look or emergency):
        step = "emergency" if emergency else "overdue" if repair < 0 else "repair"
        time, name, whole, reason = repair, "repair_date", "", _own_cause(own, "time_to_repair", words)
    elif look is not None:
        step = "test" if node.standby and node.standby.time_to_test == look else "inspection"
        time, name, whole, reason = look, "inspection_date", "system.", _inspection_set_by(own, step, result.age, words)
    else:
        step, time, name, whole = "unknown", node.time_to_maintenance, "due_date", ""
        reason = (
            words("front.set_by.on_demand") if node.only_on_demand else _own_cause(own, "time_to_maintenance", words)
        )
    date, field = getattr(node, name), f"nodes.{index}.{name}"
    if time not in (own.time_to_repair, own.time_to_inspection, own.time_to_maintenance):
        field, reason = whole + name, words("front.set_by.whole")
    key = f"action_{index}"
    if time is None and node.fails_on_demand:
        step, reason = "demand_failures", words("front.set_by.fails_on_demand")
        figure = Figure(key, words("front.step.demand_failures"), "")
    elif time is None:
        figure = Figure(key, words("front.step.watch" if node.only_on_demand else "front.step.find_out"), "")
    elif time <= 0:
        figure = Figure(key, words(f"front.step.{step}"), words("headline.now"))
    elif date:
        figure = Figure(key, words(f"front.step.{step}"), words.by(date), field)
    else:
        figure = Figure(key, words(f"front.step.{step}"), words("front.within", time=time))
    return Action(node, step, time, date, figure, reason)


def source_of(node: NodeResult, time: str) -> Source | None:
    """The parameter or the plan that is first by the field `time`."""
    sources: list[Source] = [*node.parameters, *node.plans]
    timed = [source for source in sources if getattr(source, time, None) is not None]
    return min(timed, key=lambda source: getattr(source, time), default=None)


def set_by(result: Result, node: NodeResult, time: str, words: Words) -> str:
    """What set the node's field `time`, in words."""
    own = result.node(node.id) if result.system else node
    if getattr(result.scheduled(own), time) != getattr(own, time):
        return words("front.set_by.whole")
    return _own_cause(own, time, words)


def _own_cause(node: NodeResult, time: str, words: Words) -> str:
    source = source_of(node, time)
    if source is None:
        return words("front.set_by.nothing")
    if isinstance(source, ParameterResult):
        return f"{name_of(source, words)}: {words.term(source.planned_by, 'planning')}"
    law = f", {words('headline.by_law', law=source.law)}" if source.law and source.method == "statistical" else ""
    return words(f"headline.cause_{source.method}") + law


def name_of(parameter: ParameterResult, words: Words) -> str:
    phase = f", {words('terms.phase', name=clipped(parameter.phase, 20))}" if parameter.phase else ""
    return clipped(label(parameter), 40) + phase


def _inspection_set_by(node: NodeResult, step: str, age: float, words: Words) -> str:
    if step == "test":
        return words("front.set_by.standby")
    look = node.time_to_inspection or 0.0
    if look >= (node.time_to_maintenance or 0.0):
        return _own_cause(node, "time_to_maintenance", words)
    if look == 0:
        return words("front.set_by.owed")
    source = next((item for item in node.parameters if item.time_to_inspection == look), None)
    checked = node.checks.passed_at if node.checks else None
    repair, since = node.time_to_repair, 0.0 if checked is None else age - checked
    if source:
        repair, since = source.time_to_repair, source.elapsed or 0.0
    if source and source.expected_life and math.isclose(2 * look, source.expected_life - since):
        return words("front.set_by.half_life", source=name_of(source, words))
    if repair is not None and math.isclose(2 * look, repair - since):
        cause = name_of(source, words) if source else _own_cause(node, "time_to_repair", words)
        return words("front.set_by.halfway", source=cause)
    assumed = (source or node).assumptions
    if assumed.max_inspection_interval or assumed.pf_interval or (source and source.kind):
        return words("front.set_by.interval")
    return _own_cause(node, "time_to_maintenance", words)
