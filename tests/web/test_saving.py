import datetime as dt
import json

import pytest

import rbm_engine
from rbm_engine.plant.outages import read_outages
from tests.support import rbm
from tests.web.client import PUMPS, READINGS, Visitor, fill, pumps

VIBRATION = "nodes/bearing/parameters/vibration"
LIMIT = f"{VIBRATION}/limit/max"


@pytest.fixture
def visitor(tmp_path):
    return Visitor(pumps(tmp_path))


def text_of(path):
    return path.read_bytes().decode()


def limits_of(folder):
    return [item.spec.nodes[0].parameters[0].limit.max for item in rbm_engine.load_items(folder / "pumps.yaml")]


def test_a_stricter_limit_is_shown_and_then_saved_with_the_comments(visitor, tmp_path):
    visitor.open("limits")
    visitor.submit({LIMIT: "6"})
    assert "<ins>        limit: {max: 6}  # zone D</ins>" in visitor.page.text
    assert "earlier" in visitor.text
    assert text_of(tmp_path / "pumps.yaml") == PUMPS
    visitor.submit()
    assert text_of(tmp_path / "pumps.yaml") == PUMPS.replace("7.1", "6")


def test_a_form_that_is_sent_as_it_came_changes_nothing(visitor, tmp_path):
    fill(tmp_path, {"outages.csv": "Name;Start;End\nA;01.05.2026;20.05.2026\n"})
    for address in ("limits", "edit?spec=pumps.yaml"):
        visitor.open(address)
        visitor.submit()
        assert "Nothing has changed" in visitor.text


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({f"{LIMIT}:source": "column:Allowed"}, [6, 6.5]),
        ({f"{VIBRATION}/kind:ready": "pump-small/vibration"}, [6.6] * 2),
    ],
)
def test_a_limit_comes_from_a_column_or_a_ready_profile(visitor, tmp_path, changes, expected):
    visitor.open("limits")
    assert f'value="{next(iter(changes.values()))}"' in visitor.page.text
    visitor.submit(changes)
    visitor.submit()
    assert limits_of(tmp_path) == expected


def test_a_profiles_value_is_changed_in_the_spec_and_not_in_the_profile(visitor, tmp_path):
    profile = "nodes: [{id: bearing, parameters: [{id: vibration, limit: {min: 1}, alert: {max: 5}}]}]"
    fill(tmp_path, {"profile.yaml": profile, "pumps.yaml": f"{PUMPS}extends: profile.yaml\n"})
    visitor.open("limits")
    visitor.submit({f"{VIBRATION}/limit/min": "", f"{VIBRATION}/alert/max": "4"})
    visitor.submit()
    parameter = rbm_engine.load_items(tmp_path / "pumps.yaml")[0].spec.nodes[0].parameters[0]
    assert (parameter.limit.min, parameter.limit.max, parameter.alert.max) == (None, 7.1, 4)
    assert text_of(tmp_path / "profile.yaml") == profile


@pytest.mark.parametrize(
    ("address", "changes"),
    [
        ("limits", {LIMIT: "9"}),
        ("edit?spec=pumps.yaml", {"text": PUMPS.replace("7.1", "9")}),
        ("what-if?id=P-2", {LIMIT: "9"}),
        ("what-if?id=P-2", {"assumptions/gamma": "80"}),
        ("what-if?id=P-2", {"assumptions/gamma": "80", "all": "on"}),
    ],
)
def test_a_change_that_postpones_work_is_saved_only_with_a_rationale(visitor, tmp_path, address, changes):
    fill(tmp_path, {"old.yml.txt": PUMPS})
    visitor.open(address)
    visitor.submit(changes)
    if address.startswith("what-if"):
        visitor.follow("Review and save")
    visitor.submit({"rationale": " . "})
    assert "needs a reason" in visitor.text
    assert text_of(tmp_path / "pumps.yaml") == PUMPS
    visitor.submit({"rationale": "The maker agrees: letter #12"})
    visitor.submit()
    assert "The maker agrees: letter #12" in text_of(tmp_path / "pumps.yaml")
    changes = rbm_engine.diff(tmp_path / "old.yml.txt", tmp_path / "pumps.yaml").changes
    assert {change.flag for change in changes} == {None}
    assert any(change.postpones for change in changes)


