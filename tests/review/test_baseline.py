"""`rbm diff` from an issued PDF or result."""

import math

import pytest

from rbm_engine import InputError, assess, diff, load_spec, verify, write_report
from tests.review.forging import reissued
from tests.support import ROOT, node, parameter, rbm, written

PUMP = ROOT / "tests" / "stored" / "0.1.0-pump-en.pdf"


def version(path, limit=10, last=1):
    machine = node(parameter([(0, 0), (100, last)], limit={"max": limit}), assumptions={"gamma": 99.9})
    return written(path, machine, assumptions={"planning": "dn"})


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    folder = tmp_path_factory.mktemp("issued")
    result = assess(load_spec(version(folder / "a.yaml")))
    return {ending: write_report(result, folder / f"E.{ending}") for ending in ("pdf", "json")}


@pytest.mark.parametrize("ending", ["pdf", "json"])
def test_a_limit_raised_since_the_report_is_flagged(issued, tmp_path, ending):
    assert diff(issued[ending], version(tmp_path / "a.yaml")).changes == []
    found = diff(issued[ending], version(tmp_path / "a.yaml", limit=20).parent)
    assert [(change.path, change.effect) for change in found.changes if change.flag == "critical"] == [
        ("nodes.n.parameters.p.limit.max", pytest.approx(found.total))
    ]


@pytest.mark.parametrize(("ending", "path"), [("pdf", "nodes.n.parameters.p.readings"), ("json", "inputs")])
def test_an_edited_reading_is_flagged_though_a_result_cannot_name_it(issued, tmp_path, ending, path):
    found = diff(issued[ending], version(tmp_path / "a.yaml", last=0.5))
    assert [(change.path, change.flag) for change in found.changes] == [(path, "critical")]
    assert rbm("diff", issued[ending], tmp_path / "a.yaml", "--fail-on", "critical").exit_code == 1


@pytest.mark.parametrize("old", ["pdf", "json"])
def test_a_new_release_shows_as_its_new_defaults_and_the_effects_add_up(tmp_path, old):
    stored = verify(PUMP, extract=tmp_path).result
    found = diff(PUMP if old == "pdf" else tmp_path / "result.json", tmp_path / "pump.yaml")
    assert "assumptions.wear_out" in [change.path for change in found.changes]
    move = assess(load_spec(tmp_path / "pump.yaml")).time_to_maintenance - stored.time_to_maintenance
    assert math.fsum(change.effect for change in found.changes) == pytest.approx(move) == found.total


def test_a_figure_that_this_release_computes_differently_has_a_row(tmp_path):
    def earlier(stored, *_):
        stored.update(time_to_maintenance=-100.0, due_date="2026-06-24")

    today = verify(PUMP, extract=tmp_path).recomputed.time_to_maintenance
    first = diff(reissued(PUMP, tmp_path / "x.pdf", earlier), tmp_path / "pump.yaml").changes[0]
    assert (first.path, first.old, first.flag) == ("release", "0.1.0", "critical")
    assert first.effect == pytest.approx(today + 100)


def test_a_report_of_other_equipment_or_a_damaged_one_is_refused(issued, tmp_path):
    with pytest.raises(InputError, match="equipment id"):
        diff(PUMP, version(tmp_path / "a.yaml"))
    (tmp_path / "x.pdf").write_bytes(issued["pdf"].read_bytes()[:999])
    with pytest.raises(InputError, match="cut short"):
        diff(tmp_path / "x.pdf", tmp_path / "a.yaml")
