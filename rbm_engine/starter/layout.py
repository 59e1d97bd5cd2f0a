"""How a file's tables fit together: which lists the items, which hold readings, and which the repairs."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from rbm_engine.starter.columns import WORK, Column, Sheet, has_word
from rbm_engine.tables.terms import catalogue, words

_PARAMETER = words.listed("starter.parameter")
_NAME = words.listed("starter.name")
_POINT = (catalogue.POINT_WORDS | catalogue.PLACE_WORDS) - _PARAMETER - words.listed("starter.tag")
_EQUIPMENT = catalogue.EQUIPMENT_WORDS | words.listed("starter.equipment")
_NO_KEY = (
    _PARAMETER
    | catalogue.NOTE_HEADERS
    | catalogue.HEADERS["phase"][0]
    | catalogue.HEADERS["status"][0]
    | catalogue.HEADERS["kind"][0]
    | words.listed("starter.no_key")
)


@dataclass(eq=False)
class Readings:
    """A table of readings. `key` names its items, `point` the points of one item, and `parameter` what was measured."""

    sheet: Sheet
    key: Column | None = None
    point: Column | None = None
    parameter: Column | None = None

    @property
    def is_survey(self) -> bool:
        return len(self.sheet.having("survey")) > 1

    @cached_property
    def date(self) -> Column | None:
        """A date that never changes within an item, such as that of its making, is not when it was measured."""
        dates, keys = self.sheet.having("date"), _key_candidates(self.sheet)
        changing = (column for column in dates if not is_constant(column, keys[0] if keys else None))
        return next(changing, self.sheet.first("date"))

    @property
    def values(self) -> list[Column]:
        """A column that never changes within an item describes the item, and is no reading."""
        numbers = self.sheet.having("number")
        return [column for column in numbers if not is_constant(column, self.point or self.key)] or numbers


@dataclass(eq=False)
class Layout:
    """`items` is the sheet for `for_each`, with its `key`. With `as_nodes`, the items are points of one equipment."""

    readings: list[Readings]
    items: Sheet | None = None
    key: Column | None = None
    as_nodes: bool = False
    work: tuple[Sheet, Column | None] | None = None
    unused: list[Sheet] = field(default_factory=list)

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


def is_constant(column: Column, key: Column | None) -> bool:
    """Whether the column has one value for each key."""
    pairs = {pair for pair in zip(key.keys if key else [""] * len(column.keys), column.keys, strict=True) if pair[1]}
    return len(pairs) == len({own for own, _ in pairs})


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
        layout.as_nodes = catalogue.names_one_of(key.head.name, _POINT) or (
            layout.readings[0].is_survey and not layout.readings[0].point and not _is_equipment(key)
        )
        layout.readings = [readings for readings in layout.readings if _tie_to_items(readings, layout, key)]
    if work:
        column = _holding(work, key) if key else None
        layout.work = (work, column) if column or not key else None
    used = [layout.items, layout.work and layout.work[0], *(readings.sheet for readings in layout.readings)]
    layout.unused = [sheet for sheet in sheets if sheet not in used]
    return layout


def _lists_work(sheet: Sheet) -> bool:
    is_named = has_word(sheet.name or "", WORK) or words.key(sheet.name or "") == words.key("ТО")
    return is_named and bool(sheet.having("date", "overhaul", "meter"))


def _is_equipment(column: Column) -> bool:
    return catalogue.names_one_of(column.head.name, _EQUIPMENT)


def _key_candidates(sheet: Sheet) -> list[Column]:
    """The likeliest first: a header that names equipment, then one that names a point, then the leftmost."""

    def is_possible(column: Column) -> bool:
        head = column.head
        is_measure = head.is_one_of(catalogue.MEASURE_HEADERS) and not any(map(str.isdigit, "".join(column.distinct)))
        is_row_number = column.keys == [str(number) for number in range(1, len(column.keys) + 1)]
        is_named = _is_equipment(column) or catalogue.names_one_of(head.name, _POINT)
        return not (head.is_one_of(_NO_KEY) or is_measure or (is_row_number and not is_named))

    possible = [column for column in sheet.having("label") if column.distinct and is_possible(column)]
    return sorted(possible, key=lambda c: (not _is_equipment(c), not catalogue.names_one_of(c.head.name, _POINT)))


def _repeats(*columns: Column | None) -> float:
    """The share of the rows that repeat another in these columns."""
    rows = list(zip(*(column.keys for column in columns if column), strict=True))
    return 1 - len(set(rows)) / len(rows)


def _as_readings(sheet: Sheet) -> Readings | None:
    found, labels = Readings(sheet), _key_candidates(sheet)
    time = found.date or sheet.first("meter")
    if not found.is_survey:
        is_register = bool(labels) and _is_equipment(labels[0]) and not _repeats(labels[0])
        if not (time and sheet.having("number")) or is_register:
            return None
        found.parameter = next((c for c in sheet.having("label") if c.head.is_one_of(_PARAMETER)), None)
        labels = [column for column in labels if _repeats(column) > 0.3]
    # What tells the rows of one time apart, beside the key.
    given = [found.parameter, *(c for c in sheet.columns if c.head.is_one_of(catalogue.HEADERS["phase"][0]))]
    given += [] if found.is_survey else [time]
    named = [c for c in labels if _is_equipment(c) or catalogue.names_one_of(c.head.name, _POINT)]
    if not named and (found.is_survey or _repeats(*given) > 0.2 or (labels and _has_ids(labels[0]))):
        named = labels
    if not named:
        return found
    # Of the columns that name the same kind of thing, such as a plant's unit and a pump, the finest is the key.
    alike = [column for column in named if _is_equipment(column) == _is_equipment(named[0])]
    key = found.key = min(alike, key=lambda column: round(_repeats(column, *given), 1))
    if _repeats(key, *given) > 0.2:
        points = [column for column in labels if column is not key and _repeats(key, column, *given) < 0.1]
        found.point = next(iter(points), None)
    if found.point and len(key.distinct) == 1:
        found.key, found.point = found.point, None
    return found


def _has_ids(column: Column) -> bool:
    return all(any(map(str.isdigit, key)) for key in column.distinct)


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
    readings.key = readings.point = None
    return layout.is_item(readings.sheet.name) or any(layout.is_item(c.head.name) for c in readings.sheet.columns)
