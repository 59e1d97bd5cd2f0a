"""Reports of earlier releases: genuine ones are verified or superseded, and edited ones are neither."""

import json
from dataclasses import replace

import pytest

from rbm_engine import Result, __version__, verify, write_report
from rbm_engine.review import recompute
from rbm_engine.review.earlier import EARLIER_RELEASES
from rbm_engine.review.earlier.misread_0_1_0 import has_reading_between_jobs, was_misread
from rbm_engine.review.earlier.release import Correction
from tests.review.forging import reissued
from tests.support import ROOT, assessed, node, parameter, rbm

STORED = ROOT / "tests" / "stored"
PUMP, BREAKER = STORED / "0.1.0-pump-en.pdf", STORED / "0.1.0-breaker-ru.pdf"


@pytest.mark.parametrize("path", sorted(STORED.glob("*.pdf")), ids=lambda path: path.name)
def test_a_stored_report_is_not_failed_and_its_result_still_renders(path, tmp_path):
    found = verify(path, extract=tmp_path)
    assert found.outcome in (["verified"] if found.made_by == __version__ else ["verified", "superseded"]), (
        found.differences
    )
    stored = Result.model_validate_json((tmp_path / "result.json").read_bytes())
    assert str(stored.due_date) in write_report(stored, tmp_path / "again.html").read_text(encoding="utf-8")


def changing_today(monkeypatch, change):
    """Let this release assess differently, as a later one might."""
    assess = recompute.assess

    def assess_and_change(spec, **options):
        fresh = json.loads(assess(spec, **options).model_dump_json())
        change(fresh)
        return Result.model_validate(fresh)

    monkeypatch.setattr(recompute, "assess", assess_and_change)


def correcting(monkeypatch, *fields):
    release = EARLIER_RELEASES["0.1.0"]
    corrections = (*release.corrections, Correction("A test.", lambda *_: True, fields))
    monkeypatch.setitem(EARLIER_RELEASES, "0.1.0", replace(release, corrections=corrections))


def finding(code):
    return {"code": code, "severity": "critical", "node": "bearing", "parameter": None, "message": "Look here."}


def test_a_finding_added_since_is_a_note_and_a_finding_that_was_deleted_fails(monkeypatch):
    before = verify(PUMP).outcome
    changing_today(monkeypatch, lambda fresh: fresh["findings"].append(finding("brand_new")))
    found = verify(PUMP)
    assert found.outcome == before and "finding added since (critical, brand_new): Look here." in found.notes
    changing_today(monkeypatch, lambda fresh: fresh["findings"].append(finding("limit_exceeded")))
    assert verify(PUMP).outcome == "failed"


def test_only_a_known_correction_supersedes_and_both_dates_are_printed(monkeypatch):
    changing_today(monkeypatch, lambda fresh: fresh.update(due_date="2027-02-03"))
    monkeypatch.setitem(EARLIER_RELEASES, "0.1.0", replace(EARLIER_RELEASES["0.1.0"], corrections=()))
    assert verify(PUMP).outcome == "failed"
    monkeypatch.undo()
    changing_today(monkeypatch, lambda fresh: fresh.update(due_date="2027-02-03"))
    correcting(monkeypatch, "/due_date")
    run = rbm("verify", PUMP)
    assert run.exit_code == 1 and not verify(PUMP).consistent
    for text in ("superseded", "due date 2027-04-16", "due date 2027-02-03", "rbm-engine==0.1.0", "the wording of"):
        assert text in run.stderr


def no_action(stored, _):
    stored["recommendations"][0]["message"] = "No action is needed."


def later_date(stored, _):
    stored["due_date"] = stored["nodes"][0]["due_date"] = "2031-01-01"


def later_times(stored, _):
    for level in (stored, stored["nodes"][0], stored["nodes"][0]["parameters"][0]):
        level["time_to_maintenance"] += 0.5


def other_default(stored, _):
    stored["nodes"][2]["assumptions"]["nu"] = 0.1


def deleted_field(stored, _):
    del stored["nodes"][0]["parameters"][0]["residual_gamma_life"]


