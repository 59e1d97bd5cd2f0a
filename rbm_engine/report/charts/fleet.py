"""Sister units: their paths, the fiducial distribution of the wear rate, and the backtest."""

import numpy as np

from rbm_engine.report.charts.canvas import BLUE, GREEN, GREY, INK, ORANGE, RED, SKY, Canvas
from rbm_engine.report.charts.trend import draw_limits, value_label
from rbm_engine.result import ParameterResult
from rbm_engine.result.parameter import Backtest

_LARGEST_RATIO = 4.0


def fiducial(canvas: Canvas, parameter: ParameterResult) -> None:
    bound = parameter.fiducial
    assert bound is not None
    (axes,) = canvas.panels(height=1.7)
    axes.plot(bound.rate, 100 * np.array(bound.probability), color=BLUE)
    for name, rate, colour, style in (
        ("mean_rate", bound.mean_rate, GREEN, "--"),
        ("critical_rate", bound.critical_rate, RED, "-"),
        ("student_rate", bound.student_rate, ORANGE, "-."),
    ):
        if rate is not None:
            axes.axvline(rate, color=colour, linestyle=style, linewidth=1, label=canvas.say(name))
    axes.set(ylim=(0, 103), xlabel=canvas.say("wear_rate"), ylabel=canvas.say("probability"))


def sisters(canvas: Canvas, parameter: ParameterResult) -> None:
    (axes,) = canvas.panels(height=2.1)
    for sister in parameter.sisters:
        name, colour = ("supporting", SKY) if sister.supports_bound else ("other_sisters", GREY)
        marker = "o" if len(sister.time) == 1 else ""
        axes.plot(sister.time, sister.value, color=colour, marker=marker, linewidth=0.7, label=canvas.say(name))
    own = next(phase for phase in parameter.phases if phase.name == parameter.phase)
    time, value = np.array(own.time) - (parameter.origin or 0.0), np.array(own.value)
    # The as-found reading at the last overhaul shares its time, and belongs to the interval before.
    since = (time > 0) | ((time == 0) & (value == parameter.wear_start))
    axes.plot(time[since], value[since], "o-", color=INK, markersize=2.5, label=canvas.say("this_unit"))
    bound = parameter.sister_bound or parameter.calibrated
    if bound and bound.life is not None and parameter.last_time is not None:
        end = parameter.last_time - (parameter.origin or 0.0) + bound.life
        axes.axvline(end, color=RED, linestyle="-.", linewidth=1, label=canvas.say("calibrated_life"))
    draw_limits(canvas, axes, parameter)
    axes.set(xlabel=canvas.say("own_clock"), ylabel=value_label(parameter))


def backtest(canvas: Canvas, found: Backtest) -> None:
    (axes,) = canvas.panels(height=0.45 + 0.26 * len(found.methods))
    largest = min(_LARGEST_RATIO, max(ratio for score in found.methods for ratio in (1.2, *score.ratios)))
    for row, score in enumerate(found.methods):
        ratios = np.minimum(np.sort(score.ratios), largest)
        # A golden-ratio scatter spreads the points evenly, and the same way every time.
        height = row + 0.6 * (np.arange(len(ratios)) * 0.618 % 1 - 0.5)
        for name, chosen, colour in (("kept", ratios <= 1, BLUE), ("too_late", ratios > 1, RED)):
            axes.plot(ratios[chosen], height[chosen], "o", color=colour, markersize=2, label=canvas.say(name))
    axes.axvline(1, color=INK, linewidth=0.8)
    axes.set_yticks(range(len(found.methods)), [canvas.words.term(score.method, "planning") for score in found.methods])
    axes.set(xlim=(-0.015 * largest, 1.03 * largest), ylim=(len(found.methods) - 0.4, -0.6), xlabel=canvas.say("ratio"))
