"""The cells of a text file or a sheet as text, before any has a meaning."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from rbm_engine.errors import Place
from rbm_engine.tables.read_log import ReadLog
from rbm_engine.tables.table import Flags, Indices
from rbm_engine.tables.terms.words import TOTALS

Merge = tuple[int, int, int, int]  # first line, first column, last line, last column; lines from 1, columns from 0
_TOTALS_START = re.compile(r"\0 *(?=[^0-9])(?:tot|grand|su[bm]|av[eg]|mean|ит|вс[еь]|сум|с[ре]|общ|раз|усь|під|σ)")


@dataclass(frozen=True)
class Block:
    """A run of rows. Each column is its cells joined by NUL, which takes a tenth of the memory of separate strings.

    For a sheet, `native` has a byte for each cell: 1 where the workbook holds a number or a date, not text.
    """

    rows: int
    columns: Sequence[str]
    native: Sequence[bytes] = ()


@dataclass(frozen=True, eq=False)
class Grid:
    """The rows that are not empty. `head` repeats the first of them, and `lines` has each one's line in the file.

    `lengths` is the number of cells on each line of a text file.
    """

    file: str
    head: Sequence[Sequence[str]]
    blocks: Sequence[Block]
    lines: Indices
    log: ReadLog
    lengths: Indices | None = None
    merges: Sequence[Merge] = field(default=())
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
        return Place(self.file, int(self.lines[row]), column + 1)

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
        return Grid(self.file, self.head, [block], lines, self.log, lengths, merges)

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
