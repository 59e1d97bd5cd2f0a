"""A layout as the text of a commented spec."""

import datetime as dt
import json
import re
from collections import defaultdict
from collections.abc import Iterator

from rbm_engine.spec.schema.base import UNFILLED
from rbm_engine.starter.columns import Column, Sheet, has_word
from rbm_engine.starter.layout import Layout, Readings
from rbm_engine.starter.parameters import Parameter, parameters_of
from rbm_engine.tables.terms import words
from rbm_engine.tables.terms.time_units import known_unit, language_of
from rbm_engine.text.dates import iso
from rbm_engine.text.numbers import quoted

_COMMENT_COLUMN = 40
# An order has several dates. Readings between its raising and its end are still those of the worn part.
_FINISHED = words.stems("starter.finished")


def scalar(text: str) -> str:
    """A user's text as one YAML value."""
    is_plain = re.fullmatch(r"\w(?:[\w ./-]*\w)?", text) and text.casefold() != "null" and text != UNFILLED
    return text if is_plain else re.sub("[\x7f-\x9f\u2028\u2029\ufeff]", " ", json.dumps(text, ensure_ascii=False))


def line(text: str, comment: str = "") -> str:
    return f"{text:<{_COMMENT_COLUMN - 2}}  # {comment}" if comment else text


def _cell(column: Column) -> str:
    return f"{{column: {scalar(column.head.text)}}}"


def _indented(lines: Iterator[str] | list[str], *, as_item: bool = False) -> list[str]:
    """Comments keep their column."""
    moved = [re.sub(r"(?<=\S)  (?= {2,}# )", "", text, count=1) for text in lines]
    return [("- " if as_item and not number else "  ") + text for number, text in enumerate(moved)]


