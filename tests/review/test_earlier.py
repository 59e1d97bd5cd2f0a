"""Reports of earlier releases: genuine ones are verified or superseded, and an edited claim never passes."""

import json
import re

import pytest

from rbm_engine import Result, assess, load_spec, verify, version, write_report
from rbm_engine.language import Words
from rbm_engine.report.bundle import Claim
from rbm_engine.review import printed, recompute
from rbm_engine.review.issued import IssuedReport
from rbm_engine.review.pdf_reader import ReportFile
from tests.review.forging import reissued
from tests.support import ROOT, assessed, rbm

STORED = ROOT / "tests" / "stored"
PUMP, DAMPER = STORED / "0.2.0-pump-en.pdf", STORED / "0.2.0-damper-en.pdf"


def as_later_release(monkeypatch):
    """A new version number, under which every heading and label is worded anew."""
    phrase = Words.phrase
    monkeypatch.setattr(version, "__version__", "9.9.0")
    monkeypatch.setattr(
        Words, "phrase", lambda self, key: "New " * key.startswith(("headline.", "report.")) + phrase(self, key)
    )


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    return write_report(
        assess(load_spec(ROOT / "specs/category-b-elbow.yaml")), tmp_path_factory.mktemp("own") / "a.pdf"
    )


@pytest.mark.parametrize("path", sorted(STORED.glob("*.pdf")), ids=lambda path: path.name)
def test_a_stored_report_is_not_failed_by_a_later_release_and_its_result_still_renders(path, tmp_path, monkeypatch):
    as_later_release(monkeypatch)
    found = verify(path, extract=tmp_path)
    assert found.outcome in ("verified", "superseded") and found.recomputed, found.differences
    assert "the pages' text" in " ".join(found.not_compared)
    stored = Result.model_validate_json((tmp_path / "result.json").read_bytes())
    assert stored.equipment.id in write_report(stored, tmp_path / "again.html").read_text(encoding="utf-8")


def test_a_report_of_this_release_verifies_under_a_later_one(own, monkeypatch):
    as_later_release(monkeypatch)
    assert verify(own).differences == ()


def changing_today(monkeypatch, change):
    def assess_and_change(spec, **options):
        fresh = json.loads(assess(spec, **options).model_dump_json())
        change(fresh)
        return Result.model_validate(fresh)

    monkeypatch.setattr(recompute, "assess", assess_and_change)


@pytest.mark.parametrize(("severity", "outcome"), [("warning", "verified"), ("critical", "superseded")])
def test_a_finding_added_since_is_a_note_unless_it_is_critical(own, monkeypatch, severity, outcome):
    as_later_release(monkeypatch)
    finding = {"code": "brand_new", "severity": severity, "node": None, "parameter": None, "message": "Look here."}
    changing_today(monkeypatch, lambda fresh: fresh["findings"].append(finding))
    found = verify(own)
    assert found.outcome == outcome and "Look here." in " ".join((*found.notes, *found.differences))


def test_other_figures_supersede_with_both_dates_and_the_release_to_install(monkeypatch):
    changing_today(monkeypatch, lambda fresh: fresh.update(due_date="2027-02-03"))
    run = rbm("verify", STORED / "0.1.0-pump-en.pdf")
    assert run.exit_code == 1 and re.search(r"Due date +2027-04-16 +2027-02-03", run.stderr)
    assert "superseded" in run.stderr and "$PWD@d07dc67" in run.stderr


def test_the_stored_defaults_are_used_and_named():
    found = verify(STORED / "0.1.0-pump-en.pdf")
    assert found.recomputed.nodes[0].assumptions.planning == "dn" and "planning: dn" in " ".join(found.notes)


def test_a_forgery_with_no_edit_has_the_outcome_of_its_source(own, tmp_path, monkeypatch):
    as_later_release(monkeypatch)
    assert [verify(reissued(one, tmp_path / "x.pdf")).outcome for one in (own, PUMP)] == [
        "verified",
        verify(PUMP).outcome,
    ]


def stored_text(path, field):
    result = Result.model_validate_json(ReportFile(path).attachments()["result.json"])
    return f"{Words('en', 'hours').date(date)}\n({date})" if (date := getattr(result, field)) else ""


@pytest.mark.parametrize("field", ["inspection_date", "due_date", "repair_date"])
def test_a_date_of_an_old_page_cannot_be_replaced_even_by_another_of_its_dates(tmp_path, field):
    other = stored_text(PUMP, "due_date" if field == "repair_date" else "repair_date")
    pattern = r"\s*".join(map(re.escape, stored_text(PUMP, field).split()))
    forged = reissued(PUMP, tmp_path / "x.pdf", page=lambda text: re.sub(pattern, other, text, count=1))
    assert verify(forged).outcome == "failed"


