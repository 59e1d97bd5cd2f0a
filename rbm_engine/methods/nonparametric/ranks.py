"""Records with their times replaced by ranks, which is all that a product-limit estimate depends on."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rbm_engine.arrays import Floats
from rbm_engine.laws import Lifetimes

Indices = NDArray[np.intp]


@dataclass(frozen=True, eq=False)
class Ranks:
    """Failures, merged where their ranges are equal, and the units at risk.

    Slot 2k is the moment `time[k]`, and slot 2k + 1 is the open stretch after it. A failure happened in one of
    the slots from `first` to `last`; failures are sorted by `last`. `entered[s]` units are watched from slot s on,
    and `suspended[s]` units are no longer watched from it on.
    """

    time: Floats
    first: Indices
    last: Indices
    count: Floats
    entered: Floats
    suspended: Floats

    @property
    def slots(self) -> int:
        return 2 * self.time.size

    def running(self, slot: Indices) -> Floats:
        """For each slot, the number of failures whose `slot` is not after it."""
        return np.cumsum(np.bincount(slot, self.count, self.slots), dtype=float)

    def watched(self) -> Floats:
        """The units in each slot that have entered and have not been suspended, failed or not."""
        return np.cumsum(self.entered - self.suspended)

    def at_risk(self) -> Floats:
        """The units in each slot that are watched and not yet known to have failed."""
        return self.watched() - self.running(self.last + 1)


def informative(lives: Lifetimes) -> Lifetimes:
    """The records without those that say nothing: a count of 0, or a suspension at the moment of entry."""
    keep = (lives.count > 0) & ((lives.time_to < np.inf) | (lives.time_from > lives.entry))
    if keep.all():
        return lives
    return Lifetimes(lives.time_from[keep], lives.time_to[keep], lives.count[keep], lives.entry[keep])


def rank(lives: Lifetimes) -> Ranks:
    lives = informative(lives)
    failed, late = lives.time_to < np.inf, lives.entry > 0
    ranged = failed & (lives.time_from < lives.time_to)
    parts = [np.zeros(1), lives.time_from, lives.time_to[ranged], lives.entry[late]]
    time, index = np.unique(np.concatenate(parts), return_inverse=True)
    _, start, end, late_entry = np.split(2 * index, np.cumsum([part.size for part in parts[:-1]]))
    slots = 2 * time.size

    first = start + (ranged | ~failed)
    last = start.copy()
    last[ranged] = end
    entry = np.zeros_like(first)
    # A unit that fails at the moment of its entry is at risk for that moment.
    entry[late] = np.minimum(late_entry + 1, first[late])

    keys, group = np.unique(last[failed] * slots + first[failed], return_inverse=True)
    return Ranks(
        time=time,
        first=keys % slots,
        last=keys // slots,
        count=np.bincount(group, lives.count[failed]).astype(float),
        entered=np.bincount(entry, lives.count, slots).astype(float),
        suspended=np.bincount(first[~failed], lives.count[~failed], slots).astype(float),
    )
