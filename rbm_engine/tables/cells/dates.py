"""A column of dates, or of dates and meter values. The column as a whole must prove the order of day and month."""

import datetime as dt
import re
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.tables.cells.column import Column
from rbm_engine.tables.faults import Faults
from rbm_engine.text.dates import EPOCH, LAST_SHORT_YEAR, day_readings, iso, parse_clock, split_clock
from rbm_engine.text.numbers import quoted

# Formats whose cells are plain numbers: the value at 1970-01-01, and the units in a day.
SERIALS = {"excel": (25569.0, 1.0), "excel1904": (24107.0, 1.0), "unix": (0.0, 86400.0), "unixms": (0.0, 864e5)}
LOOKS_LIKE_DATE = re.compile(r"[0-9][./-] ?[0-9]{1,2} ?[./-] ?[0-9]|[^\W\d_]{3}|[0-9]:[0-9]")
_DAY_OR_MONTH_FIRST = re.compile(r"(?:[^\W\d]+\W+)?[0-9]{1,2} ?[/-] ?[0-9]")
_STRPTIME = {"YYYY": "%Y", "YY": "%y", "MM": "%m", "DD": "%d"}
_CYRILLIC_FORMAT_LETTERS = str.maketrans("ДМГР", "DMYY")
_CACHED_CLOCKS = 200_000
_day_readings = lru_cache(maxsize=4096)(day_readings)


@dataclass(frozen=True)
class DateFormat:
    """A `date_format`. `order` is `dmy`, `mdy` or `ymd`, and `pattern` is for `strptime`."""

    text: str
    order: str | None = None
    pattern: str | None = None


def date_format(text: str) -> DateFormat:
    """Raises a ValueError for a text that is no format."""
    word = re.sub(r"[ _-]", "", text.lower())
    if word in SERIALS or word == "none":
        return DateFormat(word)
    if order := {"dayfirst": "dmy", "monthfirst": "mdy", "iso": "ymd", "iso8601": "ymd"}.get(word):
        return DateFormat(text, order)
    if "%" in text:
        pattern = text
        order = "".join(re.findall(r"%-?([dmyYbB])", text)).lower().replace("b", "m")
    else:
        day_part = re.split(r"[ T]*[HЧ]", text.upper().translate(_CYRILLIC_FORMAT_LETTERS))[0]
        pattern = re.sub("YYYY|YY|MM|DD", lambda match: _STRPTIME[match[0]], day_part)
        order = re.sub(r"(.)\1+", r"\1", re.sub(r"[ ./,-]", "", day_part)).lower()
    if order not in ("dmy", "mdy", "ymd", "my", "ym", "y"):
        raise ValueError(
            f"{quoted(text)} is not a `date_format`; write one such as DD/MM/YYYY, MM/DD/YYYY, YYYYMMDD or excel"
        )
    return DateFormat(text, order if len(order) == 3 else None, pattern)


def _by_pattern(text: str, pattern: str) -> dict[str, float]:
    try:
        moment = dt.datetime.strptime(text, pattern).replace(tzinfo=None)
    except (ValueError, re.error):
        return {}
    days = (moment - dt.datetime.fromordinal(EPOCH)) / dt.timedelta(days=1)
    return {pattern: days} if 1900 <= moment.year < 2200 else {}


def _order_of(form: str) -> str:
    return "".join(dict.fromkeys(filter(str.isalpha, form))).lower()


def _days_and_clocks(cells: list[str]) -> tuple[list[str], list[int], list[float]]:
    """The distinct dates, and for each cell its date's number and its time of day (NaN if that is malformed)."""
    days: dict[str, int] = {}
    clocks: dict[str, float] = {}
    codes, fractions = [], []
    gap = " "
    for cell in cells:
        # Most cells repeat a date and a time of day that were seen before, and cost two look-ups.
        day, _, clock = cell.partition(gap)
        code, fraction = days.get(day), clocks.get(clock) if clock else 0.0
        if code is None or fraction is None:
            end, start = split_clock(cell)
            code, clock, fraction = days.setdefault(cell[:end], len(days)), cell[start:], 0.0
            if clock:
                gap = cell[end:start]
                fraction = clocks.get(clock) or parse_clock(clock)
                if fraction is None:
                    fraction = np.nan
                elif len(clocks) < _CACHED_CLOCKS:
                    clocks[clock] = fraction
        codes.append(code)
        fractions.append(fraction)
    return list(days), codes, fractions


