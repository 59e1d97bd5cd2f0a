"""A column of numbers. `1,234` and `1.234` are read by what the other cells prove, and refused without proof."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.limits import LARGEST_NUMBER
from rbm_engine.tables.cells.column import Column
from rbm_engine.tables.faults import Faults
from rbm_engine.text.numbers import both_readings, quoted, why_no_number

_OTHER_MARK = {".": ",", ",": "."}
_BATCH = 10_000  # cells copied at a time
_MARK_NAMES = {".": "point", ",": "comma"}


def _cell_pattern(template: str) -> dict[str, re.Pattern[str]]:
    """For each mark, a search for a whole cell in cells that are joined and enclosed by NUL."""
    return {m: re.compile(template.format(m=f"[{m}]", o=f"[{o}]")) for m, o in _OTHER_MARK.items()}


_DECIMAL_OR_THOUSANDS = _cell_pattern(r"\0[+−–-]?[1-9]\d{{0,2}}{m}\d{{3}}(?=\0)")
_SURELY_DECIMAL = _cell_pattern(
    r"\0(?![+−–-]?[1-9]\d{{0,2}}{m}\d{{3}}\0)[+−–-]?(?:\d*|\d{{1,3}}(?:(?:\s|{o})\d{{3}})+){m}\d+(?:[eE][+-]?\d+)?\0"
)
_SURELY_THOUSANDS = _cell_pattern(r"\0[+−–-]?[1-9]\d{{0,2}}{m}\d{{3}}(?:(?:{m}\d{{3}})+(?:{o}\d+)?|{o}\d+)\0")
_HUNDREDS = re.compile(r"\0[+-]?[1-9]\d\d\0")


def _joined(cells: Sequence[str]) -> str:
    return "\0" + "\0".join(cells) + "\0"


def proven_marks(cells: Sequence[str]) -> set[str]:
    """The decimal marks that some cell shows beyond doubt, as `0,5` does."""
    return _proven_in(_joined(cells))


def _proven_in(text: str) -> set[str]:
    return {mark for mark in ".," if mark in text and _SURELY_DECIMAL[mark].search(text)}


def written(column: Column) -> list[str]:
    """The cells that were written as text. A workbook's own numbers say nothing about decimal marks."""
    if column.native is None:
        return column.cells
    return ["" if native else cell for cell, native in zip(column.cells, column.native.tolist(), strict=True)]


@dataclass
class Notation:
    """How a table writes numbers. `in_use` and `nearby` give the marks proven by the columns in use, and by any."""

    decimal: str | None
    separator: str | None
    in_use: Callable[[], set[str]]
    nearby: Callable[[], set[str]]
    inline: bool = False

    def __post_init__(self) -> None:
        self.seen: set[str] = set()

    def role(self, mark: str, text: str) -> str | None:
        """`decimal`, `thousands` or None for the mark in cells such as `1,234`, given their column's text."""
        if self.decimal:
            return "decimal" if mark == self.decimal else "thousands"
        own, other = _proven_in(text), _OTHER_MARK[mark]
        if _SURELY_THOUSANDS[mark].search(text):
            return None if mark in own else "thousands"
        if mark in own:
            return "decimal" if mark == "." or other not in own else None
        if mark == "." and (self.inline or (self.separator == "," and other not in own | self.in_use())):
            return "decimal"
        if own:
            return None
        around = self.in_use() or self.nearby()
        if (
            mark == ","
            and self.in_use() == {"."}
            and self.separator == ","
            and not _DECIMAL_OR_THOUSANDS["."].search(text)
        ):
            return "thousands"
        if _HUNDREDS.search(text):  # 750 beside 1.250 looks like thousands, whatever other columns do
            return None
        if mark == "." and not around:
            return None if self.separator == ";" else "decimal"
        return "decimal" if around == {mark} else None


