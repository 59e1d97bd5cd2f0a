"""What a sister unit, or an earlier life of this one, has to tell: its rate, its scatter, and how its wear ended."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.optimize import isotonic_regression

from rbm_engine.arrays import Floats
from rbm_engine.methods.forecast.axis import Axis
from rbm_engine.methods.forecast.priors import SISTERS
from rbm_engine.methods.forecast.screening import deviations, median
from rbm_engine.methods.wear.paths import Path, clock_start, crossing_time
from rbm_engine.methods.wear.sisters import worst_at_each_time

_POINTS = 30


@dataclass(frozen=True, eq=False)
class Sister:
    """The smoothed `level` by `age`. If the sister `ended`, they run to the limit, which she `crossed` or nearly did.

    `scatter` is the standard deviation of her readings, which `freedom` of them measured.
    """

    age: Floats
    level: Floats
    ended: bool
    crossed: bool
    rate: float
    watched: float
    scatter: float
    freedom: int


def sister_of(path: Path, axis: Axis) -> Sister | None:
    """None for a path with one reading, or one that began past the limit."""
    return _sister(path[0].tobytes(), path[1].tobytes(), axis)


@lru_cache(maxsize=4096)
def _sister(times: bytes, values: bytes, axis: Axis) -> Sister | None:
    """Cached, since every unit of a fleet asks about the same sisters."""
    time, level = worst_at_each_time(np.frombuffer(times), axis.levels(np.frombuffer(values)))
    if len(time) < 2 or level[0] >= 0:
        return None
    end = crossing = crossing_time((time, level), 0.0, 1)
    if crossing is not None:
        before = max(int(time.searchsorted(crossing)), 1)
        time, level = time[:before], level[:before]
    apart = np.abs(deviations(time, level))
    if crossing is None and round(1 - level[-1] / level[0], 9) >= SISTERS.worn:
        span = float(time[-1] - time[0])
        lately = (level[-1] - np.interp(time[-1] - span / 4, time, level)) * 4
        end = float(time[-1] - level[-1] * span / max(lately, level[-1] - level[0]))
    if end is not None:
        time, level = np.append(time, end), np.append(level, 0.0)
    centred = time - time.mean()
    age = time - clock_start(float(time[0]), float(time[-1]))
    # The first and the last point stay as they are.
    starts = np.unique(np.append(0, np.linspace(1, len(time) - 1, _POINTS).astype(int)))
    age, smooth = (np.add.reduceat(column, starts) / np.diff(starts, append=len(time)) for column in (age, level))
    return Sister(
        age=age,
        level=isotonic_regression(smooth).x,
        ended=end is not None,
        crossed=crossing is not None,
        rate=float(centred @ level / max(centred @ centred, 1e-300)),
        watched=float(time[-1] - time[0]),
        scatter=1.4826 * median(apart) if len(apart) else 0.0,
        freedom=len(apart),
    )
