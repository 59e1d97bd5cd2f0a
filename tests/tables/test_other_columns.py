"""What stands beside a table's own columns: a second clock, conditions, modes and labels."""

import numpy as np
import pytest

from rbm_engine.errors import InputError
from rbm_engine.tables import Options, read_file, read_files
from tests.tables.reading import context, day, read, refusal

LOG = "Date,Running hours,value\n2025-01-01,20000,2.0\n2025-04-02,21500,2.6\n"


@pytest.mark.parametrize("columns", [{}, {"time": "Date"}, {"time": "Running hours"}])
def test_a_row_gives_both_its_clocks(columns):
    table = read(LOG, columns=columns)
    assert table.numbers("date").tolist() == [day("2025-01-01"), day("2025-04-02")]
    assert table.numbers("meter").tolist() == [20000, 21500]
    assert table.log.unread_columns == ()


def test_a_repair_may_have_a_date_alone():
    table = read("Date,Operating time\n2025-01-01,20000\n2025-04-02,\n", "maintenance")
    assert table.numbers("time").tolist() == [20000, day("2025-04-02")]
    assert table.dated("time").tolist() == [False, True]


def test_what_is_no_meter_does_not_order_the_rows():
    assert "t.csv:3:2" in refusal(LOG.replace("21500", "150"))
    assert "could be `time`" in refusal("Date;Hours\n2025-01-01;8\n2025-04-02;12\n", "maintenance")
    assert not read(LOG.replace("21500", "150"), columns={"time": "Date", "meter": "none"}).has("meter")


def test_other_numbers_follow_their_rows():
    files = {
        "a.csv": "time;Tag;A;B;Load, MW;Oil temp\n1;x;1;;10,5;40\n2;y;2;2;20;41\n3;x;3;4;;42\n",
        "b.csv": "time;Tag;A;B;Load, MW\n4;x;5;6;30\n",
    }
    files = {name: text.encode() for name, text in files.items()}
    table = read_files(files, Options(where={"Tag": ["x"]}), context(beside=("load",)))
    table = table.without(table.numbers("value") == 6)
    assert table.numbers("value").tolist() == [1, 3, 4, 5]
    np.testing.assert_array_equal(table.beside["load"], [10.5, np.nan, np.nan, 30])
    np.testing.assert_array_equal(table.beside["Oil temp"], [40, 42, 42, np.nan])
    assert table.log.unread_columns == ("Oil temp",)


def test_only_a_named_column_is_typed_strictly():
    data = b"time,value,Load\n1,2,10\n2,3,20\n3,4,high\n"
    assert read(data).beside == {}
    with pytest.raises(InputError, match=r"t\.csv:4:3"):
        read_file(data, "t.csv", Options(), context(beside=("Load",)))


def test_records_keep_their_modes_labels_and_unit_of_stress():
    table = read("time,status,Cause,Duty,Stress (°F)\n5,F,wear,base,100\n7,S,,peak,150\n", "records")
    assert table.texts("mode") == ["wear", None]
    assert [(labels.header, labels.present()) for labels in table.unread] == [("Duty", ["base", "peak"])]
    assert table.units == {"stress": "°F"}


@pytest.mark.parametrize("last", ["Suspended", "Surge"])
def test_a_column_of_modes_may_be_the_status(last):
    table = read(f"time,Mode\n1,Wearout\n2,failure\n3,{last}\n", "records")
    assert table.texts("status") == ["failure", "failure", "suspension" if last == "Suspended" else "failure"]
    assert table.texts("mode") == ["Wearout", None, None if last == "Suspended" else last]
