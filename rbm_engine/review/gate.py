"""Which changes postpone maintenance, a repair or an inspection, and how gravely."""

from rbm_engine.assessment.schedule.times import Schedule
from rbm_engine.review.blend import Blender, Chosen
from rbm_engine.review.changes import Change
from rbm_engine.review.model import Flag, State, Work
from rbm_engine.spec.building.meter import ROUNDING

_TIMES: dict[Work, str] = {
    "maintenance": "time_to_maintenance",
    "repair": "time_to_repair",
    "inspection": "time_to_inspection",
}
_DATES: dict[Work, str] = {"maintenance": "due_date", "repair": "repair_date"}
# They move no date of one report, but decide which outage and which budget a plan gives the work.
_PLAN_FIELDS = ("access", "costs")


def is_later(old: float | None, new: float | None) -> bool:
    """Having no time at all is later than any."""
    return old is not None and (new is None or new - old > ROUNDING * max(abs(old), abs(new), 1.0))


def later_times(old: Schedule | State, new: Schedule | State) -> list[Work]:
    return [work for work, name in _TIMES.items() if is_later(getattr(old, name), getattr(new, name))]


def later_dates(old: State, new: State) -> list[Work]:
    """An inspection that is overdue is dated `as_of`, and moves with it. So its date is not compared."""
    days = {work: [getattr(state, name) for state in (old, new)] for work, name in _DATES.items()}
    return [work for work, (before, after) in days.items() if before and (after is None or after > before)]


def judge(
    blender: Blender, change: Change, effect: float | None, before: State, after: State
) -> tuple[Flag | None, list[Work]]:
    """The change's flag, and what it postpones.

    Critical: an edit postpones one of the equipment's times, or the advice to repair. Warning: new records postpone
    such a time, or an edit moves only a node's, loosens an alert that is not reached, or may move work in a plan.
    """
    if change.kind == "label":
        return ("warning", ["plan"]) if change.field in _PLAN_FIELDS else (None, [])
    is_edit = not change.is_routine
    steps = blender.steps(frozenset([change]))
    later = {work for old, new in steps for work in later_times(blender.schedule(old), blender.schedule(new))}
    if effect is not None:
        later = later | {"maintenance"} if effect > 0 else later - {"maintenance"}
    # Where the meter follows the calendar, a later `as_of` uses up the time and leaves the date where it was.
    if _stretches_calendar(change, after) and not (change.path == "as_of" and (effect or 0.0) < 0):
        later.update(later_dates(before, after))
    if later:
        return "critical" if is_edit else "warning", [work for work in _TIMES if work in later]
    if sign := _loosened_alert(change):
        # A doubtful last reading does not clear the alert that the one before it raised, so both count.
        phases = [phase for step, _ in steps for phase in blender.parameter(step, change.where).phases]
        reached = any(sign * (value - change.old) >= 0 for phase in phases for value in phase.value[-2:])
        return "critical" if reached else "warning", ["inspection"]
    if is_edit and (effect or 0.0) >= 0:
        for old, new in (map(blender.schedules, step) for step in steps):
            later.update(work for id in old for work in later_times(old[id], new.get(id, Schedule())))
    if is_edit and not later and any(_withdraws_advice(blender, *step) for step in steps):
        return "critical", ["repair"]
    return "warning" if later else None, [work for work in _TIMES if work in later]


def _loosened_alert(change: Change) -> int:
    """1 for an upper alert that is raised or removed, −1 for such a lower one, else 0."""
    sign = {"alert.max": 1, "alert.min": -1}.get(change.field, 0)
    looser = sign and change.old is not None and (change.new is None or sign * (change.new - change.old) > 0)
    return sign if looser else 0


def _withdraws_advice(blender: Blender, old: Chosen, new: Chosen) -> bool:
    """A shorter `lead_time` or laxer `grades` move no time, and still put off the advice to prepare a repair."""
    before, after = blender.repairs_advised(old), blender.repairs_advised(new)
    return blender.schedules(old) == blender.schedules(new) and any(before[id] and not after.get(id) for id in before)


def _stretches_calendar(change: Change, after: State) -> bool:
    """A later `as_of` and a lower usage move the dates even where they leave the operating times alone."""
    if change.path not in ("as_of", "usage_per_year") or change.old is None:
        return False
    later_if_higher = change.path == "as_of" or (after.time_to_maintenance or 0.0) < 0
    return change.new is None or (change.new > change.old) == later_if_higher
