"""The columns of one table while they are typed, and the checks that each form of a table needs."""

from collections.abc import Sequence

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.tables.cells.column import Column
from rbm_engine.tables.cells.dates import date_format
from rbm_engine.tables.cells.numbers import Notation, read_numbers
from rbm_engine.tables.cells.times import Times, read_times
from rbm_engine.tables.cells.words import modes_in, names_modes, one_spelling, read_outcomes, read_reasons
from rbm_engine.tables.faults import Faults
from rbm_engine.tables.table import Context, Flags, Options
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.text.numbers import quoted


class TypedColumns:
    def __init__(
        self, columns: Sequence[Column], options: Options, context: Context, notation: Notation, faults: Faults
    ) -> None:
        self.options, self.context, self.notation, self.faults = options, context, notation, faults
        self.columns = {column.name: column for column in reversed(columns)}
        self.rows = len(self.columns.get("value", columns[0]).cells)
        self.numbers: dict[str, Floats] = {}
        self.texts: dict[str, Sequence[str | None]] = {}
        self.times: dict[str, Times] = {}

    def read(self, column: Column, language: str | None) -> None:
        name, faults = column.name, self.faults
        if name in catalogue.TIMES:
            self.times[name] = self.read_times(column, language, faults)
            self.numbers[name] = self.times[name].values
        elif name in catalogue.NUMBERS:
            # A dash could mean none or one, so only a blank count or weight takes the default.
            self.numbers[name] = read_numbers(column, self.notation, lambda cell: False, faults)
        elif name in words.OUTCOMES:
            self.texts[name] = read_outcomes(column, self.options, self.notation.inline, faults)
            if names_modes(column) and "mode" not in self.columns:
                self.texts["mode"] = modes_in(column)
        elif catalogue.COLUMNS[name] == "reason":
            self.texts[name] = read_reasons(column, faults)
        elif catalogue.COLUMNS[name] == "name":
            self.texts[name] = one_spelling(column.cells)
        else:
            self.texts[name] = [" ".join(cell.split()) or None for cell in column.cells]

    def read_times(self, column: Column, language: str | None, faults: Faults) -> Times:
        given = date_format(self.options.date_format) if self.options.date_format else None
        return read_times(column, given, self.context, self.notation, language, faults)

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
                blank = words.is_left_empty(cells[row])
                empty[row] = name in ("time_to", "removed") or (
                    blank and (name in catalogue.TIMES or name in ("phase", "unit"))
                )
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
            if converted and times.factor is None and times.dated is None and np.nansum(np.abs(times.values)) > 0:
                self.faults.add(
                    self.columns[name].place(-1),
                    f"the header {quoted(self.columns[name].head.text)} states no unit, while "
                    f"{quoted(self.columns[converted].head.text)} is not in {self.context.time_unit}; "
                    "write the unit in both",
                )
