"""The chance that everything lasts from now to the due time."""

from collections.abc import Callable, Iterable

# Maps a further operating time to the chance of lasting it, or to None where that is not known.
Chance = Callable[[float], float | None]


def unknown(_: float) -> None:
    return None


def by_curve(survival: Callable[[float], float | None], elapsed: float, factor: float = 1.0) -> Chance:
    def chance(time: float) -> float | None:
        so_far, later = survival(elapsed / factor), survival((elapsed + time) / factor)
        return later / so_far if so_far and later is not None else None

    return chance


def worst_of(chances: list[Chance]) -> Chance:
    return lambda time: _combine(min, chances, time)


def _combine(rule: Callable[[list[float]], float], chances: Iterable[Chance], time: float) -> float | None:
    values = [chance(time) for chance in chances]
    known = [min(value, 1.0) for value in values if value is not None]
    return rule(known) if known and len(known) == len(values) else None
