"""Values as levels: distances past one limit, which are negative until it is met and rise with wear."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from rbm_engine.arrays import Floats

Scale = Literal["linear", "log"]


@dataclass(frozen=True)
class Axis:
    """`sign` is 1 for an upper limit and −1 for a lower one."""

    limit: float
    sign: int
    scale: Scale = "linear"

    def levels(self, values: Floats) -> Floats:
        if self.scale == "linear":
            return self.sign * (values - self.limit)
        # A value of 0 or less has no logarithm, and is taken as a tenth of the limit.
        return np.asarray(self.sign * np.log(np.where(values > 0, values / self.limit, 0.1)))

    def level(self, value: float) -> float:
        return float(self.levels(np.array([value]))[0])

    def value(self, level: float) -> float:
        if self.scale == "linear":
            return self.limit + self.sign * level
        return self.limit * math.exp(min(self.sign * level, 500.0))

    def slope(self, level: float) -> float:
        """The change of the value for each unit of level."""
        return self.sign * (self.value(level) if self.scale == "log" else 1.0)
