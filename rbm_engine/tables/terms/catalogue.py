"""Every kind of table and every column, each declared once.

To add a column, declare it in `COLUMNS` and list it in its table's entry of `SHAPES`. Its other headers go into
`text/words.yaml`. The readers, the messages and the JSON Schema all follow from those.
"""

from dataclasses import dataclass
from typing import Literal

from rbm_engine.tables.terms.words import key, listed, tokens

Kind = Literal["readings", "analogues", "maintenance", "checks", "experts", "records", "groups", "events", "outages"]


@dataclass(frozen=True)
class Shape:
    """A table's columns. `dates` says that its moments may be dates."""

    required: tuple[str, ...]
    optional: tuple[str, ...] = ()
    dates: bool = False

    @property
    def names(self) -> tuple[str, ...]:
        return self.required + self.optional


# A `moment` is a meter value or a date, a `word` is one of `words.OUTCOMES`, and a `name` tells series apart.
Holds = Literal["moment", "duration", "number", "word", "name", "reason", "text"]

# Columns of failure records that are named only once the form is known. Beside a time and a status they are extra.
OF_ONE_FORM = ("installed", "removed", "inspected", "failed")
SHAPES: dict[str, Shape] = {
    "readings": Shape(("time", "value"), ("phase", "meter", "date"), dates=True),
    "analogues": Shape(("unit", "time", "value"), dates=True),
    "maintenance": Shape(("time",), ("kind", "meter", "date"), dates=True),
    "checks": Shape(("time", "result"), dates=True),
    "experts": Shape(("t1", "t2"), ("id", "weight")),
    "records": Shape(
        ("time", "status"),
        ("time_from", "time_to", "count", "entry", "excluded", *OF_ONE_FORM, "stress", "mode"),
    ),
    "groups": Shape(("exposure", "failures"), ("id", "assigned_life", "units")),
    "events": Shape(("unit", "time", "event"), ("count", "mode"), dates=True),
    "outages": Shape(("from",), ("to", "outage", "budget", "hours"), dates=True),
}

DATE_HEADERS = listed("headers.date_headers")
CLOCK_HEADERS = listed("headers.clock_headers")
COLUMNS: dict[str, Holds] = {
    **dict.fromkeys(("time", "date", "meter", "from", "to", "installed", "removed"), "moment"),
    **dict.fromkeys(("value", "weight", "count", "stress", "units", "failures", "inspected", "failed"), "number"),
    **dict.fromkeys(("budget", "hours"), "number"),
    **dict.fromkeys(("outage", "kind", "id"), "text"),
    **dict.fromkeys(("phase", "unit", "mode"), "name"),
    **dict.fromkeys(("t1", "t2", "time_from", "time_to", "entry", "assigned_life", "exposure"), "duration"),
    **dict.fromkeys(("status", "event", "result"), "word"),
    "excluded": "reason",
}
# A column's headers, and the fallbacks that serve only when the table has none of those.
HEADERS = {name: (listed(f"column.{name}") | {key(name)}, listed(f"column_fallback.{name}")) for name in COLUMNS}
# The other clock of a row that has both a date and a meter value. One of the two is its `time`.
SECOND_CLOCKS = ("date", "meter")
DATED = frozenset(name for name, holds in COLUMNS.items() if holds == "moment")
TIMES = DATED | {name for name, holds in COLUMNS.items() if holds == "duration"}
NUMBERS = TIMES | {name for name, holds in COLUMNS.items() if holds == "number"}

MEASURE_HEADERS = listed("headers.measure_headers")

NOTE_HEADERS = listed("headers.note_headers")
# A tick under one of these disowns its row.
CANCELLED_HEADERS = listed("headers.cancelled_headers")

# Columns whose cells say what a row is about. Rows about different things must not run into one series.
EQUIPMENT_WORDS = HEADERS["unit"][0] | listed("headers.equipment_words")
POINT_WORDS = listed("headers.point_words")
# These often name a point, and sometimes something harmless, such as where a repair was made.
PLACE_WORDS = listed("headers.place_words")
_NAMING_WORDS = listed("headers.naming_words")
_DATE_WORDS = listed("headers.date_words")
_YEAR_WORDS = listed("headers.year_words")


def names_one_of(name: str, things: frozenset[str]) -> bool:
    """Whether a header is one of these words, perhaps with another that only names it: `machineID`, `Номер точки`."""
    return (
        key(name) in things
        or "".join(word for word in tokens(name) if word not in _NAMING_WORDS) in things
        or any(key(name).removesuffix(end) in things for end in ("id", "no", "num", "name"))
    )


def is_date_header(text: str) -> bool:
    """Such as `Date`, `Sample Date` or `Дата отбора`, but not `Hours to date`."""
    found = tokens(text)
    return key(text) in DATE_HEADERS or (not _DATE_WORDS.isdisjoint(found) and found[-2:] != ["to", "date"])


def is_year_header(name: str) -> bool:
    """Such as `Year` or `Год замера`. After another word, as in `Напрацювання год`, `год` may be an hour."""
    found = tokens(name)
    return not _YEAR_WORDS.isdisjoint(found[:1]) or "year" in found
