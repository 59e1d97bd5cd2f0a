"""From the equipment's entries to the plan: place the work, fit it to the outages, and rank it."""

import datetime as dt
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import get_args

from rbm_engine.plant.capacity import fitted, with_loads
from rbm_engine.plant.changes import with_changes
from rbm_engine.plant.entries import Entry
from rbm_engine.plant.model import Item, Outage, Plan, Status, Work
from rbm_engine.plant.placing import OutageSchedule
from rbm_engine.plant.totals import by_year, joins
from rbm_engine.version import __version__


def build_plan(
    entries: Sequence[Entry],
    outages: Sequence[Outage] = (),
    *,
    as_of: dt.date | None = None,
    language: str = "en",
    since: Plan | None = None,
) -> Plan:
    """`outages` are in order of start. The order of the entries changes nothing."""
    entries = sorted(entries, key=lambda entry: (entry.item.id or "", entry.item.file))
    as_of = as_of or max((entry.item.as_of for entry in entries if entry.item.as_of), default=None)
    items = [entry.item for entry in entries]
    plan = Plan(release=__version__, as_of=as_of, language=language, outages=list(outages), items=items)
    if as_of:
        schedule = OutageSchedule(outages, as_of)
        entries = list(_placed(entries, schedule))
        work = sorted((one for entry in entries for one in entry.work), key=lambda one: _work_order(one, schedule))
        placed = {
            "outages": with_loads(schedule.ahead, work),
            "later_after": schedule.reach if schedule.ahead else None,
            "items": sorted((entry.item for entry in entries), key=_item_order),
            "work": work,
            "joins": list(joins(entries, schedule)),
            "years": by_year(entries, schedule),
        }
        plan = plan.model_copy(update=placed)
    return with_changes(plan, since) if since else plan


def _placed(entries: Sequence[Entry], schedule: OutageSchedule) -> Iterator[Entry]:
    entries = [replace(entry, work=[schedule.place(one) for one in entry.work]) for entry in entries]
    jobs = [
        (one, entry.prospects[one.node])
        for entry in entries
        for one in sorted(entry.work, key=lambda one: one.node)
        if one.kind == "repair" and one.outage
    ]
    final = {(one.id, one.node): one for one in fitted([job[0] for job in jobs], [job[1] for job in jobs], schedule)}
    for entry in entries:
        repairs = {
            one.node: _with_risk(final.get((one.id, one.node), one), entry, schedule)
            for one in entry.work
            if one.kind == "repair"
        }
        inspections = [
            one
            for one in entry.work
            if one.kind == "inspection" and not (one.node in repairs and schedule.comes_first(repairs[one.node], one))
        ]
        work = [*repairs.values(), *inspections]
        yield replace(entry, item=entry.item if entry.item.errors else schedule.roll_up(entry.item, work), work=work)


def _with_risk(repair: Work, entry: Entry, schedule: OutageSchedule) -> Work:
    prospect = entry.prospects.get(repair.node)
    if repair.date is None or prospect is None or not prospect.day:
        return repair
    chance = float(prospect.at(schedule.chance_until(repair)))
    risk = None if repair.failure_cost is None else chance * repair.failure_cost
    return repair.model_copy(update={"chance": chance, "risk": risk})


def _work_order(work: Work, schedule: OutageSchedule) -> tuple[object, ...]:
    """By status, with repairs before inspections; then by outage, and within one by risk; else by date."""
    status = "planned" if work.status == "over_capacity" else work.status
    together = work.outage is not None or status == "cannot_wait"
    when = dt.date.min if status == "cannot_wait" else schedule.day_of(work) or dt.date.min
    rank = _rank(work) if together and work.kind == "repair" else ()
    group = get_args(Status).index(status), work.kind != "repair", when, work.outage or ""
    return *group, rank, work.date or dt.date.min, work.id, work.node


def _rank(repair: Work) -> tuple[float, ...]:
    """A safety-related repair with no cost to weigh goes before those that have one, and any other after them."""
    tier = 1 if repair.risk is not None else 0 if repair.safety_related else 2
    return tier, -(repair.risk or 0.0), -(repair.chance or 0.0)


def _item_order(item: Item) -> tuple[int, dt.date]:
    return get_args(Status).index(item.status), item.due_date or dt.date.min
