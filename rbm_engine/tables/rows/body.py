"""The rows under a header: which of them are data, and their cells column by column."""

import copy
import re
from collections.abc import Callable, Sequence
from functools import partial
from itertools import compress

import numpy as np

from rbm_engine.errors import Place
from rbm_engine.tables.cells.column import Column
from rbm_engine.tables.faults import Faults
from rbm_engine.tables.files.grid import Grid
from rbm_engine.tables.headers.finder import DATUM, Header, title_with_unit
from rbm_engine.tables.read_log import RowCount
from rbm_engine.tables.table import Context, Flags, Labels, Options
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.headings import heading
from rbm_engine.text.dates import parse_clock, split_clock
from rbm_engine.text.numbers import quoted


class Body:
    """`keep` flags the grid's rows that are still taken for data.

    `chosen` has the columns that `where` chooses by, and `consulted` those read for what they say of a row, such as
    its quality. `flags` marks rows of the grid, and `log` records how they were read.
    `signs` has, for a column of readings, the `<` or `>` that another column gives each row.
    """

    def __init__(self, grid: Grid, header: Header, options: Options, context: Context, faults: Faults) -> None:
        self.grid, self.header, self.match = grid, header, header.match
        self.options, self.context, self.faults = options, context, faults
        self.name_of = {index: name for name, found in self.match.found.items() for index in found}
        spreading = tuple(self.spreads_down(index) for index in range(grid.width)) if grid.merges else ()
        self._cells: dict[int, list[str]] = context.once(("cells", grid, header.body, spreading), dict)
        self.chosen: set[int] = set()
        self.consulted: set[int] = set()
        self.flags: dict[str, Flags] = {}
        self.signs: dict[int, list[str]] = {}
        self.log = grid.log
        self.unit_column: int | None = None
        self.keep = np.zeros(grid.lines.size, np.bool_)
        for index, name in self.name_of.items():
            if name != "meter":
                self.keep |= self.filled(index)
        self.keep[: header.body] = self.keep[grid.signatures :] = False
        self._drop_repeated_headers()
        self._drop_footer()
        self.unfiltered = self.keep.copy()
        self.whole_grid, self.rows_elsewhere = grid, 0

    def narrowed(self, rows: Sequence[int], context: Context, rows_elsewhere: int) -> "Body":
        """A body over the header and these rows alone, at a cost that does not grow with the rest of the table."""
        grid, taken = self.grid, [*range(self.header.body), *rows]
        cells = {index: [self.cells(index)[row] for row in taken] for index in range(grid.width)}
        body = copy.copy(self)
        body.grid = grid.of_rows(taken, list(cells.values()))
        body.keep = np.arange(len(taken)) >= self.header.body
        body.unfiltered, body.rows_elsewhere = body.keep.copy(), rows_elsewhere
        body.context, body.faults, body._cells = context, Faults(), cells
        body.chosen, body.consulted, body.flags, body.signs = set(self.chosen), set(self.consulted), {}, {}
        return body

    def _distinct_in_file(self, index: int) -> list[str]:
        """A column's texts in all the rows, of which any may prove the order of day and month."""
        coded = self.whole_grid.coded(index)
        return coded[0] if coded else []

    def cells(self, index: int) -> list[str]:
        """A column of the whole grid. A name or a time that is merged down over several rows applies to each."""
        if index not in self._cells:
            cells = self._cells[index] = self.grid.cells(index)
            if self.spreads_down(index):
                for first, last in self._merged_down(index):
                    cells[first : last + 1] = [cells[first]] * (last + 1 - first)
        return self._cells[index]

    def labels(self, index: int, most: int | None = None) -> Labels | None:
        """A column of the whole grid as labels, or None if it has more than `most` distinct ones."""
        if (coded := self.grid.coded(index, most)) is None:
            return None
        names, codes = coded
        if spans := self._merged_down(index) if self.spreads_down(index) else []:
            codes = codes.copy()
            for first, last in spans:
                codes[first : last + 1] = codes[first]
        return Labels(self.match.heads[index].text, self.grid.place(self.header.row, index), names, codes)

    def all_labels(self, index: int) -> Labels:
        labels = self.labels(index)
        assert labels is not None
        return labels

    def first_place(self, rows: Flags, index: int) -> Place:
        """The position of a column's cell in the first of these rows of the grid that is kept."""
        return self.grid.place(int((rows & self.keep).argmax()), index)

    def doubt_column(self, index: int, reason: str) -> None:
        self.log = self.log.doubting(self.match.heads[index].text, reason)

    def leave_out(self, rows: Flags, count: RowCount) -> None:
        if number := int((rows & self.keep).sum()):
            self.log = self.log.counting(count, number)
            self.keep &= ~rows

    def filled(self, index: int) -> Flags:
        return np.fromiter(map(bool, self.cells(index)), np.bool_, self.grid.lines.size)

    def kept(self, index: int) -> list[str]:
        return list(compress(self.cells(index), self.keep.tolist()))

    def place(self, index: int) -> Callable[[int], Place]:
        return self.grid.places(slice(None), self.header.row, index)

    def spreads_down(self, index: int) -> bool:
        name = self.name_of.get(index)
        return name not in catalogue.NUMBERS or (
            name in ("time", *catalogue.SECOND_CLOCKS) and "value" in self.match.found
        )

    def _merged_down(self, index: int) -> list[tuple[int, int]]:
        lines = self.grid.lines
        spans = [
            (int(np.searchsorted(lines, top)), int(np.searchsorted(lines, low, "right")) - 1, top)
            for top, left, low, _ in self.grid.merges
            if left == index and low > top
        ]
        return [(first, last) for first, last, top in spans if self.header.body <= first < last and lines[first] == top]

    def _drop_repeated_headers(self) -> None:
        """A printed report repeats its header on every page."""
        for head_row in range(self.header.row, self.header.body):
            index = next((index for index in self.name_of if self.cells(index)[head_row]), None)
            if index is not None and (cells := self.cells(index)).count(cells[head_row]) > 1:
                for row in [row for row, cell in enumerate(cells) if cell == cells[head_row]]:
                    self.keep[row] &= any(self.cells(i)[row] != self.cells(i)[head_row] for i in self.name_of)

    def _drop_footer(self) -> None:
        """Signatures and notes below the table. A row with a number, a date or a status in a used cell is not one."""
        rows = np.flatnonzero(self.keep)
        for row in rows[:0:-1][:50].tolist():
            cells = {index: self.cells(index)[row] for index in self.name_of}
            numeric = [cell for index, cell in cells.items() if self.name_of[index] in catalogue.NUMBERS and cell]
            worded = any(
                self.name_of[i] in words.OUTCOMES and words.key(cell) in words.OUTCOMES[self.name_of[i]]
                for i, cell in cells.items()
            )
            values = [cell for index, cell in cells.items() if self.name_of[index] == "value"]
            if worded or any(cell[0].isdigit() or DATUM.fullmatch(cell) for cell in numeric):
                break
            # Text with digits could be a mistyped date. Only a row with no reading can be dropped without loss.
            lone = sum(map(bool, cells.values())) == 1
            apart = self.grid.lines[row] > self.grid.lines[row - 1] + 1
            if values:
                is_note = not re.search(r"\d", "".join(values))
            else:
                is_note = bool(numeric) and not re.search(r"\d", "".join(numeric)) and (lone or apart)
                is_note = (is_note and re.search(r"\w{3}\W+\w|```", " ".join(numeric)) is not None) or (
                    lone and apart and not numeric
                )
            if not is_note or row in self.grid.totals:
                break
            self.keep[row] = False

    def check_totals(self) -> None:
        """A totals row is refused and not dropped, since only its author knows that it is one."""
        time = self.match.found.get("time", [None])[0]
        found = {row: cell for row, cell in self.grid.totals.items() if self.keep[row]}
        for row, (index, _) in list(found.items()):
            dated = time is not None and re.search(r"\d[./-]\d+[./-]\d", self.cells(time)[row])
            leads = not any(self.cells(left)[row] for left in range(index))
            if dated or self.name_of.get(index) == "phase" or not (leads or index in self.name_of):
                del found[row]
        heads = self.match.heads
        for row, (index, text) in found.items():
            self.keep[row] = False
            named = index < len(heads) and heads[index].text
            remedy = f', or set `except: {{"{heads[index].text}": "{text[:60]}"}}`' if named else ""
            self.faults.add(self.grid.place(row, index), f"{quoted(text)} marks a totals row; delete the row{remedy}")

    def column(self, index: int, name: str) -> Column:
        """The cells of the rows that are kept."""
        native = self.grid.native(index)
        return Column(
            name,
            self.match.heads[index],
            self.kept(index),
            self.grid.places(self.keep, self.header.row, index),
            None if native is None else native[self.keep],
            chosen=name in self.options.columns,
            title=title_with_unit(self.grid, self.header) if name in catalogue.TIMES else None,
        )

    def columns(self) -> list[Column]:
        labels = dict(zip(self.match.found.get("value", ()), self.match.labels or (), strict=False))
        columns: list[Column] = []
        for index, name in self.name_of.items():
            column = self.column(index, name)
            column.label = labels.get(index)
            if index in self.signs:
                pairs = zip(compress(self.signs[index], self.keep.tolist()), column.cells, strict=True)
                column.cells = [sign + cell if cell[:1].isdigit() else cell for sign, cell in pairs]
            if name == "phase" and index != self.match.found[name][0]:
                first = next(each for each in columns if each.name == name)
                first.cells = [f"{one} {other}".strip() for one, other in zip(first.cells, column.cells, strict=True)]
                continue
            if name == "value" and self.unit_column is not None:
                column.units = ["" if words.is_nothing(cell) else cell for cell in self.kept(self.unit_column)]
            if name in ("installed", "removed"):
                column.unfiltered = self._both_dates
            if name in ("time", "date"):
                if self.options.where or self.options.except_ or self.rows_elsewhere:
                    column.unfiltered = partial(self._distinct_in_file, index)
                if self.match.clock is not None:
                    self._add_clock(column, self.column(self.match.clock, "clock"))
            columns.append(column)
        self._cells = {}
        return [*columns, self._dates_across()] if self.match.across else columns

    def _both_dates(self) -> list[str]:
        """Either of a part's dates may prove the order of day and month for both."""
        return [cell for name in ("installed", "removed") for cell in self._distinct_in_file(self.match.found[name][0])]

    def _dates_across(self) -> Column:
        places = [self.grid.place(self.header.row, index) for index in self.match.found["value"]]
        dates = self.match.across or []
        if not all(map(str.isdigit, dates)):
            dates = [f"{date}-01-01" if date.isdigit() else date for date in dates]
        return Column("time", heading("date"), dates, places.__getitem__, across=True)

    def _add_clock(self, column: Column, of_day: Column) -> None:
        clocks = of_day.cells
        valid = {cell: parse_clock(cell) is not None for cell in set(clocks)}
        self.faults.add_rows(
            [row for row, cell in enumerate(clocks) if not valid[cell] and not words.is_nothing(cell)],
            of_day.place,
            lambda row: f"{quoted(clocks[row])} is not a time of day; write one such as 14:30",
        )
        # A meter value needs no time of day. A date's own time is often a filler of 00:00, so the column outranks it.
        days = {
            cell: cell[: split_clock(cell)[0]]
            for cell in set(column.cells)
            if not re.fullmatch(r"[\d\s]*(?:[.,]\d*)?", cell) and not words.is_nothing(cell)
        }
        column.cells = [
            f"{days[cell]} {clock}" if valid[clock] and cell in days else cell
            for cell, clock in zip(column.cells, clocks, strict=True)
        ]
