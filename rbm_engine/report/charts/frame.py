"""Lay a row of panels out, and draw each with its grid, ticks and labels, in one pass.

matplotlib's layout engines draw a figure twice, and its axes build five artists for each tick. That took four fifths of
a chart's time. Here the margins come from the widths of the labels, and matplotlib draws the data and the legend.
"""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties

from rbm_engine.report.charts.svg import ASCENT, DESCENT, SvgRenderer, text_width

POINTS_PER_INCH = 72
# In points: around the figure and between a label and its neighbour; and between panels.
_PAD, _BETWEEN_PANELS = 3.5, 14.0
# In em: the distance between baselines, and the room that a legend's key and its gaps take.
_LEADING, _LEGEND_KEY = 1.2, 4.2


def figure_svg(figure: Figure, id_prefix: str) -> str:
    """The figure's panels side by side, with one legend beneath them, which adds to the height."""
    font = FontProperties()
    width, height = figure.get_size_inches() * POINTS_PER_INCH
    legend_height = _add_legend(figure, width, font.get_size_in_points())
    figure.set_figheight((height + legend_height) / POINTS_PER_INCH)
    renderer = SvgRenderer(width, height + legend_height)

    panels = [_Panel(axes, _ticks(axes.xaxis), _ticks(axes.yaxis), font) for axes in figure.axes]
    sides = [panel.side_margins() for panel in panels]
    inner = (width - sum(map(sum, sides)) - _BETWEEN_PANELS * (len(panels) - 1)) / len(panels)
    bottom = legend_height + max(panel.bottom_margin() for panel in panels)
    top = renderer.height - max(panel.top_margin() for panel in panels)
    x = 0.0
    for panel, (left, right) in zip(panels, sides, strict=True):
        box = (x + left) / width, bottom / renderer.height, inner / width, (top - bottom) / renderer.height
        panel.axes.set_position(box)
        panel.draw(renderer, x)
        x += left + inner + right + _BETWEEN_PANELS
    for artist in (*figure.texts, *figure.legends):
        artist.draw(renderer)
    return renderer.svg(id_prefix)