def test_a_what_if_shows_the_dates_that_the_saved_change_gives(visitor, tmp_path):
    visitor.open("what-if?id=P-2")
    visitor.submit({LIMIT: "5"})
    shown = visitor.text
    assert text_of(tmp_path / "pumps.yaml") == PUMPS
    visitor.follow("Review and save")
    visitor.submit()
    assert limits_of(tmp_path) == [7.1, 5]
    due = rbm_engine.assess(rbm_engine.load_items(tmp_path / "pumps.yaml")[1].spec).due_date
    assert f"→ {due.day} {due:%b %Y}" in shown


@pytest.mark.parametrize("nested", [False, True])
def test_a_what_if_on_one_point_of_a_survey_leaves_the_others(tmp_path, nested):
    top = "for_each: {file: s.csv, key: Line}\nequipment: {id: {column: Line}}" if nested else "equipment: {id: L}"
    spec = f"""{top}
as_of: 2026-01-01
time_unit: years
nodes:
  - for_each: {{file: s.csv, key: CML}}
    id: {{column: CML}}
    parameters: [{{id: wall, limit: {{min: 8}}, readings: s.csv}}]
"""
    survey = "Line,CML,2020-01-01,2025-01-01\nL,01,12,11\nL,02,12,10\n"
    visitor = Visitor(fill(tmp_path, {"s.yaml": spec, "s.csv": survey}))
    visitor.open("what-if")
    visitor.submit({"nodes/02/parameters/wall/limit/min": "9"})
    visitor.follow("Review and save")
    visitor.submit()
    nodes = rbm_engine.load_items(tmp_path / "s.yaml")[0].spec.nodes
    assert [node.parameters[0].limit.min for node in nodes] == [8, 9]


def test_a_bad_value_is_explained_and_cannot_be_saved(visitor, tmp_path):
    visitor.open("what-if")
    visitor.submit({"assumptions/gamma": "150"})
    assert "below 100 %" in visitor.text
    assert "Review and save" not in visitor.text
    visitor.open("limits")
    visitor.submit({LIMIT: "seven"})
    visitor.submit()
    assert "cannot be saved" in visitor.text
    assert text_of(tmp_path / "pumps.yaml") == PUMPS
    visitor.follow("Back to editing")
    assert 'value="seven"' in visitor.page.text
    assert visitor.page.text.count('aria-invalid="true"') == 1


def test_the_editor_locates_errors_and_keeps_windows_line_ends(visitor, tmp_path):
    windows = PUMPS.replace("\n", "\r\n")
    fill(tmp_path, {"pumps.yaml": windows})
    visitor.open("edit?spec=pumps.yaml")
    visitor.submit({"text": windows.replace("unit: mm/s", "unt: mm/s"), "check": ""})
    assert "pumps.yaml, line 12, column 9:" in visitor.text
    visitor.submit({"text": windows.replace("7.1", "7")})
    visitor.submit()
    assert text_of(tmp_path / "pumps.yaml") == windows.replace("7.1", "7")


@pytest.mark.parametrize("address", ["limits", "edit?spec=pumps.yaml"])
@pytest.mark.parametrize("reviewed", [False, True])
def test_a_file_that_has_changed_on_disk_is_left_alone(visitor, tmp_path, address, reviewed):
    changes = {LIMIT: "6", "text": PUMPS.replace("7.1", "6")}
    visitor.open(address)
    if reviewed:
        visitor.submit(changes)
    fill(tmp_path, {"pumps.yaml": f"{PUMPS}# a colleague's line\n"})
    assert visitor.submit(changes).status_code == 409
    assert "has changed on disk" in visitor.text
    assert text_of(tmp_path / "pumps.yaml") == f"{PUMPS}# a colleague's line\n"


