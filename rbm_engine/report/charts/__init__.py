"""The charts of a report, as inline SVG. A template calls `draw("trend", parameter)`."""

from collections.abc import Callable
from typing import Any

from markupsafe import Markup

from rbm_engine.language import Words
from rbm_engine.report.charts import fleet, lives, logistics, populations, sensitivity, statistics, trend
from rbm_engine.report.charts.canvas import Canvas, drawn
from rbm_engine.result import Result
from rbm_engine.result.parameter import Backtest

_CHARTS: dict[str, Callable[..., None]] = {
    "trend": trend.trend,
    "survival": lives.survival,
    "bayes": lives.prior_and_posterior,
    "experts": lives.experts,
    "fit": statistics.fit,
    "smooth": statistics.smooth,
    "fiducial": fleet.fiducial,
    "sisters": fleet.sisters,
    "backtest": fleet.backtest,
    "groups": populations.groups,
    "flow": populations.flow,
    "spares": logistics.spares,
    "availability": logistics.availability,
    "sensitivity": sensitivity.tornado,
}


class Charts:
    def __init__(self, result: Result, words: Words) -> None:
        self._age, self._words, self._count = result.age, words, 0

    def __call__(self, name: str, *subject: Any) -> Markup:
        self._count += 1
        canvas = Canvas(self._words, self._age)
        return Markup(drawn(canvas, lambda: _CHARTS[name](canvas, *subject), f"chart{self._count}"))


def backtest_svg(found: Backtest, words: Words) -> str:
    """The backtest's chart as a file of its own."""
    canvas = Canvas(words)
    return drawn(canvas, lambda: fleet.backtest(canvas, found), "backtest")
