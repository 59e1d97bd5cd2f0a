"""How the tables fit together: which lists the items, which hold readings, and which the repairs."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from rbm_engine.starter.columns import POSITIONS, WORK, Column, has_word, name_and_unit
from rbm_engine.starter.sheets import Sheet
from rbm_engine.starter.steps import names_equipment
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.headings import heading
from rbm_engine.tables.terms.value_units import relation

MOST_PARAMETERS = 60
_PARAMETER = words.listed("starter.parameter")
_NAME = words.listed("starter.name")
_POSITION = POSITIONS | catalogue.HEADERS["phase"][0]
_POINT = catalogue.POINT_WORDS | catalogue.PLACE_WORDS | words.listed("starter.parts")
_POINT -= _PARAMETER | _POSITION | words.listed("starter.tag")
_NO_KEY = (
    _PARAMETER
    | catalogue.NOTE_HEADERS
    | catalogue.HEADERS["status"][0]
    | catalogue.HEADERS["kind"][0]
    | catalogue.CLOCK_HEADERS
    | words.listed("starter.no_key")
)
_DESCRIBING = words.stems("starter.describing") + words.stems("starter.lower_side") + words.stems("starter.upper_side")


@dataclass(eq=False)
class Readings:
    """A table of readings. `key` names its items, `point` the points of one item, and `parameter` what was measured.

    `phases` tell apart what is left, such as the directions at one point.
    """

    sheet: Sheet
    key: Column | None = None
    point: Column | None = None
    parameter: Column | None = None
    phases: list[Column] = field(default_factory=list)

    @cached_property
    def date(self) -> Column | None:
        """A date that never changes within an item, such as that of its making, is not when it was measured."""
        keys = _key_candidates(self.sheet)

        def unlikeliness(column: Column) -> tuple[bool, ...]:
            header = set(words.tokens(column.head.text))
            return (
                has_word(column.head.text, words.stems("dates_of_rows.earlier")),
                is_constant(column, *keys[:1]),
                bool(header & words.listed("dates_of_rows.after_sampling")),
                catalogue.is_year_header(column.head.name),
            )

        return min(self.sheet.having("date"), key=unlikeliness, default=None)

    @cached_property
    def meter(self) -> Column | None:
        """One that falls as the dates rise, such as the age of the oil, is not the equipment's."""
        for meter in self.sheet.having("meter"):
            keys = self.key.keys if self.key else [""] * len(meter.cells)
            rows = zip(keys, self.date.moments if self.date else (), meter.moments, strict=False)
            known = sorted((key, day, value) for key, day, value in rows if day is not None and value is not None)
            if all(a[0] != b[0] or a[2] <= b[2] for a, b in pairwise(known)):
                return meter
        return None

    @property
    def values(self) -> list[Column]:
        """A column such as `Rated power`, which never changes within an item, describes the item."""
        if self.sheet.value:
            return [self.sheet.value]
        numbers = [column for column in self.sheet.having("number") if column not in (self.point, *self.phases)]
        earlier = [c for c in numbers if has_word(c.head.text, words.stems("dates_of_rows.earlier"))]
        fixed = [c for c in numbers if has_word(c.head.text, _DESCRIBING) and is_constant(c, self.key, self.point)]
        return [column for column in numbers if column not in fixed + earlier] or numbers


@dataclass(eq=False)
class Layout:
    """`items` is the sheet for `for_each`, with its `key`. With `as_nodes`, the items are points of one equipment."""

    readings: list[Readings]
    items: Sheet | None = None
    key: Column | None = None
    as_nodes: bool = False
    work: tuple[Sheet, Column | None] | None = None

    @property
    def used(self) -> list[Sheet]:
        sheets = [self.items, self.work[0] if self.work else None, *(readings.sheet for readings in self.readings)]
        return [sheet for sheet in sheets if sheet]

    def of_item(self, *roles: str) -> list[Column]:
        """The columns that say one thing of each item."""
        columns = self.items.columns if self.items else []
        return [column for column in columns if column.role in roles and is_constant(column, self.key)]

    @property
    def name(self) -> Column | None:
        named = (column for column in self.of_item("label") if not _NAME.isdisjoint(words.tokens(column.head.name)))
        return next((column for column in named if column is not self.key), None)

    def is_item(self, text: str | None) -> bool:
        return self.key is not None and words.item_key(text or "") in self.key.distinct


