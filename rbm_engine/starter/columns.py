"""What each column of an unknown table seems to hold. The Russian and Ukrainian words are model-written."""

import re
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from rbm_engine.limits import HEADER_ROWS
from rbm_engine.tables import catalogue, words
from rbm_engine.tables.cells.value_units import measures, trailing_unit
from rbm_engine.tables.grid import Grid
from rbm_engine.tables.header import DATUM, Header
from rbm_engine.tables.headings import Heading
from rbm_engine.tables.match import rank
from rbm_engine.tables.register import header_at
from rbm_engine.tables.survey_headers import date_in, is_derived
from rbm_engine.text.dates import day_readings, split_clock
from rbm_engine.text.numbers import both_readings

Role = Literal[
    "label",
    "date",
    "meter",
    "survey",
    "number",
    "limit",
    "alert",
    "initial",
    "in_service",
    "overhaul",
    "usage",
    "other",
]


def _stems(listed: str) -> tuple[str, ...]:
    return tuple(words.keys(listed))


_LEVELS: dict[Role, tuple[str, ...]] = {
    "alert": _stems("alert, alarm, warning, предупр, тревог, сигнализ, попередж, тривог, сигналіз"),
    "limit": _stems(
        "limit, tmin, tmax, allow, permiss, retire, required, trip, danger, reject, предел, допуст, отбрак, браков,"
        "гранич, межа, відбрак, бракув, аварий, аварій"
    ),
    "initial": _stems("nominal, tnom, initial, baseline, original, номинал, исходн, начальн, номінал, початков"),
}
_IN_SERVICE = _stems(
    "commission, install, in service, date in service, put in service, service start, service since, start-up, ввод,"
    "установк, пуск, введен, встановл"
)
WORK = _stems("maint, repair, overhaul, replac, workorder, ремонт, капремонт, замен, замін, обслуж, обслуг, тоир")
_NOT_NOW = _stems("next, due, plan, target, sched, print, export, следующ, план, наступн")
_COUNTERS = words.keys("no, n, nr, num, number, id, row, index, code, cost, пп, номер, код, стоимость, вартість")
_PER_YEAR = re.compile(r"(?:/|\bper |\ba |\bв |\bна |\bза )\s*(?:year|yr|год|рік)\b", re.IGNORECASE)


def has_word(text: str, stems: tuple[str, ...]) -> bool:
    return any(word.startswith(stems) for word in (words.key(text), *words.tokens(text)))


@dataclass(frozen=True, eq=False)
class Column:
    """`cells` are those of the rows of data."""

    head: Heading
    role: Role
    cells: list[str]

    @cached_property
    def keys(self) -> list[str]:
        known = {cell: words.item_key(cell) for cell in set(self.cells)}
        return [known[cell] for cell in self.cells]

    @cached_property
    def distinct(self) -> frozenset[str]:
        return frozenset(self.keys) - {""}

    @property
    def is_full(self) -> bool:
        return not any(map(words.is_nothing, set(self.cells)))

    @cached_property
    def numbers(self) -> list[float]:
        """A rough reading, good only for telling which way the values run."""
        readings = (both_readings(cell)["," in cell] for cell in self.cells)
        return [number for number in readings if number is not None]

    @cached_property
    def last_day(self) -> float | None:
        """In days since 1970-01-01. None unless the cells prove the order of day and month."""
        dates = {cell[: split_clock(cell)[0]] for cell in set(self.cells)}
        readings = [found for date in dates if (found := day_readings(date))]
        forms = set.intersection(*map(set, readings)) if readings else set()
        days = {max(found[form] for found in readings) for form in forms}
        return days.pop() if len(days) == 1 else None

    def name_and_unit(self) -> tuple[str, str | None]:
        return name_and_unit(self.head)


def name_and_unit(head: Heading) -> tuple[str, str | None]:
    """`Vibration DE` and `mm/s` for `Vibration (DE), mm/s`."""
    units = [note for note in head.notes if measures(note) and words.key(note) not in ("min", "h", "v", "a")]
    name = " ".join([head.name, *(note for note in head.notes if note not in units[-1:])])
    if not units and (tail := trailing_unit(head.name)) and len(tail[1]) > 1 and tail[1].casefold() != "min":
        return tail
    return name, units[-1] if units else None


