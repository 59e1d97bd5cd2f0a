"""Compare two versions of one piece of equipment, and share the move of its date among the changes."""

import math
from dataclasses import replace

from rbm_engine.assessment import outline
from rbm_engine.review.blend import Blender, Chosen
from rbm_engine.review.changes import Change, changes_between
from rbm_engine.review.gate import judge, later_dates, later_times
from rbm_engine.review.model import ChangeEffect, EquipmentDiff, State
from rbm_engine.review.rows import identical
from rbm_engine.review.shapley import EXACT_UP_TO, shapley
from rbm_engine.review.sisters import Fleets, edited_fleets, with_edited_sisters
from rbm_engine.spec import Spec
from rbm_engine.spec.building.meter import ROUNDING
from rbm_engine.text.units import PER_YEAR


def state_of(spec: Spec) -> State:
    return State.model_validate(outline(spec))


def compare(old: Spec, new: Spec, edited: Fleets | None = None) -> tuple[list[ChangeEffect], EquipmentDiff | None]:
    """The changes with their effects, and the outcome before and after. None where nothing has changed.

    `edited` are the `edited_fleets` among all the items of their specs. By default these two are the only ones.
    """
    edited = edited_fleets([(old, new)]) if edited is None else edited
    found = with_edited_sisters(changes_between(old, new), old, edited)
    if not found and (old.sources.files == new.sources.files or _same_throughout(old, new)):
        return [], None
    before, after = state_of(old), state_of(new)
    total = move(before, after)
    if old.time_unit != new.time_unit:
        changes, sampled = _change_of_unit(new, found, before, after), False
    else:
        blender = blender_for(old, found)
        effects, sampled = _effects(blender, before, after), len(blender.optional) > EXACT_UP_TO
        changes = []
        for change in (change for change in found if change not in blender.always):
            row = _row(new, change, None if total is None else effects.get(change, 0.0))
            flag, postpones = judge(blender, change, row.effect, before, after)
            changes.append(row.model_copy(update={"flag": None if change.rationale else flag, "postpones": postpones}))
        changes += _unexplained(blender, changes, before, after, new.equipment.id)
    summary = EquipmentDiff(id=new.equipment.id, old=before, new=after, total=total, sampled=sampled)
    return changes, summary if changes else None


def _same_throughout(old: Spec, new: Spec) -> bool:
    """An item whose neighbours' rows changed in a shared file need not be assessed to see that nothing moved."""
    return identical(old, replace(new, sources=old.sources, place=old.place, tables=old.tables))


def move(before: State, after: State) -> float | None:
    """How much later the time to maintenance is, in the new time unit."""
    if before.time_to_maintenance is None or after.time_to_maintenance is None:
        return None
    if before.time_unit == after.time_unit:
        return after.time_to_maintenance - before.time_to_maintenance
    if before.time_unit in PER_YEAR and after.time_unit in PER_YEAR:
        scale = PER_YEAR[after.time_unit] / PER_YEAR[before.time_unit]
        return after.time_to_maintenance - before.time_to_maintenance * scale
    return None


def blender_for(old: Spec, found: list[Change]) -> Blender:
    """Writing out a default is a change only where it moves a time, as declaring ν does under `planning: auto`."""
    spelling = [change for change in found if change.kind == "spelling"]
    blender = Blender(old, spelling, [change for change in found if change.kind not in ("spelling", "label")])
    idle: list[Change] = []
    for field in dict.fromkeys(change.field for change in found if change.kind == "declaration"):
        # Two levels may both declare it, and then neither would seem to matter alone.
        group = [change for change in found if change.kind == "declaration" and change.field == field]
        if not any(_differ(blender, *step) for step in blender.steps(frozenset(group))):
            idle += group
    if not idle:
        return blender
    optional = [change for change in blender.optional if change not in idle]
    return replace(blender, always=[*spelling, *idle], optional=optional, _assessed={})


def _differ(blender: Blender, one: Chosen, other: Chosen) -> bool:
    first, second = blender.schedules(one), blender.schedules(other)
    return any(later_times(first[id], second[id]) or later_times(second[id], first[id]) for id in first)


def _row(spec: Spec, change: Change, effect: float | None) -> ChangeEffect:
    return ChangeEffect(
        equipment=spec.equipment.id,
        path=change.path,
        old=change.old,
        new=change.new,
        effect=effect,
        rationale=change.rationale,
        routine=change.is_routine,
    )


def _noise(before: State, after: State) -> float:
    return ROUNDING * max(abs(before.time_to_maintenance or 0.0), abs(after.time_to_maintenance or 0.0), 1.0)


def _effects(blender: Blender, before: State, after: State) -> dict[Change, float]:
    if before.time_to_maintenance is None or after.time_to_maintenance is None or not blender.optional:
        return {}
    latest, noise = max(before.time_to_maintenance, after.time_to_maintenance), _noise(before, after)

    def time_with(chosen: Chosen) -> float:
        # A blend with no due time at all counts as the later of the two versions.
        time = blender.schedule(chosen).time_to_maintenance
        return latest if time is None else time

    values = shapley(blender.optional, time_with)
    return {
        change: value if abs(value) > noise else 0.0 for change, value in zip(blender.optional, values, strict=True)
    }


def _unexplained(
    blender: Blender, changes: list[ChangeEffect], before: State, after: State, id: str
) -> list[ChangeEffect]:
    """A move that the listed changes do not account for is a fault in rbm. It gets a row, and never passes the gate."""
    first, last = blender.schedule(frozenset()), blender.schedule(frozenset(blender.optional))
    postpones = list(dict.fromkeys([*later_times(before, first), *later_times(last, after)]))
    if not (postpones or later_times(first, before) or later_times(after, last)):
        return []
    total = move(before, after)
    rest = None if total is None else total - math.fsum(change.effect or 0.0 for change in changes)
    return [
        ChangeEffect(
            equipment=id, path="unexplained", old=None, new=None, effect=rest, flag="critical", postpones=postpones
        )
    ]


def _change_of_unit(new: Spec, found: list[Change], before: State, after: State) -> list[ChangeEffect]:
    """A blend would mix numbers in two units, so the whole move is put down to the change of unit."""
    total, postpones, rows = move(before, after), later_dates(before, after), []
    for change in (change for change in found if change.kind not in ("spelling", "declaration")):
        if change.field == "time_unit":
            flag = "critical" if postpones and not change.rationale else None
            rows.append(_row(new, change, total).model_copy(update={"flag": flag, "postpones": postpones}))
        else:
            rows.append(_row(new, change, None if total is None else 0.0))
    return rows
