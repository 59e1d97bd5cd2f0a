"""Due dates and outages in time: a row for each item in a small plant, and a count for each month in a large one."""

import datetime as dt
import math

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes

from rbm_engine.arrays import Floats
from rbm_engine.language import Words
from rbm_engine.plant.model import Item, Plan
from rbm_engine.report.charts.canvas import BLUE, GREEN, GREY, INK, RED, Canvas, drawn, user_text

_MOST_ROWS = 30
_YEARS_BACK, _YEARS_AHEAD = 1, 10
_COLOURS = {"cannot_wait": RED, "planned": BLUE}


def timeline(plan: Plan, words: Words) -> Markup | None:
    dated = sorted((item for item in plan.items if item.due_date), key=lambda item: item.due_date or dt.date.min)
    if not dated or plan.as_of is None:
        return None
    canvas, today = Canvas(words), _month(plan.as_of)
    return Markup(drawn(canvas, lambda: _draw(canvas, plan, dated, today), "timeline"))


def _month(day: dt.date) -> float:
    """Months since the year 0. Due dates run to the year 9999, where matplotlib's own date axis overflows."""
    return 12 * day.year + day.month - 1 + (day.day - 1) / 31


def _draw(canvas: Canvas, plan: Plan, items: list[Item], today: float) -> None:
    words, in_rows = canvas.words, len(items) <= _MOST_ROWS
    (axes,) = canvas.panels(height=0.7 + 0.19 * len(items) if in_rows else 2.4)
    months = np.array([_month(item.due_date) for item in items if item.due_date])
    first = math.floor(max(min(today, months.min()), today - 12 * _YEARS_BACK))
    ends = [months.max(), *(_month(outage.end or outage.start) for outage in plan.outages), today + 2]
    last = math.floor(min(max(ends), today + 12 * _YEARS_AHEAD)) + 1
    months = np.clip(months, first, last - 0.01)

    for outage in plan.outages:
        span = _month(outage.start), _month(outage.end or outage.start)
        axes.axvspan(*span, color=GREEN, alpha=0.3, linewidth=1, label=words("plan.section.outages").lower())
    axes.axvline(today, color=INK, linewidth=0.8, label=words("plan.today"))
    status = np.array([item.status for item in items])
    if in_rows:
        _rows(canvas, axes, plan, items, months)
    else:
        present = [name for name in _COLOURS if name in status]
        axes.hist(
            [months[status == name] for name in present],
            bins=range(first, last + 1),
            stacked=True,
            color=[_COLOURS[name] for name in present],
            label=[words(f"plan.status.{name}") for name in present],
        )
        axes.set_ylabel(words("plan.due_each_month"))
    step = next(step for step in (1, 2, 3, 6, 12, 24) if (last - first) / step <= 9)
    ticks = range(-(-first // step) * step, last + 1, step)
    axes.set_xticks(ticks, [f"{m % 12 + 1:02}.{m // 12}" if step < 12 else str(m // 12) for m in ticks])
    axes.set_xlim(first - 0.015 * (last - first), last + 0.015 * (last - first))


def _rows(canvas: Canvas, axes: Axes, plan: Plan, items: list[Item], months: Floats) -> None:
    starts = {outage.id: _month(outage.start) for outage in plan.outages}
    for row, (item, month) in enumerate(zip(items, months, strict=True)):
        if item.outage:
            axes.plot([starts[item.outage], month], [row, row], color=GREY, linewidth=0.8)
        axes.plot(
            month, row, "o", color=_COLOURS[item.status], ms=4.5, label=canvas.words(f"plan.status.{item.status}")
        )
    axes.set_yticks(range(len(items)), [user_text(item.id or "", 24) for item in items])
    axes.set_ylim(len(items) - 0.4, -0.6)
