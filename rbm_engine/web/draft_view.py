"""A drafted file as the page shows it: a sheet's grid with its faults marked, and a small chart of each series."""

import datetime as dt
from dataclasses import dataclass
from itertools import compress, islice

import numpy as np

from rbm_engine.language import Words
from rbm_engine.spec.model.parameter import Series
from rbm_engine.spec.sources.readout import SeriesRead
from rbm_engine.starter.draft import Draft, DraftTable
from rbm_engine.tables.files.grid import letters_of

_MOST_COLUMNS, _MOST_SERIES, _MOST_POINTS = 120, 60, 200


@dataclass(frozen=True)
class GridColumn:
    """`number` is its place among the table's columns, unless the table is reshaped or has none from it."""

    letter: str
    header: str
    number: int | None


@dataclass(frozen=True)
class SheetGrid:
    """`faults` are by line and column, both from 1."""

    columns: list[GridColumn]
    rows: list[tuple[int, list[str]]]
    faults: dict[tuple[int, int], str]
    header_row: int

    def title_cells(self, chosen: str) -> dict[str, str]:
        """The texts above the header by address, such as B2, with any `chosen` address among them."""
        above = ((line, zip(self.columns, cells, strict=True)) for line, cells in self.rows if line < self.header_row)
        texts = {f"{column.letter}{line}": text for line, cells in above for column, text in cells if text}
        return {chosen: "", **texts} if chosen[-1:].isdigit() else texts


def grid_of(table: DraftTable) -> SheetGrid:
    width = min(max((len(cells) for _, cells in table.cells), default=0), _MOST_COLUMNS)
    rows = [(line, [*cells, *[""] * width][:width]) for line, cells in table.cells]
    headers = dict(rows).get(table.header_row or 0, [""] * width)
    numbers = {} if table.steps else {one.sources: number for number, one in enumerate(table.columns)}
    columns = [GridColumn(letters_of(at), headers[at], numbers.get((at + 1,))) for at in range(width)]
    faults = {
        (one.place.line, one.place.column): one.message for one in table.problems if one.place.file == table.files[0]
    }
    return SheetGrid(columns, rows, faults, table.header_row or 0)


@dataclass(frozen=True)
class ChartedSeries:
    """`points` are those of an SVG line in a box of 100 by 28."""

    read: SeriesRead
    name: str
    span: str
    points: str


def charted_series(draft: Draft, language: str) -> list[ChartedSeries]:
    """The first of them."""
    words = Words(language, draft.specs[0].time_unit if draft.specs else "")
    phases = {
        (spec.equipment.id, node.id, parameter.id, phase.name): phase
        for spec in draft.specs
        for node in spec.nodes
        for parameter in node.parameters
        for phase in parameter.phases
    }
    keys = {one: (one.equipment, one.node, one.parameter, one.phase) for one in draft.readout.series}
    # An equipment or a node that all the series share tells none apart.
    telling = [len({key[at] for key in keys.values()}) > 1 or at > 1 for at in range(4)]
    names = {one: " · ".join(dict.fromkeys(filter(None, compress(key, telling)))) for one, key in keys.items()}
    shown = islice(keys.items(), _MOST_SERIES)
    return [ChartedSeries(one, names[one], _span(one, words), _points(phases.get(key))) for one, key in shown]


def _span(read: SeriesRead, words: Words) -> str:
    def worded(moment: str | float) -> str:
        return (
            words.short_date(dt.date.fromisoformat(moment[:10])) if isinstance(moment, str) else words.time(moment, 6)
        )

    return f"{worded(read.first)} – {worded(read.last)}"


def _points(series: Series | None) -> str:
    if series is None or not series.time.size:
        return ""
    spread = np.linspace(0, series.time.size - 1, _MOST_POINTS).astype(int)
    kept = np.unique([*spread, series.value.argmin(), series.value.argmax()])
    time, value = series.time[kept], series.value[kept]
    x, y = np.interp(time, (time.min(), time.max()), (3, 97)), np.interp(value, (value.min(), value.max()), (25, 3))
    return " ".join(f"{one:.1f},{other:.1f}" for one, other in zip(x, y, strict=True))
