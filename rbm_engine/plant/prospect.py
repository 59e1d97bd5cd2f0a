"""A node's chance curve on the calendar. Days are ordinals, since a due date may lie at the calendar's very end."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from rbm_engine.arrays import Floats
from rbm_engine.result import NodeResult, Result
from rbm_engine.text.dates import YEAR


@dataclass(frozen=True)
class Prospect:
    """`life` is the days from the last restoration to the repair date, and `due` is that date.

    The curve holds if nothing is done. Where the risk starts afresh instead, with each inspection of a wearing part or
    because failures come at random, `period` is the days over which it does. `day` is empty where there is no curve.
    """

    day: list[float]
    chance: list[float]
    life: float
    due: float = math.inf
    period: float | None = None

    def at(self, days: ArrayLike) -> Floats:
        return np.asarray(np.interp(np.asarray(days, float), self.day, self.chance))

    def from_now(self, days: ArrayLike) -> Floats:
        """The chance by each day for a part that is sound now. With no curve, it fails on its date."""
        if not self.day:
            return np.where(np.asarray(days) >= self.due, 1.0, 0.0)
        return (self.at(days) - self.chance[0]) / (1 - self.chance[0] or 1)

    def neglect(self, days: Floats) -> Floats:
        """How many lives a part is expected to run past its limit, from the first day to each of the others."""
        chances = self.from_now(days)
        return np.append(0.0, np.cumsum(np.diff(days) * (chances[1:] + chances[:-1]) / 2 / self.life))

    def failures(self, edges: Floats) -> Floats:
        """How many to expect between each day and the next: at a steady rate until `due` if there is a `period`."""
        if not self.day:
            return np.zeros(len(edges) - 1)
        if not self.period:
            return np.diff(self.from_now(edges))
        rate = -math.log1p(-min(float(self.from_now(self.day[0] + self.period)), 0.5)) / self.period
        return rate * np.diff(np.minimum(edges, self.due)) + np.diff(self.from_now(np.maximum(edges, self.due)))


def prospect_of(result: Result, node: NodeResult) -> Prospect | None:
    if result.usage_per_year is None:
        return None
    pace, curve, now = YEAR / result.usage_per_year, node.failure_curve, result.as_of.toordinal()
    repair, look = node.time_to_repair, node.time_to_inspection
    watched = repair is None or (node.governed_by == "parameter" and (look or 0.0) < repair)
    return Prospect(
        [now + pace * time for time in curve.time] if curve else [],
        curve.chance if curve else [],
        life=max(pace * (result.age - (node.last_maintenance or 0.0) + (repair or 0.0)), 1.0),
        due=node.repair_date.toordinal() if node.repair_date else math.inf,
        period=pace * look if watched and look and look > 0 else None,
    )
