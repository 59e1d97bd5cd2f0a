"""A column of readings: brought to the parameter's unit, with a laboratory's bounds and a historian's words."""

import re
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.tables.cells.column import Column
from rbm_engine.tables.cells.numbers import Notation, read_numbers
from rbm_engine.tables.faults import Faults
from rbm_engine.tables.read_log import ReadLog
from rbm_engine.tables.table import Context, Flags, Indices, Table
from rbm_engine.tables.terms import words
from rbm_engine.tables.terms.headings import phase_in
from rbm_engine.tables.terms.value_units import (
    Relation,
    has_other_multiple,
    is_qualifier,
    measures,
    qualifiers_differ,
    relation,
    trailing_unit,
)
from rbm_engine.text.numbers import quoted
from rbm_engine.text.vocabulary import pattern

_NOT_PLAIN = re.compile(r"[^-+0-9.,eE\s\0]")
_WITH_SUFFIX = re.compile(r"([+−-]?[0-9][0-9 .,]*?) ?([^0-9 .,].{0,15})")
_BOUND = re.compile(
    pattern("bound"),
    re.IGNORECASE,
)
_NOT_DETECTED = words.listed("values.not_detected")
_TRACE = words.listed("values.trace")
_RISE = words.listed("values.rise")
# What stands in brackets in a header and is no unit: a place, a direction, a method or a statistic.
_REMARKS = words.listed("values.remarks")


def _is_direction(word: str) -> bool:
    """`DE V` is vertical, and `Current A` a phase."""
    return bool(phase_in(word)) or word in ("H", "V", "Г")


