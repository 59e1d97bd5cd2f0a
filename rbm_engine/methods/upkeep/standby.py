"""The interval between tests of a unit whose failures stay hidden until it is tested."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class StandbyModel:
    """U(τ) = λ·(τ/2 + repair_duration) + test_duration/τ, the mean unavailability with a test every τ.

    It is the first term of the exact mean, and never below it.
    """

    rate: float
    repair_duration: float
    test_duration: float = 0.0

    def unavailability(self, interval: float) -> float:
        testing = self.test_duration / interval if self.test_duration else 0.0
        return self.rate * (interval / 2 + self.repair_duration) + testing

    @property
    def best_interval(self) -> float:
        """√(2·test_duration/λ), where U is least."""
        return math.sqrt(2 * self.test_duration / self.rate)

    def longest_interval(self, target: float) -> float | None:
        """The greater root of U(τ) = target; None if U is above the target everywhere."""
        room = target - self.rate * self.repair_duration
        discriminant = room * room - 2 * self.rate * self.test_duration
        return (room + math.sqrt(discriminant)) / self.rate if room > 0 and discriminant >= 0 else None
