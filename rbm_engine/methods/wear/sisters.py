"""What each sister unit did from the state that this unit is in now.

A level is a reading's distance past the limit, so it is negative until the limit is met and rises with wear.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from rbm_engine.arrays import Floats
from rbm_engine.methods.wear.paths import Path

Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]

_MOST_READINGS = 128
_WIDEST_STEP = 0.5
_NEAR = 0.2
"""How far apart, in wear, two readings may lie and still show the same stage."""


@dataclass(frozen=True, eq=False)
class Sisters:
    """One row for each path, up to its first reading at the limit or else its worst, and padded with that reading.

    `index` is a row's place among the `given` paths, and `count` its number of readings. Time starts at the first.
    """

    limit: float
    sign: int
    given: int
    index: Indices
    count: Indices
    time: Floats
    level: Floats

    @classmethod
    def of(cls, paths: Sequence[Path], limit: float, sign: int) -> "Sisters":
        """Paths that never worsen, or that start past the limit, get no row."""
        found = (
            _row(time.astype(float).tobytes(), value.astype(float).tobytes(), limit, sign) for time, value in paths
        )
        rows = {i: row for i, row in enumerate(found) if row is not None}
        count = np.array([len(time) for time, _ in rows.values()], dtype=np.intp)
        time, level = np.empty((2, len(rows), int(count.max(initial=2))))
        for i, (own_time, own_level) in enumerate(rows.values()):
            time[i], level[i] = own_time[-1], own_level[-1]
            time[i, : count[i]], level[i, : count[i]] = own_time, own_level
        return cls(limit, sign, len(paths), np.array(list(rows), dtype=np.intp), count, time, level)

    def where(self, keep: Flags) -> "Sisters":
        rows = self.index[keep], self.count[keep], self.time[keep], self.level[keep]
        return Sisters(self.limit, self.sign, self.given - int((~keep).sum()), *rows)

    @property
    def top(self) -> Floats:
        """The worst level that each sister reached."""
        return self.level[:, -1]

    @property
    def whole_rate(self) -> Floats:
        return (self.top - self.level[:, 0]) / self.time[:, -1]

    def passage(self, levels: Floats, span: float) -> Floats:
        """When each sister (row) first met each level (column). Past its worst level, the time of that."""
        worst = np.maximum.accumulate(self.level, axis=1)
        below = (worst[:, None, :] < levels[:, None] - 1e-9 * span).sum(axis=2)
        after = np.clip(below, 1, self.count[:, None] - 1)
        rows = np.arange(len(after))[:, None]
        low, high = self.level[rows, after - 1], self.level[rows, after]
        share = np.where(below == 0, 0, _share(levels - low, high - low))
        share = np.where(below > after, 1, share)
        return np.asarray(self.time[rows, after - 1] * (1 - share) + self.time[rows, after] * share)

    def nearest(self, level: float, span: float) -> Indices:
        """Each sister's reading nearest a level. Of equals the last, which leaves the shortest life."""
        distance = np.abs(in_wear(self.level - level, span))
        distance[np.arange(distance.shape[1]) >= self.count[:, None]] = np.inf
        return np.asarray(distance.shape[1] - 1 - distance[:, ::-1].argmin(axis=1))

    def level_at(self, times: Floats) -> Floats:
        """Each sister's level at its row of times. Laid end to end, all the paths take one interpolation."""
        length, offset = self.time[:, -1:], 2.0 * np.arange(len(times))[:, None]
        if not len(times):
            return times
        return np.interp(times / length + offset, (self.time / length + offset).ravel(), self.level.ravel())


@dataclass(frozen=True, eq=False)
class Match:
    """Each sister at the unit's level: the `time`, and the `levels` that led there in the time `lapse`.

    `steps` counts the steps between its own readings in that time.
    `placed` says that the sister has readings close enough to tell the time, and `rated` that it also has them over
    the unit's stretch, so that the rates compare.
    """

    time: Floats
    lapse: Floats
    levels: Floats
    steps: Indices
    placed: Flags
    rated: Flags


