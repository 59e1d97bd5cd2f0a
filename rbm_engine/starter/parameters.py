"""The parameters in a table of readings, each with the columns that give its levels."""

import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from rbm_engine.starter.columns import Column, bounds_in, has_word, is_reading, name_and_unit, number_in, role_of
from rbm_engine.starter.layout import MOST_PARAMETERS, Layout, Readings, is_constant, is_known_for_each
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.headings import heading
from rbm_engine.tables.terms.value_units import is_measure, relation

_SIDES = {"min": words.stems("starter.lower_side"), "max": words.stems("starter.upper_side")}
_FALLING = words.stems("starter.falling")
_LEVELS = ("limit", "alert", "initial")


@dataclass(eq=False)
class Parameter:
    """`value` is its column, and None where each item has its own. `numbers` are some of its readings.

    `where` is its text in the column that names the parameters. `levels` has, for `limit`, `alert` and `initial`, each
    side's column or number. `hints` are the columns that may be its limit.
    """

    readings: Readings
    name: str
    unit: str | None
    numbers: list[float]
    value: Column | None = None
    where: str | None = None
    levels: dict[str, dict[str, Column | float]] = field(default_factory=dict)
    hints: list[Column] = field(default_factory=list)

    @property
    def kind(self) -> str | None:
        """The name must not be that of a loss or a rate, and the unit must not be of another quantity."""
        levels = [level for sides in self.levels.values() for level in sides.values() if isinstance(level, Column)]
        text = " ".join([self.name, *(level.head.name for level in levels)])
        for kind, unit in (("thickness", "mm"), ("insulation", "MΩ"), ("vibration", "mm/s")):
            fits = relation(self.unit, unit).kind if self.unit else "unknown"
            is_named = has_word(text, words.stems(f"starter.{kind}"))
            if is_named and (kind == "vibration" or (fits != "other_quantity" and self.side == "min")):
                return kind
            if kind == "vibration" and fits == "same":
                return kind
        return None

    @property
    def side(self) -> str:
        """That of its limit, else by the name, else by the drift of a survey."""
        if sides := self.levels.get("limit") or self.levels.get("alert"):
            return next(iter(sides))
        if has_word(self.name, words.stems("starter.rising")):
            return "max"
        is_insulation = self.unit is not None and self.unit.casefold() in ("mω", "gω", "mohm", "gohm", "мом", "гом")
        is_insulation &= not has_word(self.name, words.stems("starter.contacts"))
        is_survey = self.readings.sheet.value and not self.where and self.numbers and self.unit != "mm/s"
        return "min" if is_insulation or has_word(self.name, _FALLING) or (is_survey and self._falls()) else "max"

    def _falls(self) -> bool:
        date, value = self.readings.date, self.readings.sheet.value
        rows = zip(date.moments if date else (), map(number_in, value.cells if value else ()), strict=False)
        known = [(day, number) for day, number in rows if day is not None and number is not None]
        return len(known) > 1 and statistics.covariance(*zip(*known, strict=True)) < 0

    def in_own_unit(self, number: float, column: Column) -> float:
        stated = column.name_and_unit()[1]
        found = relation(stated, self.unit) if stated and self.unit else None
        return number * found.scale + found.shift if found else number

    def side_of(self, level: Column) -> str:
        """`max` or `min`: by the header, else by where the level lies from the first readings."""
        if side := next((side for side, stems in _SIDES.items() if has_word(level.head.text, stems)), None):
            return side
        if not (level.numbers and self.numbers):
            return self.side
        return "max" if self.in_own_unit(statistics.median(level.numbers), level) >= self._usual else "min"

    @property
    def _usual(self) -> float:
        return statistics.median(self.numbers if self.readings.key else self.numbers[:3])


def parameters_of(layout: Layout) -> list[Parameter]:
    found = [parameter for readings in layout.readings for parameter in _in_table(readings, layout)]
    for parameter in found:
        _find_levels(parameter, found, layout)
        if parameter.name == "Value" and parameter.kind:
            parameter.name = parameter.kind
    return found


