"""A table in a file. Its header is looked for under each encoding, separator and sheet that could be meant."""

import re
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from rbm_engine.errors import InputError, Problem
from rbm_engine.tables.faults import listing
from rbm_engine.tables.files.delimited import Text
from rbm_engine.tables.files.grid import Grid
from rbm_engine.tables.files.sheets import encodings_of, is_workbook, open_sheets, open_text
from rbm_engine.tables.headers.finder import Header, NoHeaderError, find_header, no_header
from rbm_engine.tables.options import checked
from rbm_engine.tables.reshaping.steps import plain_grids
from rbm_engine.tables.rows.choose import chosen_rows, typed_table
from rbm_engine.tables.rows.item_names import sheets_of_no_item
from rbm_engine.tables.series.joining import finished, joined
from rbm_engine.tables.table import Context, Options, Table
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.time_units import NO_UNIT
from rbm_engine.text.decoding import unclear_encoding


def read_file(data: bytes, file: str, options: Options, context: Context) -> Table:
    """Read CSV, TSV, xlsx, xls or ods. `file` is the name for messages."""
    return read_files({file: data}, options, context)


def read_files(files: Mapping[str, bytes], options: Options, context: Context) -> Table:
    """Read one table from the bytes of each named file."""
    options, context = (
        checked(options, context),
        replace(context, one_of_several=len(files) > 1 or options.joins_sheets),
    )
    tables, problems = [], list[Problem]()
    for file, data in files.items():
        try:
            if options.reshapes or options.joins_sheets:
                tables += _read_reshaped(data, file, options, context)
            else:
                tables.append(_read_one(data, file, options, context))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    if len(tables) == 1 and not tables[0].log.unmatched_filters:
        return finished(tables[0], context)
    sheets = [(each.log.cells.sheet.file, each.log.sheet) for each in tables if each.log.cells]
    names = [f"{file} [{sheet}]" if options.joins_sheets else file for file, sheet in sheets]
    return finished(joined(tables, names, context), context)


def _search_key(file: str, options: Options, context: Context) -> Hashable:
    """Where the header stands does not depend on which rows are chosen, so the items of a spec look for it once."""
    layout = repr(replace(options, where={}, except_={})) if context.shared else None
    return file, layout, context.place, context.kind, tuple(context.names), context.time_unit, context.value_unit


def _read_reshaped(data: bytes, file: str, options: Options, context: Context) -> list[Table]:
    """A table for each sheet that is joined."""

    def find() -> list[tuple[Grid, Header]]:
        grids = plain_grids(data, file, options, context)
        choices = [[grid] for grid in grids] if options.joins_sheets else [grids]
        return [_find_in_workbook(each, options, context) for each in choices]

    return [_read_sheet(*found, options, context) for found in context.once(_search_key(file, options, context), find)]


def _read_sheet(grid: Grid, header: Header, options: Options, context: Context) -> Table:
    try:
        return typed_table(chosen_rows(grid, header, options, context))
    except InputError as error:
        raise grid.naming_sheet(error) from None


def _read_one(data: bytes, file: str, options: Options, context: Context) -> Table:
    search = _search_key(file, options, context)
    if is_workbook(data, file, options, context):
        book = open_sheets(data, file, options, context)
        grid, header = context.once(search, lambda: _find_in_workbook(book.grids, options, context))
        table = _read_sheet(grid, header, options, context)
        if strangers := sheets_of_no_item(grid.sheet, book.names, context):
            table.logs[0] = replace(table.log, unmatched_names=strangers)
        return table
    encodings = context.once(("encodings", file, options.encoding), lambda: encodings_of(data, options.encoding))

    def read(encoding: str) -> Table:
        text = context.once(("text", file, encoding), lambda: open_text(data, file, encoding))
        grid, header = context.once((search, encoding), lambda: _find_in_text(text, options, context))
        return typed_table(chosen_rows(grid, header, options, context))

    return (
        read(encodings[0]) if len(encodings) == 1 else _read_under_each_encoding(data, file, encodings, read, context)
    )


