"""The plan for the plant's own systems: work orders as CSV, and the same orders as a calendar."""

import csv
import datetime as dt
import io
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, fields

from rbm_engine.language import Words
from rbm_engine.plant.model import Job, Plan, Work
from rbm_engine.plant.pages import change_text, move_of, risk_of
from rbm_engine.plant.rows import NodeRow, finding_title, is_distant, node_rows, shows_chance, status_name
from rbm_engine.report.layout import printable
from rbm_engine.version import __version__


@dataclass(frozen=True)
class Order:
    """The fields are the CSV's columns, and are not translated, so that one import mapping serves every language."""

    id: str
    title: str
    asset: str
    due_date: dt.date | None
    priority: int
    description: str
    node: str
    kind: str
    status: str
    outage: str | None = None
    start: dt.date | None = None
    cost: float | None = None
    hours: float | None = None
    change: str | None = None


def order_files(plan: Plan, words: Words, day: dt.date, formats: Sequence[str]) -> dict[str, bytes]:
    """What has changed comes first."""
    orders = sorted(_orders(plan, words), key=lambda order: order.change is None)
    files = {"csv": _table(orders)} if "csv" in formats else {}
    return files | ({"ics": _calendar(orders, words, day)} if "ics" in formats else {})


def _orders(plan: Plan, words: Words) -> Iterator[Order]:
    def title(job: Job) -> str:
        return words(f"plan.order.{job.kind}", id=job.id, node=job.node_name or job.node)

    rows = {(row.item.id, row.node): row for row in node_rows(plan)}
    starts: dict[str | None, dt.date] = {outage.id: outage.start for outage in plan.outages}
    changes = {one.order_id: change_text(one, words) for one in plan.changes}
    for one in plan.all_work:
        row, change = rows[one.id, one.node], changes.get(one.order_id)
        head = (
            one.order_id,
            title(one),
            one.id,
            one.date,
            _priority(one, row, words),
            _description(one, row, words, change),
        )
        yield Order(
            *head, one.node, one.kind, one.status, one.outage, starts.get(one.outage), one.cost, one.hours, change
        )
    # Work that is missing only because its spec failed still stands, and must not be cancelled.
    for gone in (one for one in plan.changes if one.change == "gone"):
        text, status = changes[gone.order_id], "failed" if gone.code == "gone_failed" else "gone"
        head = gone.order_id, title(gone), gone.id, gone.old_date, 2 if status == "failed" else 4, text
        yield Order(*head, gone.node, gone.kind, status, change=text)


def _priority(work: Work, row: NodeRow, words: Words) -> int:
    return 1 if work.status == "cannot_wait" else 2 if row.needs_attention else 4 if is_distant(work, words) else 3


def _description(work: Work, row: NodeRow, words: Words, change: str | None) -> str:
    facts = {
        "change": change,
        "equipment": row.item.name,
        "status": "; ".join(filter(None, (status_name(work, words), move_of(work, words)))),
        f"{work.kind}_date": row.when(work, words),
        "outage": work.outage,
        "grade": work.grade and words.term(work.grade, "grade"),
        "wear": work.wear is not None and words.percent(work.wear),
        "chance": shows_chance(work, words) and words.risk(work.chance),
        "risk": work.risk is not None and shows_chance(work, words) and risk_of(work, words),
        "findings": "; ".join(finding_title(one, words) for one in row.findings),
    }
    return ". ".join(f"{words(f'plan.columns.{key}')}: {text}".rstrip(".") for key, text in facts.items() if text) + "."


def _plain(text: str) -> str:
    return " ".join(printable(text).split())


def _table(orders: Sequence[Order]) -> bytes:
    def cell(value: object) -> object:
        if isinstance(value, str):
            # A spreadsheet would run a cell that starts like a formula. An apostrophe makes it text.
            return f"'{text}" if (text := _plain(value)).startswith(tuple("=+-@＝＋－＠")) else text
        return f"{value:.15g}" if isinstance(value, float) else value

    buffer = io.StringIO()
    # Quoted, since a spreadsheet that splits on semicolons would otherwise start a cell in the middle of a text.
    writer = csv.writer(buffer, quoting=csv.QUOTE_ALL)
    writer.writerow(field.name for field in fields(Order))
    writer.writerows(map(cell, asdict(order).values()) for order in orders)
    return buffer.getvalue().encode("utf-8-sig")


def _calendar(orders: Sequence[Order], words: Words, day: dt.date) -> bytes:
    """A day's event at the start of the outage, or else on the date. Work with no date is a task."""
    from icalendar import Calendar, Event, Todo

    calendar = Calendar()
    for name, text in {"prodid": f"-//rbm//{__version__}//EN", "version": "2.0", "name": words("plan.title")}.items():
        calendar.add(name, text)
    for order in orders:
        when = order.start or order.due_date
        entry = Event() if when else Todo()
        values: dict[str, object] = {
            "uid": order.id,
            "dtstamp": dt.datetime.combine(day, dt.time(), dt.UTC),
            # A calendar takes an event in place of its earlier copy only if this has grown.
            "sequence": day.toordinal(),
            "summary": _plain(order.title),
            "description": _plain(order.description),
            "priority": {1: 1, 2: 3, 3: 5, 4: 9}[order.priority],
        }
        values |= {"dtstart": max(when, day), "transp": "TRANSPARENT"} if when else {}
        values |= {"status": "CANCELLED"} if order.status == "gone" else {}
        for name, value in values.items():
            entry.add(name, value)
        calendar.add_component(entry)
    return bytes(calendar.to_ical())
