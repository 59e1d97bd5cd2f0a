"""The plan as a workbook."""

import datetime as dt
from collections import Counter

from rbm_engine.language import Words
from rbm_engine.plant.model import Item, Outage, Plan
from rbm_engine.report.sheets import Cell, Sheet, workbook
from rbm_engine.report.workbook import finding_row


def plan_workbook(plan: Plan, words: Words, day: dt.date) -> bytes:
    outages = {outage.id: outage for outage in plan.outages}
    load = Counter(item.outage for item in plan.items)
    sheets = [
        Sheet("plan", [_row(item, outages.get(item.outage or ""), words) for item in plan.items]),
        Sheet("outages", [{"outage": o.id, "start": o.start, "end": o.end, "items": load[o.id]} for o in plan.outages]),
        Sheet(
            "findings",
            [{"equipment": item.id, **finding_row(one, words)} for item in plan.items for one in item.findings],
        ),
    ]
    return workbook(sheets, words, day)


def _row(item: Item, outage: Outage | None, words: Words) -> dict[str, Cell]:
    titles = dict.fromkeys(words.term(one.code, "finding") for one in item.findings if one.severity != "info")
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
    }
