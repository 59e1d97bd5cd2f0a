import hashlib
import io
import logging
import re
import sys
import time
import zipfile
from html.parser import HTMLParser

import openpyxl
import pypdf
import pytest

from rbm_engine import InputError, Result, assess, load_spec, verify, write_report
from rbm_engine.language import Words
from rbm_engine.publish import report_files
from tests.support import ROOT, assessed, commit, node, parameter, written

TRAPS = "<b>{{7*7}}</b> $x^$ =1+1 a|b ../x </style><script>"


def text_of(pdf, page=None):
    pages = pypdf.PdfReader(io.BytesIO(pdf)).pages
    return " ".join(" ".join(one.extract_text() for one in (pages if page is None else [pages[page]])).split())


def html_of(result, templates=None):
    return report_files(result, ["html"], templates)["html"].decode()


def elements(html):
    found, parser = [], HTMLParser()
    parser.handle_starttag = lambda tag, attributes: found.append((tag, dict(attributes)))
    parser.feed(html)
    return found


@pytest.mark.parametrize(("name", "language"), [("pump", "en"), ("category-b-elbow", "ru"), ("pump-fleet", "uk")])
def test_an_example_renders_without_a_complaint_and_verifies(name, language, tmp_path, caplog):
    result = assess(load_spec(ROOT / "specs" / f"{name}.yaml"), language=language)
    with caplog.at_level(logging.WARNING):
        path = write_report(result, tmp_path / "report.pdf")
    assert caplog.messages == []
    assert verify(path).differences == ()
    reader = pypdf.PdfReader(path)
    assert {(round(page.mediabox.width), round(page.mediabox.height)) for page in reader.pages} == {(595, 842)}
    assert re.search(rb'part(="|>)3', reader.trailer["/Root"]["/Metadata"].get_data())
    assert reader.outline
    fonts = [font.get_object() for font in reader.pages[0]["/Resources"]["/Font"].values()]
    assert all("/FontFile2" in font["/DescendantFonts"][0]["/FontDescriptor"] for font in fonts)
    first = reader.pages[0].extract_text()
    assert f"1 / {len(reader.pages)}" in first and Words(language)("report.role.approved") in first


@pytest.mark.parametrize("name", ["category-a-relays", "category-c-breaker", "paper-gtd350", "paper-experts"])
def test_the_html_is_self_contained_and_its_ids_are_unique(name):
    html = html_of(assess(load_spec(ROOT / "specs" / f"{name}.yaml")))
    found = elements(html)
    links = [value for _, attributes in found for key, value in attributes.items() if key in ("href", "src")]
    ids = [attributes["id"] for _, attributes in found if "id" in attributes]
    assert len(ids) == len(set(ids))
    assert {link.removeprefix("#") for link in links} <= set(ids)
    assert set(re.findall(r'url\("?(#|\w+:)', html)) == {"#", "data:"}


def test_page_one_answers_in_the_readers_language():
    result = assessed(
        node(parameter([(0, 0), (100, 6.5)], name="Вибрация"), name="Подшипник"),
        language="ru",
        age=400,
        assumptions={"planning": "dn"},
    )
    page = text_of(report_files(result, ["pdf"])["pdf"], 0)
    for text in (
        "неудовлетворительное",
        "Подшипник",
        "Вибрация",
        str(result.due_date),
        "срок ремонта истёк",
        "Утвердил",
    ):
        assert text in page


def hostile():
    rows = [{"time": time, "value": time / 50, "phase": phase} for time in (0, 100) for phase in (TRAPS, "_b")]
    return assessed(
        node(parameter(rows, name=TRAPS, unit="$x^$<i>"), name=TRAPS, experts=[{"id": "$x^$", "t1": 1, "t2": 2}]),
        node(parameter(), id="<r><t>x</r>", name="https://example.invalid/"),
        equipment={"id": "=1+1", "name": TRAPS},
        time_unit="$x^$<u>",
        usage_per_year=100,
        document={"organisation": TRAPS, "number": '"}' + TRAPS},
        assumptions={"nu": {"value": 0.5, "rationale": TRAPS}},
    )


def test_users_text_stays_text_in_the_page_and_its_charts(tmp_path):
    result = hostile()
    html = html_of(result)
    assert "script" not in {tag for tag, _ in elements(html)}
    assert "<b>{{" not in html and "$x^$<i>" not in html and "$x^$<u>" not in html
    assert re.search(r"<text[^>]*>\$x\^\$&lt;i&gt;</text>", html)
    path = write_report(result, tmp_path / "report.pdf")
    assert "<b>{{7*7}}</b> $x^$ =1+1 a|b ../x" in text_of(path.read_bytes(), 0)
    assert verify(path).differences == ()


