import json

import pytest
from click.testing import CliRunner

from rbm_engine.cli import main
from tests.spec.loading import HEAD, PANEL, with_readings


@pytest.fixture
def check(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(files, *arguments):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_text(text, encoding="utf-8")
        return CliRunner().invoke(main, ["check", *arguments])

    return run


def test_valid_specs_and_profiles_are_counted(check):
    result = check({"a.yaml": HEAD + PANEL, "p.yaml": "age: 1"}, ".")
    assert (result.exit_code, result.stdout) == (0, "1 spec is valid; passed over 1 file with no `equipment` key.\n")


def test_every_error_of_every_spec_goes_to_stderr_once(check):
    uses_profile = "extends: p.yaml\n" + HEAD + PANEL
    files = {"a.yaml": uses_profile, "b.yaml": uses_profile, "c.yaml": HEAD + "nodes: 1\nage: x", "p.yaml": "age: -1"}
    result = check(files, ".", "gone.yaml")
    assert (result.exit_code, result.stdout) == (2, "")
    places = [line.split(": ")[0] for line in result.stderr.splitlines()]
    assert places == ["p.yaml:1:6", "c.yaml:4:8", "c.yaml:5:6", "gone.yaml:1:1"]


def test_a_repeated_equipment_id_is_an_error(check):
    result = check({"a.yaml": HEAD + PANEL, "b.yaml": HEAD + PANEL}, ".")
    assert result.exit_code == 2
    assert "b.yaml:1:17: the equipment id 'pump' is repeated from a.yaml:1:17" in result.stderr


def test_a_folder_of_profiles_alone_is_an_error(check):
    result = check({"p.yaml": "age: 1"}, ".")
    assert result.exit_code == 2
    assert "no spec" in result.stderr


def test_root_widens_what_a_spec_may_read(check):
    files = {"specs/a.yaml": with_readings("../r.csv"), "r.csv": "time,value\n0,1\n"}
    assert check(files, "specs").exit_code == 2
    assert check(files, "specs", "--root", ".").exit_code == 0


TABLE = "Tag,Date,value (mm),Load,\nP-1,2025-01-10,1,7,\nP-2,2025-01-10,5,7,x\nP-2,2025-02-10,6\nP-1,2025-07-10,2.5\n"


def test_what_was_read_and_what_was_not(check):
    files = {"a.yaml": with_readings("{file: R-*.csv, where: {Tag: P-1}}"), "r-1.CSV": TABLE}
    lines = [" ".join(line.split()) for line in check(files, "a.yaml").stdout.splitlines()]
    assert lines[2].endswith("value (mm) 2 2025-01-10 2025-07-10 2.5 mm")
    assert lines[3:6] == ["Not used:", "r-1.CSV: columns 'Load', 'E'", "r-1.CSV: rows 3-4"]
    found = json.loads(check({}, "a.yaml", "--json").stdout)
    assert [(each["file"], each["count"], each["last_value"]) for each in found["series"]] == [("r-1.CSV", 2, 2.5)]
    assert [each["name"] for each in found["unused"]] == ["Load", "E", "3-4"]


@pytest.mark.parametrize(("columns", "warns"), [("", True), (", columns: {value: value}", False)])
def test_two_parameters_on_the_same_cells_must_both_name_them(check, columns, warns):
    parameters = [f"{{id: {id}, limit: {{max: 9}}, readings: {{file: r.csv{columns}}}}}" for id in "ab"]
    files = {
        "a.yaml": f"{HEAD}nodes: [{{id: n, parameters: [{', '.join(parameters)}]}}]",
        "r.csv": "time,value\n0,1\n9,2",
    }
    assert ("n/b and n/a read the same cells" in check(files, "a.yaml").stderr) == warns
    assert ("shared_cells" in CliRunner().invoke(main, ["assess", "a.yaml", "--json"]).stdout) == warns
