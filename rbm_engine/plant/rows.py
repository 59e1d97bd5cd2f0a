"""The plan as its readers see it: one row for each node, with its repair and its next inspection."""

import datetime as dt
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import get_args

from rbm_engine.language import Words
from rbm_engine.plant.model import Item, Plan, Status, Work
from rbm_engine.result import Finding

# Why a row needs attention, the gravest first. Each names a phrase under `plan.concern`.
_CONCERNS = ("repair_now", "inspect_now", "unacceptable", "critical", "over_capacity", "unsatisfactory", "alert")


@dataclass(frozen=True)
class NodeRow:
    """`findings` are the warnings and critical findings on the node and on its equipment, one for each code.

    `work` has the repair first, and `position` is where that stands in the plan's list.
    """

    item: Item
    work: list[Work]
    findings: list[Finding]
    position: int

    @property
    def node(self) -> str:
        return self.work[0].node

    @property
    def name(self) -> str:
        return self.work[0].node_name or self.node

    @property
    def grade(self) -> str | None:
        return self.work[0].grade

    @property
    def wear(self) -> float | None:
        return self.work[0].wear

    @property
    def repair(self) -> Work | None:
        return next((one for one in self.work if one.kind == "repair"), None)

    @property
    def inspection(self) -> Work | None:
        return next((one for one in self.work if one.kind == "inspection"), None)

    @property
    def status(self) -> Status:
        """The more pressing of its work's."""
        return min((one.status for one in self.work), key=get_args(Status).index)

    @property
    def is_critical(self) -> bool:
        return any(finding.severity == "critical" for finding in self.findings)

    @cached_property
    def concerns(self) -> list[str]:
        statuses = {(one.kind, one.status) for one in self.work}
        holds = {
            "repair_now": ("repair", "cannot_wait") in statuses,
            "inspect_now": ("inspection", "cannot_wait") in statuses,
            "critical": self.is_critical,
            "over_capacity": ("repair", "over_capacity") in statuses,
            "alert": any(finding.code == "alert_exceeded" for finding in self.findings),
        }
        return [name for name in _CONCERNS if holds.get(name, name == self.grade)]

    @property
    def needs_attention(self) -> bool:
        return bool(self.concerns)

    def when(self, work: Work | None, words: Words) -> str:
        """The date, or the operating time where the spec has no calendar."""
        if work is None or work.date:
            return words.short_due(work.date if work else None)
        return Words(words.language, self.item.time_unit or "").time_left(work.time_left)


def node_rows(plan: Plan) -> list[NodeRow]:
    """The rows that need attention, by their gravest concern; those with no date; then the rest by their next date."""
    items = {item.id: item for item in plan.items if not item.errors}
    work: dict[tuple[str, str], list[Work]] = defaultdict(list)
    for one in sorted(plan.all_work, key=lambda one: one.kind != "repair"):
        work[one.id, one.node].append(one)
    findings: dict[tuple[str | None, str | None], list[Finding]] = defaultdict(list)
    for item in items.values():
        for finding in item.findings:
            # In a plan of 0.1.0, the weak link's row stands for the whole item.
            findings[item.id, finding.node if plan.work else None].append(finding)
    rows = [
        NodeRow(items[id], listed, notable([*findings[id, node], *findings[id, None]]), position)
        for position, ((id, node), listed) in enumerate(work.items())
    ]
    return sorted(rows, key=_urgency)


def notable(findings: Iterable[Finding]) -> list[Finding]:
    """One for each code, the critical ones first, and none that is only for information."""
    by_code: dict[str, Finding] = {}
    for finding in sorted(findings, key=lambda one: one.severity != "critical"):
        if finding.severity != "info":
            by_code.setdefault(finding.code, finding)
    return list(by_code.values())


def finding_title(finding: Finding, words: Words) -> str:
    """A stored plan may hold a code that this release has no title for."""
    return words.term(finding.code, "finding") if words.has(f"terms.finding.{finding.code}") else finding.code


def status_name(work: Work, words: Words) -> str:
    later_look = (work.kind, work.status) == ("inspection", "later")
    return words("plan.status." + ("later_inspection" if later_look else work.status))


def is_distant(work: Work, words: Words) -> bool:
    """Beyond the listed outages; or, if it is in none, too far ahead for its date to be given to the month."""
    vague = work.date is not None and words.precision(work.date) in ("year", "far")
    return work.status == "later" or (work.status == "planned" and work.outage is None and vague)


def shows_chance(work: Work | None, words: Words) -> bool:
    """Decades with no inspection make any part's chance large. Beside that of near work it would only mislead."""
    return work is not None and work.chance is not None and not is_distant(work, words)


def _urgency(row: NodeRow) -> tuple[object, ...]:
    if "repair_now" in row.concerns:
        return 0, row.position
    concern = _CONCERNS.index(row.concerns[0]) if row.concerns else len(_CONCERNS)
    return concern, row.status != "no_due_date", min((one.date for one in row.work if one.date), default=dt.date.min)


def counts(plan: Plan) -> dict[str, int]:
    """The figures at the head of a plan, by the key of their phrase under `plan.tally`."""
    work = plan.all_work
    found = Counter((one.kind, one.status) for one in work)
    tally = {
        "repair_now": found["repair", "cannot_wait"],
        "inspect_now": found["inspection", "cannot_wait"],
        "over_capacity": found["repair", "over_capacity"],
        "no_date": len({(one.id, one.node) for one in work if one.status == "no_due_date"}),
        "failed": sum(item.status == "failed" for item in plan.items),
        "planned": found["repair", "planned"],
        "later": found["repair", "later"],
    }
    limited = any(outage.budget is not None or outage.hours_available is not None for outage in plan.outages)
    applies = {"over_capacity": limited, "later": bool(plan.later_after)}
    return {key: count for key, count in tally.items() if applies.get(key, True)}


def repairs(rows: Iterable[NodeRow], status: Status, outage: str | None = None) -> list[NodeRow]:
    """The rows whose repair has this status and no outage, or else an outage's whole scope, in the plan's order."""
    chosen = (row for row in rows if row.repair and row.repair.outage == outage)
    return sorted((row for row in chosen if outage or row.work[0].status == status), key=lambda row: row.position)


def by_printed_date(work: Iterable[Work], words: Words) -> dict[tuple[dt.date, str], list[str]]:
    """The nodes' names, by date and equipment id. Distant dates that are printed alike share the earliest of them."""
    names: dict[tuple[dt.date, str], list[str]] = defaultdict(list)
    earliest: dict[str, dt.date] = {}
    for date, id, name in sorted((one.date, one.id, one.node_name or one.node) for one in work if one.date):
        names[earliest.setdefault(words.short_due(date), date), id].append(name)
    return names


def inspections_by_month(plan: Plan) -> dict[dt.date, dict[tuple[dt.date, str], list[str]]]:
    """One that has an outage stands at its start. One that is overdue stands in the month of the plan."""
    words = Words(plan.language, as_of=plan.as_of)
    months: dict[dt.date, dict[tuple[dt.date, str], list[str]]] = defaultdict(dict)
    starts: dict[str | None, dt.date] = {outage.id: outage.start for outage in plan.outages}
    listed = (one for one in plan.work if one.kind == "inspection")
    looks = (one.model_copy(update={"date": starts.get(one.outage, one.date)}) for one in listed)
    for (date, id), names in by_printed_date(looks, words).items():
        day = max(date, plan.as_of or date)
        months[day.replace(day=1) if words.precision(day) in ("day", "month") else day][date, id] = names
    return months
