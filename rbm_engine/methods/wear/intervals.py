"""Split a series of readings into the intervals between restorations."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from rbm_engine.arrays import Floats

Badness = Callable[[float], float]

# Between two limits, a drift under this share of the band does not show which way is worse.
_CLEAR_DRIFT = 0.05


@dataclass(frozen=True, eq=False)
class Interval:
    """The readings from one restoration, at time `opening`, to the next."""

    opening: float
    time: Floats
    value: Floats

    @property
    def opens_with_reading(self) -> bool:
        return len(self.time) > 0 and bool(self.time[0] == self.opening)


def split(
    time: Floats,
    value: Floats,
    maintenance: Sequence[float],
    *,
    upper: float | None,
    lower: float | None,
    initial: float | None = None,
) -> list[Interval]:
    """Return the intervals, oldest first. `time` is sorted; an interval may hold no reading."""
    intervals = []
    opening, first = 0.0, 0
    carried: list[float] = []

    def close(end: int, closing: list[float], at: float) -> Interval:
        if not carried and not closing:
            return Interval(opening, time[first:end], value[first:end])
        return Interval(
            opening,
            np.concatenate([[opening] * len(carried), time[first:end], [at] * len(closing)]),
            np.concatenate([carried, value[first:end], closing]),
        )

    for moment in sorted(set(maintenance)):
        left, right = int(time.searchsorted(moment, "left")), int(time.searchsorted(moment, "right"))
        found: list[float] = []
        restored: list[float] = []
        if left < right:
            earlier = close(left, [], moment).value
            badness = _badness(earlier, upper, lower, initial)
            before = carried[-1] if carried and first == left else float(value[left - 1]) if left else None
            after = _worst_at(time, value, right, badness)
            found, restored = _as_found_and_as_left(value[left:right].tolist(), before, after, badness)
            if upper is not None and lower is not None and not restored and _back_at_start(found[0], earlier):
                # The drift has reversed since the repair, which makes the as-left value look the worse.
                found, restored = [], found
        intervals.append(close(left, found, moment))
        opening, first, carried = moment, right, restored
    intervals.append(close(len(time), [], opening))
    return intervals


def _worst_at(time: Floats, value: Floats, index: int, badness: Badness) -> float | None:
    if index == len(time):
        return None
    same_time: list[float] = value[index : time.searchsorted(time[index], "right")].tolist()
    return max(same_time, key=badness)


def _back_at_start(value: float, earlier: Floats) -> bool:
    return len(earlier) > 1 and bool(abs(value - earlier[0]) < abs(earlier[-1] - earlier[0]) / 4)


def _as_found_and_as_left(
    values: list[float], before: float | None, after: float | None, badness: Badness
) -> tuple[list[float], list[float]]:
    """Divide the readings taken at a restoration into as-found and as-left."""
    if len(values) == 1:
        level = badness(values[0])
        as_found = level > badness(after) if after is not None else before is None or level >= badness(before)
        return (values, []) if as_found else ([], values)
    best, *others, worst = sorted(values, key=badness)
    middle = (badness(best) + badness(worst)) / 2
    return (
        [worst, *(x for x in others if badness(x) > middle)],
        [best, *(x for x in others if badness(x) <= middle)],
    )


def _badness(earlier: Floats, upper: float | None, lower: float | None, initial: float | None) -> Badness:
    """Order values from better to worse, given the readings of the interval that is closing.

    Between two limits, nearness to a limit would mislead, since a new part need not sit mid-band. The way that the
    part drifted decides, and failing that the share of the margin used since it was new.
    """
    if lower is None:
        return lambda x: x
    if upper is None:
        return lambda x: -x
    high, low = upper, lower
    new = initial if initial is not None else float(earlier[0]) if len(earlier) else None
    origin = new if new is not None and low < new < high else (high + low) / 2
    drift = float(earlier[-1] - earlier[0]) if len(earlier) else 0.0
    if abs(drift) >= _CLEAR_DRIFT * (high - low):
        return lambda x: x if drift > 0 else -x
    return lambda x: max((x - origin) / (high - origin), (origin - x) / (origin - low))
