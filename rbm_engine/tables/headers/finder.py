"""Finding the header among the titles above it. It may take two rows: names over units, or a name over its phases.

One search serves a table of a known kind, a register with a key column, and a file of which nothing is known.
"""

import contextlib
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from rbm_engine.errors import InputError, Place, Problem
from rbm_engine.limits import HEADER_ROWS
from rbm_engine.tables.cells.dates import date_format
from rbm_engine.tables.faults import listing
from rbm_engine.tables.files.grid import Grid
from rbm_engine.tables.headers.assign_columns import match_header, why_missing
from rbm_engine.tables.headers.header_match import Match, find_named
from rbm_engine.tables.headers.survey_headers import date_in
from rbm_engine.tables.table import Context, Options
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.headings import Heading, heading, phase_in
from rbm_engine.tables.terms.time_units import NO_UNIT
from rbm_engine.tables.terms.value_units import is_measure
from rbm_engine.text.numbers import both_readings
from rbm_engine.text.vocabulary import pattern

DATUM = re.compile(r"[<>+−-]?[0-9][0-9\s.,:/eETZ+-]*")
_ABOUT_TIME = re.compile(pattern("about_time"), re.I)
_SAMPLE_ROWS = 30
_OUTCOME_WORDS = {*words.OUTCOMES["status"], *words.OUTCOMES["result"]} - {"s", "f"}


class NoHeaderError(InputError):
    """The required columns were not found, so another sheet or encoding may be the right one."""


@dataclass(frozen=True)
class Header:
    """`row` is the header's first row in the grid, and `body` the first row after it."""

    match: Match
    row: int
    body: int
    is_wide: bool = True

    @property
    def score(self) -> tuple[bool, int]:
        return self.is_wide and not self.match.missing, len(self.match.found) + bool(self.match.across)


def _upper_row_unmerged(grid: Grid, row: int, under: Sequence[str]) -> list[str]:
    """The upper row, with each merged name repeated over its columns."""
    cells = [cell for cell, _ in zip_longest(grid.head[row], under, fillvalue="")]
    for top, left, _, right in grid.merges:
        if top == grid.lines[row] and left < len(cells):
            cells[left : right + 1] = [cells[left]] * len(cells[left : right + 1])
    for index in range(1, len(under)):
        # CSV keeps no merges, but a blank between two filled cells of the lower row is what one leaves behind.
        if (
            under[index]
            and under[index - 1]
            and not cells[index]
            and (phase_in(under[index]) or heading(cells[index - 1]).unit != NO_UNIT)
        ):
            cells[index] = cells[index - 1]
    return cells


def _stacked(pairs: Iterable[tuple[str, str]]) -> list[Heading]:
    return [
        heading(f"{top} ({low})" if top and low != top and not words.is_dash(low) else top or low) for top, low in pairs
    ]


def _describes_time(upper: str, lower: str) -> bool:
    """Whether two stacked cells make one header of a time column, and the lower is not a faulty first row."""
    if not lower or lower == upper or words.is_dash(lower) or not heading(f"({lower})").stem:
        return True
    with contextlib.suppress(ValueError):
        return bool(date_format(lower))
    stem = heading(f"{upper} ({lower})").stem
    return any(stem in tier for name in catalogue.TIMES for tier in catalogue.HEADERS[name]) or lower.startswith(
        ("(", "[")
    )


def _two_row_header(grid: Grid, row: int, options: Options, context: Context) -> Header | None:
    upper = [cell for cell in grid.head[row] if cell]
    if row + 1 >= len(grid.head) or (len(upper) < 2 and all(heading(cell).unit == NO_UNIT for cell in upper)):
        return None
    lower = grid.head[row + 1]
    if any(DATUM.fullmatch(cell) or words.key(cell) in _OUTCOME_WORDS for cell in lower):
        return None
    pairs = list(zip_longest(_upper_row_unmerged(grid, row, lower), lower, fillvalue=""))
    match = match_header(_stacked(pairs), grid.head[row + 2 : row + 2 + _SAMPLE_ROWS], options, context)
    times = [pairs[match.found[name][0]] for name in catalogue.TIMES if name in match.found]
    # With nothing under the time and no value column, the lower row is a record that lacks its time.
    if "value" not in match.found and not any(low for _, low in times):
        return None
    return (
        Header(match, row, row + 2)
        if times and all(not top or _describes_time(top, low) for top, low in times)
        else None
    )


def _headers_of_kind(grid: Grid, row: int, options: Options, context: Context) -> Iterator[Header]:
    cells = grid.head[row]
    if options.header_row is None and all(not cell or DATUM.fullmatch(cell) for cell in cells):
        yield from filter(None, [_survey_header(grid, row, options, context)])
        return
    if not grid.origin and (both := _two_row_header(grid, row, options, context)):
        yield both
    below = grid.head[row + 1 : row + 1 + _SAMPLE_ROWS]
    match = match_header(list(map(heading, cells)), below, options, context)
    if match.across:
        yield _survey_header(grid, row, options, context) or Header(match, row, row + 1)
    elif options.header_row is not None or not _is_row_of_data(grid, row, match):
        yield Header(match, row, row + 1)


