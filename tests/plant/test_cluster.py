"""Every scheduler and socket here is the test's own, on loopback."""

import os
import pickle
import signal
import socket
import subprocess
import sys
import time
from pathlib import Path, PureWindowsPath

import pytest

from rbm_engine import load_spec
from rbm_engine.cli import assess as assess_command
from rbm_engine.plant import cluster as cluster_module
from rbm_engine.plant.batch import Outcome, files_in, run_each
from rbm_engine.plant.cluster import connect, packed
from rbm_engine.plant.reports import Reports
from tests.plant.plants import due_on
from tests.support import ROOT, commit, rbm

distributed = pytest.importorskip("distributed")


def local_cluster(workers):
    return distributed.LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        host="127.0.0.1",
        protocol="tcp://",
        scheduler_port=0,
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False, "allowed_failures": 1},
        memory_limit=None,
        silence_logs=50,
    )


@pytest.fixture(scope="module")
def cluster():
    with local_cluster(2) as running:
        yield running


@pytest.fixture
def plant(cluster, tmp_path, monkeypatch):
    """The paths are relative to a working folder that the workers do not have, so they cannot open them."""
    monkeypatch.chdir(tmp_path)
    for number in range(6):
        due_on(Path("specs"), f"E{number}", f"{2027 + number}-01-01")
    Path("own").mkdir()
    Path("own/header.html").write_text("<p>Our plant</p>")
    return commit(tmp_path)


def files_under(folder):
    return {path.relative_to(folder): path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


def test_reports_are_the_same_though_a_worker_is_killed_half_way(cluster, plant, monkeypatch):
    options = ("assess", "specs", "--format", "html,json", "--templates", "own", "--out")
    assert rbm(*options, "here", "--jobs", 1).exit_code == 0
    killed = []

    def kill_a_worker_after_the_first(outcomes, length, **_):
        for outcome in outcomes:
            yield outcome
            if not killed:
                killed.append(cluster.workers[0].pid)
                os.kill(killed[0], signal.SIGKILL)

    monkeypatch.setattr(assess_command, "with_progress", kill_a_worker_after_the_first)
    run = rbm(*options, "there", "--scheduler", cluster.scheduler_address)
    assert (run.exit_code, len(killed)) == (0, 1), run.stderr
    assert files_under("there") == files_under("here") and len(files_under("there")) == 12
    assert all(text in Path("there/E5.html").read_text(encoding="utf-8") for text in ("Our plant", plant))


def test_a_plan_and_its_site_are_the_same_and_one_bad_spec_stops_nothing(cluster, plant):
    Path("specs/faulty.yaml").write_text("equipment: [")
    options = ("plan", "specs", "--site", "--format", "json", "--out")
    here, there = rbm(*options, "here", "-j1"), rbm(*options, "there", "--scheduler", cluster.scheduler_address)
    assert (there.exit_code, there.stderr) == (2, here.stderr)
    assert files_under("there") == files_under("here") and len(files_under("there")) == 8


def test_a_pdf_from_the_cluster_verifies(cluster, plant):
    assert rbm("assess", "specs/0.yaml", "--out", ".", "--scheduler", cluster.scheduler_address).exit_code == 0
    assert rbm("verify", "E0.pdf").exit_code == 0


def test_a_faulty_template_is_named_by_its_path_here(cluster, plant):
    Path("own/header.html").write_text("fine\n{{ nothing.here }}")
    run = rbm(
        "assess", "specs/0.yaml", "--format", "html", "--templates", "own", "--scheduler", cluster.scheduler_address
    )
    assert (run.exit_code, run.stderr.startswith("own/header.html:2:1")) == (2, True)


def test_workers_of_another_version_are_refused(cluster, plant, monkeypatch):
    monkeypatch.setattr(cluster_module, "__version__", "0.0.1")
    run = rbm("assess", "specs", "--json", "--scheduler", cluster.scheduler_address)
    assert (run.exit_code, "this machine 0.0.1; install the same" in run.stderr) == (2, True)


def test_a_spec_that_kills_every_worker_fails_alone(cluster, plant):
    class Exit:
        """Ends the worker that unpacks it."""

        def __reduce__(self):
            return os._exit, (1,)

    class Work:
        def portable(self, spec):
            return Exit() if spec.equipment.id == "E1" else bool

    files = files_in(["specs/0.yaml", "specs/1.yaml"], None)
    with connect(cluster.scheduler_address) as executor:
        (lost,), (done,) = (list(run_each([file], Work(), executor)) for file in files[::-1])
    assert (done.result, lost.equipment_id, "each worker that took" in lost.problems[0].message) == (True, "E1", True)


def test_a_scheduler_with_no_worker_is_an_error(tmp_path, monkeypatch):
    monkeypatch.setattr(cluster_module, "NO_WORKER_SECONDS", 0.2)
    monkeypatch.setattr(cluster_module, "POLL_SECONDS", 0.1)
    with local_cluster(0) as empty:
        run = rbm("assess", due_on(tmp_path, "E", "2027-01-01"), "--json", "--scheduler", empty.scheduler_address)
    assert (run.exit_code, "has no worker" in run.stderr) == (2, True)


@pytest.mark.parametrize("listens", [False, True])
def test_a_scheduler_that_does_not_answer_is_an_error(tmp_path, monkeypatch, listens):
    monkeypatch.setattr(cluster_module, "CONNECT_SECONDS", 0.5)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        if listens:
            silent.listen()
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        run = rbm("plan", due_on(tmp_path, "E", "2027-01-01"), "--json", "--scheduler", address)
    assert (run.exit_code, run.stderr.startswith(f"no Dask scheduler answers at {address}")) == (2, True)


def test_without_dask_the_error_names_the_extra(cluster, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    run = rbm("assess", due_on(tmp_path, "E", "2027-01-01"), "--json", "--scheduler", cluster.scheduler_address)
    assert (run.exit_code, ".[dask]" in run.stderr) == (2, True)


def test_one_specs_items_are_assessed_on_the_cluster(cluster):
    options = ("assess", ROOT / "specs" / "cooling-pumps.yaml", "--json")
    there = rbm(*options, "--scheduler", cluster.scheduler_address).stdout
    assert there == rbm(*options, "--jobs", 1).stdout and len(there.splitlines()) == 5


def test_what_is_sent_names_no_class_of_path(tmp_path):
    spec = load_spec(due_on(tmp_path, "E", "2027-01-01"))
    data = packed((Outcome(PureWindowsPath(r"C:\plant\a.yaml"), spec), Reports(("html",), tmp_path)))
    assert b"pathlib" not in data
    outcome, reports = pickle.loads(data)
    assert (str(outcome.path), reports.templates) == (r"C:\plant\a.yaml", tmp_path)
    assert outcome.result.sources == spec.sources


def test_losing_the_scheduler_prints_one_line(tmp_path):
    program = "import rbm_engine.plant.cluster as c; c.CONNECT_SECONDS = 3; from rbm_engine.cli import main; main()"
    command = [sys.executable, "-c", program, "assess", due_on(tmp_path, "E", "2027-01-01"), "--json"]
    with local_cluster(0) as empty:
        run = subprocess.Popen([*command, "--scheduler", empty.scheduler_address], stderr=subprocess.PIPE, text=True)
        while not empty.scheduler.tasks and run.poll() is None:
            time.sleep(0.05)
    [line] = run.communicate()[1].splitlines()
    assert (run.returncode, line.startswith("the cluster at")) == (2, True)
