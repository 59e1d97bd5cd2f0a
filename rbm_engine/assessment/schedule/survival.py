"""The chance that everything lasts from now to the due time."""

import math
from collections.abc import Callable, Iterable

from rbm_engine.laws import Law
from rbm_engine.result import NodeResult

_OWN = ("forecast", "dn")

# Maps a further operating time to the chance of lasting it, or to None where that is not known.
Chance = Callable[[float], float | None]


def unknown(_: float) -> None:
    return None


def by_law(law: Law | None, elapsed: float, factor: float = 1.0) -> Chance:
    """For a life of `factor` times the law's, of which `elapsed` has been survived."""
    if law is None:
        return unknown

    def chance(time: float) -> float | None:
        so_far = law.logsf(elapsed / factor)
        return math.exp(law.logsf((elapsed + time) / factor) - so_far) if math.isfinite(so_far) else None

    return chance


def by_curve(survival: Callable[[float], float | None], elapsed: float, factor: float = 1.0) -> Chance:
    def chance(time: float) -> float | None:
        so_far, later = survival(elapsed / factor), survival((elapsed + time) / factor)
        return later / so_far if so_far and later is not None else None

    return chance


def worst_of(chances: list[Chance]) -> Chance:
    return lambda time: _combine(min, chances, time)


def no_new_fault(nodes: Iterable[NodeResult], time: float) -> float:
    """The chance that no fault begins which the readings do not yet show: γ at a forecast's horizon.

    It is one risk for the whole equipment, however many parameters watch for it.
    """
    return min(
        (
            (item.assumptions.gamma / 100) ** min(time / item.forecast.horizon, 1.0)
            for node in nodes
            for item in node.parameters
            if item.forecast and item.forecast.horizon and item.assumptions.planning != "dn" and item.planned_by in _OWN
        ),
        default=1.0,
    )


def together(chances: Iterable[Chance], time: float) -> float | None:
    """The parts are taken to fail independently, and any one of them stops the equipment."""
    return _combine(math.prod, chances, time)


def _combine(rule: Callable[[list[float]], float], chances: Iterable[Chance], time: float) -> float | None:
    values = [chance(time) for chance in chances]
    known = [min(value, 1.0) for value in values if value is not None]
    return rule(known) if known and len(known) == len(values) else None
