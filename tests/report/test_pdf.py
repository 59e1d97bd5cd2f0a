import datetime as dt
import io
import re
import subprocess
import sys

import pypdf
import pytest

from rbm_engine import RbmError
from rbm_engine.language import Words
from rbm_engine.report import pdf
from rbm_engine.report.bundle import Attachment
from rbm_engine.report.fonts import font_rules
from rbm_engine.report.layout import FilledPage, fill
from rbm_engine.report.pdf import choose_engine, to_pdf
from tests.support import node, parameter, written

DAY = dt.date(2026, 1, 1)
RUNNING = 'P-1 "a" \\ </style>'


@pytest.fixture(params=["weasyprint", "plutoprint"])
def engine(request):
    pytest.importorskip(request.param)
    return request.param


def read(data):
    return pypdf.PdfReader(io.BytesIO(data))


def test_attachments_are_listed_in_the_byte_order_of_their_names(engine):
    attached = [Attachment(name, name.encode(), "Source") for name in ("result.json", "a.csv", "Z.yaml", "_.csv")]
    made = read(to_pdf("<p>a</p>", DAY, attached, engine))
    assert made.root_object["/Names"]["/EmbeddedFiles"]["/Names"][::2] == ["Z.yaml", "_.csv", "a.csv", "result.json"]
    assert made.attachments["a.csv"] == [b"a.csv"]


def test_a_character_that_no_font_has_is_named_once(caplog, engine):
    to_pdf("<title>P-1</title><p>Pump \U0010fffd \U0010fffd ŵ</p>", DAY, (), engine)
    to_pdf("<title>P-2</title><p>Pump</p>", DAY, (), engine)
    [warning] = [record.getMessage() for record in caplog.records if record.name.startswith("rbm_engine")]
    assert "no font has U+10FFFD, so the PDF “P-1”" in warning


def test_page_references_running_heads_and_the_outline(engine):
    body = (
        '<div class="running">P-1 &#34;a&#34; \\ &lt;/style&gt;</div><div class="footer">rbm</div>'
        '<p>See page<a class="page" href="#b"></a>.</p><ol class="contents"><li><a href="#b">Beta</a></li></ol>'
        '<h2 class="new-page">Alpha</h2><h3>Inner</h3><h2 class="new-page" id="b">Beta</h2>'
    )
    html = fill("base.html", Words("en"), None, version="0").replace("<body>", f"<body>{body}")
    data = FilledPage(html, DAY).files(["pdf"], engine)["pdf"]
    made = read(data)
    first = " ".join(made.pages[0].extract_text().split())
    assert "See page 3." in first
    assert re.search(r"Beta[ .]*3", first)
    assert RUNNING in made.pages[1].extract_text()
    alpha, [inner], beta = made.outline
    assert [(one.title, made.get_destination_page_number(one)) for one in (alpha, inner, beta)] == [
        ("Alpha", 1), ("Inner", 1), ("Beta", 2),
    ]  # fmt: skip
    assert (b"pdfaid" in (made.xmp_metadata.stream.get_data() if made.xmp_metadata else b"")) == (
        engine == "weasyprint"
    )
    assert FilledPage(html, DAY).files(["pdf"], engine)["pdf"] == data


def test_plutoprint_dates_the_file_by_the_report_and_reads_no_file(tmp_path):
    pytest.importorskip("plutoprint")
    (style := tmp_path / "more.css").write_text("p::after { content: 'fetched' }")
    html = f'<style>{font_rules()}</style><link rel="stylesheet" href="{style.as_uri()}"><p>a</p>'
    made = read(to_pdf(html, DAY, (), "plutoprint"))
    assert made.pages[0].extract_text() == "a"
    assert made.metadata.creation_date.date() == DAY


def test_the_advice_for_windows_names_ucrt64(monkeypatch):
    monkeypatch.setattr(pdf, "load_fault", pdf.load_fault.__wrapped__)
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    monkeypatch.setattr(sys, "platform", "win32")
    with pytest.raises(RbmError, match=r"mingw-w64-ucrt-x86_64-pango.*\\ucrt64\\bin"):
        choose_engine("weasyprint")


def test_without_pango_reports_are_made_with_one_note_and_get_the_full_check(tmp_path):
    pytest.importorskip("plutoprint")
    for name in "ab":
        written(tmp_path / f"{name}.yaml", node(parameter([(0, 1), (1000, 2), (2000, 3)])), equipment={"id": name})
    program = "import sys; sys.modules['weasyprint'] = None; from rbm_engine.cli import main; main()"

    def rbm(*arguments):
        return subprocess.run([sys.executable, "-c", program, *arguments], capture_output=True, text=True, check=True)

    assert rbm("assess", tmp_path, "--out", tmp_path).stderr.count("note: Pango is not installed") == 1
    checked = rbm("verify", tmp_path / "a.pdf").stdout
    assert "verified" in checked
    assert "the pages' text" not in checked


def test_plutoprint_ends_cleanly_after_many_fonts():
    """cairo keeps 256 sized fonts, and frees the oldest when plutoprint lets go of the machine's at exit."""
    pytest.importorskip("plutoprint")
    program = """
import datetime
from rbm_engine.report.fonts import font_rules
from rbm_engine.report.pdf import to_pdf
def page(family, sizes):
    text = "".join(f'<p style="font-family: {family}; font-size: {5 + size}px">a</p>' for size in range(sizes))
    to_pdf(f"<style>{font_rules()}</style>{text}", datetime.date(2026, 1, 1), (), "plutoprint")
page("serif", 30)
for _ in range(30):
    page("'RBM Sans'", 10)
"""
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0
