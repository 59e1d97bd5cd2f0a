import datetime as dt
import io
import sys

import pypdf
import pytest

from rbm_engine import RbmError
from rbm_engine.report.bundle import Attachment
from rbm_engine.report.pdf import load_weasyprint, to_pdf

DAY = dt.date(2026, 1, 1)


def test_attachments_are_listed_in_the_byte_order_of_their_names():
    attached = [Attachment(name, name.encode(), "Source") for name in ("result.json", "a.csv", "Z.yaml", "_.csv")]
    tree = pypdf.PdfReader(io.BytesIO(to_pdf("<p>a</p>", DAY, attached))).root_object["/Names"]["/EmbeddedFiles"]
    assert tree["/Names"][::2] == ["Z.yaml", "_.csv", "a.csv", "result.json"]


def test_a_character_that_no_font_has_is_named_once(caplog):
    to_pdf("<title>P-1</title><p>Pump \U0010fffd \U0010fffd</p>", DAY)
    to_pdf("<title>P-2</title><p>Pump</p>", DAY)
    [warning] = [record.getMessage() for record in caplog.records if record.name.startswith("rbm_engine")]
    assert "no font has U+10FFFD, so the PDF “P-1”" in warning


def test_the_advice_for_windows_names_ucrt64(monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    monkeypatch.setattr(sys, "platform", "win32")
    with pytest.raises(RbmError, match=r"mingw-w64-ucrt-x86_64-pango.*\\ucrt64\\bin"):
        load_weasyprint()
