"""The outcome of a comparison. Its JSON is what `rbm diff --json` prints."""

import datetime as dt
from typing import Any, Literal

from rbm_engine.result.base import Grade, Part

Flag = Literal["warning", "critical"]


class ChangeEffect(Part):
    """`effect` is the change's share of the move in time to maintenance; above 0 it postpones.

    `flag` is set where it postpones maintenance and has no new `rationale`.
    """

    equipment: str
    path: str
    old: Any
    new: Any
    effect: float | None
    rationale: str | None = None
    flag: Flag | None = None


class NodeState(Part):
    id: str
    category: str
    grade: Grade | None
    time_to_maintenance: float | None
    due_date: dt.date | None


class State(Part):
    time_unit: str
    grade: Grade | None
    weak_link: str
    time_to_maintenance: float | None
    due_date: dt.date | None
    nodes: list[NodeState]


class EquipmentDiff(Part):
    """`old` is null for new equipment, and `new` for removed. `sampled` says that the effects are estimates."""

    id: str
    old: State | None
    new: State | None
    total: float | None
    sampled: bool = False


class Diff(Part):
    """`equipment` lists only what changed. `total` is null where a time is missing, or the time units differ."""

    changes: list[ChangeEffect]
    total: float | None
    equipment: list[EquipmentDiff]
    unchanged: int
