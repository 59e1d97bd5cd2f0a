"""Tables: the bytes of a file, or rows written in a spec, to typed columns."""

import csv
from collections.abc import Callable, Sequence

import numpy as np

from rbm_engine.errors import InputError, Place
from rbm_engine.spec.dates import parse_date
from rbm_engine.spec.decoding import decode
from rbm_engine.spec.numbers import parse_number
from rbm_engine.spec.tables.model import Context, Options, Table

__all__ = ["Context", "Options", "Table", "read_file", "read_inline"]


def read_inline(
    header: Sequence[str], columns: Sequence[Sequence[str | None]], place: Callable[[int, int], Place], context: Context
) -> Table:
    rows = len(columns[0]) if columns else 0
    how = {"format": "inline", "rows_read": rows}
    table = Table(rows, {}, {}, {}, lambda row, name: place(row, header.index(name) if name in header else 0), how)
    for name, cells in zip(header, columns, strict=True):
        if name in ("phase", "unit", "kind", "id", "status", "event", "excluded"):
            table._texts[name] = [cell or None for cell in cells]
            continue
        table._numbers[name] = numbers = np.full(rows, np.nan)
        for row, cell in enumerate(cells):
            try:
                numbers[row] = parse_number(cell) if cell else np.nan
            except ValueError:
                try:
                    numbers[row] = parse_date(cell or "")
                except ValueError as error:
                    raise InputError.at(table.place(row, name), str(error)) from None
                table._dates.setdefault(name, np.zeros(rows, bool))[row] = True
    return table


def read_file(data: bytes, file: str, options: Options, context: Context) -> Table:
    header, *rows = csv.reader(decode(data, file, options.encoding)[0].splitlines())
    table = read_inline(header, list(zip(*rows, strict=False)), lambda r, c: Place(file, r + 2, c + 1), context)
    table.how["format"] = "csv"
    return table