def test_outages_are_entered_checked_and_used(visitor, tmp_path):
    def rows(*ends):
        cells = {"id": ["Весна, ТО", "B"], "from": ["2026-03-01", "2027-03-01"], "to": list(ends)}
        return {f"outage_{key}": value for key, value in (cells | {"budget": ["", "50"], "hours": ["", "8"]}).items()}

    visitor.open("limits")
    assert visitor.submit(rows("2026-02-01", "")).status_code == 400
    assert "outages.csv, cell C2: the outage ends before it starts" in visitor.text
    assert "Весна, ТО" in visitor.page.text
    visitor.submit(rows("2026-03-20", ""))
    visitor.submit()
    first, second = read_outages(tmp_path / "outages.csv")
    assert (first.id, first.end, first.hours_available) == ("Весна, ТО", dt.date(2026, 3, 20), None)
    assert (second.budget, second.hours_available) == (50, 8)
    assert "Весна, ТО" in visitor.text
    visitor.open("limits")
    assert 'name="outage_hours" value="8"' in visitor.page.text


def test_next_months_file_replaces_its_namesake_and_the_plan_says_what_changed(visitor, tmp_path, monkeypatch):
    fill(tmp_path, {"pumps.yaml": PUMPS.replace("age: 2000", "age: 2500")})
    visitor.open("plan")
    visitor.submit()
    visitor.upload({"Vibration.csv": f"{READINGS}P-2,2500,6.5\n"})
    assert text_of(tmp_path / "data/vibration.csv") == READINGS
    visitor.submit()
    assert text_of(tmp_path / "data/vibration.csv").endswith("6.5\n")
    assert [text_of(path) for path in (tmp_path / ".backups/data").iterdir()] == [READINGS]
    assert 'class="changes"' in visitor.page.text
    monkeypatch.chdir(tmp_path)
    printed = rbm("plan", ".", "--since", "reports/plan.json", "--json", "--jobs", 1).stdout
    assert "rbm plan . --since reports/plan.json" in visitor.text
    assert visitor.open("download/plan.json").json == json.loads(printed)
    assert {change["id"] for change in json.loads(printed)["changes"]} == {"P-2"}


def test_a_file_that_fits_a_pattern_joins_the_others(visitor, tmp_path):
    fill(tmp_path, {"pumps.yaml": PUMPS.replace("vibration.csv", "vib*.csv")})
    visitor.upload({"vib-2.csv": "Tag,Hours,Vibration\nP-1,1500,2.9\nP-2,1500,2.35\n"})
    visitor.submit()
    assert (tmp_path / "data/vib-2.csv").is_file()


def test_a_file_under_another_name_can_replace_one_in_use(visitor, tmp_path):
    visitor.upload({"June.csv": f"{READINGS}P-1,1500,2.9\n"})
    visitor.submit({"target": "data/vibration.csv"}, having="target")
    visitor.submit()
    assert text_of(tmp_path / "data/vibration.csv").endswith("2.9\n")
    assert not list(tmp_path.rglob("June*"))


def test_a_file_that_the_spec_cannot_read_replaces_nothing(visitor, tmp_path):
    visitor.upload({"vibration.csv": "Something,Else\n"})
    visitor.submit()
    assert "cannot be saved" in visitor.text
    assert text_of(tmp_path / "data/vibration.csv") == READINGS


def test_files_are_written_together_or_not_at_all(visitor, tmp_path):
    fill(tmp_path, {"outages.csv": "id,from\nA,2026-05-01\n", ".backups": "a file, where a folder is needed"})
    visitor.open("limits")
    visitor.submit({LIMIT: "6", "outage_id": ["B", ""]})
    visitor.submit()
    assert "cannot be written" in visitor.text
    assert (text_of(tmp_path / "pumps.yaml"), text_of(tmp_path / "outages.csv")) == (PUMPS, "id,from\nA,2026-05-01\n")
