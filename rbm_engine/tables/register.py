"""The table that `for_each` names: a key column, and any other columns, which are typed only when asked for."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Any

import numpy as np

from rbm_engine.errors import InputError, Problem
from rbm_engine.limits import HEADER_ROWS
from rbm_engine.tables import words
from rbm_engine.tables.body import Body
from rbm_engine.tables.cells.time_units import NO_UNIT
from rbm_engine.tables.cells.value_units import is_measure
from rbm_engine.tables.faults import Faults, listing
from rbm_engine.tables.filters import apply_filters
from rbm_engine.tables.grid import Grid
from rbm_engine.tables.header import Header
from rbm_engine.tables.headings import heading
from rbm_engine.tables.match import Match, find_named
from rbm_engine.tables.options import checked
from rbm_engine.tables.sheets import open_grids
from rbm_engine.tables.survey_headers import date_in
from rbm_engine.tables.table import Context, Flags, Options
from rbm_engine.text.numbers import quoted

_DATUM = re.compile(r"[-+<>\d\s.,:/%]+")


@dataclass(eq=False)
class Register:
    """`body.keep` has the rows that `where` and `except` left, and `body.unfiltered` all the rows of data."""

    body: Body
    key_column: int
    _columns: dict[str, list[int]] = field(default_factory=dict)

    def columns(self, header: str) -> list[int]:
        if header not in self._columns:
            self._columns[header] = find_named(self.body.match.heads, header)
        return self._columns[header]

    @property
    def how(self) -> dict[str, Any]:
        """The fields of `TableUse` that hold for the whole table."""
        grid = self.body.grid
        return grid.how | {"header_row": int(grid.lines[self.body.header.row])}

    def row_fault(self, row: int) -> Problem | None:
        """Why a row cannot stand for an item."""
        grid, header, key = self.body.grid, self.body.header, self.body.cells(self.key_column)[row]
        if words.TOTALS.fullmatch(key):
            remedy = "delete the row, or leave it out with `except`"
            return Problem(grid.place(row, self.key_column), f"{quoted(key)} marks a totals row; {remedy}")
        if grid.lengths is not None:
            width, length = int(grid.lengths[header.row : header.body].max()), int(grid.lengths[row])
            if any(self.body.cells(column)[row] for column in range(width, min(length, grid.width))):
                remedy = "put quotes round a cell that holds the separator, such as a number with a decimal comma"
                return Problem(grid.place(row, width), f"the row has {length} cells and the header {width}; {remedy}")
        return None


def read_register(
    data: bytes, file: str, key: str, options: Options, context: Context, referenced: Collection[str]
) -> Register:
    """Of a workbook's sheets, the one that has the `key` column and the most of the `referenced` ones."""
    options = checked(options, context)
    grids = open_grids(data, file, options, context, key)
    found = [(grid, header) for grid in grids if (header := _header_with(grid, key, options.header_row))]
    if not found:
        seen = listing((cell for grid in grids for cell in max(grid.head[:5], key=_filled, default=()) if cell), 15)
        message = f"`key` names {quoted(key)}, and {file} has no such column; " + (
            f"it has {seen}" if seen else "it is empty"
        )
        raise InputError.at(context.place, message)
    counts = [sum(bool(find_named(header.match.heads, text)) for text in referenced) for _, header in found]
    found = [pair for pair, count in zip(found, counts, strict=True) if count == max(counts)]
    if len(found) > 1:
        sheets = listing((grid.how["sheet"] for grid, _ in found), 20)
        raise InputError.at(
            context.place, f"the sheets {sheets} of {file} could each list the items; name one in `sheet`"
        )
    grid, header = found[0]
    column, *others = find_named(header.match.heads, key)
    if others:
        raise InputError.at(grid.place(header.row, others[0]), f"two columns are headed {quoted(key)}; rename one")
    body = Body(grid, header, options, context, Faults())
    body.keep = _rows_of_data(body, column)
    body.unfiltered = body.keep.copy()
    apply_filters(body)
    return Register(body, column)


def _filled(cells: Sequence[str]) -> int:
    return sum(map(bool, cells))


def _header_with(grid: Grid, key: str, header_row: int | None) -> Header | None:
    """The first row with the key's header. A title or a caption may hold that word too, but it is the narrower."""
    rows = [
        row
        for row, cells in enumerate(grid.head[:HEADER_ROWS])
        if header_row in (None, grid.lines[row]) and find_named(list(map(heading, cells)), key)
    ]
    widths = {row: _filled(grid.head[row]) for row in rows}
    return next((header_at(grid, row) for row in rows if 2 * widths[row] > max(widths.values())), None)


def header_at(grid: Grid, row: int) -> Header:
    """The header in this row, with the next row if that holds its units, its dates or the parts of its merged cells."""
    upper, lower = list(grid.head[row]), grid.head[row + 1] if row + 1 < len(grid.head) else ()
    upper += [""] * (len(lower) - len(upper))
    under_first = next((low for top, low in zip(upper, lower, strict=False) if top), "")
    notes = [cell for cell in lower if not words.is_dash(cell)]
    are_units = any(is_measure(cell) or (heading(f"({cell})").unit != NO_UNIT and cell.isalpha()) for cell in notes)
    merged = [merge for merge in grid.merges if merge[0] == grid.lines[row]]
    spans_two_rows = any(low > top for top, _, low, _ in merged)
    are_units &= not any(map(_DATUM.fullmatch, notes))
    are_dates = len(notes) > 1 and all(map(date_in, notes))
    two_rows = words.is_dash(under_first) and (spans_two_rows or are_units or are_dates)
    if two_rows:
        for _, left, _, right in merged:
            upper[left : right + 1] = upper[left : left + 1] * len(upper[left : right + 1])
        pairs = zip_longest(upper, lower, fillvalue="")
        upper = [f"{top} ({low})" if top and not words.is_dash(low) else top or low for top, low in pairs]
    upper += [""] * (grid.width - len(upper))
    body = row + 1 + two_rows
    return Header(Match(list(map(heading, upper)), grid.head[body : body + 30]), row, body)


def _rows_of_data(body: Body, key_column: int) -> Flags:
    """All but the headers, the notes, and the totals that have no key."""
    grid, header, keys = body.grid, body.header, body.cells(key_column)
    has_key = np.array([not words.is_dash(key) for key in keys], np.bool_)
    filled = np.zeros(len(keys), int)
    for column in range(grid.width):
        filled += body.all_labels(column).rows_with(lambda cell: not words.is_dash(cell))
    keep: Flags = (has_key | (filled > 1)) & np.array([key != keys[header.row] for key in keys])
    keep[: header.body] = False
    keep[[row for row in grid.totals if not has_key[row]]] = False
    # Under a gap, a line of several words with nothing beside it is a signature or a note.
    rows = np.flatnonzero(keep).tolist()
    while len(rows) > 1 and filled[rows[-1]] == 1 < filled[rows[0]] and " " in keys[rows[-1]]:
        last = rows.pop()
        if grid.lines[last] > grid.lines[last - 1] + 1:
            keep[last:] = False
    return keep
