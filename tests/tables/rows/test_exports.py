"""Layouts, headers and filters of ordinary exports, and the messages for those that are refused."""

import datetime as dt
from dataclasses import fields

import numpy as np
import pytest

from rbm_engine.spec.schema.table import FileForm
from rbm_engine.tables import Comparison, Options
from tests.tables.reading import day, pairs, read, refusal, xlsx

SURVEY = [(day("2019-01-01"), 9.0), (day("2024-01-01"), 7.5)]


@pytest.mark.parametrize(
    "data",
    [
        "Point,Tmin,2019-01-01,2024-01-01,Rate 2019-2024\nP1,4,9,7.5,0.3\nP2,4,9,8.8,0.04\n",
        "Point;01.01.2019;01.01.2024\nP1;9;7,5\nP2;9;8,8\n",
        "Point,2019,2024\nP1,9,7.5\nP2,9,8.8\n",
        "Point,Jan 2019,Jan 2024\nP1,9,7.5\nP2,9,8.8\n",
        "Point;Замер 2019 г.;Замер 2024 г.\nP1;9;7,5\nP2;9;8,8\n",
        "Point;Толщина, см;\n;01.01.2019;01.01.2024\nP1;0,9;0,75\nP2;0,9;0,88\n",
        xlsx(["Survey"], ["Point", dt.date(2019, 1, 1), dt.datetime(2024, 1, 1)], ["P1", 9, 7.5], ["P2", 9, 8.8]),
    ],
    ids=range(7),
)
def test_a_column_for_each_date(data):
    np.testing.assert_allclose(pairs(read(data, where={"Point": ["P1"]}, value_unit="mm")), SURVEY)
    assert read(data, columns={"phase": "Point"}).texts("phase") == ["P1", "P2"] * 2
    assert read(data, "analogues").texts("unit") == ["P1", "P2"] * 2
    assert "`where: {Point: P1}`" in refusal(data)


def test_no_survey_is_passed_over():
    assert "may be one more survey" in refusal("Ort,2019,2021,2024 repeat\nP1,9,8,5\n")
    assert "may be one more survey" in refusal("Ort,2019,2021,Latest\nP1,9,8,5\n")
    assert pairs(read("Ort,43466,45292\nP1,9,7.5\n", date_format="excel")) == SURVEY
    assert "`where: {Ort: P1}`" in refusal("Ort,2019,2024\nP1,9,8\nP2,9,8\n")


@pytest.mark.parametrize("header", ["Sample Date", "Date Measured", "Дата отбора", "Дата відбору проби", "sample_date"])
def test_a_header_that_contains_the_word(header):
    text = f"Next due date;{header};Time;Водород Н2\n01.01.2030;03.04.2025;06:00;7\n"
    assert pairs(read(text, names=["H2"])) == [(day("2025-04-03 06:00"), 7)]


def test_a_name_inside_a_header_must_keep_its_meaning():
    assert len(read("time,Nominal thickness,Wall thickness\n0,9,8\n", names=["thickness"])) == 1
    assert "no column is headed" in refusal("time,Thickness loss\n0,1\n", names=["thickness"])


@pytest.mark.parametrize(
    ("header", "unit"),
    [("Year", "years"), ("Year", "hours"), ("Год замера", "hours"), ("Рік", "days"), ("time", "years")],
)
def test_calendar_years(header, unit):
    assert pairs(read(f"{header};value\n2019;9\n2024;7,5\n", time_unit=unit)) == SURVEY


def test_numbers_near_2000_are_no_years_in_hours():
    for header in ("time", "Напрацювання, год", "Напрацювання год"):
        assert read(f"{header};Значення\n1990;9\n2020;7\n").is_date("time") is None


@pytest.mark.parametrize("keys", [{}, {"date_format": "unix"}, {"date_format": "unix_ms"}])
def test_unix_milliseconds(keys):
    assert pairs(read("Timestamp,value\n1546300800000,9\n1704067200000,7.5\n", **keys)) == SURVEY


@pytest.mark.parametrize(
    "data",
    [
        "time,value\n12:00,1\n1200:30,2\n",
        "Наработка, [ч]:мм;value\n12:00:00;1\n1200:30:00;2\n",
        xlsx(["Hours", "value"], [dt.timedelta(hours=12), 1], [dt.timedelta(hours=1200.5), 2]),
    ],
    ids=range(3),
)
def test_hours_and_minutes(data):
    assert pairs(read(data)) == [(12, 1), (1200.5, 2)]
    assert read(data, time_unit="days").numbers("time")[0] == 0.5


@pytest.mark.parametrize("header", ["kilohours", "Time (kilohours)", "time_khr", "Наработка, килочасы"])
def test_a_prefixed_unit_of_time(header):
    assert pairs(read(f"{header};value\n1,5;1\n")) == [(1500, 1)]


def test_filters_that_compare():
    text = "date;Speed;value\n01.01.2025;1480,5;1\n01.02.2025;0;2\n01.03.2025;Bad;3\n01.04.2025;3000;4\n"

    def kept(**keys):
        return read(text, **keys).numbers("value").tolist()

    assert kept(where={"Speed": Comparison(above=100)}) == [1, 4]
    assert kept(where={"Speed": Comparison(0, 3000)}) == [1]
    assert kept(except_={"Speed": Comparison(below=100)}) == [1, 3, 4]
    assert kept(where={"date": Comparison(above=day("2025-02-15"), dated=True)}) == [3, 4]
    assert "'fast'" in refusal(text.replace("Bad", "fast"), where={"Speed": Comparison(above=100)})


@pytest.mark.parametrize(
    ("text", "kind", "words"),
    [
        (
            "Wann,Pegel\n2025-01-01,1\n",
            "readings",
            ("t.csv:1:1", "`columns: {time: Wann}`", "`columns: {value: Pegel}`"),
        ),
        ("Wann,Pegel,Wer\n" + '2025-01-01,1,"A B"\n' * 150, "readings", ("`columns: {time: Wann}`",)),
        ("Dauer,Art\n10,failure\n20,suspension\n", "records", ("t.csv:1:1", "`columns: {time: Dauer}`")),
        (
            "Dauer,Einheit,Art\n10,hours,failure\n20,hours,failure\n",
            "records",
            ("t.csv:1:1", "`columns: {time: Dauer}`"),
        ),
        ("Run Counter,Oil Value\n10,1\n20,2\n", "readings", ("`columns: {time: Run Counter}`",)),
        ("time\n10\n", "records", ("`every_row: failure`",)),
        ("time,failed\n10,T\n20,F\n", "records", ("`failure_code: T`",)),
    ],
    ids=range(7),
)
def test_a_message_names_the_cause_and_the_line_that_mends_it(text, kind, words):
    message = refusal(text, kind)
    assert all(word in message for word in words) and "quote" not in message


def test_a_missing_status_is_blamed_alone():
    message = refusal("time,status\n10,1\n20,0\n30,NA\n", "records", failure_code="1")
    assert message.startswith("t.csv:4:2: 'NA'") and "\n" not in message and "`except: {status: NA}`" in message


def test_each_key_beside_file_is_an_option():
    assert set(FileForm.model_fields) - {"at", "faulty", "file"} == {field.name for field in fields(Options)}
