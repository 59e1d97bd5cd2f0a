"""A parameter's readings, with its limits, overhauls and forecast."""

import numpy as np
from matplotlib.axes import Axes

from rbm_engine.report.charts.bands import Band, band_of
from rbm_engine.report.charts.canvas import BLUE, GREEN, GREY, INK, ORANGE, RED, SERIES, Canvas, user_text
from rbm_engine.result import ParameterResult

_LINES_FROM = 150


def value_label(parameter: ParameterResult) -> str:
    return user_text(parameter.unit or parameter.name or parameter.id, 28)


def draw_limits(canvas: Canvas, axes: Axes, parameter: ParameterResult) -> None:
    for limit in (parameter.limit.max, parameter.limit.min):
        if limit is not None:
            axes.axhline(limit, color=RED, label=canvas.say("limit"))
    for alert in (parameter.alert.max, parameter.alert.min) if parameter.alert else ():
        if alert is not None:
            axes.axhline(alert, color=ORANGE, linewidth=0.8, label=canvas.say("alert"))


def trend(canvas: Canvas, parameter: ParameterResult, height: float = 2.3) -> None:
    (axes,) = canvas.panels(height=height)
    for index, phase in enumerate(parameter.phases):
        named = phase.name is not None and len(parameter.phases) <= len(SERIES)
        label = canvas.words("terms.phase", name=user_text(phase.name or "", 16)) if named else canvas.say("readings")
        style = "o" if len(phase.time) < _LINES_FROM else "-"
        axes.plot(
            phase.time, phase.value, style, color=SERIES[index % len(SERIES)], linewidth=0.6, label=label, zorder=3
        )
    draw_limits(canvas, axes, parameter)
    first = min(parameter.origin or 0.0, *(phase.time[0] for phase in parameter.phases))
    if overhauls := [time for time in parameter.maintenance if time >= first]:
        axes.vlines(
            overhauls,
            0,
            1,
            GREY,
            "--",
            label=canvas.say("overhaul"),
            transform=axes.get_xaxis_transform(),
            linewidth=0.8,
        )
    axes.axvline(canvas.age, color=INK, linewidth=0.8, label=canvas.say("now"))

    last = _last_time_shown(canvas.age, first, parameter)
    _draw_dates(canvas, axes, parameter, last)
    if band := band_of(parameter):
        _draw_band(canvas, axes, parameter, band, last)
    if parameter.assumptions.scale == "log":
        ends = [
            parameter.limit.max,
            parameter.limit.min,
            *(value for phase in parameter.phases for value in phase.value),
        ]
        positive = [value for value in ends if value and value > 0]
        canvas.log_scale(axes, "y", min(positive) / 1.2, max(positive) * 1.2)
    margin = 0.02 * (last - first) or 1.0
    axes.set(xlim=(first - margin, last + margin), xlabel=canvas.say("operating_time"), ylabel=value_label(parameter))


def _last_time_shown(now: float, first: float, parameter: ParameterResult) -> float:
    """A very slow trend would squeeze the readings into a corner, so the chart may end before the repair."""
    promised = now + max(parameter.time_to_maintenance or 0.0, 0.0)
    ahead = max(parameter.expected_life or 0.0, parameter.time_to_repair or 0.0)
    return max(promised + 0.03 * (promised - first), min(now + 1.15 * ahead, first + 3 * (promised - first)))


def _draw_dates(canvas: Canvas, axes: Axes, parameter: ParameterResult, last: float) -> None:
    due, repair, look = parameter.time_to_maintenance, parameter.time_to_repair, parameter.time_to_inspection
    lines = (
        ("inspection", look if look and look != repair else None, GREEN, "--"),
        ("due", None if due in (repair, look) else due, ORANGE, "-."),
        ("repair", repair, RED, "-."),
        ("papers_date", None if parameter.planned_by == "dn" else parameter.papers_time_to_maintenance, GREY, ":"),
    )
    for name, time, colour, style in lines:
        if time is not None and canvas.age + time <= last:
            axes.axvline(canvas.age + time, color=colour, linestyle=style, linewidth=1, label=canvas.say(name))


def _draw_band(canvas: Canvas, axes: Axes, parameter: ParameterResult, band: Band, last: float) -> None:
    gamma, edge = parameter.assumptions.gamma, last + 0.02 * last
    early, middle, late = (np.minimum(times, edge) for times in (band.early, band.middle, band.late))
    # Levels that even the early edge reaches only beyond the chart are left out.
    shown = slice(0, int((band.early < edge).sum()) + 1)
    label = canvas.say("band", method=parameter.planned_by, low=100 - gamma, high=gamma)
    axes.fill_betweenx(band.values[shown], early[shown], late[shown], color=BLUE, alpha=0.14, linewidth=0, label=label)
    if (inside := int((band.middle < edge).sum())) > 1:
        axes.plot(middle[:inside], band.values[:inside], "--", color=BLUE, linewidth=1, label=canvas.say("middle"))
