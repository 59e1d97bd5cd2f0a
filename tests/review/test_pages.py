"""The text of every page is compared, wherever the lines and pages break."""

import re

import pypdf
import pytest
from pypdf.annotations import FreeText

from rbm_engine import assess, load_spec, verify, write_report
from rbm_engine.assessment.sensitivity import sensitivity
from rbm_engine.review import pages
from rbm_engine.review.page_text import compare_text
from tests.review.forging import with_pages
from tests.support import node, parameter, written

PIXEL = "data:image/gif;base64,R0lGODlhAQABAIAAAP///wAAACwAAAAAAQABAAACAkQBADs="


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    """A part that is past its limit, and so has critical findings."""
    spec = written(tmp_path_factory.mktemp("spec") / "a.yaml", node(parameter([(0, 1), (4321, 11)])), age=5000)
    return assess(load_spec(spec))


@pytest.fixture(scope="module")
def report(result, tmp_path_factory):
    return write_report(result, tmp_path_factory.mktemp("report") / "a.pdf")


def without_findings(html, result):
    for finding in result.findings:
        html = html.replace(finding.message[:25], "", 1)
    return re.sub(r'<p class="alarm">.*?</p>', "", html)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (without_findings, r"page 1 (lacks|prints)"),
        (lambda html, _: ">4821<".join(html.rsplit(">2<", 1)), r"page [2-9] prints “.*4821.*” where the result gives"),
        (lambda html, _: html.replace("</h1>", "</h1><p>Extended to 5 May 2031</p>", 1), "page 1 prints “Extended"),
        (lambda html, _: html.replace("</h1>", f'<img src="{PIXEL}"></h1>', 1), "a picture"),
        (
            lambda html, _: html.replace("</head>", "<style>li { color: white }</style></head>"),
            "page 1 has a shape or a colour",
        ),
    ],
)
def test_a_changed_page_fails_with_the_cause(result, tmp_path, monkeypatch, change, cause):
    found = verify(with_pages(result, tmp_path / "x.pdf", monkeypatch, lambda html: change(html, result)))
    assert found.outcome == "failed" and re.search(cause, "\n".join(found.differences))


@pytest.mark.parametrize("engine", ["weasyprint", "plutoprint"])
def test_other_line_and_page_breaks_pass(result, tmp_path, monkeypatch, engine):
    pytest.importorskip(engine)
    style = "<style>@page { size: 196mm 270mm }</style></head>"
    moved = with_pages(result, tmp_path / "x.pdf", monkeypatch, lambda html: html.replace("</head>", style), engine)
    found = verify(moved)
    assert found.differences == ()
    assert "the pages break differently" in found.not_compared[0]


def paged(*bodies):
    return [f"{body}\nPump\nrbm {number} / {len(bodies)}" for number, body in enumerate(bodies, 1)]


FRESH = paged("See page 3.\nStop\n1.", "Node Life\na 11 5\nb 12 6", "Findings .... 3")
HTML = '<p>See page<a class="page"></a></p><thead><tr><th>Node</th><th>Life</th></tr></thead>'


@pytest.mark.parametrize(
    ("printed", "passes"),
    [
        (paged("See page\n4. Stop", "Node Life\na 11\n5\n1.", "Node\nLife\nb 12 6", "Findings ..... 4"), True),
        (paged("See page 3.\nStop\n1.", "Node Life\na 1 15\nb 12 6", "Findings .... 3"), False),
        (paged("See page 2.\nStop\n1.", "Node Life\na 11 5\nb 12 6", "Findings .... 3"), False),
        (paged("See page 3.\nStop\n1.", "Node Life\na 11 5", "Findings .... 3"), False),
        ([page.replace("Pump", "Fan") for page in FRESH], False),
        ([page.replace("Stop", "Stop 不") for page in FRESH], False),
    ],
)
def test_only_what_follows_from_the_breaks_may_differ(printed, passes):
    assert (compare_text(printed, FRESH, HTML).differences == []) == passes


def test_a_note_laid_over_any_page_fails(report, tmp_path):
    writer = pypdf.PdfWriter(clone_from=report)
    writer.add_annotation(2, FreeText(text="1 May 2031", rect=(400, 700, 550, 730)))
    writer.write(tmp_path / "x.pdf")
    assert verify(tmp_path / "x.pdf").differences == (
        "page 3 carries an annotation (/FreeText), which may hide a figure",
    )


def test_custom_templates_are_compared_only_where_they_are_given(result, tmp_path):
    (tmp_path / "signatures.html").write_text("<p>Approved by the chief engineer</p>")
    path = write_report(result, tmp_path / "a.pdf", templates=tmp_path)
    blind, told = verify(path), verify(path, templates=tmp_path)
    assert (blind.outcome, told.outcome) == ("verified", "verified")
    assert "custom templates" in blind.not_compared[0] and told.not_compared == blind.not_compared[-1:]


def test_custom_templates_do_not_excuse_a_page_one_without_its_critical_finding(result, tmp_path):
    (tmp_path / "answers.html").write_text("{% for one in headline.values() %}<p>{{ one.value }}</p>{% endfor %}")
    found = verify(write_report(result, tmp_path / "a.pdf", templates=tmp_path))
    assert "does not print findings.0.message" in "\n".join(found.differences)


def test_without_pango_the_main_figures_are_compared_and_the_rest_is_named(report, monkeypatch):
    monkeypatch.setattr(pages, "load_fault", lambda engine: "no Pango")
    found = verify(report)
    assert found.differences == () and "Pango" in found.not_compared[0]


def test_a_result_whose_last_digits_come_from_another_machine_shows_no_false_shift(tmp_path):
    readings = [(100 * n, n / 10) for n in range(11)]
    nodes = node(parameter(readings)), node(parameter(readings, limit={"max": 90}), id="sound")
    here = assess(load_spec(written(tmp_path / "a.yaml", *nodes, assumptions={"planning": "dn"})))
    times = {name: getattr(here, name) * (1 + 1e-13) for name in ("time_to_maintenance", "time_to_repair")}
    there = here.model_copy(update=times)
    assert [(one.key, one.moves) for one in sensitivity(here.spec, there)] == [
        (one.key, one.moves) for one in sensitivity(here.spec, here)
    ]
    shifts = [trial.shift for one in sensitivity(here.spec, there) for trial in one.trials]
    assert 0 in shifts and all(shift == 0 or abs(shift) > 1e-6 for shift in shifts)
