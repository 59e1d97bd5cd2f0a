"""Which spec of the new version is which of the old, where an id may have been respelt or replaced."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from rbm_engine.review.rows import Row, rows_of
from rbm_engine.review.versions import Version
from rbm_engine.spec import Spec
from rbm_engine.tables.terms.words import item_key

Pair = tuple[Spec | None, Spec | None]


def paired_versions(old: Version, new: Version) -> list[Pair]:
    if old.is_one_equipment and new.is_one_equipment:
        return [(old.specs[0], new.specs[0])]
    pairs = paired(old.specs, new.specs)
    if old.is_folder != new.is_folder:
        # One file against a folder asks about that equipment alone.
        pairs = [(before, after) for before, after in pairs if (after if old.is_folder else before)]
    # An item that one side cannot read was neither added nor removed.
    items = [*old.items, *new.items]
    unreadable = {item_key(item.key) for item in items if item.problems and item.id == item.key}
    left_out = {item.id for item in items if item.key and item_key(item.key) in unreadable}
    return sorted((pair for pair in pairs if all(pair) or _id(pair) not in left_out), key=_id)


def paired(old: Sequence[Spec], new: Sequence[Spec]) -> list[Pair]:
    """By id, then by the id as tables spell it, then by the records. The rest were removed or added."""
    pairs: list[Pair] = []
    for match in (_by_name(str), _by_name(item_key), _by_records):
        pairs += match(old, new) if old and new else ()
        taken = {spec for pair in pairs for spec in pair}
        old, new = ([spec for spec in side if spec not in taken] for side in (old, new))
    return [*pairs, *((spec, None) for spec in old), *((None, spec) for spec in new)]


def _id(pair: Pair) -> str:
    return next(spec.equipment.id for spec in pair[::-1] if spec)


def _by_name(key: Callable[[str], str]) -> Callable[[Sequence[Spec], Sequence[Spec]], Iterator[Pair]]:
    def match(old: Sequence[Spec], new: Sequence[Spec]) -> Iterator[Pair]:
        named = {key(spec.equipment.id): spec for spec in new}
        return ((spec, named.pop(name)) for spec in old if (name := key(spec.equipment.id)) in named)

    return match


def _by_records(old: Sequence[Spec], new: Sequence[Spec]) -> Iterator[Pair]:
    """A new item that has most of a removed one's records is that item. The closest matches are made first."""
    owners: dict[Row, list[Spec]] = defaultdict(list)
    for spec in new:
        for row in _records(spec):
            owners[row].append(spec)
    matches = []
    for spec in old:
        rows = _records(spec)
        shared = Counter(owner for row in rows for owner in owners.get(row, ()))
        matches += [(count / len(rows), spec, owner) for owner, count in shared.items() if 2 * count > len(rows)]
    taken: set[Spec] = set()
    for _, before, after in sorted(matches, key=lambda match: -match[0]):
        if taken.isdisjoint((before, after)):
            taken |= {before, after}
            yield before, after


def _records(spec: Spec) -> set[Row]:
    """The time and value of each reading. Other evidence is often shared, so it counts only where there is none."""
    phases = [phase for node in spec.nodes for parameter in node.parameters for phase in parameter.phases]
    readings = {row for phase in phases for row in rows_of(replace(phase, name=None, beside={}))}
    return readings or {row for node in spec.nodes for row in rows_of((node.failures, node.experts, node.checks))}
