"""What calamine does not tell about a sheet: its reach, its errors, percentages and uncalculated formulas.

calamine returns an error cell as an empty one. An empty `time_to` means "still working", so the two must be told apart.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import IO
from xml.parsers import expat

from rbm_engine.limits import HEADER_ROWS, TABLE_COLUMNS, TABLE_ROWS, WORKBOOK_CELLS
from rbm_engine.tables.files.grid import Merge

NO_RESULT = "#FORMULA!"
PERCENT = "%"
CHUNK = 1 << 20


class FarCellError(Exception):
    """Its arguments are a sheet's name, and the row and column, from 0, that the sheet reaches."""


@dataclass
class Marks:
    """By sheet number: `cells[sheet][row][column]` is an error's text, `NO_RESULT` or `PERCENT`.

    A program that writes a workbook without calculating it stores 0 or an empty text as each formula's result. Those
    cells wait in `blank_formulas` until the whole workbook shows whether it was ever calculated.
    """

    cells: dict[int, dict[int, dict[int, str]]] = field(default_factory=dict)
    merges: dict[int, list[Merge]] = field(default_factory=dict)
    blank_formulas: list[tuple[int, int, int]] = field(default_factory=list)
    has_results: bool = False
    empty_texts: int = 0

    def mark(self, sheet: int, row: int, column: int, text: str) -> None:
        self.cells.setdefault(sheet, {}).setdefault(row, {})[column] = text

    def add_formula(self, sheet: int, row: int, column: int, blank: bool) -> None:
        if blank:
            self.blank_formulas.append((sheet, row, column))
        else:
            self.has_results = True

    def distrust_blank_formulas(self) -> None:
        for cell in self.blank_formulas:
            self.mark(*cell, NO_RESULT)


def check_reach(name: str, rows: int, columns: int) -> None:
    if rows * columns > WORKBOOK_CELLS or columns > TABLE_COLUMNS or rows > TABLE_ROWS + HEADER_ROWS:
        raise FarCellError(name, rows - 1, columns - 1)


def shows_percent(number_format: str) -> bool:
    """A % in quotes or after a backslash is only printed, and scales nothing."""
    return "%" in re.sub(r'"[^"]*"|[\\_*].', "", number_format)


def _refuse_doctype(*_: object) -> None:
    raise ValueError("a document type declaration")


def parse_xml(
    stream: IO[bytes],
    start: Callable[[str, dict[str, str]], None],
    end: Callable[[str], None],
    text: Callable[[str], None],
) -> None:
    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    parser.StartDoctypeDeclHandler, parser.buffer_text = _refuse_doctype, True
    while chunk := stream.read(CHUNK):
        parser.Parse(chunk)
