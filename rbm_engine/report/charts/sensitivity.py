"""The tornado chart: how far each assumption and limit moves the time to repair, or to maintenance."""

from collections.abc import Sequence

from rbm_engine.report.charts.canvas import BLUE, INK, ORANGE, Canvas, user_text
from rbm_engine.result.sensitivity import Factor

_MOST_BARS = 10


def tornado(canvas: Canvas, factors: Sequence[Factor]) -> None:
    factors = factors[:_MOST_BARS]
    (axes,) = canvas.panels(height=0.7 + 0.22 * len(factors))
    shifts = [factor.shifts for factor in factors]
    rows = range(len(factors))
    axes.barh(rows, [min(each) for each in shifts], 0.55, color=BLUE, label=canvas.say("earlier"))
    axes.barh(rows, [max(each) for each in shifts], 0.55, color=ORANGE, label=canvas.say("later"))
    axes.axvline(0, color=INK, linewidth=0.8)
    axes.set_yticks(rows, [user_text(factor.title(canvas.words), 46) for factor in factors])
    axes.use_sticky_edges = False
    axes.set(ylim=(len(factors) - 0.4, -0.6), xlabel=canvas.say("repair_shift" if factors[0].by_repair else "shift"))
