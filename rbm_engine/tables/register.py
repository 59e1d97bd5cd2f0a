"""The table that `for_each` names: a key column, and any other columns, which are typed only when asked for."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from rbm_engine.errors import InputError, Problem
from rbm_engine.tables.faults import Faults, listing
from rbm_engine.tables.files.grid import Grid
from rbm_engine.tables.headers.finder import find_header
from rbm_engine.tables.headers.header_match import find_named
from rbm_engine.tables.options import checked
from rbm_engine.tables.read_log import ReadLog
from rbm_engine.tables.reshaping.steps import plain_grids
from rbm_engine.tables.rows.body import Body
from rbm_engine.tables.rows.filters import apply_filters
from rbm_engine.tables.table import Context, Flags, Options
from rbm_engine.tables.terms import words
from rbm_engine.text.numbers import quoted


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
    def log(self) -> ReadLog:
        grid = self.body.grid
        return replace(
            grid.log, header_row=int(grid.lines[self.body.header.row]), row_choice=self.body.options.row_choice
        )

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


def read_registers(
    data: bytes, file: str, key: str, options: Options, context: Context, referenced: Collection[str]
) -> list[Register]:
    """One for each sheet that is joined, or else one."""
    options = checked(options, context)
    context = replace(context, one_of_several=context.one_of_several or options.joins_sheets)
    grids = plain_grids(data, file, options, context, key)
    choices = [[grid] for grid in grids] if options.joins_sheets else [grids]
    return [_register(each, key, options, context, referenced) for each in choices]


def _register(grids: list[Grid], key: str, options: Options, context: Context, referenced: Collection[str]) -> Register:
    """Of the sheets, the one that has the `key` column and the most of the `referenced` ones."""
    file = grids[0].file + (f", on sheet {quoted(grids[0].sheet)}," if options.joins_sheets else "")
    found = [(grid, header) for grid in grids if (header := find_header(grid, options, key=key))]
    if not found:
        seen = listing((cell for grid in grids for cell in max(grid.head[:5], key=_filled, default=()) if cell), 15)
        message = f"`key` names {quoted(key)}, and {file} has no such column; " + (
            f"it has {seen}" if seen else "it is empty"
        )
        raise InputError.at(context.place, message)
    counts = [sum(bool(find_named(header.match.heads, text)) for text in referenced) for _, header in found]
    found = [pair for pair, count in zip(found, counts, strict=True) if count == max(counts)]
    if len(found) > 1:
        sheets = listing((grid.sheet for grid, _ in found), 20)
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


def _rows_of_data(body: Body, key_column: int) -> Flags:
    """All but the headers, the notes, and the totals that have no key."""
    grid, header, keys = body.grid, body.header, body.cells(key_column)
    has_key = np.array([not words.is_dash(key) for key in keys], np.bool_)
    filled = np.zeros(len(keys), int)
    for column in range(grid.width):
        filled += body.all_labels(column).rows_with(lambda cell: not words.is_dash(cell))
    keep: Flags = (has_key | (filled > 1)) & np.array([key != keys[header.row] for key in keys])
    keep[: header.body] = keep[grid.signatures :] = False
    keep[[row for row in grid.totals if not has_key[row]]] = False
    # Under a gap, a line of several words with nothing beside it is a signature or a note.
    rows = np.flatnonzero(keep).tolist()
    while len(rows) > 1 and filled[rows[-1]] == 1 < filled[rows[0]] and " " in keys[rows[-1]]:
        last = rows.pop()
        if grid.lines[last] > grid.lines[last - 1] + 1:
            keep[last:] = False
    return keep