def _plain_floats(cells: list[str]) -> Floats:
    """Each cell as Python reads it with either mark for the decimal one, else NaN."""
    if len(cells) > _BATCH:
        return np.concatenate([_plain_floats(cells[start : start + _BATCH]) for start in range(0, len(cells), _BATCH)])
    texts = "\0".join(cells).replace(",", ".").replace("_", "?").split("\0") if cells else []
    try:
        return np.fromiter(map(float, texts), np.float64, len(texts))
    except ValueError:
        values = np.full(len(texts), np.nan)
    for row, text in enumerate(texts):
        if text:
            try:
                values[row] = float(text)
            except ValueError:
                continue
    return values


def _why_no_number(text: str, native: bool) -> str:
    if text == "#FORMULA!":
        return (
            "this formula has no saved result; open the workbook in a spreadsheet program, recalculate it, and save it"
            " again"
        )
    if re.fullmatch(r"#[\w/]+[!?]?|#+|Err:\d+", text):
        return f"{quoted(text)} is a spreadsheet error; mend the formula, or write the number"
    if native or re.fullmatch(r"\d{1,4}([./-])\d\d?\1\d{1,4}(?:[ T].*)?", text):
        return f"{quoted(text)} is not a number, and this column takes no dates or clock times; write the number"
    if text.endswith("%") and both_readings(text[:-1]) != (None, None):
        return (
            f"{quoted(text)} is a percentage; write the number alone, or for a reading set the parameter's `unit` to %"
        )
    return why_no_number(text)


def read_numbers(column: Column, notation: Notation, is_empty: Callable[[str], bool], faults: Faults) -> Floats:
    """NaN stands for an empty cell, and for one whose fault was recorded."""
    cells, texts = column.cells, written(column)
    values, text = _plain_floats(cells), _joined(texts)
    wrong, foreign = [], []
    readings: dict[str, float | None] = {}
    for row in np.flatnonzero(~(np.abs(values) <= LARGEST_NUMBER)).tolist():
        cell = cells[row]
        if cell not in readings:
            point, comma = both_readings(cell)
            number = comma if point is None or (notation.decimal == "," and comma is not None) else point
            usable = number is not None and abs(number) <= LARGEST_NUMBER
            readings[cell] = number if usable else np.nan if not cell or is_empty(cell) else None
        values[row] = np.nan if readings[cell] is None else readings[cell]
        if readings[cell] is None:
            wrong.append(row)
    faults.add_rows(wrong, column.place, lambda row: _why_no_number(cells[row], not texts[row]))

    notation.seen |= _proven_in(text)
    if notation.decimal and _OTHER_MARK[notation.decimal] in text:
        proof = _SURELY_DECIMAL[_OTHER_MARK[notation.decimal]]
        foreign = [row for row, cell in enumerate(texts) if proof.match(f"\0{cell}\0")]
        faults.add_rows(
            foreign,
            column.place,
            lambda row: f'{quoted(cells[row])} does not fit `decimal: "{notation.decimal}"`; mend the cell or that key',
        )
    for mark in ".,":
        if mark in text and _DECIMAL_OR_THOUSANDS[mark].search(text):
            _read_ambiguous(mark, column, texts, values, notation.role(mark, text), notation, faults)
    return values


def _read_ambiguous(
    mark: str, column: Column, texts: list[str], values: Floats, role: str | None, notation: Notation, faults: Faults
) -> None:
    if role:
        notation.seen.add(mark if role == "decimal" else _OTHER_MARK[mark])
    if role == "decimal" and all(minus not in "".join(texts) for minus in "−–"):
        return
    rows = [row for row, cell in enumerate(texts) if _DECIMAL_OR_THOUSANDS[mark].match(f"\0{cell}\0")]
    if role:
        side = 0 if (mark == ".") == (role == "decimal") else 1
        values[rows] = [both_readings(texts[row])[side] for row in rows]
        return
    remedy = "write one of those" if notation.inline else 'set `decimal` to "," or "." for this table'

    def message(row: int) -> str:
        small, large = sorted((number or 0.0 for number in both_readings(texts[row])), key=abs)
        return (
            f"{quoted(texts[row])} could be {small:.15g} or {large:.15g}, as its {_MARK_NAMES[mark]} marks decimals or "
            f"thousands, and the other cells do not settle it; {remedy}"
        )

    faults.add_first(rows, column.place, message)
