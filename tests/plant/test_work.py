import datetime as dt
import json
import re

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rbm_engine import make_plan, write_plan
from rbm_engine.plant.entries import item_of, work_of
from rbm_engine.plant.model import Outage, Plan, Work
from rbm_engine.plant.placing import OutageSchedule
from rbm_engine.plant.rows import inspections_by_month, node_rows
from tests.plant.plants import equipment, node_due_on
from tests.support import assessed

day = dt.date.fromisoformat
TODAY = day("2026-01-01")


def schedule(*starts):
    return OutageSchedule([Outage(id=start, start=day(start)) for start in starts], TODAY)


def work(date, kind="repair", **keys):
    return Work(id="E", node="n", kind=kind, date=date and day(str(date)), status="planned", **keys)


@pytest.mark.parametrize(
    ("starts", "date", "status", "outage"),
    [
        (["2026-03-01"], "2026-03-01", "cannot_wait", None),
        (["2026-03-01"], "2026-03-02", "planned", "2026-03-01"),
        (["2026-03-01"], "2027-03-01", "planned", "2026-03-01"),
        (["2026-03-01"], "2027-03-02", "later", None),
        (["2026-03-01", "2026-03-31"], "2026-04-30", "planned", "2026-03-31"),
        (["2026-03-01", "2026-03-31"], "2026-05-01", "later", None),
        # An outage that is over still tells the usual gap.
        (["2024-03-01", "2026-03-01"], "2028-01-01", "planned", "2026-03-01"),
        # A long gap in the middle of the list never makes a repair `later`.
        (["2026-03-01", "2026-04-01", "2026-05-01", "2030-01-01"], "2029-01-01", "planned", "2026-05-01"),
        (["2025-03-01"], "2040-01-01", "cannot_wait", None),
        (["9999-12-01"], "9999-12-31", "planned", "9999-12-01"),
        ([], "2040-01-01", "planned", None),
        ([], "2026-01-01", "cannot_wait", None),
        (["2026-03-01"], None, "no_due_date", None),
    ],
)
def test_a_repair_is_placed_by_its_date(starts, date, status, outage):
    placed = schedule(*starts).place(work(date))
    assert (placed.status, placed.outage) == (status, outage)


@pytest.mark.parametrize(
    "urgent",
    [work(None, time_left=-1), work("2025-12-01", "inspection")],
)
def test_overdue_work_cannot_wait(urgent):
    assert schedule("2026-03-01").place(urgent).status == "cannot_wait"


DAYS = st.dates(day("2024-01-01"), day("2032-01-01"))


@given(st.lists(DAYS, min_size=1, max_size=5, unique=True), DAYS)
def test_a_repair_can_wait_only_if_an_outage_is_still_to_start_before_it(starts, date):
    placed = schedule(*sorted(map(str, starts))).place(work(date))
    in_time = [start for start in starts if TODAY <= start < date]
    assert (placed.status != "cannot_wait") == bool(in_time)
    assert placed.outage == (str(max(in_time)) if placed.status == "planned" else None)


@pytest.mark.parametrize(
    ("date", "status", "outage"),
    [("2026-02-01", "cannot_wait", None), ("2026-09-01", "planned", "2026-03-01"), ("2031-01-01", "later", None)],
)
def test_a_node_that_needs_an_outage_is_inspected_in_the_last_before_its_date(date, status, outage):
    placed = schedule("2026-03-01", "2026-10-01").place(work(date, "inspection", access="outage"))
    assert (placed.status, placed.outage) == (status, outage)


@pytest.mark.parametrize(
    ("repair", "inspection", "listed"),
    [
        ("2026-09-01", "2026-02-01", True),
        ("2026-09-01", "2026-05-01", False),
        ("2026-02-01", "2026-01-15", True),
        ("2026-02-01", "2026-02-01", False),
        ("2025-06-01", "2026-01-01", False),
        ("2040-01-01", "2033-01-01", True),
    ],
)
def test_an_inspection_is_listed_only_if_it_falls_due_before_the_repair_is_made(repair, inspection, listed):
    outages = schedule("2026-03-01", "2026-10-01")
    assert outages.comes_first(outages.place(work(repair)), work(inspection, "inspection")) != listed


def with_schedule(**fields):
    result = assessed()
    none = dict.fromkeys(("time_to_repair", "repair_date"))
    fields = none | {"due_for": "inspection", "time_to_inspection": 9, "inspection_date": day("2026-02-01")} | fields
    return result.model_copy(update={**fields, "nodes": [result.nodes[0].model_copy(update=fields)]})


def placed(result):
    outages = schedule("2026-03-01", "2026-10-01")
    listed = [outages.place(one) for one in work_of(result)]
    item = outages.roll_up(item_of(result), listed)
    return [(one.kind, one.status, one.outage) for one in listed], (item.status, item.outage)


def test_the_outage_follows_the_repair_date_and_not_the_date_of_the_inspection():
    result = with_schedule(due_date=day("2026-02-01"), time_to_repair=99, repair_date=day("2026-12-01"))
    assert placed(result) == (
        [("repair", "planned", "2026-10-01"), ("inspection", "planned", None)],
        ("planned", "2026-10-01"),
    )


