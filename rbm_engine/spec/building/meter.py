"""The one rule that turns dates into operating time. The loader and `rbm diff` both use it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from rbm_engine.arrays import Floats
from rbm_engine.spec.model.equipment import Clock

Days = TypeVar("Days", float, Floats)

YEAR = 365.25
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
    """An operating meter that reads `age` on the day `now`. It counts from the day `zero`, or else back from `age`."""

    age: float
    now: float
    zero: float | None
    usage_per_year: float | None
    downtime: tuple[tuple[float, float], ...]

    def time_on(self, days: Floats) -> Floats:
        """What the meter read on these days. Before its zero, that is negative."""
        assert self.usage_per_year is not None
        anchor, reading = (self.now, self.age) if self.zero is None else (self.zero, 0.0)
        running = running_days(self.downtime, days) - running_days(self.downtime, np.array([anchor]))[0]
        time: Floats = reading + running / YEAR * self.usage_per_year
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
    """The meter of a spec. With no `age` it counts from `in_service` or the first date, or ends at the last time."""
    days = [column.written[column.dated] for column in columns if column.dated is not None and column.dated.any()]
    # A reading taken during the day of as_of moves that moment on, so that readings keep their spacing.
    midnight = end_of_day(clock.as_of)
    now = max([clock.as_of, *(float(one[one < midnight].max(initial=clock.as_of)) for one in days)])
    meter = Meter(age or 0.0, now, None, usage_per_year, clock.downtime)
    if age is not None:
        return meter
    zero = min((float(one.min()) for one in days), default=None) if clock.in_service is None else clock.in_service
    if zero is None or usage_per_year is None:
        return replace(meter, age=max([0.0, *(float(column.time.max()) for column in columns)]))
    meter = replace(meter, zero=min(zero, now))
    return replace(meter, age=float(meter.time_on(np.array([now]))[0]))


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
