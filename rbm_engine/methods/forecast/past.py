"""What the last interval before the present one adds to a forecast. Its values are levels."""

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.forecast.scatter import deviations
from rbm_engine.methods.wear.intervals import Interval
from rbm_engine.methods.wear.sisters import worst_at_each_time

_WORN, _LATE_SHARE, _LEAST_AHEAD = 0.5, 0.75, 0.2


def past_deviations(past: list[Interval], wanted: int) -> Floats:
    """The scatter at the start of that interval, where the present one has too few readings to show its own."""
    if wanted <= 0 or not past:
        return np.empty(0)
    time, level = worst_at_each_time(past[-1].time, past[-1].value)
    return deviations(time[: wanted + 2], level[: wanted + 2])


def late_onset(last: Interval, age: float, wear_range: float) -> float | None:
    """The service that is left before the age at which the last life ended, if its wear came mostly late.

    Quiet readings then vouch for little, since the last life was as quiet. None once that age is well outlived.
    """
    length, worn = float(last.time[-1]) - last.opening, float(last.value[-1] - last.value[0])
    if round(worn / wear_range, 9) < _WORN or age > (1 + _LEAST_AHEAD) * length:
        return None
    late = float(last.value[-1] - np.interp(last.opening + length / 2, last.time, last.value))
    return max(length - age, _LEAST_AHEAD * length) if round(late / worn, 9) > _LATE_SHARE else None