def test_a_node_with_no_measurable_wear_has_only_its_inspection():
    assert placed(with_schedule(due_date=day("2026-02-01"))) == ([("inspection", "planned", None)], ("later", None))


def test_equipment_whose_promised_time_has_run_out_cannot_wait_though_its_repair_is_far():
    lapsed = {"due_date": day("2025-06-01"), "time_to_maintenance": -9, "time_to_inspection": 0}
    listed, item = placed(with_schedule(time_to_repair=999, repair_date=day("2040-01-01"), **lapsed))
    assert (listed, item) == ([("repair", "later", None), ("inspection", "cannot_wait", None)], ("cannot_wait", None))


@pytest.fixture
def plan(tmp_path):
    dates = {"soon": "2026-02-01", "spring": "2026-06-01", "autumn": "2027-01-01", "far": "2035-01-01"}
    equipment(tmp_path, "E", *(node_due_on(date, id=id) for id, date in dates.items()))
    (tmp_path / "outages.csv").write_text("id,from\nSpring,2026-03-01\nAutumn,2026-10-01\n")
    return make_plan(tmp_path, outages=tmp_path / "outages.csv")


def test_every_node_has_its_own_repair_in_the_json_and_the_workbook(plan, tmp_path):
    expected = [
        ("E", "soon", "repair", "2026-02-01", None, "cannot_wait"),
        ("E", "spring", "repair", "2026-06-01", "Spring", "planned"),
        ("E", "autumn", "repair", "2027-01-01", "Autumn", "planned"),
        ("E", "far", "repair", "2035-01-01", None, "later"),
    ]
    stored = json.loads(write_plan(plan, tmp_path / "plan.json").read_text())["work"]
    keys = ("id", "node", "kind", "date", "outage", "status")
    assert [tuple(one[key] for key in keys) for one in stored if one["kind"] == "repair"] == expected
    _, *rows = openpyxl.load_workbook(write_plan(plan, tmp_path / "plan.xlsx"))["Work"].values
    assert [(*row[:3], str(row[3].date()), row[4]) for row in rows if row[2] == "repair"] == [e[:5] for e in expected]
    assert len(rows) == len(stored)
    assert (plan.items[0].status, plan.items[0].outage) == ("cannot_wait", None)


def test_each_outage_lists_its_nodes(plan, tmp_path):
    html = write_plan(plan, tmp_path / "plan.html").read_text(encoding="utf-8")
    sections = {part.partition("<")[0].partition(":")[0]: part for part in html.split("<h2>")}
    for title, node in [
        ("Outage Spring", "spring"),
        ("Outage Autumn", "autumn"),
        ("Repairs after the listed outages", "far"),
    ]:
        assert re.findall("<td>(soon|spring|autumn|far)</td>", sections[title]) == [node]
    assert "<td>soon</td>" in sections["Needs attention first"]
    assert "Inspections by month" in sections


def test_an_overdue_inspection_stands_in_the_month_of_the_plan(plan):
    looks = [work("2025-06-10", "inspection"), work("2026-02-28", "inspection", node_name="Seal")]
    assert inspections_by_month(plan.model_copy(update={"work": looks})) == {
        day("2026-01-01"): {(day("2025-06-10"), "E"): ["n"]},
        day("2026-02-01"): {(day("2026-02-28"), "E"): ["Seal"]},
    }


def test_a_critical_finding_needs_attention_however_far_the_repair_is(plan):
    stored = json.loads(plan.model_dump_json())
    finding = {"code": "new_code", "severity": "critical", "node": "far", "parameter": None, "message": ""}
    stored["items"][0]["findings"] = [finding]
    assert [row.needs_attention for row in node_rows(Plan(**stored)) if row.node == "far"] == [True]


def test_a_bad_state_comes_before_a_missing_date_however_far_the_repair_is(plan):
    listed = [
        schedule().place(work(date, grade=grade)).model_copy(update={"node": str(grade)})
        for date, grade in [
            ("2026-02-01", "good"),
            (None, None),
            ("2030-01-01", "unsatisfactory"),
            ("2040-01-01", "unacceptable"),
        ]
    ]
    assert [(row.grade, row.needs_attention) for row in node_rows(plan.model_copy(update={"work": listed}))] == [
        ("unacceptable", True),
        ("unsatisfactory", True),
        (None, False),
        ("good", False),
    ]


def test_a_plan_of_the_first_release_still_opens_whole(tmp_path):
    item = {"file": "a.yaml", "weak_link": "bearing", "time_unit": "hours", "grade": "good"}
    plan = Plan(
        as_of="2026-01-01",
        language="en",
        outages=[{"id": "Spring", "start": "2026-03-01", "end": None}],
        items=[
            item | {"status": "cannot_wait", "id": "A", "due_date": "2026-02-01"},
            item | {"status": "no_due_date", "id": "B"},
            item | {"status": "planned", "id": "C", "due_date": "2040-01-01", "outage": "Spring"},
        ],
    )
    html = write_plan(plan, tmp_path / "plan.html").read_text(encoding="utf-8")
    assert re.findall("<b>([ABC])</b>", html) == ["A", "B", "C"] and "cannot wait" in html
    assert openpyxl.load_workbook(write_plan(plan, tmp_path / "plan.xlsx"))["Work"].max_row == 4
