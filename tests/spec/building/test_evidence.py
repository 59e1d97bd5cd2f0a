from math import inf

import pytest

from rbm_engine.limits import TABLE_PROBLEMS
from rbm_engine.spec.model.failures import Exclusion, Group
from tests.spec.loading import error, errors, load, plain, with_node, with_readings


def table(kind, csv, how=load):
    line = "experts: t.csv" if kind == "experts" else f"failures: {{{kind}: t.csv}}"
    found = how(with_node(line), {"t.csv": csv.replace(" ", "\n") + "\n"})
    return found.nodes[0].failures if how is load else found


def test_records_are_sorted_intervals():
    assert plain(table("records", "time,status,count 9,suspension,3 5,failure,")) == {
        "time_from": [5, 9],
        "time_to": [5, inf],
        "count": [1, 3],
        "entry": [0, 0],
        "excluded": [],
        **dict.fromkeys(("stress", "stress_unit", "mode", "others")),
    }


def test_a_left_censored_life_starts_at_its_entry():
    records = table("records", "time_from,time_to,entry 0,10,4 0,8, 7,,2 6,,6")
    assert (records.time_from.tolist(), records.time_to.tolist()) == ([0, 4, 7], [8, 10, inf])


def test_only_a_reason_excludes_a_record():
    records = table("records", "time,status,excluded 0,failure,misassembled 5,failure,no 6,failure,- 7,failure,")
    assert records.time_to.tolist() == [5, 6, 7]
    assert records.excluded == (Exclusion(0, 0, 1, "misassembled"),)


def test_excluded_records_alone_are_no_evidence():
    line = "failures: {records: [{time: 4, status: failure, excluded: misassembled}]}"
    assert "every record is excluded" in error(with_node(line))
    assert len(load(with_readings("[[0, 1]]", line)).nodes[0].failures.count) == 0


def test_groups_keep_their_order():
    groups = table("groups", "id,assigned_life,units,exposure,failures z,100,10,500,0 a,200,5,300,7").groups
    assert groups == (Group("z", 100, 10, 500, 0), Group("a", 200, 5, 300, 7))


def test_events_become_unit_histories():
    events = table("events", "unit,time,event b,90,end b,90,failure b,40,failure a,30,end b,10,start c,0,end")
    assert plain(events.units) == [
        {"unit": "a", "start": 0, "end": 30, "failures": []},
        {"unit": "b", "start": 10, "end": 90, "failures": [40, 90]},
    ]


@pytest.mark.parametrize(
    ("kind", "csv", "place", "words"),
    [
        ("records", "time,status 5,failure -1,failure", "3:1", "-1"),
        ("records", "time,status 0,failure", "2:1", "time 0"),
        ("records", "time,status 0,suspension", "2:1", "no operating time"),
        ("records", "time,status 2025-01-01,failure", "2:1", "date"),
        ("records", "time_from,time_to 9,5", "2:2", "before `time_from`"),
        ("records", "time,status,entry 5,suspension,6", "2:3", "`entry` 6"),
        ("records", "time,status,entry 5,failure,5", "2:3", "`entry` 5"),
        ("records", "time_from,time_to,entry 0,5,6", "2:3", "`entry` 6"),
        ("records", "time,status,count 5,failure,1.5", "2:3", "whole number"),
        ("records", "time,status,count 5,failure,-1", "2:3", "whole number"),
        ("records", "time,status,excluded 5,failure,yes", "2:3", "reason"),
        ("groups", "id,assigned_life,units,exposure,failures a,9,5,0,1", "2:4", "above 0"),
        ("groups", "id,assigned_life,units,exposure,failures a,9,0,7,1", "2:3", "whole number"),
        ("groups", "id,assigned_life,units,exposure,failures a,9,5,7,1 a,9,5,7,1", "3:1", "repeated from line 2"),
        ("events", "unit,time,event a,5,failure", "2:1", "no `end`"),
        ("events", "unit,time,event a,5,end a,6,failure", "3:2", "after its `end`"),
        ("events", "unit,time,event a,5,end a,6,end", "3:3", "second `end`"),
        ("events", "unit,time,event a,5,start a,4,failure a,9,end", "3:2", "before its start"),
        ("events", "unit,time,event a,5,start a,4,end", "3:2", "ends before"),
        ("experts", "t1,t2 8,8", "2:2", "not above `t1`"),
        ("experts", "t1,t2,weight 4,8,0", "2:3", "above 0"),
        ("experts", "id,t1,t2 E,4,8 E,5,9", "3:1", "repeated"),
    ],
)
def test_a_row_that_cannot_be(kind, csv, place, words):
    message = table(kind, csv, error)
    assert message.startswith(f"t.csv:{place}:")
    assert words in message


def test_a_fault_in_many_rows_is_listed_a_few_times_and_counted():
    found = table("records", "time,status" + " -1,failure" * 100, errors)
    assert len(found) == TABLE_PROBLEMS + 1
    assert f"{100 - TABLE_PROBLEMS} more rows" in found[-1]