def test_the_workbook_has_typed_cells_and_no_formula_or_link():
    result = hostile()
    data = report_files(result, ["xlsx"])["xlsx"]
    book = openpyxl.load_workbook(io.BytesIO(data))
    summary = dict(zip(*book["Summary"].values, strict=True))
    assert (summary["Equipment"], summary["Due date"].date()) == ("=1+1", result.due_date)
    assert summary["Time to the due date"] == pytest.approx(result.time_to_maintenance)
    cells = [cell for sheet in book for row in sheet for cell in row]
    assert "<r><t>x</r>" in [cell.value for cell in cells]
    assert not any(cell.data_type == "f" or cell.hyperlink for cell in cells)
    assert {info.date_time[0] for info in zipfile.ZipFile(io.BytesIO(data)).infolist()} == {1980}


def test_the_same_inputs_give_the_same_bytes():
    first = report_files(assessed(), ["pdf", "html", "json", "xlsx"])
    time.sleep(1.1)  # so that a time stamp would differ
    assert report_files(assessed(), ["pdf", "html", "json", "xlsx"]) == first


def test_the_report_prints_the_commit_the_hashes_and_a_mark_for_uncommitted_inputs(tmp_path):
    path = written(tmp_path / "spec.yaml")
    revision = commit(tmp_path)
    (tmp_path / "unrelated.txt").write_text("x")
    html = html_of(assess(load_spec(path)))
    assert revision in html and hashlib.sha256(path.read_bytes()).hexdigest() in html and "uncommitted" not in html
    written(path, age=101)
    assert "uncommitted changes" in html_of(assess(load_spec(path)))


def test_a_stored_result_renders_and_says_that_it_cannot_be_verified():
    assert "cannot be verified" in html_of(Result.model_validate_json(assessed().model_dump_json()))


@pytest.mark.parametrize(
    "keys",
    [
        {"parameters": [parameter([(5000, 9.9)])]},
        {"parameters": [parameter([(0, 12), (9, 11)])], "failures": {"count": 1, "exposure": 5}},
        {"parameters": [parameter([(0, 2), (50, 9)], limit={"min": 0, "max": 10})], "maintenance": [50]},
        {"parameters": [{"id": "unread", "limit": {"max": 1}}], "experts": [{"t1": 0, "t2": 9}]},
        {"failures": {"records": [{"time": 5, "status": "suspension"}]}, "density": {}},
        {"failures": {"records": [{"time_from": 0, "time_to": 5, "count": 9}]}, "density": {}},
        {"failures": {"records": [{"time": 5, "status": "failure", "count": 9}]}, "density": {}},
        {"failures": {"events": [{"unit": 1, "time": 9, "event": "end"}]}},
        {"failures": {"count": 0, "exposure": 9}, "spares": {"units": 1, "horizon": 9, "risk": 0.1}},
    ],
)
def test_thin_data_still_make_a_report_with_its_findings(keys):
    result = assessed(node(**keys))
    html = html_of(result)
    assert result.findings and all(f"[{finding.code}]" in html for finding in result.findings)
    assert not re.search(r"\b(None|nan|inf|NaN)\b", re.sub(r"<style.*?</style>", "", html, flags=re.DOTALL))


def test_a_template_replaces_its_part_and_nothing_outside_is_fetched(tmp_path):
    (tmp_path / "secret.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"><text y="9">LEAK</text></svg>')
    uri = (tmp_path / "secret.svg").as_uri()
    (tmp_path / "header.html").write_text(
        f'<p>Our plant</p><img src="{uri}"><link rel="attachment" href="{uri}">{{% include "bundled/header.html" %}}'
    )
    pdf = report_files(assessed(), ["pdf"], tmp_path)["pdf"]
    assert text_of(pdf, 0).startswith("Our plant") and "LEAK" not in text_of(pdf, 0)
    assert set(pypdf.PdfReader(io.BytesIO(pdf)).attachments) == {"result.json", "spec.yaml", "rbm-manifest.json"}


@pytest.mark.parametrize("fault", ["{% if %}", "{{ result.nothing.here }}", "{{ result.__class__.__mro__ }}"])
def test_a_faulty_template_is_named_with_its_line(fault, tmp_path):
    (tmp_path / "header.html").write_text(f"fine\n{fault}")
    with pytest.raises(InputError, match=r"header\.html:2:1: the template fails"):
        write_report(assessed(), tmp_path / "report.html", templates=tmp_path)


def test_without_pango_the_other_formats_work(monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    assert set(report_files(assessed(), ["html", "json", "xlsx"])) == {"html", "json", "xlsx"}


def test_the_contents_give_the_page_of_each_section():
    reader = pypdf.PdfReader(io.BytesIO(report_files(assessed(), ["pdf"])["pdf"]))
    listed = re.findall(r"^(\d)\. [^.]+[. ]+(\d+)$", reader.pages[1].extract_text(), re.MULTILINE)
    anchors = reader.named_destinations
    pages = [reader.get_destination_page_number(anchors[f"section{number}"]) + 1 for number in range(1, 7)]
    assert listed == [(str(number), str(page)) for number, page in enumerate(pages, 1)] and pages[-1] > 2
