import datetime as dt
import io
import zipfile
from pathlib import Path

import pytest

from rbm_engine import limits
from rbm_engine.errors import Place
from tests.tables.reading import day, pairs, read, refusal, xlsx

HEADER = ["time", "value"]
XLS = (Path(__file__).parent / "synthetic.xls").read_bytes()


def archive(parts):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as opened:
        for name, content in parts.items():
            opened.writestr(name, content)
    return stream.getvalue()


def ods(*rows):
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    body = "".join(
        row if row.startswith("<table:table-row") else f"<table:table-row>{row}</table:table-row>" for row in rows
    )
    return archive(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest:manifest/>",
            "content.xml": f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Data">{body}</table:table></office:spreadsheet></office:body>'
            "</office:document-content>",
        }
    )


def cell(value, more=""):
    if isinstance(value, str):
        return f'<table:table-cell office:value-type="string" {more}><text:p>{value}</text:p></table:table-cell>'
    return f'<table:table-cell office:value-type="float" office:value="{value}" {more}/>'


def test_real_cells_text_numbers_and_a_merged_title():
    data = xlsx(
        [None, "Протокол замеров"],
        [],
        [None, "Дата", "Время", "Значение"],
        [None, dt.date(2025, 4, 3), dt.time(6), 1.234],
        [None, "17.09.2025", None, "1 490,75"],
        edit=lambda sheet: sheet.merge_cells("B1:D1"),
    )
    table = read(data)
    assert pairs(table) == [(day("2025-04-03 06:00"), 1.234), (day("2025-09-17"), 1490.75)]
    assert table.place(1, "value") == Place("t.csv", 5, 4)
    assert (table.log.format, table.log.sheet, table.log.header_row) == ("xlsx", "Data", 3)


def test_choosing_the_sheet():
    data = xlsx(Notes=[["about"]], Wear=[HEADER, [0, 1]], Heat=[HEADER, [0, 2]], Blank=[HEADER])
    assert "the sheets 'Wear', 'Heat' of" in refusal(data)
    assert (
        pairs(read(data, names=("heat",))) == pairs(read(data, sheet="HEAT")) == pairs(read(data, sheet=3)) == [(0, 2)]
    )
    assert "one of 'Notes', 'Wear'" in refusal(data, sheet="Cold")


def test_merged_cells_in_the_data():
    rows = ["unit", *HEADER], [101, 0, 1], [None, 10, 2], [102, 0, 3]
    data = xlsx(*rows, edit=lambda sheet: sheet.merge_cells("A2:A3"))
    assert pairs(read(data, where={"unit": ("101",)})) == [(0, 1), (10, 2)]
    data = xlsx(["time_from", "time_to"], [0, 5], [2], edit=lambda sheet: sheet.merge_cells("B2:B3"))
    assert "t.csv:2:2: the `time_to` cell is merged" in refusal(data, "records")


@pytest.mark.parametrize(
    ("content", "words"), [("#REF!", "'#REF!' is a spreadsheet error"), ("=A2+1", "no saved result")]
)
def test_an_error_cell_is_not_an_empty_one(content, words):
    message = refusal(xlsx(["time_from", "time_to"], [1, content]), "records")
    assert message.startswith("t.csv:2:2") and words in message


def test_a_percentage_is_read_as_it_is_shown():
    data = xlsx(HEADER, [0, 0.07], edit=lambda sheet: setattr(sheet["B2"], "number_format", "0.0%"))
    assert pairs(read(data, value_unit="%")) == [(0, 7)]
    assert "'7%' is a percentage" in refusal(data)


def test_what_a_spreadsheet_converted_by_mistake():
    assert "takes no dates" in refusal(xlsx(HEADER, [0, dt.date(2025, 5, 1)]))
    assert "swapped" in refusal(xlsx(HEADER, [dt.date(2025, 3, 4), 1], ["17/09/2025", 2]))


def test_xls():
    table = read(XLS)
    assert pairs(table) == [(day("2025-04-03"), 1.234), (day("2025-09-17"), 2.5)] and table.log.format == "xls"
    assert "t.csv:2:2: on sheet 'Lives', '#DIV/0!'" in refusal(XLS, "records")


def test_ods():
    header = cell("unit") + cell("time") + cell("value")
    first = cell("a", 'table:number-rows-spanned="2"') + cell(0) + cell(1.234)
    second = "<table:covered-table-cell/>" + cell(5, 'table:number-columns-repeated="2"')
    blanks = '<table:table-cell table:number-columns-repeated="1024"/>'
    padding = f'<table:table-row table:number-rows-repeated="1048000">{blanks}</table:table-row>'
    table = read(ods(header, first, second, padding), "analogues")
    assert pairs(table) == [(0, 1.234), (5, 5)] and table.texts("unit") == ["a", "a"] and table.log.format == "ods"
    assert "spreadsheet error" in refusal(ods(header, cell("a") + cell(0) + cell("", 'calcext:value-type="error"')))


def test_a_claimed_range_is_refused_before_it_is_allocated():
    far = xlsx(HEADER, [0, 1], edit=lambda sheet: sheet.cell(1_000_000, 1000, "x"))
    assert refusal(far).startswith("t.csv:1000000:1000: sheet 'Data' reaches")
    wide = cell(1, 'table:number-columns-repeated="1000"')
    assert "reaches" in refusal(ods(f'<table:table-row table:number-rows-repeated="1000000">{wide}</table:table-row>'))


def test_unpacked_size(monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_UNPACKED_BYTES", 1000)
    assert "unpacked" in refusal(archive({"content.xml": " " * 1001}))


def test_damaged_and_foreign_files():
    assert "damaged" in refusal(xlsx(HEADER, [0, 1])[:-100])
    assert "damaged" in refusal(XLS[:600])
    assert "no xlsx or ods" in refusal(archive({"t.csv": "time,value"}))
