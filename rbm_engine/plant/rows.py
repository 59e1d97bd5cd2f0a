"""The plan as its readers see it: one row for each node, with its repair and its next inspection."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import get_args

from rbm_engine.language import Words
from rbm_engine.plant.model import Item, Plan, Status, Work
from rbm_engine.result import Finding


@dataclass(frozen=True)
class NodeRow:
    """`findings` are the warnings and critical findings on the node and on its equipment, one for each code."""

    item: Item
    work: list[Work]
    findings: list[Finding]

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

    @property
    def needs_attention(self) -> bool:
        return self.status in ("cannot_wait", "no_due_date") or self.is_critical or self.grade == "unacceptable"

    def when(self, work: Work | None, words: Words) -> str:
        """The date, or the operating time where the spec has no calendar."""
        if work is None or work.date:
            return words.short_date(work.date if work else None)
        return Words(words.language, self.item.time_unit or "").time_left(work.time_left)


def all_work(plan: Plan) -> list[Work]:
    """A plan of 0.1.0 lists no work. It planned the repair of each item's weak link."""
    return plan.work or [
        Work(
            id=item.id,
            node=item.weak_link,
            node_name=item.weak_link_name,
            kind="repair",
            date=item.due_date,
            time_left=item.time_to_maintenance,
            outage=item.outage,
            status=item.status,
            grade=item.grade,
            wear=item.wear,
        )
        for item in plan.items
        if item.id is not None and item.weak_link is not None
    ]


def node_rows(plan: Plan) -> list[NodeRow]:
    """The repairs that cannot wait first, then the other rows that need attention, then the rest by their next date."""
    items = {item.id: item for item in plan.items if not item.errors}
    work: dict[tuple[str, str], list[Work]] = defaultdict(list)
    for one in all_work(plan):
        work[one.id, one.node].append(one)
    findings: dict[tuple[str | None, str | None], list[Finding]] = defaultdict(list)
    for item in items.values():
        for finding in item.findings:
            # In a plan of 0.1.0, the weak link's row stands for the whole item.
            findings[item.id, finding.node if plan.work else None].append(finding)
    rows = [
        NodeRow(items[id], listed, notable([*findings[id, node], *findings[id, None]]))
        for (id, node), listed in work.items()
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


def _urgency(row: NodeRow) -> tuple[bool, bool, bool, dt.date]:
    repair_now = row.repair is not None and row.repair.status == "cannot_wait"
    dates = [one.date for one in row.work if one.date and (one.kind == "repair" or not repair_now)]
    return not repair_now, row.status != "cannot_wait", not row.needs_attention, min(dates, default=dt.date.min)


def counts(plan: Plan) -> dict[str, int]:
    """The figures at the head of a plan, by the key of their phrase under `plan.tally`."""
    work = all_work(plan)
    tally = {
        "repair_now": sum(one.kind == "repair" and one.status == "cannot_wait" for one in work),
        "inspect_now": sum(one.kind == "inspection" and one.status == "cannot_wait" for one in work),
        "no_date": len({(one.id, one.node) for one in work if one.status == "no_due_date"}),
        "failed": sum(item.status == "failed" for item in plan.items),
        "planned": sum(one.kind == "repair" and one.status == "planned" for one in work),
    }
    return tally | ({"later": sum(one.status == "later" for one in work)} if plan.later_after else {})


def repairs(rows: Iterable[NodeRow], status: Status, outage: str | None = None) -> list[NodeRow]:
    """The rows whose repair has this status and outage, by its date."""
    chosen = [(row.repair, row) for row in rows if row.repair]
    chosen = [(work, row) for work, row in chosen if (work.status, work.outage) == (status, outage)]
    return [row for _, row in sorted(chosen, key=lambda pair: pair[0].date or dt.date.min)]


def inspections_by_month(plan: Plan) -> dict[dt.date, dict[tuple[dt.date, str], list[str]]]:
    """For each month's first day: the names of the nodes to inspect, by date and equipment id.

    One that is overdue stands in the month of the plan, since that is when it can be done.
    """
    months: dict[dt.date, dict[tuple[dt.date, str], list[str]]] = defaultdict(lambda: defaultdict(list))
    dated = [(one.date, one) for one in plan.work if one.kind == "inspection" and one.date]
    for date, one in sorted(dated, key=lambda pair: (pair[0], pair[1].id)):
        months[max(date, plan.as_of or date).replace(day=1)][date, one.id].append(one.node_name or one.node)
    return months
