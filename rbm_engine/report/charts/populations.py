"""Groups with an assigned life, and the failure flow."""

import numpy as np

from rbm_engine.report.charts.canvas import BLUE, GREEN, GREY, INK, ORANGE, SERIES, Canvas, user_text
from rbm_engine.report.charts.statistics import thinned
from rbm_engine.result import NodeResult
from rbm_engine.result.failures import Flow

_GROUPS_NAMED = 12


def groups(canvas: Canvas, node: NodeResult) -> None:
    (axes,) = canvas.panels(height=2.4)
    assigned = [(group, group.assigned_life) for group in node.groups if group.assigned_life]
    end = 1.05 * max(life for _, life in assigned)
    time = np.linspace(0, end, 80)
    for index, (group, life) in enumerate(assigned):
        colour = SERIES[index % len(SERIES)]
        axes.axvline(life, color=colour, linewidth=0.5, linestyle=":")
        # The space keeps matplotlib from hiding an id that starts with an underscore.
        label = f" {user_text(group.id, 16)}" if index < _GROUPS_NAMED else None
        for rate, style in ((group.rate, "-"), (group.mle.rate, "--")):
            if rate is not None:
                axes.plot(time, 100 * np.exp(-rate * time), style, color=colour, linewidth=1, label=label)
                face = colour if style == "-" else "white"
                axes.plot(life, 100 * np.exp(-rate * life), "o", color=colour, mfc=face, ms=4.5)
                label = None
    canvas.gamma_line(axes, node.assumptions.gamma)
    axes.set(xlim=(0, end), ylim=(0, 103), xlabel=canvas.say("life"), ylabel=canvas.say("survival"))


def flow(canvas: Canvas, found: Flow) -> None:
    left, right = canvas.panels(2)
    time, value, low, high = thinned(found.mcf.time, found.mcf.value, found.mcf.low, found.mcf.high)
    left.step(time, value, where="post", color=INK, linewidth=0.8, label=canvas.say("mcf"))
    left.fill_between(time, low, high, step="post", color=GREY, alpha=0.2, linewidth=0)
    for name, estimate, colour in (("kernel", found.kernel, BLUE), ("projection", found.projection, ORANGE)):
        if estimate:
            at, rate, rate_low, rate_high = thinned(estimate.time, estimate.rate, estimate.rate_low, estimate.rate_high)
            right.plot(at, rate, color=colour, label=canvas.words.term(name, "estimate"))
            right.fill_between(at, rate_low, rate_high, color=colour, alpha=0.15, linewidth=0)
    if law := found.power_law:
        grid = np.linspace(0.01, 1, 80) * time[-1]
        expected = (grid / law.scale) ** law.shape
        left.plot(grid, expected, "--", color=GREEN, label=canvas.say("power_law"))
        right.plot(grid, law.shape * expected / grid, "--", color=GREEN)
    for axes, name in ((left, "failures_per_unit"), (right, "flow_rate")):
        axes.set(xlim=(0, None), ylim=(0, None), xlabel=canvas.say("age"), ylabel=canvas.say(name))