def _header_of_any_kind(grid: Grid, row: int, key: str | None, is_given: bool) -> Iterator[Header]:
    """With no columns to look for, a header is about as wide as the table, and holds words, or words and dates."""
    upper, lower = grid.head[row], grid.head[row + 1] if row + 1 < len(grid.head) else ()
    if key is not None and not find_named(list(map(heading, upper)), key):
        return
    two_rows = not grid.origin and _continues_below(grid, row, lower)
    pairs = zip_longest(_upper_row_unmerged(grid, row, lower), lower, fillvalue="")
    heads = _stacked(pairs) if two_rows else list(map(heading, upper))
    heads += [heading("")] * (grid.width - len(heads))
    body, cells = row + 1 + two_rows, [cell for cell in upper if cell]
    below = [cell for cell in (grid.head[body] if body < len(grid.head) else ()) if cell]
    is_wide = 2 * sum(bool(head.text) for head in heads) > max(sum(map(bool, one)) for one in grid.head[:HEADER_ROWS])
    data = [cell for cell in cells if DATUM.fullmatch(cell)]
    # Beside its words, a header may have dates, or the numbers of tubes or points.
    are_counted = len(data) > 2 and all(map(str.isdecimal, data)) and _are_consecutive(data)
    has_words = len(cells) > max(1, len(data)) and (all(map(date_in, data)) or are_counted)
    heads_data = len(cells) >= len(below) or two_rows or any(map(DATUM.fullmatch, below))
    if len(below) > 1 and not two_rows and not any(cell[0].isdigit() for cell in below):
        # The words below are the header if this row is a label with its dates, or leaves some of them unheaded.
        overhangs = any(cell and not head.text for cell, head in zip(grid.head[body], heads, strict=False))
        is_title = bool(data) and (len(cells) == 2 or any(map(catalogue.is_date_header, below)))
        heads_data &= not (overhangs or is_title)
    if is_given or key is not None or (is_wide and has_words and heads_data and row + 1 < len(grid.head)):
        yield Header(Match(heads, grid.head[body : body + _SAMPLE_ROWS]), row, body, is_wide)


def _are_consecutive(cells: Sequence[str]) -> bool:
    return list(cells) == [str(int(cells[0][:9]) + step) for step in range(len(cells))]


def past_column_numbers(grid: Grid, top: int, body: int) -> int:
    """The first row of data. A Russian or Ukrainian journal numbers its columns 1, 2, 3 in the row above that.

    A row of dashes there says that the columns have no units.
    """
    while body < len(grid.head) and all(map(words.is_dash, grid.head[body])):
        body += 1
    cells = grid.head[body] if body < len(grid.head) else ()
    numbered = [index for index, cell in enumerate(cells) if cell.isdecimal()]
    numbers = [str(int(cells[index][:9])) for index in numbered]
    if len(numbers) < 2 or not any(each[0] == "1" and _are_consecutive(each) for each in (numbers, numbers[::-1])):
        return body
    headed = {index for row in grid.head[top : body + 1] for index, cell in enumerate(row) if cell}
    is_journal = re.search("[а-яіїє]", "".join(grid.head[top]), re.I) and len(numbered) > 2
    # A column that was added to a journal later may have no number.
    is_whole = len(headed) - len(numbered) <= bool(is_journal and len(numbered) > 4)
    others = [row[index] for row in grid.head[body + 1 : body + 2] for index in numbered if index < len(row)]
    over_words = any(both_readings(cell) == (None, None) and not words.is_no_reading(cell) for cell in others)
    return body + (is_whole and bool(is_journal or (over_words and len(others) > 1)))


def _without_column_numbers(grid: Grid, header: Header) -> Header:
    if grid.origin or (body := past_column_numbers(grid, header.row, header.body)) == header.body:
        return header
    return replace(header, body=body, match=replace(header.match, below=header.match.below[body - header.body :]))


def _continues_below(grid: Grid, row: int, lower: Sequence[str]) -> bool:
    """Whether the next row holds this one's units, its dates or the parts of its merged cells."""
    under_first = next((low for top, low in zip(grid.head[row], lower, strict=False) if top), "")
    notes = [cell for cell in lower if not words.is_dash(cell)]
    are_units = any(is_measure(cell) or (heading(f"({cell})").unit != NO_UNIT and cell.isalpha()) for cell in notes)
    are_units &= not any(map(DATUM.fullmatch, notes))
    are_dates = len(notes) > 1 and all(map(date_in, notes))
    spans_two_rows = any(top == grid.lines[row] < low for top, _, low, _ in grid.merges)
    return words.is_dash(under_first) and (spans_two_rows or are_units or are_dates)


