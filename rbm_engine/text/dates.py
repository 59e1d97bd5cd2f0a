"""Dates as people write them, in days since 1970-01-01. The Russian and Ukrainian month names are model-written."""

import datetime as dt
import re

from rbm_engine.text.numbers import quoted
from rbm_engine.text.vocabulary import meanings, pattern

EPOCH = dt.date(1970, 1, 1).toordinal()
YEAR = 365.25
LAST_SHORT_YEAR = 2068  # POSIX reads 68 as 2068 and 69 as 1969
_YEARS = range(1900, 2200)

_MONTHS = {name[:length]: int(month) for name, month in meanings("month").items() for length in range(3, len(name) + 1)}
_WEEKDAY = re.compile(pattern("weekday"))
_YEAR_WORD = re.compile(pattern("year_word"))
_NUMERIC = re.compile(r"([0-9]{1,4}) ?([./-]) ?([0-9]{1,2}) ?\2 ?([0-9]{1,4})\.?")
_DAY, _NAME, _GAP = r"(?P<d>[0-9]{1,2})(?:st|nd|rd|th|-?го)?", r"(?P<m>[^\W\d_]{3,10})", r"[ ,./-]"
_NAMED = (
    re.compile(rf"{_DAY}(?: of)?{_GAP}*{_NAME}{_GAP}*(?P<y>[0-9]{{4}}|[0-9]{{2}})"),
    re.compile(rf"{_NAME}{_GAP}*{_DAY}{_GAP}+(?P<y>[0-9]{{4}}|[0-9]{{2}})"),
    re.compile(rf"(?P<y>[0-9]{{4}}){_GAP}*{_NAME}{_GAP}*{_DAY}"),
)
_CLOCK = re.compile(
    r"([0-9]{1,2}):([0-9]{2})(?::([0-9]{2}(?:[.,][0-9]+)?))? ?(?:([ap])\.?m\.?)?"
    r" ?(?:z|utc|gmt|msk|мск|eest|eet|cest|cet)? ?(?:[+-][0-9]{1,2}(?::?[0-9]{2})?)?"
)
_CLOCK_START = re.compile(r"(?:(?<=[0-9])[Tt_]|,?\s+(?:(?:at|в|о)\s)?)(?=[0-9]{1,2}:[0-9]{2})")
_TYPOGRAPHY = str.maketrans(dict.fromkeys("−–‐‑", "-") | dict.fromkeys('«»"\u200b\u200e\u200f', ""))
_LONGEST = 80


def split_clock(text: str) -> tuple[int, int]:
    """Where the date ends, and where the time of day starts. Both are the text's length if it has no time of day."""
    gap = _CLOCK_START.search(text, 0, _LONGEST)
    return gap.span() if gap else (len(text), len(text))


def parse_clock(text: str) -> float | None:
    """A time of day as a fraction of a day. The clock is taken as written: a zone or an offset is passed over."""
    match = _CLOCK.fullmatch(" ".join(text.lower().split()))
    if not match:
        return None
    hour, minute, second = int(match[1]), int(match[2]), float((match[3] or "0").replace(",", "."))
    if match[4]:
        if hour > 12:
            return None
        hour = hour % 12 + (12 if match[4] == "p" else 0)
    seconds = hour * 3600 + minute * 60 + second
    return seconds / 86400 if minute < 60 and second < 61 and seconds <= 86400 else None


def _day(year: str, month: int, day: str, last_short_year: int) -> float | None:
    full = last_short_year - (last_short_year - int(year)) % 100 if len(year) == 2 else int(year)
    try:
        return float(dt.date(full, month, int(day)).toordinal() - EPOCH) if full in _YEARS else None
    except ValueError:
        return None


def day_readings(text: str, last_short_year: int = LAST_SHORT_YEAR, order: str | None = None) -> dict[str, float]:
    """Each day that a date with no time of day could mean, keyed by its form, such as `DD/MM/YYYY`.

    `order` (`dmy`, `mdy` or `ymd`) settles an all-digit date that does not open with a four-digit year.
    """
    if len(text) > _LONGEST:
        return {}
    text = _YEAR_WORD.sub("", _WEEKDAY.sub("", " ".join(text.translate(_TYPOGRAPHY).lower().split())))
    found: dict[str, float | None] = {}
    if match := _NUMERIC.fullmatch(text):
        first, mark, second, third = match.groups()
        orders = {".": ["dmy"], "/": ["dmy", "mdy"], "-": ["dmy", "mdy", "ymd"]}[mark]
        for each in ["ymd"] if len(first) > 2 else [order] if order else orders:
            part = dict(zip(each, (first, second, third), strict=True))
            if len(part["d"]) <= 2:
                names = {"d": "DD", "m": "MM", "y": "Y" * len(part["y"])}
                form = mark.join(names[letter] for letter in each)
                found[form] = _day(part["y"], int(part["m"]), part["d"], last_short_year)
    elif (match := next(filter(None, (form.fullmatch(text) for form in _NAMED)), None)) and match["m"] in _MONTHS:
        found["DD Month YYYY"] = _day(match["y"], _MONTHS[match["m"]], match["d"], last_short_year)
    return {form: day for form, day in found.items() if day is not None}


def to_date(day: float) -> dt.date:
    return dt.date.fromordinal(int(day // 1) + EPOCH)


def iso(day: float) -> str:
    return to_date(day).isoformat()


def iso_moment(day: float) -> str:
    """With the time of day, if there is one."""
    moment = dt.datetime.fromordinal(EPOCH) + dt.timedelta(milliseconds=round(day * 86_400_000))
    return moment.isoformat(" ") if day % 1 else iso(day)


def parse_date(text: str) -> float:
    """Read a lone date, with its time of day as a fraction. The ValueError says how to mend the text."""
    text = text.strip()
    end, start = split_clock(text)
    days = sorted(set(day_readings(text[:end]).values()))
    clock = parse_clock(text[start:]) if start < len(text) else 0.0
    if not days or clock is None:
        raise ValueError(f"{quoted(text)} is not a date; write one such as 2026-06-30 or 30.06.2026 14:00")
    if len(days) > 1:
        raise ValueError(
            f"the order of day and month in {quoted(text)} is unclear; write {' or '.join(map(iso, days))}"
        )
    return days[0] + clock
