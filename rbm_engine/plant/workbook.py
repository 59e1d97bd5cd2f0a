"""The plan as a workbook."""

import datetime as dt
from collections import Counter

from rbm_engine.language import Words
from rbm_engine.plant.model import Item, Outage, Plan, Work
from rbm_engine.plant.rows import NodeRow, all_work, finding_title, node_rows, notable
from rbm_engine.report.sheets import Cell, Sheet, workbook
from rbm_engine.report.workbook import finding_row


def plan_workbook(plan: Plan, words: Words, day: dt.date) -> bytes:
    outages = {outage.id: outage for outage in plan.outages}
    work, rows = all_work(plan), {(row.item.id, row.node): row for row in node_rows(plan)}
    items, repairs = Counter(item.outage for item in plan.items), Counter(one.outage for one in work)
    sheets = [
        Sheet("plan", [_item_row(item, outages.get(item.outage or ""), words) for item in plan.items]),
        Sheet("work", [_work_row(one, rows[one.id, one.node], outages.get(one.outage or ""), words) for one in work]),
        Sheet(
            "outages",
            [
                {"outage": id, "start": outage.start, "end": outage.end, "items": items[id], "repairs": repairs[id]}
                for id, outage in outages.items()
            ],
        ),
        Sheet(
            "findings",
            [{"equipment": item.id, **finding_row(one, words)} for item in plan.items for one in item.findings],
        ),
    ]
    return workbook(sheets, words, day)


def _work_row(work: Work, row: NodeRow, outage: Outage | None, words: Words) -> dict[str, Cell]:
    return {
        "equipment": work.id,
        "node": work.node,
        "kind": words(f"plan.kind.{work.kind}"),
        "date": work.date,
        "outage": work.outage,
        "status": words(f"plan.status.{work.status}"),
        "start": outage.start if outage else None,
        "month": f"{work.date.year:04}-{work.date.month:02}" if work.date else None,
        "name": row.item.name,
        "node_name": work.node_name,
        "grade": words.term(work.grade or "none", "grade"),
        "wear": work.wear,
        "time_to_work": work.time_left,
        "time_unit": row.item.time_unit and Words(words.language, row.item.time_unit).unit,
        "findings": "; ".join(finding_title(one, words) for one in row.findings),
    }


def _item_row(item: Item, outage: Outage | None, words: Words) -> dict[str, Cell]:
    titles = [finding_title(one, words) for one in notable(item.findings)]
    return {
        "equipment": item.id,
        "name": item.name,
        "status": words(f"plan.status.{item.status}"),
        "due_date": item.due_date,
        "outage": item.outage,
        "start": outage.start if outage else None,
        "grade": None if item.errors else words.term(item.grade or "none", "grade"),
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
        "inspection_date": item.inspection_date,
        "repair_date": item.repair_date,
    }