def test_the_grade_of_an_old_page_cannot_be_replaced(tmp_path):
    grade = verify(PUMP).result.grade
    found = verify(reissued(PUMP, tmp_path / "x.pdf", page=lambda text: text.replace(grade, "excellent", 1)))
    assert found.outcome == "failed" and "the grade" in found.differences[0]


@pytest.mark.parametrize("where", ["page", "manifest", "both", "dropped"])
def test_an_edited_claim_fails(own, tmp_path, monkeypatch, where):
    as_later_release(monkeypatch)
    year = str(verify(own).result.due_date.year)

    def later(text):
        return text.replace(year, "2041")

    def change(_, manifest, __):
        claim = next(claim for claim in manifest["claims"] if claim["field"] == "due_date")
        if where == "dropped":
            manifest["claims"].remove(claim)
        elif where != "page":
            claim["text"] = later(claim["text"])

    forged = reissued(own, tmp_path / "x.pdf", change, later if where in ("page", "both") else str)
    assert verify(forged).outcome == "failed"


@pytest.mark.parametrize(
    "change",
    [
        lambda stored, *_: stored["nodes"][0].update(time_to_maintenance=1e9),
        lambda stored, *_: stored["recommendations"][0].update(message="No action is needed."),
        lambda stored, *_: stored["nodes"][0]["assumptions"].update(gamma=-5.0),
        lambda _, manifest, files: files.update({manifest["files"][manifest["spec"]]: b"key: 1"}),
    ],
)
def test_an_edited_result_or_input_does_not_pass(tmp_path, change):
    assert not verify(reissued(DAMPER, tmp_path / "x.pdf", change)).consistent


@pytest.mark.parametrize(
    ("field", "value", "true", "false"),
    [
        (
            "due_date",
            "2029-05-17",
            ["17 May 2029 (2029-05-17)", "May 2029", "2029"],
            ["18 May 2029", "June 2029", "no date"],
        ),
        ("due_date", "2138-03-04", ["over 20 years"], ["2139"]),
        ("due_date", "2030-03-04", ["4 Mar 2030"], ["over 20 years", "4 March 2030 (2031-03-04)"]),
        ("grade", "unsatisfactory", ["Unsatisfactory"], ["satisfactory"]),
        ("wear", 0.4849, ["48 %", "48.5 %"], ["38 %", "none"]),
        ("time_to_repair", 19_243.0, ["19 200 hours", "19 243 hours"], ["29 200 hours", "192 000 hours"]),
    ],
)
def test_a_claim_states_its_value_to_the_printed_precision(field, value, true, false):
    result, words = assessed(), Words("en", "hours")
    found = [printed._states(Claim(field=field, text=text), value, result, words) for text in true + false]
    assert found == [True] * len(true) + [False] * len(false)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Weak link\nThrust bearing", "Weak link\nCoupling"),
        ("24.4\xa0%. Inspect by 3\xa0February\xa02027", "24.4\xa0%. Inspect by 12\xa0April\xa02029"),
    ],
)
def test_an_old_pages_weak_link_or_second_advice_cannot_take_another_value_of_the_result(tmp_path, old, new):
    assert verify(reissued(PUMP, tmp_path / "x.pdf", page=lambda text: text.replace(old, new))).outcome == "failed"


@pytest.mark.parametrize(("line", "fails"), [("Order of 2019-03-04", False), ("By 4 March 2039 (2039-03-04)", True)])
def test_a_custom_template_may_print_a_date_of_its_own_which_is_then_named(tmp_path, line, fails):
    def custom(_, manifest, __):
        manifest["custom_templates"] = True

    found = verify(reissued(DAMPER, tmp_path / "x.pdf", custom, lambda text: f"{line}\n{text}"))
    assert (found.outcome == "failed") == fails
    assert fails or "2019-03-04" in " ".join(found.not_compared)


def test_no_date_of_page_one_can_become_a_later_one_of_the_result(tmp_path):
    pytest.importorskip("plutoprint")
    result = assess(load_spec(ROOT / "specs/pump.yaml"))
    report = IssuedReport(write_report(result, tmp_path / "a.pdf", pdf_engine="plutoprint"))
    page, later = report.file.text(0), Words("en").date(max(node.repair_date or result.as_of for node in result.nodes))
    dates = list(re.finditer(r"\d+\xa0[A-Z][a-z]+\xa0\d{4}", page))
    assert len(dates) > 3 and not list(printed.claim_differences(page, result, report.manifest))
    for date in (date for date in dates if date[0] != later):
        edited = page[: date.start()] + later + page[date.end() :]
        assert list(printed.claim_differences(edited, result, report.manifest)), page[: date.end()]
