"""Failure data as plants keep them. Expected lives are counted by hand from the synthetic rows."""

from math import inf

import pytest

from rbm_engine.spec.model.failures import Group
from tests.spec.loading import error, load

HEAD = "equipment: {id: E}\nas_of: 2025-12-31\ntime_unit: days\n"


def failures(kind, csv, keys="", top="", beside="", how=load):
    text = f"{HEAD}{top}nodes: [{{id: n, failures: {{{kind}: {{file: t.csv, {keys}}}, {beside}}}}}]"
    found = how(text, {"t.csv": csv.replace("|", "\n")})
    return found.nodes[0].failures if how is load else found


def lives(*arguments, **keys):
    records = failures(*arguments, **keys)
    rows = zip(records.time_from.round(6), records.time_to.round(6), records.count, strict=True)
    return [tuple(row[:2]) if row[2] == 1 else row for row in rows]


def windows(*arguments, **keys):
    units = failures("events", *arguments, **keys).units
    return [(each.unit, round(each.start, 6), round(each.end, 6), each.failures.round(6).tolist()) for each in units]


@pytest.mark.parametrize(
    ("csv", "keys"),
    [
        ("time,failed|5,T|9,F", "failure_code: T"),
        ("time,censored|5,F|9,T", "failure_code: F"),
        ("time,censoring|5,none|9,right", "failure_code: none"),
        ("time,mode|5,wear|9,surge", "failure_code: wear, other_codes: suspension"),
        ("time,status|5,wear|9,failure", "failure_code: [wear], other_codes: suspension"),
        ("time,status|5,leak|9,planned", "other_codes: failure"),
        ("time,status,count|5,exact,1|7,failure,0|9,right,1", ""),
    ],
)
def test_what_the_spec_declares_outranks_the_word_list(csv, keys):
    assert lives("records", csv, keys) == [(5, 5), (9, inf)]


@pytest.mark.parametrize(
    ("csv", "keys", "words"),
    [
        ("time,status|5,wear|9,surge", "failure_code: waer, other_codes: suspension", "no row has the `failure_code`"),
        ("time,status|5,wear|9,censored", "every_row: failure", "contradicts `every_row"),
        ("time,status|5,interval", "", "no `time_to`"),
        ("time,inspected,failed|5,3,4", "", "more units failed"),
        ("installed,removed|2025-03-01,2025-01-01", "", "before `installed`"),
        ("installed,removed,status|2025-03-01,,failure", "", "no `removed` date"),
        ("installed,removed|2025-03-01,2026-03-01", "", "after as_of"),
    ],
)
def test_records_that_cannot_be(csv, keys, words):
    assert words in failures("records", csv, keys, how=error)


def test_every_row_is_a_failure():
    assert lives("records", "time|9|5", "every_row: failure") == [(5, 5), (9, 9)]


@pytest.mark.parametrize(
    "csv",
    [
        "time,time_to,status|3,,left|4,6,interval|9,,right",
        "time,time2,censoring|3,,L|4,6,I|9,,R",
        "start,end,status|,3,left censored|4,6,interval censored|9,,right censored",
        "start,end|0,3|4,6|9,",
    ],
)
def test_left_right_and_interval(csv):
    assert lives("records", csv) == [(0, 3), (4, 6), (9, inf)]


@pytest.mark.parametrize(
    "header", ["days,inspected,failed", "Наработка,Осмотрено,Отказало", "age,Number tested,Failures"]
)
def test_inspected_and_failed_counts(header):
    assert lives("records", f"{header}|10,5,0|20,7,3") == [(0, 20, 3), (10, inf, 5), (20, inf, 4)]


@pytest.mark.parametrize(
    "csv",
    [
        "Install Date,Removal Date,Reason|2025-01-01,2025-01-11,failure|2025-02-01,2025-02-21,planned|2025-12-01,,",
        "Дата установки;Дата снятия;Причина|01.01.2025;11.01.2025;отказ|01.02.2025;21.02.2025;плановая замена"
        "|01.12.2025;-;",
        "start,end,status|01/01/2025,11/01/2025,F|01/02/2025,21/02/2025,S|01/12/2025,,S",
    ],
)
def test_lives_from_dates(csv):
    assert lives("records", csv) == [(10, 10), (20, inf), (30, inf)]
    assert lives("records", csv, top="usage_per_year: 182.625\n")[0] == (5, 5)


def test_dates_beside_a_time_are_extra():
    assert lives("records", "installed,removed,time,status|2025-01-01,2025-01-11,7,failure") == [(7, 7)]


def test_groups_need_only_an_exposure_and_failures():
    assert failures("groups", "id,exposure,failures|a,500,2").groups == (Group("a", None, None, 500, 2),)
    assert "may be meant as `assigned_life`" in failures(
        "groups", "id,exposure,failures,asigned_life|a,5,2,9", how=error
    )


def test_a_count_beside_each_event():
    assert windows("unit,time,event,qty|a,4,failure,3|a,6,failure,0|a,9,end,0") == [("a", 0, 9, [4, 4, 4])]


def test_a_log_runs_from_in_service_to_as_of():
    log, keys, top = (
        "date,Machine No|2025-01-11,1|2025-02-01,2",
        "every_row: failure, observed_to: as_of",
        "in_service: 2025-01-01\n",
    )
    assert windows(log, keys, top) == [("1", 0, 364, [10]), ("2", 0, 364, [31])]
    assert windows(log, keys, top + "downtime: [{from: 2025-01-20, to: 2025-01-24}]\n")[1] == ("2", 0, 360, [27])
    assert windows("time|10", keys, "age: 50\n") == [("E", 0, 50, [10])]
    assert "add `in_service`" in failures("events", "date|2025-01-11", keys, how=error)


def test_dated_events_count_from_the_units_start():
    assert windows("unit,date,event|a,2025-03-01,start|a,2025-03-05,failure|a,2025-03-31,end") == [("a", 0, 30, [4])]


def test_several_windows_of_one_unit():
    log = "unit,time,event|a,5,end|a,2,failure|a,10,start|a,12,failure"
    assert windows(log, "observed_to: 20") == [("a", 0, 5, [2]), ("a", 10, 20, [12])]
    assert "before its start" in failures("events", log + "|a,7,failure", "observed_to: 20", how=error)
    assert "second `start`" in failures("events", "unit,time,event|a,1,start|a,3,start|a,5,end|a,9,end", how=error)


def test_another_mode_does_not_end_the_history():
    log = "unit,time,event|a,2,seal|a,5,shaft|a,7,seal|a,9,end"
    assert windows(log, "failure_code: seal, other_codes: suspension") == [("a", 0, 9, [2, 7])]


def test_each_failure_or_rebuild_starts_a_new_life():
    log = "unit,time,event|a,10,failure|a,14,rebuild|a,21,failure|a,22,end|b,3,failure|b,3,end"
    assert lives("events", log, beside="renewal: true") == [(1, inf), (3, 3), (4, inf), (7, 7), (10, 10)]
    assert "`renewal: true`" in failures("events", log, how=error)
