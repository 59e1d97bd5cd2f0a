"""A parameter's readings, with its limits, overhauls and forecast. Each label stands beside its line."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.transforms import Affine2D

from rbm_engine.report.bands import Band, band_of
from rbm_engine.report.charts.canvas import BLUE, GREY, INK, RED, SERIES, WIDE, Canvas, user_text
from rbm_engine.result import ParameterResult

_LINES_FROM = 150
_ALERT = "#9a6a00"
# The forecast may take so many times the width of the readings, which a very slow trend would squeeze into a corner.
_MOST_AHEAD = 1.5


def value_label(parameter: ParameterResult) -> str:
    return user_text(parameter.unit or parameter.name or parameter.id, 28)


def draw_limits(canvas: Canvas, axes: Axes, parameter: ParameterResult) -> None:
    """A limit's label is outside the allowed range, and an alert's inside, so that the two never meet."""
    for name, levels, colour, sides in (
        ("limit", parameter.limit, RED, ("bottom", "top")),
        ("alert", parameter.alert, _ALERT, ("top", "bottom")),
    ):
        for level, side in zip((levels.max, levels.min) if levels else (), sides, strict=False):
            if level is not None:
                axes.axhline(level, color=colour, linewidth=1 if name == "limit" else 0.6)
                text = f"{canvas.say(name)} {canvas.words.number(level, 6)}"
                beside = axes.get_yaxis_transform() + Affine2D().translate(0, 0.5 if side == "bottom" else -1.5)
                axes.text(0.03, level, text, color=colour, va=side, transform=beside, zorder=4)
    axes.margins(y=0.17)


def trend(
    canvas: Canvas, parameter: ParameterResult, height: float = 2.3, width: float = WIDE, *, repair: bool = True
) -> None:
    """Without `repair`, the parameter's own repair date is not marked: its node may have an earlier one."""
    (axes,) = canvas.panels(height=height, width=width)
    _draw_readings(canvas, axes, parameter)
    draw_limits(canvas, axes, parameter)
    first, last = _times_shown(canvas.age, parameter)
    left, right, now = canvas.places([first, last, canvas.age], parameter)
    overhauls = canvas.places([time for time in parameter.maintenance if time >= first], parameter)
    if overhauls.size:
        axes.vlines(overhauls, 0, 1, GREY, "--", transform=axes.get_xaxis_transform(), linewidth=0.6)
    toward_top = parameter.limit.max is not None and parameter.governing_limit != parameter.limit.min
    crowded = False
    if repair and 0 < (ahead := parameter.time_to_repair or 0.0) <= last - canvas.age:
        place = float(canvas.places(canvas.age + ahead))
        crowded = place - now < 0.06 * (right - left)
        _mark(axes, place, canvas.say("repair"), RED, at_top=not toward_top)
    _mark(axes, now, canvas.say("now"), INK, at_top=not toward_top, before=crowded)
    if band := band_of(parameter):
        _draw_band(canvas, axes, parameter, band, last)
    if parameter.assumptions.scale == "log":
        values = [value for phase in parameter.phases for value in (*phase.value, *(phase.as_read or ()))]
        positive = [value for value in (parameter.limit.max, parameter.limit.min, *values) if value and value > 0]
        room = max(1.2, (max(positive) / min(positive)) ** 0.17)
        canvas.log_scale(axes, "y", min(positive) / room, max(positive) * room)
    margin = 0.02 * (right - left) or 1.0
    canvas.time_axis(axes, left - margin, right + margin)
    axes.set_ylabel(value_label(parameter))


def _draw_readings(canvas: Canvas, axes: Axes, parameter: ParameterResult) -> None:
    """Only what a label beside it could not tell apart goes to the legend: phases, and corrected readings."""
    for index, phase in enumerate(parameter.phases):
        places, style = canvas.places(phase.time, parameter), "o" if len(phase.time) < _LINES_FROM else "-"
        label = canvas.say("corrected") if phase.as_read else None
        if phase.name is not None and len(parameter.phases) <= len(SERIES):
            label = canvas.words("terms.phase", name=user_text(phase.name, 16))
        if phase.as_read:
            axes.plot(places, phase.as_read, style, color="#b4bbc4", linewidth=0.6, ms=2, label=canvas.say("as_read"))
        colour = SERIES[index % len(SERIES)]
        axes.plot(places, phase.value, style, color=colour, linewidth=0.6, markersize=2.4, label=label, zorder=3)


def _times_shown(now: float, parameter: ParameterResult) -> tuple[float, float]:
    first = min(phase.time[0] for phase in parameter.phases)
    due = max(parameter.time_to_maintenance or 0.0, 0.0)
    ahead = 1.15 * max(parameter.expected_life or 0.0, parameter.time_to_repair or 0.0, due)
    return first, now + max(min(ahead, _MOST_AHEAD * (now - first) or ahead), 0.06 * (now - first))


def _mark(axes: Axes, place: float, text: str, colour: str, *, at_top: bool, before: bool = False) -> None:
    """An upright line, labelled at the end that is away from the limit."""
    axes.axvline(place, color=colour, linewidth=0.7)
    height, side = (0.99, "top") if at_top else (0.02, "bottom")
    beside = axes.get_xaxis_transform() + Affine2D().translate(-1 if before else 1.5, 0)
    axes.text(
        place, height, text, color=colour, rotation=90, ha="right" if before else "left", va=side, transform=beside
    )


def _draw_band(canvas: Canvas, axes: Axes, parameter: ParameterResult, band: Band, last: float) -> None:
    # Levels that even the early edge reaches only beyond the chart are left out.
    shown = slice(0, int((band.early < last).sum()) + 1)
    early, late = (canvas.places(np.minimum(times[shown], last), parameter) for times in (band.early, band.late))
    axes.fill_betweenx(band.values[shown], early, late, color=BLUE, alpha=0.14, linewidth=0)
    inside = min(int((band.middle < last).sum()) + 1, len(band.middle))
    if inside > 1 and np.isfinite(middle := band.middle[:inside]).all():
        times = np.append(middle[middle < last], min(last, middle[-1]))
        values = np.interp(times, middle, band.values[:inside])
        axes.plot(canvas.places(times, parameter), values, "--", color=BLUE, linewidth=1)
