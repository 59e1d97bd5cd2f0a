"""Rows that have both a date and a meter value."""

from dataclasses import replace

import numpy as np

from rbm_engine.errors import InputError
from rbm_engine.tables.cells.column import Column
from rbm_engine.tables.cells.typed_columns import TypedColumns
from rbm_engine.tables.faults import Faults, as_yaml
from rbm_engine.text.numbers import quoted


def read_second_clock(typed: TypedColumns, column: Column, language: str | None) -> bool:
    """Type the `date` or `meter` beside `time`, and give both to every row. A date stands in for a missing time.

    Returns whether the column was read. One that the spec does not name, and that no row needs, may be unreadable.
    """
    time, empty = typed.times["time"], typed.empty("time")
    needed = column.name == "date" and any(column.cells[row] for row in np.flatnonzero(empty).tolist())
    faults = typed.faults if column.chosen or needed or typed.context.needs_both_clocks else Faults()
    second = typed.read_times(replace(column, name="time"), language, faults)
    try:
        if faults is not typed.faults:
            faults.raise_any()
    except InputError:
        return False
    day, meter = np.full((2, typed.rows), np.nan)
    for each in (second, time):
        dated = np.zeros(typed.rows, np.bool_) if each.dated is None else each.dated
        day = np.where(dated, each.values, day)
        meter = np.where(dated | np.isnan(each.values), meter, each.values)
    typed.numbers |= {"date": day, "meter": meter}
    if column.name == "date":
        if (filled := empty & ~np.isnan(day)).any():
            time.values[filled] = day[filled]
            time.dated = filled if time.dated is None else filled | time.dated
        time.date_format = time.date_format or second.date_format
        if not typed.columns["time"].chosen:
            _refuse_falling_meter(typed, column)
    return True


def _refuse_falling_meter(typed: TypedColumns, dates: Column) -> None:
    """A meter that was reset, or the duration of each job, would put the rows out of order."""
    day, meter, column = typed.numbers["date"], typed.numbers["meter"], typed.columns["time"]
    rows = np.flatnonzero(~np.isnan(day + meter))
    rows = rows[np.lexsort((meter[rows], day[rows] // 1))]
    if (falling := rows[1:][np.diff(meter[rows]) < 0]).size:
        typed.faults.add(
            column.place(int(falling[0])),
            f"{quoted(column.head.text)} is lower here than on an earlier date; mend the row, or set "
            f"`columns: {{time: {as_yaml(dates.head.text)}, meter: none}}` if this is not the equipment's meter",
        )
