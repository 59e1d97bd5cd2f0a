"""A loaded spec: profiles merged, tables read, and every time a number on the equipment's operating meter."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from rbm_engine.arrays import Floats
from rbm_engine.errors import Place
from rbm_engine.spec.assumptions import Settings

Category = Literal["a", "b", "c", "d"]
Language = Literal["en", "ru", "uk"]


@dataclass(frozen=True, eq=False)
class Series:
    """Readings of one phase or one sister unit, sorted by time and then by value.

    `day` holds the date that each reading was written with, in days since 1970-01-01, and NaN for a meter value.
    """

    name: str | None
    time: Floats
    value: Floats
    day: Floats | None = None


@dataclass(frozen=True)
class Maintenance:
    time: float
    kind: str | None = None
    date: dt.date | None = None


@dataclass(frozen=True)
class Limit:
    max: float | None = None
    min: float | None = None


@dataclass(frozen=True, eq=False)
class Parameter:
    """A condition parameter (ОПТС). `maintenance` is None where the node's list applies."""

    id: str
    limit: Limit
    phases: tuple[Series, ...] = ()
    name: str | None = None
    unit: str | None = None
    rationale: str | None = None
    initial: float | None = None
    analogues: tuple[Series, ...] = ()
    maintenance: tuple[Maintenance, ...] | None = None
    settings: Settings = field(default_factory=dict)


@dataclass(frozen=True)
class Expert:
    t1: float
    t2: float
    weight: float = 1.0
    id: str | None = None


@dataclass(frozen=True)
class Exclusion:
    """A record that is left out of every count and fit."""

    time_from: float
    time_to: float
    count: float
    reason: str


@dataclass(frozen=True, eq=False)
class Records:
    """Accepted lives, sorted. Equal ends: an exact failure. `time_to` inf: a suspension."""

    time_from: Floats
    time_to: Floats
    count: Floats
    entry: Floats
    excluded: tuple[Exclusion, ...] = ()


@dataclass(frozen=True)
class Totals:
    count: int
    exposure: float


@dataclass(frozen=True)
class Group:
    id: str
    assigned_life: float
    units: int
    exposure: float
    failures: int


@dataclass(frozen=True)
class Groups:
    groups: tuple[Group, ...]


@dataclass(frozen=True, eq=False)
class UnitHistory:
    """A repairable unit, observed from `start` to `end` on its own age axis, with its sorted failure moments."""

    unit: str
    start: float
    end: float
    failures: Floats


@dataclass(frozen=True, eq=False)
class Events:
    units: tuple[UnitHistory, ...]


Failures = Records | Totals | Groups | Events


@dataclass(frozen=True, eq=False)
class Density:
    methods: tuple[Literal["kernel", "projection", "root"], ...] = ("kernel", "projection", "root")
    basis: Literal["cosine", "fourier", "legendre", "hermite", "laguerre", "haar"] = "cosine"
    censoring: Literal["self_consistent", "uniform"] = "self_consistent"
    prior: Records | None = None
    terms: int | None = None
    resamples: int | None = None


@dataclass(frozen=True)
class Spares:
    units: int
    horizon: float
    risk: float


@dataclass(frozen=True)
class Availability:
    planned_duration: float
    repair_duration: float


@dataclass(frozen=True, eq=False)
class Node:
    """`category` is None where the data choose it."""

    id: str
    name: str | None = None
    rationale: str | None = None
    category: Category | None = None
    settings: Settings = field(default_factory=dict)
    maintenance: tuple[Maintenance, ...] = ()
    parameters: tuple[Parameter, ...] = ()
    failures: Failures | None = None
    experts: tuple[Expert, ...] = ()
    density: Density | None = None
    spares: Spares | None = None
    availability: Availability | None = None


@dataclass(frozen=True)
class Equipment:
    id: str
    name: str | None = None
    safety_related: bool = True


@dataclass(frozen=True)
class Document:
    """The report's title block."""

    organisation: str | None = None
    number: str | None = None
    prepared: str | None = None
    checked: str | None = None
    approved: str | None = None


@dataclass(frozen=True)
class TableUse:
    """How one table was read. `file` is a key of `Sources.files`; a field that does not apply is None.

    `rows_skipped` counts readings with no value, and `rows_filtered` the rows that `where` or `except` left out.
    `converted_from` is the header's time unit, where it differs from the spec's.
    """

    file: str
    table: str
    node: str
    parameter: str | None
    format: Literal["inline", "csv", "xlsx", "xls", "ods"]
    rows_read: int
    rows_skipped: int = 0
    rows_filtered: int = 0
    encoding: str | None = None
    separator: str | None = None
    decimal: str | None = None
    date_format: str | None = None
    header_row: int | None = None
    sheet: str | None = None
    converted_from: str | None = None


@dataclass(frozen=True)
class Sources:
    """The bytes that were read: enough to load the same spec again from memory.

    Keys are POSIX paths under `base`, the lowest folder that holds every file and every step of every path between
    them. So they do not depend on the root or the working folder. `base` is None for files that are not on a disk.
    """

    spec: str
    files: Mapping[str, bytes]
    base: Path | None = None


@dataclass(frozen=True, eq=False)
class Spec:
    """One piece of equipment.

    `time_unit` is `hours`, `days`, `months` or `years` for any spelling of those, else the spec's own word.
    `usage_per_year` is None only where dates cannot be computed. `place` is where the equipment id stands, as error
    messages print it; the `origin` of a setting names a key of `sources.files`.
    """

    equipment: Equipment
    as_of: dt.date
    time_unit: str
    age: float
    nodes: tuple[Node, ...]
    sources: Sources
    place: Place
    usage_per_year: float | None = None
    declared_age: float | None = None
    rationale: str | None = None
    in_service: dt.date | None = None
    downtime: tuple[tuple[dt.date, dt.date], ...] = ()
    language: Language = "en"
    settings: Settings = field(default_factory=dict)
    document: Document = Document()
    calendar_interval: float | None = None
    last_overhaul: float | None = None
    tables: tuple[TableUse, ...] = ()

    @property
    def age_given(self) -> bool:
        """False where the age, and so time 0, was taken from the records."""
        return self.declared_age is not None or self.in_service is not None
