"""The site's table: its rows, with the keys that the script sorts and filters them by, and its controls."""

from collections.abc import Mapping
from dataclasses import dataclass

from rbm_engine.assessment.rollup import GRADES
from rbm_engine.language import Words
from rbm_engine.language.words import NOTHING
from rbm_engine.plant.model import Item, Plan, Work
from rbm_engine.plant.rows import NodeRow, counts, node_rows, shows_chance, status_name
from rbm_engine.plant.sparkline import Sparkline
from rbm_engine.report.headline import clipped

# Each column's phrase, and the key that sorts by it.
_COLUMNS = {
    "equipment": "equipment",
    "node": "node",
    "grade": "grade",
    "trend": None,
    "repair_date": "repair",
    "outage": None,
    "chance": "chance",
    "inspection_date": "inspection",
    "findings": None,
}


@dataclass(frozen=True)
class NodeExtras:
    """What a row of the site has beyond the plan: the node's place in its report, and its trend."""

    anchor: str
    trend: Sparkline | None


Extras = Mapping[str, Mapping[str, NodeExtras]]


@dataclass(frozen=True)
class SiteRow:
    """`data` has the row's data attributes."""

    row: NodeRow
    link: str
    node_link: str
    grade: str
    outage: str
    trend: Sparkline | None
    trend_title: str
    data: dict[str, str]


@dataclass(frozen=True)
class Choice:
    id: str
    label: str
    options: dict[str, str]


@dataclass(frozen=True)
class SiteTable:
    """`columns` maps each heading to its sort key."""

    failed: list[Item]
    choices: list[Choice]
    columns: dict[str, str | None]
    rows: list[SiteRow]
    count: int


def table_of(plan: Plan, words: Words, extras: Extras, links: Mapping[str, str]) -> SiteTable:
    keys = {outage.id: str(number) for number, outage in enumerate(plan.outages)}
    columns = {words(f"plan.columns.{name}"): key for name, key in _COLUMNS.items()}
    outages = {key: clipped(id, 40) for id, key in keys.items()}
    outages |= {"later": words("plan.status.later")} if plan.later_after else {}
    statuses = ["cannot_wait", *{"over_capacity"} & set(counts(plan)), "no_due_date", "planned"]
    filters = {
        "grade": {grade: words.term(grade, "grade") for grade in (*GRADES[::-1], "none")},
        "outage": outages | {"inspection": words("plan.status.no_repair")},
        "status": {status: words(f"plan.status.{status}") for status in statuses},
    }
    sorts = {"urgency": words("plan.site.urgency")} | {key: heading for heading, key in columns.items() if key}
    choices = [Choice(id, words(f"plan.columns.{id}"), {"": words("plan.site.all")} | of) for id, of in filters.items()]
    rows = [_site_row(row, words, keys, extras, links) for row in node_rows(plan)]
    failed = [item for item in plan.items if item.errors]
    return SiteTable(failed, [*choices, Choice("sort", words("plan.site.sort"), sorts)], columns, rows, len(rows))


def _site_row(row: NodeRow, words: Words, keys: dict[str, str], extras: Extras, links: Mapping[str, str]) -> SiteRow:
    id, repair, grade = row.work[0].id, row.repair, row.grade or "none"
    extra, link = extras.get(id, {}).get(row.node), links.get(id, "")
    trend = extra.trend if extra else None
    places = [repair.status if repair else "inspection", *(keys[one.outage] for one in row.work if one.outage in keys)]
    # The script compares runs of digits as whole numbers, so a fraction is written in millionths.
    worst_first = (
        f"{GRADES[::-1].index(row.grade)} {1e6 * max(100 - (row.wear or 0), 0):.0f}" if row.grade in GRADES else ""
    )
    data = {
        "status": " ".join({row.status: 0, **({"over_capacity": 0} if "over_capacity" in row.concerns else {})}),
        "grade": grade,
        "outage": " ".join(places),
        "node-id": row.node,
        "by-equipment": id,
        "by-node": row.name,
        "by-grade": worst_first,
        "by-repair": _date_key(repair),
        "by-chance": f"{1e6 * (1 - (repair.chance or 0)):.0f}" if repair and shows_chance(repair, words) else "",
        "by-inspection": _date_key(row.inspection),
    }
    unlisted = repair is not None and repair.status in ("later", "over_capacity")
    outage = (repair and repair.outage) or (status_name(repair, words) if repair and unlisted else NOTHING)
    node_link = f"{link}#{extra.anchor}" if extra else link
    return SiteRow(row, link, node_link, grade, outage, trend, _trend_title(trend, words) if trend else "", data)


def _date_key(work: Work | None) -> str:
    return str(work.date) if work and work.date else ""


def _trend_title(line: Sparkline, words: Words) -> str:
    last = f"{words.number(line.last)} {line.unit or ''}".strip()
    return f"{line.parameter}: {last}; {words('plan.site.limit')} {words.exact(line.limit)}"
