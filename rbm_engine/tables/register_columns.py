"""A register's columns as numbers, quantities and times. A column shows its notation; a fault stays in its row."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Literal

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.errors import Place
from rbm_engine.tables.cells.column import Column
from rbm_engine.tables.cells.dates import date_format
from rbm_engine.tables.cells.numbers import Notation, proven_marks, read_numbers, written
from rbm_engine.tables.cells.times import read_times
from rbm_engine.tables.cells.values import ValueReader
from rbm_engine.tables.faults import Faults
from rbm_engine.tables.register import Register
from rbm_engine.tables.table import Flags
from rbm_engine.tables.terms import words
from rbm_engine.tables.terms.headings import heading
from rbm_engine.tables.terms.time_units import NO_UNIT, language_of
from rbm_engine.text.numbers import quoted, why_no_number

_STARTS_AS_NUMBER = re.compile(r"[-+−–]?[.,]?\d")


@dataclass(frozen=True)
class Meaning:
    """What a column is read as, and the unit to bring it to.

    A `quantity` is a level of a parameter with these `names`. A `duration` is operating time, `usage` is that in a
    year, and a `moment` is a meter value or a date.
    """

    kind: Literal["number", "quantity", "duration", "usage", "moment"]
    unit: str | None = None
    names: tuple[str, ...] = ()
    runs_all_year: bool = False


class _RowFaults(Faults):
    """Keeps every row's fault. One that is given without a row, such as a header's, holds for them all."""

    def __init__(self) -> None:
        super().__init__()
        self.of_row: dict[int, Callable[[int], str]] = {}
        self.of_column: str | None = None

    def add(self, place: Place, message: str) -> None:
        self.of_column = self.of_column or message

    def add_rows(self, rows: Sequence[int], place: Callable[[int], Place], message: Callable[[int], str]) -> None:
        self.of_row = dict.fromkeys(rows, message) | self.of_row

    add_first = add_rows


@dataclass
class TypedColumn:
    """`stated_unit` is the file's own. It was `converted` to the spec's, or is `unmatched` with it, or neither."""

    cells: list[str]
    values: Floats
    faults: _RowFaults = field(default_factory=_RowFaults)
    dated: Flags | None = None
    stated_unit: str | None = None
    converted: bool = False
    unmatched: bool = False

    def at(self, row: int) -> tuple[float, bool]:
        """A cell's value, and whether it is a date. The ValueError says how to mend the cell."""
        if row in self.faults.of_row:
            raise ValueError(self.faults.of_row[row](row))
        if self.faults.of_column or np.isnan(self.values[row]):
            raise ValueError(self.faults.of_column or why_no_number(self.cells[row]))
        return float(self.values[row]), self.dated is not None and bool(self.dated[row])


@dataclass(eq=False)
class RegisterColumns:
    """Types each column once for each meaning."""

    register: Register
    _typed: dict[tuple[int, Meaning], TypedColumn] = field(default_factory=dict)

    def __post_init__(self) -> None:
        body = self.register.body

        @cache
        def marks() -> set[str]:
            return {mark for index in range(body.grid.width) for mark in proven_marks(written(self._column(index)))}

        self.notation = Notation(body.options.decimal, body.grid.log.separator, marks, marks)

    def typed(self, index: int, meaning: Meaning) -> TypedColumn:
        if (index, meaning) not in self._typed:
            column = self._column(index)
            found = self._typed[index, meaning] = TypedColumn(column.cells, np.zeros(0))
            if meaning.kind == "number":
                plain = replace(column, cells=[cell.removesuffix("%").strip() for cell in column.cells])
                found.values = read_numbers(plain, self.notation, words.is_nothing, found.faults)
            elif meaning.kind == "quantity":
                self._read_quantity(column, meaning, found)
            else:
                self._read_times(column, meaning, found)
        return self._typed[index, meaning]

    def _column(self, index: int) -> Column:
        body = self.register.body
        cells = [cell if kept else "" for cell, kept in zip(body.cells(index), body.unfiltered.tolist(), strict=True)]
        return Column("value", body.match.heads[index], cells, body.place(index), body.grid.native(index), chosen=True)

    def _read_quantity(self, column: Column, meaning: Meaning, found: TypedColumn) -> None:
        context = replace(self.register.body.context, kind="readings", names=meaning.names, value_unit=meaning.unit)
        reader = ValueReader(context, self.notation, found.faults, self.register.log)
        # A reading may be `<5` or `ND`, but a level is one number.
        numbers = [cell if _STARTS_AS_NUMBER.match(cell) else "" for cell in column.cells]
        found.values, _ = reader.read(replace(column, cells=numbers))
        log = reader.log
        found.converted, found.unmatched = bool(log.units_converted), bool(log.units_unmatched)
        stated = log.units_converted or log.units_unmatched or log.stated_units
        found.stated_unit = ", ".join(stated) if stated else None
        if other := log.units_of_other_quantity:
            found.faults.add(
                column.place(-1),
                f"the column is in {quoted(other[0])}, which measures something other than the parameter's "
                f"{quoted(meaning.unit or '')}; name another column, or mend its header",
            )

    def _read_times(self, column: Column, meaning: Meaning, found: TypedColumn) -> None:
        body, head = self.register.body, column.head
        if meaning.kind == "usage":
            head = heading(words.PER_YEAR.sub("", head.text))
        if head.unit != NO_UNIT:  # beside a unit, a remark such as "since new" cannot be a unit that is not known
            head = replace(head, remarks=())
        column = replace(column, name="installed" if meaning.kind == "moment" else "exposure", head=head)
        context = replace(body.context, time_unit=meaning.unit or "hours", runs_all_year=meaning.runs_all_year)
        given = date_format(body.options.date_format) if body.options.date_format else None
        language = language_of(" ".join(each.text for each in body.match.heads))
        times = read_times(column, given, context, self.notation, language, found.faults)
        found.values, found.dated = times.values, times.dated
        found.stated_unit, found.converted = times.converted_from, times.converted_from is not None
