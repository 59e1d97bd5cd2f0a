"""From a spec's tree to its forms: one for each item of a `for_each`, on the spec or on a node."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from rbm_engine.errors import InputError
from rbm_engine.spec.items.item_list import Item, ItemList, read_for_each
from rbm_engine.spec.items.overrides import read_overrides, template_for, without_item_keys
from rbm_engine.spec.items.references import Resolver, has_for_each, references_in
from rbm_engine.spec.problems import Problems
from rbm_engine.spec.schema.equipment import SpecForm
from rbm_engine.spec.schema.node import NodeForm
from rbm_engine.spec.sources.extends import id_of
from rbm_engine.spec.sources.spec_files import Files
from rbm_engine.spec.yaml.tree import List, Map, Reference, Value
from rbm_engine.tables.shared import SharedWork
from rbm_engine.text.numbers import quoted


@dataclass(eq=False)
class NodeEntry:
    """A node to make. `template` is its id as the spec writes it. An `item` that failed early has no `form`."""

    form: NodeForm | None
    template: str | None = None
    item: Item | None = None
    item_list: ItemList | None = None


@dataclass(eq=False)
class EquipmentEntry:
    """A piece of equipment to make. The faults of a node's item are in `problems.of_items`."""

    resolver: Resolver
    item: Item | None = None
    item_list: ItemList | None = None
    form: SpecForm | None = None
    nodes: list[NodeEntry] = field(default_factory=list)

    @property
    def problems(self) -> Problems:
        return self.resolver.problems


class Expansion:
    def __init__(self, files: Files) -> None:
        self.files, self.shared = files, SharedWork()
        self._overrides: dict[str, Map] = {}

    def equipment(self, top: Map, problems: Problems) -> list[EquipmentEntry]:
        """`problems` takes the faults of the whole file. Each item has a list of its own."""
        if not has_for_each(top):
            return [EquipmentEntry(Resolver((), problems))]
        equipment = top.entries.get("equipment", top)
        _require_reference(equipment.entries.get("id") if isinstance(equipment, Map) else None, equipment, problems)
        if (listed := self._item_list(top, Resolver((), problems))) is None:
            return []
        self._overrides = read_overrides(top.entries.get("overrides"), [listed], problems)
        return [EquipmentEntry(Resolver((item,), Problems()), item, listed) for item in listed.items("", listed.known)]

    def read_forms(self, entry: EquipmentEntry, top: Map) -> None:
        """Fill in the entry's forms. An item whose cells cannot be found gets none."""
        problems = entry.problems
        if entry.item:
            problems.extend(entry.item.faults)
            top = template_for(entry.item, top, self._overrides)
        templates = _nodes_of(top)
        has_items = any(map(has_for_each, templates))
        if entry.item or has_items:
            entry.resolver = entry.resolver.on_axis_of(top)
        if entry.item:
            top = top if problems.count else entry.resolver.mapping(top)
            if problems.count:
                return
        nodes = _nodes_of(top)
        if has_items:
            entry.nodes = list(self._nodes(entry, templates, nodes, top.entries.get("overrides")))
        else:
            read_overrides(top.entries.get("overrides"), [], problems)
            entry.nodes = [_plain_node(*pair, problems) for pair in zip(templates, nodes, strict=True)]
        entries = without_item_keys(top).entries
        if isinstance(listed := entries.get("nodes"), List):
            if not listed.items:
                problems.add(listed.place, "`nodes` is empty; add a node with its data")
            # The nodes are read above. What is left is no node, and the form says so.
            entries["nodes"] = replace(listed, items=[item for item in listed.items if not isinstance(item, Map)])
        entry.form = SpecForm.read(replace(top, entries=entries), problems)

    def _nodes(
        self, entry: EquipmentEntry, templates: list[Map], nodes: list[Map], top_overrides: Value | None
    ) -> Iterator[NodeEntry]:
        problems, outer = entry.problems, entry.item.selector.key if entry.item else ""
        lists = {node: self._item_list(node, entry.resolver) for node in nodes if has_for_each(node)}
        usable = [listed for listed in lists.values() if listed]
        common = read_overrides(top_overrides, usable, problems) if len(usable) == len(lists) else {}
        for template, node in zip(templates, nodes, strict=True):
            if node not in lists:
                yield _plain_node(template, node, problems)
            elif listed := lists[node]:
                _require_reference(node.entries.get("id"), node, problems)
                own = read_overrides(node.entries.get("overrides"), [listed], problems)
                # Several lists may share one table of readings, and a row is unmatched only if none of them has it.
                known = frozenset[str]().union(*(each.known_under(outer) for each in usable))
                items = listed.items(outer, known)
                if not items and len(nodes) == 1:
                    problems.add(listed.place, f"this table has no {quoted(listed.header)} for it; add its rows")
                for item in items:
                    form = _node_form(template_for(item, node, own, common), item, entry.resolver)
                    yield NodeEntry(form, id_of(template), item, listed)

    def _item_list(self, level: Map, resolver: Resolver) -> ItemList | None:
        problems, written = resolver.problems, level.entries["for_each"]
        before = problems.count
        value = resolver.value(written, ("for_each",)) if resolver.items else written
        if problems.count > before or (form := read_for_each(value or written, problems)) is None:
            return None
        outer = resolver.items[-1].selector.header if resolver.items else None

        def read() -> ItemList:
            referenced = {reference.header for reference in references_in(level)}
            return ItemList(form, referenced, outer, self.files, self.shared)

        try:
            return self.shared.once(
                ("items", written, tuple(f.text for f in form.file or ()), repr(form.options())), read
            )
        except InputError as error:
            problems.extend(error.problems)
            return None


def _nodes_of(top: Map) -> list[Map]:
    listed = top.entries.get("nodes")
    return [node for node in listed.items if isinstance(node, Map)] if isinstance(listed, List) else []


def _plain_node(template: Map, node: Map, problems: Problems) -> NodeEntry:
    read_overrides(node.entries.get("overrides"), [], problems)
    return NodeEntry(NodeForm.read(without_item_keys(node), problems), id_of(template))


def _node_form(template: Map, item: Item, outer: Resolver) -> NodeForm | None:
    problems = outer.problems
    with problems.about(item):
        problems.extend(item.faults)
        node = template if item.faults else replace(outer, items=(*outer.items, item)).mapping(template, ("nodes",))
        return None if item in problems.of_items else NodeForm.read(node, problems)


def _require_reference(name: Value | None, level: Value, problems: Problems) -> None:
    if not isinstance(name, Reference):
        message = "under `for_each`, each item needs an id of its own; write `id: {column: HEADER}`"
        problems.add((name or level).place, message)
