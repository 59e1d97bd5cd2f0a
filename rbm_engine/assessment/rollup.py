"""Rules for combining parts into a whole: the least time, the worst grade, the order of urgency."""

import math
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from typing import Protocol, get_args

from rbm_engine.result import NodeResult, ParameterResult
from rbm_engine.result.base import FiducialLives, Grade

GRADES: tuple[Grade, ...] = get_args(Grade)
BAD_GRADES = GRADES[3:]


class Timed(Protocol):
    @property
    def time_to_maintenance(self) -> float | None: ...
    @property
    def time_to_repair(self) -> float | None: ...
    @property
    def wear(self) -> float | None: ...


class HasFiducialLives(Protocol):
    @property
    def mean_life(self) -> float | None: ...
    @property
    def critical_life(self) -> float | None: ...


def least(values: Iterable[float | None]) -> float | None:
    return min((value for value in values if value is not None), default=None)


def greatest(values: Iterable[float | None]) -> float | None:
    return max((value for value in values if value is not None), default=None)


def soonest(part: Timed) -> tuple[float, float, float]:
    """Sort key: the earliest due time, then the earliest repair, then the most wear. No time comes last."""
    wear = math.inf if part.wear is None else -part.wear
    return or_never(part.time_to_maintenance), or_never(part.time_to_repair), wear


def urgency(part: ParameterResult | NodeResult) -> tuple[float, ...]:
    """Sort key for the weak link: the shortest life by the evidence, and then the worst grade.

    A sound part may be the first to need a fresh reading, and is not the weak link for that. One with a bad grade is.
    """
    lives = [part.time_to_repair]
    if isinstance(part, NodeResult):
        lives += [plan.time_to_maintenance for plan in part.plans] + [0.0] * part.fails_on_demand
    if part.grade in BAD_GRADES and part.time_to_repair is None:
        lives.append(part.time_to_maintenance)
    return or_never(least(lives)), -GRADES.index(part.grade or "good"), *soonest(part)


def or_never(time: float | None) -> float:
    return math.inf if time is None else time


def grade_of(wear: float, thresholds: Sequence[float], *, lower_bound: bool) -> Grade | None:
    """Wear on a threshold takes the worse grade. A lower bound on wear can condemn a part, but not clear it."""
    grade = GRADES[bisect_right(thresholds, round(wear, 9))]
    return None if lower_bound and grade not in BAD_GRADES else grade


def worst_grade(grades: Sequence[Grade | None]) -> Grade | None:
    """A part whose grade is unknown may be the worst, so the whole cannot be called good beside it."""
    worst = max((grade for grade in grades if grade), key=GRADES.index, default=None)
    return None if None in grades and worst not in BAD_GRADES else worst


def fiducial_lives(parts: Iterable[HasFiducialLives | None]) -> FiducialLives | None:
    present = [part for part in parts if part is not None]
    if not present:
        return None
    return FiducialLives(
        mean_life=least(part.mean_life for part in present), critical_life=least(part.critical_life for part in present)
    )
