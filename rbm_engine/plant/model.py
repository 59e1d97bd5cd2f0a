"""The maintenance plan. Its JSON is a stored format: fields may be added, but never renamed or removed."""

import datetime as dt
from typing import Literal

from pydantic import Field

from rbm_engine.result import Finding
from rbm_engine.result.base import DueFor, Grade, Part
from rbm_engine.result.equipment import Calendar

Status = Literal["cannot_wait", "failed", "no_due_date", "planned", "later"]


class Outage(Part):
    id: str
    start: dt.date
    end: dt.date | None = None


class Item(Part):
    """One spec in the plan. `outage` is that of its first repair. A failed spec has `errors`, and no figures."""

    status: Status
    file: str
    id: str | None = None
    name: str | None = None
    language: str | None = None
    as_of: dt.date | None = None
    due_date: dt.date | None = None
    due_for: DueFor | None = None
    repair_date: dt.date | None = None
    inspection_date: dt.date | None = None
    time_to_maintenance: float | None = None
    time_unit: str | None = None
    grade: Grade | None = None
    wear: float | None = None
    weak_link: str | None = None
    weak_link_name: str | None = None
    action: str | None = None
    outage: str | None = None
    calendar: Calendar | None = None
    findings: list[Finding] = Field(default_factory=list)
    errors: list[str] = Field(default_factory=list)

    @property
    def margin_days(self) -> int | None:
        """How much later than the calendar's overhaul the due date is."""
        if self.calendar is None or self.calendar.overhaul_date is None or self.due_date is None:
            return None
        return (self.due_date - self.calendar.overhaul_date).days


class Work(Part):
    """A node's repair or its next inspection. `id` is the equipment's, and `time_left` is in its time unit.

    Only a planned repair has an `outage`. `grade` and `wear` are the node's.
    """

    id: str
    node: str
    kind: DueFor
    date: dt.date | None
    outage: str | None = None
    status: Status
    node_name: str | None = None
    time_left: float | None = None
    grade: Grade | None = None
    wear: float | None = None


class Plan(Part):
    """`items` and `work` have what needs attention first, then the rest by date. `as_of` is null if every spec failed.

    A repair that is due after `later_after` has the status `later`.
    """

    plan_version: Literal[1] = 1
    as_of: dt.date | None
    language: str
    outages: list[Outage]
    later_after: dt.date | None = None
    items: list[Item]
    work: list[Work] = Field(default_factory=list)
