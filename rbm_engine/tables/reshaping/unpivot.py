"""`unpivot`: a row for each cell of a block of readings, with the headers above that cell beside it."""

import re
from collections.abc import Sequence

from rbm_engine.errors import InputError, Place
from rbm_engine.tables.faults import as_yaml, listing
from rbm_engine.tables.files.grid import Grid, letters_of
from rbm_engine.tables.headers.header_match import find_named
from rbm_engine.tables.headers.survey_headers import date_in, is_derived, is_latest, without_date
from rbm_engine.tables.reshaping.frame import Frame, Strand, interleaved
from rbm_engine.tables.table import Unpivot
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.headings import heading
from rbm_engine.tables.terms.value_units import is_measure
from rbm_engine.text.numbers import quoted

# The column that takes the words beside a date, where they differ: `Thickness 2024`, `Hardness 2024`.
WORDING = "Parameter"


def header_rows(grid: Grid, top: int, end: int) -> list[list[str]]:
    """Each row with a cell for every column. A cell that is merged across, or was before it became CSV, is repeated."""
    rows = [[*row, *[""] * grid.width][: grid.width] for row in grid.head[top:end]]
    for level, row in enumerate(rows):
        for line, left, _, right in grid.merges:
            if line == grid.lines[top + level] and left < len(row):
                row[left : right + 1] = [row[left]] * len(row[left : right + 1])
        for index in range(1, grid.width):
            if not row[index] and any(lower[index] and lower[index - 1] for lower in rows[level + 1 :]):
                row[index] = row[index - 1]
    return rows


def plain_headers(grid: Grid, top: int, end: int) -> list[str]:
    """Each column's lowest header cell, or that above it with its unit.

    The first column is `Name` if its corner is empty, or says only that the row beside it holds dates.
    """
    headers = []
    for index in range(grid.width):
        cells = [row[index] for row in grid.head[top:end] if index < len(row) and not words.is_dash(row[index])]
        is_unit = len(cells) > 1 and is_measure(cells[-1].strip("()[]"))
        headers.append(f"{cells[-2]} ({cells[-1].strip('()[]')})" if is_unit else "".join(cells[-1:]))
    return headers if headers[0] and not catalogue.is_date_header(headers[0]) else ["Name", *headers[1:]]


def unpivoted(frame: Frame, step: Unpivot, ignore: Sequence[str], place: Place) -> Frame:
    """A column of notes or totals, or one that has no date where the others have, stays a column."""
    grid, names = frame.source, list(step.headers)
    rows = header_rows(grid, frame.top, frame.top + len(names))
    dated = [level for level, name in enumerate(names[: len(rows)]) if catalogue.is_date_header(name)]
    block = _block(frame, step, rows, dated, ignore)
    if not block or len(rows) < len(names):
        what = "a date" if dated else "a header"
        raise InputError.at(
            place,
            f"`unpivot` finds no column from {letters_of(step.first)} on in {grid.file} with readings under {what}; "
            f"row {grid.lines[frame.top]} holds {listing(filter(None, grid.head[frame.top]))}, so mend `from`, "
            "`headers` or `header_row`",
        )
    # The columns of a round that is only prepared hold no readings yet.
    taken, block = list(block), {strand: above for strand, above in block.items() if strand.cells.any()} or block
    labels = {name: (level, [above[level] for above in block.values()]) for level, name in enumerate(names)}
    for level in dated:
        texts = labels[names[level]][1]
        labels[names[level]] = level, [found[0] for text in texts if (found := date_in(text))]
        if len({words.key(without_date(text)) for text in texts}) > 1:
            labels[WORDING] = level, list(map(without_date, texts))
    labels.pop("none", None)
    _check_told_apart(frame, list(block), [texts for _, texts in labels.values()])
    added = []
    for name, (level, texts) in labels.items():
        line, size = int(grid.lines[frame.top + level]), frame.lines.size
        cells = [Strand.constant(name, text, line, each.at, size) for text, each in zip(texts, block, strict=True)]
        added.append(interleaved(name, cells))
    for strand, above in block.items():
        frame.headers[strand.at] = " ".join(dict.fromkeys(filter(None, above)))
    return frame.repeated(len(block), taken, [*added, interleaved(step.value, list(block))])


def _block(
    frame: Frame, step: Unpivot, rows: list[list[str]], dated: list[int], ignore: Sequence[str]
) -> dict[Strand, list[str]]:
    """The columns of readings, each with its cells in the `rows` of the header. The `dated` rows must have a date."""
    heads = [heading(strand.header) for strand in frame.strands]
    ignored = [frame.strands[index] for text in ignore for index in find_named(heads, text)]
    block: dict[Strand, list[str]] = {}
    outside: dict[Strand, list[str]] = {}
    for strand in frame.strands:
        above = [row[strand.at] for row in rows]
        if strand in ignored or any(map(heads_no_readings, above)):
            continue
        is_inside = step.first <= strand.at <= (frame.source.width if step.last is None else step.last)
        if any(above) and all(date_in(above[level]) for level in dated):
            (block if is_inside else outside)[strand] = above
        elif is_inside and strand.cells.any() and (not any(above) or (block and any(map(is_latest, above)))):
            raise _may_hold_readings(frame, strand, "head it like the others")
    # A column that is inserted or deleted moves the block from under its letters.
    forms = {_form(above, dated) for above in block.values()}
    for strand, above in outside.items():
        if (
            _form(above, dated) in forms
            and strand.cells.any()
            and not {strand.at - 1, strand.at + 1}.isdisjoint(each.at for each in block)
        ):
            raise _may_hold_readings(frame, strand, "take it in with `from` or `to`")
    return block


def heads_no_readings(header: str) -> bool:
    return is_derived(header) or bool(words.TOTALS.fullmatch(header)) or words.key(header) in catalogue.NOTE_HEADERS


def _form(above: list[str], dated: list[int]) -> str:
    """What the headers of one block share: `Tube 0` for `Tube 12`."""
    text = without_date(above[dated[0]]) if dated else above[-1]
    return "A" if len(text) == 1 and text.isalpha() else re.sub(r"\d+", "0", words.key(text))


def _may_hold_readings(frame: Frame, strand: Strand, remedy: str) -> InputError:
    remedy += f", or set `ignore: [{as_yaml(strand.header)}]`" if strand.header else ""
    message = f"column {letters_of(strand.at)} may hold readings; {remedy}"
    return InputError.at(frame.source.place(frame.top, strand.at), message)


def _check_told_apart(frame: Frame, block: list[Strand], labels: list[list[str]]) -> None:
    seen: dict[tuple[str, ...], Strand] = {}
    for number, strand in enumerate(block):
        own = tuple(texts[number] for texts in labels)
        if (other := seen.setdefault(own, strand)) is not strand:
            raise InputError.at(
                frame.source.place(frame.top, strand.at),
                f"columns {letters_of(other.at)} and {letters_of(strand.at)} are both headed {quoted(' '.join(own))}; "
                "name each row of the header in `headers`, as in `headers: [Date, Direction]`, or rename one",
            )
