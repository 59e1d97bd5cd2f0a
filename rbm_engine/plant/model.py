"""The maintenance plan. Its JSON is a stored format: fields may be added, but never renamed or removed."""

import datetime as dt
import hashlib
import json
from typing import Literal

from pydantic import Field, computed_field

from rbm_engine.result import Finding
from rbm_engine.result.base import DueFor, Grade, Part
from rbm_engine.result.equipment import Calendar

Status = Literal["cannot_wait", "failed", "over_capacity", "no_due_date", "planned", "later"]


class Outage(Part):
    """`budget` and `hours_available` are its limits. `cost` and `hours` are what its repairs use.

    `budget_short` and `hours_short` are what safety-related repairs need beyond those limits.
    """

    id: str
    start: dt.date
    end: dt.date | None = None
    budget: float | None = None
    hours_available: float | None = None
    cost: float = 0.0
    hours: float = 0.0
    budget_short: float = 0.0
    hours_short: float = 0.0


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


class Basis(Part):
    """What a node's dates rest on, so that a later plan can say what moved them.

    `restored` is the operating time of the last maintenance, and `usage` that of a year. `digests` has a short hash
    of each other kind of input.
    """

    restored: float
    usage: float | None = None
    digests: dict[str, str]


class Job(Part):
    """A node's repair or its next inspection, and its place in the plan. `id` is the equipment's."""

    id: str
    node: str
    kind: DueFor
    date: dt.date | None
    outage: str | None = None
    node_name: str | None = None

    @computed_field  # type: ignore[prop-decorator]
    @property
    def order_id(self) -> str:
        """The same in every plan. It is short and plain, whatever the names hold, to fit any system's key field."""
        return "RBM-" + hashlib.sha256(json.dumps([self.id, self.node, self.kind]).encode()).hexdigest()[:12].upper()


class Work(Job):
    """`time_left` is in the equipment's time unit. `grade` and `wear` are the node's.

    `chance` is that of reaching the limit before the following outage if a repair is not done, and `risk` is that times
    `failure_cost`. `moved_from` is the outage that had no room for it, and `added_risk` what putting it off costs.
    """

    status: Status
    time_left: float | None = None
    grade: Grade | None = None
    wear: float | None = None
    safety_related: bool = True
    access: str = "any"
    on_demand: bool = False
    cost: float | None = None
    hours: float | None = None
    failure_cost: float | None = None
    chance: float | None = None
    risk: float | None = None
    moved_from: str | None = None
    added_risk: float | None = None
    basis: Basis | None = None


class Change(Job):
    """Work that differs from an earlier plan. `cause` words `code`. A `routine` change asks nothing of the planner."""

    change: Literal["new", "moved", "gone"]
    old_date: dt.date | None
    old_outage: str | None
    code: str
    cause: str
    routine: bool


class Join(Part):
    """Equipment that is opened in `outage` and again in `next_outage`, for `nodes`.

    Doing those in the first would give up `days` of each one's life, which is worth `life_cost` in all.
    """

    id: str
    outage: str
    next_outage: str
    nodes: list[str]
    days: int
    life_cost: float | None


class Year(Part):
    """The plant's totals; or with `file`, one spec's; or with `node` too, that node's in all the spec's items."""

    year: int
    file: str | None
    node: str | None
    repairs: int
    cost: float
    failures: float
    parts: float


class Plan(Part):
    """`items` and `work` have what needs attention first. `as_of` is null if every spec failed.

    A repair that is due after `later_after` has the status `later`. `changes` are those from an earlier plan, and
    `since` is that plan's date. `release` is the version of rbm that made the plan.
    """

    plan_version: Literal[1] = 1
    release: str | None = None
    as_of: dt.date | None
    language: str
    since: dt.date | None = None
    changes: list[Change] = Field(default_factory=list)
    outages: list[Outage]
    later_after: dt.date | None = None
    items: list[Item]
    work: list[Work] = Field(default_factory=list)
    joins: list[Join] = Field(default_factory=list)
    years: list[Year] = Field(default_factory=list)

    @property
    def all_work(self) -> list[Work]:
        """A plan of 0.1.0 lists no work. It planned the repair of each item's weak link."""
        return self.work or [
            Work(
                id=item.id,
                node=item.weak_link,
                node_name=item.weak_link_name,
                kind="repair",
                date=item.due_date,
                time_left=item.time_to_maintenance,
                outage=item.outage,
                status=item.status,
                grade=item.grade,
                wear=item.wear,
            )
            for item in self.items
            if item.id is not None and item.weak_link is not None
        ]
