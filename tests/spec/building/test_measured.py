"""`as_of: latest`, and the meter that rows with both clocks give."""

import datetime as dt
from unittest.mock import Mock

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rbm_engine.assessment.clock import check_clock
from rbm_engine.assessment.context import Context
from rbm_engine.language import Words
from rbm_engine.spec import MemoryStore
from rbm_engine.spec.building import table_reader
from rbm_engine.spec.building.retime import meter_of, node_on
from rbm_engine.spec.loader import load_items_from
from tests.spec.loading import error, load, meaning, with_readings

HEADER = "Date,Running hours,value\n"
# Ten hours a day for 100 days, and then twenty.
ROWS = ["2025-01-01,5000,1", "2025-04-11,6000,2", "2025-07-20,8000,3"]
MEASURED = "age: measured\nusage_per_year: measured\n"


def text(top=MEASURED, as_of="latest", lines=(), readings="r.csv"):
    return with_readings(readings, *lines, top=top).replace("2026-01-01", as_of, 1)


def table(rows=ROWS):
    return {"r.csv": HEADER + "\n".join(rows)}


def findings(spec):
    context = Context(spec, Words(spec.language, spec.time_unit))
    check_clock(context)
    return [finding.code for finding in context.findings]


@pytest.mark.parametrize("readings", ["r.csv", "{file: r.csv, columns: {time: Date}}"])
@given(rows=st.permutations(ROWS))
def test_the_rows_give_the_date_the_age_and_the_usage(readings, rows):
    spec = load(text(readings=readings), table(rows))
    assert (spec.as_of, spec.age, spec.usage_per_year) == (dt.date(2025, 7, 20), 8000, 15 * 365.25)
    assert spec.nodes[0].parameters[0].phases[0].time.tolist() == [5000, 6000, 8000]
    assert spec.measured == {"as_of", "age", "usage_per_year"}
    assert findings(spec) == []


@pytest.mark.parametrize(
    ("top", "age"),
    [
        (MEASURED, 8150),
        ("age: measured\nusage_per_year: 3652.5\n", 8100),
        ("", 8240),
        (MEASURED + "downtime: [{from: 2025-07-22, to: 2025-08-15}]\n", 8030),
    ],
)
def test_the_meter_runs_on_after_the_last_row(top, age):
    spec = load(text(top, "2025-07-30"), table())
    assert spec.age == meter_of(spec).age == pytest.approx(age)


@pytest.mark.parametrize("top", [MEASURED, "age: 8000\n", ""])
def test_a_repair_with_a_date_alone_falls_between_the_rows_around_it(top):
    spec = load(text(top, lines=["maintenance: [2025-02-20, 2025-04-11, 2025-04-21]"]), table())
    assert [job.time for job in spec.nodes[0].maintenance] == pytest.approx([5500, 6000, 6200])
    assert meaning(node_on(meter_of(spec), spec.nodes[0])) == meaning(spec.nodes[0])


def test_a_repair_with_no_time_of_day_is_not_put_before_that_days_reading():
    rows = [row.replace(",", " 15:00,", 1) for row in ROWS]
    assert load(text(lines=["maintenance: [2025-04-11]"]), table(rows)).nodes[0].maintenance[0].time == 6000


def test_in_service_ties_the_meters_zero():
    spec = load(text(MEASURED + "in_service: 2024-03-07\n", lines=["maintenance: [2024-08-04]"]), table())
    assert (spec.age, spec.nodes[0].maintenance[0].time) == (8000, pytest.approx(2500))


@pytest.mark.parametrize("hours", [(0, 9000, 9400), (0, 400, 9400 - 1000)], ids=["stood", "ran"])
def test_usage_is_the_greater_of_the_last_years_and_the_whole_records(hours):
    rows = [f"{day},{read},1" for day, read in zip(("2022-10-25", "2024-06-15", "2025-07-21"), hours, strict=True)]
    per_day = max(hours[2] / 1000, (hours[2] - hours[1]) / 401)
    assert load(text(), table(rows)).usage_per_year == pytest.approx(per_day * 365.25)


