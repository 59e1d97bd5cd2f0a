"""What the plan's pages show, worked out and worded here so that their templates only lay it out."""

import datetime as dt
from collections import defaultdict
from collections.abc import Container
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from babel.dates import format_date

from rbm_engine.language import Words
from rbm_engine.language.words import NOTHING
from rbm_engine.plant.model import Change, Outage, Plan, Work, Year
from rbm_engine.plant.rows import (
    NodeRow,
    by_printed_date,
    counts,
    finding_title,
    inspections_by_month,
    is_distant,
    node_rows,
    repairs,
    shows_chance,
)
from rbm_engine.version import __version__

_YEARS_ACROSS = 8
# A row is never split between pages, so a long list of names takes several.
_NAMES_IN_A_ROW = 30


@dataclass(frozen=True)
class OutageLine:
    """`cost` and `hours` are empty where neither a job nor the outage gives any. `short` has whole sentences.

    `rounds` has the names of the nodes to inspect, by equipment id.
    """

    outage: Outage
    repairs: int
    inspections: int
    cost: str
    hours: str
    short: list[str]
    summary: str
    rounds: dict[str, list[str]]


@dataclass(frozen=True)
class ChangeLine:
    """One change, with the names of all the nodes of that equipment that share it."""

    id: str
    what: str
    was: str
    now: str
    cause: str
    nodes: list[str]


@dataclass(frozen=True)
class Round:
    """Work on the same nodes of several pieces of equipment, by one date."""

    date: dt.date
    ids: list[str]
    nodes: list[str]
    needs_outage: bool


@dataclass(frozen=True)
class YearTable:
    """`file` is None for the plant. Each of `lines` is a label, and a figure for each year."""

    file: str | None
    years: list[int]
    lines: list[tuple[str, list[str]]]


def fill_plan(template: str, plan: Plan, words: Words, templates: Path | None, **more: Any) -> str:
    from rbm_engine.report.layout import fill

    rows = node_rows(plan)
    names = {(row.item.id, row.node): row.name for row in rows}
    between = inspections_by_month(plan.model_copy(update={"work": [one for one in plan.work if not one.outage]}))
    in_outage = {(row.work[0].id, row.name) for row in rows if row.work[0].access == "outage"}
    return fill(
        template,
        words,
        templates,
        plan=plan,
        rows=rows,
        counts=counts(plan),
        repairs=partial(repairs, rows),
        inspections=inspections_by_month(plan),
        rounds={month: _rounds(listed, in_outage) for month, listed in between.items()},
        by_date=[row for row in repairs(rows, "planned") if not is_distant(row.work[0], words)],
        distant=_distant(plan, words),
        shows_chance=partial(shows_chance, words=words),
        outage_lines=outage_lines(plan, words),
        change_heading=change_heading(plan, words),
        change_lines=_change_lines(plan, words),
        routine_changes=sum(change.routine for change in plan.changes),
        year_tables=_year_tables(plan, words),
        named=lambda id, nodes: words.some([names[id, node] for node in nodes], 8),
        no_date_reason=partial(_no_date_reason, words=words),
        month_name=partial(_month_name, words),
        finding_title=partial(finding_title, words=words),
        risk_of=partial(risk_of, words=words),
        move_of=partial(move_of, words=words),
        time_left=lambda item: Words(plan.language, item.time_unit or "").time_left(item.time_to_maintenance),
        version=__version__,
        **more,
    )


def outage_lines(plan: Plan, words: Words) -> list[OutageLine]:
    def used(figure: float, limit: float | None) -> str:
        if limit is None:
            return words.exact(figure) if figure else ""
        return words("plan.used_of", used=figure, limit=limit)

    work, lines = plan.all_work, []
    for outage in plan.outages:
        scope = [one for one in work if (one.outage, one.kind) == (outage.id, "repair")]
        cost, hours = used(outage.cost, outage.budget), used(outage.hours, outage.hours_available)
        gaps = {
            "budget": outage.budget_short,
            "hours": outage.hours_short,
            "no_cost": (outage.budget is not None) * sum(one.cost is None for one in scope),
            "no_hours": (outage.hours_available is not None) * sum(one.hours is None for one in scope),
        }
        short = [words(f"plan.short.{key}", name=outage.id, by=by) for key, by in gaps.items() if by]
        rounds: dict[str, list[str]] = defaultdict(list)
        for one in sorted((one for one in work if one.outage == outage.id), key=lambda one: (one.id, one.node)):
            if one.kind == "inspection":
                rounds[one.id].append(one.node_name or one.node)
        looks = sum(map(len, rounds.values()))
        figures = {"repairs": str(len(scope)), "inspections": looks, "cost": cost, "hours": hours}
        summary = "; ".join(f"{words(f'plan.columns.{key}').lower()} {text}" for key, text in figures.items() if text)
        lines.append(OutageLine(outage, len(scope), looks, cost, hours, short, summary, rounds))
    return lines