def _rows(*columns: Column | None) -> list[tuple[str, ...]]:
    return list(zip(*(column.keys for column in columns if column), strict=True))


def is_constant(column: Column, *keys: Column | None) -> bool:
    """Whether the column has one value for each key."""
    rows = {row for row in _rows(column, *keys) if row[0]}
    return len(rows) == len({row[1:] for row in rows})


def is_known_for_each(column: Column, *keys: Column | None) -> bool:
    rows = set(_rows(column, *keys))
    return {row[1:] for row in rows} == {row[1:] for row in rows if not words.is_nothing(row[0])}


def layout_of(sheets: Sequence[Sheet]) -> Layout:
    work = next((sheet for sheet in sheets if len(sheets) > 1 and _lists_work(sheet)), None)
    layout = Layout([found for sheet in sheets if sheet is not work and (found := _as_readings(sheet))])
    others = [sheet for sheet in sheets if sheet is not work and all(sheet is not one.sheet for one in layout.readings)]
    if register := _register(others, layout.readings):
        layout.items, layout.key = register
    elif keyed := [readings for readings in layout.readings if readings.key]:
        fullest = max(keyed, key=lambda readings: len(readings.key.distinct if readings.key else ()))
        layout.items, layout.key = fullest.sheet, fullest.key
    if key := layout.key:
        layout.readings = [readings for readings in layout.readings if _tie_to_items(readings, layout, key)]
        is_point = _standing(key) == 1 or (_standing(key) > 1 and any(one.sheet.value for one in layout.readings))
        layout.as_nodes = is_point and not any(readings.point for readings in layout.readings)
    if work:
        column = _holding(work, key) if key else None
        layout.work = (work, column) if column or not key else None
    return layout


def _lists_work(sheet: Sheet) -> bool:
    name = sheet.name or sheet.parts[0].source.file.rpartition("/")[2]
    is_named = has_word(name, WORK) or words.key(name) == words.key("ТО")
    return is_named and bool(sheet.having("date", "overhaul", "meter"))


def _standing(column: Column) -> int:
    """0 for a header that names equipment, 1 for a point, 2 for any other, and 3 for a position within a point."""
    name = column.head.name
    if names_equipment(name, "".join(column.cells[:50])):
        return 0
    return 1 if catalogue.names_one_of(name, _POINT) else 3 if catalogue.names_one_of(name, _POSITION) else 2


def _key_candidates(sheet: Sheet) -> list[Column]:
    """The likeliest first, and of equals the leftmost. A row's number comes last."""

    def is_possible(column: Column) -> bool:
        is_measure = column.head.is_one_of(catalogue.MEASURE_HEADERS) and _standing(column) > 0
        is_harmless = not words.listed("mixed_series.harmless_headers").isdisjoint(words.tokens(column.head.name))
        return bool(column.distinct) and not (column.head.is_one_of(_NO_KEY) or is_measure or is_harmless)

    def is_row_number(column: Column) -> bool:
        numbers = [str(number) for number in range(1, len(column.distinct) + 1)]
        return _standing(column) == 2 and list(dict.fromkeys(column.keys)) == numbers

    return sorted(filter(is_possible, sheet.having("label")), key=lambda c: (is_row_number(c), _standing(c)))


def _repeats(*columns: Column | None) -> float:
    """The share of the rows that repeat another in these columns."""
    rows = _rows(*columns)
    return 1 - len(set(rows)) / len(rows)


def _as_readings(sheet: Sheet) -> Readings | None:
    found, labels = Readings(sheet), _key_candidates(sheet)
    time = found.date or sheet.first("meter")
    is_reshaped = not sheet.keys.keys().isdisjoint(("add", "stack", "unpivot"))
    is_one_round = is_reshaped or (time is not None and time.role == "date" and len(time.distinct) == 1)
    is_register = bool(labels) and not _standing(labels[0]) and not _repeats(labels[0]) and not is_one_round
    if not (time and sheet.having("number")) or is_register or _counts_failures(sheet):
        return None
    found.parameter = _naming_parameters(sheet, labels)
    labels = [column for column in labels if column is not found.parameter]
    clock = next((c for c in sheet.having("label") if c.head.is_one_of(catalogue.CLOCK_HEADERS)), None)
    if sheet.value:
        labels += [column for column in sheet.having("number") if column is not sheet.value]
    # A label that is new in every row, such as a sample's number, names no series.
    labels = [c for c in labels if _standing(c) != 2 or _repeats(c) > 0.3 or len(time.distinct) == 1]
    names = _naming_series(labels, [found.parameter, time, clock])
    outer = [column for column in names if _standing(column) < 3][:2]
    if len(outer) == 2 and _standing(outer[0]) == 1 and _standing(outer[1]) == 2:
        del outer[1]
    found.key, found.point = (*outer, None, None)[:2]
    found.phases = [column for column in sheet.columns if column in names and column not in outer]
    return found


