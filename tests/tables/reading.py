"""Short ways to call the table readers. Every table in these tests is synthetic."""

import datetime as dt
import io

import openpyxl
import pytest

from rbm_engine.errors import InputError, Place
from rbm_engine.tables import Context, Options, read_file

_CONTEXT_KEYS = ("time_unit", "names", "value_unit", "as_of", "runs_all_year", "limit", "equipment")


def day(text):
    return (dt.datetime.fromisoformat(text) - dt.datetime(1970, 1, 1)) / dt.timedelta(days=1)


def context(kind="readings", **keys):
    return Context(
        kind, **{"time_unit": "hours", "place": Place("spec.yaml", 9, 5), "as_of": dt.date(2026, 6, 30)} | keys
    )


def read(data, kind="readings", **keys):
    settings = {key: keys.pop(key) for key in _CONTEXT_KEYS if key in keys}
    data = data.encode() if isinstance(data, str) else data
    return read_file(data, "t.csv", Options(**keys), context(kind, **settings))


def refusal(data, kind="readings", **keys):
    with pytest.raises(InputError) as caught:
        read(data, kind, **keys)
    return str(caught.value)


def pairs(table):
    return list(zip(table.numbers("time").tolist(), table.numbers("value").tolist(), strict=True))


def xlsx(*rows, edit=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, content in (sheets or {"Data": rows}).items():
        sheet = book.create_sheet(name)
        for row in content:
            sheet.append(row)
    if edit:
        edit(book.worksheets[0])
    book.save(stream := io.BytesIO())
    return stream.getvalue()