class SpecText:
    """`source` has the keys that every table of the file needs, such as `file: plant.xlsx`."""

    def __init__(self, layout: Layout, source: str, stem: str, today: dt.date) -> None:
        self._layout, self._source, self._stem, self._today = layout, source, stem, today
        self._parameters = parameters_of(layout)
        self._item_columns = layout.of_item if not layout.as_nodes else lambda *roles: []
        self._age = next((c for c in self._item_columns("meter") if layout.items not in self._reading_sheets()), None)
        sheets = [layout.work[0]] if layout.work else []
        has_dates = all(readings.is_survey or readings.date for readings in layout.readings)
        has_meter = all(sheet.first("meter") for sheet in self._reading_sheets())
        # A meter that is not known as of today would hide the time since the last reading.
        self._by_meter = has_meter and not (has_dates and not (self._age and all(s.first("meter") for s in sheets)))
        work = self._work_time()
        self._mixes_times = not self._by_meter and (not has_dates or (work is not None and work.role == "meter"))

    def _reading_sheets(self) -> list[Sheet]:
        return [readings.sheet for readings in self._layout.readings]

    def text(self) -> str:
        nodes = self._nodes()
        lines = [*self._preface(), *self._head(), "", "nodes:", *_indented(nodes), *self._overrides()]
        return "\n".join([*lines, ""])

    def _preface(self) -> Iterator[str]:
        layout, first = self._layout, self._layout.readings[0]
        shape = "a survey with a column for each date" if first.is_survey else "readings with a row for each time"
        if layout.items and layout.items not in self._reading_sheets():
            shape = f"a register, and {shape}"
        yield f"# A first spec, written by `rbm init --from`. The file holds {shape}."
        yield f"# Replace each {UNFILLED}, and look at each line with CHECK. `rbm check` lists what is left."
        for sheet in layout.unused:
            yield f"# CHECK: the sheet {quoted(sheet.name or '')} is not used."
        yield "spec_version: 1"

    def _head(self) -> Iterator[str]:
        layout = self._layout
        if layout.key and not layout.as_nodes:
            yield self._for_each(layout.items, layout.key, "piece of equipment")
            name = f", name: {_cell(layout.name)}" if layout.name else ""
            yield f"equipment: {{id: {_cell(layout.key)}{name}}}"
        else:
            yield line(f"equipment: {{id: {scalar(self._stem)}}}", "it names the report's files")
        yield self._as_of()
        yield from self._time_axis()
        yield from self._in_service()
        headers = " ".join(column.head.text for sheet in self._reading_sheets() for column in sheet.columns)
        language = language_of(headers) or ("ru" if re.search("[а-я]{3}", headers) else "en")
        yield line(f"language: {language}", "of the reports: en, ru or uk")

    def _as_of(self) -> str:
        """Today's date beside a meter that was read earlier would make every date too late by the difference."""
        if not (self._by_meter or self._mixes_times):
            return line(f"as_of: {self._today}", "CHECK: the day of the assessment")
        dates = [readings.date for readings in self._layout.readings] + [self._work_time()]
        days = [column.last_day for column in dates if column and column.role != "meter"]
        if self._by_meter and all(dates[:-1]) and None not in days:
            last = iso(max(day for day in days if day is not None))
            return line(f"as_of: {last}", "CHECK: the day when the meters were read; this is the file's last date")
        return line(f"as_of: {UNFILLED}", "the day when the meters were read; a later one makes every date too late")

    def _in_service(self) -> Iterator[str]:
        """A column of such dates that is not used is named, with the reason."""
        starts, by_meter = self._layout.of_item("in_service"), self._by_meter or self._mixes_times
        if not starts:
            if not by_meter:
                yield line("# in_service: 2015-01-01", "without it, the first reading is taken as the start")
            return
        start = next((column for column in starts if column.is_full), starts[0])
        header = quoted(start.head.text)
        if by_meter:
            yield f"# The column {header} is not used: times are meter values, and the meter gives the age."
        elif self._layout.as_nodes:
            yield line("# in_service: 2015-01-01", f"CHECK: one date for all the points; see the column {header}")
        elif start.is_full:
            yield f"in_service: {_cell(start)}"
        else:
            yield line(f"# in_service: {_cell(start)}", "CHECK: fill its empty cells to use it")

    def _time_axis(self) -> Iterator[str]:
        usage = next((column for column in self._item_columns("usage") if column.is_full), None)
        sheets = self._reading_sheets() + ([self._layout.work[0]] if self._layout.work else [])
        meters = [meter for sheet in sheets if (meter := sheet.first("meter"))]
        if not (self._by_meter or self._mixes_times):
            yield line(f"time_unit: {'years' if self._layout.readings[0].is_survey else 'days'}", "of the calendar")
            return
        stated = [word for meter in (*meters, self._age) if meter for word in meter.head.unit.words]
        unit = "hours" if "год" in stated and language_of(meters[0].head.text) == "uk" else None
        unit = unit or next((known_unit(word) for word in stated if word != "год"), None)
        yield line(f"time_unit: {unit or UNFILLED}", f"of the column {quoted(meters[0].head.text)}")
        work = self._work_time()
        needs_tie = self._mixes_times or (work is not None and work.role != "meter")
        if self._age or needs_tie:
            yield line(f"age: {_cell(self._age) if self._age else UNFILLED}", "the meter on the as_of date")
        else:
            yield line("# age: 30000", "CHECK: without it, the last reading is taken as the meter on as_of")
        if usage or needs_tie or unit not in (None, "hours", "days", "months", "years"):
            yield line(f"usage_per_year: {_cell(usage) if usage else UNFILLED}", "it turns operating time into dates")
        else:
            yield line("# usage_per_year: 7000", "without it, the equipment runs all year")

    def _table(self, sheet: Sheet | None, *more: str) -> str:
        named = [f"sheet: {scalar(sheet.name)}"] if sheet and sheet.name else []
        return "{" + ", ".join([self._source, *named, *more]) + "}"

    def _for_each(self, sheet: Sheet | None, key: Column, made: str) -> str:
        return line(f"for_each: {self._table(sheet, f'key: {scalar(key.head.text)}')}", f"a {made} for each")

    def _key_of(self, column: Column | None) -> list[str]:
        own = self._layout.key
        return [f"key: {scalar(column.head.text)}"] if column and own and column.head.text != own.head.text else []

    def _nodes(self) -> list[str]:
        """One node holds an item's parameters. A table with points has its own, and so has each machine with no key."""
        layout, groups = self._layout, defaultdict[tuple[Readings | None, str], list[Parameter]](list)
        prefixes = {re.sub(r"(?<=\D)\d+[A-ZА-Я]?$", "", parameter.name) for parameter in self._parameters}
        are_machines = not layout.key and len(prefixes) == 1 < len({parameter.name for parameter in self._parameters})
        for parameter in self._parameters:
            readings = parameter.readings
            if readings.point and not layout.as_nodes:
                groups[readings, ""].append(parameter)
            else:
                names = [readings.sheet.name] if not layout.key and len(layout.readings) > 1 else []
                names += [parameter.name] if are_machines else []
                groups[None, " ".join(filter(None, names)) or "main"].append(parameter)
        return [text for node, group in groups.items() for text in _indented(self._node(*node, group), as_item=True)]

    def _node(self, own: Readings | None, node_id: str, parameters: list[Parameter]) -> Iterator[str]:
        layout = self._layout
        if own and own.point:
            yield self._for_each(own.sheet, own.point, "node")
            yield f"id: {_cell(own.point)}"
        elif layout.key and layout.as_nodes:
            yield self._for_each(layout.items, layout.key, "node")
            yield f"id: {_cell(layout.key)}"
            yield from [f"name: {_cell(layout.name)}"] if layout.name else []
        else:
            yield line(f"id: {scalar(node_id)}", "the part that is repaired as one")
        yield self._maintenance(own)
        yield "parameters:" if len(parameters) == 1 else line("parameters:", "CHECK: delete those that show no wear")
        ids: set[str] = set()
        for number, parameter in enumerate(parameters, 1):
            id = parameter.name if parameter.name not in ids else f"{parameter.name} {number}"
            ids.add(id)
            yield from _indented(_indented(self._parameter(parameter, id), as_item=True))

    def _work_time(self) -> Column | None:
        if not self._layout.work:
            return next(iter(self._layout.of_item("overhaul")), None)
        sheet = self._layout.work[0]
        dates, meters = sheet.having("date", "overhaul"), sheet.having("meter")
        dates.sort(key=lambda column: not has_word(column.head.text, _FINISHED))
        return (meters + dates if self._by_meter else dates + meters)[0]

    def _maintenance(self, own: Readings | None) -> str:
        time, work = self._work_time(), self._layout.work
        check = "CHECK: only work that restored this node"
        if time is None:
            return line("# maintenance: repairs.csv", "work that restored the node; wear counts from the last")
        if work is None:
            return line(f"maintenance: [{_cell(time)}]", check)
        key = [] if own and own.point else self._key_of(work[1])
        if own and own.point and work[1] and self._layout.key and self._key_of(work[1]):
            key = [f"where: {{{scalar(work[1].head.text)}: {_cell(self._layout.key)}}}"]
        return line(f"maintenance: {self._table(work[0], *key, f'columns: {{time: {scalar(time.head.text)}}}')}", check)

    def _parameter(self, parameter: Parameter, id: str) -> Iterator[str]:
        yield f"id: {scalar(id)}"
        yield f"unit: {scalar(parameter.unit)}" if parameter.unit else line("# unit: mm", "the file states none")
        levels = {
            role: ", ".join(f"{parameter.side_of(column)}: {_cell(column)}" for column in columns)
            for role, columns in parameter.levels.items()
        }
        if "limit" in levels:
            yield line(f"limit: {{{levels['limit']}}}", "CHECK: max if higher is worse, min if lower is worse")
        else:
            hints = " or ".join(_cell(column) for column in parameter.hints[:3])
            comment = "max if higher is worse, min if lower is worse" + (f"; perhaps {hints}" if hints else "")
            yield line(f"limit: {{{parameter.side_of(None)}: {UNFILLED}}}", comment)
        if "alert" in levels:
            yield f"alert: {{{levels['alert']}}}"
        if "initial" in levels:
            yield line(f"initial: {_cell(parameter.levels['initial'][0])}", "CHECK: the value when new")
        yield f"readings: {self._readings(parameter)}"
        if self._layout.key:
            yield line("# analogues: others", "learn from the other items, if they are alike and work alike")

    def _readings(self, parameter: Parameter) -> str:
        layout, readings = self._layout, parameter.readings
        sheet: Sheet | None = readings.sheet
        more = [] if readings.point and not layout.as_nodes else self._key_of(readings.key)
        where = []
        if readings.point and readings.key and layout.key and not layout.as_nodes and self._key_of(readings.key):
            where.append(f"{scalar(readings.key.head.text)}: {_cell(layout.key)}")
        if readings.parameter and parameter.where:
            where.append(f"{scalar(readings.parameter.head.text)}: {scalar(parameter.where)}")
        more += [f"where: {{{', '.join(where)}}}"] if where else []
        if layout.key and not readings.key and layout.is_item(readings.sheet.name):
            sheet, more = None, [f"sheet: {_cell(layout.key)}", *more]
        if not readings.is_survey:
            meter = readings.sheet.first("meter")
            time = (meter if self._by_meter else readings.date) or meter
            value = scalar(parameter.value.head.text) if parameter.value else layout.key and _cell(layout.key)
            assert time
            phase = ""
            if readings.point and layout.as_nodes:
                phase = f", phase: {scalar(readings.point.head.text)}"
            more.append(f"columns: {{time: {scalar(time.head.text)}, value: {value}{phase}}}")
        return self._table(sheet, *more)

    def _overrides(self) -> Iterator[str]:
        if key := self._layout.key:
            yield ""
            yield line("# overrides:", "what one item has otherwise")
            example = scalar(next(cell for cell in key.cells if cell))
            yield f"#   {example}: {{assumptions: {{gamma: {{value: 99, rationale: It has no standby}}}}}}"
