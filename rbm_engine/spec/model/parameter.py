"""A condition parameter, with its limits and readings."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass, field

from rbm_engine.arrays import Floats
from rbm_engine.spec.model.assumptions import Settings


@dataclass(frozen=True)
class Limit:
    max: float | None = None
    min: float | None = None


@dataclass(frozen=True, eq=False)
class Series:
    """Readings of one phase or one sister unit, sorted by time and then by value.

    `day` holds the date that each reading was written with, in days since 1970-01-01, and NaN for a meter value.
    `beside` has the table's other columns of numbers by header, such as a load, with NaN for an empty cell.
    `limit` is that of the other item of a `for_each` whose life this is.
    """

    name: str | None
    time: Floats
    value: Floats
    day: Floats | None = None
    beside: Mapping[str, Floats] = field(default_factory=dict)
    limit: Limit | None = None


@dataclass(frozen=True)
class Job:
    """Work as it was written. `day` is its date in days since 1970-01-01, or None for a meter value."""

    time: float
    day: float | None = None
    kind: str | None = None


@dataclass(frozen=True)
class Maintenance:
    """One restoration: all the `jobs` at one time on the meter."""

    time: float
    kind: str | None = None
    date: dt.date | None = None
    jobs: tuple[Job, ...] = field(default=(), compare=False)


@dataclass(frozen=True)
class CorrectedFor:
    """`column` is a key of each phase's `beside`. Without `halves_every`, its effect is fitted."""

    column: str
    at: float
    halves_every: float | None = None


@dataclass(frozen=True, eq=False)
class Fleet:
    """The lives that the items of a `for_each` share as sisters, each with its own item's limit.

    `initial` is None unless all the items have the same, and `usage_per_year` is their median. A large fleet's
    `lives` are a sample of its `all_lives`.
    """

    lives: tuple[Series, ...]
    limits: tuple[Limit, ...]
    all_lives: int
    initial: float | None
    usage_per_year: float | None


@dataclass(frozen=True, eq=False)
class Parameter:
    """A condition parameter (ОПТС). `maintenance` is None where the node's list applies.

    Under `analogues: others`, the `analogues` are the lives of the `fleet` without this item's own.
    """

    id: str
    limit: Limit
    alert: Limit = Limit()
    phases: tuple[Series, ...] = ()
    name: str | None = None
    unit: str | None = None
    rationale: str | None = None
    initial: float | None = None
    analogues: tuple[Series, ...] = ()
    maintenance: tuple[Maintenance, ...] | None = None
    settings: Settings = field(default_factory=dict)
    fleet: Fleet | None = None
    corrected_for: tuple[CorrectedFor, ...] = ()