@dataclass(frozen=True, eq=False)
class Sheet:
    """`name` is None in a text file. `title` is the text right above the first date of a survey."""

    name: str | None
    columns: list[Column]
    title: str

    def having(self, *roles: Role) -> list[Column]:
        return [column for column in self.columns if column.role in roles]

    def first(self, role: Role) -> Column | None:
        return next(iter(self.having(role)), None)


def sheet_of(grid: Grid) -> Sheet | None:
    """None where no table is found."""
    if (header := _header_of(grid)) is None:
        return None
    cells = [grid.cells(index) for index in range(grid.width)]
    for top, left, low, _ in grid.merges:
        first, end = grid.lines.searchsorted([top, low + 1]).tolist()
        if header.body <= first < end and left < grid.width:
            cells[left][first:end] = [cells[left][first]] * (end - first)
    rows = [row for row in range(header.body, grid.lines.size) if sum(bool(each[row]) for each in cells) > 1]
    rows = [row for row in rows if row not in grid.totals]
    columns = {
        index: Column(head, _role(header, index), [cells[index][row] for row in rows])
        for index, head in enumerate(header.match.heads[: grid.width])
        if head.text
    }
    above = grid.head[header.row - 1] if header.row else ()
    first_date = next((index for index, column in columns.items() if column.role == "survey"), len(above))
    title = above[first_date] if first_date < len(above) else ""
    return Sheet(grid.how.get("sheet"), list(columns.values()), title) if rows else None


def _header_of(grid: Grid) -> Header | None:
    """The first row that is about as wide as the table, and holds words, or words and dates."""
    rows = [[cell for cell in cells if cell] for cells in grid.head[:HEADER_ROWS]]
    width = max(map(len, rows), default=0)
    for row, cells in enumerate(rows[:-1]):
        has_data = any(DATUM.fullmatch(cell) and not date_in(cell) for cell in cells)
        if len(cells) > 1 and not has_data and not all(map(DATUM.fullmatch, cells)):
            header = header_at(grid, row)
            below = rows[header.body] if header.body < len(rows) else []
            is_wide = 2 * sum(bool(head.text) for head in header.match.heads) > width
            if is_wide and (len(cells) >= len(below) or header.body > row + 1 or any(map(DATUM.fullmatch, below))):
                return header
    return None


def _role(header: Header, index: int) -> Role:
    match, head = header.match, header.match.heads[index]
    sample = match.sample(index)
    are_years = bool(sample) and all(re.fullmatch(r"(?:19|20)\d\d", cell) for cell in sample)
    has_numbers = match.holds_numbers(index)
    if catalogue.names_one_of(head.name, catalogue.EQUIPMENT_WORDS | catalogue.POINT_WORDS) and not (
        has_numbers and any(re.search(r"[.,]\d", cell) for cell in sample) and name_and_unit(head)[1]
    ):
        return "label"
    if match.holds_dates(index) or (are_years and catalogue.is_year_header(head.name)):
        if has_word(head.text, _NOT_NOW):
            return "other"
        return "overhaul" if has_word(head.text, WORK) else "in_service" if has_word(head.text, _IN_SERVICE) else "date"
    if date_in(head.text) and (has_numbers or not sample):
        return "other" if is_derived(head.text) else "survey"
    if not has_numbers:
        return "label" if sample else "other"
    if level := next((role for role, stems in _LEVELS.items() if has_word(head.text, stems)), None):
        return level
    if head.unit.words and _PER_YEAR.search(head.text) and not name_and_unit(head)[1]:
        return "usage"
    if rank(head, "time", "readings", "hours") and head.name.casefold() != "t":
        return "meter"
    is_counter = head.text in ("#", "№") or not _COUNTERS.isdisjoint(words.tokens(head.name))
    return "label" if is_counter else "number"
