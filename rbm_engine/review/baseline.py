"""An issued PDF or result as the old side of a comparison."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from rbm_engine.errors import InputError, Place
from rbm_engine.limits import TABLE_BYTES
from rbm_engine.result import NodeResult, ParameterResult, Result
from rbm_engine.review.changes import new_rationale
from rbm_engine.review.effects import compare, move, state_of
from rbm_engine.review.gate import later_dates, later_times
from rbm_engine.review.issued import IssuedReport, as_assumed, read_result, with_stored_defaults
from rbm_engine.review.model import ChangeEffect, EquipmentDiff, State
from rbm_engine.review.pdf_reader import DamagedError
from rbm_engine.review.sisters import Fleets
from rbm_engine.spec import Spec
from rbm_engine.spec.building.retime import Level
from rbm_engine.spec.model.assumptions import Setting
from rbm_engine.spec.model.node import Node
from rbm_engine.spec.model.parameter import Parameter
from rbm_engine.spec.sources.stores import read_named
from rbm_engine.version import __version__


@dataclass(frozen=True)
class Baseline:
    """`spec` is None for a result, which holds no inputs, and for inputs that no longer load.

    `items` are all the pieces of equipment that the attached spec describes.
    """

    result: Result
    spec: Spec | None = None
    made_by: str | None = None
    items: Sequence[Spec] = ()


def is_issued(argument: str) -> bool:
    """A spec may be JSON too, but only a result has `result_version`."""
    path = Path(argument)
    if path.suffix.lower() not in (".pdf", ".json") or not path.is_file():
        return False
    return path.suffix.lower() == ".pdf" or b'"result_version"' in read_named(path, TABLE_BYTES)


def load_baseline(path: Path) -> Baseline:
    try:
        if path.suffix.lower() == ".json":
            return Baseline(read_result(read_named(path, TABLE_BYTES), "the result"))
        report = IssuedReport(path)
        if fault := next(report.changed_attachments(), None):
            raise DamagedError(fault)
    except DamagedError as error:
        raise InputError.at(Place(str(path)), f"{error}; compare with the file as it was issued") from None
    try:
        return Baseline(report.result, report.spec(), report.manifest.rbm, report.all_specs())
    except InputError:
        return Baseline(report.result, None, report.manifest.rbm)


def compare_with(baseline: Baseline, new: Spec, fleets: Fleets) -> tuple[list[ChangeEffect], EquipmentDiff | None]:
    """The changes from the report's spec to the new one, after a row for whatever that spec does not reproduce."""
    stored = baseline.result
    old = baseline.spec or _as_recorded(new, stored)
    changes, summary = compare(old, new, fleets)
    issued = State.model_validate(stored)
    before, after = (summary.old, summary.new) if summary else (state_of(old),) * 2
    assert before and after
    hashes = {hashlib.sha256(data).hexdigest() for data in new.sources.files.values()}
    edited = [] if baseline.spec else [file.path for file in stored.files if file.sha256 not in hashes]
    postpones = list(dict.fromkeys([*later_times(issued, before), *later_dates(issued, before)]))
    if edited or postpones or (issued.due_date, issued.grade) != (before.due_date, before.grade):
        # Without the old inputs, a new reading cannot be told from an edited one, so both count as edits.
        rationale = new_rationale(new.rationale, stored.rationale)
        row = ChangeEffect(
            equipment=new.equipment.id,
            path="inputs" if edited else "release",
            old=None if edited else baseline.made_by,
            new=edited or __version__,
            effect=move(issued, before),
            rationale=rationale,
            flag="critical" if postpones and not rationale else None,
            postpones=postpones,
        )
        changes = [row, *changes]
    if not changes:
        return [], None
    sampled = summary.sampled if summary else False
    return changes, EquipmentDiff(
        id=new.equipment.id, old=issued, new=after, total=move(issued, after), sampled=sampled
    )


def _as_recorded(new: Spec, stored: Result) -> Spec:
    """The new spec with the assumptions, limits and rationales that the result records. Its data stay the new ones."""

    def level(item: Level, recorded: Result | NodeResult | ParameterResult, *where: str | None) -> Level:
        settings = {
            row.key: Setting(as_assumed(row.key, row.value), None, row.rationale, row.source)
            for row in stored.assumption_origins
            if row.file and (row.node, row.parameter) == where
        }
        return replace(item, settings=settings, rationale=recorded.rationale)

    def parameter_of(item: Parameter, node: NodeResult) -> Parameter:
        if (recorded := next((one for one in node.parameters if one.id == item.id), None)) is None:
            return item
        limit = replace(item.limit, max=recorded.limit.max, min=recorded.limit.min)
        return replace(level(item, recorded, node.id, item.id), limit=limit, initial=recorded.initial)

    def node_of(item: Node) -> Node:
        if (recorded := nodes.get(item.id)) is None:
            return item
        parameters = tuple(parameter_of(parameter, recorded) for parameter in item.parameters)
        return replace(level(item, recorded, item.id, None), parameters=parameters)

    nodes = {node.id: node for node in stored.nodes}
    equipment = replace(new.equipment, safety_related=stored.equipment.safety_related)
    spec: Spec = replace(level(new, stored, None, None), equipment=equipment, nodes=tuple(map(node_of, new.nodes)))
    return with_stored_defaults(spec, stored)