def _survey_header(grid: Grid, row: int, options: Options, context: Context) -> Header | None:
    """A row of dates. The row above may hold the other headers, and the quantity with its unit over the dates."""
    cells, above = grid.head[row], grid.head[row - 1] if row else ()
    if "value" not in catalogue.SHAPES[context.kind].names or sum(map(bool, cells)) < 2:
        return None
    below = grid.head[row + 1 : row + 1 + _SAMPLE_ROWS]
    texts = [cell or upper for cell, upper in zip_longest(cells, above[: len(cells)], fillvalue="")]
    match = match_header(list(map(heading, texts)), below, options, context)
    if not match.across or (
        row and all(map(DATUM.fullmatch, filter(None, texts))) and len(above) == len(cells) and all(above)
    ):
        return None
    dates = match.found["value"]
    title = heading(above[dates[0]] if dates[0] < len(above) else "")
    match.heads = [
        replace(head, notes=head.notes + title.notes) if i in dates else head for i, head in enumerate(match.heads)
    ]
    return Header(match, row, row + 1)


def _is_row_of_data(grid: Grid, row: int, match: Match) -> bool:
    """A word such as `failure` may be a header or a cell. A header has numbers or dates under its words."""
    cells, above = grid.head[row], grid.head[row - 1] if row else ()
    numbers = [index for index, cell in enumerate(cells) if DATUM.fullmatch(cell) and index not in match.used]
    return bool(numbers) and bool(above) and not any(match.holds_numbers(i) or match.holds_dates(i) for i in match.used)


def _has_data_under_header(grid: Grid, row: int, header: Header) -> bool:
    cells = grid.head[row] if row < len(grid.head) else ()
    numeric = [i for name, found in header.match.found.items() if name in catalogue.NUMBERS for i in found]
    numeric = numeric if header.match.found else list(range(len(header.match.heads)))
    return any(index < len(cells) and cells[index][:1].isdigit() for index in numeric)


def _is_final(grid: Grid, header: Header) -> bool:
    """Whether a header has all its columns and data right under it, so that no later row can take its place."""
    is_label = header.score[1] == 1 and any(map(DATUM.fullmatch, grid.head[header.row]))
    return header.score[0] and not is_label and _has_data_under_header(grid, header.body, header)


def find_header(
    grid: Grid,
    options: Options,
    context: Context | None = None,
    last_line: int | None = None,
    *,
    key: str | None = None,
) -> Header | None:
    """The row that names the most columns. Of equals, the first that has data under it.

    Without a `context` the table's kind is unknown, and the header need only have the column `key`, if one is given.
    """
    lines, best = grid.lines[: 1 if grid.origin else HEADER_ROWS].tolist(), None
    is_given = bool(grid.origin or options.header_row)
    candidates = (
        _without_column_numbers(grid, header)
        for row, line in enumerate(lines[: len(grid.head)])
        if options.header_row in (None, line) and (last_line is None or line <= last_line)
        for header in (
            _headers_of_kind(grid, row, options, context) if context else _header_of_any_kind(grid, row, key, is_given)
        )
    )
    for header in candidates:
        if context is None and header.is_wide:
            return header
        if best and header.row >= best.body and _is_final(grid, best):
            break
        if best is None or header.score > best.score:
            best = header
        elif context and header.score == best.score and header.row >= best.body:
            # A line such as `Date: 01.02.2025` above the table names a column too.
            has_data = any(_has_data_under_header(grid, row, best) for row in range(best.body, header.row))
            best = best if has_data else header
        is_one_row = header.body == past_column_numbers(grid, header.row, header.row + 1)
        if best is header and is_one_row and _is_final(grid, best):
            break
    return best


def title_with_unit(grid: Grid, header: Header) -> Heading | None:
    """A title such as `Operating time of pump 1, thousand hours`, whose unit the header below does not repeat."""
    titles = (heading(cell) for row in grid.head[: header.row] for cell in row if _ABOUT_TIME.search(cell))
    return next((title for title in titles if title.unit != NO_UNIT), None)


def no_header(grid: Grid, header: Header | None, options: Options, context: Context) -> NoHeaderError:
    sheet = f" on sheet {listing([grid.sheet])}" if grid.sheet else ""
    if not grid.head:
        return NoHeaderError([Problem(Place(grid.file), "the file is empty; give it a header and rows")])
    if header is None and options.header_row is not None:
        message = f"`header_row` is {options.header_row}, but that row{sheet} is empty or below the first {HEADER_ROWS}"
        return NoHeaderError([Problem(Place(grid.file, options.header_row), f"{message}; count rows from 1")])
    has_rows = (
        header
        and _has_data_under_header(grid, header.body, header)
        and not any(map(DATUM.fullmatch, grid.head[header.row]))
    )
    if header is None or not (header.match.found or options.columns or has_rows):
        names = ", ".join(catalogue.SHAPES[context.kind].required)
        keys = "`columns`, `header_row` or `sheet`" if sheet else "`columns`, `header_row`, `separator` or `encoding`"
        message = (
            f"no header with the columns {names} was found{sheet}: the first row holds "
            f"{listing(filter(None, grid.head[0]))}; add a header row, or set {keys}"
        )
        return NoHeaderError([Problem(grid.place(0, 0), message)])
    seen = f" (the header{sheet} holds {listing((head.text for head in header.match.heads if head.text), 12)})"
    messages = (why_missing(header.match, name, chosen, context) for name, chosen in header.match.missing)
    return NoHeaderError(Problem(grid.place(header.row, 0), message + seen) for message in messages)
