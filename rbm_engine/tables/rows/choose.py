"""From a grid and its header to a table, in two steps: choose the rows, and type their cells."""

from dataclasses import replace

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.errors import InputError
from rbm_engine.tables.cells.numbers import proven_marks
from rbm_engine.tables.cells.typed import build_table
from rbm_engine.tables.faults import Faults
from rbm_engine.tables.files.grid import Grid
from rbm_engine.tables.headers.finder import Header
from rbm_engine.tables.rows.alignment import check_alignment, check_merges, check_nameless
from rbm_engine.tables.rows.beside import named_beside, unread_beside
from rbm_engine.tables.rows.body import Body
from rbm_engine.tables.rows.cells_read import cells_read
from rbm_engine.tables.rows.filters import apply_filters
from rbm_engine.tables.rows.historian import apply_quality_and_state
from rbm_engine.tables.rows.item_rows import RowsByItem, key_columns
from rbm_engine.tables.rows.signs import take_signs
from rbm_engine.tables.rows.subjects import check_subjects
from rbm_engine.tables.rows.unread import note_unread
from rbm_engine.tables.rows.work_orders import apply_order_status
from rbm_engine.tables.table import Context, Labels, Options, Table


def chosen_rows(grid: Grid, header: Header, options: Options, context: Context) -> Body:
    """The rows of data that `where` and `except` leave, and under a `for_each` those of the item alone."""
    if not (keyed := key_columns(grid, header, options, context)):
        return _filtered_rows(grid, header, options, context)
    selectors, columns = zip(*keyed, strict=True)
    match = header.match
    layout = grid, header.row, header.body, repr((match.found, match.labels, match.clock, match.doubts))
    by_item = context.once(
        ("rows", layout, context.kind, repr(options), columns),
        lambda: RowsByItem(_filtered_rows(grid, header, options, context), columns),
    )
    return by_item.of(selectors, context)


def _filtered_rows(grid: Grid, header: Header, options: Options, context: Context) -> Body:
    faults = Faults()
    for column, message in header.match.doubts:
        faults.add(grid.place(header.row, column), message)
    faults.raise_any()
    body = Body(grid, header, options, context, faults)
    if not body.keep.any() and context.kind != "maintenance" and not context.one_of_several:
        raise InputError.at(grid.place(header.row, 0), "the table has no rows under its header; add some, or drop it")
    apply_filters(body)
    return body


def typed_table(body: Body) -> Table:
    """Check the rows, leave out those that the file itself disowns, and type the rest."""
    grid, header, context = body.grid, body.header, body.context
    body.check_totals()
    filtered = int(body.unfiltered.sum() - body.keep.sum()) + body.rows_elsewhere
    check_subjects(body)
    check_alignment(body)
    check_nameless(body)
    check_merges(body)
    if "value" in header.match.found and not header.match.across:
        take_signs(body)
        apply_quality_and_state(body)
    if context.kind == "maintenance":
        apply_order_status(body)
    unread, beside = _other_columns(body)
    cells = cells_read(body, np.flatnonzero(body.keep), {*header.match.used, *body.consulted})
    if grid.origin and grid.origin.restated:
        body.flags["restated"] = body.keep
    log = replace(body.log, header_row=int(grid.lines[header.row]), rows_filtered=filtered, cells=cells)

    def nearby() -> set[str]:
        cells = [] if grid.log.format != "csv" else [cell for row in grid.head[header.body :] for cell in row]
        return proven_marks(cells)

    headers = " ".join(head.text for head in header.match.heads)
    flags = {name: rows[body.keep] for name, rows in body.flags.items()}
    return build_table(body.columns(), body.options, context, log, body.faults, headers, nearby, flags, unread, beside)


def _other_columns(body: Body) -> tuple[list[Labels], dict[str, Floats]]:
    beside = named_beside(body)
    unread = note_unread(body)
    if body.context.kind == "readings" and not body.match.across:
        beside |= unread_beside(body)
    return unread, beside
