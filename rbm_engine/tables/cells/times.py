"""A column of times: meter values brought to the spec's unit, and dates where the table may have them."""

import contextlib
import re
from dataclasses import dataclass, replace

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.tables.cells.column import Column
from rbm_engine.tables.cells.dates import LOOKS_LIKE_DATE, SERIALS, DateFormat, date_format, read_dates
from rbm_engine.tables.cells.numbers import Notation, read_numbers
from rbm_engine.tables.faults import Faults
from rbm_engine.tables.table import Context, Flags
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.time_units import NO_UNIT, StatedUnit, conversion, known_unit
from rbm_engine.text.dates import EPOCH, day_readings, iso
from rbm_engine.text.numbers import both_readings, quoted
from rbm_engine.text.units import PER_YEAR

_HARMLESS_REMARKS = words.listed("times.harmless_remarks")
_STILL_WORKING = ("inf", "+inf", ".inf", "infinity", "∞")
_STILL_INSTALLED = words.listed("times.still_installed")
_PARTIAL_DATES = {
    "MM.YYYY": re.compile(r"(0?[1-9]|1[0-2])\.(19|20)\d\d"),
    "YYYY.MM": re.compile(r"(19|20)\d\d\.(0[1-9]|1[0-2])"),
}
_HOURS_AND_MINUTES = re.compile(r"(\d{1,7}):([0-5]\d)(?::([0-5]\d))?")
_DAY_AND_MONTH = re.compile(r"[0-3]\d\.(0[1-9]|1[0-2])")
_EARLIEST, _LATEST = -25567, 84006  # 1900 and 2200


@dataclass
class Times:
    """`factor` took the meter values to the spec's unit. It is None where the header states no unit."""

    values: Floats
    dated: Flags | None = None
    date_format: str | None = None
    factor: float | None = None
    converted_from: str | None = None


def _is_empty(name: str, cell: str) -> bool:
    if cell.startswith("#"):
        return False
    if name == "removed" and words.key(cell) in _STILL_INSTALLED:
        return True
    return words.is_nothing(cell) or (name == "time_to" and cell.lower() in _STILL_WORKING)


def _format_in_header(column: Column) -> DateFormat | None:
    for note in column.head.notes:
        with contextlib.suppress(ValueError):
            if (found := date_format(note)).order:
                return found
    return None


def _date_cells(
    column: Column, given: DateFormat | None, context: Context, notation: Notation, faults: Faults
) -> Times:
    """The cells that are dates. Those that are neither a date nor a number are reported, and come back as 0."""
    # Neither rows in YAML nor a file of outages has a place for `date_format`.
    days, form = read_dates(column, given, context.as_of, notation.inline or context.kind == "outages", faults)
    wrong = [
        row
        for row in np.flatnonzero(np.isnan(days)).tolist()
        if (cell := column.cells[row]) and both_readings(cell) == (None, None) and not _is_empty(column.name, cell)
    ]

    def why(row: int) -> str:
        cell = column.cells[row]
        if given:
            return f"{quoted(cell)} is not a date in the form {given.text}; mend the cell or `date_format`"
        if day_readings(cell, order="mdy"):
            return (
                f"{quoted(cell)} is not a date, since dots put the day first; mend it, or set `date_format: MM.DD.YYYY`"
            )
        return f"{quoted(cell)} is neither a number nor a date; write one such as 1200, 2026-06-30 or 30.06.2026 14:00"

    faults.add_rows(wrong, column.place, why)
    days[wrong] = 0.0
    return Times(days, ~np.isnan(days), form)


