"""A layout as the text of a commented spec. A line that is commented out is one that `rbm check` would take."""

import datetime as dt
import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from rbm_engine.spec.schema.base import UNFILLED
from rbm_engine.starter.columns import Column, has_word
from rbm_engine.starter.layout import Layout, Readings
from rbm_engine.starter.parameters import Parameter, parameters_of
from rbm_engine.starter.profiles import PROFILES, profiles_for
from rbm_engine.starter.sheets import Sheet
from rbm_engine.starter.yaml_text import entry, flow, indented, line, scalar
from rbm_engine.tables.terms import words
from rbm_engine.tables.terms.time_units import known_unit, language_of
from rbm_engine.text.numbers import quoted

# An order has several dates. Readings between its raising and its end are still those of the worn part.
_FINISHED = words.stems("starter.finished")


def _cell(column: Column) -> dict[str, str]:
    return {"column": column.head.text}


def _level(level: Column | float) -> dict[str, str] | float:
    return _cell(level) if isinstance(level, Column) else level


class SpecText:
    """The clock is the meter if every table of readings has one. It is `_tied` to dates if every one has those too."""

    def __init__(self, layout: Layout, stem: str) -> None:
        self._layout, self._stem = layout, stem
        self.parameters = parameters_of(layout)
        self._item_columns = layout.of_item if not layout.as_nodes else lambda *roles: []
        has_register = all(layout.items is not readings.sheet for readings in layout.readings)
        self._age = next((column for column in self._item_columns("meter") if has_register), None)
        self._meters = [readings.meter for readings in layout.readings if readings.meter]
        self._has_dates = all(readings.date for readings in layout.readings)
        self._tied = any(each.date and each.meter and len(each.date.distinct) > 1 for each in layout.readings)
        self._by_meter = self._tied or not self._has_dates
        self._offered: dict[tuple[str, str], Parameter] = {}
        self._work = self._work_time()
        if self._work and self._work.role == "meter":
            self._by_meter, self._meters = True, [*self._meters, self._work]

    def lines(self) -> list[str]:
        return [*self._head(), "", "nodes:", *indented(self._nodes()), *self._overrides()]

    def _head(self) -> Iterator[str]:
        layout = self._layout
        if layout.items and layout.key and not layout.as_nodes:
            yield from self._for_each(layout.items, layout.key, "piece of equipment")
            name = {"name": _cell(layout.name)} if layout.name else {}
            yield f"equipment: {flow({'id': _cell(layout.key)} | name)}"
        else:
            yield line(f"equipment: {{id: {scalar(self._stem)}}}", "it names the report's files")
        if self._by_meter and not self._tied:
            # Today's date beside a meter that was read earlier would make every date too late by the difference.
            yield line(f"as_of: {UNFILLED}", "the day when the meters were read; a later one makes every date too late")
        else:
            yield line("as_of: latest", "the date of the latest record, so new rows need no edit here")
        yield from self._meter_axis() if self._by_meter else self._calendar_axis()
        headers = " ".join(column.head.text for readings in layout.readings for column in readings.sheet.columns)
        language = language_of(headers) or ("ru" if re.search("[а-я]{3}", headers) else "en")
        yield line(f"language: {language}", "of the reports: en, ru or uk")

    def _calendar_axis(self) -> Iterator[str]:
        readings = self._layout.readings
        is_slow = all(parameter.kind == "thickness" for parameter in self.parameters)
        is_slow |= all(each.date and all(map(str.isdigit, each.date.distinct)) for each in readings)
        yield line(f"time_unit: {'years' if is_slow else 'days'}", "of the calendar")
        if start := next((column for column in self._item_columns("in_service") if column.is_full), None):
            yield f"in_service: {flow(_cell(start))}"
        else:
            yield line(f"# in_service: {UNFILLED}", "without this date, the first reading is taken as the start")

    def _meter_axis(self) -> Iterator[str]:
        stated = [word for meter in (*self._meters, self._age) if meter for word in meter.head.unit.words]
        unit = "hours" if "год" in stated and language_of(self._meters[0].head.text) == "uk" else None
        unit = unit or next((known_unit(word) for word in stated if word != "год"), None)
        yield line(f"time_unit: {unit or UNFILLED}", f"of the column {quoted(self._meters[0].head.text)}")
        if self._tied:
            yield line("age: measured", "from the rows that have both a date and a meter value")
            yield line("usage_per_year: measured", "likewise")
            return
        usage = next((column for column in self._item_columns("usage") if column.is_full), None)
        times = [self._work, *(readings.meter or readings.date for readings in self._layout.readings)]
        needs_tie = any(time and time.role != "meter" for time in times)
        if self._age or needs_tie:
            yield line(f"age: {flow(_cell(self._age)) if self._age else UNFILLED}", "the meter on the as_of date")
        else:
            yield line(f"# age: {UNFILLED}", "CHECK: without it, the last reading is taken as the meter on as_of")
        if usage or needs_tie or unit not in (None, "hours", "days", "months", "years"):
            yield line(f"usage_per_year: {flow(_cell(usage)) if usage else UNFILLED}", "it turns the meter into dates")
        else:
            yield line(f"# usage_per_year: {UNFILLED}", "without it, the equipment runs all year")

    def _for_each(self, sheet: Sheet, key: Column, made: str) -> list[str]:
        return entry("for_each", sheet.keys | {"key": key.head.text}, f"a {made} for each")

    def _rows_of_item(self, column: Column | None, has_points: bool) -> dict[str, Any]:
        """For a table that names the items under another header. `key` would stand for the points, if there are any."""
        own = self._layout.key
        if not (column and own) or column.head.text == own.head.text:
            return {}
        return {"where": {column.head.text: _cell(own)}} if has_points else {"key": column.head.text}

    def _nodes(self) -> list[str]:
        """One node holds an item's parameters. A table with points has its own, and so has each machine with no key."""
        layout, groups = self._layout, defaultdict[tuple[Readings | None, str], list[Parameter]](list)
        prefixes = {re.sub(r"(?<=\D)\d+[A-ZА-Я]?$", "", parameter.name) for parameter in self.parameters}
        are_machines = not layout.key and len(prefixes) == 1 < len({parameter.name for parameter in self.parameters})
        with_points: dict[frozenset[str], Readings] = {}
        for parameter in self.parameters:
            readings = parameter.readings
            if readings.point:
                groups[with_points.setdefault(readings.point.distinct, readings), ""].append(parameter)
            else:
                names = [readings.sheet.name] if not layout.key and len(layout.readings) > 1 else []
                names += [parameter.name] if are_machines else []
                groups[None, " ".join(filter(None, names)) or "main"].append(parameter)
        return [text for node, group in groups.items() for text in indented(self._node(*node, group), as_item=True)]

    def _node(self, own: Readings | None, node_id: str, parameters: list[Parameter]) -> Iterator[str]:
        layout = self._layout
        if own and own.point:
            keys = own.sheet.keys | self._rows_of_item(own.key, True) | {"key": own.point.head.text}
            yield from entry("for_each", keys, "a node for each")
            yield f"id: {flow(_cell(own.point))}"
        elif layout.items and layout.key and layout.as_nodes:
            yield from self._for_each(layout.items, layout.key, "node")
            yield f"id: {flow(_cell(layout.key))}"
            yield from [f"name: {flow(_cell(layout.name))}"] if layout.name else []
        else:
            yield line(f"id: {scalar(node_id)}", "the part that is repaired as one")
        yield from self._maintenance(own is not None)
        yield "parameters:" if len(parameters) == 1 else line("parameters:", "CHECK: delete those that show no wear")
        ids: set[str] = set()
        for number, parameter in enumerate(parameters, 1):
            id = parameter.name if words.label_key(parameter.name) not in ids else f"{parameter.name} {number}"
            ids.add(words.label_key(id))
            yield from indented(indented(self._parameter(parameter, id), as_item=True))

    def _work_time(self) -> Column | None:
        if not self._layout.work:
            return next(iter(self._layout.of_item("overhaul")), None)
        sheet = self._layout.work[0]
        dates, meters = sheet.having("date", "overhaul"), sheet.having("meter")
        dates.sort(key=lambda column: not has_word(column.head.text, _FINISHED))
        return (meters + dates if self._by_meter and not self._tied else dates + meters)[0]

    def _maintenance(self, has_points: bool) -> list[str]:
        time, work = self._work, self._layout.work
        check = "CHECK: only work that restored this node"
        if time is None:
            return [line(f"# maintenance: [{UNFILLED}]", "when the node was restored, or a file of such work")]
        if work is None:
            return [line(f"maintenance: [{flow(_cell(time))}]", check)]
        columns, meter = {"time": time.head.text}, work[0].first("meter")
        if meter and not self._by_meter:
            columns["meter"] = "none"
        elif meter and meter is not time and meter.head.whole in (each.head.whole for each in self._meters):
            columns = {"time": meter.head.text, "date": time.head.text}
        return entry(
            "maintenance", work[0].keys | self._rows_of_item(work[1], has_points) | {"columns": columns}, check
        )

    def _parameter(self, parameter: Parameter, id: str) -> Iterator[str]:
        yield f"id: {scalar(id)}"
        yield (
            f"unit: {scalar(parameter.unit)}" if parameter.unit else line(f"# unit: {UNFILLED}", "the file states none")
        )
        if parameter.kind:
            yield line(f"kind: {parameter.kind}", "CHECK: it brings this measurement's usual errors and intervals")
        levels = {
            role: {side: _level(each) for side, each in sides.items()} for role, sides in parameter.levels.items()
        }
        sides = "max if higher is worse, min if lower is worse"
        if "limit" in levels:
            is_copy = all(isinstance(level, float) for level in levels["limit"].values())
            yield line(f"limit: {flow(levels['limit'])}", f"CHECK: {'copied from the file; ' * is_copy}{sides}")
        else:
            hints = " or ".join(flow(_cell(column)) for column in parameter.hints[:3])
            yield line(f"limit: {{{parameter.side}: {UNFILLED}}}", sides + (f"; perhaps {hints}" if hints else ""))
            yield from self._ready_levels(parameter)
        if "alert" in levels:
            yield f"alert: {flow(levels['alert'])}"
        if "" in levels.get("initial", ()):
            yield line(f"initial: {flow(levels['initial'][''])}", "CHECK: the value when new")
        yield from entry("readings", self._readings(parameter))
        if self._layout.key:
            yield line("# analogues: others", "learn from the other items, if they are alike and work alike")

    def _ready_levels(self, parameter: Parameter) -> Iterator[str]:
        """Each is offered once."""
        for name, ready in profiles_for(parameter.name, parameter.unit, parameter.kind).items():
            if self._offered.setdefault((name, ready.id), parameter) is parameter:
                level = f"limit {{{ready.limit}}}" if ready.limit else f"alert {{{ready.alert}}}"
                yield f"#   {level}: {PROFILES[name].standard}, {PROFILES[name].subject} (--profile {name})"

    def _readings(self, parameter: Parameter) -> dict[str, Any]:
        layout, readings = self._layout, parameter.readings
        keys = readings.sheet.keys | self._rows_of_item(readings.key, readings.point is not None)
        if readings.parameter and parameter.where:
            keys["where"] = keys.get("where", {}) | {readings.parameter.head.text: parameter.where}
        if layout.key and not readings.key and layout.is_item(readings.sheet.name):
            keys["add"] = keys.get("add", {}) | {layout.key.head.text: "sheet"}
        date = readings.date.head.text if readings.date else ""
        columns: dict[str, Any] = {"time": date} if date else {}
        if readings.meter and self._by_meter:
            columns = {"time": readings.meter.head.text} | ({"date": date} if date else {})
        elif readings.sheet.first("meter"):
            columns["meter"] = "none"
        columns["value"] = parameter.value.head.text if parameter.value else layout.key and _cell(layout.key)
        if phases := [column.head.text for column in readings.phases]:
            columns["phase"] = phases if len(phases) > 1 else phases[0]
        return keys | {"columns": columns}

    def _overrides(self) -> Iterator[str]:
        if key := self._layout.key:
            yield ""
            yield line("# overrides:", "what one item has otherwise")
            example = scalar(next(cell for cell in key.cells if cell))
            yield f"#   {example}: {{assumptions: {{gamma: {{value: 99, rationale: It has no standby}}}}}}"


def lines_for_lives(keys: dict[str, Any], stem: str, today: dt.date) -> list[str]:
    """For a table of the lives of like parts."""
    return [
        line(f"equipment: {{id: {scalar(stem)}}}", "it names the report's files"),
        line(f"as_of: {today}", "CHECK: the day on which the part had the `age` below"),
        line("time_unit: hours", "CHECK: the unit of the lives"),
        line(f"age: {UNFILLED}", "how long the part that is assessed has run"),
        "",
        "nodes:",
        "  - id: main",
        f"    failures: {flow({'records': keys})}",
    ]
