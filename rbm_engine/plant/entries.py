"""What a plan takes from the result of one piece of equipment, before anything is placed in an outage."""

from collections.abc import Iterator
from functools import partial

from rbm_engine.plant.model import Item, Work
from rbm_engine.result import NodeResult, Result


def item_of(result: Result) -> Item:
    return Item(
        status="planned",
        file="",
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
    return [work for node in result.nodes for work in _node_work(result.equipment.id, result.scheduled(node))]


def _node_work(equipment_id: str, node: NodeResult) -> Iterator[Work]:
    """A node with no measurable wear has only its inspection. One with no time at all has a repair without a date."""
    work = partial(
        Work, id=equipment_id, node=node.id, node_name=node.name, grade=node.grade, wear=node.wear, status="planned"
    )
    if node.time_to_repair is not None or node.time_to_inspection is None:
        yield work(kind="repair", date=node.repair_date, time_left=node.time_to_repair)
    if node.time_to_inspection is not None:
        yield work(kind="inspection", date=node.inspection_date, time_left=node.time_to_inspection)
