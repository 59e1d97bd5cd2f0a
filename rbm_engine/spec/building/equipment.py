"""A piece of equipment, in two steps: read its tables, and build it once every file of the spec is read."""

import math
from collections.abc import Iterator

from rbm_engine.spec.building.measured import with_measured
from rbm_engine.spec.building.nodes import NodeDraft, refuse_repeated
from rbm_engine.spec.building.redundancy import redundancy_of
from rbm_engine.spec.building.table_reader import FilesRead, TableReader
from rbm_engine.spec.building.timeline import Timeline, calendar_fields, time_unit_of
from rbm_engine.spec.items.expansion import EquipmentEntry, NodeEntry
from rbm_engine.spec.items.sisters import Member
from rbm_engine.spec.model.equipment import Equipment, Spec, TitleBlock
from rbm_engine.spec.model.node import Node
from rbm_engine.spec.model.parameter import Job
from rbm_engine.spec.model.sources import TableUse
from rbm_engine.spec.problems import Problems
from rbm_engine.spec.schema.assumptions import settings_of
from rbm_engine.spec.schema.equipment import DocumentForm, SpecForm
from rbm_engine.spec.schema.node import NodeForm
from rbm_engine.spec.sources.spec_files import Files
from rbm_engine.tables.shared import SharedWork
from rbm_engine.text.dates import to_date


class EquipmentDraft:
    """A node that is an item of a `for_each` and has a fault is left out, and the others are built without it."""

    def __init__(self, entry: EquipmentEntry, form: SpecForm, files: Files, shared: SharedWork) -> None:
        self._entry, self._form, self._files, self._shared = entry, form, files, shared
        self._problems = entry.problems
        self._unit = time_unit_of(form, self._problems)
        self._ties: tuple[Job, ...] = ()
        self._files_read: FilesRead = {}
        self._refuse_repeated_nodes()
        # Failure logs and sisters need the time axis as they are read, so what is measured takes a reading of its own.
        self._read_tables(Problems(math.inf) if form.measured else self._problems)

    @property
    def latest(self) -> float | None:
        """The day of its latest record."""
        return self._timeline.latest

    def measure(self, latest: float | None) -> None:
        """Take the keys that are left to the rows. `latest` is the latest record of all the spec's equipment."""
        if self._form.measured:
            lacks = Problems()
            self._form, self._ties = with_measured(self._timeline, latest, lacks)
            self._read_tables(self._problems)
            if not self._problems.count:  # a table that could not be read is not reported as lacking rows too
                self._problems.extend(lacks.error().problems)

    def _sound_nodes(self) -> list[tuple[NodeEntry, NodeForm]]:
        return [(node, node.form) for node in self._entry.nodes if node.form and not self._has_failed(node)]

    def _has_failed(self, node: NodeEntry) -> bool:
        return node.item in self._problems.of_items

    def _refuse_repeated_nodes(self) -> None:
        first: dict[str | None, NodeForm] = {}
        for node, form in self._sound_nodes():
            if (earlier := first.setdefault(form.id, form)) is not form:
                with self._problems.about(node.item):
                    refuse_repeated([earlier, form], "node", self._problems)

    def _read_tables(self, problems: Problems) -> None:
        form = self._form
        self._timeline = timeline = Timeline(form, self._unit, problems, self._ties)
        self._as_of = None if form.as_of is None else to_date(form.as_of)
        self._tables = TableReader(self._files, problems, timeline, self._as_of, self._shared, self._files_read)
        self._drafts = [(node, self._node_draft(node, node_form)) for node, node_form in self._sound_nodes()]
        overhaul = form.last_overhaul
        self._overhaul = timeline.add_one(*overhaul, form.value_of("last_overhaul").place) if overhaul else None
        timeline.settle()

    def _node_draft(self, node: NodeEntry, form: NodeForm) -> NodeDraft:
        items, tables = list(filter(None, (self._entry.item, node.item))), self._tables
        problems, before = tables.problems, tables.problems.count
        tables.selectors, tables.without_rows = tuple(item.selector for item in items), []
        with problems.about(node.item):
            draft = NodeDraft(form, self._form, tables, self._timeline)
            for lack in tables.without_rows if problems.count > before else ():
                problems.add(items[-1].place, f"{lack}; add its rows, or leave it out with `except`")
        return draft

    def build(self) -> Spec | None:
        """None where the spec has a fault, or no node is left."""
        while True:
            nodes = tuple(self._node(node, draft) for node, draft in self._drafts)
            if self._problems.stop_the_spec or not any(self._has_failed(node) for node, _ in self._drafts):
                break
            # The rows of a failed node may have set the time axis.
            self._read_tables(self._problems)
        form, files, timeline = self._form, self._files, self._timeline
        # A group is not the same without one of its nodes, so it is not built on the rest.
        redundancy = redundancy_of(form.redundancy, [draft.form for _, draft in self._drafts], self._problems)
        equipment, as_of, unit = form.equipment, self._as_of, self._unit
        if self._problems.stop_the_spec or not (nodes and equipment and equipment.id and as_of and unit):
            return None
        return Spec(
            equipment=Equipment(equipment.id, equipment.name or None, equipment.safety_related),
            clock=timeline.clock,
            **calendar_fields(timeline.clock),
            time_unit=unit,
            age=timeline.age,
            nodes=nodes,
            sources=files.sources,
            place=equipment.value_of("id").place,
            usage_per_year=timeline.usage,
            declared_age=form.age,
            rationale=form.rationale or None,
            language=form.language,
            settings=settings_of(form.assumptions, files),
            document=TitleBlock(**{key: getattr(form.document, key, None) or None for key in DocumentForm.keys}),
            calendar_interval=form.calendar_interval,
            last_overhaul=float(self._overhaul.time[0]) if self._overhaul else None,
            tables=tuple(self._table_uses()),
            redundancy=redundancy,
            measured=form.measured,
        )

    def _node(self, entry: NodeEntry, draft: NodeDraft) -> Node:
        with self._problems.about(entry.item):
            return draft.build()

    def _table_uses(self) -> Iterator[TableUse]:
        entry = self._entry
        of_nodes = list(filter(None, dict.fromkeys(node.item_list for node in entry.nodes)))
        for use in self._tables.uses():
            for listed in filter(None, (entry.item_list, *of_nodes)):
                use = listed.without_referenced(use, self._files)
            yield use
        if entry.item and entry.item_list:
            chosen = f"{entry.item.selector.header} = {entry.item.name}"
            yield from entry.item_list.uses([entry.item], self._files, filtered_to=chosen)
        for listed in of_nodes:
            items = [node.item for node in entry.nodes if node.item and node.item_list is listed]
            failed = tuple(item.name for item in items if item in self._problems.of_items)
            yield from listed.uses(items, self._files, items_not_assessed=failed)

    def members(self, spec: Spec) -> Iterator[Member]:
        """The parameters that stand beneath a `for_each`, in the spec that `build` gave."""
        for (entry, draft), node in zip(self._drafts, spec.nodes, strict=True):
            if name := "/".join(item.name for item in (self._entry.item, entry.item) if item):
                for form, parameter in zip(draft.form.parameters, node.parameters, strict=True):
                    yield Member(name, entry.template, spec, node, parameter, form.takes_others)
