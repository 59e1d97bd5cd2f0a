"""Whether the cells of each row stand under the right names."""

import re

import numpy as np

from rbm_engine.tables.rows.body import Body
from rbm_engine.tables.table import Indices
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.text.numbers import both_readings, quoted

_WHOLE = re.compile(r"[+-]?[0-9]+")


def check_merges(body: Body) -> None:
    for top, left, low, right in body.grid.merges:
        row = int(np.searchsorted(body.grid.lines, top))
        if row < body.keep.size and body.grid.lines[row] == top and body.keep[row]:
            for index, name in body.name_of.items():
                across = left < index <= right and name in catalogue.NUMBERS
                down = left == index and not body.spreads_down(index) and name != "value"
                if across or (down and body.keep[row + 1 : np.searchsorted(body.grid.lines, low, "right")].any()):
                    message = f"the `{name}` cell is merged with others; unmerge it, and fill each cell"
                    body.faults.add(body.grid.place(row, index), message)


def check_nameless(body: Body) -> None:
    """Numbers right after the readings, under no header, are further phases or readings that slipped a column."""
    after, heads = max(body.match.found.get("value", [-1])) + 1, body.match.heads
    split = body.grid.log.separator == "," and body.options.decimal != "."  # `check_alignment` reports it
    if 0 < after < body.grid.width and after not in body.name_of and not (after < len(heads) and heads[after].text):
        cells, own = body.kept(after), body.kept(after - 1)
        numbers = [row for row, cell in enumerate(cells) if cell and both_readings(cell) != (None, None)]
        numbers = [row for row in numbers if not (split and cells[row].isdigit() and _WHOLE.fullmatch(own[row]))]
        if numbers and (2 * len(numbers) > len(cells) or any(not own[row] for row in numbers)):
            body.faults.add(
                body.grid.place(int(np.flatnonzero(body.keep)[numbers[0]]), after),
                f"{quoted(cells[numbers[0]])} stands beside the readings under no header; give its column a header",
            )


def check_alignment(body: Body) -> None:
    """A separator inside a cell, such as a decimal comma, moves the cells after it under other names."""
    lengths, separator = body.grid.lengths, body.grid.log.separator
    if lengths is None:
        return
    width = int(lengths[body.header.row : body.header.body].max())
    wrong = np.zeros_like(body.keep)
    exposed = separator in (",", " ") or any(index not in body.name_of for index in range(max(body.name_of)))
    for index in range(width, body.grid.width if exposed else 0):
        wrong |= np.fromiter(map(bool, body.grid.cells(index)), np.bool_, lengths.size)
    if separator == " ":
        wrong |= lengths != width
    remedy = "put quotes round a cell that holds the separator, or set `separator`"
    if separator == ",":
        remedy = "a decimal comma splits a number, so put such numbers in quotes or use `;` as the `separator`"
    rows = np.flatnonzero(wrong & body.keep).tolist()
    body.faults.add_rows(
        rows,
        body.place(width),
        lambda row: f"the row {quoted(_line(body, row))} has {lengths[row]} cells and the header has {width}; {remedy}",
    )
    body.keep[rows] = False
    if separator == "," and body.options.decimal != "." and not rows:
        _check_split_numbers(body, lengths, width, remedy)


def _line(body: Body, row: int) -> str:
    assert body.grid.lengths is not None
    cells = (body.cells(index)[row] for index in range(min(int(body.grid.lengths[row]), 12)))
    return str(body.grid.log.separator).join(cells)


def _check_split_numbers(body: Body, lengths: Indices, width: int, remedy: str) -> None:
    """A split number that still fits, because the row's last cell was empty or left out."""
    heads = body.match.heads
    uneven = bool((lengths[body.keep] != width).any())
    for index, name in body.name_of.items():
        after = index + 1
        if name not in catalogue.NUMBERS or after >= width or body.name_of.get(after) in catalogue.NUMBERS:
            continue
        wordy = after >= len(heads) or not heads[after].text or heads[after].is_one_of(catalogue.NOTE_HEADERS)
        if not (wordy or uneven) or body.name_of.get(after) in words.OUTCOMES:
            continue
        own, rest = body.cells(index), body.cells(after)
        rows = np.flatnonzero(
            body.keep if wordy or (lengths[body.keep] < width).any() else body.keep & (lengths > width)
        ).tolist()
        split = [row for row in rows if rest[row].isdigit() and _WHOLE.fullmatch(own[row])]
        if split and not any("." in own[row] for row in rows):
            body.faults.add(
                body.grid.place(split[0], index),
                f"{quoted(f'{own[split[0]]},{rest[split[0]]}')} may be one number: {remedy}; "
                'if these are two cells, set `decimal: "."`',
            )
