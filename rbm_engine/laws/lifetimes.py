"""Records of life: exact, censored on either side or both, counted, and perhaps entering observation late."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rbm_engine.arrays import Floats


class Lifetimes:
    """Lives that ended in (time_from, time_to].

    Equal ends are an exact failure, an infinite `time_to` is a suspension, and a `time_from` of 0 is a failure
    found at the first inspection. `count` repeats a row. `entry` is the age at which observation began; a
    `time_from` of 0 is raised to it, since the unit was working then.
    """

    def __init__(
        self, time_from: ArrayLike, time_to: ArrayLike, count: ArrayLike | None = None, entry: ArrayLike | None = None
    ) -> None:
        start = _column("time_from", time_from, None)
        size = start.size
        _require((start >= 0) & (start < np.inf), "time_from must be finite and not negative")
        self.time_to = _column("time_to", time_to, size)
        _require(self.time_to >= start, "time_to must be at least time_from; use inf for a unit that still works")
        _require(self.time_to > 0, "a failure at time 0 has no likelihood; give the interval from 0 to its discovery")
        self.count = np.ones(size) if count is None else _column("count", count, size)
        if count is not None:
            whole = (self.count >= 0) & (self.count < np.inf) & (self.count == np.floor(self.count))
            _require(whole, "count must be a whole number of units, not negative")
        self.entry = np.zeros(size) if entry is None else _column("entry", entry, size)
        if entry is not None:
            _require((self.entry >= 0) & (self.entry < np.inf), "entry must be finite and not negative")
            start = np.where((start == 0) & (self.time_to < np.inf), self.entry, start)
            _require((self.entry <= start) & (start <= self.time_to), "entry must not be later than the record's time")
        self.time_from = start

    @property
    def failures(self) -> int:
        """d, the number of failed units."""
        return int(self.count @ (self.time_to < np.inf))

    @property
    def exposure(self) -> float:
        """T = Σ count·(time − entry), with the midpoint for an interval."""
        end = np.where(self.time_to < np.inf, self.time_to, self.time_from)
        return float(self.count @ (self.time_from - self.entry + (end - self.time_from) / 2))

    @property
    def has_intervals(self) -> bool:
        """Whether some failure is known only to lie between two times."""
        return bool(np.any((self.time_from < self.time_to) & (self.time_to < np.inf) & (self.count > 0)))

    @property
    def longest(self) -> float:
        """The greatest age at which a unit was seen working, or failed."""
        return float(np.where(self.time_to < np.inf, self.time_to, self.time_from)[self.count > 0].max(initial=0.0))

    def after(self, age: float, *, doubtful: bool) -> "Lifetimes":
        """The lives that lasted beyond `age`, counted from it. With `doubtful`, also the failures that may have."""
        kept = self.time_to > age if doubtful else (self.time_from >= age) & (self.time_to > age)
        start, end, entry = (np.maximum(times[kept] - age, 0.0) for times in (self.time_from, self.time_to, self.entry))
        return Lifetimes(start, end, self.count[kept], entry).merged()

    def pooled(self, step: float) -> "Lifetimes":
        """Fewer rows: those of one kind whose times agree within the relative `step` become one, at their means."""
        times = np.stack([self.time_from, self.time_to, self.entry])
        with np.errstate(divide="ignore"):
            cells = np.vstack([np.round(np.log(times / self.longest) / step), self.time_from == self.time_to])
        group = np.unique(cells, axis=1, return_inverse=True)[1].ravel()
        count = np.bincount(group, self.count)
        start, end, entry = (np.bincount(group, self.count * column) / count for column in times)
        return Lifetimes(start, end, count, entry)

    def merged(self) -> "Lifetimes":
        """The same evidence in one canonical order, with equal rows joined and rows that say nothing dropped."""
        table = np.stack([self.entry, self.time_to, self.time_from])
        useful = np.flatnonzero((self.count > 0) & ((self.time_to < np.inf) | (self.time_from > self.entry)))
        if not useful.size:
            return Lifetimes([], [])
        # Without ties one plain sort settles the order, several times faster than a sort on three keys.
        order = useful[np.argsort(self.time_from[useful])]
        if not np.diff(self.time_from[order]).all():
            order = useful[np.lexsort(table.take(useful, axis=1))]
        table = table.take(order, axis=1)
        first = np.flatnonzero(np.append(True, (table[:, 1:] != table[:, :-1]).any(axis=0)))
        entry, time_to, time_from = table.take(first, axis=1)
        return Lifetimes(time_from, time_to, np.add.reduceat(self.count[order], first), entry)


def _column(name: str, values: ArrayLike, size: int | None) -> Floats:
    try:
        column = np.asarray(values, dtype=float)
    except (TypeError, ValueError) as error:
        raise ValueError(f"{name} must be a list or an array of numbers") from error
    if column.ndim != 1:
        raise ValueError(f"{name} must be a flat list or array, with one number for each record")
    if size is not None and column.size != size:
        raise ValueError(f"{name} has {column.size} values and time_from has {size}; give one for each record")
    return column


def _require(holds: NDArray[np.bool_], rule: str) -> None:
    if not holds.all():
        raise ValueError(f"record {int(np.argmin(holds))} (counted from 0): {rule}")
