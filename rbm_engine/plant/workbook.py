"""The plan as a workbook."""

import datetime as dt
from collections import Counter

from rbm_engine.language import Words
from rbm_engine.plant.model import Change, Item, Join, Outage, Plan, Work
from rbm_engine.plant.rows import NodeRow, finding_title, node_rows, notable, shows_chance, status_name
from rbm_engine.report.sheets import Cell, Due, Graded, Sheet, workbook
from rbm_engine.report.workbook import finding_row
from rbm_engine.result.base import DueFor

Row = dict[str, Cell]


def plan_workbook(plan: Plan, words: Words, day: dt.date) -> bytes:
    starts: dict[str | None, dt.date] = {outage.id: outage.start for outage in plan.outages}
    work, rows = plan.all_work, {(row.item.id, row.node): row for row in node_rows(plan)}
    items, jobs = Counter(item.outage for item in plan.items), Counter((one.outage, one.kind) for one in work)
    repaired = {one.id for one in work if one.kind == "repair" and one.date}
    findings = [{"equipment": item.id, **finding_row(one, words)} for item in plan.items for one in item.findings]
    sheets = [
        Sheet("changes", [_change_row(one, words) for one in plan.changes]),
        Sheet("plan", [_item_row(item, starts.get(item.outage), item.id in repaired, words) for item in plan.items]),
        Sheet("work", [_work_row(one, rows[one.id, one.node], starts.get(one.outage), words) for one in work]),
        Sheet("outages", [_outage_row(outage, items[outage.id], jobs) for outage in plan.outages]),
        Sheet("joins", [_join_row(one) for one in plan.joins]),
        Sheet("years", [year.model_dump() for year in plan.years]),
        Sheet("findings", findings),
    ]
    return workbook(sheets, words, day)


def _change_row(change: Change, words: Words) -> Row:
    return {
        "equipment": change.id,
        "node": change.node,
        "kind": words(f"plan.kind.{change.kind}"),
        "change": words(f"plan.change.{change.change}"),
        "cause": change.cause,
        "old_date": Due(change.old_date),
        "date": Due(change.date),
        "old_outage": change.old_outage,
        "outage": change.outage,
        "order_id": change.order_id,
    }


def _outage_row(outage: Outage, items: int, jobs: Counter[tuple[str | None, DueFor]]) -> Row:
    return {
        "outage": outage.id,
        "start": outage.start,
        "end": outage.end,
        "items": items,
        "repairs": jobs[outage.id, "repair"],
        "inspections": jobs[outage.id, "inspection"],
        **outage.model_dump(exclude={"id", "start", "end"}),
    }


def _join_row(join: Join) -> Row:
    return {"equipment": join.id, **join.model_dump(exclude={"id"}), "nodes": "; ".join(join.nodes)}


def _work_row(work: Work, row: NodeRow, start: dt.date | None, words: Words) -> Row:
    return {
        "equipment": work.id,
        "node": work.node,
        "kind": words(f"plan.kind.{work.kind}"),
        "date": Due(work.date),
        "outage": work.outage,
        "status": status_name(work, words),
        "start": start,
        "month": work.date.isoformat()[:7] if work.date and words.precision(work.date) in ("day", "month") else None,
        "name": row.item.name,
        "node_name": work.node_name,
        "grade": Graded(work.grade),
        "wear": work.wear,
        "time_to_work": work.time_left,
        "time_unit": row.item.time_unit and Words(words.language, row.item.time_unit).unit,
        "findings": "; ".join(finding_title(one, words) for one in row.findings),
        "cost": work.cost,
        "hours": work.hours,
        "chance": work.chance if shows_chance(work, words) else None,
        "risk": work.risk if shows_chance(work, words) else None,
        "moved_from": work.moved_from,
        "added_risk": work.added_risk,
        "order_id": work.order_id,
    }


def _item_row(item: Item, start: dt.date | None, has_repair: bool, words: Words) -> Row:
    status = item.status if has_repair or item.status not in ("planned", "later") else "no_repair"
    titles = [finding_title(one, words) for one in notable(item.findings)]
    return {
        "equipment": item.id,
        "name": item.name,
        "status": words(f"plan.status.{status}"),
        "due_date": Due(item.due_date),
        "outage": item.outage,
        "start": start,
        "grade": None if item.errors else Graded(item.grade),
        "wear": item.wear,
        "weak_link": item.weak_link_name or item.weak_link,
        "action": item.action and words.term(item.action, "action"),
        "time_left": item.time_to_maintenance,
        "time_unit": item.time_unit and Words(words.language, item.time_unit).unit,
        "overhaul_date": item.calendar.overhaul_date if item.calendar else None,
        "margin_days": item.margin_days,
        "verdict": words.term(item.calendar.verdict, "verdict") if item.calendar else None,
        "findings": "; ".join(item.errors or titles),
        "as_of": item.as_of,
        "file": item.file,
        "due_for": item.due_for and words(f"plan.kind.{item.due_for}"),
        "inspection_date": Due(item.inspection_date),
        "repair_date": Due(item.repair_date),
    }