def test_one_row_takes_the_whole_year():
    assert load(text(), table(ROWS[:1])).usage_per_year == 8766


@pytest.mark.parametrize(
    ("rows", "as_of", "words"),
    [
        ([*ROWS, "2025-08-01,800,4"], "latest", "r.csv:5:1: the meter reads 800 on 2025-08-01, and a meter cannot"),
        ([*ROWS, "2025-08-01,82000,4"], "latest", "cannot have run so far from 8000 on 2025-07-20"),
    ],
)
def test_a_meter_that_cannot_be(rows, as_of, words):
    assert words in error(text(as_of=as_of, readings="{file: r.csv, columns: {time: Date}}"), table(rows))


def test_what_the_rows_cannot_give_is_one_clear_error():
    assert "2:8: `as_of: latest` needs a record with a date" in error(text(readings="[[0, 1]]"))
    assert "`age: measured` needs rows" in error(text("age: measured\n", readings="[[2025-01-01, 1]]"))
    assert "after as_of" in error(text(as_of="2025-07-01"), table())
    assert "r.csv:2:3" in error(text(), table(["2025-01-01,5000,x1", *ROWS[1:]]))
    assert "or write `latest`" in error(text("", "today"), table())


def test_another_counter_beside_the_dates_is_not_taken_for_the_meter():
    spec = load(text("age: 40000\n", readings="{file: r.csv, columns: {time: Date}}"), table())
    assert spec.nodes[0].parameters[0].phases[0].time.tolist() == pytest.approx([35200, 37600, 40000])
    assert findings(spec) == []


def test_dated_readings_are_read_once_and_as_under_a_typed_date(monkeypatch):
    files = {"r.csv": "Date,value\n01.01.25,1\n11.04.25,\n01.05.25,0\n20.07.25,3"}
    top = "downtime: [{from: 2025-04-20, to: 2025-05-10}]\n"
    typed, read = load(text(top, "2025-07-20"), files), Mock(wraps=table_reader.read_files)
    monkeypatch.setattr(table_reader, "read_files", read)
    latest = load(text(top), files)
    assert read.call_count == 1 and latest.tables == typed.tables
    assert latest.nodes[0].parameters[0].phases[0].value.tolist() == [1, 3]


def test_what_the_latest_date_makes_doubtful_is_still_refused():
    files = {"r.csv": "Date,value\n01.01.69,1\n20.07.60,3"}
    assert "2069-01-01 is after as_of" in str(error(text(""), files))


def test_a_fleet_has_one_latest_date_and_each_item_its_own_meter():
    spec = "for_each: {file: r.csv, key: Tag}\n" + text().replace("id: pump", "id: {column: Tag}")
    rows = "Tag," + HEADER + "\n".join([*(f"A,{row}" for row in ROWS), *(f"B,{row}" for row in ROWS[:2])])
    items = load_items_from(MemoryStore({"s.yaml": spec.encode(), "r.csv": rows.encode()}), "s.yaml")
    day = dt.date(2025, 7, 20)
    assert [(item.spec.as_of, item.spec.age) for item in items] == [(day, 8000), (day, pytest.approx(7000))]


@pytest.mark.parametrize("language", ["en", "ru", "uk"])
@pytest.mark.parametrize(
    ("top", "as_of", "expected"),
    [
        ("age: 8000", "2025-08-20", ["meter_stale"]),
        ("age: 8100", "2025-10-20", ["meter_stale"]),
        ("age: 8400", "2025-08-20", []),
        ("age: 8000", "2025-07-24", []),
        ("age: 8000\ndowntime: [{from: 2025-07-21, to: 2025-09-01}]", "2025-08-20", []),
    ],
)
def test_an_age_that_the_rows_show_to_be_old(top, as_of, expected, language):
    assert findings(load(text(f"{top}\nlanguage: {language}\n", as_of), table())) == expected


def test_a_mistyped_year_in_the_latest_row_is_pointed_out():
    assert findings(load(text(), table([*ROWS, "2026-08-20,8500,4"]))) == ["latest_date_doubtful"]