@dataclass
class ValueReader:
    """Reads each column of readings in one table. `log` gathers what the report must say of them."""

    context: Context
    notation: Notation
    faults: Faults
    log: ReadLog

    def read(self, column: Column) -> tuple[Floats, Flags]:
        """The values, and which of them are below a detection limit."""
        header_unit, own_units = self._header_unit(column), column.units
        below = unbounded = trace = np.zeros(len(column.cells), np.bool_)
        above, written = below, column.cells
        if _NOT_PLAIN.search("\0".join(column.cells)):
            parts = {cell: self._parts(cell) for cell in set(column.cells) if _NOT_PLAIN.search(cell)}
            signs = np.array([parts[cell][0] if cell in parts else "" for cell in written])
            unbounded, trace = (signs == "absent") | (signs == "trace"), signs == "trace"
            below, above = (signs == "<") | unbounded, signs == ">"
            column = replace(column, cells=[parts[cell][1] if cell in parts else cell for cell in written])
            if any(suffix for *_, suffix in parts.values()):
                stated = own_units or [""] * len(written)
                own_units = [
                    (cell in parts and parts[cell][2]) or unit for cell, unit in zip(written, stated, strict=True)
                ]
            self._note("skipped_words", *sorted(filter(words.is_historian_word, parts)))
        values = read_numbers(column, self.notation, words.is_no_reading, self.faults)
        self._convert(values, header_unit, own_units)
        if unbounded.any():
            limits, measured = values[below & (values > 0)], values[~below & (values > 0)]
            values[unbounded] = limits.max() if limits.size else 0.0
            if not limits.size and measured.size:
                values[trace] = measured.min()
        self._check_bounds(replace(column, cells=written), values, below, above)
        return values, below

    def _note(self, name: str, *texts: str) -> None:
        if texts:
            noted: Any = tuple(dict.fromkeys((*getattr(self.log, name), *texts)))
            self.log = replace(self.log, **{name: noted})

    def _parts(self, cell: str) -> tuple[str, str, str]:
        """A cell's sign of a bound, its number and its unit."""
        word = words.key(cell)
        if cell.casefold() == "n/d":  # no data
            return "", "", ""
        if word in _NOT_DETECTED or word in _TRACE:
            return "trace" if word in _TRACE else "absent", "", ""
        sign, unit = "", self.context.value_unit
        if bound := _BOUND.fullmatch(cell):
            sign, cell = "<" if bound["below"] else ">", bound["number"]
        if unit and (match := _WITH_SUFFIX.fullmatch(cell)) and self._relation(match[2]).kind in ("same", "converted"):
            return sign, match[1], match[2]
        return sign, cell, ""

    def _relation(self, note: str) -> Relation:
        names = " ".join(filter(None, self.context.names))
        return relation(note, self.context.value_unit or note, difference=not _RISE.isdisjoint(words.tokens(names)))

    def _header_unit(self, column: Column) -> str:
        """The header's note that is most likely its unit."""
        unit, tail = self.context.value_unit, trailing_unit(column.head.name)
        names = {words.key(name) for name in self.context.names if name}
        notes = [*column.head.notes, *(tail[1:] if tail and not _is_direction(tail[1]) else ())]
        notes = [note for note in notes if not (column.label and phase_in(note)) and words.key(note) not in names]
        if unit and (scaled := next((note for note in notes if has_other_multiple(note, unit)), None)):
            self.faults.add(
                column.place(-1),
                f"the header {quoted(column.head.text)} gives the readings in {quoted(scaled)}, but the "
                f"parameter's `unit` is {quoted(unit)}; convert the readings, or state the parameter's `unit` "
                "and limits in the header's unit",
            )
        if unit and qualifiers_differ(" ".join(notes), unit):
            self._note("units_unmatched", ", ".join(notes))
        for wanted in ("same", "converted"):
            for note in notes:
                # `min` and `H` are more often a minimum and a direction than a minute and an hour.
                is_unit = wanted == "same" or words.key(note) not in _REMARKS or len(notes) == 1
                if is_unit and self._relation(note).kind == wanted and (unit or measures(note)):
                    return note
        units = [note for note in notes if words.key(note) not in _REMARKS and not is_qualifier(note)]
        short = (note for note in units if re.fullmatch(r"[^\d\s]\S{0,11}(?: \S{1,5})?", note))
        unknown = (note for note in short if not phase_in(note) and not re.search(r"\s\d+$", note))
        return next(filter(measures, units), next(unknown, "")) if unit else ""

    def _convert(self, values: Floats, header_unit: str, own_units: list[str] | None) -> None:
        """A unit in the row or in the cell outranks the header's."""
        stated = None if own_units is None else np.array([unit or header_unit for unit in own_units], object)
        for note in [header_unit] if stated is None else dict.fromkeys(stated.tolist()):
            rows = slice(None) if stated is None else stated == note
            if not note or np.isnan(values[rows]).all():
                continue
            found, declared = self._relation(note), self.context.value_unit
            # No machine runs below 200 K, so such kelvins are a rise.
            if found.shift < -200 and np.nanmax(values[rows]) < 200:
                found = Relation("unknown")
            self._note("stated_units", *([] if declared else [note]))
            if declared and has_other_multiple(note, declared):
                found = Relation("other_quantity")
            if found.kind == "converted":
                values[rows] = values[rows] * found.scale + found.shift
                self._note("units_converted", note)
            if found.kind == "other_quantity":
                self._note("units_of_other_quantity", note)
            elif found.kind == "unknown" or (declared and note != header_unit and qualifiers_differ(note, declared)):
                self._note("units_unmatched", note)

    def _check_bounds(self, column: Column, values: Floats, below: Flags, above: Flags) -> None:
        """A bound stands for its reading only where the true value cannot be on the other side of a limit."""
        lower, upper = self.context.limit
        unclear = np.zeros_like(below)
        if lower is not None:
            unclear |= below & (values > lower)
        if upper is not None:
            unclear |= above & (values < upper)
        self.faults.add_rows(
            np.flatnonzero(unclear).tolist(),
            column.place,
            lambda row: (
                f"{quoted(column.cells[row])} is a bound that leaves open whether the limit is passed; "
                "write the number to use in its place"
            ),
        )
        if above.any():
            self.log = self.log.counting("rows_above_range", int(above.sum()))


def lower_early_bounds(table: Table, series: Indices) -> None:
    """Halve the bounds that come before a series' first measured value.

    A detection limit is the worst that a rising quantity can be now, but at the start it would flatten the trend.
    """
    below, time, value = table.flagged("below_detection"), table.numbers("time"), table.numbers("value")
    table.tally("rows_below_detection", below)
    first_measured = np.full(series.max() + 1, np.inf)
    np.minimum.at(first_measured, series[~below], time[~below])
    value[below & (time < first_measured[series]) & np.isfinite(first_measured[series])] /= 2
