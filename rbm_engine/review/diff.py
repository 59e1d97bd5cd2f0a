"""Compare two versions of specs: what changed, what it did to the date, and whether a reason was given."""

import math
from pathlib import Path

from rbm_engine.errors import InputError, Problem
from rbm_engine.review.effects import compare, state_of
from rbm_engine.review.model import ChangeEffect, Diff, EquipmentDiff
from rbm_engine.review.versions import Version, load_version
from rbm_engine.spec import Spec
from rbm_engine.spec.discovery import no_spec


def diff(old: str | Path, new: str | Path, *, root: str | Path | None = None) -> Diff:
    """Each side is a spec, a folder, or `REV:path`. Specs in folders are paired by equipment id."""
    changes: list[ChangeEffect] = []
    equipment: list[EquipmentDiff] = []
    pairs = _pairs(*_load_both(str(old), str(new), None if root is None else Path(root)))
    if not pairs:
        raise no_spec([old, new])
    for before, after in pairs:
        found, summary = compare(before, after) if before and after else _one_sided(before, after)
        if found and summary:
            changes += found
            equipment.append(summary)
    totals = [item.total for item in equipment if item.old and item.new]
    units = {item.new.time_unit for item in equipment if item.old and item.new}
    total = None if None in totals or len(units) > 1 else math.fsum(value or 0.0 for value in totals)
    return Diff(changes=changes, total=total, equipment=equipment, unchanged=len(pairs) - len(equipment))


def _load_both(old: str, new: str, root: Path | None) -> list[Version]:
    versions: list[Version] = []
    problems: list[Problem] = []
    for side, other in ((old, new), (new, old)):
        try:
            versions.append(load_version(side, other, root))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return versions


def _pairs(old: Version, new: Version) -> list[tuple[Spec | None, Spec | None]]:
    if not old.is_folder and not new.is_folder:
        return [(old.specs[0], new.specs[0])]
    before, after = ({spec.equipment.id: spec for spec in version.specs} for version in (old, new))
    # One file against a folder asks about that equipment alone.
    ids = before | after if old.is_folder and new.is_folder else after if old.is_folder else before
    return [(before.get(id), after.get(id)) for id in sorted(ids)]


def _one_sided(old: Spec | None, new: Spec | None) -> tuple[list[ChangeEffect], EquipmentDiff]:
    """Equipment that leaves the folder leaves the plan, so its removal is flagged."""
    id = next(spec.equipment.id for spec in (old, new) if spec)
    before, after = (state_of(spec) if spec else None for spec in (old, new))
    change = ChangeEffect(
        equipment=id, path="equipment", old=old and id, new=new and id, effect=0.0, flag=None if new else "warning"
    )
    return [change], EquipmentDiff(id=id, old=before, new=after, total=None)