def _read_under_each_encoding(
    data: bytes, file: str, encodings: list[str], read: Callable[[str], Table], context: Context
) -> Table:
    """Read under each encoding that fits. The doubt matters only if two that find the header disagree."""
    outcomes: dict[str, Table | InputError] = {}
    for encoding in encodings:
        try:
            outcomes[encoding] = read(encoding)
        except InputError as error:
            if "\ufffd" not in data.decode(encoding, "replace") or not outcomes:
                outcomes[encoding] = error
    rivals = {name: each for name, each in outcomes.items() if not isinstance(each, NoHeaderError)} or outcomes
    first, *others = rivals.values()
    if isinstance(first, InputError):
        raise first
    if not all(isinstance(other, Table) and _same_cells(first, other, context) for other in others):
        raise unclear_encoding(file, {name: data.decode(name, "replace") for name in rivals})
    return first


def _same_cells(one: Table, other: Table, context: Context) -> bool:
    return all(
        one.texts(name) == other.texts(name) and np.array_equal(one.numbers(name), other.numbers(name), equal_nan=True)
        for name in catalogue.SHAPES[context.kind].names
    )


def _separator_score(grid: Grid, header: Header | None) -> tuple[bool | int, ...]:
    """How well a separator explains the file. `Hours, thousands` over `1,5` is one column and not two."""
    if header is None:
        return (False, -1)
    heads, separator = header.match.heads, grid.log.separator
    lone_with_unit = len(heads) == 1 and heads[0].unit != NO_UNIT and not heads[0].remarks and bool(heads[0].notes)
    if separator == " ":  # the last resort: it cuts names, units and dates apart
        return (header.score[0], min(header.score[1], 2) - 1, False, False, False)
    return (*header.score, lone_with_unit, len(heads) > 1, True)


def _has_even_columns(grid: Grid, header: Header | None) -> bool:
    if header is None or len(header.match.heads) < 2 or not header.match.below:
        return False
    is_even = all(len(row) == len(header.match.heads) for row in header.match.below[:5])
    return is_even and not any(
        re.fullmatch(r"\d+ +\d+", cell) and grid.log.separator == "," for cell in header.match.below[0]
    )


def _find_in_text(text: Text, options: Options, context: Context) -> tuple[Grid, Header]:
    given = options.separator or text.declared
    starts, errors = [], []
    for separator in [given] if given else text.separators():
        try:
            starts.append(text.grid(separator, whole=False))
        except InputError as error:
            errors.append(error)
    # Once a separator gives a whole header over even rows, no rival's header can lie among those rows.
    headers: dict[Grid, Header | None] = {}
    last_line = None
    for grid in sorted(starts, key=lambda grid: (grid.log.separator == " ", max(map(len, grid.head), default=0) < 2)):
        header = headers[grid] = find_header(grid, options, context, last_line)
        if header and header.score >= (True, 2) and _has_even_columns(grid, header):
            last_line = int(grid.lines[header.body - 1])
    tried = [(grid, headers[grid]) for grid in starts]
    if not tried:
        raise errors[0]
    # Spaces can cut a known word out of an unknown header, so they yield to any sign that gives even columns.
    if any(_has_even_columns(*pair) for pair in tried if pair[0].log.separator != " "):
        tried = [pair for pair in tried if pair[0].log.separator != " "]
    start, header = max(tried, key=lambda pair: _separator_score(*pair))
    if header is None or header.match.missing:
        # Another separator's complaint counts only if the best one did not split the file into columns.
        is_split = header is not None and len(header.match.heads) > 1 and start.log.separator != " "
        raise errors[0] if errors and not is_split else no_header(start, header, options, context)
    return text.grid(start.log.separator or "", whole=True), header


def _find_in_workbook(grids: Sequence[Grid], options: Options, context: Context) -> tuple[Grid, Header]:
    tried = [(grid, find_header(grid, options, context)) for grid in grids]
    fitting = [(grid, header) for grid, header in tried if header and not header.match.missing]
    if not fitting:
        grid, header = max(tried, key=lambda pair: pair[1].score if pair[1] else (False, -1))
        raise no_header(grid, header, options, context)
    fitting = [(grid, header) for grid, header in fitting if header.body < grid.lines.size] or fitting[:1]
    names = {words.key(name) for name in context.names if name}
    fitting = [(grid, header) for grid, header in fitting if words.key(grid.sheet) in names] or fitting
    if len(fitting) > 1:
        sheets = listing((grid.sheet for grid, _ in fitting), 20)
        remedy = 'name one in `sheet`, or join them with a list or a pattern there, such as "*"'
        raise InputError.at(context.place, f"the sheets {sheets} of {grids[0].file} could each be the table; {remedy}")
    return fitting[0]
