"""The marks of an xlsx workbook."""

import re
from functools import lru_cache
from typing import IO
from xml.etree import ElementTree
from zipfile import ZipFile, ZipInfo

from rbm_engine.limits import MB
from rbm_engine.tables.files.grid import column_of
from rbm_engine.tables.files.workbook.marks import (
    CHUNK,
    NO_RESULT,
    PERCENT,
    FarCellError,
    Marks,
    check_reach,
    parse_xml,
    shows_percent,
)

_INDEX_BYTES = 20 * MB
_BUILT_IN_PERCENT = {"9", "10"}
_ERROR_OR_FORMULA = re.compile(rb"""["']e["']|[<:]f[\s>/]""")
_ADDRESS = re.compile(rb"""r\s*=\s*["']([A-Za-z]+)[0-9]""")
_column = lru_cache(maxsize=4096)(column_of)
_ROW = re.compile(rb"""r\s*=\s*["'][A-Za-z]*([0-9]{1,12})""")


def part_named(archive: ZipFile, name: str) -> ZipInfo | None:
    """The names of parts ignore case, and some programs write them with backslashes."""
    return next((part for part in archive.infolist() if part.filename.replace("\\", "/").lower() == name.lower()), None)


def _elements(archive: ZipFile, name: str, *path: str) -> list[ElementTree.Element]:
    if (part := part_named(archive, name)) is None or part.file_size > _INDEX_BYTES:
        return []
    return ElementTree.fromstring(archive.read(part)).findall("/".join(f"{{*}}{step}" for step in path))


def _percent_styles(archive: ZipFile) -> set[str]:
    custom = _elements(archive, "xl/styles.xml", "numFmts", "numFmt")
    formats = _BUILT_IN_PERCENT | {each.get("numFmtId") for each in custom if shows_percent(each.get("formatCode", ""))}
    styles = _elements(archive, "xl/styles.xml", "cellXfs", "xf")
    return {str(number) for number, each in enumerate(styles) if each.get("numFmtId") in formats}


def _may_need_marks(stream: IO[bytes], percent: set[str]) -> bool:
    """False only if the bytes cannot hold an error, a formula, a percentage or a far cell.

    It decides nothing about a cell. It only spares a long plain sheet the parser, which takes longer than calamine.
    """
    styles = [quote + style.encode() + quote for style in percent for quote in (b'"', b"'")]
    styled = re.compile(rb"\ss\s*=\s*(?:" + b"|".join(styles) + b")") if styles else None
    rest, columns = b"", 0
    while chunk := stream.read(CHUNK):
        chunk, rest = rest + chunk, chunk[-200:]
        if "0" in percent or _ERROR_OR_FORMULA.search(chunk) or (styled and styled.search(chunk)):
            return True
        columns = max([columns, *(_column(letters.decode()) + 1 for letters in set(_ADDRESS.findall(chunk)))])
        try:
            check_reach("", max(map(int, _ROW.findall(chunk[:2000] + b" " + chunk[-20_000:])), default=0), columns)
        except FarCellError:
            return True
    return False


class _SheetWalk:
    """Follows the rows and cells of a sheet. One with no address comes right after the one before it."""

    def __init__(self, marks: Marks, sheet: int, name: str, percent: set[str]) -> None:
        self.marks, self.sheet, self.name, self.percent = marks, sheet, name, percent
        self.row = self.column = -1
        self.rows = self.columns = 0
        self.cell: dict[str, str] = {}
        self.result = ""
        self.in_result = self.has_formula = self.filled = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag[tag.find(":") + 1 :]
        if tag == "c":
            self.cell, self.result, self.has_formula, self.filled = attributes, "", False, False
            if address := attributes.get("r"):
                letters = address.rstrip("0123456789")
                self.row, self.column = max(int(address[len(letters) :]) - 1, 0), _column(letters)
            else:
                self.column += 1
        elif tag == "v":
            self.in_result = self.filled = True
        elif tag == "f":
            self.has_formula = self.filled = True
        elif tag == "is":
            self.filled = True
        elif tag == "row":
            self.row, self.column = max(int(attributes.get("r", self.row + 2)) - 1, 0), -1

    def text(self, text: str) -> None:
        if self.in_result and len(self.result) < 100:
            self.result += text

    def end(self, tag: str) -> None:
        self.in_result = False
        if (tag == "c" or tag.endswith(":c")) and (self.filled or self.cell.get("t") == "e"):
            if self.row >= self.rows or self.column >= self.columns:
                self.rows, self.columns = max(self.rows, self.row + 1), max(self.columns, self.column + 1)
                check_reach(self.name, self.rows, self.columns)
            self._mark_cell(self.cell.get("t"), self.result.strip())

    def _mark_cell(self, kind: str | None, result: str) -> None:
        where = self.sheet, self.row, self.column
        if kind == "e":
            self.marks.mark(*where, result[:20] or NO_RESULT)
        elif self.has_formula and not result and kind not in ("str", "inlineStr"):
            self.marks.mark(*where, NO_RESULT)
        else:
            self.marks.empty_texts += self.has_formula and kind == "str" and not result
            if self.has_formula and kind not in ("s", "inlineStr"):
                self.marks.add_formula(*where, blank=not result.strip("0."))
            if self.cell.get("s", "0") in self.percent:
                self.marks.mark(*where, PERCENT)


def marks_of_xlsx(archive: ZipFile, wanted: str | None) -> Marks:
    marks, percent = Marks(), _percent_styles(archive)
    links = _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
    parts = {
        link.get("Id"): "xl/" + link.get("Target", "").lower().removeprefix("/").removeprefix("xl/") for link in links
    }
    sheets = _elements(archive, "xl/workbook.xml", "sheets", "sheet")
    named = [each for each in sheets if wanted and each.get("name", "").strip().casefold() == wanted.strip().casefold()]
    for number, sheet in enumerate(sheets):
        link = next((value for name, value in sheet.items() if name.endswith("}id")), None)
        hidden = wanted is None and sheet.get("state", "visible") != "visible"
        if hidden or (named and sheet not in named) or not (part := part_named(archive, parts.pop(link, ""))):
            continue
        with archive.open(part) as stream:
            if part.file_size < CHUNK or _may_need_marks(stream, percent):
                stream.seek(0)
                walk = _SheetWalk(marks, number, sheet.get("name", ""), percent)
                parse_xml(stream, walk.start, walk.end, walk.text)
    settings = _elements(archive, "xl/workbook.xml", "calcPr")
    asks_to_be_calculated = any(each.get("fullCalcOnLoad") in ("1", "true") for each in settings)
    # Excel writes the chain of calculation, and programs that cannot calculate do not.
    # Nor does LibreOffice, but it marks a result as text, which only a calculation can have shown.
    never_calculated = len(marks.blank_formulas) > 1 and not marks.empty_texts and not marks.has_results
    if not part_named(archive, "xl/calcChain.xml") and (asks_to_be_calculated or never_calculated):
        marks.distrust_blank_formulas()
    return marks
