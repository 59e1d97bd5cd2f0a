"""The chance of reaching a limit, or failing, by each date if nothing is done."""

import numpy as np

from rbm_engine.report.charts.canvas import BLUE, INK, NARROW, RED, Canvas
from rbm_engine.result import NodeResult, ParameterResult, Result

_POINTS = 80
_MOST_YEARS = 20


def chance(
    canvas: Canvas, subject: Result | NodeResult | ParameterResult, height: float = 1.5, width: float = NARROW
) -> None:
    """The subject's curve, with its due date and its repair marked on it."""
    (axes,) = canvas.panels(height=height, width=width)
    curve = subject.failure_curve
    if curve is None:
        axes.set_axis_off()
        return
    due, repair = max(subject.time_to_maintenance or 0.0, 0.0), subject.time_to_repair
    end = max(2 * due, 1.5 * (repair or 0.0)) or curve.time[-1]
    if canvas.clock:
        end = min(end, max(_MOST_YEARS * canvas.clock.usage, 1.3 * due))
    end = min(end, max(curve.time[-1], 1.05 * due)) or 1.0
    times = np.linspace(0, end, _POINTS)
    percent = 100 * np.interp(times, curve.time, curve.chance)
    places = canvas.places(canvas.age + times)
    axes.plot(places, percent, color=BLUE)
    top = 1.35 * percent.max() or 1.0
    marks = {"due": (due, INK), "repair": (None if repair == due else repair, RED)}
    for row, (name, (time, colour)) in enumerate(marks.items()):
        if time is None or not 0 < time <= end:
            continue
        place, height = canvas.places(canvas.age + time), top * (0.99 - 0.12 * row)
        axes.plot([place, place], [0, height], color=colour, linewidth=0.7)
        text = f"{canvas.say(name)}: {canvas.words.risk(curve.at(time))}"
        side, gap = ("right", -0.01) if time > 0.7 * end else ("left", 0.01)
        axes.text(float(place) + gap * (places[-1] - places[0]), height, text, color=colour, ha=side, va="top")
    canvas.time_axis(axes, places[0], places[-1])
    axes.set(ylim=(0, top), ylabel=canvas.say("chance"))
    if top > 100:
        axes.set_yticks([0, 25, 50, 75, 100])
