"""The equipment as a tree of nodes and groups, and its chance of lasting from theirs."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.upkeep.redundancy import group_survival, mended_survival
from rbm_engine.spec.model.redundancy import RedundantGroup

# A member carries a group's risk if its own is at least this share of the greatest.
_NOTABLE_SHARE = 0.1


class Chances(NamedTuple):
    """Of `lasting` to each time without a failure and, for what is tested and mended, of being `up` at that time."""

    lasting: Floats
    up: Floats | None = None


class Structure:
    """Only the nodes that are `counted` can stand in for others.

    A group with too few counted members gives no cover, and its members are all needed, as if it were not declared.
    """

    def __init__(self, groups: Iterable[RedundantGroup], nodes: Sequence[str], counted: Collection[str]) -> None:
        self.groups = {group.id: group for group in groups if group.id not in nodes}
        held = {member for group in self.groups.values() for member in group.nodes}
        self.top = [id for id in (*self.groups, *nodes) if id not in held]
        self._counted = set(counted)
        for id in self.top:
            self._count_groups(id)
        self.blocks = [block for id in self.top for block in self._blocks(id)]

    def counts(self, id: str) -> bool:
        return id in self._counted

    def survival(self, chances: Mapping[str, Chances]) -> Floats:
        """The equipment's chance, from those of the counted nodes. A needed node that is not counted is left out."""
        return np.asarray(np.prod([self.of(id, chances).lasting for id in self.blocks if self.counts(id)], axis=0))

    def of(self, id: str, chances: Mapping[str, Chances]) -> Chances:
        if (group := self.groups.get(id)) is None:
            return chances[id]
        members, terms = [self.of(one, chances) for one in self._members(group)], (group.need, group.common_cause or 0)
        lasting = [one.lasting for one in members]
        unmended = group_survival(lasting, *terms)
        if all(one.up is None for one in members):
            return Chances(unmended)
        up = np.broadcast_arrays(*(one.lasting if one.up is None else one.up for one in members))
        mended = mended_survival(lasting, up, *terms) if len(members) > group.need else unmended
        return Chances(np.maximum(unmended, mended), group_survival(up, *terms))

    def needed(self) -> set[str]:
        """The nodes for which nothing stands in."""
        return {node for id in self.blocks for node in self._needed(id)}

    def carrying_risk(self, chances: Mapping[str, Chances]) -> list[str]:
        """The nodes whose renewal would do most for the equipment, the weakest first."""
        return list(self._carrying([id for id in self.blocks if self.counts(id)], chances))

    def _members(self, group: RedundantGroup) -> list[str]:
        return [member for member in group.nodes if self.counts(member)]

    def _count_groups(self, id: str) -> None:
        if group := self.groups.get(id):
            for member in group.nodes:
                self._count_groups(member)
            if len(self._members(group)) >= group.need:
                self._counted.add(id)

    def _blocks(self, id: str) -> list[str]:
        if id not in self.groups or self.counts(id):
            return [id]
        return [block for member in self.groups[id].nodes for block in self._blocks(member)]

    def _needed(self, id: str) -> list[str]:
        if (group := self.groups.get(id)) is None:
            return [id]
        members = self._members(group)
        return [node for member in members for node in self._needed(member)] if len(members) == group.need else []

    def _carrying(self, ids: list[str], chances: Mapping[str, Chances]) -> Iterator[str]:
        risks = {id: 1 - self.of(id, chances).lasting.item() for id in ids}
        notable = _NOTABLE_SHARE * max(risks.values(), default=0.0)
        for id in sorted(risks, key=lambda id: -risks[id]):
            if risks[id] > 0 and risks[id] >= notable:
                yield from self._carrying(self._members(self.groups[id]), chances) if id in self.groups else [id]
