"""A table while it is reshaped. Each cell remembers where it stood, so that a fault is shown in the user's own file."""

import re
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from rbm_engine.errors import InputError, Place
from rbm_engine.limits import HEADER_ROWS, TABLE_CELLS, TABLE_ROWS
from rbm_engine.tables.files.grid import Block, Grid, Origin
from rbm_engine.tables.table import Flags, Indices
from rbm_engine.text.numbers import quoted


@dataclass(frozen=True, eq=False)
class Strand:
    """A column. `lines` and `columns` have each cell's position, and `at` is the column of its header."""

    header: str
    at: int
    cells: NDArray[np.object_]
    native: Flags
    lines: Indices
    columns: Indices

    @classmethod
    def constant(cls, header: str, text: str, line: int, column: int, rows: int) -> "Strand":
        cell = np.array(text, object), np.False_, np.intp(line), np.intp(column)
        return cls(header, column, *(np.broadcast_to(part, rows) for part in cell))

    @property
    def parts(self) -> tuple[NDArray[np.object_], Flags, Indices, Indices]:
        return self.cells, self.native, self.lines, self.columns

    def of(self, rows: Indices | Flags) -> "Strand":
        return Strand(self.header, self.at, *(part[rows] for part in self.parts))  # type: ignore[arg-type]


def interleaved(header: str, strands: list[Strand]) -> Strand:
    """One column of several: the first cell of each, then the second of each, and so on."""
    parts = (np.stack(same, axis=1).ravel() for same in zip(*(strand.parts for strand in strands), strict=True))
    return Strand(header, strands[0].at, *parts)


@dataclass(frozen=True, eq=False)
class Frame:
    """`top` and `body` are the `source`'s first row of the header, and the first row under it."""

    source: Grid
    top: int
    body: int
    strands: list[Strand]
    lines: Indices
    headers: list[str]

    def repeated(self, times: int, without: list[Strand], added: list[Strand]) -> "Frame":
        """Each row so many times, with the `added` columns in the place of others."""
        if self.lines.size * times > min(TABLE_ROWS, TABLE_CELLS // (len(self.strands) - len(without) + len(added))):
            message = f"reshaped, the table is past the limit of {TABLE_ROWS:,} rows or {TABLE_CELLS:,} cells; split it"
            raise InputError.at(Place(self.source.file), message)
        rows = np.repeat(np.arange(self.lines.size), times)
        kept = [self._unmerged(strand).of(rows) for strand in self.strands if strand not in without]
        return replace(self, strands=kept + added, lines=self.lines[rows])

    def _unmerged(self, strand: Strand) -> Strand:
        cells = strand.cells.copy()
        for top, left, low, _ in self.source.merges:
            first, end = self.lines.searchsorted([top, low + 1]).tolist()
            if left == strand.at and first < end and strand.lines[first] == top:
                cells[first:end] = cells[first]
        return replace(strand, cells=cells)

    def grid(self, restated: bool) -> Grid:
        source, line = self.source, int(self.source.lines[self.top])
        columns = [[strand.header, *strand.cells.tolist()] for strand in self.strands]
        native = [b"\0" + strand.native.tobytes() for strand in self.strands]
        block = Block(self.lines.size + 1, ["\0".join(cells) for cells in columns], native)
        head = [list(row) for row in zip(*(cells[: HEADER_ROWS + 2] for cells in columns), strict=True)]
        cells = [(np.r_[line, strand.lines], np.r_[strand.at, strand.columns]) for strand in self.strands]
        in_place = all(strand.at == index for index, strand in enumerate(self.strands[: source.width]))
        in_place &= bool((np.diff(self.lines) > 0).all())
        merges = [merge for merge in source.merges if in_place and merge[0] > source.lines[self.body - 1]]
        origin = Origin(source, self.top, self.body, self.headers, cells, restated)
        return Grid(source.file, head, [block], np.r_[line, self.lines], source.log, merges=merges, origin=origin)


def frame_of(grid: Grid, top: int, body: int, headers: list[str]) -> Frame:
    """The rows of data under these headers, without repeated headers, and without the notes that close the table."""
    cells = [np.array(grid.cells(index), object) for index in range(grid.width)]
    headers = [*headers, *[""] * grid.width][: grid.width]
    keep = np.arange(grid.lines.size) >= body
    keep[grid.signatures :] = False
    for row in range(top, body):
        keep &= np.any([column != column[row] for column in cells], axis=0)
    for row in np.flatnonzero(keep)[:0:-1].tolist():
        filled = [column[row] for column in cells if column[row]]
        if 2 * len(filled) > sum(map(bool, headers)) or any(re.match(r"[<>+−-]?\d", cell) for cell in filled):
            break
        keep[row] = " " not in "".join(filled)
    _check_lengths(grid, top, body, keep, cells)
    lines, strands = grid.lines[keep], []
    for index, header in enumerate(headers):
        native = grid.native(index)
        flags = np.zeros(lines.size, np.bool_) if native is None else native[keep]
        at = np.broadcast_to(np.intp(index), lines.size)
        strands.append(Strand(header, index, cells[index][keep], flags, lines, at))
    return Frame(grid, top, body, strands, lines, headers)


def _check_lengths(grid: Grid, top: int, body: int, keep: Flags, cells: list[NDArray[np.object_]]) -> None:
    if grid.lengths is None:
        return
    width = int(grid.lengths[top:body].max())
    for column in cells[width:]:
        if (rows := np.flatnonzero(keep & (column != ""))).size:
            raise InputError.at(
                grid.place(int(rows[0]), width),
                f"{quoted(column[rows[0]])} stands past the header's last cell; put quotes round a cell that holds the "
                "separator, such as a number with a decimal comma",
            )
