"""The outcome of a comparison. Its JSON is what `rbm diff --json` prints."""

import datetime as dt
from typing import Any, Literal

from pydantic import Field

from rbm_engine.result.base import Grade, Part

Flag = Literal["warning", "critical"]
Work = Literal["maintenance", "repair", "inspection", "plan"]


class ChangeEffect(Part):
    """`effect` is the change's share of the move in time to maintenance; above 0 it postpones.

    `postpones` names the times that it makes later. `flag` is set where there are any, and no new `rationale`.
    A `routine` change is new records or the passing of time, and needs none.
    """

    equipment: str
    path: str
    old: Any
    new: Any
    effect: float | None
    rationale: str | None = None
    flag: Flag | None = None
    postpones: list[Work] = Field(default_factory=list)
    routine: bool = False


class NodeState(Part):
    id: str
    category: str
    grade: Grade | None
    time_to_maintenance: float | None
    due_date: dt.date | None
    repair_date: dt.date | None = None


class State(Part):
    time_unit: str
    grade: Grade | None
    weak_link: str
    time_to_maintenance: float | None
    due_date: dt.date | None
    nodes: list[NodeState]
    time_to_repair: float | None = None
    repair_date: dt.date | None = None
    time_to_inspection: float | None = None
    inspection_date: dt.date | None = None


class EquipmentDiff(Part):
    """`old` is null for new equipment, and `new` for removed. `sampled` says that the effects are estimates."""

    id: str
    old: State | None
    new: State | None
    total: float | None
    sampled: bool = False


class Diff(Part):
    """`equipment` lists only what changed. `total` is null where a time is missing, or the time units differ.

    `errors` are those of the items of a `for_each` that could not be read. Each such item has a critical change too.
    """

    changes: list[ChangeEffect]
    total: float | None
    equipment: list[EquipmentDiff]
    unchanged: int
    errors: list[str] = Field(default_factory=list)
