"""A node's chance curve on the calendar. Days are ordinals, since a due date may lie at the calendar's very end."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from rbm_engine.arrays import Floats
from rbm_engine.result import NodeResult, Result
from rbm_engine.spec.building.timeline import YEAR


@dataclass(frozen=True)
class Prospect:
    """`life` is the days from the last restoration to the repair date. `day` is empty where there is no curve.

    A node `recurs` if it fails no less often when new, so that one failure does not lower the chance of the next.
    """

    day: list[float]
    chance: list[float]
    life: float
    recurs: bool = False

    def at(self, days: ArrayLike) -> Floats:
        return np.asarray(np.interp(np.asarray(days, float), self.day, self.chance))

    def failures(self, edges: Floats) -> Floats:
        """How many failures to expect between each day and the next, if nothing is done."""
        if not self.day:
            return np.zeros(len(edges) - 1)
        if not self.recurs:
            return np.diff(self.at(edges))
        # A steady rate, read where the curve is still far from its ceiling.
        span = max(1.0, min(YEAR, float(np.interp(0.5, self.chance, self.day)) - self.day[0]))
        return np.diff(edges) * -math.log1p(-min(float(self.at(self.day[0] + span)), 0.5)) / span


def prospect_of(result: Result, node: NodeResult) -> Prospect | None:
    if result.usage_per_year is None:
        return None
    pace, curve = YEAR / result.usage_per_year, node.failure_curve
    life = result.age - (node.last_maintenance or 0.0) + (node.time_to_repair or 0.0)
    return Prospect(
        [result.as_of.toordinal() + pace * time for time in curve.time] if curve else [],
        curve.chance if curve else [],
        max(pace * life, 1.0),
        recurs=node.time_to_repair is None and not node.parameters,
    )