def read_times(
    column: Column, given: DateFormat | None, context: Context, notation: Notation, language: str | None, faults: Faults
) -> Times:
    takes_dates = catalogue.SHAPES[context.kind].dates or column.name != "time"
    may_be_dates = column.name in catalogue.DATED and takes_dates and not (given and given.text == "none")
    column = _as_decimal_hours(column, may_be_dates)
    times = Times(np.full(len(column.cells), np.nan))
    rest = column
    if may_be_dates:
        given = given or _format_in_header(column)
        if (given and given.pattern) or LOOKS_LIKE_DATE.search("\0".join(column.cells)):
            times = _date_cells(column, given, context, notation, faults)
            if times.dated is not None and times.dated.all():
                return times
            taken = np.isfinite(times.values).tolist()
            rest = replace(column, cells=["" if done else cell for cell, done in zip(column.cells, taken, strict=True)])
    numbers = read_numbers(rest, notation, lambda cell: _is_empty(column.name, cell), faults)
    rows = np.flatnonzero(~np.isnan(numbers))
    if rows.size and may_be_dates and _in_unix_milliseconds(column, numbers[rows], given, context):
        given = DateFormat("unixms")
    if rows.size and may_be_dates and not given and _are_calendar_years(column, numbers[rows], context):
        times.values[rows] = _first_days(numbers[rows], context.in_service)
        times.dated, times.date_format = ~np.isnan(times.values), "YYYY"
    elif rows.size and may_be_dates and given and given.text in SERIALS:
        origin, per_day = SERIALS[given.text]
        times.values[rows] = (numbers[rows] - origin) / per_day
        times.dated, times.date_format = ~np.isnan(times.values), given.text
        outside = np.flatnonzero((times.values < _EARLIEST + 366) | (times.values > _LATEST)).tolist()
        faults.add_rows(
            outside,
            column.place,
            lambda row: f"{quoted(column.cells[row])} is no date under `date_format: {given.text}`; mend either",
        )
    elif rows.size:
        if not (given and given.text == "none") and (
            doubt := _date_in_disguise(column, numbers, times, context, notation.inline)
        ):
            faults.add(column.place(doubt[0]), f"{quoted(column.cells[doubt[0]])} {doubt[1]}")
        try:
            times.factor, times.converted_from = _unit_factor(column, context, language)
        except ValueError as error:
            faults.add(column.place(-1), f"the unit of the header {quoted(column.head.text)} is not usable: {error}")
        times.values[rows] = numbers[rows] * (times.factor or 1.0)
    if times.dated is not None and not times.dated.any():
        times.dated = None
    return times


def _as_decimal_hours(column: Column, may_be_dates: bool) -> Column:
    """Cells such as `1234:30`, which a spreadsheet formats as `[h]:mm`. Below 24 they may be times of day."""
    if not any(_HOURS_AND_MINUTES.fullmatch(cell) for cell in (*column.cells[:100], *column.cells[-100:])):
        return column
    found = {cell: match for cell in set(column.cells) if (match := _HOURS_AND_MINUTES.fullmatch(cell))}
    units = {"hours" if word == "год" else known_unit(word) for word in column.head.unit.words}
    if units - {"hours"} or (may_be_dates and not units and all(int(match[1]) < 24 for match in found.values())):
        return column
    hours = {cell: repr(int(m[1]) + int(m[2]) / 60 + int(m[3] or 0) / 3600) for cell, m in found.items()}
    native = np.array([cell in hours for cell in column.cells])  # these say nothing of the decimal mark
    return replace(
        column,
        head=replace(column.head, unit=StatedUnit(("hours",), column.head.unit.multiple)),
        cells=[hours.get(cell, cell) for cell in column.cells],
        native=native if column.native is None else native | column.native,
    )


def _in_unix_milliseconds(column: Column, numbers: Floats, given: DateFormat | None, context: Context) -> bool:
    """From 1990 to 2100. As seconds these would be no dates, and as a time in service they are centuries at least."""
    if not ((numbers > 6e11) & (numbers < 4e12)).all():
        return False
    if given:
        return given.text == "unix"
    return context.time_unit in PER_YEAR or column.head.is_one_of(catalogue.DATE_HEADERS)


def _are_calendar_years(column: Column, numbers: Floats, context: Context) -> bool:
    if not ((numbers >= 1900) & (numbers < 2200)).all() or _partial_date_form(column.cells):
        return False
    head = column.head
    in_years = any(known_unit(word) == "years" and word != "год" for word in head.unit.words)
    named = catalogue.is_year_header(head.name) or (head.unit == NO_UNIT and context.time_unit == "years")
    return (
        in_years or named or (head.unit == NO_UNIT and catalogue.is_date_header(head.name) and not (numbers % 1).any())
    )


