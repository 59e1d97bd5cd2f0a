"""Look up a phrase and fill in its values.

A phrase names a style after each value: `{life:time}`. The styles are the methods listed in `_STYLES`; `count.NOUN`
adds a noun in the right plural form, and `term.GROUP` translates a code. Values are never read as phrases.
"""

import datetime as dt
import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any

import yaml
from babel import Locale
from babel.dates import format_date

from rbm_engine.errors import RbmError
from rbm_engine.language.figures import NO_BREAK, rounded, written
from rbm_engine.resources import TEMPLATES

LANGUAGES = ("en", "ru", "uk")
NOTHING = "—"
_STYLES = frozenset(
    {"number", "exact", "time", "exact_time", "time_left", "percent", "chance", "risk", "date", "due", "by", "until"}
)
# How many years ahead a computed date is still printed to the day, the month and the year.
_PRECISIONS = {"day": 2, "month": 10, "year": 20}


@cache
def phrases(language: str) -> Mapping[str, str]:
    """Every phrase under its dotted key. A language has one file for each topic, and a key stands in one of them."""
    found: dict[str, str] = {}
    for path in sorted((TEMPLATES / "locales" / language).glob("*.yaml")):
        found |= phrases_in(path)
    return found


def phrases_in(path: Path) -> dict[str, str]:
    sections = yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return dict(pair for name, section in sections.items() for pair in _flatten(name, section))


def _flatten(key: str, value: Any) -> Iterator[tuple[str, str]]:
    if isinstance(value, str):
        yield key, value
    else:
        for name, inner in value.items():
            yield from _flatten(f"{key}.{name}", inner)


@cache
def _locale(language: str) -> Locale:
    return Locale.parse(language)


class Words(Formatter):
    """One language, and the time unit and date of one assessment. Without `as_of`, every date is given to the day."""

    def __init__(self, language: str, time_unit: str = "", as_of: dt.date | None = None) -> None:
        if language not in LANGUAGES:
            raise RbmError(f"there is no language {language!r}; choose {', '.join(LANGUAGES)}")
        self.language = language
        self.time_unit = time_unit
        self.as_of = as_of
        self.decimal_mark = self.phrase("terms.decimal_mark")

    def __call__(self, key: str, /, **values: Any) -> str:
        return self.vformat(self.phrase(key), (), values)

    def phrase(self, key: str) -> str:
        return phrases(self.language)[key]

    def has(self, key: str) -> bool:
        return key in phrases(self.language)

    def format_field(self, value: Any, format_spec: str) -> str:
        style, _, name = format_spec.partition(".")
        if style == "count":
            return self.count(value, name)
        if style == "term":
            return self.term(value, name)
        return str(getattr(self, style)(value) if style in _STYLES else value)

    def term(self, code: str | None, group: str) -> str:
        return NOTHING if code is None else self.phrase(f"terms.{group}.{code}")

    def number(self, value: float | None, digits: int = 4, *, down: bool = False) -> str:
        return NOTHING if value is None else written(rounded(value, digits, down=down), self.decimal_mark)

    def exact(self, value: float | None) -> str:
        """A value that the user gave, as it was given."""
        return self.number(value, 10)

    def fixed(self, value: float | None) -> str:
        """Two decimal places, for log-likelihoods, of which only differences mean anything."""
        return NOTHING if value is None else written(Decimal(f"{value:.2f}"), self.decimal_mark)

    def percent(self, fraction: float | None, digits: int = 3) -> str:
        return NOTHING if fraction is None else f"{self.number(100 * fraction, digits)}{NO_BREAK}%"

    def chance(self, fraction: float | None) -> str:
        """A chance of survival, rounded down so that it never reads as a certainty."""
        if fraction is None:
            return NOTHING
        digits = 3 if fraction < 0.999 else 6
        return f"{self.number(100 * round(fraction, 9), digits, down=True)}{NO_BREAK}%"

    def risk(self, fraction: float | None) -> str:
        """A chance of failure, to two digits. No model here can tell one in a thousand from none."""
        if fraction is None or 0.001 <= fraction <= 0.99:
            return self.percent(fraction, 2)
        return f"<{NO_BREAK}{self.percent(0.001)}" if fraction < 0.001 else f">{NO_BREAK}{self.percent(0.99)}"

    def time(self, value: float | None, digits: int = 4, *, down: bool = False) -> str:
        if value is None:
            return NOTHING
        number = rounded(value, digits, down=down)
        noun = f"terms.nouns.{self.time_unit}"
        known = self.has(f"terms.units.{self.time_unit}")
        unit = self._plural(number, noun) if known else self.time_unit
        return f"{written(number, self.decimal_mark)}{NO_BREAK}{unit}"

    def exact_time(self, value: float | None) -> str:
        return self.time(value, 7)

    def time_left(self, value: float | None) -> str:
        """A time to maintenance, rounded down so that it is never later than the computed one."""
        return self.time(value, down=True)

    @property
    def unit(self) -> str:
        """The time unit as it stands in a column head or on an axis."""
        return self._unit_as("units")

    @property
    def per_unit(self) -> str:
        """The time unit as it stands after "1/"."""
        return self._unit_as("per_unit")

    def _unit_as(self, form: str) -> str:
        key = f"terms.{form}.{self.time_unit}"
        return self.phrase(key) if self.has(key) else self.time_unit

    def count(self, value: float, noun: str) -> str:
        number = rounded(value, 12)
        return f"{written(number, self.decimal_mark)}{NO_BREAK}{self._plural(number, f'terms.nouns.{noun}')}"

    def some(self, names: Sequence[str], most: int = 5, separator: str = ", ") -> str:
        """The first few of a list, and how many more there are."""
        listed = separator.join(names[:most])
        return listed if len(names) <= most else self("terms.and_more", listed=listed, count=len(names) - most)

    def date(self, day: dt.date | None) -> str:
        if day is None:
            return NOTHING
        return format_date(day, self.phrase("terms.date_pattern"), _locale(self.language)).replace(" ", NO_BREAK)

    def short_date(self, day: dt.date | None) -> str:
        if day is None:
            return NOTHING
        return format_date(day, self.phrase("terms.short_date_pattern"), _locale(self.language))

    def precision(self, day: dt.date) -> str:
        """`day`, `month`, `year` or `far`: how closely a computed date deserves to be printed."""
        now = self.as_of or day
        ahead = (day.year - now.year, day.month, day.day)
        return next((name for name, years in _PRECISIONS.items() if ahead <= (years, now.month, now.day)), "far")

    def due(self, day: dt.date | None, form: str = "due") -> str:
        """A computed date without false precision: 3 March 2027, March 2031, 2041, or over 20 years.

        A month or a year stands for its first day, so the rounding is toward the earlier.
        """
        if day is None:
            return NOTHING
        pattern = self.phrase(f"terms.dates.{form}.{self.precision(day)}")
        return re.sub(r" (?=\d{4}|\w\.)|(?<=\d) ", NO_BREAK, format_date(day, pattern, _locale(self.language)))

    def short_due(self, day: dt.date | None) -> str:
        """For a table's cell."""
        return self.due(day, "short")

    def by(self, day: dt.date | None) -> str:
        """A deadline with its preposition, which changes with the precision: by 3 March 2027, before March 2031."""
        return self.due(day, "by")

    def until(self, day: dt.date | None) -> str:
        return self.due(day, "until")

    def _plural(self, number: Decimal, noun: str) -> str:
        form = _locale(self.language).plural_form(int(number) if number == number.to_integral() else number)
        return self.phrase(f"{noun}.{form}")
