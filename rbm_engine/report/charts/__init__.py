"""The charts of a report, as inline SVG.

A chart is a function `name(canvas, *subject)` in a module of this package, and needs no listing: a template calls
`draw("module.name", *subject)`.
"""

from collections.abc import Callable
from importlib import import_module
from pkgutil import iter_modules
from typing import Any

from markupsafe import Markup

from rbm_engine.language import Words
from rbm_engine.report.charts.canvas import Canvas, drawn
from rbm_engine.report.clock import clock_of
from rbm_engine.result import Result
from rbm_engine.result.parameter import Backtest

# Users' templates call the charts by these names too.
_SHORT_NAMES = {
    "trend": "trend.trend",
    "survival": "lives.survival",
    "bayes": "lives.prior_and_posterior",
    "experts": "lives.experts",
    "fit": "statistics.fit",
    "smooth": "statistics.smooth",
    "fiducial": "fleet.fiducial",
    "sisters": "fleet.sisters",
    "backtest": "fleet.backtest",
    "groups": "populations.groups",
    "flow": "populations.flow",
    "spares": "logistics.spares",
    "availability": "logistics.availability",
    "sensitivity": "sensitivity.tornado",
}


def _chart_named(name: str) -> Callable[..., None]:
    module, _, function = _SHORT_NAMES.get(name, name).partition(".")
    if module in {found.name for found in iter_modules(__path__)} - {"canvas"} and not function.startswith("_"):
        chart: Callable[..., None] | None = getattr(import_module(f"{__name__}.{module}"), function, None)
        if chart and next(iter(getattr(chart, "__annotations__", {}).values()), None) is Canvas:
            return chart
    raise KeyError(name)


class Charts:
    def __init__(self, result: Result, words: Words) -> None:
        self._age, self._clock, self._words, self._count = result.age, clock_of(result), words, 0

    def __call__(self, name: str, *subject: Any, **options: Any) -> Markup:
        self._count += 1
        canvas, chart = Canvas(self._words, self._age, self._clock), _chart_named(name)
        return Markup(drawn(canvas, lambda: chart(canvas, *subject, **options), f"chart{self._count}"))


def backtest_svg(found: Backtest, words: Words) -> str:
    """The backtest's chart as a file of its own."""
    canvas = Canvas(words)
    return drawn(canvas, lambda: _chart_named("backtest")(canvas, found), "backtest")
