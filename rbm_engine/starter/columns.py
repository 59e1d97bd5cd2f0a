"""What each column of an unknown table seems to hold."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, get_args

from rbm_engine.tables.files.grid import Grid
from rbm_engine.tables.headers.finder import Header
from rbm_engine.tables.headers.header_match import rank
from rbm_engine.tables.headers.survey_headers import date_in
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.headings import Heading
from rbm_engine.tables.terms.time_units import known_unit
from rbm_engine.tables.terms.value_units import is_measure, measures, trailing_unit
from rbm_engine.text.dates import day_readings, split_clock
from rbm_engine.text.numbers import both_readings
from rbm_engine.text.vocabulary import pattern

# A `number` is a reading, and `other` is not used.
Role = Literal[
    "label", "date", "meter", "number", "limit", "alert", "initial", "in_service", "overhaul", "usage", "other"
]
ROLES: tuple[Role, ...] = get_args(Role)

WORK = words.stems("starter.work")
POSITIONS = words.listed("starter.positions")
_LEVELS: dict[Role, tuple[str, ...]] = {role: words.stems(f"starter.{role}") for role in ("alert", "limit", "initial")}
_NAMES = catalogue.EQUIPMENT_WORDS | catalogue.POINT_WORDS | words.listed("starter.parts")
_UNMEASURED = words.listed("values.not_detected") | words.listed("values.trace")
_FIGURE = re.compile(r"(?:[<>≤≥]=? ?)?([+−-]?[\d.,][\d\s.,]*(?:[eE][+-]?\d+)?) ?(\D.{0,15})?")
_LEVEL = re.compile(pattern("level"), re.IGNORECASE)
_CELLS_JUDGED = 2000


def has_word(text: str, stems: tuple[str, ...]) -> bool:
    return any(word.startswith(stems) for word in (words.key(text), *words.tokens(text)))


def number_in(cell: str) -> float | None:
    """A rough reading of `7,1`, `<1` or `7.1 mm`, good only for telling what a column holds."""
    found = _FIGURE.fullmatch(cell)
    if not found or (found[2] and not is_measure(found[2])):
        return None
    point, comma = both_readings(found[1].strip())
    return point if comma is None or "," not in cell else comma


def is_reading(cell: str) -> bool:
    return number_in(cell) is not None or words.key(cell) in _UNMEASURED


def bounds_in(cell: str) -> dict[str, float]:
    """The levels in `7,1`, `не более 7,1` or `10–20`, under `max`, `min`, or `` if the side is not said."""
    if not (found := _LEVEL.fullmatch(cell)):
        return {}
    sides = {"min": found["low"], "max": found["number"]} if found["low"] else {}
    sides = sides or {"max" if found["max"] else "min" if found["min"] else "": found["number"]}
    return {side: number for side, text in sides.items() if (number := number_in(text)) is not None}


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
        """Some of them, from the whole length of the column."""
        cells = self.cells[:: 1 + len(self.cells) // _CELLS_JUDGED]
        return [number for number in map(number_in, cells) if number is not None]

    @cached_property
    def moments(self) -> list[float | None]:
        """Each row's day or meter value, for putting rows in order. None where it is not known."""
        days = {cell: day_readings(cell[: split_clock(cell)[0]]) for cell in set(self.cells)}
        forms = [set(found) for found in days.values() if found]
        form = min(set.intersection(*forms), default=None) if forms else None
        known = {cell: found[form] if found and form else number_in(cell) for cell, found in days.items()}
        return [known[cell] for cell in self.cells]

    def name_and_unit(self) -> tuple[str, str | None]:
        """A unit may stand in the cells too."""
        name, unit = name_and_unit(self.head)
        found = (_FIGURE.fullmatch(cell) for cell in self.cells[:50])
        return name, unit or next((each[2] for each in found if each and each[2] and is_measure(each[2])), None)


