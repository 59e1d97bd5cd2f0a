"""Work and outages in time: a row for each node in a small plant, and a count for each month in a large one."""

import datetime as dt
import math

import numpy as np
from markupsafe import Markup
from matplotlib import ticker
from matplotlib.axes import Axes

from rbm_engine.language import Words
from rbm_engine.plant.model import Plan
from rbm_engine.plant.rows import NodeRow, node_rows
from rbm_engine.report.charts.canvas import BLUE, GREEN, GREY, INK, ORANGE, RED, Canvas, drawn, user_text

_MOST_ROWS = 30
_YEARS_BACK, _YEARS_AHEAD = 1, 10
_COLOURS = {"cannot_wait": RED, "over_capacity": ORANGE, "planned": BLUE, "later": GREY}


def timeline(plan: Plan, words: Words) -> Markup | None:
    dated = [row for row in node_rows(plan) if any(one.date for one in row.work)]
    if not dated or plan.as_of is None:
        return None
    canvas, span = Canvas(words), _months_shown(plan, dated, plan.as_of)
    draw = _node_by_node if len(dated) <= _MOST_ROWS else _month_by_month
    return Markup(drawn(canvas, lambda: draw(canvas, plan, dated, span), "timeline"))


def _month(day: dt.date) -> float:
    """Months since the year 0. Due dates run to the year 9999, where matplotlib's own date axis overflows."""
    return 12 * day.year + day.month - 1 + (day.day - 1) / 31


def _months_shown(plan: Plan, rows: list[NodeRow], as_of: dt.date) -> range:
    """The edges of the months on the axis. It need not reach the repairs that are left for later."""
    today = _month(as_of)
    months = [_month(one.date) for row in rows for one in row.work if one.date and one.status != "later"]
    first = math.floor(max(min([today, *months]), today - 12 * _YEARS_BACK))
    ends = [*months, *(_month(outage.end or outage.start) for outage in plan.outages), today + 2]
    return range(first, math.floor(min(max(ends), today + 12 * _YEARS_AHEAD)) + 2)


def _place(day: dt.date, span: range) -> float:
    return min(max(_month(day), span[0]), span[-1] - 0.01)


def _calendar(words: Words, axes: Axes, plan: Plan, span: range, most_ticks: int) -> None:
    for outage in plan.outages:
        ends = _month(outage.start), _month(outage.end or outage.start)
        axes.axvspan(*ends, color=GREEN, alpha=0.3, linewidth=1, label=words("plan.section.outages").lower())
    if plan.as_of:
        axes.axvline(_month(plan.as_of), color=INK, linewidth=0.8, label=words("plan.today"))
    step = next(step for step in (1, 2, 3, 6, 12, 24, 48) if len(span) / step <= most_ticks)
    ticks = [month for month in span if month % step == 0]
    axes.set_xticks(ticks, [f"{m % 12 + 1:02}.{m // 12}" if step < 12 else str(m // 12) for m in ticks])
    axes.set_xlim(span[0] - 0.015 * len(span), span[-1] + 0.015 * len(span))


def _node_by_node(canvas: Canvas, plan: Plan, rows: list[NodeRow], span: range) -> None:
    words, starts = canvas.words, {outage.id: outage.start for outage in plan.outages}
    (axes,) = canvas.panels(height=0.5 + 0.19 * len(rows))
    _calendar(words, axes, plan, span, 7)
    for number, row in enumerate(rows):
        if (look := row.inspection) and look.date:
            month = _place(starts.get(look.outage or "", look.date), span)
            axes.plot(month, number, "|", color=INK, ms=7, label=words("plan.kind.inspection"))
        if (repair := row.repair) and repair.date:
            month, colour = _place(repair.date, span), _COLOURS[repair.status]
            if repair.outage:
                axes.plot([_place(starts[repair.outage], span), month], [number, number], color=GREY, linewidth=0.8)
            axes.plot(month, number, "o", color=colour, ms=4.5, label=words(f"plan.legend.{repair.status}"))
    names = [f"{user_text(row.item.id or '', 20)}: {user_text(row.name, 18)}" for row in rows]
    axes.set_yticks(range(len(rows)), names)
    axes.set_ylim(len(rows) - 0.4, -0.6)


def _month_by_month(canvas: Canvas, plan: Plan, rows: list[NodeRow], span: range) -> None:
    """Repairs and inspections have a panel each: a round of hundreds of readings would flatten the repairs."""
    words, work = canvas.words, [one for row in rows for one in row.work]
    kinds = [kind for kind in ("repair", "inspection") if any(one.kind == kind for one in work)]
    for kind, axes in zip(kinds, canvas.panels(len(kinds), height=2.2), strict=True):
        _calendar(words, axes, plan, span, 8 // len(kinds) + 1)
        below = np.zeros(len(span) - 1)
        for status in ("cannot_wait", "over_capacity", "planned"):
            days = [one.date for one in work if one.date and (one.kind, one.status) == (kind, status)]
            if days:
                above = below + np.histogram([_place(day, span) for day in days], span)[0]
                label = words(f"plan.status.{status}")
                axes.stairs(above, span, baseline=below, fill=True, color=_COLOURS[status], label=label, zorder=3)
                below = above
        axes.yaxis.set_major_locator(ticker.MaxNLocator(5, integer=True, steps=[1, 2, 5, 10]))
        axes.set(title=words(f"plan.kind.{kind}").capitalize(), ylabel=words("plan.due_each_month"))
        axes.set_ylim(0, 1.05 * max(1.0, below.max()))
