"""The marks of an xls workbook, from its BIFF records ([MS-XLS])."""

import struct
from collections.abc import Iterator

from rbm_engine.tables.files.workbook.compound_file import read_stream
from rbm_engine.tables.files.workbook.marks import PERCENT, Marks, shows_percent

_BOF, _EOF, _SHEET, _FORMAT, _STYLE, _PASSWORD, _CALCULATED_BY = 0x809, 0x0A, 0x85, 0x41E, 0xE0, 0x2F, 0x1C1
_NUMBER, _RK, _MULTIPLE_RK, _FORMULA, _BOOLEAN_OR_ERROR = 0x203, 0x27E, 0xBD, 0x06, 0x205
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_RESULT_IS_ERROR, _RESULT_IS_EMPTY = 2, 3
_CALCULATE_ON_LOAD = 0x2


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """The records of the part that opens here, without those of a chart inside it."""
    depth = 0
    while at + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, at)
        depth += (kind == _BOF) - (kind == _EOF)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, stream[at + 4 : at + 4 + length]
        at += 4 + length


def marks_of_xls(data: bytes) -> Marks:
    marks, stream = Marks(), read_stream(data, "Workbook")
    is_biff8, stream = stream is not None, stream or read_stream(data, "Book") or b""
    percent_formats, styles, sheets, calculated = {9, 10}, [], [], False
    for kind, record in _records(stream, 0):
        if kind == _PASSWORD:
            return marks  # calamine says so
        if kind == _FORMAT:
            text = (
                record[5:].decode("utf-16-le" if record[4] & 1 else "latin-1", "replace")
                if is_biff8
                else record[3:].decode("latin-1")
            )
            if shows_percent(text):
                percent_formats.add(struct.unpack_from("<H", record)[0])
        elif kind == _STYLE:
            styles.append(struct.unpack_from("<H", record, 2)[0])
        elif kind == _SHEET:
            sheets.append(struct.unpack_from("<I", record)[0])
        calculated |= kind == _CALCULATED_BY
    percent = {number for number, used in enumerate(styles) if used in percent_formats}
    asks_to_be_calculated = False
    for sheet, start in enumerate(sheets):
        if start in sheets[:sheet]:
            raise ValueError("two sheets share their records")
        for kind, record in _records(stream, start):
            _mark_cells(marks, sheet, kind, record, percent)
            asks_to_be_calculated |= kind == _FORMULA and bool(record[14] & _CALCULATE_ON_LOAD)
    if not calculated and (asks_to_be_calculated or not marks.has_results):
        marks.distrust_blank_formulas()
    return marks


def _mark_cells(marks: Marks, sheet: int, kind: int, record: bytes, percent: set[int]) -> None:
    if kind not in (_NUMBER, _RK, _MULTIPLE_RK, _FORMULA, _BOOLEAN_OR_ERROR):
        return
    row, column = struct.unpack_from("<HH", record)
    if column > 255:
        raise ValueError("a cell lies past the last column")
    starts = range(4, len(record) - 2, 6) if kind == _MULTIPLE_RK else [4]
    for offset, at in enumerate(starts if percent else ()):
        if struct.unpack_from("<H", record, at)[0] in percent:
            marks.mark(sheet, row, column + offset, PERCENT)
    if kind == _BOOLEAN_OR_ERROR and record[7]:
        marks.mark(sheet, row, column, _ERRORS.get(record[6], "#ERROR!"))
    elif kind == _FORMULA:
        result = record[6:14]
        special = result[0] if result.endswith(b"\xff\xff") else None
        if special == _RESULT_IS_ERROR:
            marks.mark(sheet, row, column, _ERRORS.get(result[2], "#ERROR!"))
        else:
            marks.add_formula(sheet, row, column, blank=special == _RESULT_IS_EMPTY or not any(result))
