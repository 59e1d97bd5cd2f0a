"""The chance of each repair's failure against its consequence."""

from markupsafe import Markup

from rbm_engine.language import Words
from rbm_engine.plant.model import Plan, Work
from rbm_engine.plant.rows import shows_chance
from rbm_engine.report.charts.canvas import GREY, SERIES, Canvas, drawn, user_text

# In percent. A smaller chance is drawn at this edge.
_LEAST_CHANCE = 0.1
_MARKERS = "osD^v"


def risk_chart(plan: Plan, words: Words) -> Markup | None:
    """The consequence is the cost of a failure. Where most repairs have none, it is whether safety is at stake."""
    jobs = [one for one in plan.work if shows_chance(one, words)]
    priced = [one for one in jobs if one.failure_cost]
    priced = priced if 2 * len(priced) >= len(jobs) else []
    ranked = sorted(
        priced or jobs, key=lambda one: (one.risk if priced else one.safety_related, one.chance), reverse=True
    )
    if len(ranked) < 2:
        return None
    canvas = Canvas(words)
    return Markup(drawn(canvas, lambda: _draw(canvas, ranked, bool(priced)), "risk"))


def _draw(canvas: Canvas, ranked: list[Work], priced: bool) -> None:
    words = canvas.words
    (axes,) = canvas.panels(height=2.1 if priced else 1.1)
    x = [max(100 * (one.chance or 0.0), _LEAST_CHANCE) for one in ranked]
    y = [one.failure_cost or 0.0 if priced else float(one.safety_related) for one in ranked]
    named = len(_MARKERS)
    if x[named:]:
        axes.plot(x[named:], y[named:], "o", color=GREY, alpha=0.6, label=words("plan.legend.others"))
    for rank, (one, at, height, colour, marker) in enumerate(zip(ranked, x, y, SERIES, _MARKERS, strict=False), 1):
        label = f"{rank}. {user_text(one.id, 20)}: {user_text(one.node_name or one.node, 22)}"
        axes.plot(at, height, marker, color=colour, mfc="none", mew=1.3, ms=10 - rank, label=label)
    canvas.log_scale(axes, "x", 0.85 * _LEAST_CHANCE, 120)
    axes.set_xlabel(words("plan.chance_axis"))
    if priced:
        canvas.log_scale(axes, "y", min(y) / 2.5, max(y) * 2.5)
        axes.set_ylabel(words("plan.columns.failure_cost"))
    else:
        axes.set_yticks([0, 1], [words("plan.legend.not_safety"), words("plan.legend.safety")])
        axes.set_ylim(-0.5, 1.5)