def _in_table(readings: Readings, layout: Layout) -> Iterator[Parameter]:
    sheet = readings.sheet
    general = name_and_unit(heading(sheet.name or "value"))
    if readings.key is None and (own := [c for c in sheet.columns if layout.is_item(c.head.name)]):
        yield Parameter(readings, general[0], own[0].name_and_unit()[1] or general[1], own[0].numbers)
    elif (named := readings.parameter) and len(named.distinct) <= MOST_PARAMETERS:
        values, names = readings.values, catalogue.HEADERS["value"][0] | catalogue.HEADERS["value"][1]
        value = next((column for column in values if column.head.is_one_of(names)), values[-1])
        for text in {key: text for key, text in zip(named.keys, named.cells, strict=True) if key}.values():
            name, unit = name_and_unit(heading(text))
            parameter = Parameter(readings, name, unit, [], value, text)
            cells = _own_rows(value, parameter)
            parameter.numbers = cells.numbers
            parameter.unit = unit or _unit_in_rows(parameter) or cells.name_and_unit()[1]
            # A report may give the meter or a verdict in a row like any other.
            is_other = role_of(heading(text), cells.cells) in ("meter", "date", "other")
            if not is_other and any(map(is_reading, cells.cells)):
                yield parameter
    else:
        for value in readings.values:
            name, unit = value.name_and_unit()
            if value.head.is_one_of(catalogue.HEADERS["value"][0]) and sheet.name and not layout.is_item(sheet.name):
                name, unit = general[0], unit or general[1]
            parameter = Parameter(readings, name, unit, value.numbers, value)
            parameter.unit = unit or _unit_in_rows(parameter)
            yield parameter


def _own_rows(column: Column, parameter: Parameter) -> Column:
    if not (named := parameter.readings.parameter) or parameter.where is None:
        return column
    own = words.item_key(parameter.where)
    return replace(column, cells=[cell for cell, key in zip(column.cells, named.keys, strict=True) if key == own])


def _unit_in_rows(parameter: Parameter) -> str | None:
    for column in parameter.readings.sheet.columns:
        if column.head.is_one_of(catalogue.MEASURE_HEADERS) and any(map(is_measure, set(column.cells))):
            return next((cell for cell in _own_rows(column, parameter).cells if not words.is_nothing(cell)), None)
    return None


def _find_levels(parameter: Parameter, all_parameters: Sequence[Parameter], layout: Layout) -> None:
    """A column serves only if it can be meant for no other parameter. A mere `Min` may be the least reading."""
    readings = parameter.readings
    own = [column for column in readings.sheet.columns if column.role in _LEVELS]
    for column in own + [column for column in layout.of_item(*_LEVELS, "number") if column not in own]:
        rivals = [other for other in all_parameters if other is not parameter]
        if column in own:
            rivals = [other for other in rivals if other.readings is readings and not other.where]
        fit = _fit(column, parameter)
        if column is parameter.value or fit < 0 or any(_fit(column, other) > fit for other in rivals):
            continue
        is_its_own = column.role != "number" and all(_fit(column, other) < fit for other in rivals)
        # Readings with no unit, as under the dates of a survey, are taken to be in that of their levels.
        parameter.unit = parameter.unit or (column.name_and_unit()[1] if is_its_own else None)
        level = _level(column, parameter, layout, column in own)
        sides = parameter.levels.get(column.role, {})
        if level and is_its_own and sides.keys().isdisjoint(level):
            parameter.levels[column.role] = sides | level
        elif list(level.values()) == [column] and _may_be_limit(column):
            parameter.hints.append(column)


def _level(column: Column, parameter: Parameter, layout: Layout, beside: bool) -> dict[str, Column | float]:
    """The column itself if each item or point has one plain number there. Else the one level that all rows have."""
    readings = parameter.readings
    keys = [readings.key, readings.point] if beside else [layout.key]
    is_listed = not beside or readings.point is not None or layout.items is readings.sheet
    are_plain = all(
        cell[0].isdigit() and number_in(cell) is not None for cell in set(column.cells) if not words.is_nothing(cell)
    )
    is_whole = column.role != "limit" or is_known_for_each(column, *keys)
    if is_listed and are_plain and is_whole and is_constant(column, *keys) and not (beside and parameter.where):
        return {"" if column.role == "initial" else parameter.side_of(column): column}
    cells = _own_rows(column, parameter) if beside else column
    levels = {tuple(bounds_in(cell).items()) for cell in set(cells.cells) if not words.is_nothing(cell)}
    if len(levels) != 1 or not is_whole:
        return {}
    side = "" if column.role == "initial" else parameter.side_of(cells)
    return {said or side: parameter.in_own_unit(number, column) for said, number in levels.pop()}


def _may_be_limit(column: Column) -> bool:
    names_side = any(has_word(column.head.text, stems) for stems in _SIDES.values())
    return column.role == "limit" or (column.role == "number" and names_side)


def _fit(column: Column, parameter: Parameter) -> int:
    """−1 for a unit of another quantity. Else 2 for each word of the name that the header has, and 1 for the unit."""
    unit = column.name_and_unit()[1]
    kind = relation(unit, parameter.unit).kind if unit and parameter.unit else "unknown"
    if kind == "other_quantity":
        return -1
    header = words.tokens(column.name_and_unit()[0])
    stems = [word[:4] for word in words.tokens(parameter.name)]
    named = sum(
        any(word[:4] == stem or (len(word) == 3 and stem.startswith(word)) for word in header) for stem in stems
    )
    return 2 * named + (kind != "unknown")
