"""The states that sister units passed through on their way to the limit, each with the life that was then left."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.forecast import Axis, forecast
from rbm_engine.methods.wear.paths import Path, clock_start, crossing_time, path_trend
from rbm_engine.methods.wear.sisters import Flags, Indices, worst_at_each_time

STATES = 32
_LEVEL_WINDOW, _RATE_WINDOW = 0.15, 0.5
"""The last share of the time watched that a level and a rate are fitted over."""
_LEAST_WEAR, _MOST_ADDED, _COMPLETING_GAMMA = 0.7, 0.5, 0.7
"""A sister that stopped this worn is completed by its own forecast, if that adds at most this share to its life."""


@dataclass(frozen=True, eq=False)
class SisterStates:
    """One row for each sister whose life is known. `states` holds age, level and rate at STATES readings of each.

    `index` is a row's place among the paths, and `crossed` is false for a completed life. `watched` holds how long
    each of the other paths ran without an end in sight.
    """

    index: Indices
    states: Floats
    life: Floats
    wear_range: Floats
    crossed: Flags
    watched: Floats

    @classmethod
    def of(cls, paths: Sequence[Path], axis: Axis) -> "SisterStates":
        found = [_history(time.tobytes(), value.tobytes(), axis) for time, value in paths]
        rows = {place: row for place, row in enumerate(found) if isinstance(row, _History)}
        return cls(
            np.array(list(rows), dtype=np.intp),
            np.array([row.states for row in rows.values()]).reshape(len(rows), 3, STATES),
            np.array([row.life for row in rows.values()]),
            np.array([row.wear_range for row in rows.values()]),
            np.array([row.crossed for row in rows.values()], dtype=bool),
            np.array([row for row in found if not isinstance(row, _History)]),
        )

    def without(self, place: int) -> "SisterStates":
        keep = self.index != place
        columns = self.index, self.states, self.life, self.wear_range, self.crossed
        index, states, life, wear_range, crossed = (column[keep] for column in columns)
        return SisterStates(index, states, life, wear_range, crossed, self.watched)


@dataclass(frozen=True, eq=False)
class _History:
    states: Floats
    life: float
    wear_range: float
    crossed: bool


def states_at(age: Floats, level: Floats, last: Indices) -> Floats:
    """Rows of age, level and rate, as each of the readings `last` and those before it would have shown them."""
    span = age[-1] - age[0]
    along, rise = (age - age[0]) / span, level - level[0]
    sums = np.zeros((4, len(age) + 1))
    np.cumsum([along, rise, along * along, along * rise], axis=1, out=sums[:, 1:])
    opens = along[last] * (1 - np.array([[_LEVEL_WINDOW], [_RATE_WINDOW]]))
    first = np.minimum(np.searchsorted(along, opens - 1e-9), last - 1)
    time, height, square, product = (sums[:, None, last + 1] - sums[:, first]) / (last + 1 - first)
    slope = (product - time * height) / np.maximum(square - time * time, 1e-14)
    return np.array([age[last], level[0] + height[0] + slope[0] * (along[last] - time[0]), slope[1] / span])


@lru_cache(maxsize=4096)
def _history(times: bytes, values: bytes, axis: Axis) -> _History | float:
    """A sister's states, or only how long it ran. Cached, since every unit of a fleet asks about the same sisters."""
    time, level = np.frombuffer(times), axis.levels(np.frombuffer(values))
    if len(time) < 2 or level[0] >= 0:
        return 0.0
    time, level = worst_at_each_time(time, level)
    crossing = crossing_time((time, level), 0.0, 1)
    end = _completed(time, level) if crossing is None else crossing
    if end is None:
        return float(time[-1]) - clock_start(float(time[0]), float(time[-1]))
    count, start = int(np.searchsorted(time, end - 1e-9 * (end - time[0]))), clock_start(float(time[0]), end)
    if count < 2:
        # Too quick to show a state, but not to be passed over: its path is the chord to the limit.
        time, level, count = np.array([time[0], (time[0] + end) / 2]), np.array([level[0], level[0] / 2]), 2
    last = (1 + np.arange(STATES) * (count - 2) / (STATES - 1) + 0.5).astype(np.intp)
    states = states_at(time[:count] - start, level[:count], last)
    return _History(states, end - start, -float(level[0]), crossing is not None)


def _completed(time: Floats, level: Floats) -> float | None:
    """Sisters are mostly repaired short of the limit, and leaving those out would hide the fast ones."""
    if round(1 - level[-1] / level[0], 9) < _LEAST_WEAR:
        return None
    found = forecast(path_trend((time, level), 0.0, 1, None, "least_squares"), _COMPLETING_GAMMA)
    if found is None or found.wear_life > _MOST_ADDED * (time[-1] - time[0]):
        return None
    return float(time[-1]) + found.wear_life
