"""What each column of an unknown table seems to hold."""

import re
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from rbm_engine.tables.files.grid import Grid
from rbm_engine.tables.headers.finder import Header, find_header
from rbm_engine.tables.headers.header_match import rank
from rbm_engine.tables.headers.survey_headers import date_in, is_derived
from rbm_engine.tables.table import Options
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.headings import Heading
from rbm_engine.tables.terms.value_units import measures, trailing_unit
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


_LEVELS: dict[Role, tuple[str, ...]] = {
    "alert": words.stems("starter.alert"),
    "limit": words.stems("starter.limit"),
    "initial": words.stems("starter.initial"),
}
_IN_SERVICE = words.stems("starter.in_service")
WORK = words.stems("starter.work")
_NOT_NOW = words.stems("starter.not_now")
_COUNTERS = words.listed("starter.counters")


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
    if (header := find_header(grid, Options())) is None:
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
    return Sheet(grid.log.sheet, list(columns.values()), title) if rows else None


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
    if head.unit.words and words.PER_YEAR.search(head.text) and not name_and_unit(head)[1]:
        return "usage"
    if rank(head, "time", "readings", "hours") and head.name.casefold() != "t":
        return "meter"
    is_counter = head.text in ("#", "№") or not _COUNTERS.isdisjoint(words.tokens(head.name))
    return "label" if is_counter else "number"
