"""Gather every date and number of a spec, check them, and put them on one meter, on which `as_of` stands at `age`."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rbm_engine.arrays import Floats
from rbm_engine.errors import Place
from rbm_engine.spec.building.meter import ROUNDING, Meter, Times, end_of_day, meter_for
from rbm_engine.spec.building.ties import ties_of
from rbm_engine.spec.model.equipment import Clock
from rbm_engine.spec.model.parameter import Job
from rbm_engine.spec.problems import Problems, as_latin, keyword, shown
from rbm_engine.spec.schema.equipment import SpecForm
from rbm_engine.tables import Table
from rbm_engine.text.dates import YEAR, iso, to_date
from rbm_engine.text.numbers import quoted
from rbm_engine.text.units import PER_YEAR, canonical_unit, is_ambiguous_unit

_AXIS_KEYS = {"as_of", "time_unit", "usage_per_year", "age", "in_service", "downtime"}


def calendar_fields(clock: Clock) -> dict[str, Any]:
    """The clock's days as the dates that a `Spec` holds."""
    return {
        "as_of": to_date(clock.as_of),
        "in_service": None if clock.in_service is None else to_date(clock.in_service),
        "downtime": tuple((to_date(start), to_date(end)) for start, end in clock.downtime),
    }


def time_unit_of(form: SpecForm, problems: Problems) -> str | None:
    if form.time_unit is None:
        return None
    # A calendar unit that is not recognised would cost the due date. Any other word is kept as it was written.
    word = keyword(form.time_unit)
    unit = next((found for found in map(canonical_unit, (word, as_latin(word))) if found in PER_YEAR), form.time_unit)
    if is_ambiguous_unit(word) and (unit, form.language) not in (("years", "ru"), ("hours", "uk")):
        problems.add(
            form.value_of("time_unit").place,
            f"{quoted(form.time_unit)} is a year in Russian and an hour in Ukrainian; write `years` or `hours`",
        )
        return None
    return unit


@dataclass(eq=False, slots=True)
class TimedRows(Times):
    """A `time` column of this equipment. `time` is on the meter once the timeline is settled.

    `item` is the node's item of a `for_each`, to which a fault in the column belongs.
    """

    table: Table
    item: Hashable = None


