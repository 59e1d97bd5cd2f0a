"""Rows written in the spec itself."""

import difflib
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache, partial

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.errors import Place
from rbm_engine.limits import LARGEST_NUMBER
from rbm_engine.tables.cells.column import Column
from rbm_engine.tables.cells.numbers import Notation, read_numbers
from rbm_engine.tables.cells.typed import build_table
from rbm_engine.tables.faults import Faults
from rbm_engine.tables.headers.header_match import rank
from rbm_engine.tables.read_log import ReadLog
from rbm_engine.tables.series.joining import finished
from rbm_engine.tables.table import Context, Options, Table
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.headings import heading
from rbm_engine.text.numbers import quoted

_NO_OPTIONS = Options()
Cells = Sequence[Sequence[str | None]]


def _plain_readings(header: Sequence[str], columns: Cells, place: Callable[[int, int], Place]) -> Table | None:
    """The usual table of a plant run, `time` and `value` in plain numbers, read without the general machinery."""
    try:
        cells = [*columns[0], *columns[1]]
        text = "".join(cells)  # type: ignore[arg-type]
        numbers = np.array(list(map(float, cells)))  # type: ignore[arg-type]
    except (TypeError, ValueError):
        return None
    if not cells or "_" in text or not np.abs(numbers).max() <= LARGEST_NUMBER:
        return None
    rows = len(columns[0])
    typed = {header[0]: numbers[:rows], header[1]: numbers[rows:]}
    return Table(
        rows,
        typed,
        {},
        {},
        lambda row, name: place(row, int(name == header[1])),
        [ReadLog(format="inline", rows_read=rows)],
    )


@lru_cache(maxsize=1024)
def _column_name(key: str, kind: str, time_unit: str, counted: bool = False) -> str | None:
    ranks = {name: rank(heading(key), name, kind, time_unit) for name in catalogue.SHAPES[kind].names}
    ranks.pop("status" if counted else "failed", None)  # `failed` is a count only beside `inspected`
    best = max(ranks, key=ranks.__getitem__)
    return best if ranks[best] else None


def _unknown_key(key: str, kind: str) -> str:
    names = catalogue.SHAPES[kind].names
    near = difflib.get_close_matches(key.lower()[:40], names, n=1, cutoff=0.5)
    remedy = f"did you mean `{near[0]}`?" if near else f"use {', '.join(names)}"
    if key.isdigit():
        remedy = "in braces a decimal comma splits a number, so write it with a point or in quotes"
    return f"{quoted(key)} is not a key of {kind}; {remedy}"


def read_inline(header: Sequence[str], columns: Cells, place: Callable[[int, int], Place], context: Context) -> Table:
    """`columns` holds the cells' texts under each key of `header`. `place(row, column)` is a cell's position, and
    row −1 is the key's."""
    if (
        context.kind == "readings"
        and len(header) == 2
        and "time" in header
        and "value" in header
        and not context.beside
    ):
        table = _plain_readings(header, columns, place)
        # No age is 1900 years, so those are calendar years.
        if table is not None and not (context.time_unit == "years" and table.numbers("time").max() >= 1900):
            return table
    faults, shape = Faults(), catalogue.SHAPES[context.kind]
    rows = len(columns[0]) if columns else 0
    found: dict[str, Column] = {}
    beside: dict[str, Floats] = {}
    counted = any(_column_name(key, context.kind, context.time_unit) == "inspected" for key in header)
    for index, (key, texts) in enumerate(zip(header, columns, strict=True)):
        name = _column_name(key, context.kind, context.time_unit, counted)
        cells = [text.replace("\0", "\ufffd").strip() if text else "" for text in texts]
        if key in context.beside:
            column = Column("beside", heading(key), cells, partial(lambda at, row: place(row, at), index))
            beside[key] = read_numbers(column, Notation(None, None, set, set, inline=True), words.is_no_reading, faults)
            continue
        if name is None:
            faults.add(place(-1, index), _unknown_key(key, context.kind))
            continue
        column = Column(name, heading(key), cells, partial(lambda at, row: place(row, at), index))
        if name == "time" and name in found and "meter" in shape.names and (two := _two_clocks(found[name], column)):
            found |= two
        else:
            found[name] = _merged_columns(found[name], column, faults) if name in found else column
    for key in context.beside if rows else ():
        if key not in beside:
            faults.add(place(0, 0), f"`corrected_for` names {quoted(key)}, and these rows have no such key; add it")
    if not rows:
        for name in shape.required:
            found.setdefault(name, Column(name, heading(name), [], lambda _: context.place))
    if context.kind != "records" or not found:
        for name in shape.required:
            if name not in found:
                faults.add(place(0, 0), f"these rows have no `{name}`; give each {', '.join(shape.required)}")
        if any(name not in found for name in shape.required):
            faults.raise_any()
    log = ReadLog(format="inline")
    table = build_table(list(found.values()), _NO_OPTIONS, context, log, faults, " ".join(header), beside=beside)
    return finished(table, context)


def _two_clocks(first: Column, second: Column) -> dict[str, Column]:
    """The meter as `time` and the `date` beside it, if some row has both."""
    dates, meters = sorted((first, second), key=lambda column: not catalogue.is_date_header(column.head.text))
    is_pair = catalogue.is_date_header(dates.head.text) and not catalogue.is_date_header(meters.head.text)
    if not is_pair or not any(map(all, zip(dates.cells, meters.cells, strict=True))):
        return {}
    return {"time": meters, "date": replace(dates, name="date", chosen=True)}


def _merged_columns(first: Column, second: Column, faults: Faults) -> Column:
    """Two names of one column, such as `date` in some rows and `time` in others."""
    pairs = list(zip(first.cells, second.cells, strict=True))
    clashes = [row for row, pair in enumerate(pairs) if all(pair)]
    if (first.head.unit, first.head.remarks) != (second.head.unit, second.head.remarks):
        clashes = clashes or [-1]
    both = f"{quoted(first.head.text)} and {quoted(second.head.text)} both give `{first.name}`; keep one"
    faults.add_rows(clashes, second.place, lambda _: both)
    from_second = [bool(cell) for cell in second.cells]
    one, other = first.place, second.place
    cells = [left or right for left, right in pairs]
    return Column(first.name, first.head, cells, lambda row: (other if row >= 0 and from_second[row] else one)(row))
