"""The one rule that turns dates into operating time. The loader and `rbm diff` both use it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from rbm_engine.arrays import Floats
from rbm_engine.spec.model.equipment import Clock
from rbm_engine.spec.model.parameter import Job
from rbm_engine.text.dates import YEAR

Days = TypeVar("Days", float, Floats)

# Times that differ by less than this share are the same time, written or converted in two ways.
ROUNDING = 1e-9


@dataclass(eq=False, slots=True)
class Times:
    """A column of moments. `written` holds a day where `dated`, and a meter value elsewhere. `time` is on the meter."""

    written: Floats
    dated: NDArray[np.bool_] | None
    time: Floats

    @property
    def day(self) -> Floats | None:
        """The dates, with NaN for a meter value."""
        return None if self.dated is None else np.where(self.dated, self.written, np.nan)

    @property
    def numbers(self) -> Floats:
        """The meter values, with 0 for a date."""
        return self.written if self.dated is None else np.where(self.dated, 0.0, self.written)


@dataclass(frozen=True)
class Meter:
    """An operating meter that reads `age` at `as_of`.

    It runs evenly from each of its `ties` to the next, and at `usage_per_year` before the first and after the last.
    """

    age: float
    ties: tuple[Job, ...]
    usage_per_year: float | None
    downtime: tuple[tuple[float, float], ...]

    def time_on(self, days: Floats) -> Floats:
        """What the meter read on these days. Before its zero, that is negative."""
        known, read = np.array([(tie.day, tie.time) for tie in self.ties]).T
        # A date with no time of day, on the day of a tie, is that tie.
        same = known[np.minimum(np.searchsorted(known, days), known.size - 1)]
        running = running_days(self.downtime, np.where(same // 1 == days, same, days))
        known = running_days(self.downtime, known)
        beyond = running - np.clip(running, known[0], known[-1])
        time: Floats = np.interp(running, known, read) + beyond / YEAR * (self.usage_per_year or 0.0)
        return time

    def read(self, column: Times) -> Floats:
        """The column on this meter. A time that passes `age` by rounding alone is `age`."""
        time = column.time
        if column.dated is not None and self.usage_per_year is not None:
            time = np.where(column.dated, np.maximum(self.time_on(column.written), 0.0), column.written)
        if time.max(initial=0.0) > self.age:
            time = np.where(time <= self.age * (1 + ROUNDING), np.minimum(time, self.age), time)
        return time


def end_of_day(day: Days) -> Days:
    """The midnight that ends this day. A date with no time of day counts whole."""
    return day // 1 + 1


def meter_for(clock: Clock, usage_per_year: float | None, age: float | None, columns: Sequence[Times]) -> Meter:
    """With no `age` the meter runs on from the last tie, or counts from `in_service` or the first date."""
    days = [column.written[column.dated] for column in columns if column.dated is not None and column.dated.any()]
    ties, tied = clock.ties, [tie.day for tie in clock.ties if tie.day is not None]
    # A reading taken during the day of as_of moves that moment on, so that readings keep their spacing.
    midnight = end_of_day(clock.as_of)
    now = max(float(one[one < midnight].max(initial=clock.as_of)) for one in (*days, np.array(tied)))
    zero = clock.in_service
    if ties and zero is not None and zero < tied[0]:
        ties = (Job(0.0, zero), *ties)
    if age is not None:
        return Meter(age, ties if tied and tied[-1] >= now else (*ties, Job(age, now)), usage_per_year, clock.downtime)
    zero = min((float(one.min()) for one in days), default=None) if zero is None else zero
    if not ties and (zero is None or usage_per_year is None):
        return meter_for(clock, usage_per_year, max([0.0, *(float(one.time.max()) for one in columns)]), columns)
    meter = Meter(0.0, ties or (Job(0.0, min(now, zero or 0.0)),), usage_per_year, clock.downtime)
    undated = [float(column.numbers.max()) for column in columns] if ties else []
    return replace(meter, age=max([float(meter.time_on(np.array([now]))[0]), *undated]))


def measured_usage(clock: Clock) -> float | None:
    """The meter's rise in a year without downtime, or None until it has moved.

    It is the greater of the whole record's and the last year's, since too low a usage would make every date late.
    """
    days, read = np.array([(tie.day, tie.time) for tie in clock.ties]).T
    running = running_days(clock.downtime, days)
    year_ago = max(int(np.searchsorted(running, running[-1] - YEAR, "right")) - 1, 0)
    spans = [(read[-1] - read[first], running[-1] - running[first]) for first in (0, year_ago)]
    return max((float(rise / span * YEAR) for rise, span in spans if rise > 0 and span > 0), default=None)


def running_days(stops: Sequence[tuple[float, float]], days: Floats) -> Floats:
    """Days less the downtime before them. Every moment of one stop gives exactly the same number."""
    if not stops:
        return days
    starts, ends = np.array(stops).T
    before = np.concatenate([[0.0], np.cumsum(ends - starts)[:-1]])
    last = np.maximum(np.searchsorted(starts, days, side="right") - 1, 0)
    running: Floats = np.minimum(days, starts[last]) - before[last] + np.maximum(days - ends[last], 0.0)
    return running


def time_since_first(days: Floats, usage_per_year: float | None) -> Floats:
    """Another unit's dates as operating time. This equipment's downtime is not theirs."""
    time: Floats = (days - days.min()) / YEAR * (usage_per_year or YEAR)
    return time
