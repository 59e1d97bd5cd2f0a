"""The cells of a text file or a sheet as text, before any has a meaning."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from rbm_engine.errors import Place
from rbm_engine.spec.tables.model import Flags, Indices
from rbm_engine.spec.tables.words import TOTALS

Merge = tuple[int, int, int, int]  # first line, first column, last line, last column; lines from 1, columns from 0
_TOTALS_START = re.compile(r"(?:^|\0)\s*(?:tot|grand|su[bm]|av[eg]|mean|ит|вс[еь]|сум|сре|общ|раз|усь|під|сер|σ)", re.I)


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
    how: dict[str, Any]
    lengths: Indices | None = None
    merges: Sequence[Merge] = field(default=())

    @cached_property
    def width(self) -> int:
        return max((len(block.columns) for block in self.blocks), default=0)

    def place(self, row: int, column: int) -> Place:
        return Place(self.file, int(self.lines[row]), column + 1)

    def _joined(self, column: int) -> str:
        return "\0".join(b.columns[column] if column < len(b.columns) else "\0" * (b.rows - 1) for b in self.blocks)

    def cells(self, column: int) -> list[str]:
        return list(map(str.strip, self._joined(column).split("\0"))) if self.blocks else []

    def native(self, column: int) -> Flags | None:
        if self.lengths is not None:
            return None
        flags = b"".join(b.native[column] if column < len(b.native) else bytes(b.rows) for b in self.blocks)
        return np.frombuffer(flags, dtype=np.bool_)

    @cached_property
    def totals(self) -> dict[int, tuple[int, str]]:
        """For each row with a cell such as `Total`, that cell's column and text."""
        found: dict[int, tuple[int, str]] = {}
        for column in range(self.width):
            if _TOTALS_START.search(self._joined(column)):
                for row, cell in enumerate(self.cells(column)):
                    if TOTALS.fullmatch(cell):
                        found.setdefault(row, (column, cell))
        return found
