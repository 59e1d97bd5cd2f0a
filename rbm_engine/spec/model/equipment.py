"""One piece of equipment, as its spec describes it."""

import datetime as dt
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from rbm_engine.errors import Place
from rbm_engine.spec.model.assumptions import Settings
from rbm_engine.spec.model.node import Node
from rbm_engine.spec.model.parameter import Job
from rbm_engine.spec.model.redundancy import RedundantGroup
from rbm_engine.spec.model.sources import Sources, TableUse

Language = Literal["en", "ru", "uk"]


@dataclass(frozen=True)
class Equipment:
    id: str
    name: str | None = None
    safety_related: bool = True


@dataclass(frozen=True)
class TitleBlock:
    """The report's title block."""

    organisation: str | None = None
    number: str | None = None
    prepared: str | None = None
    checked: str | None = None
    approved: str | None = None


@dataclass(frozen=True)
class Clock:
    """The dates that tie the meter to the calendar, in days since 1970-01-01 and with their time of day.

    `ties` are the days on which the meter was read, in order, each with its value.
    """

    as_of: float
    in_service: float | None = None
    downtime: tuple[tuple[float, float], ...] = ()
    last_overhaul: Job | None = None
    ties: tuple[Job, ...] = ()


@dataclass(frozen=True, eq=False)
class Spec:
    """One piece of equipment.

    `time_unit` is `hours`, `days`, `months` or `years` for any spelling of those, else the spec's own word.
    `usage_per_year` is None only where dates cannot be computed. `place` is where the equipment id stands, as error
    messages print it; the `origin` of a setting names a key of `sources.files`. `as_of`, `in_service`, `downtime`
    and `last_overhaul` follow from `clock`. `measured` names those of `as_of`, `age` and `usage_per_year` that the
    spec leaves to its rows. Their values stand where typed ones would.
    """

    equipment: Equipment
    as_of: dt.date
    time_unit: str
    age: float
    nodes: tuple[Node, ...]
    sources: Sources
    place: Place
    clock: Clock
    usage_per_year: float | None = None
    declared_age: float | None = None
    rationale: str | None = None
    in_service: dt.date | None = None
    downtime: tuple[tuple[dt.date, dt.date], ...] = ()
    language: Language = "en"
    settings: Settings = field(default_factory=dict)
    document: TitleBlock = TitleBlock()
    calendar_interval: float | None = None
    last_overhaul: float | None = None
    tables: tuple[TableUse, ...] = ()
    redundancy: tuple[RedundantGroup, ...] = ()
    measured: frozenset[str] = frozenset()

    @cached_property
    def work_descriptions(self) -> dict[str, list[str]]:
        """By node, what its tables of maintenance say was done."""
        found: dict[str, list[str]] = {}
        for table in self.tables:
            found.setdefault(table.node, []).extend(table.descriptions)
        return found

    @property
    def age_given(self) -> bool:
        """False where the age, and so time 0, was taken from the records."""
        return self.declared_age is not None or self.in_service is not None or bool(self.clock.ties)
