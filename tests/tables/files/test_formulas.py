"""Errors, percentages and uncalculated formulas in each kind of workbook."""

import io
import re
import struct
import zipfile

import pytest
import xlsxwriter

from tests.tables.files.test_workbooks import HEADER, archive, cell, ods
from tests.tables.reading import pairs, read, refusal, xlsx


def rewritten(data, pattern, replacement):
    with zipfile.ZipFile(io.BytesIO(data)) as opened:
        return archive({name: re.sub(pattern, replacement, opened.read(name).decode()) for name in opened.namelist()})


def with_formulas(*results):
    with xlsxwriter.Workbook(stream := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADER)
        for row, result in enumerate(results, 1):
            sheet.write_number(row, 0, row)
            sheet.write_formula(row, 1, "=A2*2", None, result)
    return stream.getvalue()


def test_xlsx_formulas_that_were_never_calculated():
    def unflagged(data):
        return rewritten(data, ' fullCalcOnLoad="1"', "")

    for data in (with_formulas(0), with_formulas(""), with_formulas(2, 0), unflagged(with_formulas(0, 0))):
        assert "this formula has no saved result" in refusal(data)
    assert pairs(read(with_formulas(2, 3))) == [(1, 2), (2, 3)]
    assert pairs(read(unflagged(with_formulas(0, 3)))) == [(1, 0), (2, 3)]


@pytest.mark.parametrize(
    ("pattern", "replacement"),
    [(r' r="[A-Z]*\d+"', ""), (r'<c (r="\w+") ([^>]*)>', r"<c \2 \1>"), (r'(<c [^>]*)"(e|1)"', r"\1'\2'")],
)
@pytest.mark.parametrize("rows", [1, 14_000])
def test_a_cells_address_may_be_absent_or_come_last(pattern, replacement, rows):
    def percent(sheet):
        sheet.cell(rows + 1, 2).number_format = "0%"

    filler = [[1000.5, 1000.5]] * (rows - 1)
    data = rewritten(xlsx(["time_from", "time_to"], *filler, [1, "#REF!"]), pattern, replacement)
    assert refusal(data, "records").startswith(f"t.csv:{rows + 1}:2: '#REF!'")
    if rows == 1:
        assert pairs(read(rewritten(xlsx(HEADER, [0, 0.07], edit=percent), pattern, replacement), value_unit="%")) == [
            (0, 7)
        ]


def test_ods_formulas():
    header, formula = cell("time") + cell("value"), 'table:formula="of:=1+1"'
    shown_error = cell(0, formula).replace("/>", "><text:p>Err:502</text:p></table:table-cell>")
    assert "no saved result" in refusal(ods(header, cell(1) + f"<table:table-cell {formula}/>"))
    assert "no saved result" in refusal(ods(header, cell(1) + cell(0, formula)))
    assert "'Err:502'" in refusal(ods(header, cell(1) + shown_error))
    assert pairs(read(ods(header, cell(1) + cell(0, formula), cell(2) + cell(2, formula)))) == [(1, 0), (2, 2)]


def xls(*cells):
    """A BIFF8 workbook with the header `time, value`, whose style 1 is a percentage."""

    def record(kind, body=b""):
        return struct.pack("<HH", kind, len(body)) + body

    def opening(part):
        return record(0x809, struct.pack("<HHHHII", 0x600, part, 0, 0, 0, 0))

    styles = b"".join(record(0xE0, struct.pack("<HH16x", 0, number_format)) for number_format in (0, 9))
    offset = len(opening(5) + styles) + 13 + 4
    book = opening(5) + styles + record(0x85, struct.pack("<IHBB", offset, 0, 1, 0) + b"S") + record(0x0A)
    book += opening(0x10) + b"".join(
        record(0x204, struct.pack("<HHHHB", 0, n, 0, len(text), 0) + text.encode()) for n, text in enumerate(HEADER)
    )
    for row, (kind, style, result) in enumerate(cells, 1):
        book += record(0x203, struct.pack("<HHHd", row, 0, 0, row))
        formula = struct.pack("<HIHBH", 0, 0, 3, 0x1E, 1) if kind == 0x06 else b""
        book += record(kind, struct.pack("<HHH", row, 1, style) + result + formula)
    book = (book + record(0x0A)).ljust(4096, b"\0")

    def entry(name, kind, child, first, size):
        text = (name + "\0").encode("utf-16-le")
        return struct.pack("<64sHBBiii36xiQ", text, len(text), kind, 1, -1, -1, child, first, size)

    header = struct.pack(
        "<8s16xHHHHH6x9i", bytes.fromhex("d0cf11e0a1b11ae1"), 62, 3, 0xFFFE, 9, 6, 0, 1, 1, 0, 4096, -2, 0, -2, 0
    )
    chains = struct.pack("<10i", -3, -2, *range(3, 10), -2)
    entries = entry("Root Entry", 5, 1, -2, 0) + entry("Workbook", 2, -1, 2, 4096)
    return (header + bytes(4)).ljust(512, b"\xff") + chains.ljust(512, b"\xff") + entries.ljust(512, b"\0") + book


def test_xls_percentages_and_formulas():
    zero, two, empty = struct.pack("<d", 0), struct.pack("<d", 2), b"\3\0\0\0\0\0\xff\xff"
    assert pairs(read(xls((0x203, 1, struct.pack("<d", 0.07))), value_unit="%")) == [(1, 7)]
    assert pairs(read(xls((0x06, 0, zero), (0x06, 0, two)))) == [(1, 0), (2, 2)]
    for result in (zero, empty):
        assert "no saved result" in refusal(xls((0x203, 0, two), (0x06, 0, result)))
    assert "'#REF!'" in refusal(xls((0x06, 0, b"\2\0\x17\0\0\0\xff\xff")))


def test_formulas_that_all_gave_an_empty_text_were_calculated():
    """The cells are those that LibreOffice 7.4 writes."""
    data = rewritten(xlsx(HEADER, [1, 2], ["=C3", "=D3"]), r'<c (r="\w3")><f>', r'<c \1 t="str"><f>')
    assert pairs(read(rewritten(data, ' fullCalcOnLoad="1"', ""))) == [(1, 2)]


def test_a_long_duration_in_ods():
    duration = '<table:table-cell office:value-type="time" office:time-value="PT1200H30M00.000000001S"/>'
    assert pairs(read(ods(cell("Hours") + cell("value"), duration + cell(2)))) == [(1200.5, 2)]


def test_the_names_of_parts_ignore_case():
    def renamed(data):
        with zipfile.ZipFile(io.BytesIO(data)) as opened:
            names = {name: name.replace("sheet1", "Sheet1").replace("styles", "Styles") for name in opened.namelist()}
            return archive({new: opened.read(name) for name, new in names.items()})

    def percent(sheet):
        sheet.cell(2, 2).number_format = "0%"

    assert "'#REF!'" in refusal(renamed(xlsx(["time_from", "time_to"], [1, "#REF!"])), "records")
    assert pairs(read(renamed(xlsx(HEADER, [0, 0.07], edit=percent)), value_unit="%")) == [(0, 7)]