def _common_orders(texts: list[str], readings: list[dict[str, float]]) -> tuple[set[str], int | None]:
    """The orders that fit every slashed or dashed date, and the first date that fits none of those left."""
    orders = {"dmy", "mdy", "ymd"}
    for index, (text, forms) in enumerate(zip(texts, readings, strict=True)):
        if forms and _DAY_OR_MONTH_FIRST.match(text):
            if not orders & set(map(_order_of, forms)):
                return orders, index
            orders &= set(map(_order_of, forms))
    return orders, None


def read_dates(
    column: Column, given: DateFormat | None, as_of: dt.date | None, inline: bool, faults: Faults
) -> tuple[Floats, str | None]:
    """Days since 1970-01-01, NaN for a cell that is no date, and the form of the first date."""
    last_year = as_of.year + 20 if as_of else LAST_SHORT_YEAR
    texts, codes, fractions = _days_and_clocks(column.cells)
    readings = [_day_readings(text, last_year, given and given.order) for text in texts]
    if given and given.pattern:
        readings = [forms or _by_pattern(text, given.pattern) for text, forms in zip(texts, readings, strict=True)]
    remedy = "write the dates as YYYY-MM-DD" if inline else "set `date_format` to DD/MM/YYYY or MM/DD/YYYY"

    orders, clash = _common_orders(texts, readings)
    if len(orders) > 1 and column.unfiltered and any(len(forms) > 1 for forms in readings):
        others = _days_and_clocks(column.unfiltered())[0]
        wider, wider_clash = _common_orders(others, [_day_readings(text, last_year, None) for text in others])
        orders = orders if wider_clash is not None else wider
    if clash is not None:
        faults.add(
            column.place(codes.index(clash)),
            f"{quoted(texts[clash])} has its day and month in another order than the dates above it; "
            "write them all one way",
        )
    days, form, unclear = np.full(len(texts), np.nan), None, False
    for index, forms in enumerate(readings):
        if len(forms) > 1:
            forms = {name: day for name, day in forms.items() if _order_of(name) in orders} or forms
        if forms:
            form, days[index] = form or next(iter(forms)), next(iter(forms.values()))
        if len(set(forms.values())) > 1 and not unclear and clash is None:
            unclear = True
            faults.add(
                column.place(codes.index(index)),
                f"{quoted(texts[index])} could be {' or '.join(map(iso, sorted(set(forms.values()))))}, and no date in "
                f"the column proves the order of day and month; {remedy}",
            )
    result = days[np.array(codes, np.intp)] + np.array(fractions)
    if column.native is not None and given is None:
        _check_half_converted(column, result, faults)
    return result, given.text if given and form else form


def _check_half_converted(column: Column, days: Floats, faults: Faults) -> None:
    """A spreadsheet that expects the other order swaps day and month where it can, and leaves the rest as text."""
    assert column.native is not None
    dated = ~np.isnan(days)
    texts = [
        row for row in np.flatnonzero(dated & ~column.native).tolist() if _DAY_OR_MONTH_FIRST.match(column.cells[row])
    ]
    native = days[dated & column.native].astype("datetime64[D]")
    if texts and native.size and ((native - native.astype("datetime64[M]")).astype(int) < 12).all():
        faults.add(
            column.place(texts[0]),
            f"{quoted(column.cells[texts[0]])} is text among date cells, so the spreadsheet may have swapped day and "
            "month in those; check them, then retype this date or set `date_format`",
        )