def name_and_unit(head: Heading) -> tuple[str, str | None]:
    """`Vibration DE` and `mm/s` for `Vibration (DE), mm/s`."""
    units = [note for note in head.notes if measures(note) and words.key(note) not in ("min", "h", "v", "a")]
    name = " ".join([head.name, *(note for note in head.notes if note not in units[-1:])])
    if not units and (tail := trailing_unit(head.name)) and len(tail[1]) > 1 and tail[1].casefold() != "min":
        return tail
    return name, units[-1] if units else None


def columns_of(grid: Grid, header: Header, roles: Mapping[str, Role]) -> dict[int, Column]:
    """By their numbers in the grid. `roles` are the user's, by header."""
    cells = [grid.cells(index) for index in range(grid.width)]
    for top, left, low, _ in grid.merges:
        first, end = grid.lines.searchsorted([top, low + 1]).tolist()
        if header.body <= first < end and left < grid.width:
            cells[left][first:end] = [cells[left][first]] * (end - first)
    filled = list(zip(*cells, strict=True))
    above = set(filled[header.row : header.body])
    rows = [row for row in range(header.body, grid.signatures) if row not in grid.totals and filled[row] not in above]
    rows = [row for row in rows if grid.width - filled[row].count("") > 1]
    columns = {}
    for index, head in enumerate(header.match.heads[: grid.width] if rows else ()):
        own = [cells[index][row] for row in rows]
        role = roles.get(head.text) or role_of(head, own)
        if head.text or (role == "date" and not index):
            columns[index] = Column(head, role, own)
    return columns


def role_of(head: Heading, cells: list[str]) -> Role:
    """The whole column is judged, since a gas may be absent from every sample but the last."""
    sample = [cell for cell in list(dict.fromkeys(cells))[:_CELLS_JUDGED] if not words.is_no_reading(cell)]
    if not sample:
        return "other"
    has_numbers = 2 * sum(map(is_reading, sample)) > len(sample)
    has_decimals = has_numbers and any(re.search(r"[.,]\d", cell) for cell in sample)
    has_unit = name_and_unit(head)[1] is not None
    if catalogue.names_one_of(head.name, POSITIONS) or (
        catalogue.names_one_of(head.name, _NAMES) and not (has_decimals and has_unit)
    ):
        return "label"
    has_dates = 2 * sum(bool(day_readings(cell[: split_clock(cell)[0]])) for cell in sample[:30]) > len(sample[:30])
    are_years = catalogue.is_year_header(head.name) and all(re.fullmatch(r"(?:19|20)\d\d", cell) for cell in sample)
    if has_dates or are_years or (has_numbers and catalogue.is_date_header(head.text)):
        return _role_of_dates(head.text)
    level = next((role for role, stems in _LEVELS.items() if has_word(head.text, stems)), None)
    if level and 2 * sum(bool(bounds_in(cell)) for cell in sample) > len(sample):
        return level
    if not has_numbers:
        return "label"
    if head.unit.words and words.PER_YEAR.search(head.text) and not has_unit:
        return "usage"
    if rank(head, "time", "readings", "hours") and head.name.casefold() not in ("t", "h", "d", "s", "y"):
        return "meter"
    header = set(words.tokens(head.name))
    # `Oil hours` is neither the equipment's meter nor its wear. `DE H` is horizontal.
    if any(len(word) > 1 and known_unit(word) == "hours" for word in head.unit.words) and "/" not in head.text:
        return "meter" if header & words.listed("starter.of_meter") else "other"
    if header & words.listed("starter.worked_out") or words.PER_YEAR.search(head.text) or date_in(head.text):
        return "other"
    is_code = bool(header & words.listed("starter.codes")) and not has_decimals and not has_unit
    is_counter = head.text.startswith(("#", "№")) or (
        bool(header & words.listed("starter.counters")) and not (has_unit or has_decimals)
    )
    is_counter |= head.whole in words.listed("starter.bare_counters")
    return "other" if is_code else "label" if is_counter else "number"


def _role_of_dates(header: str) -> Role:
    for role, name in (("other", "not_now"), ("overhaul", "work"), ("in_service", "in_service")):
        if has_word(header, words.stems(f"starter.{name}")):
            return role  # type: ignore[return-value]
    return "date"
