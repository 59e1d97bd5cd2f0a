"""A guess at the steps that make a sheet a plain table. They are plain data, as a spec holds them."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import count, groupby, pairwise
from typing import Any

from rbm_engine.starter.columns import Column, columns_of, is_reading, name_and_unit, role_of
from rbm_engine.tables.files.grid import Grid, letters_of
from rbm_engine.tables.headers.finder import DATUM, Header, find_header, past_column_numbers
from rbm_engine.tables.headers.survey_headers import date_in, is_derived, without_date
from rbm_engine.tables.reshaping.titles import labelled_titles, sought
from rbm_engine.tables.reshaping.unpivot import WORDING, header_rows, heads_no_readings
from rbm_engine.tables.table import Options
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.headings import heading, phase_in
from rbm_engine.tables.terms.value_units import is_measure

Steps = dict[str, Any]

_DIRECTIONS = words.listed("starter.directions")
_ALPHABETS = ("abcdefghijklmnopqrstuvwxyz", words.key("абвгдежзиклмн"), words.key("авс"))
_MOST_HEADER_ROWS, _LEADING_COLUMNS = 6, 4
# Numbered columns of a dated table are as often sensors with limits of their own, until there are this many.
_MANY_COLUMNS = 7


def guess_steps(grid: Grid, header_row: int | None) -> Steps:
    """`stack` or `unpivot`, with `header_row` where the reader would not find the header itself."""
    header = find_header(grid, Options(header_row=header_row))
    if steps := _dates_across(grid, header, header_row):
        return steps
    if header is None:
        return {}
    columns = columns_of(grid, header, {})
    return _repeated_readings(list(columns.values())) or _positions_across(grid, header, columns)


def _dates_across(grid: Grid, header: Header | None, header_row: int | None) -> Steps:
    """A row of dates over columns of readings, with any rows of header around it."""
    if header and any(
        head.is_one_of(catalogue.DATE_HEADERS) and header.match.sample(index) and header.match.holds_dates(index)
        for index, head in enumerate(header.match.heads)
    ):
        return {}
    last = header.body + _MOST_HEADER_ROWS if header else len(grid.head)
    for row in range(int(grid.lines.searchsorted(header_row or 0)), min(last, len(grid.head))):
        top = header.row if header and 0 <= row - header.row < _MOST_HEADER_ROWS else row
        dated = _columns_of_dates(grid.head[row], header is not None and header.row <= row < header.body)
        if dated and (end := _end_of_header(grid, top, row, dated)):
            given = {} if header and header.row == top else {"header_row": int(grid.lines[top])}
            return given | {"unpivot": _unpivot_by_date(grid, top, row, end)}
    return {}


def _columns_of_dates(cells: Sequence[str], is_header: bool) -> list[int]:
    """None in a row with numbers, or with words between its dates. One date alone must stand in the header."""
    dated = [index for index, cell in enumerate(cells) if date_in(cell) and not is_derived(cell)]
    is_enough = len(dated) > 1 or (is_header and any(DATUM.fullmatch(cells[index]) for index in dated))
    if not is_enough or any(DATUM.fullmatch(cell) and not date_in(cell) for cell in cells):
        return []
    between = [cell for cell in cells[dated[0] : dated[-1]] if cell and not is_derived(cell)]
    return dated if all(map(date_in, between)) else []


def _end_of_header(grid: Grid, top: int, row: int, dated: list[int]) -> int | None:
    """The first row of data, or None if no readings stand under these dates."""
    below = grid.head[row + 1 : row + 1 + _MOST_HEADER_ROWS]
    under = [[cell for cell in each[dated[0] : dated[-1] + 1] if not words.is_no_reading(cell)] for each in below]
    first = next((n for n, each in enumerate(under) if each and all(map(is_reading, each))), None)
    if first is None or any(date_in(cell) and not is_reading(cell) for each in under[: first + 2] for cell in each):
        return None
    # A row with no readings is an item that was not measured, unless it names the columns on the left.
    named = {index for each in grid.head[top : row + 1] for index, cell in enumerate(each) if cell}
    is_item = [not under[n] and named.issuperset(i for i, cell in enumerate(below[n]) if cell) for n in range(first)]
    return row + 1 + next((n for n in range(first) if is_item[n] and not _heads_rows(below[n])), first)


def _unpivot_by_date(grid: Grid, top: int, row: int, end: int) -> Steps:
    rows = header_rows(grid, top, end)
    dates = rows[row - top]
    block = [index for index, cell in enumerate(dates) if date_in(cell) and not is_derived(cell)]
    block = [index for index in block if not any(heads_no_readings(each[index]) for each in rows)] or block
    wordings = {without_date(dates[index]) for index in block}
    shared = [wordings, *({each[index] for index in block} for each in rows if each is not dates)]
    return {
        "from": letters_of(block[0]),
        "headers": _names_of_rows([[each[index] for index in block] for each in rows], row - top),
        "value": _value_header([text for each in shared if len(each) == 1 for text in each], grid, top, block[0]),
    }


def _heads_rows(cells: Sequence[str]) -> bool:
    """Such as `Test` over the names of the tests."""
    return heading(cells[0]).is_one_of(words.listed("starter.parameter") | catalogue.POINT_WORDS)


def _names_of_rows(rows: Sequence[Sequence[str]], dated: int) -> list[str]:
    """A row of the header is kept if it tells apart the columns of one date, or gives units that differ."""
    names, known = ["none"] * len(rows), list(rows[dated])
    names[dated] = "Date"
    for level, texts in enumerate(rows):
        both = [f"{one}\0{other}" for one, other in zip(known, texts, strict=True)]
        filled = set(texts) - {""}
        are_directions = all(words.key(text) in _DIRECTIONS or phase_in(text) for text in filled)
        if len(set(both)) > len(set(known)):
            are_places = all(len(text) < 4 and not re.fullmatch(r"[CHNO]\w+", text) for text in filled)
            options = ["Direction"] * are_directions + ["Position"] * are_places + [WORDING, "Location", "Spot"]
            names[level], known = next((name for name in options if name not in names), "none"), both
        elif len(filled) > 1 and not are_directions and all(is_measure(text.strip("()[]")) for text in filled):
            names[level] = "UOM"
    return names


def _value_header(texts: list[str], grid: Grid, top: int, column: int) -> str:
    """From what all the columns share, else from the title right above them, else from a title with a unit."""
    above = grid.head[top - 1][column : column + 1] if top and column else []
    titles = [cell for row in grid.head[:top] for cell in row if name_and_unit(heading(cell))[1]]
    texts = [text.strip("()[]") if is_measure(text.strip("()[]")) else text for text in texts if text]
    texts = texts or [text for text in (*above, *titles) if text and not DATUM.fullmatch(text)][:1]
    unit = next((text for text in texts if is_measure(text) and len(text) > 1), None)
    name = " ".join(next((text for text in texts if text != unit), "Value").split())[:80]
    return f"{name} ({unit})" if unit else name


def _repeated_readings(columns: Sequence[Column]) -> Steps:
    """Dates marked such as previous and current, each with readings marked alike. Or one header for them all."""
    marks = words.stems("starter.order") + words.stems("dates_of_rows.earlier")

    def split(column: Column) -> tuple[str, str]:
        parts = column.head.text.split()
        own = [part for part in parts if words.key(part).startswith(marks) or re.fullmatch(r"#?\d,?", part)]
        mark = "".join(next((m for m in marks if words.key(part).startswith(m)), words.key(part)) for part in own)
        rest = " ".join(part[len(part.rstrip(",")) :] if part in own else part for part in parts)
        return mark, " ".join(rest.replace(" ,", ",").split())

    dates = [column for column in columns if column.role == "date"]
    order = [split(column)[0] for column in dates]
    if len(dates) < 2 or (len(set(order)) < len(order) and len({column.head.text for column in dates}) > 1):
        return {}
    groups: dict[str, list[Column]] = defaultdict(list)
    for column in columns:
        if column.role in ("number", "meter", "initial"):
            groups[words.key(name_and_unit(heading(split(column)[1]))[0])].append(column)
    stack = {}
    for group in groups.values():
        if sorted(split(column)[0] for column in group) == sorted(order):
            group.sort(key=lambda column: order.index(split(column)[0]))
            name = split(group[-1])[1]
            stack[name[:1].upper() + name[1:] or "Value"] = list(dict.fromkeys(each.head.text for each in group))
    return {"stack": {"Date": list(dict.fromkeys(each.head.text for each in dates)), **stack}} if stack else {}


def _positions_across(grid: Grid, header: Header, columns: Mapping[int, Column]) -> Steps:
    """A run of columns headed A, B, C, or H, V, A, or Tube 1, Tube 2."""

    def stem(index: int) -> str | None:
        name = columns[index].name_and_unit()[0]
        if columns[index].role not in ("number", "other") or date_in(name):
            return None
        if len(name) == 1 or words.key(name) in _DIRECTIONS:
            return ""
        return (
            numbered[1].strip(" #№_-")
            if (numbered := re.fullmatch(r"(\D*)\d[\d:.,°]*(?: ?(?:m|м|ft))?", name))
            else None
        )

    runs = [(name, list(run)) for name, run in groupby(columns, stem) if name is not None]
    runs = [(name, run) for name, run in runs if len(run) > 1 and any(columns[i].role == "number" for i in run)]
    if len(runs) != 1 or header.body > past_column_numbers(grid, header.row, header.row + 1):
        return {}
    name, run = runs[0]
    keys, units = zip(*((words.key(n), unit) for n, unit in (columns[i].name_and_unit() for i in run)), strict=True)
    are_directions = _DIRECTIONS.issuperset(keys)
    has_time = any(column.role in ("date", "meter") for column in columns.values())
    has_labels = any(columns[index].role in ("label", "number") for index in columns if index < run[0])
    if name or all(key[:1].isdigit() for key in keys):
        is_grid = has_labels and (not has_time or not name or len(run) >= _MANY_COLUMNS)
    else:
        is_grid = are_directions or any(letters.startswith("".join(keys)) for letters in _ALPHABETS)
    if not is_grid or len(set(units)) > 1:
        return {}
    label = name or ("Direction" if are_directions and "b" not in keys else "Position")
    label += " across" * any(words.key(column.head.text) == words.key(label) for column in columns.values())
    after = (index > run[-1] and not each.head.is_one_of(catalogue.NOTE_HEADERS) for index, each in columns.items())
    ends = {"from": letters_of(run[0])} | ({"to": letters_of(run[-1])} if any(after) else {})
    value = _value_header([], grid, header.row, 0)
    value += f" ({units[0]})" if units[0] and not heading(value).notes else ""
    return {"unpivot": ends | {"headers": [label], "value": value}}


def guess_continued(grid: Grid, columns: Mapping[int, Column]) -> list[str]:
    """For `fill_down`: the leading names and dates that are written once, at the top of their rows."""
    found = []
    for column in list(columns.values())[:_LEADING_COLUMNS]:
        # Columns that became rows repeat each row of the file.
        lines = grid.lines[1:].tolist() if grid.origin and len(grid.lines) == len(column.cells) + 1 else count()
        cells = list(dict(zip(lines, column.cells, strict=False)).values())
        is_name = column.role in ("date", "label") and not column.head.is_one_of(catalogue.NOTE_HEADERS)
        is_repeated = any(above == below != "" for above, below in pairwise(cells))
        if is_name and cells[0] and 4 * cells.count("") >= len(cells) and not is_repeated:
            found.append(column.head.text)
        elif column.role == "number":
            break
    return found


def guess_titles(grid: Grid, top: int, columns: Sequence[Column]) -> dict[str, str]:
    """For `add`: the equipment and the levels that stand above the header, where no column has them."""
    found, taken = {}, {words.key(column.head.text) for column in columns}
    has_equipment = any(c.role == "label" and names_equipment(c.head.name, c.cells[0]) for c in columns)
    for label, (text, line, column) in labelled_titles(grid, top):
        role = role_of(heading(label), [text])
        if role in ("limit", "alert", "initial") and all(each.role != role for each in columns):
            found[label] = "title"
        elif names_equipment(label, text) and not has_equipment:
            has_equipment, is_free = True, words.key(label) not in taken
            is_own_cell = grid.head[int(grid.lines.searchsorted(line))][column] == text
            found |= (
                {label: "title"} if is_free else {"Equipment": f"{letters_of(column)}{line}"} if is_own_cell else {}
            )
    return found


def names_equipment(header: str, cell: str) -> bool:
    """`Unit` heads units of measure too."""
    things = catalogue.EQUIPMENT_WORDS | words.listed("starter.equipment")
    is_unit = heading(header).is_one_of(catalogue.MEASURE_HEADERS) and not any(map(str.isdigit, cell))
    return catalogue.names_one_of(header, things) and not is_unit


def guess_date(grid: Grid, top: int) -> dict[str, str]:
    """For `add`: where the date of a whole sheet stands. A whole date outranks a year."""
    dates = {source: {text for text, *_ in sought(grid, top, "Date", source)} for source in ("title", "sheet", "file")}
    sources = sorted((name for name in dates if len(dates[name]) == 1), key=lambda name: min(dates[name]).isdigit())
    return {"Date": sources[0]} if sources else {}
