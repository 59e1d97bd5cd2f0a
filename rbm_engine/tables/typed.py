"""Columns of text to a Table: each cell typed, required cells checked, and a wide table made long."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.errors import Place
from rbm_engine.tables import catalogue, words
from rbm_engine.tables.cells.column import Column
from rbm_engine.tables.cells.dates import date_format
from rbm_engine.tables.cells.numbers import Notation, proven_marks, read_numbers, written
from rbm_engine.tables.cells.time_units import language_of
from rbm_engine.tables.cells.times import Times, read_times
from rbm_engine.tables.cells.value_units import clearly_differs, same_unit, trailing_unit
from rbm_engine.tables.cells.words import read_names, read_outcomes, read_reasons
from rbm_engine.tables.faults import Faults
from rbm_engine.tables.headings import phase_in
from rbm_engine.tables.table import Context, Flags, Options, Table
from rbm_engine.text.numbers import quoted

_WITH_SUFFIX = re.compile(r"([+−-]?[0-9][0-9 .,]*?) ?([^0-9 .,].{0,15})")


class _Typing:
    def __init__(
        self, columns: Sequence[Column], options: Options, context: Context, notation: Notation, faults: Faults
    ) -> None:
        self.options, self.context, self.notation, self.faults = options, context, notation, faults
        self.columns = {column.name: column for column in reversed(columns)}
        self.rows = len(columns[0].cells)
        self.numbers: dict[str, Floats] = {}
        self.texts: dict[str, Sequence[str | None]] = {}
        self.times: dict[str, Times] = {}

    def read(self, column: Column, language: str | None) -> None:
        name, faults = column.name, self.faults
        if name in catalogue.TIMES:
            given = date_format(self.options.date_format) if self.options.date_format else None
            self.times[name] = read_times(column, given, self.context, self.notation, language, faults)
            self.numbers[name] = self.times[name].values
        elif name in catalogue.NUMBERS:
            # A dash could mean none or one, so only a blank count or weight takes the default.
            self.numbers[name] = read_numbers(column, self.notation, lambda cell: False, faults)
        elif name in words.OUTCOMES:
            self.texts[name] = read_outcomes(column, self.options.failure_code, self.notation.inline, faults)
        elif catalogue.COLUMNS[name].holds == "reason":
            self.texts[name] = read_reasons(column, faults)
        elif catalogue.COLUMNS[name].holds == "name":
            self.texts[name] = read_names(column)
        else:
            self.texts[name] = [" ".join(cell.split()) or None for cell in column.cells]

    def values(self, column: Column) -> Floats:
        unit = self.context.value_unit
        if unit:
            tail = trailing_unit(column.head.name)
            notes = [*column.head.notes, *(tail[1:] if tail and not phase_in(tail[1]) else ())]
            notes = [note for note in notes if not (column.label and phase_in(note))]
            for note in [note for note in notes if clearly_differs(note, unit)][:1]:
                self.faults.add(
                    column.place(-1),
                    f"the header {quoted(column.head.text)} gives the readings in {quoted(note)}, but the "
                    f"parameter's `unit` is {quoted(unit)}; convert the readings, or state the parameter's `unit` "
                    "and limits in the header's unit",
                )
            if re.search(r"[^-+0-9.,\s\0]", "\0".join(column.cells)):
                matches = {cell: _WITH_SUFFIX.fullmatch(cell) for cell in set(column.cells)}
                bare = {cell: match[1] for cell, match in matches.items() if match and same_unit(match[2], unit)}
                column = replace(column, cells=[bare.get(cell, cell) for cell in column.cells])
        return read_numbers(column, self.notation, words.is_nothing, self.faults)

    def empty(self, name: str) -> Flags:
        """The rows whose cell is empty, and not those whose cell was refused."""
        if name not in self.columns:
            return np.ones(self.rows, np.bool_)
        if name in self.numbers:
            empty = np.isnan(self.numbers[name])
        else:
            empty = np.array([text is None for text in self.texts[name]], np.bool_)
        cells = self.columns[name].cells
        for row in np.flatnonzero(empty).tolist():
            if cells[row]:
                blank = words.is_nothing(cells[row]) and not cells[row].startswith("#")
                empty[row] = name == "time_to" or (blank and (name in catalogue.TIMES or name in ("phase", "unit")))
        return empty

    def require(self, name: str, rows: Flags | bool = True) -> None:
        missing = np.flatnonzero(self.empty(name) & rows).tolist()
        column = self.columns.get(name) or next(iter(self.columns.values()))
        self.faults.add_rows(
            missing, column.place, lambda _: f"this row has no `{name}`; give it one, or delete the row"
        )

    def check_units_agree(self) -> None:
        converted = next((name for name, times in self.times.items() if times.converted_from), None)
        for name, times in self.times.items():
            if converted and times.factor is None and np.nansum(np.abs(times.values)) > 0:
                self.faults.add(
                    self.columns[name].place(-1),
                    f"the header {quoted(self.columns[name].head.text)} states no unit, while "
                    f"{quoted(self.columns[converted].head.text)} is not in {self.context.time_unit}; "
                    "write the unit in both",
                )

    def check_records(self) -> None:
        """Each row is a time with a status, or an interval. A table with both forms comes back as intervals."""
        if "time_from" not in self.columns and "time_to" not in self.columns:
            self.require("time")
            self.require("status")
            return
        timed = ~self.empty("time")
        self.require("status", timed)
        self.require("time_from", ~timed)
        place = (self.columns.get("time_from") or self.columns["time_to"]).place
        self.faults.add_rows(
            np.flatnonzero(timed & ~(self.empty("time_from") & self.empty("time_to"))).tolist(),
            place,
            lambda _: (
                "this row has both a `time` and an interval; keep `time` and `status`, or `time_from` and `time_to`"
            ),
        )
        status = np.array(self.texts.pop("status", [None] * self.rows), object)
        failed, open_ended = status == "failure", self.empty("time_to")
        self.faults.add_rows(
            np.flatnonzero(~timed & ((failed & open_ended) | ((status == "suspension") & ~open_ended))).tolist(),
            place,
            lambda row: (
                f"the status {status[row]} contradicts `time_to`, which is empty only for a unit that still "
                "works; mend either, or name `entry` and `time` in `columns` if these are the ends of observation"
            ),
        )
        nothing = np.full(self.rows, np.nan)
        time = self.numbers.pop("time", nothing)
        self.numbers["time_from"] = np.where(timed, time, self.numbers.get("time_from", nothing))
        self.numbers["time_to"] = np.where(timed & failed, time, self.numbers.get("time_to", nothing))


def build_table(
    columns: Sequence[Column],
    options: Options,
    context: Context,
    how: dict[str, Any],
    faults: Faults,
    headers: str = "",
    nearby: Callable[[], set[str]] = set,
) -> Table:
    """`headers` is the whole header, which shows its language. `nearby` gives the decimal marks of all columns."""

    @cache
    def in_use() -> set[str]:
        return {mark for each in columns if each.name in catalogue.NUMBERS for mark in proven_marks(written(each))}

    notation = Notation(options.decimal, how.get("separator"), in_use, nearby, inline=how["format"] == "inline")
    typing = _Typing(columns, options, context, notation, faults)
    language = language_of(headers)
    for column in columns:
        if column.name != "value":
            typing.read(column, language)
    typing.check_units_agree()
    wide = [column for column in columns if column.name == "value"]
    values = np.array([typing.values(column) for column in wide]).reshape(len(wide), typing.rows)
    present = ~np.isnan(values)
    needed = present.any(axis=0) if wide else True
    if context.kind == "records":
        typing.check_records()
    else:
        for name in catalogue.SHAPES[context.kind].required:
            if name != "value" and name in typing.columns:
                typing.require(name, needed)
    if "phase" in typing.texts and any(typing.texts["phase"]):
        typing.require("phase", needed)
    elif "phase" in typing.texts:
        del typing.texts["phase"]
    faults.raise_any()

    times = typing.times.values()
    how = how | {
        "date_format": next((each.date_format for each in times if each.dated is not None), None),
        "converted_from": next((each.converted_from for each in times if each.converted_from), None),
    }
    if not notation.inline:
        how["decimal"] = options.decimal or " ".join(sorted(notation.seen)) or None
    dates = {name: each.dated for name, each in typing.times.items() if each.dated is not None}
    # Only the functions are kept, so that a table does not hold on to its cells' texts.
    places = {name: column.place for name, column in typing.columns.items()}
    first = places.get("time") or columns[0].place
    if not wide:

        def place(row: int, name: str) -> Place:
            return places.get(name, first)(row)

        return Table(typing.rows, typing.numbers, typing.texts, dates, place, how | {"rows_read": typing.rows})

    series, rows = np.nonzero(present)
    numbers = {"time": typing.numbers["time"][rows], "value": values[present]}
    texts: dict[str, Sequence[str | None]] = {
        name: np.array(cells, object)[rows].tolist() for name, cells in typing.texts.items()
    }
    if wide[0].label is not None:
        labels = np.array([column.label for column in wide], object)
        texts["phase" if context.kind == "readings" else "unit"] = labels[series].tolist()
    value_places = [column.place for column in wide]

    def long_place(row: int, name: str) -> Place:
        if not 0 <= row < rows.size:
            return places.get(name, first)(-1)
        return (value_places[series[row]] if name == "value" or name not in places else places[name])(int(rows[row]))

    dates = {name: flags[rows] for name, flags in dates.items() if flags[rows].any()}
    how |= {"rows_read": rows.size, "rows_skipped": present.size - rows.size}
    return Table(rows.size, numbers, texts, dates, long_place, how)