def _counts_failures(sheet: Sheet) -> bool:
    """The numbers beside a life or an event, such as its count, are no readings."""

    def heads(column: Column, *names: str) -> bool:
        return any(column.head.is_one_of(catalogue.HEADERS[name][0]) for name in names)

    has_outcome = any(heads(column, "status", "event", "failed", "mode") for column in sheet.columns)
    beside = ("count", "entry", "stress", "inspected", "failed", "units")
    return has_outcome and all(heads(column, *beside) for column in sheet.having("number"))


def _naming_parameters(sheet: Sheet, labels: list[Column]) -> Column | None:
    """By its header. Or else by the units, which stand in its cells or change with them."""
    if named := [column for column in sheet.having("label") if column.head.is_one_of(_PARAMETER)]:
        return named[0]
    units = [c for c in sheet.columns if c.head.is_one_of(catalogue.MEASURE_HEADERS) and c not in labels]
    for column in (column for column in labels if 1 < len(column.distinct) <= MOST_PARAMETERS):
        stated = {name_and_unit(heading(cell))[1] for cell in set(column.cells)}
        if units and len(units[0].distinct) > 1 and is_constant(units[0], column):
            stated = set(units[0].cells)
        first = min(filter(None, stated), default="")
        differ = any(relation(unit, first).kind not in ("same", "converted") for unit in stated if unit)
        if differ or (first and sheet.value and _standing(column) == 2):
            return column
    return None


def _naming_series(labels: list[Column], given: list[Column | None]) -> list[Column]:
    """The columns that tell the series apart, from the outermost inward."""
    named = [column for column in labels if _standing(column) < 2]
    if not named and labels and _standing(labels[0]) == 2 and all(re.search(r"\d", key) for key in labels[0].distinct):
        named = labels[:1] if labels[0].role == "label" else []
    # Of the columns that name the same kind of thing, such as a plant's unit and a pump, the finest comes first.
    alike = [column for column in named if _standing(column) == _standing(named[0])]
    found = [min(alike, key=lambda column: round(_repeats(column, *given), 1))] if alike else []
    for column in labels:
        if _standing(column) != 2 and not is_constant(column, *found, given[0]):
            found.append(column)
    for column in labels:
        if _repeats(*found, *given) > 0.2 and _repeats(column, *found, *given) < _repeats(*found, *given) - 0.1:
            found.append(column)
    return [column for column in labels if column in found]


def _register(sheets: Sequence[Sheet], readings: Sequence[Readings]) -> tuple[Sheet, Column] | None:
    """The column of another sheet that holds the most of what the readings are named by, with no repeats."""
    names = {key for one in readings if one.key for key in one.key.distinct}
    names |= {words.item_key(one.sheet.name or "") for one in readings}
    names |= {words.item_key(column.head.name) for one in readings for column in one.sheet.having("number", "label")}
    columns = [
        (sheet, c) for sheet in sheets for c in _key_candidates(sheet) if _repeats(c) < 0.3 and c.distinct & names
    ]
    return max(columns, key=lambda pair: len(pair[1].distinct & names), default=None)


def _holding(sheet: Sheet, key: Column) -> Column | None:
    columns = [column for column in sheet.having("label", "number") if column.distinct & key.distinct]
    return max(columns, key=lambda column: len(column.distinct & key.distinct) / len(column.distinct), default=None)


def _tie_to_items(readings: Readings, layout: Layout, key: Column) -> bool:
    """Whether the table is about the items: by a column of keys, by its sheet's name, or by its headers."""
    if readings.key and readings.key.distinct & key.distinct:
        return True
    readings.phases = [column for column in (readings.key, readings.point) if column] + readings.phases
    readings.key = readings.point = None
    return layout.is_item(readings.sheet.name) or any(layout.is_item(c.head.name) for c in readings.sheet.columns)
