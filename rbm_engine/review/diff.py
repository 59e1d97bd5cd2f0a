"""Compare two versions of specs: what changed, what it did to the date, and whether a reason was given."""

import math
from collections.abc import Sequence
from pathlib import Path

from rbm_engine.assessment import outline
from rbm_engine.assessment.rollup import least
from rbm_engine.errors import InputError, Problem
from rbm_engine.review.blend import Blender, Made
from rbm_engine.review.changes import Change, changes_between
from rbm_engine.review.model import ChangeEffect, Diff, EquipmentDiff, Flag, State
from rbm_engine.review.shapley import EXACT_UP_TO, shapley
from rbm_engine.review.versions import Version, load_version
from rbm_engine.spec import Spec
from rbm_engine.spec.discovery import no_spec
from rbm_engine.text.units import PER_YEAR

_ROUNDING = 1e-9


def diff(old: str | Path, new: str | Path, *, root: str | Path | None = None) -> Diff:
    """Each side is a spec, a folder, or `REV:path`. Specs in folders are paired by equipment id."""
    changes: list[ChangeEffect] = []
    equipment: list[EquipmentDiff] = []
    pairs = _pairs(*_load_both(str(old), str(new), None if root is None else Path(root)))
    if not pairs:
        raise no_spec([old, new])
    for before, after in pairs:
        found, summary = _compare(before, after) if before and after else _one_sided(before, after)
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
    before, after = (State.model_validate(outline(spec)) if spec else None for spec in (old, new))
    change = ChangeEffect(
        equipment=id, path="equipment", old=old and id, new=new and id, effect=0.0, flag=None if new else "warning"
    )
    return [change], EquipmentDiff(id=id, old=before, new=after, total=None)


def _compare(old: Spec, new: Spec) -> tuple[list[ChangeEffect], EquipmentDiff | None]:
    found = changes_between(old, new)
    listed = [change for change in found if change.kind != "same"]
    if not listed:
        return [], None
    before, after = State.model_validate(outline(old)), State.model_validate(outline(new))
    players = [change for change in listed if change.kind != "label"]
    total = _total(before, after)
    if old.time_unit == new.time_unit:
        blender = Blender(old, [change for change in found if change.kind == "same"], players)
        effects = _effects(blender, before, after, total)
        flags = {change: _flag(blender, change, effects.get(change), before, after) for change in players}
    else:
        # A blend would mix numbers in two units, so the whole move is put down to the change of unit.
        unit = next(change for change in players if change.field == "time_unit")
        later = _later(_ordinal(before), _ordinal(after))
        effects, flags = {unit: total or 0.0}, {unit: "critical" if later else None}
    changes = [
        ChangeEffect(
            equipment=new.equipment.id,
            path=change.path,
            old=change.old,
            new=change.new,
            effect=None if total is None else effects.get(change, 0.0),
            rationale=change.rationale,
            flag=None if change.rationale else flags.get(change),
        )
        for change in listed
    ]
    sampled = len(players) > EXACT_UP_TO and old.time_unit == new.time_unit
    return changes, EquipmentDiff(id=new.equipment.id, old=before, new=after, total=total, sampled=sampled)


def _total(before: State, after: State) -> float | None:
    if before.time_to_maintenance is None or after.time_to_maintenance is None:
        return None
    if before.time_unit == after.time_unit:
        return after.time_to_maintenance - before.time_to_maintenance
    if before.time_unit in PER_YEAR and after.time_unit in PER_YEAR:
        scale = PER_YEAR[after.time_unit] / PER_YEAR[before.time_unit]
        return after.time_to_maintenance - before.time_to_maintenance * scale
    return None


def _effects(blender: Blender, before: State, after: State, total: float | None) -> dict[Change, float]:
    players: Sequence[Change] = blender.order
    if total is None or not players:
        return {}
    ends = [state.time_to_maintenance or 0.0 for state in (before, after)]

    def worth(made: Made) -> float:
        # A blend with no due time at all counts as the later of the two versions.
        time = least(blender.times(made).values())
        return max(ends) if time is None else time

    noise = _ROUNDING * max(map(abs, ends))
    effects = {
        change: value * (abs(value) > noise) + 0.0
        for change, value in zip(players, shapley(players, worth), strict=True)
    }
    # A blend's clock ignores the time of day, so the blends' ends can miss the true ones by hours.
    effects[max(players, key=lambda change: abs(effects[change]))] += total - math.fsum(effects.values())
    return effects


def _ordinal(state: State) -> float | None:
    return state.due_date.toordinal() if state.due_date else None


def _later(old: float | None, new: float | None) -> bool:
    """Having no time at all is later than any."""
    return old is not None and (new is None or new - old > _ROUNDING * max(abs(old), abs(new)))


def _flag(blender: Blender, change: Change, effect: float | None, before: State, after: State) -> Flag | None:
    """Critical: an edit postpones the equipment's date. Warning: new records do, or only one node's date moves."""
    if change.field in ("as_of", "usage_per_year"):
        # These move the date even where they leave the operating time alone.
        later_if_higher = change.field == "as_of" or (after.time_to_maintenance or 0.0) < 0
        lengthens = None not in (change.old, change.new) and (change.new > change.old) == later_if_higher
        if (lengthens or change.new is None) and _later(_ordinal(before), _ordinal(after)):
            return "critical" if change.kind == "edit" else "warning"
    everything = frozenset(blender.order)
    steps = [
        (blender.times(start), blender.times(start | {change}))
        for start in (frozenset[Change](), everything - {change})
    ]
    if effect is None:
        postpones = any(_later(least(old.values()), least(new.values())) for old, new in steps)
    else:
        postpones = _later(0.0, effect) and effect > _ROUNDING * abs(after.time_to_maintenance or 0.0)
    if postpones:
        meter_turned_back = change.field == "declared_age" and change.new < change.old
        return "critical" if change.kind == "edit" or meter_turned_back else "warning"
    if (
        change.kind == "edit"
        and (effect or 0.0) >= 0
        and any(_later(old[id], new.get(id)) for old, new in steps for id in old)
    ):
        return "warning"
    return None
