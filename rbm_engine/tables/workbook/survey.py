"""What calamine does not tell about a sheet: how far it reaches, and which cells are errors or percentages.

calamine returns an error cell as an empty one. An empty `time_to` means "still working", so the two must be told apart.
"""

import re
import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import IO
from xml.etree import ElementTree
from xml.parsers import expat
from zipfile import ZipFile

from rbm_engine.limits import HEADER_ROWS, MB, TABLE_COLUMNS, TABLE_ROWS, WORKBOOK_CELLS
from rbm_engine.tables.grid import Merge

NO_RESULT = "#FORMULA!"
_CHUNK = 1 << 20
_INDEX_BYTES = 20 * MB
_FILLED = re.compile(rb'<(?:\w+:)?c r="([A-Z]{1,7})([0-9]{1,10})"[^<>/]*>')
_CELL = re.compile(rb'<(?:\w+:)?c r="([A-Z]{1,3})([0-9]{1,7})"([^<>/]*)>((?:<(?!/?(?:\w+:)?c[ >])[^<]*)*)')
_RESULT = re.compile(rb"<(?:\w+:)?v>([^<]+)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_STYLE = re.compile(rb' s="([0-9]+)"')
_XLS_SHEET = b"\x09\x08\x10\x00\x00\x06"
_XLS_ERROR = re.compile(rb"\x05\x02\x08\x00(....)..(.)\x01|\x06\x00..(....)..\x02\x00(.)\0\0\0\xff\xff", re.DOTALL)
_XLS_CODES = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


class FarCellError(Exception):
    """Its arguments are a sheet's name, and the row and column, from 0, that the sheet reaches."""


@dataclass
class Survey:
    """By sheet number: `marks[sheet][row][column]` is an error's text, or `%` for a cell shown as a percentage."""

    marks: dict[int, dict[int, dict[int, str]]] = field(default_factory=dict)
    merges: dict[int, list[Merge]] = field(default_factory=dict)

    def mark(self, sheet: int, row: int, column: int, text: str) -> None:
        self.marks.setdefault(sheet, {}).setdefault(row, {})[column] = text


def _check_reach(name: str, rows: int, columns: int) -> None:
    if rows * columns > WORKBOOK_CELLS or columns > TABLE_COLUMNS or rows > TABLE_ROWS + HEADER_ROWS:
        raise FarCellError(name, rows - 1, columns - 1)


def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _elements(archive: ZipFile, part: str, *path: str) -> list[ElementTree.Element]:
    if part not in archive.namelist() or archive.getinfo(part).file_size > _INDEX_BYTES:
        return []
    return ElementTree.fromstring(archive.read(part)).findall("/".join(f"{{*}}{step}" for step in path))


def _percent_styles(archive: ZipFile) -> set[bytes]:
    formats = {"9", "10"} | {
        each.get("numFmtId")
        for each in _elements(archive, "xl/styles.xml", "numFmts", "numFmt")
        if "%" in re.sub(r'"[^"]*"|[\\_*].', "", each.get("formatCode", ""))
    }
    styles = _elements(archive, "xl/styles.xml", "cellXfs", "xf")
    return {b"%d" % number for number, each in enumerate(styles) if each.get("numFmtId") in formats}


def _whole_rows(stream: IO[bytes]) -> Iterator[bytes]:
    rest = b""
    while chunk := stream.read(_CHUNK):
        chunk = rest + chunk
        cut = chunk.rfind(b"row>") + 1 or len(chunk)
        rest = chunk[cut:]
        yield chunk[:cut]
    yield rest


def survey_xlsx(archive: ZipFile, wanted: str | None) -> Survey:
    survey, percent = Survey(), _percent_styles(archive)
    links = _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
    parts = {link.get("Id"): "xl/" + link.get("Target", "").removeprefix("/").removeprefix("xl/") for link in links}
    sheets = _elements(archive, "xl/workbook.xml", "sheets", "sheet")
    named = [each for each in sheets if wanted and each.get("name", "").strip().casefold() == wanted.strip().casefold()]
    for number, sheet in enumerate(sheets):
        part = parts.pop(next((value for name, value in sheet.items() if name.endswith("}id")), None), "")
        hidden = wanted is None and sheet.get("state", "visible") != "visible"
        if hidden or (named and sheet not in named) or part not in archive.namelist():
            continue
        rows = columns = 0
        with archive.open(part) as stream:
            for chunk in _whole_rows(stream):
                if filled := _FILLED.findall(chunk):
                    rows = max(rows, int(filled[-1][1]), int(filled[0][1]))
                    columns = max(columns, max(map(_column, {letters for letters, _ in filled})) + 1)
                    _check_reach(sheet.get("name", ""), rows, columns)
                if b't="e"' in chunk or _FORMULA.search(chunk) or any(b' s="%s"' % each in chunk for each in percent):
                    for letters, row, attributes, content in _CELL.findall(chunk):
                        if mark := _xlsx_mark(attributes, content, percent):
                            _check_reach(sheet.get("name", ""), int(row), _column(letters) + 1)
                            survey.mark(number, max(int(row) - 1, 0), _column(letters), mark)
    return survey


def _xlsx_mark(attributes: bytes, content: bytes, percent: set[bytes]) -> str | None:
    result = _RESULT.search(content)
    if b't="e"' in attributes:
        return result[1][:20].decode(errors="replace").replace("\0", "") if result else NO_RESULT
    if not result:
        return NO_RESULT if _FORMULA.search(content) and b't="str"' not in attributes else None
    return "%" if (style := _STYLE.search(attributes)) and style[1] in percent else None


class _OdsWalk:
    """Follows the rows and cells of content.xml, counting repeats without expanding them."""

    def __init__(self) -> None:
        self.survey = Survey()
        self.sheet, self.name = -1, ""
        self.row = self.height = self.column = self.columns = self.earlier = self.cells = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in ("table:table-cell", "table:covered-table-cell"):
            width = max(int(attributes.get("table:number-columns-repeated", 1)), 1)
            if "office:value-type" in attributes:
                self._filled(attributes, width)
            self.column += width
        elif tag == "table:table-row":
            self.row += self.height
            self.height, self.column = max(int(attributes.get("table:number-rows-repeated", 1)), 1), 0
        elif tag == "table:table":
            self.sheet, self.name = self.sheet + 1, attributes.get("table:name", "")
            self.earlier += self.cells
            self.row = self.height = self.columns = self.cells = 0

    def _filled(self, attributes: dict[str, str], width: int) -> None:
        self.columns = max(self.columns, self.column + width)
        self.cells = (self.row + self.height) * self.columns
        _check_reach(self.name, self.row + self.height, self.columns)
        if self.earlier + self.cells > WORKBOOK_CELLS:  # calamine loads every sheet of an ods file at once
            raise FarCellError(self.name, self.row + self.height - 1, self.columns - 1)
        kind = attributes.get("calcext:value-type") or attributes["office:value-type"]
        if mark := {"error": "#ERROR!", "percentage": "%"}.get(kind):
            for row in range(self.row, self.row + self.height):
                for column in range(self.column, self.column + width):
                    self.survey.mark(self.sheet, row, column, mark)
        down, across = (int(attributes.get(f"table:number-{way}-spanned", 1)) for way in ("rows", "columns"))
        if down > 1 or across > 1:
            merge = (self.row + 1, self.column, self.row + down, self.column + across - 1)
            self.survey.merges.setdefault(self.sheet, []).append(merge)


def _refuse_doctype(*_: object) -> None:
    raise ValueError("a document type declaration")


def survey_ods(archive: ZipFile) -> Survey:
    walk, parser = _OdsWalk(), expat.ParserCreate()
    parser.StartElementHandler, parser.StartDoctypeDeclHandler = walk.start, _refuse_doctype
    with archive.open("content.xml") as stream:
        while chunk := stream.read(_CHUNK):
            parser.Parse(chunk)
    return walk.survey


def survey_xls(data: bytes) -> Survey:
    """The BOOLERR and FORMULA records that hold an error. A mark lands only on a cell that calamine left empty."""
    survey = Survey()
    for number, records in enumerate(data.split(_XLS_SHEET)[2:]):
        for match in _XLS_ERROR.finditer(records):
            row, column = struct.unpack("<HH", match[1] or match[3])
            if column < 256 and (text := _XLS_CODES.get((match[2] or match[4])[0])):
                survey.mark(number, row, column, text)
    return survey
