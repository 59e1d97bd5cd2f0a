"""Between the equipment's meter and the calendar."""

import datetime as dt
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from rbm_engine.arrays import Floats
from rbm_engine.result import ParameterResult, Result
from rbm_engine.text.dates import YEAR
from rbm_engine.text.units import PER_YEAR


@dataclass(frozen=True)
class Clock:
    """The meter shows `age` on the day `as_of`, and runs `usage` in a year."""

    as_of: dt.date
    age: float
    usage: float
    time_unit: str

    @property
    def follows_calendar(self) -> bool:
        """If it does not, the date of a past time is only an estimate."""
        return self.usage == PER_YEAR.get(self.time_unit)

    def days(self, times: ArrayLike, parameter: ParameterResult | None = None) -> Floats:
        """Days from `as_of`. The readings of `parameter` whose dates are known fall on those dates."""
        readings = (parameter.previous_reading, parameter.last_reading) if parameter else ()
        known = {self.age: 0.0} | {one.time: (one.date - self.as_of).days for one in readings if one and one.date}
        anchors = np.array(sorted(known))
        ahead = np.array([known[time] for time in anchors]) - self._at_usual_pace(anchors)
        meter = np.asarray(times, dtype=float)
        return np.asarray(self._at_usual_pace(meter) + np.interp(meter, anchors, ahead))

    def dates(self, times: ArrayLike, parameter: ParameterResult) -> list[dt.date]:
        ordinals = np.clip(self.as_of.toordinal() + np.round(self.days(times, parameter)), 1, dt.date.max.toordinal())
        return [dt.date.fromordinal(int(day)) for day in ordinals]

    def _at_usual_pace(self, times: Floats) -> Floats:
        return (times - self.age) / self.usage * YEAR


def clock_of(result: Result) -> Clock | None:
    usage = result.usage_per_year
    return Clock(result.as_of, result.age, usage, result.time_unit) if usage else None
