"""The cells of a text file or a sheet as text, before any has a meaning."""

import re
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

import numpy as np
from numpy.typing import NDArray

from rbm_engine.errors import InputError, Place, Problem
from rbm_engine.tables.read_log import ReadLog, SheetMap
from rbm_engine.tables.table import Flags, Indices
from rbm_engine.tables.terms.catalogue import DATE_HEADERS
from rbm_engine.tables.terms.words import TOTALS, key
from rbm_engine.text.numbers import quoted
from rbm_engine.text.vocabulary import pattern

Merge = tuple[int, int, int, int]  # first line, first column, last line, last column; lines from 1, columns from 0
_SIGNATURE, _SIGNATURE_ROWS = re.compile(pattern("signature"), re.IGNORECASE), 30
_LINE_TO_SIGN = re.compile(pattern("line_to_sign"), re.IGNORECASE)
_FIGURE, _DATE = re.compile(r"[<>+−-]?\d"), re.compile(r"\d[./-]\d\d?[./-]\d|\d \w+ \d{4}")
_TOTALS_START = re.compile(r"\0 *(?=[^0-9])(?:tot|grand|su[bm]|av[eg]|mean|ит|вс[еь]|сум|с[ре]|общ|раз|усь|під|σ)")


@dataclass(frozen=True)
class Block:
    """A run of rows. Each column is its cells joined by NUL, which takes a tenth of the memory of separate strings.

    For a sheet, `native` has a byte for each cell: 1 where the workbook holds a number or a date, not text.
    """

    rows: int
    columns: Sequence[str]
    native: Sequence[bytes] = ()


def letters_of(column: int) -> str:
    """A spreadsheet's name for a column, counted from 0."""
    return (letters_of(column // 26 - 1) if column > 25 else "") + chr(65 + column % 26)


def column_of(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters.upper()[:8]))) - 1


@dataclass(frozen=True, eq=False)
class Origin:
    """Where a reshaped grid came from. `cells` has, for each column, the line and the column of each of its cells.

    `top` and `body` are the `source`'s first rows of the header and of the data, and `headers` name its columns.
    `restated` says that a reading may stand in several rows, as the current one and then as the previous one.
    """

    source: "Grid"
    top: int
    body: int
    headers: list[str]
    cells: list[tuple[Indices, Indices]]
    restated: bool


def _place(file: str, lines: Indices, columns: Indices | int, header: Place, row: int) -> Place:
    if not 0 <= row < lines.size:
        return header
    return Place(file, int(lines[row]), 1 + (columns if isinstance(columns, int) else int(columns[row])))


