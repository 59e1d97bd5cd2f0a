import datetime as dt
import json

import openpyxl
import pytest

from rbm_engine import InputError, make_plan, write_plan
from rbm_engine.plant.building import build_plan
from rbm_engine.plant.changes import read_plan
from rbm_engine.plant.entries import entry_of, failed_entry
from rbm_engine.plant.output import PLAN_FORMATS, render_plan
from tests.plant.plants import due_on, job, outages
from tests.support import ROOT, assessed, node, parameter, rbm


def changes(old, new, was=(None, None), now=(None, None), **keys):
    plan = build_plan(new, outages(*now), since=build_plan(old, outages(*was)), **keys)
    return {one.id: (one.change, one.code) for one in plan.changes}


def test_work_is_new_gone_or_moved_by_over_a_month_or_to_another_outage():
    old = [job("gone", 100), job("same", 100), job("far", 100), job("across", 420)]
    new = [job("new", 100), job("same", 131), job("far", 132), job("across", 430)]
    assert {id: change for id, (change, _) in changes(old, new).items()} == {
        "gone": "gone",
        "new": "new",
        "far": "moved",
        "across": "moved",
    }


def test_the_outages_can_be_the_cause():
    jobs = [job("a", 100, 60, 999)]
    assert changes(jobs, jobs, now=(50, None)) == {"a": ("moved", "no_room")}
    assert changes(jobs, jobs, was=(50, None)) == {"a": ("moved", "room")}
    assert changes(jobs, jobs, as_of=dt.date(2026, 3, 20)) == {"a": ("moved", "outage_over")}
    assert changes([job("a", 500)], [job("a", 500)], now=[None]) == {"a": ("moved", "outages")}


@pytest.mark.parametrize("id", ["a", None])
def test_work_whose_spec_failed_is_not_said_to_be_needless(id):
    new = [failed_entry("elsewhere/fleet.yaml", id, ["bad"])]
    plan = build_plan(new, since=build_plan([job("a", 100)]))
    assert [one.code for one in plan.changes] == ["gone_failed"]
    assert b"CANCELLED" not in render_plan(plan, ["ics"])["ics"]


def pump(readings=((0, 0), (300, 2)), limit=10, gamma=95, usage=300, **keys):
    part = node(parameter(readings, limit={"max": limit}), **keys)
    return entry_of(
        assessed(part, time_unit="days", age=400, usage_per_year=usage, assumptions={"planning": "dn", "gamma": gamma})
    )


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        ({"readings": [(0, 0), (300, 2), (400, 6)], "usage": 302}, "new readings"),
        ({"readings": [(0, 0), (300, 2), (303, 2.02)], "usage": 100}, "the yearly usage changed"),
        ({"readings": [(0, 0), (300, 2), (400, 3)], "limit": 20}, "a limit changed"),
        ({"gamma": 70}, "an assumption changed"),
        ({"readings": [(0, 0), (300, 2), (391, 0)], "maintenance": [390]}, "maintenance recorded"),
    ],
)
def test_each_change_has_its_cause(edit, cause):
    plan = build_plan([pump(**edit)], since=build_plan([pump()]))
    assert [one.cause for one in plan.changes if one.kind == "repair"] == [cause]


def test_the_changes_come_first_in_every_format(tmp_path):
    due_on(tmp_path / "specs", "A", "2026-05-01")
    assert rbm("plan", tmp_path / "specs", "--format", "json", "--out", tmp_path).exit_code == 0
    assert make_plan(tmp_path / "specs", since=tmp_path / "plan.json").changes == []
    due_on(tmp_path / "specs", "B", "2027-05-01")
    formats = "html,xlsx,csv,json"
    run = rbm("plan", tmp_path / "specs", "--since", tmp_path / "plan.json", "--format", formats, "--out", tmp_path)
    assert "Changes since" in run.stdout.splitlines()[1]
    assert "equipment added" in (tmp_path / "plan.html").read_text(encoding="utf-8").split("<h2>")[1]
    assert "equipment added" in (tmp_path / "plan.csv").read_text(encoding="utf-8").splitlines()[1]
    assert openpyxl.load_workbook(tmp_path / "plan.xlsx").sheetnames[0] == "Changes"
    assert {one["id"] for one in json.loads((tmp_path / "plan.json").read_text())["changes"]} == {"B"}


@pytest.mark.parametrize("release", ["0.1.0", "0.2.0"])
def test_a_stored_plan_opens_in_every_format_and_as_the_earlier_plan(release, tmp_path):
    text = (ROOT / "tests" / "stored" / f"{release}-plan.json").read_text(encoding="utf-8")
    # This is how Windows PowerShell saves `rbm plan --json > old.json`.
    (tmp_path / "old.json").write_text(text, encoding="utf-16")
    old = read_plan(tmp_path / "old.json")
    files = render_plan(old, [name for name in PLAN_FORMATS if name != "pdf"])
    assert all(item.id.encode() in files[name] for item in old.items for name in ("html", "csv", "ics"))
    plan = make_plan(ROOT / "specs" / "pump.yaml", since=old)
    assert {one.code for one in plan.changes if one.id != "pump"} == {"gone_equipment"}
    assert "Changes since" in write_plan(plan, tmp_path / "plan.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("data", [b"", b"[1", b'{"result_version": 1}', b"%PDF-1.7\0", b'{"plan_version": 2}'])
def test_a_file_that_is_no_plan_is_refused(tmp_path, data):
    (tmp_path / "old.json").write_bytes(data)
    with pytest.raises(InputError, match=r"old\.json.*--format json"):
        read_plan(tmp_path / "old.json")
