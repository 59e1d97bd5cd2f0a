"""A parameter's readings, with its limits, overhauls and forecast."""

import numpy as np
from matplotlib.axes import Axes

from rbm_engine.laws import dn_quantile
from rbm_engine.report.charts.canvas import BLUE, GREY, INK, RED, SERIES, Canvas, user_text
from rbm_engine.result import ParameterResult

_LINES_FROM = 150


def value_label(parameter: ParameterResult) -> str:
    return user_text(parameter.unit or parameter.name or parameter.id, 28)


def draw_limits(canvas: Canvas, axes: Axes, parameter: ParameterResult) -> None:
    for limit in (parameter.limit.max, parameter.limit.min):
        if limit is not None:
            axes.axhline(limit, color=RED, label=canvas.say("limit"))


def trend(canvas: Canvas, parameter: ParameterResult) -> None:
    (axes,) = canvas.panels()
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

    last = canvas.age
    if parameter.time_to_maintenance is not None:
        due = canvas.age + parameter.time_to_maintenance
        axes.axvline(due, color=RED, linestyle="-.", linewidth=1, label=canvas.say("due"))
        last = max(last, due)
    if parameter.trend_life and parameter.last_time is not None:
        _forecast(canvas, axes, parameter)
        # A very slow trend would squeeze the readings into a corner.
        last = max(last, min(parameter.last_time + 1.05 * parameter.trend_life, first + 3 * (last - first)))
    margin = 0.02 * (last - first) or 1.0
    axes.set(xlim=(first - margin, last + margin), xlabel=canvas.say("operating_time"), ylabel=value_label(parameter))


def _forecast(canvas: Canvas, axes: Axes, parameter: ParameterResult) -> None:
    """The band holds the times at which each level is first reached, so its edge meets the limit at the γ-life."""
    start, life, current, limit = (
        parameter.last_time,
        parameter.trend_life,
        parameter.current,
        parameter.governing_limit,
    )
    assert start is not None and life is not None and current is not None and limit is not None
    axes.plot([start, start + life], [current, limit], "--", color=BLUE, linewidth=1, label=canvas.say("straight_line"))
    if parameter.residual_nu is None:
        return
    gamma, share = parameter.assumptions.gamma / 100, np.linspace(0.02, 1, 30) ** 2
    early, late = (
        [start, *(start + life * f * dn_quantile(level, parameter.residual_nu / f**0.5) for f in share)]
        for level in (gamma, 1 - gamma)
    )
    levels = [current, *(current + (limit - current) * share)]
    label = canvas.say("band", low=100 - 100 * gamma, high=100 * gamma)
    axes.fill_betweenx(levels, early, late, color=BLUE, alpha=0.14, linewidth=0, label=label)
