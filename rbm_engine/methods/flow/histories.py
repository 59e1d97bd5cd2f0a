"""The units' windows of observation and their failures, as flat arrays."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rbm_engine.arrays import Floats


@dataclass(frozen=True, eq=False)
class Histories:
    """`start` and `end` have an entry for each unit. The rest have one for each failure, by unit and then by age."""

    start: Floats
    end: Floats
    unit: NDArray[np.intp]
    age: Floats

    def at_risk(self, ages: Floats) -> Floats:
        """The units with start < age ≤ end."""
        return (np.searchsorted(np.sort(self.start), ages) - np.searchsorted(np.sort(self.end), ages)).astype(float)

    def exposure(self, ages: Floats) -> Floats:
        """The time for which all units together were watched before each age."""
        moments = np.unique(np.append(self.start, self.end))
        total = np.append(0, np.cumsum(np.diff(moments) * self.at_risk(moments[1:])))
        return np.asarray(np.interp(ages, moments, total))


def gather(start: Floats, end: Floats, failures: Sequence[Floats]) -> Histories:
    start, end = np.array(start, dtype=float), np.asarray(end, dtype=float)
    if not start.size == end.size == len(failures):
        raise ValueError("start, end and failures must each have one entry for each unit")
    unit = np.repeat(np.arange(end.size), [len(ages) for ages in failures])
    age = np.concatenate([np.zeros(0), *failures])
    windows = (start >= 0) & (start <= end) & (end < np.inf)
    if not (windows.all() and ((start[unit] <= age) & (age <= end[unit])).all()):
        raise ValueError("each unit needs finite ages with 0 ≤ start ≤ failures ≤ end")
    # A unit that fails at the moment of its start was watched at that moment, and so is every unit that is new at 0.
    early = np.append(unit[age == start[unit]], np.flatnonzero(start == 0))
    start[early] = np.nextafter(start[early], -np.inf)
    order = np.lexsort((age, unit))
    return Histories(start, end, unit[order], age[order])
