"""The marks of an ods workbook."""

import re
from zipfile import ZipFile

from rbm_engine.limits import WORKBOOK_CELLS
from rbm_engine.tables.files.workbook.marks import NO_RESULT, PERCENT, FarCellError, Marks, check_reach, parse_xml

_CELLS = ("table:table-cell", "table:covered-table-cell")
_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/A|Err:\d+")


class _ContentWalk:
    """Follows the rows and cells of content.xml, counting repeats without expanding them."""

    def __init__(self) -> None:
        self.marks = Marks()
        self.sheet, self.name = -1, ""
        self.row = self.height = self.column = self.width = self.columns = self.earlier = self.cells = 0
        self.cell: dict[str, str] = {}
        self.shown: str | None = None  # None for a cell with no paragraph

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in _CELLS:
            self.column += self.width
            self.cell, self.shown = attributes, None
            self.width = max(int(attributes.get("table:number-columns-repeated", 1)), 1)
        elif tag == "text:p":
            self.shown = ""
        elif tag == "table:table-row":
            self.row += self.height
            self.height = max(int(attributes.get("table:number-rows-repeated", 1)), 1)
            self.column = self.width = 0
        elif tag == "table:table":
            self.sheet, self.name = self.sheet + 1, attributes.get("table:name", "")
            self.earlier += self.cells
            self.row = self.height = self.columns = self.cells = 0

    def text(self, text: str) -> None:
        if self.shown == "":
            self.shown = text.strip()[:20]

    def end(self, tag: str) -> None:
        if tag in _CELLS and ("office:value-type" in self.cell or "table:formula" in self.cell):
            self._check_reach()
            self._mark_cell()
            down, across = (int(self.cell.get(f"table:number-{way}-spanned", 1)) for way in ("rows", "columns"))
            if down > 1 or across > 1:
                merge = (self.row + 1, self.column, self.row + down, self.column + across - 1)
                self.marks.merges.setdefault(self.sheet, []).append(merge)

    def _check_reach(self) -> None:
        self.columns = max(self.columns, self.column + self.width)
        self.cells = (self.row + self.height) * self.columns
        check_reach(self.name, self.row + self.height, self.columns)
        if self.earlier + self.cells > WORKBOOK_CELLS:  # calamine loads every sheet of an ods file at once
            raise FarCellError(self.name, self.row + self.height - 1, self.columns - 1)

    def _mark_cell(self) -> None:
        cell, shown = self.cell, self.shown or ""
        kind, formula = cell.get("calcext:value-type") or cell.get("office:value-type"), "table:formula" in cell
        results = [cell[name] for name in cell if name.startswith("office:") and name.endswith("value")]
        mark = PERCENT if kind == "percentage" else None
        if kind == "error" or (formula and _ERROR.fullmatch(shown)):
            mark = shown if _ERROR.fullmatch(shown) else "#ERROR!"
        elif formula and not results and (self.shown is None or kind not in (None, "string")):
            mark = NO_RESULT
        if mark is None and not formula:
            return
        # LibreOffice, which calculates, writes `calcext:value-type`, and gives an empty result no type at all.
        blank = (
            not (results[0] if results else shown).strip("0.") and kind is not None and "calcext:value-type" not in cell
        )
        for row in range(self.row, self.row + self.height):
            for column in range(self.column, self.column + self.width):
                if mark:
                    self.marks.mark(self.sheet, row, column, mark)
                if formula and mark in (None, PERCENT):
                    self.marks.add_formula(self.sheet, row, column, blank)


def marks_of_ods(archive: ZipFile) -> Marks:
    walk = _ContentWalk()
    with archive.open("content.xml") as stream:
        parse_xml(stream, walk.start, walk.end, walk.text)
    if not walk.marks.has_results:
        walk.marks.distrust_blank_formulas()
    return walk.marks
