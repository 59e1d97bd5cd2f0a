"""A copy of a table's file with only some of its rows, each on the line where it stood."""

import datetime as dt
import io
import re
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import xlsxwriter

from rbm_engine.errors import InputError
from rbm_engine.tables.files.grid import Grid
from rbm_engine.tables.files.workbook.reader import open_workbook


def _duration(text: str) -> dt.timedelta:
    return dt.timedelta(hours=sum(float(part) / 60**place for place, part in enumerate(text.split(":"))))


# How the reader words a workbook's moments, and how to write each back.
_NATIVE: dict[str, tuple[Callable[[str], object], str]] = {
    r"\d{4}-\d\d-\d\d": (dt.date.fromisoformat, "yyyy-mm-dd"),
    r"\d{4}-\d\d-\d\d .*": (dt.datetime.fromisoformat, "yyyy-mm-dd hh:mm:ss"),
    r"\d\d:\d\d:\d\d.*": (dt.time.fromisoformat, "hh:mm:ss"),
    r"\d+:.*": (_duration, "[h]:mm:ss"),
}


@dataclass(frozen=True, eq=False)
class Sheet:
    grid: Grid

    @cached_property
    def rows(self) -> dict[int, list[tuple[str, bool]]]:
        """By line, each cell's text and whether the workbook holds it as a number or a date."""
        grid = self.grid
        columns = [(grid.cells(at), grid.native(at)) for at in range(grid.width)]
        cells = (zip(texts, native.tolist(), strict=True) for texts, native in columns if native is not None)
        rows = map(list, zip(*cells, strict=True))
        return dict(zip(grid.lines.tolist(), rows, strict=True))


@lru_cache(maxsize=8)
def sheets_of(data: bytes, name: str | None = None) -> dict[str, Sheet]:
    """The visible sheets, or the one of this name."""
    return {grid.sheet: Sheet(grid) for grid in open_workbook(data, "", name).grids}


def sheet_of(data: bytes, name: str) -> Sheet:
    """Opening all at once is quicker, but fails where another sheet is past the limits."""
    with suppress(InputError, KeyError):
        return sheets_of(data)[name]
    return sheets_of(data, name)[name]


def text_lines(data: bytes, encoding: str) -> list[str]:
    return re.split(r"\r\r\n|\r\n|\r|\n", data.decode(encoding))


def cut_text(data: bytes, encoding: str, lines: Collection[int]) -> bytes:
    kept = (text if line in lines else "" for line, text in enumerate(text_lines(data, encoding), 1))
    return ("\n".join(kept).rstrip("\n") + "\n").encode(encoding)


def cut_workbook(data: bytes, names: Collection[str], kept: Mapping[str, Collection[int] | None]) -> bytes:
    """An xlsx of values, with the `kept` lines of each sheet, or all for None.

    A spec may name a sheet by its number, so an empty one holds the place of each that is left out.
    """
    book = xlsxwriter.Workbook(buffer := io.BytesIO(), {"in_memory": True})
    book.set_properties({"created": dt.datetime(2000, 1, 1)})
    formats = {pattern: book.add_format({"num_format": shown}) for pattern, (_, shown) in _NATIVE.items()}
    last = max(number for number, name in enumerate(names, 1) if name in kept)
    for number, name in enumerate(list(names)[:last], 1):
        page = book.add_worksheet(name if name in kept else f"left out {number}")
        if name not in kept:
            continue
        sheet = sheet_of(data, name)
        lines = sheet.rows.keys() if (chosen := kept[name]) is None else sheet.rows.keys() & chosen
        for top, left, bottom, right in sheet.grid.merges:
            if top in lines and (top, left) != (bottom, right):
                page.merge_range(top - 1, left, bottom - 1, right, "")
        for line in sorted(lines):
            for column, (text, native) in enumerate(sheet.rows[line]):
                _write(page, (line - 1, column), text, native, formats)
    book.close()
    return buffer.getvalue()


def _write(page: Any, cell: tuple[int, int], text: str, native: bool, formats: Mapping[str, Any]) -> None:
    if not native:
        if text:
            page.write_string(*cell, text)
    elif text in ("True", "False"):
        page.write_boolean(*cell, text == "True")
    elif pattern := next((pattern for pattern in _NATIVE if re.fullmatch(pattern, text)), None):
        page.write_datetime(*cell, _NATIVE[pattern][0](text), formats[pattern])
    else:
        page.write_number(*cell, float(text))
