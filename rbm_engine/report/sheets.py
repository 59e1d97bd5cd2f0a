"""Tables as an xlsx workbook with typed cells. Text is never a formula or a link."""

import datetime as dt
import io
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import xlsxwriter

from rbm_engine.language import Words
from rbm_engine.report.colours import GRADE_COLOURS


@dataclass(frozen=True)
class Due:
    """A computed date. It sorts as a date, and shows no more than the pages do. `as_of` is in the workbook's words."""

    day: dt.date | None


@dataclass(frozen=True)
class Graded:
    """A grade's name, in its colour."""

    grade: str | None


Cell = str | float | dt.date | Due | Graded | None

_NUMBER_STYLES = {
    **dict.fromkeys(("wear", "survival", "chance", "chance_at_repair"), "share"),
    **dict.fromkeys(("risk", "added_risk", "life_cost", "failures", "parts"), "estimate"),
}
_WIDEST, _LONGEST_TEXT = 70, 32_767
# Excel has no dates before 1900, and is a day out until that March.
_FIRST_DATE = dt.date(1900, 3, 1)


@dataclass(frozen=True)
class Sheet:
    """`name` and the rows' keys name phrases of `plan.yaml`. A sheet with no rows is left out."""

    name: str
    rows: Sequence[Mapping[str, Cell]]


def workbook(sheets: Iterable[Sheet], words: Words, day: dt.date) -> bytes:
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        book.set_properties({"created": dt.datetime.combine(max(day, _FIRST_DATE), dt.time())})
        styles = {
            "head": book.add_format({"bold": True, "bg_color": "#eef2f6", "text_wrap": True, "valign": "top"}),
            "day": book.add_format({"num_format": "yyyy-mm-dd" if words.language == "en" else "dd.mm.yyyy"}),
            "month": book.add_format({"num_format": "yyyy-mm" if words.language == "en" else "mm.yyyy"}),
            "year": book.add_format({"num_format": "yyyy"}),
            "far": book.add_format({"num_format": f'"{words.short_due(dt.date.max)}"'.replace("\u00a0", " ")}),
            "estimate": book.add_format({"num_format": "#,##0.0"}),
            "share": book.add_format({"num_format": "0.0%"}),
            # The text format keeps a cell from turning into a formula when someone edits it.
            "text": book.add_format({"num_format": "@"}),
            "plain": book.add_format(),
            **{grade: book.add_format({"font_color": colour}) for grade, colour in GRADE_COLOURS.items()},
        }
        for sheet in (sheet for sheet in sheets if sheet.rows):
            _fill(book.add_worksheet(words(f"plan.sheet.{sheet.name}")), sheet, words, styles)
    return buffer.getvalue()


def _fill(page: Any, sheet: Sheet, words: Words, styles: dict[str, Any]) -> None:
    heads = [words(f"plan.columns.{key}") for key in sheet.rows[0]]
    widths = [max(11, *map(len, head.split())) + 3 for head in heads]
    page.write_row(0, 0, heads, styles["head"])
    for row, cells in enumerate(sheet.rows, 1):
        for column, (key, given) in enumerate(cells.items()):
            cell = given.day if isinstance(given, Due) else given
            if isinstance(cell, dt.date) and cell >= _FIRST_DATE:
                page.write_datetime(
                    row, column, cell, styles[words.precision(cell) if isinstance(given, Due) else "day"]
                )
            elif isinstance(cell, int | float):
                page.write_number(row, column, cell, styles[_NUMBER_STYLES.get(key, "plain")])
            elif isinstance(cell, Graded):
                page.write_string(row, column, words.term(cell.grade or "none", "grade"), styles[cell.grade or "none"])
                widths[column] = max(widths[column], len(words.term(cell.grade or "none", "grade")) + 2)
            elif cell:
                _write_text(page, row, column, text := str(cell).replace("\u00a0", " ")[:_LONGEST_TEXT], styles)
                widths[column] = max(widths[column], min(_WIDEST, len(text) + 2))
    for column, width in enumerate(widths):
        page.set_column(column, column, width)
    page.set_row(0, 32)
    page.freeze_panes(1, 0)
    page.autofilter(0, 0, len(sheet.rows), len(heads) - 1)


def _write_text(page: Any, row: int, column: int, text: str, styles: dict[str, Any]) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter takes such a string for ready XML, and would write it unescaped.
        page.write_rich_string(row, column, text[:1], styles["plain"], text[1:])
    else:
        # Excel shows a long text in the text format as a row of # signs.
        page.write_string(row, column, text, styles["text" if len(text) < 256 else "plain"])
