"""The paths that a series may be following: steady or slowing wear with a fault, or the path of a sister unit."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.special import log_ndtr

from rbm_engine.arrays import Floats
from rbm_engine.methods.forecast.mixture import Candidates, Record
from rbm_engine.methods.forecast.priors import SISTERS, Kind
from rbm_engine.methods.forecast.sisters import Sister

# The grid of times ahead. Its steps are about as fine as the doubt in the pace.
_FIRST, _LAST, _STEP = 0.004, 400.0, 1.24
_PACES = np.linspace(-4, 4, 13)
# The last part of a sister's life, whose slope goes on where this unit has farther to go.
_END = 0.2


class Wear(NamedTuple):
    """b·t^power, with the prior mean and spread of b, and the weight of this kind of wear."""

    power: float
    mean: float
    spread: float
    weight: float


def times_ahead(gap: float) -> Floats:
    """They begin earlier for a series whose readings are so close that it can show a fault of a few days."""
    earlier = min(max(math.ceil(math.log(_FIRST / gap, _STEP) - 1e-6), 0), 30)
    return _FIRST * _STEP ** np.arange(-earlier, math.log(_LAST / _FIRST, _STEP))


def own_paths(record: Record, wears: Sequence[Wear], fault_scale: float) -> Candidates:
    time, kind = record.time, record.kind
    power, mean, spread, weight = np.array(wears).T
    wear = time ** power[:, None]
    fault, fault_ahead, borders = _faults(time.tobytes(), record.ahead.tobytes(), record.gap, kind)
    later = (1 + borders / fault_scale) ** -kind.fault_tail
    shares = np.append(np.full(len(kind.sharpness), (1 - kind.abrupt) / len(kind.sharpness)), kind.abrupt)
    of_fault = shares[:, None] * np.maximum(-np.diff(later, prepend=1, append=0), 1e-12)
    log_prior = np.log(weight / weight.sum())[:, None] + np.log(of_fault.ravel())
    wear_ahead = (time[-1] + record.ahead) ** power[:, None] - wear[:, -1:]
    return Candidates(wear, wear_ahead, mean, spread, fault, fault_ahead, log_prior)


@lru_cache(maxsize=256)
def _faults(times: bytes, times_ahead: bytes, gap: float, kind: Kind) -> tuple[Floats, Floats, Floats]:
    """(exp(k·t/T) − 1)/(exp(k) − 1), which alone uses the range at T, at the readings and ahead.

    Also the times from now that lie between one T and the next.
    """
    time, ahead = np.frombuffer(times), np.frombuffer(times_ahead)

    # One fault ends within each step of the grid, or the curve would rise in waves.
    left = np.sqrt(ahead[1:] * ahead[:-1])
    end = time[-1] + left
    # Readings cannot show a fault that grows much faster than they are taken.
    sharpness = np.vstack([np.outer(kind.sharpness, np.ones_like(left)), end / (left + gap / 2)])
    k, share = sharpness[..., None], np.append(time, time[-1] + ahead) / end[:, None]
    path = ((np.exp(np.minimum(k * (share - 1), 7)) - np.exp(-k)) / -np.expm1(-k)).reshape(sharpness.size, -1)
    now = path[:, : len(time)]
    return now, (path[:, len(time) :] - now[:, -1:]).astype(np.float32), ahead[1:-1]


def sister_paths(record: Record, ended: Sequence[Sister], age: Floats, wear_range: float) -> Candidates:
    """Each sister's way to the limit, at several paces. `age` is this unit's at its readings, and then ahead."""
    ages = np.exp(_PACES * SISTERS.pace)[:, None] * age
    count, rows, outlived = len(record.time), [], []
    for sister in ended:
        life = float(sister.age[-1])
        slope = -np.interp((1 - _END) * life, sister.age, sister.level) / (_END * life)
        rows.append(np.interp(ages, sister.age, sister.level) + np.maximum(ages - life, 0) * slope)
        outlived.append(ages[:, count - 1] / life - 1)
    path = np.concatenate(rows) / wear_range
    of_pace = (1 + _PACES**2 / SISTERS.pace_freedom) ** (-(SISTERS.pace_freedom + 1) / 2)
    # A sister tells nothing of a unit that has outlived her.
    log_prior = np.log(np.tile(of_pace / of_pace.sum(), len(ended)) / len(ended))
    log_prior += log_ndtr(-np.concatenate(outlived) / SISTERS.height)
    return Candidates(
        wear=path[:, :count] - path[:, :1],
        wear_ahead=np.minimum(path[:, count:] - path[:, count - 1 : count], 1e6),
        mean=np.ones(len(path)),
        spread=np.full(len(path), SISTERS.height),
        fault=np.zeros((1, count)),
        fault_ahead=np.zeros((1, len(record.ahead)), np.float32),
        log_prior=log_prior[:, None],
        measured=True,
    )