def better_grade(stored, _):
    stored["nodes"][1]["parameters"][0]["grade"] = "excellent"


def broken_spec(_, attached):
    attached["pump.yaml"] += b"\nno_such_key: 1\n"


@pytest.mark.parametrize(
    "change", [no_action, later_date, later_times, other_default, deleted_field, better_grade, broken_spec]
)
def test_an_edited_result_fails_even_where_a_correction_covers_the_figure(tmp_path, monkeypatch, change):
    times = ("time_to_maintenance", "due_date", "grade")
    correcting(monkeypatch, *(prefix + name for prefix in ("", "/", "parameters.") for name in times))
    assert verify(reissued(PUMP, tmp_path / "x.pdf", change)).outcome == "failed"


def test_the_same_forgery_without_an_edit_passes_and_shows_the_recomputed_action(tmp_path):
    run = rbm("verify", reissued(PUMP, tmp_path / "x.pdf", lambda *_: None))
    found = verify(PUMP)
    assert f"x.pdf: {found.outcome}." in run.output
    assert f"Recomputed action: {found.recomputed.recommendations[0].action}" in run.output


def test_page_one_of_an_earlier_release_must_show_its_findings(tmp_path, monkeypatch):
    release = EARLIER_RELEASES["0.1.0"]

    def only_advice(result):
        page = release.page_one(result)
        return replace(page, passages=dict(list(page.passages.items())[:1]))

    with monkeypatch.context() as patch:
        patch.setitem(EARLIER_RELEASES, "0.1.0", replace(release, page_one=only_advice))
        forged = reissued(BREAKER, tmp_path / "x.pdf", lambda *_: None)
    found = verify(forged)
    assert found.outcome == "failed" and "page one does not print finding 1" in found.differences[0]


def test_inputs_that_were_misread_and_are_now_refused_supersede(tmp_path):
    def mix_two_points(stored, attached):
        name = next(table["file"] for table in stored["tables"] if table["format"] == "csv").split("/")[-1]
        attached[name] = b"time,value,CML\n" + b"".join(b"%d,%d,A1\n%d,9,A2\n" % (day, day, day) for day in range(6))

    found = verify(reissued(PUMP, tmp_path / "x.pdf", mix_two_points), extract=tmp_path / "inputs")
    assert (found.outcome, found.recomputed) == ("superseded", None)
    assert "now refused" in found.differences[0] and (tmp_path / "inputs" / "pump.yaml").is_file()


@pytest.mark.parametrize(("last", "misread"), [(0.01, True), (6.95, False)])
def test_a_node_counts_as_misread_only_where_its_table_shows_it(last, misread):
    rows = [*((100 * step, 6 + step / 10) for step in range(10)), (1000, last), (1100, last)]
    result = assessed(node(parameter(rows, limit={"max": 7.1})), node(parameter(), id="other"), age=1100)
    assert [was_misread(one, result) for one in result.nodes] == [misread, False]


@pytest.mark.parametrize(
    ("jobs", "reading", "moved"),
    [
        (["2025-06-01 16:00", "2025-06-01 08:00"], "2025-06-01", True),
        (["2025-06-01 16:00", "2025-06-01"], "2025-06-01 12:00", True),
        (["2025-06-01 16:00", "2025-06-01 08:00"], "2025-06-01 12:00", False),
        (["2025-06-01 16:00", "2025-06-01 08:00"], "2025-06-02", False),
        (["2025-06-01 16:00", "2025-06-02 08:00"], "2025-06-01", False),
    ],
)
def test_a_reading_on_a_day_with_two_jobs_is_a_correction(jobs, reading, moved):
    part = node(parameter([("2025-01-01", 1), (reading, 1.2), ("2025-12-01", 5)]), maintenance=jobs)
    result = assessed(part, in_service="2025-01-01")
    in_force = [one.applies for one in EARLIER_RELEASES["0.1.0"].corrections if one.applies(result.nodes[0], result)]
    assert (has_reading_between_jobs in in_force) == moved
