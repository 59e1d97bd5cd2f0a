"""Whatever is given, the readers end in a sound Table or an InputError."""

import csv
import io

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rbm_engine import limits
from rbm_engine.errors import InputError, Place
from rbm_engine.tables import read_inline
from rbm_engine.tables.terms.catalogue import SHAPES
from tests.tables.files.test_workbooks import XLS
from tests.tables.reading import context, pairs, read, refusal, xlsx

KINDS = st.sampled_from(sorted(SHAPES))
HEADERS = st.sampled_from(["", "Дата", "Время", "time (тыс. ч)", "A", "B", "note", "unit", "время, год"])
CELLS = st.one_of(
    st.sampled_from(
        ["", "1", "0", "2.5", "0,5", "1,234", "1.234", "-", "n/a", "failure", "end", "Итого", "A", "1e400"]
    ),
    st.sampled_from(["01.02.2025", "01/02/25", "17/09/2025 10:00", "10:00", "45750", '"', "#REF!", "1e99", "time"]),
    st.text(max_size=4),
)
OPTIONS = st.fixed_dictionaries(
    {},
    optional={
        "date_format": st.sampled_from(["excel", "unix", "DD/MM/YYYY", "%Y%m%d", "%d %m %Y %Q"]),
        "decimal": st.sampled_from(".,"),
        "failure_code": st.just("1"),
        "header_row": st.integers(1, 2),
        "except_": st.just({"time": ("1",)}),
        "value_unit": st.just("mm"),
    },
)


@st.composite
def tables(draw):
    kind = draw(KINDS)
    header = [*SHAPES[kind].required, *draw(st.lists(HEADERS | st.sampled_from(SHAPES[kind].names), max_size=2))]
    row = st.lists(CELLS, min_size=len(header), max_size=len(header))
    return kind, draw(st.permutations(header)), draw(st.lists(row, max_size=4))


def ends_well(reader, kind):
    try:
        table = reader()
    except InputError as error:
        assert 0 < len(error.problems) <= limits.TABLE_PROBLEMS + 1
        assert all(problem.place.line > 0 and problem.place.column > 0 for problem in error.problems)
        return
    for name in SHAPES[kind].names:
        assert len(table.numbers(name)) == len(table.texts(name)) == len(table)
        assert not np.isinf(table.numbers(name)).any()
        if name in SHAPES[kind].required and table.has(name):
            assert np.isfinite(table.numbers(name)).all() or all(table.texts(name))
        assert all(table.place(row, name).line > 0 for row in range(len(table)))


@settings(max_examples=100)
@given(st.binary(max_size=200), st.sampled_from([b"", b"time,value\n", b"\xff\xfe", b"PK\x03\x04"]), KINDS)
def test_any_bytes(data, start, kind):
    ends_well(lambda: read(start + data, kind), kind)


@settings(max_examples=200)
@given(tables(), st.sampled_from(",;\t "), st.sampled_from(["utf-8", "cp1251", "utf-16-be"]), OPTIONS)
def test_any_cells_in_a_file(table, separator, encoding, options):
    kind, header, rows = table
    data = "\n".join(map(separator.join, [header, *rows])).encode(encoding, "replace")
    ends_well(lambda: read(data, kind, **options), kind)


@settings(max_examples=100)
@given(tables())
def test_any_cells_inline(table):
    kind, header, rows = table
    columns = [[row[index] for row in rows] for index in range(len(header))]
    ends_well(lambda: read_inline(header, columns, lambda r, c: Place("s", r + 2, c + 1), context(kind)), kind)


@settings(max_examples=20)
@given(
    st.sampled_from([XLS, xlsx(["time", "value"], [0, 1])]), st.dictionaries(st.integers(8, 2500), st.integers(0, 255))
)
def test_damaged_workbooks(original, damage):
    data = bytes(damage.get(position, byte) for position, byte in enumerate(original))
    ends_well(lambda: read(data), "readings")


@given(
    st.lists(st.tuples(st.integers(0, 10**6), st.integers(-(10**8), 10**8)), min_size=1, max_size=6),
    st.sampled_from(",;\t|"),
    st.sampled_from([("", "."), ("", ","), (" ", ","), (",", "."), (".", ",")]),
    st.sampled_from(["utf-8", "utf-16", "cp1251", "koi8-r", "cp866"]),
)
def test_any_way_of_saving_gives_the_same_numbers(rows, separator, marks, encoding):
    written = [(time, f"{value / 100:,.2f}".translate({44: marks[0], 46: marks[1]})) for time, value in rows]
    csv.writer(stream := io.StringIO(), delimiter=separator).writerows([("Наработка, ч", "Значение"), *written])
    assert pairs(read(stream.getvalue().encode(encoding))) == [(time, value / 100) for time, value in rows]


@pytest.mark.parametrize(
    ("unit", "times", "words"),
    [
        (b"0,1\n", limits.TABLE_ROWS + 1000, "2,000,000 rows"),
        (b"1,", limits.TABLE_COLUMNS + 1, "2,000 columns"),
        (b"1", limits.LINE_CHARACTERS + 1, "100,000 characters"),
        (b"1", limits.TABLE_BYTES, "100 MB"),
        (b"1," * 19 + b"1\n", 1_000_001, "20,000,000 cells"),
    ],
    ids=["rows", "columns", "line", "bytes", "cells"],
)
def test_limits(unit, times, words):
    assert words in refusal(b"time,value\n" + unit * times)
