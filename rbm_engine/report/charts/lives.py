"""The life law of a node in category b, c or d, and the evidence behind it."""

import numpy as np
from matplotlib.axes import Axes

from rbm_engine.laws import DN, Law
from rbm_engine.methods.failures.bayes import densities
from rbm_engine.report.charts.canvas import BLUE, GREEN, GREY, INK, ORANGE, RED, Canvas, user_text
from rbm_engine.report.charts.plan_laws import experts_law, failures_law, passed_age
from rbm_engine.result import NodeResult

_EXPERTS_DRAWN = 20


def mark_life(canvas: Canvas, axes: Axes, gamma: float, life: float | None) -> None:
    canvas.gamma_line(axes, gamma)
    if life is not None:
        axes.plot([life], [gamma], "o", color=RED, markersize=5, zorder=5, label=canvas.say("gamma_life", life=life))
    axes.set(xlabel=canvas.say("life"), ylabel=canvas.say("survival"), ylim=(0, 103))


def _survival_of(canvas: Canvas, axes: Axes, law: Law, gamma: float, survived: float = 0.0) -> None:
    """The law's survival, given that the age `survived` was reached."""
    so_far = law.logsf(survived) if survived else 0.0
    end, life = (
        survived + law.life_left(share, survived) if survived else law.gamma_life(share)
        for share in (0.03, gamma / 100)
    )
    time = np.linspace(0, end, 160)
    lasting = np.exp(np.minimum(law.logsf(time) - so_far, 0.0))
    axes.plot(time, 100 * lasting, color=BLUE, label=canvas.say("law", law=law.name))
    mark_life(canvas, axes, gamma, max(life, 0.0))
    axes.set_xlim(0, end)


def _trend_survival(canvas: Canvas, axes: Axes, node: NodeResult) -> None:
    """The law of the parameter that gives the node its γ-life."""
    wearing = [item for item in node.parameters if item.gamma_life and item.mean_life]
    if not wearing:
        axes.set_axis_off()
        return
    source = min(wearing, key=lambda item: item.gamma_life or 0.0)
    factor = node.bayes.factor if node.bayes and node.bayes.applied else 1.0
    _survival_of(canvas, axes, DN((source.mean_life or 0.0) * factor, source.assumptions.nu), source.assumptions.gamma)


def survival(canvas: Canvas, node: NodeResult) -> None:
    (axes,) = canvas.panels(height=1.7)
    _trend_survival(canvas, axes, node)


def prior_and_posterior(canvas: Canvas, node: NodeResult) -> None:
    update = node.bayes
    assert update is not None
    axes, *others = canvas.panels(2 if update.applied else 1, height=2.0)
    life, prior, posterior = densities(update.prior, update.nu, node.sufficiency.failures, node.sufficiency.exposure)
    shown = (prior > 0.01 * prior.max()) | (posterior > 0.01 * posterior.max())
    for name, density, mean, colour in (
        ("prior", prior, update.prior, ORANGE),
        ("posterior", posterior, update.posterior, GREEN),
    ):
        axes.plot(life, density, color=colour, label=canvas.say(name))
        axes.axvline(mean, color=colour, linestyle="--", linewidth=0.8)
    end = 1.05 * max(life[shown].max(), update.prior, update.posterior)
    axes.set(xlim=(0, end), ylim=(0, None), yticks=[], xlabel=canvas.say("life"), ylabel=canvas.say("relative_density"))
    for right in others:
        _trend_survival(canvas, right, node)


def experts(canvas: Canvas, node: NodeResult) -> None:
    panel = node.experts
    assert panel is not None
    opinions = panel.opinions[:_EXPERTS_DRAWN]
    axes, right = canvas.panels(2, height=max(2.0, 0.6 + 0.16 * len(opinions)))
    names = [user_text(one.id or str(number), 16) for number, one in enumerate(opinions, 1)]
    rows = range(len(opinions))
    axes.barh(rows, [one.t2 - one.t1 for one in opinions], 0.45, [one.t1 for one in opinions], color=GREY)
    axes.barh(len(opinions), panel.t2 - panel.t1, 0.45, panel.t1, color=BLUE)
    if node.category != "d" and node.mean_life is not None:
        axes.axvline(node.mean_life, color=INK, linestyle="--", label=canvas.say("node_mean", life=node.mean_life))
    axes.set_yticks(range(len(names) + 1), [*names, canvas.say("panel")])
    axes.use_sticky_edges = False
    axes.set(xlim=(0, None), ylim=(len(names) + 0.7, -0.7), xlabel=canvas.say("life"))
    _survival_of(canvas, right, experts_law(node), node.assumptions.gamma, passed_age(node))


def of_plan(canvas: Canvas, node: NodeResult, height: float = 1.7) -> None:
    """Survival by the law of the node's earliest own plan, from the age at which that plan starts to count."""
    (axes,) = canvas.panels(height=height)
    plans = [plan for plan in node.plans if plan.method != "check"]
    plan = min(plans, key=lambda plan: plan.time_to_maintenance, default=None)
    if plan is None:
        axes.set_axis_off()
        return
    by_failures = plan.method == "statistical"
    law = failures_law(node) if by_failures else experts_law(node)
    now = canvas.age - (0.0 if plan.law == "power_law" else node.last_maintenance or 0.0)
    start = now if plan.from_now else 0.0 if by_failures else passed_age(node)
    due, gamma = now + plan.time_to_maintenance, node.assumptions.gamma
    end = start + (1.8 * (max(due, now) - start) or (law.life_left(0.5, start) if law else 0.0) or 1.0)
    lowest = gamma
    if law:
        time = np.linspace(start, end, 160)
        lasting = 100 * np.exp(law.logsf(time) - (law.logsf(start) if start else 0.0))
        axes.plot(time, lasting, color=BLUE, label=canvas.say("law", law=plan.law or law.name))
        lowest = min(gamma, float(np.nan_to_num(lasting[-1])))
    canvas.gamma_line(axes, gamma)
    axes.axvline(now, color=INK, linewidth=0.8, label=canvas.say("now"))
    axes.axvline(due, color=RED, linestyle="-.", linewidth=1, label=canvas.say("due"))
    depth = 100 - lowest
    axes.set(xlim=(start - 0.02 * (end - start), end), ylim=(max(0.0, lowest - 0.15 * depth), 100 + 0.05 * depth))
    axes.set(
        xlabel=canvas.say("age" if plan.law == "power_law" else "since_restoration"), ylabel=canvas.say("survival")
    )
