"""The text of a page can be right while its font draws other digits."""

import io

import pypdf
import pytest
from fontTools.ttLib import TTFont
from pypdf.generic import DecodedStreamObject, NameObject

from rbm_engine import verify, write_report
from rbm_engine.report.fonts import REGULAR, font_face, font_files
from rbm_engine.review.pdf_reader import ReportFile
from tests.support import ROOT, assessed, node

STORED = ROOT / "tests" / "stored"
EXPERTS = node(experts=[{"t1": 20000, "t2": 60000}])


def fonts_of(writer):
    for font in (font.get_object() for font in writer.pages[0]["/Resources"]["/Font"].values()):
        yield font, font["/DescendantFonts"][0].get_object() if "/DescendantFonts" in font else font


def redrawn(source, target):
    """Each embedded 6 gets the outline of a 7."""
    writer = pypdf.PdfWriter(clone_from=source)
    sixes = [face["glyf"]["six"].getCoordinates(face["glyf"])[0] for face in map(font_face, font_files())]
    for _, holder in fonts_of(writer):
        stream = holder["/FontDescriptor"]["/FontFile2"]
        face = TTFont(io.BytesIO(stream.get_data()))
        for name in face.getGlyphOrder():
            if face["glyf"][name].getCoordinates(face["glyf"])[0] in sixes:
                face["glyf"][name] = font_face(REGULAR)["glyf"]["seven"]
        face.save(buffer := io.BytesIO())
        stream.set_data(buffer.getvalue())
    writer.write(target)
    return target


@pytest.mark.parametrize("maker", ["weasyprint", "plutoprint", "0.1.0-pump-en", "0.2.0-breaker-ru"])
def test_a_font_that_draws_6_as_7_fails(tmp_path, maker):
    report = STORED / f"{maker}.pdf"
    if not report.exists():
        pytest.importorskip(maker)
        report = write_report(assessed(EXPERTS), tmp_path / "a.pdf", pdf_engine=maker)
    assert ReportFile(report).wrong_glyphs(3) == []
    found = verify(redrawn(report, tmp_path / "b.pdf"))
    assert (found.outcome, "draws “6” with" in found.differences[0]) == ("failed", True)


def test_a_table_that_leads_6_to_the_glyph_of_7_is_found(tmp_path):
    writer, order = pypdf.PdfWriter(clone_from=STORED / "0.2.0-damper-en.pdf"), font_face(REGULAR).getGlyphOrder()
    table = DecodedStreamObject()
    table.set_data(b"".join((n + (name == "six")).to_bytes(2) for n, name in enumerate(order)))
    for _, holder in fonts_of(writer):
        holder[NameObject("/CIDToGIDMap")] = writer._add_object(table)
    writer.write(tmp_path / "a.pdf")
    assert "6" in {one.text for one in ReportFile(tmp_path / "a.pdf").wrong_glyphs(1)}


@pytest.mark.parametrize("engine", ["weasyprint", "plutoprint"])
def test_other_scripts_and_a_templates_own_typeface_are_no_fault(tmp_path, engine):
    pytest.importorskip(engine)
    (tmp_path / "custom.css").write_text("h1 { font-family: serif } h2 { font-style: italic }")
    result = assessed(EXPERTS, equipment={"id": "E", "name": "Pump 7 泵 مضخة ŵ office ½"})
    report = write_report(result, tmp_path / "a.pdf", templates=tmp_path, pdf_engine=engine)
    assert verify(report, templates=tmp_path).differences == ()
