"""What each sister unit did from the state that this unit is in now.

A level is a reading's distance past the limit, so it is negative until the limit is met and rises with wear.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rbm_engine.arrays import Floats
from rbm_engine.methods.paths import Path

Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]

_MOST_READINGS = 128
_WIDEST_STEP = 0.5
_NEAR = 0.2
"""How far apart, in wear, two readings may lie and still show the same stage."""


@dataclass(frozen=True, eq=False)
class Sisters:
    """One row for each path, up to its first reading at the limit or else its worst, and padded with that reading.

    `index` is a row's place among the `given` paths, and `count` its number of readings.
    `sums` holds the running sums of 1, t, t², x and t·x, from which any stretch's least-squares slope follows.
    """

    limit: float
    sign: int
    given: int
    index: Indices
    count: Indices
    time: Floats
    level: Floats
    sums: Floats

    @classmethod
    def of(cls, paths: Sequence[Path], limit: float, sign: int) -> "Sisters":
        """Paths that never worsen, or that start past the limit, get no row."""
        rows = {i: row for i, path in enumerate(paths) if (row := _row(path, limit, sign)) is not None}
        count = np.array([len(time) for time, _ in rows.values()], dtype=np.intp)
        time, level = np.empty((2, len(rows), int(count.max(initial=2))))
        for i, (own_time, own_level) in enumerate(rows.values()):
            time[i], level[i] = own_time[-1], own_level[-1]
            time[i, : count[i]], level[i, : count[i]] = own_time, own_level
        share = time / time[:, -1:]
        sums = np.zeros((5, len(rows), time.shape[1] + 1))
        sums[:, :, 1:] = np.cumsum([np.ones_like(share), share, share**2, level, share * level], axis=2)
        return cls(limit, sign, len(paths), np.array(list(rows), dtype=np.intp), count, time, level, sums)

    def where(self, keep: Flags) -> "Sisters":
        rows = self.index[keep], self.count[keep], self.time[keep], self.level[keep], self.sums[:, keep]
        return Sisters(self.limit, self.sign, self.given - int((~keep).sum()), *rows)

    @property
    def top(self) -> Floats:
        """The worst level that each sister reached."""
        return self.level[:, -1]

    @property
    def whole_rate(self) -> Floats:
        return self.slope(np.zeros_like(self.count), self.count - 1, "least_squares")

    def passage(self, levels: Floats, span: float) -> Floats:
        """When each sister (row) first met each level (column). Past its worst level, the time of that."""
        worst = np.maximum.accumulate(self.level, axis=1)
        after = np.clip((worst[:, None, :] < levels[:, None] - 1e-9 * span).sum(axis=2), 1, self.count[:, None] - 1)
        rows = np.arange(len(after))[:, None]
        low, high = self.level[rows, after - 1], self.level[rows, after]
        share = np.clip(_divide(levels - low, high - low), 0, 1)
        return self.time[rows, after - 1] * (1 - share) + self.time[rows, after] * share

    def nearest(self, level: float, span: float) -> Indices:
        """Each sister's reading nearest a level. Of equals the last, which leaves the shortest life."""
        distance = np.abs(in_wear(self.level - level, span))
        distance[np.arange(distance.shape[1]) >= self.count[:, None]] = np.inf
        return np.asarray(distance.shape[1] - 1 - distance[:, ::-1].argmin(axis=1))

    def slope(self, first: Indices, last: Indices, method: str) -> Floats:
        """Each sister's rate over its readings `first` to `last`; 0 where they share one time."""
        rows = np.arange(len(first))
        lapse = self.time[rows, last] - self.time[rows, first]
        if method == "end_points":
            return _divide(self.level[rows, last] - self.level[rows, first], lapse)
        n, t, tt, x, tx = self.sums[:, rows, last + 1] - self.sums[:, rows, first]
        return _divide(n * tx - t * x, np.where(lapse > 0, n * tt - t * t, 0)) / self.time[:, -1]


@dataclass(frozen=True, eq=False)
class Match:
    """Each sister at the unit's level: the `time`, and its rates over the `lapse` that led there.

    `recent` is the rate over the later half of those readings. `placed` says that the sister has readings close enough
    to tell the time, and `rated` that it also has them over the unit's stretch, so that the rates compare.
    """

    time: Floats
    lapse: Floats
    rate: Floats
    recent: Floats
    placed: Flags
    rated: Flags


def match(sisters: Sisters, since: float, level: float, span: float, method: str) -> Match:
    """Stop every sister at `level`, and take its rates from the level `since` on, as the unit's are taken.

    A sister stops at a real reading and then slides along its local slope. Interpolating between two readings would
    average away the measurement noise that the unit's own last reading has in full.
    """
    rows = np.arange(len(sisters.index))
    at = sisters.nearest(level, span)
    before, after = np.maximum(at - 1, 0), np.minimum(at + 1, sisters.count - 1)
    short = in_wear(level - sisters.level[rows, at], span)
    toward = np.where(short > 0, after, before)
    time = sisters.time[rows, at]
    step = sisters.time[rows, toward] - time
    slide = _divide(np.abs(short) * span, sisters.slope(before, after, "end_points"))
    share = np.minimum(_divide(slide, np.abs(step)), 1)

    lead = in_wear(since - sisters.level[:, 0], span)
    first = np.minimum(np.where(lead > _NEAR / 2, sisters.nearest(since, span), 0), before)
    last, beside = np.maximum(at, first + 1), np.maximum(toward, first + 1)

    def rate(last_from: Indices, beside_from: Indices) -> Floats:
        return (1 - share) * sisters.slope(last_from, last, method) + share * sisters.slope(beside_from, beside, method)

    # Between readings far apart the path's shape is unknown, and a chord would pass for a straight path.
    close = (np.abs(in_wear(sisters.level[rows, last] - level, span)) <= _NEAR) & (
        np.abs(in_wear(sisters.level[rows, toward] - sisters.level[rows, at], span)) <= _WIDEST_STEP
    )
    return Match(
        time=time + share * step,
        lapse=sisters.time[rows, last] - sisters.time[rows, first],
        rate=rate(first, first),
        recent=rate((first + last) // 2, (first + beside) // 2),
        placed=close | ((at == 0) & (short <= 0) & (short >= -_NEAR)),
        rated=close & (lead >= -_NEAR),
    )


def in_wear(distance: Floats, span: float) -> Floats:
    """A difference of levels as wear, rounded so that a change of units cannot move it across a threshold."""
    return np.round(distance / span, 9)


def _row(path: Path, limit: float, sign: int) -> Path | None:
    time, level = path[0], sign * (path[1] - limit)
    if len(time) < 2:
        return None
    if (time[1:] == time[:-1]).any():
        order = np.lexsort((level, time))
        time, level = time[order], level[order]
    end = int(np.minimum(level, 0).argmax())
    if time[end] == time[0]:
        return None
    keep = np.arange(end + 1)
    if end >= _MOST_READINGS:
        keep = np.append(np.linspace(0, end - 1, _MOST_READINGS - 1).astype(np.intp), end)
    return time[keep] - time[0], level[keep]


def _divide(above: Floats, below: Floats) -> Floats:
    """The quotient where the divisor is positive, else 0."""
    return np.asarray(np.divide(above, below, out=np.zeros_like(above), where=below > 0))
