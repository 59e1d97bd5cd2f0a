"""Fitted laws and nonparametric estimates against the failure records."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from rbm_engine.arrays import Floats
from rbm_engine.laws import Law, make_law
from rbm_engine.report.charts.canvas import BLUE, GREY, INK, RED, SERIES, Canvas, user_text
from rbm_engine.report.charts.lives import mark_life
from rbm_engine.result import NodeResult
from rbm_engine.result.failures import ProductLimit

_MOST_STEPS = 400
_PAPER_PERCENTS = (0.001, 0.01, 0.1, 1, 5, 20, 50, 90, 99.9)


def thinned(*curves: Any) -> list[Floats]:
    """The same few hundred points of each curve, with NaN for None."""
    count = len(curves[0])
    index = np.unique(np.linspace(0, count - 1, min(count, _MOST_STEPS)).astype(int))
    return [np.array(curve, dtype=float)[index] for curve in curves]


def _steps(canvas: Canvas, axes: Axes, limit: ProductLimit, *, band: bool, serves: bool = False) -> None:
    time, survival, low, high = thinned(limit.time, limit.survival, limit.survival_low, limit.survival_high)
    name = canvas.words.term(limit.method, "estimate")
    axes.step(time, 100 * survival, where="post", color=INK, linewidth=1.9 if serves else 0.8, label=name, zorder=1.8)
    if band:
        axes.fill_between(time, 100 * low, 100 * high, step="post", color=GREY, alpha=0.2, linewidth=0)


def _fitted(node: NodeResult) -> list[tuple[Law, dict[str, Any]]]:
    """The law that serves, or that of each mode."""
    assert node.statistical is not None
    laws: list[tuple[Law, dict[str, Any]]] = [
        (make_law(mode.law, mode.parameters), {"color": colour, "label": user_text(mode.id, 24)})
        for mode, colour in zip(node.modes, SERIES, strict=False)
    ]
    for candidate in node.statistical.comparison:
        known = {name: value for name, value in candidate.parameters.items() if value is not None}
        if candidate.law == node.statistical.planning_law and known and len(known) == len(candidate.parameters):
            laws.append((make_law(candidate.law, known), {"color": BLUE, "linewidth": 1.5}))
    return laws


def fit(canvas: Canvas, node: NodeResult) -> None:
    statistical, laws = node.statistical, _fitted(node)
    assert statistical is not None
    limit = node.nonparametric.product_limit if node.nonparametric else None
    has_points = limit is not None and min(limit.survival) < 1
    axes, *others = canvas.panels(2 if has_points else 1, height=1.9)
    reach = limit.time[-1] if limit else laws[0][0].gamma_life(0.05) if laws else 0.0
    life = statistical.planning_gamma_life if statistical.planning_reason else statistical.gamma_life
    # A γ-life far beyond the records would squeeze them into the axis.
    life = life if life is not None and life < 3 * reach else None
    lower = statistical.planning_life
    end = max(reach, 1.2 * (life or 0.0), 1.2 * (lower or 0.0)) or 1.0
    time = np.linspace(0, end, 160)
    for law, style in laws:
        axes.plot(time, 100 * law.sf(time), **{"label": canvas.say("law", law=law.name), **style})
    if limit:
        _steps(canvas, axes, limit, band=True, serves=statistical.planning_law == "product_limit")
    gamma = node.assumptions.gamma
    mark_life(canvas, axes, gamma, life)
    if lower is not None:
        label = canvas.say("planning_life", life=lower)
        axes.plot([lower], [gamma], "<", color=RED, markersize=5, zorder=5, label=label)
    serving = [law for law, _ in laws if law.name == statistical.planning_law]
    lowest = min([gamma / 100, *(limit.survival_low[-1:] if limit else ()), *(law.sf(end) for law in serving)])
    axes.set(xlim=(0, end), ylim=(max(0.0, 100 - 115 * (1 - lowest)), 100 + 3 * (1 - lowest)))
    if limit and others:
        _probability_plot(canvas, others[0], limit, laws)


def _paper(survival: Floats) -> Floats:
    return np.log(-np.log(survival))


def _probability_plot(canvas: Canvas, axes: Axes, limit: ProductLimit, laws: list[tuple[Law, dict[str, Any]]]) -> None:
    """Weibull paper. Each point stands halfway up its step, which keeps the last failure on the sheet."""
    time, survival = np.array(limit.time), np.array(limit.survival)
    drops = np.flatnonzero((np.diff(survival) < 0) & (time[1:] > 0)) + 1
    if not len(drops):
        axes.set_axis_off()
        return
    middle = survival[drops] if limit.method == "turnbull" else (survival[drops] + survival[drops - 1]) / 2
    at, height = thinned(time[drops], _paper(np.clip(middle, 1e-4, 1 - 1e-12)))
    grid = np.geomspace(at[0] / 1.5, at[-1] * 1.5, 60)
    for law, style in laws:
        axes.plot(grid, np.log(-law.logsf(grid)), **style)
    axes.plot(at, height, "o", color=INK, markersize=2.5)
    canvas.log_scale(axes, "x", grid[0], grid[-1])
    axes.set_yticks(_paper(1 - np.array(_PAPER_PERCENTS) / 100), [canvas.words.number(p) for p in _PAPER_PERCENTS])
    axes.set(ylim=(height[0] - 1, height[-1] + 0.8), xlabel=canvas.say("life"), ylabel=canvas.say("failed"))


def smooth(canvas: Canvas, node: NodeResult) -> None:
    found = node.nonparametric
    assert found is not None
    panels = dict(zip(("density", "survival", "hazard"), canvas.panels(3, height=2.2), strict=True))
    for (method, estimate), colour in zip(found.smooth.items(), SERIES, strict=False):
        for name, axes in panels.items():
            scale = 100 if name == "survival" else 1
            time, *curves = thinned(estimate.time, *(getattr(estimate, name + end) for end in ("", "_low", "_high")))
            line, low, high = (scale * curve for curve in curves)
            axes.plot(time, line, color=colour, label=canvas.words.term(method, "estimate"))
            axes.fill_between(time, low, high, color=colour, alpha=0.13, linewidth=0)
    _steps(canvas, panels["survival"], found.product_limit, band=False)
    canvas.gamma_line(panels["survival"], node.assumptions.gamma)
    for name, axes in panels.items():
        axes.set(
            xlim=(0, found.product_limit.time[-1]), ylim=(0, None), xlabel=canvas.say("life"), ylabel=canvas.say(name)
        )