class Timeline:
    """Takes every `time` column first, since the earliest date or the latest number can define the axis.

    `latest` is the latest date in any table. The axis is not `known` while a key is still to be measured.
    """

    def __init__(self, form: SpecForm, unit: str | None, problems: Problems, ties: tuple[Job, ...] = ()) -> None:
        self.form, self._problems, self._ties = form, problems, ties
        self.columns: list[TimedRows] = []
        self.latest: float | None = None
        self.unit = unit
        self.usage = form.usage_per_year or PER_YEAR.get(unit or "")
        self.age = form.age or 0.0
        self.stops = self._merged_stops()
        # With a faulty key the axis is unknown, and each reading would raise a false alarm.
        self.known = unit is not None and form.as_of is not None and not _AXIS_KEYS & form.faulty
        self.known &= all(getattr(form, key) is not None for key in form.measured)
        if unit in PER_YEAR and self.usage and self.usage > PER_YEAR[unit] * 366 / YEAR * (1 + ROUNDING):
            self._fault("usage_per_year", f"a year has only {shown(PER_YEAR[unit])} {unit}; check it and `time_unit`")
        if form.as_of is not None and form.in_service is not None and form.in_service // 1 > form.as_of:
            self._fault("in_service", f"{iso(form.in_service)} is after as_of, {iso(form.as_of)}; mend one of them")
        if self.known and self.usage is None and (self.stops or (form.in_service is not None and form.age is None)):
            self.refuse_date(form.value_of("downtime" if self.stops else "in_service").place)
            self.known = False

    @property
    def runs_all_year(self) -> bool:
        """Whether operating time is calendar time. 8760 hours and 365 days pass for a whole year."""
        usage, year = self.form.usage_per_year, PER_YEAR.get(self.unit or "", np.inf)
        return (
            not self.stops and "usage_per_year" not in self.form.measured and (usage is None or usage >= 0.999 * year)
        )

    def _fault(self, key: str, message: str) -> None:
        self._problems.add(self.form.value_of(key).place, f"`{key}`: {message}")
        self.known = False

    def _merged_stops(self) -> list[tuple[float, float]]:
        spans = [(s.from_, s.to, s) for s in self.form.downtime if s.from_ is not None and s.to is not None]
        stops: list[tuple[float, float]] = []
        for start, end, stop in sorted(spans, key=lambda span: span[:2]):
            if end < start:
                message = f"the downtime ends on {iso(end)}, before it starts on {iso(start)}; swap `from` and `to`"
                self._problems.add(stop.value_of("to").place, message)
            elif stops and start <= stops[-1][1]:
                stops[-1] = stops[-1][0], max(end, stops[-1][1])
            else:
                stops.append((start, end))
        return stops

    def refuse_date(self, place: Place) -> None:
        self._problems.add(
            place, f"a date cannot be turned into {self.unit}; add `usage_per_year`, or write times in {self.unit}"
        )

    def note_dates(self, table: Table) -> None:
        days = [table.numbers(name)[table.dated(name)] for name in ("time", "installed", "removed")]
        if days := [one for one in (*days, table.numbers("date")) if not np.isnan(one).all()]:
            self.latest = max(self.latest or -np.inf, *(float(np.nanmax(one)) for one in days))

    def add(self, table: Table) -> TimedRows:
        self.note_dates(table)
        written = table.numbers("time")
        self.columns.append(TimedRows(written, table.is_date("time"), written, table, self._problems.item))
        return self.columns[-1]

    def add_one(self, time: float, dated: bool, place: Place) -> TimedRows:
        dates = {"time": np.array([True])} if dated else {}
        return self.add(Table(1, {"time": np.array([time])}, {}, dates, lambda row, name: place, []))

    def check_not_future(self, table: Table, dated: NDArray[np.bool_]) -> bool:
        """Report the dates that fall after the day of `as_of`, and say whether there were none."""
        if (as_of := self.form.as_of) is None:
            return False
        days = table.numbers("time")
        late = dated & (days >= end_of_day(as_of))
        self._problems.rows(
            table,
            "time",
            late,
            lambda row: f"{iso(days[row])} is after as_of, {iso(as_of)}, and so after `age`; mend it or move as_of",
        )
        return not late.any()

    @property
    def clock(self) -> Clock:
        """Ask only where the spec has an `as_of`."""
        form, overhaul = self.form, None
        assert form.as_of is not None
        if form.last_overhaul:
            written, dated = form.last_overhaul
            overhaul = Job(0.0, written) if dated else Job(written)
        return Clock(form.as_of, form.in_service, tuple(self.stops), overhaul, self._ties)

    def settle(self) -> None:
        """Fix `age`, and give every column its `time`."""
        for column in self.columns:
            with self._problems.about(column.item):
                refuse_negative(column.table, "time", column.numbers, self._problems)
        dated = [(column, column.dated) for column in self.columns if column.dated is not None]
        form = self.form
        if self.known and not self._ties and (form.age is not None or form.in_service is None):
            # Nothing was asked of these rows, so if they contradict each other they only tie nothing.
            self._ties = ties_of([column.table for column in self.columns], form, self.unit, Problems())
        if not self.known or (dated and not self._dates_usable(dated)):
            return
        meter = meter_for(self.clock, self.usage, self.form.age, self.columns)
        self.age = meter.age
        for column, flags in dated:
            with self._problems.about(column.item):
                self.check_not_future(column.table, flags)
                self._refuse_early(column, flags, meter)
        for column in self.columns:
            with self._problems.about(column.item):
                self._refuse_late(column, column.numbers)
            column.time = meter.read(column)

    def _dates_usable(self, dated: list[tuple[TimedRows, NDArray[np.bool_]]]) -> bool:
        first = dated[0][0].table.place(int(dated[0][1].argmax()), "time")
        if self.usage is None:
            self.refuse_date(first)
            return False
        if self.form.age is None and self.form.in_service is None and not self._ties:
            for column in self.columns:
                if column.dated is None or not column.dated.all():
                    row = 0 if column.dated is None else int(column.dated.argmin())
                    self._problems.add(
                        column.table.place(row, "time"),
                        f"this time is a number, and the one at {first} is a date; "
                        "add `age` or `in_service` to tie the meter to the calendar",
                    )
                    return False
        return True

    def _refuse_early(self, column: TimedRows, dated: NDArray[np.bool_], meter: Meter) -> None:
        days, start, usage = column.written, self.form.in_service, meter.usage_per_year
        assert usage is not None
        if start is not None and (early := dated & (days < start // 1)).any():
            why = f"in_service, {iso(start)}; mend one of them, or give a value from before service as `initial`"
        else:
            # A day of slack: an age of 2 years is 730.5 days, and two calendar years can hold 731.
            early = dated & (meter.time_on(days) < -usage / YEAR)
            why = (
                f"the meter's zero, with `age` {shown(self.age)} and {shown(usage)} {self.unit} a year; check `age`, "
                f"and give {'`in_service`' if self._ties else 'the real `usage_per_year`'} or `downtime`"
            )
        self._problems.rows(column.table, "time", early, lambda row: f"{iso(days[row])} is before {why}")

    def _refuse_late(self, column: TimedRows, values: Floats) -> None:
        origin = "" if self.form.age is not None else " (counted from `in_service` to `as_of`)"
        self._problems.rows(
            column.table,
            "time",
            values > self.age * (1 + ROUNDING),
            lambda row: (
                f"the time {shown(values[row])} is after `age`, {shown(self.age)}{origin}; "
                "mend it, or bring `age` and `as_of` up to date"
            ),
        )


def refuse_negative(table: Table, column: str, values: Floats, problems: Problems) -> None:
    problems.rows(
        table, column, values < 0, lambda row: f"`{column}` is {shown(values[row])}; a time must be 0 or more"
    )
