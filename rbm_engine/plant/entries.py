"""What a plan takes from the result of one piece of equipment, before anything is placed in an outage."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial

from rbm_engine.plant.model import Basis, Item, Work
from rbm_engine.plant.prospect import Prospect, prospect_of
from rbm_engine.result import NodeResult, Result
from rbm_engine.result.equipment import Assumption


@dataclass(frozen=True)
class Entry:
    """`prospects` has each node that has a calendar, by its id."""

    item: Item
    work: list[Work] = field(default_factory=list)
    prospects: dict[str, Prospect] = field(default_factory=dict)


def entry_of(result: Result, file: str = "") -> Entry:
    prospects = {node.id: found for node in result.nodes if (found := prospect_of(result, result.scheduled(node)))}
    return Entry(item_of(result, file), work_of(result), prospects)


def failed_entry(file: str, id: str | None, errors: Sequence[str]) -> Entry:
    return Entry(Item(status="failed", file=file, id=id, errors=list(errors)))


def item_of(result: Result, file: str = "") -> Item:
    return Item(
        status="planned",
        file=file,
        id=result.equipment.id,
        name=result.equipment.name,
        language=result.language,
        as_of=result.as_of,
        due_date=result.due_date,
        due_for=result.due_for,
        repair_date=result.repair_date,
        inspection_date=result.inspection_date,
        time_to_maintenance=result.time_to_maintenance,
        time_unit=result.time_unit,
        grade=result.grade,
        wear=result.wear,
        weak_link=result.weak_link,
        weak_link_name=result.node(result.weak_link).name,
        action=result.recommendations[0].action,
        calendar=result.calendar,
        findings=result.findings,
    )


def work_of(result: Result) -> list[Work]:
    declared: dict[str | None, list[Assumption]] = defaultdict(list)
    for row in result.assumption_origins:
        if row.file and row.used:
            declared[row.node].append(row)
    return [
        work
        for node in result.nodes
        for work in _node_work(result, result.scheduled(node), [*declared[None], *declared[node.id]])
    ]


def _node_work(result: Result, node: NodeResult, declared: list[Assumption]) -> Iterator[Work]:
    """A node with no measurable wear has only its inspection. One with no time at all has a repair without a date."""
    work = partial(
        Work,
        id=result.equipment.id,
        node=node.id,
        node_name=node.name,
        grade=node.grade,
        wear=node.wear,
        status="planned",
        safety_related=result.equipment.safety_related,
        access=node.access,
        on_demand=node.only_on_demand,
        basis=_basis(result, node, declared),
    )
    if node.time_to_repair is not None or node.time_to_inspection is None:
        costs = node.job_costs
        yield work(
            kind="repair",
            date=node.repair_date,
            time_left=node.time_to_repair,
            cost=costs and costs.planned,
            hours=costs and costs.hours,
            failure_cost=costs and costs.failure,
        )
    if node.time_to_inspection is not None:
        yield work(kind="inspection", date=node.inspection_date, time_left=node.time_to_inspection)


def _basis(result: Result, node: NodeResult, declared: list[Assumption]) -> Basis:
    """The keys name phrases under `plan.cause`. Edits come before new records, since those change every month."""
    inputs = {
        "limit": [(one.id, one.limit.min, one.limit.max) for one in node.parameters],
        "assumptions": [result.equipment.safety_related, [(row.key, row.parameter, row.value) for row in declared]],
        "experts": node.experts and [node.experts.t1, node.experts.t2],
        "failures": node.sufficiency.failures,
        "checks": node.checks and node.checks.count,
        "readings": [[(phase.readings, phase.value) for phase in one.phases] for one in node.parameters],
    }
    digests = {key: hashlib.sha256(json.dumps(value).encode()).hexdigest()[:6] for key, value in inputs.items()}
    return Basis(restored=node.last_maintenance or 0.0, usage=result.usage_per_year, digests=digests)
