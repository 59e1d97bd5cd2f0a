"""`add`: a column that repeats a title cell, the sheet's name or the file's."""

import re
from collections.abc import Iterator
from pathlib import PurePath

from rbm_engine.errors import InputError, Place
from rbm_engine.tables.faults import listing
from rbm_engine.tables.files.grid import Grid, column_of
from rbm_engine.tables.headers.header_match import find_named
from rbm_engine.tables.headers.survey_headers import date_in
from rbm_engine.tables.reshaping.frame import Frame, Strand
from rbm_engine.tables.terms import catalogue
from rbm_engine.tables.terms.headings import heading
from rbm_engine.text.numbers import quoted

ADDRESS = re.compile(r"([A-Za-z]{1,3})([1-9]\d{0,6})")
Found = tuple[str, int, int]  # a text, its line from 1 and its column from 0


def labelled_titles(grid: Grid, top: int) -> Iterator[tuple[str, Found]]:
    """Each label above the header with what follows it, in the same cell after a colon or in the next cell."""
    for line, row in zip(grid.lines[:top].tolist(), grid.head, strict=False):
        cells = [(index, cell) for index, cell in enumerate(row) if cell]
        while cells:
            index, cell = cells.pop(0)
            label, colon, rest = cell.partition(": ")
            if colon and rest.strip():
                yield label.strip(), (rest.strip(), line, index)
            elif cells:
                index, text = cells.pop(0)
                yield cell.rstrip(": "), (text, line, index)


def date_in_name(name: str) -> str | None:
    """Names have no room for slashes, so `2026_03_16` and `20260316` are dates too."""
    name = re.sub(r"(?<=\d)_(?=\d\d(?!\d)|\d{4}(?!\d))", "-", name)
    name = re.sub(r"(?<!\d)((?:19|20)\d\d)([01]\d)([0-3]\d)(?!\d)", r"\1-\2-\3", name)
    name = re.sub(r"(?<!\d)(20\d\d)(0[1-9]|1[0-2])(?!\d)", r"\1-\2", name)
    found = date_in(name.replace("_", " "))
    return found[0] if found else None


def sought(grid: Grid, top: int, header: str, source: str) -> list[Found]:
    """What a source gives for a header. Under a date's header, that is the date in its text."""
    is_date = catalogue.is_date_header(header)
    titles = [(cell, int(grid.lines[row]), i) for row in range(top) for i, cell in enumerate(grid.head[row]) if cell]
    if address := ADDRESS.fullmatch(source):
        found = [each for each in titles if each[1:] == (int(address[2]), column_of(address[1]))]
    elif source == "title":
        pairs = list(labelled_titles(grid, top))
        found = [pairs[index][1] for index in find_named([heading(label) for label, _ in pairs], header)]
        if is_date and not found:  # a year alone is more often that of a form or an order
            found = [each for each in titles if not (date_in_name(each[0]) or "0").isdigit()]
    else:
        name = grid.sheet if source == "sheet" else PurePath(grid.file).stem
        found = [(name, int(grid.lines[top]), 0)] if name else []
    return [(date, *each[1:]) for each in found if (date := date_in_name(each[0]))] if is_date else found


def added_column(frame: Frame, header: str, source: str) -> Strand:
    grid = frame.source
    found = sought(grid, frame.top, header, source)
    texts = list(dict.fromkeys(text for text, *_ in found))
    if len(texts) == 1:
        return Strand.constant(header, *found[0], frame.lines.size)
    where = {"file": "the file's name", "sheet": "the sheet's name", "title": "the titles above the header"}
    has = f"several, {listing(texts)}" if texts else "none"
    raise InputError.at(
        Place(grid.file, found[0][1] if found else 1),
        f"`add` takes {quoted(header)} from {where.get(source, f'the cell {source} above the header')}, and finds "
        f"{has}; write it there, or name another place: file, sheet, title or a cell such as B2",
    )