def match(sisters: Sisters, since: float, level: float, span: float, schedule: Floats) -> Match:
    """Stop every sister at `level`, and read it from the level `since` on as the unit was read.

    `schedule` holds the times of the unit's readings, from 0 at the first to 1 at the last. On a curved or noisy path
    a slope depends on them, so only slopes from one schedule compare.

    A sister stops at a real reading and then slides along its local slope. Interpolating between two readings would
    average away the measurement noise that the unit's own last reading has in full.
    """
    rows = np.arange(len(sisters.index))
    at = sisters.nearest(level, span)
    before, after = np.maximum(at - 1, 0), np.minimum(at + 1, sisters.count - 1)
    short = in_wear(level - sisters.level[rows, at], span)
    toward = np.where(short > 0, after, before)
    step = sisters.time[rows, toward] - sisters.time[rows, at]
    rise = in_wear(sisters.level[rows, after] - sisters.level[rows, before], span)
    rise_in_step = rise * (np.abs(step) / (sisters.time[rows, after] - sisters.time[rows, before]))
    time = sisters.time[rows, at] + step * _share(np.abs(short), rise_in_step)

    lead = in_wear(since - sisters.level[:, 0], span)
    first = np.minimum(np.where(lead > _NEAR / 2, sisters.nearest(since, span), 0), before)
    opening, second = sisters.time[rows, first], sisters.time[rows, first + 1]
    lapse = np.maximum(time, second) - opening
    levels = sisters.level_at(opening[:, None] + lapse[:, None] * schedule)
    levels[time - second > 1e-9 * lapse, -1] = level

    # Between readings far apart the path's shape is unknown, and a chord would pass for a straight path.
    close = np.abs(in_wear(sisters.level[rows, np.maximum(at, first + 1)] - level, span)) <= _NEAR
    close &= np.abs(in_wear(sisters.level[rows, toward] - sisters.level[rows, at], span)) <= _WIDEST_STEP
    at_start = (at == 0) & (short <= 0) & (short >= -_NEAR)
    return Match(
        time, lapse, levels, np.maximum(at - first, 1), placed=close | at_start, rated=close & (lead >= -_NEAR)
    )


def in_wear(distance: Floats, span: float) -> Floats:
    """A difference of levels as wear, rounded so that a change of units cannot move it across a threshold."""
    return np.round(distance / span, 9)


def worst_at_each_time(time: Floats, level: Floats) -> Path:
    if (time[1:] > time[:-1]).all():
        return time, level
    opens = np.flatnonzero(np.diff(time, prepend=-np.inf))
    return time[opens], np.maximum.reduceat(level, opens)


def thinned(time: Floats, level: Floats) -> Path:
    """An even choice of the readings that keeps the first and the last two."""
    if len(time) <= _MOST_READINGS:
        return time, level
    keep = np.append(np.arange(_MOST_READINGS - 1) * (len(time) - 2) // (_MOST_READINGS - 2), len(time) - 1)
    return time[keep], level[keep]


@lru_cache(maxsize=4096)
def _row(times: bytes, values: bytes, limit: float, sign: int) -> Path | None:
    """Cached, since every unit of a fleet asks about the same sisters."""
    path = np.frombuffer(times), np.frombuffer(values)
    if len(path[0]) < 2:
        return None
    time, level = worst_at_each_time(path[0] - path[0][0], sign * (path[1] - limit))
    count = int(np.minimum(level, 0).argmax()) + 1
    return thinned(time[:count], level[:count]) if count > 1 else None


def _share(part: Floats, whole: Floats) -> Floats:
    """part/whole, held between 0 and 1. It is 0 where the whole is not positive."""
    return np.asarray(np.divide(np.clip(part, 0, np.abs(whole)), whole, out=np.zeros_like(part), where=whole > 0))
