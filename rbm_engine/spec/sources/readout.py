"""What some specs read from their files, series by series, and what they left unused."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from rbm_engine.spec.model.equipment import Spec
from rbm_engine.spec.model.parameter import Series
from rbm_engine.spec.model.sources import TableUse
from rbm_engine.tables.files.grid import letters_of
from rbm_engine.tables.read_log import CellsRead, Lines, runs_of
from rbm_engine.text.dates import iso


@dataclass(frozen=True)
class SeriesRead:
    """`column` is the header of the readings. `first` and `last` are dates, or else meter values.

    Where a series has several files, sheets or columns, the first and the last are named. Inline rows have no `column`.
    """

    equipment: str
    node: str
    parameter: str
    phase: str | None
    file: str
    sheet: str | None
    column: str | None
    count: int
    first: str | float
    last: str | float
    last_value: float
    unit: str | None


@dataclass(frozen=True)
class Unused:
    """`name` is a file's or a sheet's name, a column's header or else its letter, or lines such as `12-15`."""

    kind: Literal["file", "sheet", "column", "rows"]
    file: str
    sheet: str | None
    name: str


@dataclass(frozen=True)
class Readout:
    series: tuple[SeriesRead, ...]
    unused: tuple[Unused, ...]


def readout(specs: Iterable[Spec]) -> Readout:
    """A part of a file is unused if none of the specs reads it."""
    series: list[SeriesRead] = []
    sheets: dict[str, dict[str | None, list[tuple[TableUse, CellsRead]]]] = defaultdict(lambda: defaultdict(list))
    for spec in specs:
        series += _series_of(spec)
        for use in spec.tables:
            if use.cells:
                sheets[use.cells.sheet.file][use.sheet].append((use, use.cells))
    unused = []
    for file, read in sheets.items():
        names = next(iter(read.values()))[0][1].sheet.names
        unused += [Unused("sheet", file, None, name) for name in names if name not in read]
        for sheet, uses in read.items():
            unused += _unused_on_sheet(file, sheet, uses)
    return Readout(tuple(series), tuple(unused))


def shared_cells(spec: Spec) -> Iterator[tuple[TableUse, TableUse, str]]:
    """Two parameters with the same readings, and their header. Where both name the column, that is meant."""
    seen: dict[object, tuple[TableUse, bool]] = {}
    told = set()
    for use in spec.tables:
        for cells in use.cells.values if use.cells and use.table == "readings" else ():
            key = use.file, use.sheet, cells.columns, cells.checksum
            first, is_named = seen.setdefault(key, (use, cells.is_named))
            if first is not use and not (is_named and cells.is_named) and (use.node, use.parameter) not in told:
                told.add((use.node, use.parameter))
                yield first, use, cells.header


def _series_of(spec: Spec) -> Iterator[SeriesRead]:
    tables = defaultdict(list)
    for use in spec.tables:
        if use.table == "readings" and use.rows_read:
            tables[use.node, use.parameter].append(use)
    for node in spec.nodes:
        for parameter in node.parameters:
            uses = tables[node.id, parameter.id]
            for phase in (phase for phase in parameter.phases if phase.time.size):
                yield SeriesRead(
                    spec.equipment.id,
                    node.id,
                    parameter.id,
                    phase.name,
                    _span(use.cells.sheet.file if use.cells else use.file for use in uses) or "",
                    _span(use.sheet for use in uses),
                    _span(header for use in uses if use.cells for header in _headers(use.cells, phase.name)),
                    phase.time.size,
                    _moment(phase, 0),
                    _moment(phase, -1),
                    float(phase.value[-1]),
                    parameter.unit or next((unit for use in uses for unit in use.stated_units), None),
                )


def _headers(cells: CellsRead, phase: str | None) -> list[str]:
    """Of the columns that were turned into rows, a phase has those that name it."""
    own = [each for each in cells.values if each.label == phase] or cells.values
    headers = [cells.sheet.columns.get(index) or letters_of(index) for each in own for index in each.columns]
    return [header for header in headers if set(header.split()) & set((phase or "").split())] or headers


def _span(texts: Iterable[str | None]) -> str | None:
    distinct = [text for text in dict.fromkeys(texts) if text]
    return f"{distinct[0]} … {distinct[-1]}" if len(distinct) > 2 else ", ".join(distinct) or None


def _moment(series: Series, row: int) -> str | float:
    return float(series.time[row]) if series.day is None or np.isnan(series.day[row]) else iso(series.day[row])


def _unused_on_sheet(file: str, sheet: str | None, uses: Sequence[tuple[TableUse, CellsRead]]) -> Iterator[Unused]:
    whole = max((cells.sheet for _, cells in uses), key=lambda each: each.first_line)
    read = frozenset[int]().union(*(cells.columns for _, cells in uses))
    for index, header in whole.columns.items():
        if index not in read:
            yield Unused("column", file, sheet, header or letters_of(index))
    # A row whose key alone was read, to list the items, has not given its readings.
    runs = [cells.lines for use, cells in uses if use.table != "items"] or [cells.lines for _, cells in uses]
    size = max(int(each.max(initial=0)) for each in (whole.lines, *runs))
    for first, last in runs_of(np.flatnonzero(_covered([whole.lines], size) & ~_covered(runs, size))).tolist():
        yield Unused("rows", file, sheet, f"{first}-{last}" if last > first else str(first))


def _covered(runs: Sequence[Lines], size: int) -> np.ndarray:
    first, last = np.concatenate(runs).T
    return np.cumsum(np.bincount(first, minlength=size + 2) - np.bincount(last + 1, minlength=size + 2)) > 0