def _first_days(years: Floats, in_service: float | None) -> Floats:
    """A year counts from its first day, which leaves the most time since. The year of entry starts at `in_service`."""
    start, end = (
        (years // 1 - 1970 + step).astype(int).astype("datetime64[Y]").astype("datetime64[D]").astype(float)
        for step in (0, 1)
    )
    days: Floats = start + years % 1 * (end - start)
    return days if in_service is None else np.where(end > in_service, np.maximum(days, in_service), days)


def _partial_date_form(cells: list[str]) -> str | None:
    return next(
        (form for form, pattern in _PARTIAL_DATES.items() if all(map(pattern.fullmatch, filter(None, cells)))), None
    )


def _date_in_disguise(
    column: Column, numbers: Floats, times: Times, context: Context, inline: bool
) -> tuple[int, str] | None:
    """A number that may be a date in disguise, and what to do about it."""
    if inline or column.name not in ("time", "installed", "removed"):
        return None
    rows = np.flatnonzero(~np.isnan(numbers))
    first, found = int(rows[0]), numbers[rows]
    under_date = catalogue.is_date_header(column.head.text)
    if column.name == "time" and not catalogue.SHAPES[context.kind].dates:
        is_date = under_date or (context.time_unit == "years" and (found >= 1900).all())
        return (first, "stands for a date, but this table needs operating times; give those") if is_date else None
    plain = "or `date_format: none` if the numbers are operating times"
    if (found > 19000100).all() and all(re.fullmatch(r"(19|20)\d\d[01]\d[0-3]\d", column.cells[row]) for row in rows):
        return first, f"looks like a date with no separators; set `date_format: YYYYMMDD`, {plain}"
    if column.head.unit == NO_UNIT and (form := _partial_date_form(column.cells)):
        return first, f"looks like a part of a date; write whole dates, set `date_format: {form}`, {plain}"
    if all(_DAY_AND_MONTH.fullmatch(column.cells[row]) for row in rows) and any(
        column.cells[row][0] == "0" for row in rows
    ):
        return first, f"looks like a date with no year; write whole dates, {plain}"
    serial = f"set `date_format: excel` for a spreadsheet's day numbers (`unix` for seconds since 1970), {plain}"
    if under_date and column.head.unit == NO_UNIT:
        return first, f"is a number under the header {quoted(column.head.text)}; write a date, or {serial}"
    days = found - SERIALS["excel"][0]
    if times.dated is not None and times.dated.any():
        known = times.values[times.dated]
        among = np.flatnonzero((days > known.min() - 366) & (days < known.max() + 366))
        if among.size:
            return int(rows[among[0]]), f"may be the date {iso(days[among[0]])}, stripped of its format; {serial}"
    elif column.head.unit == NO_UNIT and context.as_of:
        # No equipment has run for 80 years and more, so in these units such a number is no age.
        today = context.as_of.toordinal() - EPOCH
        if context.time_unit in ("days", "months", "years") and ((days > 3652) & (days < today + 366)).all():
            return (
                first,
                f"is too large for an age in {context.time_unit}, and may be the date {iso(days[0])}; {serial}",
            )
        if today - 3652 < days.min() and today - 1096 < days.max() < today + 1:
            return (
                first,
                f"may be the date {iso(days[0])}, as every number here is a day shortly before as_of; {serial}",
            )
        if context.time_unit in ("hours", "days", "months", "years") and (found > 3e8).all():
            return first, f"is too large for an age in {context.time_unit}; {serial}"
    return None


def _unit_factor(column: Column, context: Context, language: str | None) -> tuple[float | None, str | None]:
    head = column.head
    own = words.key(context.time_unit)
    is_name = any(head.stem in tier for tier in catalogue.HEADERS[column.name])
    for remark in () if is_name and head.stem != head.first_stem else head.remarks:
        understood = words.key(remark) == own or words.key(remark) in _HARMLESS_REMARKS
        if not understood and not (column.chosen and len(remark.split()) > 1 and not re.search(r"\d", remark)):
            raise ValueError(
                f"{quoted(remark)} is no known unit of time; write the spec's `time_unit`, {context.time_unit}, there"
                + (", or confirm the column in `columns`" if len(remark.split()) > 1 and not column.chosen else "")
            )
    if head.whole == words.key("час") and language == "ru" and context.time_unit != "hours":
        raise ValueError(
            f"it is 'hour' in Russian and 'time' in Ukrainian; write `часы`, or `time` for {context.time_unit}"
        )
    if head.unit == NO_UNIT:
        if column.title and conversion(column.title.unit, context.time_unit, True, language)[0] != 1:
            raise ValueError(f"only the title {quoted(column.title.text)} states one; write the unit in the header")
        return None, None
    return conversion(head.unit, context.time_unit, context.runs_all_year, language)
