"""How the dates of equipment move, as the rows of a table."""

import datetime as dt
from collections.abc import Iterable
from dataclasses import dataclass

from rbm_engine.review.model import EquipmentDiff
from rbm_engine.text.units import PER_YEAR

DATES = ("due_date", "repair_date", "inspection_date")


@dataclass(frozen=True)
class Move:
    old: dt.date | None
    new: dt.date | None

    @property
    def days(self) -> int:
        return (self.new - self.old).days if self.old and self.new else 0

    @property
    def size(self) -> tuple[int, str]:
        """In the largest unit of which it has a few."""
        years = abs(self.days) / PER_YEAR["days"]
        unit = next((unit for unit in ("years", "months") if years * PER_YEAR[unit] >= 3), "days")
        return round(years * PER_YEAR[unit]), unit


@dataclass(frozen=True)
class MovedItem:
    """`parts` are the nodes whose dates move, where the equipment has several."""

    id: str
    dates: list[Move]
    is_new: bool = False
    is_gone: bool = False
    parts: tuple["MovedItem", ...] = ()

    @property
    def has_moved(self) -> bool:
        return self.is_new or self.is_gone or bool(self.parts) or any(one.old != one.new for one in self.dates)


def moves_of(equipment: Iterable[EquipmentDiff], *, with_unmoved: bool = False) -> list[MovedItem]:
    """Those that move, the soonest first."""
    moved = []
    for one in equipment:
        old_nodes = {node.id: node for node in one.old.nodes} if one.old else {}
        nodes = one.new.nodes if one.new and len(one.new.nodes) > 1 else []
        parts = (MovedItem(n.id, _dates(old_nodes[n.id], n, DATES[:2])) for n in nodes if n.id in old_nodes)
        moved.append(
            MovedItem(one.id, _dates(one.old, one.new, DATES), not one.old, not one.new, _soonest_first(parts))
        )
    return moved if with_unmoved else list(_soonest_first(moved))


def _dates(old: object, new: object, names: Iterable[str]) -> list[Move]:
    return [Move(getattr(old, name, None), getattr(new, name, None)) for name in names]


def _soonest_first(items: Iterable[MovedItem]) -> tuple[MovedItem, ...]:
    def soonest(item: MovedItem) -> dt.date:
        days = (day for one in item.dates if one.old != one.new for day in (one.old, one.new) if day)
        return min([*days, *map(soonest, item.parts)], default=dt.date.max)

    return tuple(sorted((item for item in items if item.has_moved), key=soonest))
