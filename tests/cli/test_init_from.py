"""`rbm init --from` and `rbm init --profile`."""

import json

import pytest

from rbm_engine import load_items, load_spec
from rbm_engine.starter.profiles import PROFILES
from tests.cli import workbooks
from tests.support import node, rbm, written

PUMPS = {(pump, "main") for pump in workbooks.PUMPS}


def filled_in(spec):
    text = spec.read_text(encoding="utf-8").replace("as_of: FILL_IN", "as_of: 2026-06-30")
    spec.write_text(text.replace("max: FILL_IN", "max: 99").replace("min: FILL_IN", "min: 1"), encoding="utf-8")
    return spec


@pytest.mark.parametrize(
    ("layout", "nodes", "parameters"),
    [
        ("register_and_readings", PUMPS, [("mm/s", 7.1, None), ("°C", 90, None)]),
        ("russian_survey", {("толщины", point) for point in ("010", "Т-2", "Т-3")}, [("мм", None, 4)]),
        ("ukrainian_csv", PUMPS, [("мм/с", 99, None)]),
        ("survey_csv", {("line 4", "1"), ("line 4", "2")}, [(None, None, 1)]),
        ("parameter_in_rows", PUMPS, [("mm/s", 99, None), ("l/h", 99, None)]),
        (
            "points_of_each_pump",
            {(pump, end) for pump in workbooks.PUMPS for end in ("DE", "NDE")},
            [("mm/s", 7.1, None)],
        ),
        ("column_for_each_pump", PUMPS, [("мм/с", 7.1, None)]),
        ("sheet_for_each_pump", PUMPS, [(None, 7.1, None)]),
        ("survey_with_derived_columns", {("ut", "001"), ("ut", "002")}, [("mm", None, 6)]),
        ("machines_side_by_side", {("hall", pump) for pump in workbooks.PUMPS}, [(None, 99, None)]),
        ("one_machine", {("fan", "main")}, [("mm/s", 99, None), ("°C", 99, None)]),
    ],
)
def test_a_file_becomes_a_plan(tmp_path, layout, nodes, parameters):
    """A limit of 99 or 1 is one that the file does not give, and that was filled in here."""
    spec = tmp_path / "spec.yaml"
    assert rbm("init", "--from", getattr(workbooks, layout)(tmp_path), spec).exit_code == 0
    run = rbm("plan", filled_in(spec), "--json", "--jobs", 1)
    assert run.exit_code == 0, run.stderr
    assert {(work["id"], work["node"]) for work in json.loads(run.stdout)["work"]} == nodes
    first = load_items(spec)[0].spec.nodes[0]
    assert [(each.unit, each.limit.max, each.limit.min) for each in first.parameters] == parameters


def test_a_mark_that_is_left_is_one_error_on_its_line(tmp_path):
    spec = tmp_path / "spec.yaml"
    said = rbm("init", "--from", workbooks.ukrainian_csv(tmp_path), spec).stdout
    line = next(n for n, text in enumerate(spec.read_text(encoding="utf-8").splitlines(), 1) if "max: FILL_IN" in text)
    run = rbm("check", spec)
    assert run.exit_code == 2 and run.stderr.count("FILL_IN") == 1
    assert f"spec.yaml:{line}:22: `max` is still marked" in run.stderr and f"on line {line}" in said


def test_a_header_stays_text_in_the_spec(tmp_path):
    header = "Wear: {a} #1 \\ 'x'"
    (tmp_path / "a #1.csv").write_text(f"Date;{header}\n2025-01-01;1\n2025-02-01;2\n")
    rbm("init", "--from", tmp_path / "a #1.csv", tmp_path)
    assert load_spec(filled_in(tmp_path / "a #1.yaml")).nodes[0].parameters[0].phases[0].value.tolist() == [1, 2]


def test_lives_get_a_spec_and_other_tables_an_explanation(tmp_path):
    (tmp_path / "lives.csv").write_text("Hours,Status,Count\n100,failure,1\n200,suspension,7\n")
    (tmp_path / "names.csv").write_text("Name,Town\nA,B\n")
    assert "records: {file: " in rbm("init", "--from", tmp_path / "lives.csv").stdout
    run = rbm("init", "--from", tmp_path / "names.csv")
    assert run.exit_code == 2 and "no readings were recognised" in run.stderr


def test_assess_on_a_table_points_to_init(tmp_path):
    run = rbm("assess", workbooks.register_and_readings(tmp_path))
    assert run.exit_code == 2 and f"rbm init --from {tmp_path / 'plant.xlsx'}" in run.stderr


@pytest.mark.parametrize("name", PROFILES)
def test_a_spec_extends_each_profile(tmp_path, name):
    assert rbm("init", "--profile", name, tmp_path).exit_code == 0
    profile, path = PROFILES[name], tmp_path / f"{name}.yaml"
    assert profile.standard in path.read_text(encoding="utf-8")
    parameters = ({"id": levels.id, "readings": [[0, 1], [9, 2]]} for levels in profile.parameters)
    spec = written(tmp_path / "spec.yaml", node(*parameters, id=profile.node), extends=path.name)
    # Typical gas values are no limits, so that profile leaves them to be filled in.
    assert (rbm("check", spec).exit_code == 2) == (name == "transformer-gases")
    filled_in(path)
    assert "transcriptions" in load_spec(spec).nodes[0].parameters[0].rationale


def draft(folder, **sheets):
    return rbm("init", "--from", workbooks.save(folder / "plant.xlsx", sheets)).stdout


def test_stale_meters_are_not_dated_today(tmp_path):
    register = [["Pump", "Hours", "Дата ввода"], ["P-1", 950, "01.03.2023"], ["P-2", 990, "01.04.2023"]]
    rows = [[pump, day, 100 * n, n] for pump in ("P-1", "P-2") for n, day in ((2, "10.06.2024"), (9, "03.02.2025"))]
    readings = [["Pump", "Date", "Hours", "Vibration"], *rows]
    dated = draft(tmp_path, Register=register, Readings=readings)
    assert "as_of: latest " in dated and "age: measured " in dated and "usage_per_year: measured " in dated
    assert "CHECK: the column 'Дата ввода' of 'Register' is not used" in dated
    assert "as_of: FILL_IN " in draft(tmp_path, Register=register, Readings=[[a, *b] for a, _, *b in readings])


def test_readings_and_repairs_get_their_own_dates(tmp_path):
    rows = [[f"P-{k}", f"200{k}-01-01", f"2024-0{n}-01", n] for k in (1, 2) for n in (1, 5)]
    text = draft(
        tmp_path,
        Readings=[["Pump", "Manufactured", "Service date", "Iron"], *rows],
        Repairs=[["Pump", "Reported", "Target date", "Actual finish"], ["P-1", *["2024-02-01"] * 3]],
    )
    assert "time: Service date" in text and "time: Actual finish" in text
