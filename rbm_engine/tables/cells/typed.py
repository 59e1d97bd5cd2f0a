"""Columns of text to a Table: each cell typed, required cells checked, and a wide table made long."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.errors import Place
from rbm_engine.tables.cells.clocks import read_second_clock
from rbm_engine.tables.cells.column import Column
from rbm_engine.tables.cells.numbers import Notation, proven_marks, written
from rbm_engine.tables.cells.record_forms import check_records
from rbm_engine.tables.cells.typed_columns import TypedColumns
from rbm_engine.tables.cells.values import ValueReader
from rbm_engine.tables.faults import Faults
from rbm_engine.tables.read_log import ReadLog
from rbm_engine.tables.table import Context, Flags, Labels, Options, Table
from rbm_engine.tables.terms import catalogue
from rbm_engine.tables.terms.time_units import language_of
from rbm_engine.tables.terms.value_units import trailing_unit


def build_table(
    columns: Sequence[Column],
    options: Options,
    context: Context,
    log: ReadLog,
    faults: Faults,
    headers: str = "",
    nearby: Callable[[], set[str]] = set,
    flags: Mapping[str, Flags] | None = None,
    unread: Sequence[Labels] = (),
    beside: Mapping[str, Floats] | None = None,
) -> Table:
    """`headers` is the whole header, which shows its language. `nearby` gives the decimal marks of all columns.

    `flags`, `unread` and `beside` have an entry for each row, and are carried over to its readings.
    """

    @cache
    def in_use() -> set[str]:
        return {mark for each in columns if each.name in catalogue.NUMBERS for mark in proven_marks(written(each))}

    notation = Notation(options.decimal, log.separator, in_use, nearby, inline=log.format == "inline")
    typed, language = TypedColumns(columns, options, context, notation, faults), language_of(headers)
    for column in columns:
        if column.name not in ("value", *catalogue.SECOND_CLOCKS):
            typed.read(column, language)
    for column in columns:
        if column.name in catalogue.SECOND_CLOCKS and not read_second_clock(typed, column, language):
            log = replace(log, unread_columns=(*log.unread_columns, column.head.text))
    typed.check_units_agree()
    reader, wide = ValueReader(context, notation, faults, log), [column for column in columns if column.name == "value"]
    read = [reader.read(column) for column in wide]
    values = np.array([values for values, _ in read]).reshape(len(wide), typed.rows)
    _require_cells(typed, ~np.isnan(values).all(axis=0) if wide else True)
    faults.raise_any()

    times = typed.times.values()
    log = replace(
        reader.log,
        date_format=next((each.date_format for each in times if each.date_format), None),
        converted_from=next((each.converted_from for each in times if each.converted_from), None),
        rows_read=typed.rows,
        decimal=None if notation.inline else options.decimal or " ".join(sorted(notation.seen)) or None,
    )
    dates = {name: each.dated for name, each in typed.times.items() if each.dated is not None}
    # Only the functions are kept, so that a table does not hold on to its cells' texts.
    places = {name: column.place for name, column in typed.columns.items()}
    first = places.get("time") or columns[0].place
    table = Table(
        typed.rows,
        typed.numbers,
        typed.texts,
        dates,
        lambda row, name: places.get(name, first)(row),
        [log],
        dict(flags or {}),
        unread,
        beside=dict(beside or {}),
        units={name: unit for name, column in typed.columns.items() if name == "stress" and (unit := _unit(column))},
    )
    if not wide:
        return table
    return _made_long(table, typed, wide, values, np.array([below for _, below in read]))


def _unit(column: Column) -> str:
    tail = trailing_unit(column.head.name)
    return next(iter(column.head.notes), tail[1] if tail else "")


def _require_cells(typed: TypedColumns, needed: Flags | bool) -> None:
    """`needed` leaves out the rows that have no reading."""
    kind = typed.context.kind
    if kind == "records":
        check_records(typed)
    else:
        whole_columns = ("id", "assigned_life", "units") if kind == "groups" else ()
        for name in (*catalogue.SHAPES[kind].required, *whole_columns):
            column = typed.columns.get(name)
            if column and name != "value" and not column.across and not (name == "event" and typed.options.every_row):
                typed.require(name, needed)
    outcome = {"records": "status", "events": "event"}.get(kind)
    if outcome and typed.options.every_row and "time" in typed.numbers:
        typed.texts.setdefault(outcome, ["failure"] * typed.rows)
    if "phase" in typed.texts and any(typed.texts["phase"]):
        typed.require("phase", needed)
    elif "phase" in typed.texts:
        del typed.texts["phase"]


def _made_long(table: Table, typed: TypedColumns, wide: Sequence[Column], values: Floats, below: Flags) -> Table:
    """A row for each reading. `values` has a row for each column of readings, which is a phase, a unit or a date."""
    present = ~np.isnan(values)
    series, rows = np.nonzero(present)
    across = typed.columns["time"].across
    time_rows = series if across else rows
    texts: dict[str, Sequence[str | None]] = {
        name: np.array(cells, object)[rows].tolist() for name, cells in typed.texts.items()
    }
    if wide[0].label is not None:
        labels = np.array([column.label for column in wide], object)
        texts["phase" if typed.context.kind == "readings" else "unit"] = labels[series].tolist()
    value_places, row_place, named = [column.place for column in wide], table.place, set(typed.columns) - {"value"}

    def place(row: int, name: str) -> Place:
        if not 0 <= row < rows.size:
            return row_place(-1, name)
        if name in named:
            return row_place(int((time_rows if name == "time" else rows)[row]), name)
        return value_places[int(series[row])](int(rows[row]))

    dated = table.is_date("time")
    flags = {name: marked[rows] for name, marked in table.flags.items()}
    return Table(
        rows.size,
        {name: cells[time_rows] for name, cells in typed.numbers.items()} | {"value": values[present]},
        texts,
        {"time": dated[time_rows]} if dated is not None and dated[time_rows].any() else {},
        place,
        [replace(table.log, rows_read=rows.size, rows_skipped=present.size - rows.size)],
        flags | ({"below_detection": below[present]} if below.any() else {}),
        [labels.of(rows) for labels in table.unread],
        beside={header: cells[rows] for header, cells in table.beside.items()},
    )
