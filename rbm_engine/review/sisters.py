"""Under `analogues: others`, an edit of one item's readings is an edit of the other items' sisters."""

from collections.abc import Iterable
from dataclasses import replace

from rbm_engine.review.changes import Change, changes_between
from rbm_engine.spec import Spec

# A spec's file and a parameter's id.
Fleets = frozenset[tuple[str, str]]
_SHAPE_LIVES = ("phases", "maintenance", "")


def edited_fleets(pairs: Iterable[tuple[Spec | None, Spec | None]]) -> Fleets:
    """The fleets in which an item was removed, or had its readings or maintenance edited, with no new rationale."""
    listed = [(old, new) for old, new in pairs if old]
    files = {old.sources.spec for old, _ in listed if any(one.fleet for node in old.nodes for one in node.parameters)}
    found = set()
    for old, new in (pair for pair in listed if pair[0].sources.spec in files):
        places: set[tuple[str, ...]] = {()}
        if new:
            edits = (change for change in changes_between(old, new) if change.kind == "edit" and not change.rationale)
            places = {change.where for change in edits if change.field in _SHAPE_LIVES}
        found |= {
            (old.sources.spec, parameter.id)
            for node in old.nodes
            for parameter in node.parameters
            if places & {(), (node.id,), (node.id, parameter.id)}
        }
    return frozenset(found)


def with_edited_sisters(changes: Iterable[Change], old: Spec, edited: Fleets) -> list[Change]:
    return [
        replace(change, kind="edit")
        if change.field == "analogues" and change.kind == "record" and (old.sources.spec, change.where[1]) in edited
        else change
        for change in changes
    ]
