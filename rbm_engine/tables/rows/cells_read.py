"""Which cells of its file a table was read from."""

import zlib
from collections.abc import Iterable, Sequence

import numpy as np

from rbm_engine.tables.read_log import CellsRead, SheetMap, ValueCells, runs_of
from rbm_engine.tables.rows.body import Body
from rbm_engine.tables.table import Indices


def cells_read(body: Body, rows: Indices, columns: Iterable[int]) -> CellsRead:
    """These rows and columns of the body's grid, as lines and columns of the file."""
    grid, match, sheet = body.grid, body.match, _sheet_map(body)
    used: dict[int, tuple[int, ...]] = {}
    marks: dict[int, int] = {}
    own = grid.lines[rows]
    mark = zlib.crc32(own.tobytes())
    for index in columns:
        used[index], marks[index] = (index,), mark
        if grid.origin:
            lines, at = (part[rows] for part in grid.origin.cells[index])
            used[index] = tuple(np.unique(at[lines >= sheet.first_line]).tolist())
            marks[index] = zlib.crc32(at.tobytes(), mark)
    indices = match.found.get("value", []) if rows.size else []
    is_named = "value" in body.options.columns or body.options.key == "none"
    labels: Sequence[str | None] = match.labels or [None] * len(indices)
    values = tuple(
        ValueCells(label, match.heads[index].text, used[index], marks[index], is_named)
        for index, label in zip(indices, labels, strict=False)
    )
    return CellsRead(sheet, runs_of(own), frozenset(at for each in used.values() for at in each), values)


def _sheet_map(body: Body) -> SheetMap:
    grid, top, first = body.whole_grid, body.header.row, body.header.body
    headers = [head.text for head in body.match.heads]
    if origin := grid.origin:
        grid, top, first, headers = origin.source, origin.top, origin.body, origin.headers
    key = top, first, tuple(headers)
    if key not in grid.maps:
        named = dict(enumerate(headers))
        columns = {index: named.get(index, "") for index in range(grid.width) if grid.has_cells(index, first)}
        first_line = int(grid.lines[first - 1]) + 1
        grid.maps[key] = SheetMap(grid.file, grid.sheet_names, first_line, columns, runs_of(grid.lines[first:]))
    return grid.maps[key]
