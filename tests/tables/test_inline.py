import numpy as np
import pytest

from rbm_engine.errors import InputError, Place
from rbm_engine.tables import read_inline
from tests.tables.reading import context, day, pairs


def inline(kind="readings", **columns):
    return read_inline(list(columns), list(columns.values()), lambda r, c: Place("s", r + 2, c + 1), context(kind))


def test_plain_numbers_read_the_same_on_either_path():
    plain = inline(value=["1e-3", "2.125"], time=["0100", "200"])
    general = inline(значение=["1e-3", "2.125"], наработка=["0100", "200"])
    assert pairs(plain) == pairs(general) == [(100, 0.001), (200, 2.125)]
    assert plain.log == general.log and plain.place(1, "time") == general.place(1, "time") == Place("s", 3, 2)


def test_dates_commas_and_skipped_readings():
    table = inline(time=["0", "5", "03.04.2025"], value=["0,5", None, "1 200,5"])
    assert pairs(table) == [(0, 0.5), (day("2025-04-03"), 1200.5)]
    assert table.log.rows_skipped == 1 and table.place(1, "value") == Place("s", 4, 2)


def test_two_names_of_one_column():
    assert inline("maintenance", time=["5", None], date=[None, "2025-04-03"]).is_date("time").tolist() == [False, True]


def test_records_of_both_forms_come_back_as_intervals():
    table = inline(
        "records",
        time=["5", "6", None],
        status=["failure", "suspension", None],
        time_from=[None, None, "1"],
        time_to=[None, None, "2"],
    )
    np.testing.assert_array_equal(table.numbers("time_from"), [5, 6, 1])
    np.testing.assert_array_equal(table.numbers("time_to"), [5, np.nan, 2])


@pytest.mark.parametrize(
    ("kind", "columns", "words"),
    [
        (
            "readings",
            {"time": ["0"], "value": ["1"], "phse": ["A"]},
            "s:1:3: 'phse' is not a key of readings; did you mean `phase`?",
        ),
        ("readings", {"time": ["0"], "value": ["1"], "5": [None]}, "decimal comma"),
        ("readings", {"time": ["0"]}, "no `value`"),
        ("readings", {"time": ["nan"], "value": ["1"]}, "no `time`"),
        ("readings", {"time": ["0"], "value": ["1e200"]}, "too large"),
        ("readings", {"time": ["1_0"], "value": ["1"]}, "'1_0'"),
        ("readings", {"time": ["0"], "value": ["1,234"]}, "1.234 or 1234"),
        ("readings", {"time": ["0"], "hours": ["1"], "value": ["1"]}, "keep one"),
        ("records", {"time": ["1"]}, "no `status`"),
        ("records", {"time": ["1"], "status": ["1"]}, "write failure or suspension"),
        ("experts", {"t1": ["1", "2"], "t2": ["3", None]}, "s:3:2: this row has no `t2`"),
    ],
)
def test_faults(kind, columns, words):
    with pytest.raises(InputError) as caught:
        inline(kind, **columns)
    assert words in str(caught.value)