@dataclass(frozen=True, eq=False)
class Grid:
    """The rows that are not empty. `head` repeats the first of them, and `lines` has each one's line in the file.

    `lengths` is the number of cells on each line of a text file. `sheet_names` are all those of a workbook.
    `reshaped` and `maps` keep what later steps make of this grid.
    """

    file: str
    head: Sequence[Sequence[str]]
    blocks: Sequence[Block]
    lines: Indices
    log: ReadLog
    lengths: Indices | None = None
    merges: Sequence[Merge] = field(default=())
    origin: Origin | None = None
    sheet_names: tuple[str, ...] = ()
    reshaped: dict[str, "Grid"] = field(default_factory=dict)
    maps: dict[Hashable, SheetMap] = field(default_factory=dict)
    _coded: dict[int, tuple[list[str], NDArray[np.int32]]] = field(default_factory=dict)
    _native: dict[int, Flags] = field(default_factory=dict)

    @cached_property
    def width(self) -> int:
        return max((len(block.columns) for block in self.blocks), default=0)

    @property
    def sheet(self) -> str:
        """Empty for a text file."""
        return self.log.sheet or ""

    def place(self, row: int, column: int) -> Place:
        if self.origin and column < self.width:
            lines, columns = self.origin.cells[column]
            return Place(self.file, int(lines[row]), int(columns[row]) + 1)
        return Place(self.file, int(self.lines[row]), column + 1)

    def places(self, rows: Flags | slice, header_row: int, column: int) -> Callable[[int], Place]:
        """The positions of these rows' cells, and the header's for any other row. It does not hold on to the cells."""
        header = self.place(header_row, column)
        if self.origin and column < self.width:
            lines, columns = self.origin.cells[column]
            return partial(_place, self.file, lines[rows], columns[rows], header)
        return partial(_place, self.file, self.lines[rows], column, header)

    def naming_sheet(self, error: InputError) -> InputError:
        if len((self.origin.source if self.origin else self).sheet_names) < 2:
            return error
        where = f"on sheet {quoted(self.sheet)}, "
        return type(error)(Problem(each.place, where + each.message) for each in error.problems)

    def has_cells(self, column: int, first_row: int) -> bool:
        if any(column < len(row) and row[column] for row in self.head[first_row:]):
            return True
        texts = (block.columns[column] for block in self.blocks if column < len(block.columns))
        return any(text.strip("\0 ") for text in texts) and any(self.cells(column)[first_row:])

    def cells(self, column: int) -> list[str]:
        cells: list[str] = []
        for block in self.blocks:
            part = block.columns[column].split("\0") if column < len(block.columns) else [""] * block.rows
            if len(set(part[:30])) < 10:  # a column of a few labels shares one string for each
                cells += map({cell: cell.strip() for cell in set(part)}.__getitem__, part)
            else:
                cells += map(str.strip, part)
        return cells

    def coded(self, column: int, most: int | None = None) -> tuple[list[str], NDArray[np.int32]] | None:
        """A column's distinct texts and each row's number among them, or None if there are more than `most`.

        It is kept, so that filtering one file for each of many items splits the column once.
        """
        if column not in self._coded:
            numbers: dict[str, int] = {}
            codes, start = np.zeros(self.lines.size, np.int32), 0
            for block in self.blocks:
                text = block.columns[column] if column < len(block.columns) else ""
                first = text.partition("\0")[0]
                cells = [first] if text + "\0" == (first + "\0") * block.rows else text.split("\0")
                known = {cell: numbers.setdefault(cell.strip(), len(numbers)) for cell in dict.fromkeys(cells)}
                if most is not None and len(numbers) > most:
                    return None
                codes[start : start + block.rows] = np.fromiter(map(known.__getitem__, cells), np.int32, len(cells))
                start += block.rows
            self._coded[column] = list(numbers), codes
        return self._coded[column]

    def native(self, column: int) -> Flags | None:
        if self.lengths is not None:
            return None
        if column not in self._native:
            flags = b"".join(b.native[column] if column < len(b.native) else bytes(b.rows) for b in self.blocks)
            self._native[column] = np.frombuffer(flags, dtype=np.bool_)
        return self._native[column]

    def of_rows(self, rows: Sequence[int], columns: Sequence[Sequence[str]]) -> "Grid":
        """A grid of these rows, whose cells are given by column. `head` stays that of the whole file."""
        index = np.array(rows, np.intp)
        native = [flags[index].tobytes() for flags in map(self.native, range(self.width)) if flags is not None]
        block, lines = Block(len(rows), ["\0".join(cells) for cells in columns], native), self.lines[index]
        merges = [merge for line in lines.tolist() for merge in self._merges_by_line.get(line, ())]
        lengths = None if self.lengths is None else self.lengths[index]
        origin = self.origin and replace(self.origin, cells=[(a[index], b[index]) for a, b in self.origin.cells])
        return Grid(self.file, self.head, [block], lines, self.log, lengths, merges, origin)

    @cached_property
    def signatures(self) -> int:
        """The first row of the signatures that close a journal, or else the number of rows.

        They start at a row that opens with words such as `Checked by`. None has a number, other than a labelled date.
        """
        rows: list[tuple[str, ...]] = []
        for block in self.blocks[-2:]:
            last = min(block.rows, _SIGNATURE_ROWS)
            rows += zip(*(column.rsplit("\0", last)[-last:] for column in block.columns), strict=True)
        first = size = self.lines.size
        for back, row in enumerate(reversed(rows[-_SIGNATURE_ROWS:]), 1):
            cells = [cell.strip() for cell in row if cell.strip()]
            is_signed = any(map(_SIGNATURE.search, cells[:1])) or any(map(_LINE_TO_SIGN.search, cells))
            is_labelled = any(_SIGNATURE.search(cell) or key(cell) in DATE_HEADERS for cell in cells[:1])
            figures = [cell for cell in cells if _FIGURE.match(cell)]
            if figures and not (is_labelled and len(figures) == 1 and _DATE.search(figures[0])):
                return first
            first = size - back if is_signed else first
        return size  # with no row of figures above it, such a row is the header

    @cached_property
    def _merges_by_line(self) -> dict[int, list[Merge]]:
        found: dict[int, list[Merge]] = {}
        for merge in self.merges:
            found.setdefault(merge[0], []).append(merge)
        return found

    @cached_property
    def totals(self) -> dict[int, tuple[int, str]]:
        """For each row with a cell such as `Total`, that cell's column and text."""
        found: dict[int, tuple[int, str]] = {}
        start = 0
        for block in self.blocks:
            for column, text in enumerate(block.columns):
                if _TOTALS_START.search("\0" + text.lower()):
                    for row, cell in enumerate(map(str.strip, text.split("\0")), start):
                        if TOTALS.fullmatch(cell):
                            found.setdefault(row, (column, cell))
            start += block.rows
        return found
