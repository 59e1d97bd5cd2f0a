"""The look that all charts share, and their way into SVG that is safe to put inside a page."""

import io
import threading
import warnings
from collections.abc import Callable, Sequence
from typing import Any, Literal
from xml.etree import ElementTree

import matplotlib
import numpy as np
from matplotlib import ticker
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure

from rbm_engine.language import Words, figures
from rbm_engine.report.fonts import FAMILY
from rbm_engine.report.headline import clipped
from rbm_engine.report.layout import printable

# Okabe and Ito's colours, which readers with any kind of colour vision can tell apart.
BLUE, ORANGE, GREEN, PURPLE, SKY, RED = "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00"
INK, GREY = "#1d2733", "#8a939e"
SERIES = (BLUE, ORANGE, GREEN, PURPLE, SKY, INK)

_WIDTH = 6.85
_STYLE: dict[Any, Any] = {
    "font.family": "DejaVu Sans",
    "font.size": 7.5,
    "svg.fonttype": "none",
    "svg.hashsalt": "rbm",
    "text.parse_math": False,
    "text.color": INK,
    "axes.labelcolor": INK,
    "axes.edgecolor": GREY,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "figure.constrained_layout.wspace": 0.06,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#e6e9ed",
    "grid.linewidth": 0.5,
    "lines.linewidth": 1.2,
    "lines.markersize": 3.2,
    "legend.frameon": False,
    "xtick.major.size": 0,
    "ytick.major.size": 0,
}
_SVG, _XLINK = "{http://www.w3.org/2000/svg}", "{http://www.w3.org/1999/xlink}"
# matplotlib's settings are global.
_ONE_AT_A_TIME = threading.Lock()


def user_text(text: str, most: int = 36) -> str:
    return printable(clipped(text, most))


class Canvas:
    """One figure in the making. `age` is the equipment's operating time now."""

    figure: Figure

    def __init__(self, words: Words, age: float = 0.0) -> None:
        self.words, self.age = words, age

    def say(self, key: str, **values: Any) -> str:
        unit, per_unit = clipped(self.words.unit, 20), clipped(self.words.per_unit, 20)
        return printable(self.words(f"charts.{key}", unit=unit, per_unit=per_unit, **values))

    def panels(self, count: int = 1, height: float = 2.3, width: float = _WIDTH) -> Sequence[Axes]:
        self.figure = Figure(figsize=(width, height), layout="constrained")
        panels = [self.figure.add_subplot(1, count, place + 1) for place in range(count)]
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

    def gamma_line(self, axes: Axes, gamma: float) -> None:
        """`gamma` is in percent, as the axis is."""
        axes.axhline(gamma, color=RED, linewidth=0.8, linestyle=":", label=self.say("gamma", gamma=gamma))

    def legend(self) -> None:
        entries: dict[str, Any] = {}
        for axes in self.figure.axes:
            entries |= dict(zip(*reversed(axes.get_legend_handles_labels()), strict=True))
        if not entries:
            return
        # About 115 characters fit across the page, and a key takes the room of eight.
        columns = max(1, min(len(entries), 115 // (8 + max(map(len, entries)))))
        self.figure.set_figheight(self.figure.get_figheight() + 0.16 * -(-len(entries) // columns))
        self.figure.legend(entries.values(), entries, loc="outside lower center", ncols=columns, columnspacing=1.4)


def drawn(canvas: Canvas, draw: Callable[[], None], id_prefix: str) -> str:
    """Run `draw` under the report's style, whatever the user's matplotlibrc says, and return the figure as SVG."""
    defaults: dict[Any, Any] = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    with _ONE_AT_A_TIME, matplotlib.rc_context(defaults | _STYLE), warnings.catch_warnings(), np.errstate(all="ignore"):
        # Text stays text, so a glyph that DejaVu lacks is the viewer's to find.
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        draw()
        canvas.legend()
        canvas.figure.savefig(buffer := io.BytesIO(), format="svg", metadata={"Date": None})
    return _inline(buffer.getvalue(), id_prefix)


def _inline(svg: bytes, prefix: str) -> str:
    """Drop what would leak into the page, and make the ids unique within it."""
    root = ElementTree.fromstring(svg)
    for parent in root.iter():
        parent[:] = [child for child in parent if child.tag not in (f"{_SVG}metadata", f"{_SVG}style")]
    for element in root.iter():
        element.tag = element.tag.removeprefix(_SVG)
        attributes = element.attrib
        if "id" in attributes:
            name = attributes.pop("id")
            if element.tag != "g":
                attributes["id"] = f"{prefix}-{name}"
        if f"{_XLINK}href" in attributes:
            attributes["href"] = attributes.pop(f"{_XLINK}href").replace("#", f"#{prefix}-")
        if "clip-path" in attributes:
            attributes["clip-path"] = attributes["clip-path"].replace("#", f"#{prefix}-")
        # As attributes, not as a style: WeasyPrint would parse that as HTML's CSS too, and complain of each property.
        for declaration in filter(str.strip, attributes.pop("style", "").split(";")):
            name, _, value = declaration.partition(":")
            attributes[name.strip()] = value.strip()
        if element.tag == "text":
            attributes["font-family"] = f"{FAMILY}, sans-serif"
    root.attrib |= {"xmlns": _SVG.strip("{}"), "stroke-linejoin": "round", "role": "img"}
    return ElementTree.tostring(root, encoding="unicode")
