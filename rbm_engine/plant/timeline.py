"""Work and outages in time: a row for each node in a small plant, and a count for each month in a large one."""

import datetime as dt
import math
from collections.abc import Callable

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes

from rbm_engine.language import Words
from rbm_engine.plant.model import Plan
from rbm_engine.plant.rows import NodeRow, node_rows
from rbm_engine.report.charts.canvas import BLUE, GREEN, GREY, INK, RED, Canvas, drawn, user_text

_OnAxis = Callable[[dt.date], float]

_MOST_ROWS = 30
_YEARS_BACK, _YEARS_AHEAD = 1, 10
_COLOURS = {"cannot_wait": RED, "planned": BLUE, "later": GREY}


def timeline(plan: Plan, words: Words) -> Markup | None:
    dated = [row for row in node_rows(plan) if any(one.date for one in row.work)]
    if not dated or plan.as_of is None:
        return None
    canvas, today = Canvas(words), _month(plan.as_of)
    return Markup(drawn(canvas, lambda: _draw(canvas, plan, dated, today), "timeline"))


def _month(day: dt.date) -> float:
    """Months since the year 0. Due dates run to the year 9999, where matplotlib's own date axis overflows."""
    return 12 * day.year + day.month - 1 + (day.day - 1) / 31


def _draw(canvas: Canvas, plan: Plan, rows: list[NodeRow], today: float) -> None:
    words, in_rows = canvas.words, len(rows) <= _MOST_ROWS
    (axes,) = canvas.panels(height=0.5 + 0.19 * len(rows) if in_rows else 2.4)
    months = [_month(one.date) for row in rows for one in row.work if one.date]
    first = math.floor(max(min(today, *months), today - 12 * _YEARS_BACK))
    ends = [*months, *(_month(outage.end or outage.start) for outage in plan.outages), today + 2]
    last = math.floor(min(max(ends), today + 12 * _YEARS_AHEAD)) + 1

    def on_axis(day: dt.date) -> float:
        return min(max(_month(day), first), last - 0.01)

    for outage in plan.outages:
        span = _month(outage.start), _month(outage.end or outage.start)
        axes.axvspan(*span, color=GREEN, alpha=0.3, linewidth=1, label=words("plan.section.outages").lower())
    axes.axvline(today, color=INK, linewidth=0.8, label=words("plan.today"))
    if in_rows:
        _node_by_node(words, axes, plan, rows, on_axis)
    else:
        _month_by_month(words, axes, rows, on_axis, range(first, last + 1))
    step = next(step for step in (1, 2, 3, 6, 12, 24) if (last - first) / step <= (7 if in_rows else 9))
    ticks = range(-(-first // step) * step, last + 1, step)
    axes.set_xticks(ticks, [f"{m % 12 + 1:02}.{m // 12}" if step < 12 else str(m // 12) for m in ticks])
    axes.set_xlim(first - 0.015 * (last - first), last + 0.015 * (last - first))


def _node_by_node(words: Words, axes: Axes, plan: Plan, rows: list[NodeRow], on_axis: _OnAxis) -> None:
    starts = {outage.id: outage.start for outage in plan.outages}
    for number, row in enumerate(rows):
        if (look := row.inspection) and look.date:
            axes.plot(on_axis(look.date), number, "|", color=INK, markersize=7, label=words("plan.kind.inspection"))
        if (repair := row.repair) and repair.date:
            month, colour = on_axis(repair.date), _COLOURS[repair.status]
            if repair.outage:
                axes.plot([on_axis(starts[repair.outage]), month], [number, number], color=GREY, linewidth=0.8)
            axes.plot(month, number, "o", color=colour, markersize=4.5, label=words(f"plan.legend.{repair.status}"))
    axes.set_yticks(
        range(len(rows)), [f"{user_text(row.item.id or '', 20)}: {user_text(row.name, 18)}" for row in rows]
    )
    axes.set_ylim(len(rows) - 0.4, -0.6)


def _month_by_month(words: Words, axes: Axes, rows: list[NodeRow], on_axis: _OnAxis, edges: range) -> None:
    repairs = [row.repair for row in rows if row.repair]
    below = np.zeros(len(edges) - 1)
    for status, colour in _COLOURS.items():
        if months := [on_axis(one.date) for one in repairs if one.date and one.status == status]:
            above = below + np.histogram(months, edges)[0]
            axes.stairs(above, edges, baseline=below, fill=True, color=colour, label=words(f"plan.legend.{status}"))
            below = above
    if months := [on_axis(row.inspection.date) for row in rows if row.inspection and row.inspection.date]:
        axes.stairs(
            np.histogram(months, edges)[0], edges, color=INK, linewidth=0.7, label=words("plan.kind.inspection")
        )
    axes.set_ylabel(words("plan.due_each_month"))
