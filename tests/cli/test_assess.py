import errno
import json
import os
import signal
import subprocess
import sys
import time

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rbm_engine import assess, load_spec
from rbm_engine.output import file_stem
from tests.support import node, parameter, rbm, written


def test_the_default_is_a_pdf_and_its_json_under_reports(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    spec = written(tmp_path / "a.yaml")
    run = rbm("assess", "a.yaml")
    result = assess(load_spec(spec))
    assert (run.exit_code, str(result.due_date) in run.stdout) == (0, True)
    assert sorted(path.name for path in (tmp_path / "reports").iterdir()) == ["E.json", "E.pdf"]
    printed = json.loads(rbm("assess", "a.yaml", "--json").stdout)
    assert json.loads((tmp_path / "reports/E.json").read_bytes()) == printed == result.model_dump(mode="json")


def test_one_bad_spec_does_not_stop_the_rest_and_jobs_change_nothing(tmp_path):
    for number in range(5):
        written(tmp_path / f"{number}.yaml", equipment={"id": f"E{number}"}, age=100 if number != 2 else -1)
    one, two = (rbm("assess", tmp_path, "--json", "--jobs", jobs) for jobs in (1, 2))
    assert (one.exit_code, one.stdout, one.stderr) == (two.exit_code, two.stdout, two.stderr)
    assert [json.loads(line)["equipment"]["id"] for line in one.stdout.splitlines()] == ["E0", "E1", "E3", "E4"]
    assert (one.exit_code, "2.yaml:" in one.stderr) == (2, True)


def test_specs_that_share_an_id_leave_its_report_alone(tmp_path):
    for name, id in {"a": "pump", "b": "PUMP", "c": "fan"}.items():
        written(tmp_path / "specs" / f"{name}.yaml", equipment={"id": id})
    (tmp_path / "pump.json").write_text("earlier")
    run = rbm("assess", tmp_path / "specs", "--format", "json", "--out", tmp_path, "--jobs", 1)
    assert (run.exit_code, run.stderr.count("is repeated")) == (2, 2)
    assert sorted(path.name for path in tmp_path.glob("*.json")) == ["fan.json", "pump.json"]
    assert (tmp_path / "pump.json").read_text() == "earlier"
    assert rbm("assess", tmp_path / "specs", "--json", "--jobs", 1).exit_code == 2


@pytest.mark.parametrize(
    ("readings", "statuses"), [([(0, 0), (9, 1)], [0, 0]), ([(0, 1), (9, 1)], [1, 0]), ([(0, 1), (9, 11)], [1, 1])]
)
def test_fail_on(tmp_path, readings, statuses):
    spec = written(tmp_path / "a.yaml", node(parameter(readings)), assumptions={"planning": "dn"})
    assert [
        rbm("assess", spec, "--json", "--fail-on", level).exit_code for level in ("warning", "critical")
    ] == statuses


def test_a_full_disk_leaves_the_earlier_reports_whole(tmp_path, monkeypatch):
    spec, out = written(tmp_path / "a.yaml"), tmp_path / "out"
    rbm("assess", spec, "--format", "json,xlsx", "--out", out)
    earlier, calls = {path: path.read_bytes() for path in out.iterdir()}, []

    def full_at_the_second_file(_):
        calls.append(_)
        if len(calls) == 2:
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full_at_the_second_file)
    run = rbm("assess", written(spec, age=200), "--format", "json,xlsx", "--out", out)
    assert (run.exit_code, "No space left" in run.stderr) == (2, True)
    assert {path: path.read_bytes() for path in out.iterdir()} == earlier


@pytest.mark.skipif(sys.platform == "win32", reason="needs process groups")
def test_ctrl_c_leaves_only_whole_files(tmp_path):
    for number in range(200):
        written(tmp_path / "specs" / f"{number}.yaml", equipment={"id": f"E{number}"})
    out = tmp_path / "out"
    arguments = ["assess", tmp_path / "specs", "--format", "json,html", "--out", out, "--jobs", "2"]
    with subprocess.Popen(
        [sys.executable, "-m", "rbm_engine", *arguments],
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as run:
        while run.poll() is None and not any(out.glob("*.json")):
            time.sleep(0.02)
        os.killpg(run.pid, signal.SIGINT)
        errors = run.communicate(timeout=60)[1]
    assert (run.returncode, b"Traceback" in errors) == (130, False)
    ids = [json.loads(path.read_bytes())["equipment"]["id"] for path in out.glob("*.json")]
    assert {path.name for path in out.iterdir()} == {f"{id}.{ending}" for id in ids for ending in ("json", "html")}


def test_an_id_cannot_lead_out_of_the_folder_or_act_on_the_terminal(tmp_path):
    spec = written(tmp_path / "a.yaml", equipment={"id": "../x"})
    run = rbm("assess", spec, "--format", "json", "--out", tmp_path / "out")
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["%2E.%2Fx.json"]
    assert run.exit_code == 0
    assert "\x1b" not in rbm("assess", tmp_path / "\x1b]0;title.yaml").stderr


@pytest.mark.parametrize(("name", "stem"), [("Насос 1.2", "Насос 1.2"), ("a|b", "a%7Cb"), ("nul", "%6Eul")])
def test_file_names(name, stem):
    assert file_stem(name) == stem


@given(st.text(min_size=1, max_size=300), st.text(min_size=1, max_size=3))
def test_different_ids_never_share_a_file(name, more):
    stem = file_stem(name)
    assert stem != file_stem(name + more)
    assert len(stem.encode()) <= 200 and not set(stem) & set("/\\\0:") and stem[0] != "."
