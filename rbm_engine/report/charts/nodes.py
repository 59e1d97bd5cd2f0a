"""All the nodes of a large piece of equipment, side by side."""

from collections.abc import Sequence

import numpy as np
from matplotlib import ticker

from rbm_engine.report.charts.canvas import GREY, INK, Canvas
from rbm_engine.report.colours import GRADE_COLOURS
from rbm_engine.result import NodeResult

# A repair that is decades away would flatten the times that matter.
_HIGHEST_OVER_DUE = 3.0


def by_urgency(canvas: Canvas, ranked: Sequence[NodeResult]) -> None:
    """Each node's times and its wear, against its number in the table of nodes."""
    due, repair, wear = (
        np.array([getattr(node, name) for node in ranked], dtype=float)
        for name in ("time_to_maintenance", "time_to_repair", "wear")
    )
    number, grades = np.arange(1, len(ranked) + 1), np.array([node.grade or "none" for node in ranked])
    highest = _HIGHEST_OVER_DUE * np.quantile(due[due > 0], 0.75) if (due > 0).any() else np.inf
    curves = {"time_left": np.minimum(due, highest)} | ({"wear": 100 * wear} if np.isfinite(wear).any() else {})
    size = 3.0 if len(ranked) < 100 else 1.6
    panels = canvas.panels(len(curves), height=2.3)
    for axes, (name, values) in zip(panels, curves.items(), strict=True):
        for grade, colour in GRADE_COLOURS.items():
            if (chosen := grades == grade).any():
                label = canvas.words.term(grade, "grade")
                axes.plot(number[chosen], values[chosen], "o", color=colour, markersize=size, label=label, zorder=3)
        axes.axhline(0, color=INK, linewidth=0.6)
        axes.xaxis.set_major_locator(ticker.MaxNLocator(5, integer=True, steps=[1, 2, 5, 10]))
        axes.set(xlabel=canvas.say("nodes.number"), ylabel=canvas.say(f"nodes.{name}"))
    if (later := repair > due).any():
        times = np.minimum(repair[later], highest)
        panels[0].plot(number[later], times, "o", color=GREY, markersize=0.7 * size, label=canvas.say("nodes.repair"))
