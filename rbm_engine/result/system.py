"""The equipment as a whole: how its nodes stand in for each other, and its chance of lasting."""

import datetime as dt
from typing import Literal

from rbm_engine.result.base import Part

State = Literal["counted", "failed", "overdue", "unknown"]


class Block(Part):
    """A node, or a group of which `need` of the `members` suffice. `survival` is its chance of lasting to the due time.

    Only a block that is `counted` stands in for another. One that is `overdue` has no law to vouch for it further.
    """

    id: str
    state: State
    survival: float | None
    need: int | None = None
    common_cause: float | None = None
    members: tuple["Block", ...] = ()

    @property
    def groups(self) -> list["Block"]:
        """This block and those inside it that are groups, the outermost first."""
        return [self, *(group for member in self.members for group in member.groups)] if self.members else []

    @property
    def has_spare(self) -> bool:
        return len(self.members) > (self.need or 0)

    @property
    def node_ids(self) -> list[str]:
        return [id for member in self.members for id in member.node_ids] if self.members else [self.id]


class System(Part):
    """All the `blocks` are needed. `gamma` is in percent, and `survival` is the equipment's chance at each `time`.

    With a γ for the equipment, `due_nodes` and `repair_nodes` carry the risk that sets its two times, the most first,
    and `time_to_inspection` is the look at the `due_nodes` that those times ask for.
    """

    gamma_for: str
    gamma: float
    blocks: list[Block]
    due_nodes: tuple[str, ...] = ()
    repair_nodes: tuple[str, ...] = ()
    time_to_inspection: float | None = None
    inspection_date: dt.date | None = None
    time: tuple[float, ...] = ()
    survival: tuple[float, ...] = ()

    @property
    def groups(self) -> list[Block]:
        return [group for block in self.blocks for group in block.groups]
