"""The look that all charts share."""

import datetime as dt
import threading
from collections.abc import Callable, Sequence
from typing import Any, Literal

import matplotlib
import numpy as np
from babel.dates import format_date
from matplotlib import ticker
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from rbm_engine.arrays import Floats
from rbm_engine.language import Words, figures
from rbm_engine.report.charts.frame import POINTS_PER_INCH, figure_svg
from rbm_engine.report.clock import Clock
from rbm_engine.report.headline import clipped
from rbm_engine.report.layout import printable
from rbm_engine.result import ParameterResult
from rbm_engine.text.dates import YEAR

# Okabe and Ito's colours, which readers with any kind of colour vision can tell apart.
BLUE, ORANGE, GREEN, PURPLE, SKY, RED = "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00"
INK, GREY = "#1d2733", "#8a939e"
SERIES = (BLUE, ORANGE, GREEN, PURPLE, SKY, INK)

# In inches: the page's width, and that of a chart beside a table, which is also legible on a phone.
WIDE, NARROW = 6.85, 3.7
_MOST_DATES = 6
_STYLE: dict[Any, Any] = {
    "font.family": "DejaVu Sans",
    "font.size": 7.5,
    "text.parse_math": False,
    "text.color": INK,
    "axes.edgecolor": GREY,
    "axes.linewidth": 0.6,
    "axes.grid": True,
    "grid.color": "#e6e9ed",
    "grid.linewidth": 0.5,
    "lines.linewidth": 1.2,
    "lines.markersize": 3.2,
    "legend.frameon": False,
}
_SETTINGS = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"} | _STYLE
# matplotlib's settings are global.
_ONE_AT_A_TIME = threading.Lock()


def user_text(text: str, most: int = 36) -> str:
    return printable(clipped(text, most))


class Canvas:
    """One figure in the making. `age` is the equipment's operating time now, and `clock` its calendar, if any."""

    figure: Figure

    def __init__(self, words: Words, age: float = 0.0, clock: Clock | None = None) -> None:
        self.words, self.age, self.clock = words, age, clock

    def say(self, key: str, **values: Any) -> str:
        unit, per_unit = clipped(self.words.unit, 20), clipped(self.words.per_unit, 20)
        return printable(self.words(f"charts.{key}", unit=unit, per_unit=per_unit, **values))

    def panels(self, count: int = 1, height: float = 2.3, width: float = WIDE) -> Sequence[Axes]:
        """Start the figure: `count` panels side by side. Sizes are in inches, and the legend adds to the height."""
        self.figure = Figure(figsize=(width, height), dpi=POINTS_PER_INCH)
        panels = [self.figure.add_axes((0, 0, 1 / count, 1)) for _ in range(count)]
        for axes in panels:
            for axis, ticks in ((axes.xaxis, max(3, 8 // count)), (axes.yaxis, 5)):
                axis.set_major_locator(ticker.MaxNLocator(ticks, steps=[1, 2, 2.5, 5, 10]))
                self.numbers_on(axis)
        return panels

    def numbers_on(self, axis: Axis) -> None:
        def written(value: float, _: int) -> str:
            low, high = axis.get_view_interval()
            linear = axis.get_scale() == "linear"
            if linear and abs(value) < 1e-9 * abs(high - low):
                return "0"
            # One notation for the whole axis.
            as_power = max(abs(low), abs(high)) < 1e-3 if linear else value < 1e-3
            return figures.written(figures.rounded(value, 8), self.words.decimal_mark, as_power=as_power)

        axis.set_major_formatter(ticker.FuncFormatter(written))

    def log_scale(self, axes: Axes, which: Literal["x", "y"], low: float, high: float) -> None:
        axes.set(**{f"{which}scale": "log", f"{which}lim": (low, high)})
        axis = axes.xaxis if which == "x" else axes.yaxis
        if high / low < 5:
            axis.set_major_locator(ticker.MaxNLocator(4))
        else:
            axis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5) if high / low < 100 else (1,), numticks=6))
        axis.set_minor_locator(ticker.NullLocator())
        self.numbers_on(axis)

    def places(self, times: ArrayLike, parameter: ParameterResult | None = None) -> Floats:
        """Where times on the meter stand on a `time_axis`."""
        return self.clock.days(times, parameter) if self.clock else np.asarray(times, dtype=float)

    def time_axis(self, axes: Axes, first: float, last: float) -> None:
        """Dates where there is a calendar, and else the operating time. `first` and `last` are `places`."""
        axes.set_xlim(first, last)
        if self.clock is None:
            axes.xaxis.set_major_locator(ticker.MaxNLocator(5, steps=[1, 2, 5, 10]))
            axes.set_xlabel(self.say("operating_time"))
            return
        as_of = self.clock.as_of
        ticks = _date_ticks(as_of, first, last, self.words)
        axes.xaxis.set_major_locator(ticker.FixedLocator([(day - as_of).days for day in ticks]))
        axes.xaxis.set_major_formatter(ticker.FixedFormatter(list(ticks.values())))
        if not self.clock.follows_calendar:
            axes.set_xlabel(self.say("at_usage", usage=self.clock.usage))

    def gamma_line(self, axes: Axes, gamma: float) -> None:
        """`gamma` is in percent, as the axis is."""
        axes.axhline(gamma, color=RED, linewidth=0.8, linestyle=":", label=self.say("gamma", gamma=gamma))


def _date_ticks(as_of: dt.date, first: float, last: float, words: Words) -> dict[dt.date, str]:
    """A few first days of years or of months, or days, between so many days from `as_of`."""
    start, end = (int(np.clip(as_of.toordinal() + days, 1, dt.date.max.toordinal())) for days in (first, last))
    months = (end - start) / YEAR * 12
    if months < 2:
        days = [dt.date.fromordinal(day) for day in range(start + 1, end + 1, (end - start) // _MOST_DATES + 1)]
        return {day: format_date(day, "d MMM", words.language) for day in days}
    steps = (1, 2, 3, 6, *(12 * digit * 10**power for power in range(5) for digit in (1, 2, 5)))
    step = next(step for step in steps if months <= step * (_MOST_DATES - (step < 12)))
    low, high = (12 * day.year + day.month - 1 for day in map(dt.date.fromordinal, (start, end)))
    days = [dt.date(month // 12, month % 12 + 1, 1) for month in range(low + step - low % step, high + 1, step)]
    pattern = words.phrase(f"terms.dates.short.{'month' if step < 12 else 'year'}")
    return {day: format_date(day, pattern, words.language) for day in days}


def drawn(canvas: Canvas, draw: Callable[[], None], id_prefix: str) -> str:
    """Run `draw` under the report's style, whatever the user's matplotlibrc says, and return the figure as SVG."""
    with _ONE_AT_A_TIME, matplotlib.rc_context(_SETTINGS), np.errstate(all="ignore"):
        draw()
        return figure_svg(canvas.figure, id_prefix)