def _add_legend(figure: Figure, width: float, size: float) -> float:
    """List each label once, in as few rows as fit the width. Returns the height that they take."""
    entries: dict[str, Any] = {}
    for axes in figure.axes:
        if axes.get_legend() is None:
            entries |= dict(zip(*reversed(axes.get_legend_handles_labels()), strict=True))
    if not entries:
        return 0.0
    widths = [text_width(text, size) + _LEGEND_KEY * size for text in entries]

    def needed(columns: int) -> float:
        """matplotlib fills column by column, and the first columns take the entries that are left over."""
        rows, longer = divmod(len(widths), columns)
        starts = [column * rows + min(column, longer) for column in range(columns + 1)]
        return sum(max(widths[start:end]) for start, end in pairwise(starts))

    most = next((count for count in range(len(widths), 1, -1) if needed(count) <= width), 1)
    rows = -(-len(widths) // most)
    columns = next((count for count in range(-(-len(widths) // rows), most) if needed(count) <= width), most)
    figure.legend(entries.values(), entries, loc="lower center", ncols=columns, columnspacing=1.4, borderaxespad=0)
    return size * (1.5 * rows + 0.5)


def _ticks(axis: Axis) -> list[tuple[float, str]]:
    """The ticks within view, each as its share of the way along the axis, and its text."""
    if not axis.get_visible() or not axis.axes.axison:
        return []
    places = axis.get_majorticklocs()
    texts = axis.get_major_formatter().format_ticks(list(places))
    low, high, *scaled = axis.get_transform().transform([*axis.get_view_interval(), *places])
    shares = [(place - low) / (high - low) for place in scaled]
    return [(share, text) for share, text in zip(shares, texts, strict=True) if -1e-9 <= share <= 1 + 1e-9]


@dataclass(frozen=True)
class _Panel:
    axes: Axes
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    font: FontProperties

    @property
    def _size(self) -> float:
        return self.font.get_size_in_points()

    def _width_of(self, text: str) -> float:
        return max(text_width(line, self._size) for line in text.split("\n"))

    def _room_for(self, text: str) -> float:
        return _PAD + self._size * (1 + _LEADING * text.count("\n")) if text else 0.0

    def _tick_room(self) -> float:
        return max((self._room_for(text) for _, text in self.x_ticks), default=0.0)

    def _titles(self) -> dict[float, str]:
        """Each title by its share of the way across."""
        return {0: self.axes.get_title("left"), 0.5: self.axes.get_title("center"), 1: self.axes.get_title("right")}

    def side_margins(self) -> tuple[float, float]:
        labels = max((_PAD + self._width_of(text) for _, text in self.y_ticks), default=0.0)
        # A tick at an end of the axis has half of its text beyond that end.
        first = max((self._width_of(text) / 2 for share, text in self.x_ticks if share < 0.04), default=0.0)
        last = max((self._width_of(text) / 2 for share, text in self.x_ticks if share > 0.96), default=0.0)
        return _PAD + max(first, labels + self._room_for(self.axes.get_ylabel())), _PAD + last

    def bottom_margin(self) -> float:
        return _PAD + self._tick_room() + self._room_for(self.axes.get_xlabel())

    def top_margin(self) -> float:
        return _PAD + max(self._size / 4, *map(self._room_for, self._titles().values()))

    def draw(self, renderer: SvgRenderer, left_edge: float) -> None:
        axes = self.axes
        left, bottom, right, top = map(float, axes.bbox.extents)
        x_ticks = [(left + share * (right - left), text) for share, text in self.x_ticks]
        y_ticks = [(bottom + share * (top - bottom), text) for share, text in self.y_ticks]
        if axes.axison:
            grid = [(x, bottom, x, top) for x, _ in x_ticks if axes.xaxis.majorTicks[0].gridline.get_visible()]
            grid += [(left, y, right, y) for y, _ in y_ticks if axes.yaxis.majorTicks[0].gridline.get_visible()]
            renderer.lines(grid, matplotlib.rcParams["grid.color"], matplotlib.rcParams["grid.linewidth"])
            edges = {"left": (left, bottom, left, top), "bottom": (left, bottom, right, bottom)}
            shown = [edge for side, edge in edges.items() if axes.spines[side].get_visible()]
            renderer.lines(shown, matplotlib.rcParams["axes.edgecolor"], matplotlib.rcParams["axes.linewidth"])
        data = [*axes.collections, *axes.patches, *axes.lines, *axes.texts, *axes.artists, axes.get_legend()]
        kept = set(map(id, data))
        for artist in sorted((one for one in axes.get_children() if id(one) in kept), key=lambda one: one.zorder):
            artist.draw(renderer)
        if not axes.axison:
            return
        for x, text in x_ticks:
            self._write(renderer, x, bottom - _PAD, text, 0.5)
        for y, text in y_ticks:
            self._write(renderer, left - _PAD, y + (self._room_for(text) - _PAD) / 2, text, 1)
        self._write(renderer, (left + right) / 2, bottom - self._tick_room() - _PAD, axes.get_xlabel(), 0.5)
        for share, title in self._titles().items():
            self._write(renderer, left + share * (right - left), top + self._room_for(title), title, share)
        for row, line in enumerate(axes.get_ylabel().split("\n")):
            length = self._width_of(line)
            start = max(0.0, min((bottom + top - length) / 2, renderer.height - length))
            x = left_edge + _PAD + self._size * (1 - DESCENT + _LEADING * row)
            renderer.label(x, start, line, self.font, matplotlib.rcParams["text.color"], angle=90)

    def _write(self, renderer: SvgRenderer, x: float, top: float, text: str, align: float) -> None:
        """`align` is the share of the text's width that lies left of `x`."""
        for row, line in enumerate(text.split("\n")):
            width = self._width_of(line)
            start = max(0.0, min(x - align * width, renderer.width - width))
            baseline = top - self._size * (ASCENT + _LEADING * row)
            renderer.label(start, baseline, line, self.font, matplotlib.rcParams["text.color"])