def risk_of(work: Work, words: Words) -> str:
    """A chance too small to print gives a risk too small to print."""
    if work.risk is None or work.failure_cost is None or not words.risk(work.chance).startswith("<"):
        return words.number(work.risk, 2)
    return f"<\u00a0{words.number(work.failure_cost / 1000, 2)}"


def move_of(work: Work, words: Words) -> str:
    """Why a repair is not in the last outage before its date. It is empty for one that is."""
    if work.moved_from is None:
        return ""
    if work.status != "over_capacity":
        return words("plan.moved.forward", name=work.moved_from)
    return words("plan.moved.back", name=work.moved_from, risk=words.number(work.added_risk, 2))


def _no_date_reason(row: NodeRow, words: Words) -> str:
    timed = [one for one in row.work if one.time_left is not None]
    sentences = [words(f"plan.no_date.{one.kind}", time=row.when(one, words)) for one in timed]
    return " ".join(sentences) or words("plan.no_date." + ("on_demand" if row.work[0].on_demand else "no_estimate"))


def change_heading(plan: Plan, words: Words) -> str:
    return words("plan.section.changes", date=plan.since) if plan.since else words("plan.sheet.changes")


def change_text(change: Change, words: Words) -> str:
    was = f"; {words('plan.columns.was').lower()} {_place(change.old_date, change.old_outage, words)}"
    return f"{words(f'plan.change.{change.change}')}: {change.cause}{was if change.old_date else ''}"


def _place(date: dt.date | None, outage: str | None, words: Words) -> str:
    return f"{words.short_due(date)} ({outage})" if outage else words.short_due(date)


def _change_lines(plan: Plan, words: Words) -> list[ChangeLine]:
    lines: dict[tuple[str, str, str, str, str], list[str]] = defaultdict(list)
    for one in plan.changes:
        if not one.routine:
            what = f"{words(f'plan.kind.{one.kind}')}: {words(f'plan.change.{one.change}')}"
            places = _place(one.old_date, one.old_outage, words), _place(one.date, one.outage, words)
            lines[one.id, what, *places, one.cause].append(one.node_name or one.node)
    return [ChangeLine(*shared, nodes) for shared, nodes in lines.items()]


def _rounds(listed: dict[tuple[dt.date, str], list[str]], in_outage: Container[tuple[str, str]] = ()) -> list[Round]:
    ids: dict[tuple[dt.date, tuple[str, ...], bool], list[str]] = defaultdict(list)
    for (date, id), names in listed.items():
        for closed in (False, True):
            for nodes in _batches(sorted(name for name in names if ((id, name) in in_outage) == closed)):
                ids[date, tuple(nodes), closed].append(id)
    return [
        Round(date, some, list(nodes), shut) for (date, nodes, shut), all_ in ids.items() for some in _batches(all_)
    ]


def _batches(names: list[str]) -> list[list[str]]:
    return [names[start : start + _NAMES_IN_A_ROW] for start in range(0, len(names), _NAMES_IN_A_ROW)]


def _distant(plan: Plan, words: Words) -> list[Round]:
    return _rounds(
        by_printed_date((one for one in plan.all_work if one.kind == "repair" and is_distant(one, words)), words)
    )


def _year_tables(plan: Plan, words: Words) -> list[YearTable]:
    """The plant, and each spec of many items. The workbook has every spec."""
    series: dict[str | None, dict[str | None, list[Year]]] = defaultdict(lambda: defaultdict(list))
    for year in plan.years:
        series[year.file][year.node].append(year)
    names = {one.node: one.node_name or one.node for one in plan.work}
    tables = []
    for file, nodes in series.items():
        if file is not None and len(nodes) == 1:
            continue
        total = nodes.pop(None)
        costs = [words.exact(year.cost) if year.cost or not year.repairs else NOTHING for year in total]
        lines = [
            (words("plan.columns.repairs"), [words.exact(year.repairs) for year in total]),
            *([(words("plan.columns.cost"), costs)] if any(year.cost for year in total) else []),
            (words("plan.columns.failures"), [words.exact(round(year.failures, 1)) for year in total]),
        ]
        for node, years in (nodes or {None: total}).items():
            label = words("plan.columns.parts") + (f": {names.get(node, node)}" if node else "")
            lines.append((label, [words.exact(round(year.parts, 1)) for year in years]))
        for start in range(0, len(total), _YEARS_ACROSS):
            part = slice(start, start + _YEARS_ACROSS)
            tables.append(YearTable(file, [one.year for one in total[part]], [(a, row[part]) for a, row in lines]))
    return tables


def _month_name(words: Words, day: dt.date) -> str:
    return format_date(day, "LLLL y", words.language) if words.precision(day) in ("day", "month") else words.due(day)
