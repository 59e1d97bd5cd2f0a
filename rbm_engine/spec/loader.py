"""From a store's files to a Spec for each piece of equipment, or to one InputError that lists every fault."""

from contextlib import suppress
from dataclasses import dataclass, replace

from rbm_engine.errors import InputError, Place, Problem
from rbm_engine.spec.building.equipment import EquipmentDraft
from rbm_engine.spec.items.expansion import EquipmentEntry, Expansion
from rbm_engine.spec.items.sisters import with_sisters
from rbm_engine.spec.items.wording import common_faults, naming_item
from rbm_engine.spec.model.equipment import Spec
from rbm_engine.spec.model.parameter import Parameter
from rbm_engine.spec.problems import Problems, TooManyProblemsError, nearest
from rbm_engine.spec.sources.extends import with_profiles
from rbm_engine.spec.sources.spec_files import Files
from rbm_engine.spec.sources.stores import Store
from rbm_engine.spec.yaml.reader import read_yaml
from rbm_engine.spec.yaml.tree import Map, Value, kind_of


class NotASpecError(InputError):
    """The file is a profile, or YAML of some other kind. A folder run passes over it."""


@dataclass(frozen=True)
class LoadedItem:
    """A piece of equipment's `spec`, or the `problems` of an item that gave none.

    `key` is the item's value in the key column, and None in a spec with no `for_each` at its top. A node that failed
    has the `id` EQUIPMENT/NODE, and follows the equipment that was built without it.
    """

    id: str
    key: str | None = None
    spec: Spec | None = None
    problems: tuple[Problem, ...] = ()


def load_from(store: Store, name: str) -> Spec:
    """Load the spec of one piece of equipment, at the POSIX path `name` under the store's root."""
    items = load_items_from(store, name)
    if items[0].key is not None:
        message = "this spec has `for_each`, and so makes many pieces of equipment; load it with `load_items`"
        raise InputError.at(Place(store.label(name)), message)
    if problems := [problem for item in items for problem in item.problems]:
        raise InputError(problems)
    assert items[0].spec
    return items[0].spec


def load_items_from(store: Store, name: str, *, latest: float | None = None) -> list[LoadedItem]:
    """Load any spec. Only a fault of the whole file is raised; one of a single item is returned with that item.

    `latest` is the day of a record that these files lack, as an extract lacks the other items'. It counts for `as_of`.
    """
    files, problems = Files(store, name), Problems()
    label = store.label(files.spec)
    document = read_yaml(files.read_spec(), files.spec, label)
    top = _spec_mapping(document.top, label)
    with suppress(TooManyProblemsError):
        problems.extend(document.problems)
        if merged := with_profiles(top, document.size, files, problems):
            expansion = Expansion(files)
            entries = expansion.equipment(merged, problems)
            if entries and not (entries[0].item and problems.count):
                return _loaded(entries, _build(entries, merged, expansion, latest))
    raise problems.error()


def _spec_mapping(top: Value | None, label: str) -> Map:
    if top is None:
        raise NotASpecError.at(Place(label), "the file is empty; `rbm init` prints a spec to start from")
    if not isinstance(top, Map):
        raise NotASpecError.at(
            top.place, f"the file holds {kind_of(top)}, not a spec; `rbm init` prints one to start from"
        )
    # A misspelt `equipment` must not turn a spec into a profile, which a folder run would leave unassessed.
    looks_like_spec = not top.entries.keys().isdisjoint(("nodes", "as_of", "extends"))
    if "equipment" in top.entries or (looks_like_spec and any(map(_means_equipment, list(top.entries)[:100]))):
        return top
    if "for_each" in top.entries and "as_of" in top.entries:
        raise InputError.at(top.place, "`equipment` is missing; add it, such as `equipment: {id: {column: Tag}}`")
    raise NotASpecError.at(
        top.place,
        "the file has no `equipment` key, so it is a profile; "
        "name a spec that extends it, or add `equipment: {id: ...}`",
    )


def _means_equipment(key: str) -> bool:
    word = key.casefold()
    return word in ("id", "оборудование", "обладнання") or word.startswith("equip") or bool(nearest(key, ["equipment"]))


def _build(
    entries: list[EquipmentEntry], top: Map, expansion: Expansion, latest: float | None
) -> dict[EquipmentEntry, Spec]:
    drafts, specs = {}, {}
    for entry in entries:
        with suppress(TooManyProblemsError):
            expansion.read_forms(entry, top)
            if entry.form:
                drafts[entry] = EquipmentDraft(entry, entry.form, expansion.files, expansion.shared)
    latest = max(filter(None, [latest, *(draft.latest for draft in drafts.values())]), default=None)
    for entry, draft in drafts.items():
        with suppress(TooManyProblemsError):
            draft.measure(latest)
            if spec := draft.build():
                specs[entry] = spec
    sisters = with_sisters([member for entry, spec in specs.items() for member in drafts[entry].members(spec)])
    return {entry: _with_parameters(spec, sisters) for entry, spec in specs.items()} if sisters else specs


def _with_parameters(spec: Spec, replacements: dict[Parameter, Parameter]) -> Spec:
    nodes = (replace(node, parameters=tuple(replacements.get(p, p) for p in node.parameters)) for node in spec.nodes)
    return replace(spec, nodes=tuple(nodes))


def _loaded(entries: list[EquipmentEntry], specs: dict[EquipmentEntry, Spec]) -> list[LoadedItem]:
    of_nodes = [_faults_of_nodes(entry) for entry in entries]
    faults = [
        [] if entry in specs else [*entry.problems.error().problems, *(p for each in nodes.values() for p in each)]
        for entry, nodes in zip(entries, of_nodes, strict=True)
    ]
    if entries[0].item is None and not specs:
        raise InputError(faults[0])
    common, loaded = common_faults(faults), []
    for entry, own, nodes in zip(entries, faults, of_nodes, strict=True):
        item, spec, labels = entry.item, specs.get(entry), entry.resolver.labels
        key = item.name if item else None
        if spec is None:
            assert item
            loaded.append(LoadedItem(item.name, key, None, naming_item(item, own, common, labels)))
            continue
        loaded.append(LoadedItem(spec.equipment.id, key, spec))
        for node, problems in nodes.items():
            named = naming_item(item, problems, set(), labels) if item else problems
            loaded.append(LoadedItem(f"{spec.equipment.id}/{node}", key, None, named))
    return loaded


def _faults_of_nodes(entry: EquipmentEntry) -> dict[str, tuple[Problem, ...]]:
    """By the name of each node's item that failed."""
    faults = {node.item: list(entry.problems.of_items.get(node.item, ())) for node in entry.nodes if node.item}
    common, by_name = common_faults(list(faults.values())), dict[str, tuple[Problem, ...]]()
    for item, problems in faults.items():
        if problems:
            named = naming_item(item, problems, common, entry.resolver.labels)
            by_name[item.name] = by_name.get(item.name, ()) + named
    return by_name
