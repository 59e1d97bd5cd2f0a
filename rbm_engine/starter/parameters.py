"""The parameters in a table of readings, each with the columns that give its levels."""

import statistics
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from rbm_engine.starter.columns import Column, has_word, name_and_unit
from rbm_engine.starter.layout import Layout, Readings, is_constant
from rbm_engine.tables.headers.survey_headers import without_date
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.headings import heading
from rbm_engine.tables.terms.value_units import is_measure, relation

_SIDES = {
    "min": words.stems("starter.lower_side"),
    "max": words.stems("starter.upper_side"),
}
_FALLING = words.stems("starter.falling")
_MOST_PARAMETERS = 40


@dataclass(eq=False)
class Parameter:
    """`value` is its column, and None in a survey or where each item has its own. `numbers` are some of its readings.

    `where` is its text in the column that names the parameters. `levels` has the columns for `limit`, `alert` and
    `initial`, and `hints` those that may be its limit.
    """

    readings: Readings
    name: str
    unit: str | None
    numbers: list[float]
    value: Column | None = None
    where: str | None = None
    levels: dict[str, list[Column]] = field(default_factory=dict)
    hints: list[Column] = field(default_factory=list)

    def side_of(self, level: Column | None) -> str:
        """`max` or `min`: by the header, else by where the level lies, else by the name, else by the drift."""
        if level and (side := next((s for s, stems in _SIDES.items() if has_word(level.head.text, stems)), None)):
            return side
        stated = level.name_and_unit()[1] if level else None
        if level and level.numbers and self.numbers:
            found = relation(stated, self.unit) if stated and self.unit else None
            height = statistics.median(level.numbers) * (found.scale if found else 1) + (found.shift if found else 0)
            return "max" if height > statistics.median(self.numbers) else "min"
        falls = self.readings.is_survey and bool(self.numbers) and self.numbers[-1] < self.numbers[0]
        is_insulation = self.unit is not None and self.unit.casefold() in ("mω", "gω", "mohm", "gohm", "мом", "гом")
        return "min" if falls or is_insulation or has_word(self.name, _FALLING) else "max"


def parameters_of(layout: Layout) -> list[Parameter]:
    found = [parameter for readings in layout.readings for parameter in _in_table(readings, layout)]
    # A sheet for each item has the same parameters on each.
    by_sheet = {p.name: p for p in reversed(found) if layout.is_item(p.readings.sheet.name) and not p.readings.key}
    found = [p for p in found if p.readings.key or not layout.is_item(p.readings.sheet.name) or by_sheet[p.name] is p]
    for parameter in found:
        _find_levels(parameter, found, layout)
    for parameter in found:
        # Readings with no unit, as under the dates of a survey, are taken to be in that of their levels.
        units = {column.name_and_unit()[1] for own in parameter.levels.values() for column in own} - {None}
        parameter.unit = parameter.unit or (units.pop() if len(units) == 1 else None)
    return found


def _in_table(readings: Readings, layout: Layout) -> Iterator[Parameter]:
    sheet = readings.sheet
    general = name_and_unit(heading(sheet.name or "value"))
    if readings.is_survey:
        columns = sheet.having("survey")
        wordings = Counter(without_date(column.head.text) for column in columns)
        for wording in [text for text, count in wordings.items() if count > 1 and text] or [""]:
            own = [column for column in columns if not wording or without_date(column.head.text) == wording]
            name, unit = name_and_unit(heading(wording or sheet.title))
            if is_measure(name) and len(name) > 1:
                name, unit = "", name
            medians = [statistics.median(column.numbers) for column in own if column.numbers]
            yield Parameter(readings, name or general[0], unit or general[1], medians)
    elif readings.key is None and (own := [c for c in sheet.columns if layout.is_item(c.head.name)]):
        yield Parameter(readings, general[0], own[0].name_and_unit()[1] or general[1], own[0].numbers)
    elif (named := readings.parameter) and len(named.distinct) <= _MOST_PARAMETERS:
        values = readings.values
        value = next((c for c in values if c.head.is_one_of(catalogue.HEADERS["value"][0])), values[-1])
        for key, text in sorted({key: text for key, text in zip(named.keys, named.cells, strict=True) if key}.items()):
            rows = [row for row, own_key in enumerate(named.keys) if own_key == key]
            name, unit = name_and_unit(heading(text))
            numbers = Column(value.head, "number", [value.cells[row] for row in rows]).numbers
            yield Parameter(readings, name, unit or _unit_in_rows(readings, rows[0]), numbers, value, text)
    else:
        for value in readings.values:
            name, unit = value.name_and_unit()
            if value.head.is_one_of(catalogue.HEADERS["value"][0]) and sheet.name and not layout.is_item(sheet.name):
                name = general[0]
            yield Parameter(readings, name, unit or _unit_in_rows(readings, 0), value.numbers, value)


def _unit_in_rows(readings: Readings, row: int) -> str | None:
    cells = (c.cells[row] for c in readings.sheet.columns if c.head.is_one_of(catalogue.MEASURE_HEADERS))
    return next(filter(is_measure, cells), None)


def _find_levels(parameter: Parameter, all_parameters: Sequence[Parameter], layout: Layout) -> None:
    """A column serves only if it can be meant for no other parameter. A mere `Min` may be the least reading."""
    readings = parameter.readings
    columns = layout.of_item("limit", "alert", "initial", "number")
    if readings.point:
        columns += [c for c in readings.sheet.having("limit", "alert", "initial") if c not in columns]
    columns = [column for column in columns if column is not parameter.value and _fit(column, parameter) >= 0]
    for column in columns:
        rivals = [other for other in all_parameters if other is not parameter]
        is_its_own = all(_fit(column, other) < _fit(column, parameter) for other in rivals)
        if column.role != "number" and is_its_own:
            parameter.levels.setdefault(column.role, []).append(column)
        elif all(_fit(column, other) <= _fit(column, parameter) for other in rivals) and _may_be_limit(column):
            parameter.hints.append(column)
    for role, own in list(parameter.levels.items()):
        if len(own) > (1 if role == "initial" else len({parameter.side_of(column) for column in own})):
            del parameter.levels[role]
            parameter.hints += own if role == "limit" else []
    if not layout.key:
        parameter.hints += [c for c in readings.sheet.having("limit") if is_constant(c, None)]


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
