"""Puts an item's cells in the place of each `{column: HEADER}`. The key that a cell stands under decides its type."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from rbm_engine.errors import InputError, Place
from rbm_engine.spec.items.cells import ItemCell
from rbm_engine.spec.items.item_list import Item
from rbm_engine.spec.model.sources import CellNote
from rbm_engine.spec.problems import Problems
from rbm_engine.spec.yaml.tree import Cell, List, Map, Reference, Scalar, Value, is_null
from rbm_engine.tables.register_columns import Meaning
from rbm_engine.tables.terms import catalogue
from rbm_engine.text.dates import iso_moment
from rbm_engine.text.units import canonical_unit

Keys = tuple[str, ...]

_TIME, _LEVEL = Meaning("duration"), Meaning("quantity")
_LEVELS = {"max", "min", "initial", "gauge_error"}
_DURATIONS = {
    *("age", "calendar_interval", "pf_interval", "max_inspection_interval", "lead_time", "delta"),
    *("exposure", "horizon", "ages", "planned_duration", "repair_duration", "test_duration"),
}
_TABLES = {*catalogue.SHAPES, "prior"}
# A cell under one of these may be empty. A label then goes unremarked, and for the others the report has a note.
_LABELS = {"name", "rationale", "source", "unit", "document"}
_OPTIONAL = {
    *("initial", "alert", "assumptions", "last_overhaul", "calendar_interval", "safety_related"),
    *("kind", "access", "costs"),
}


def references_in(value: Value) -> Iterator[Reference]:
    if isinstance(value, Reference):
        yield value
    elif isinstance(value, Map | List):
        for inner in value.entries.values() if isinstance(value, Map) else value.items:
            yield from references_in(inner)


def has_for_each(value: Value) -> bool:
    return isinstance(value, Map) and "for_each" in value.entries and not is_null(value.entries["for_each"])


@dataclass(frozen=True)
class Resolver:
    """`items` run from the outermost `for_each` inward. `labels` names the column of each cell's place, by identity."""

    items: Sequence[Item]
    problems: Problems
    time: Meaning = _TIME
    level: Meaning = _LEVEL
    labels: dict[int, tuple[Place, str]] = field(default_factory=dict)

    def on_axis_of(self, top: Map) -> "Resolver":
        """The same, with the spec's time unit."""
        unit = canonical_unit(self._text(top, "time_unit") or "hours")
        all_year = top.entries.keys().isdisjoint(("usage_per_year", "downtime"))
        return replace(self, time=Meaning("duration", unit, runs_all_year=all_year))

    def mapping(self, value: Map, keys: Keys = ()) -> Map:
        resolver = self
        if keys[-1:] == ("parameters",):
            names = tuple(filter(None, (self._text(value, key) for key in ("id", "name"))))
            resolver = replace(self, level=Meaning("quantity", self._text(value, "unit"), names))
        found = {key: resolver.value(entry, (*keys, key)) for key, entry in value.entries.items()}
        entries = {key: entry for key, entry in found.items() if entry is not None}
        return Map(value.file, value.mark, entries, value.keys)

    def value(self, value: Value, keys: Keys) -> Value | None:
        """None where an empty cell leaves nothing."""
        if isinstance(value, Reference):
            return self._single(value, keys)
        if isinstance(value, List):
            read = self._row if keys[-1] in _TABLES else self.value
            items = (read(item, keys) for item in value.items)
            return List(value.file, value.mark, [item for item in items if item is not None])
        # A node with a `for_each` of its own is resolved for each of its items in turn.
        if not isinstance(value, Map) or (keys[-1] == "nodes" and has_for_each(value)):
            return value
        argued = value.entries.get("value") if keys[-2:-1] == ("assumptions",) else None
        if isinstance(argued, Reference):
            cell = self._cell(argued)
            if cell is None or cell.is_empty:
                return self._in_place_of_empty(cell, keys) if cell else None
            typed = cell.as_value(self._meaning(keys), self.time)
            return self.mapping(replace(value, entries=value.entries | {"value": typed}), keys)
        if keys[-1] == "limit":
            return self._limit(value, keys)
        found = self.mapping(value, keys)
        return found if found.entries or not value.entries or keys[-1] in ("nodes", "parameters") else None

    def _text(self, mapping: Map, key: str) -> str | None:
        value = mapping.entries.get(key)
        while isinstance(value, Reference):
            cell = self._cell(value)
            if cell is None or not cell.is_empty:
                return cell.text if cell else None
            value = value.fallback
        return value.text.strip() if isinstance(value, Scalar) and not is_null(value) else None

    def _cell(self, reference: Reference) -> ItemCell | None:
        try:
            cell = ItemCell(reference, self.items)
        except InputError as error:
            self.problems.extend(error.problems)
            return None
        self.labels[id(cell.place)] = cell.place, cell.label
        return cell

    def _meaning(self, keys: Keys) -> Meaning:
        if keys[-1] == "gauge_error":  # a difference, to which the zero of a temperature scale does not apply
            return replace(self.level, names=(*self.level.names, "difference"))
        if keys[-1] == "usage_per_year":
            return replace(self.time, kind="usage", runs_all_year=True)
        return self.level if keys[-1] in _LEVELS else self.time if keys[-1] in _DURATIONS else Meaning("number")

    def _single(self, reference: Reference, keys: Keys) -> Value | None:
        if (cell := self._cell(reference)) is None:
            return None
        return self._in_place_of_empty(cell, keys) if cell.is_empty else cell.as_value(self._meaning(keys), self.time)

    def _in_place_of_empty(self, cell: ItemCell, keys: Keys) -> Value | None:
        """The profile's value, or else nothing. Without a required value, a default could pass for the item's own."""
        fallback, is_label = cell.reference.fallback, not _LABELS.isdisjoint(keys[-2:])
        if fallback is None and not is_label and _OPTIONAL.isdisjoint(keys):
            remedy = "fill it in, or give the value in `overrides`"
            self.problems.add(
                cell.place,
                f"the cell {'has no value' if cell.written else 'is empty'}, and `{keys[-1]}` needs a value; {remedy}",
            )
        elif not is_label:
            cell.note(CellNote("empty", cell.header))
        return fallback and self.value(fallback, keys)

    def _limit(self, limit: Map, keys: Keys) -> Map:
        """A register may have a column for each side, of which an item fills only one."""
        sides = {key: side for key, side in limit.entries.items() if isinstance(side, Reference) and not side.fallback}
        cells = {key: cell for key, side in sides.items() if (cell := self._cell(side))}
        empty = [key for key, cell in cells.items() if cell.is_empty]
        if len(cells) == 2 and len(empty) == 1:
            cells[empty[0]].note(CellNote("empty", cells[empty[0]].header))
            limit = replace(limit, entries={key: side for key, side in limit.entries.items() if key not in empty})
        return self.mapping(limit, keys)

    def _row(self, row: Value, keys: Keys) -> Value | None:
        """A row that is written in the spec. Work with no time was not done."""
        if isinstance(row, List):
            cells = zip(row.items, ("time", *["value"] * len(row.items)), strict=False)
            return replace(row, items=[self._in_row(cell, column, keys[-1]) for cell, column in cells])
        if isinstance(row, Map):
            row = replace(row, entries={key: self._in_row(cell, key, keys[-1]) for key, cell in row.entries.items()})
            time = row.entries.get("time", row.entries.get("date"))
        else:
            time = row = self._in_row(row, "time", keys[-1])
        return None if keys[-1] == "maintenance" and isinstance(time, Cell) and not time.text else row

    def _in_row(self, value: Value, column: str, table: str) -> Value:
        """The table reader types a row's cells itself, so a number or a date is handed over in plain notation."""
        if not isinstance(value, Reference) or (cell := self._cell(value)) is None:
            return value
        found = cell.as_value(Meaning("number"), self.time)
        if column == "value":
            meaning = self.level
        elif column in catalogue.TIMES or catalogue.is_date_header(column):
            is_life = column in catalogue.TIMES - catalogue.DATED or (
                column == "time" and table in ("records", "prior")
            )
            meaning = self.time if is_life else replace(self.time, kind="moment")
        else:
            meaning = Meaning("number")
        if cell.is_empty or (meaning.kind == "number" and column not in catalogue.NUMBERS):
            return found
        try:
            number, dated = cell.read(meaning)
        except ValueError as error:
            self.problems.add(cell.place, str(error))
            return found
        return replace(found, text=iso_moment(round(number * 86400) / 86400) if dated else repr(number))
