"""Columns that historians and laboratories put beside the readings. The data are synthetic."""

import pytest

from tests.tables.reading import day, read, refusal


@pytest.mark.parametrize("header", ["EngUnits", "MEASUREUNITID", "UnitsAbbreviation", "ЕИ"])
def test_a_column_of_units_converts(header):
    table = read(f"time,value,{header}\n0,0.1,in/s\n9,0.5,in/s\n", value_unit="mm/s")
    assert table.numbers("value") == pytest.approx([2.54, 12.7])


@pytest.mark.parametrize(("cell", "reason"), [("in/s", "unit"), ("mm/s", None), ("°C", None), ("north", None)])
def test_other_units_under_an_unknown_header_are_named(cell, reason):
    table = read(f"time,value,Einheit\n0,0.1,{cell}\n9,0.5,{cell}\n", value_unit="mm/s")
    assert table.log.doubtful_columns.get("Einheit") == reason


@pytest.mark.parametrize("codes", [("0", "-246"), ("0x00000000", "0x80000000"), ("0", "1")])
def test_coded_statuses_are_named(codes):
    table = read(f"time,value,Status\n0,6,{codes[0]}\n9,2,{codes[1]}\n")
    assert table.log.doubtful_columns == {"Status": "quality"}


@pytest.mark.parametrize(
    ("header", "cells", "flag"),
    [
        ("Reversed", ("", "X"), "doubted"),
        ("Исключить", ("нет", "да"), "doubted"),
        ("StatusCode", ("Good", "BadSensorFailure"), "doubted"),
        ("Мощность МВт", ("200", "0"), "stopped"),
    ],
)
def test_a_row_is_flagged(header, cells, flag):
    assert read(f"time,value,{header}\n0,6,{cells[0]}\n9,2,{cells[1]}\n").flagged(flag).tolist() == [False, True]


def test_a_numbered_historian_error_is_skipped():
    table = read("time,value\n0,6\n5,[-11059] No Good Data For Calculation\n9,7\n")
    assert table.numbers("value").tolist() == [6, 7] and table.log.rows_skipped == 1


@pytest.mark.parametrize("headers", ["Date Received;Date Sampled", "Дата анализа;Дата отбора"])
def test_the_day_of_sampling_outranks_the_laboratorys_dates(headers):
    assert read(f"{headers};value\n2025-03-09;2025-03-01;4\n").numbers("time").tolist() == [day("2025-03-01")]


def test_the_filter_that_is_suggested_chooses_this_parameter():
    rows = "".join(f"{time},H2,{10 + time}\n{time},C2H2,{time}\n" for time in (1, 2, 3))
    assert "`where: {Test: C2H2}`" in refusal(f"time,Test,value\n{rows}", names=("C2H2",))


def test_revolutions_beside_a_date_are_a_speed():
    table = read("Дата;Обороты;Значение\n01.03.2025;2980;6\n02.03.2025;0;1\n")
    assert table.numbers("time")[0] == day("2025-03-01") and table.flagged("stopped").tolist() == [False, True]


def test_an_unknown_status_is_refused_once_for_all_its_rows():
    message = refusal("time,status\n1,Swap\n2,Swap\n3,Leak\n4,Swap\n", "records")
    assert message.count("is not a known status") == 2 and "t.csv:2:" in message and "t.csv:4:" in message


def test_counts_with_exposures_are_not_advised_to_be_lives():
    message = refusal("failures,time\n4,900\n2,150\n7,640\n", "records")
    assert "`groups`" in message and "every_row" not in message
