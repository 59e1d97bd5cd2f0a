"""Spares and availability."""

import numpy as np
from matplotlib import ticker

from rbm_engine.report.charts.canvas import BLUE, GREY, RED, Canvas
from rbm_engine.report.charts.statistics import thinned
from rbm_engine.result.node import Availability, Spares


def spares(canvas: Canvas, need: Spares) -> None:
    (axes,) = canvas.panels(height=1.8)
    floor = need.risk / 1000
    held, shortage = thinned(range(len(need.shortage)), np.maximum(need.shortage, floor))
    axes.plot(held, shortage, "o-" if len(held) < 60 else "-", color=BLUE)
    axes.axhline(need.risk, color=RED, linestyle=":", label=canvas.say("risk", risk=need.risk))
    canvas.log_scale(axes, "y", min(shortage[-1], need.risk) / 3, 2)
    axes.xaxis.set_major_locator(ticker.MaxNLocator(10, integer=True, min_n_ticks=1))
    axes.set(xlabel=canvas.say("spares"), ylabel=canvas.say("shortage"))


def availability(canvas: Canvas, found: Availability) -> None:
    (axes,) = canvas.panels(height=1.8)
    value, best = 100 * np.array(found.value), 100 * found.best
    axes.plot(found.interval, value, color=BLUE)
    if found.best_interval is None:
        axes.axhline(best, color=GREY, linestyle="--", label=canvas.say("no_planned_work"))
    else:
        axes.plot(
            found.best_interval, best, "o", color=RED, ms=5, label=canvas.say("best", interval=found.best_interval)
        )
    # Very short intervals lose so much that they would flatten the part that matters.
    depth = max(2 * (100 - best), 1.3 * (best - value[-1]), 1e-6)
    axes.set(ylim=(max(0.0, best - depth), best + 0.15 * depth), xlim=(0, None))
    axes.set(xlabel=canvas.say("interval"), ylabel=canvas.say("availability"))
