"""One series and its sisters in the model's units, with the priors that they give, and the posterior of it all."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.special import expit, ndtr

from rbm_engine.arrays import Floats
from rbm_engine.methods.forecast.candidates import Wear, own_paths, sister_paths, times_ahead
from rbm_engine.methods.forecast.mixture import BLOCKS, Posterior, Record, weigh
from rbm_engine.methods.forecast.priors import SISTERS
from rbm_engine.methods.forecast.readings import Known, Readings
from rbm_engine.methods.forecast.screening import median
from rbm_engine.methods.forecast.sisters import Sister

# Noise alone can show a slope of this many standard errors. It is taken to rise by this share at most.
_NOISE_ERRORS, _NOISE_RISE = 2.0, 0.06
_NO_RATE = 1e-4


class Part(NamedTuple):
    """A family of paths, its weight, and the relative doubt in the time that it leaves."""

    posterior: Posterior
    weight: float
    doubt: float = 0.0

    def chance(self, record: Record, short_by: float) -> Floats:
        chance = self.posterior.chance(record, short_by)
        if not self.doubt:
            return chance
        ahead = np.log(record.ahead)
        # The chance that each step adds is spread about the middle of that step.
        middles = ahead - (ahead[1] - ahead[0]) / 2
        return np.asarray(ndtr((ahead[:, None] - middles) / self.doubt) @ np.diff(chance, prepend=0))


@dataclass(frozen=True, eq=False)
class Model:
    """`watched` is the unit of the record's time. `parts` are the unit's own paths, and then those of its sisters.

    `new_part` is the posterior of a part that has shown no wear in as long a record. `sisters_weight` is the share of
    the posterior that the sisters shaped.
    """

    record: Record
    watched: float
    parts: list[Part]
    new_part: Posterior
    sisters_weight: float

    @cached_property
    def posterior(self) -> Posterior:
        return Posterior.joined([part.posterior for part in self.parts], [part.weight for part in self.parts])

    def chance(self, short_by: float = 0.0) -> Floats:
        return np.asarray(sum(part.weight * part.chance(self.record, short_by) for part in self.parts))


def fit(readings: Readings, known: Known, past: Sequence[Sister], others: Sequence[Sister]) -> Model | None:
    """The unit's `past` lives count as sisters, and as time watched. None if no time has been watched at all."""
    kind, size, sisters = known.kind, readings.wear_range, [*past, *others]
    time, level, variance = _blocks(readings.time, readings.level)
    error = _gauge(readings, sisters)
    if readings.new is not None:
        doubt = kind.initial_error * abs(readings.axis.value(readings.new) / readings.axis.slope(readings.new))
        time, level = np.append(readings.opening, time), np.append(readings.new, level)
        variance = np.append(1 + (doubt / error) ** 2, variance)
    span = float(time[-1] - time[0])
    if not (watched := max([span, *(life.watched for life in past)])):
        return None
    gap = span / watched / max(len(readings.time) - 1, 1) or 1.0
    ahead, cycle = times_ahead(gap), readings.cycle
    record = Record(
        time=(time - time[0]) / watched,
        level=1 + level / size,
        variance=variance,
        ahead=ahead,
        gap=gap,
        error=error / size,
        error_weight=readings.error_weight,
        kind=kind,
        swing=cycle.highest_by(ahead * watched) / size if cycle else np.zeros(len(ahead)),
        swing_now=float(cycle.at(np.zeros(1))[0]) / size if cycle else 0.0,
    )
    years = watched / known.year if known.year else None
    fault_scale = kind.fault_years / years if kind.fault_years and years else kind.fault_scale
    wears = _own_wears(readings, known, years, span / watched)

    of_fleet = [_fleet_wear(sisters, watched / size)] if sisters else []
    posterior, evidence = weigh(record, own_paths(record, [*wears, *of_fleet], fault_scale))
    sisters_weight = posterior.mean(1.0 * (posterior.wear_path == len(wears)))
    noise, parts = posterior.mean(posterior.noise), [Part(posterior, 1.0)]
    if ended := [sister for sister in sisters if sister.ended]:
        age = time[0] - readings.opening + watched * np.append(record.time, record.time[-1] + ahead)
        alike, their_evidence = weigh(record, sister_paths(record, ended, age, size))
        # The sisters that have not ended speak against those that have, the more the longer they have run.
        life = median(np.array([sister.age[-1] for sister in ended]))
        lasting = sum(min(float(sister.age[-1]) / life, 1.0) for sister in sisters if not sister.ended)
        odds = math.log(len(ended) / (SISTERS.unlike + lasting)) + their_evidence - evidence
        share = float(expit(odds))
        parts = [Part(posterior, 1 - share), Part(alike, share, SISTERS.life / math.sqrt(len(ended)))]
        sisters_weight += share * (1 - sisters_weight)
    flat = _flat_record(record, noise)
    return Model(record, watched, parts, weigh(flat, own_paths(flat, wears, fault_scale))[0], sisters_weight)


def _blocks(time: Floats, level: Floats) -> tuple[Floats, Floats, Floats]:
    """The mean time and level of each block, and its variance in units of one reading's."""
    if len(time) <= BLOCKS:
        return time, level, np.ones(len(time))
    back = np.arange(BLOCKS)
    ends = len(time) - back - (len(time) - BLOCKS) * back**3 // (BLOCKS - 1) ** 3
    edges = np.append(0, ends[::-1])
    counts = np.diff(edges)
    return np.add.reduceat(time, edges[:-1]) / counts, np.add.reduceat(level, edges[:-1]) / counts, 1 / counts


def _gauge(readings: Readings, sisters: Sequence[Sister]) -> float:
    """The prior error of a level, pooled with the sisters' scatter. It gains no weight, since places differ."""
    own, freedom = readings.error_weight, sum(sister.freedom for sister in sisters)
    squares = own * readings.error**2 + sum(sister.freedom * sister.scatter**2 for sister in sisters)
    return math.sqrt(squares / (own + freedom))


def _own_wears(readings: Readings, known: Known, years: float | None, own_share: float) -> list[Wear]:
    """Their weights add up to about 1. `own_share` is the present life's share of the time watched."""
    kind = known.kind
    wears = [Wear(1, 0, _NO_RATE, kind.no_wear), *(Wear(power, 0, kind.rate, weight) for power, weight in kind.powers)]
    if kind.rate_mm and years:
        per_level = abs(readings.axis.slope(float(readings.level[-1]))) * readings.wear_range
        usual = kind.rate_mm[0] * readings.millimetre * years / per_level
        wears.append(Wear(1, 0, min(max(usual, _NO_RATE), 1 / _NO_RATE), kind.rate_mm[1]))
    if 0 < own_share < 1:
        # A young life may wear far faster than a long one before it.
        wears.append(Wear(1, 0, kind.rate / own_share, own_share * (1 - own_share)))
    return wears


def _fleet_wear(sisters: Sequence[Sister], scale: float) -> Wear:
    """Steady wear at a rate like the sisters'."""
    rates = np.array([sister.rate for sister in sisters]) * scale
    mean = max(float(rates.mean()), 0.0)
    spread = math.sqrt((np.square(rates - mean).sum() + (SISTERS.rate_spread * mean) ** 2) / len(rates))
    return Wear(1, mean, spread + _NO_RATE, len(rates) / SISTERS.unlike)


def _flat_record(record: Record, noise: float) -> Record:
    """A new part's: as noisy, and rising only as much as noise alone could make it seem to."""
    time, weight = record.time, 1 / record.variance
    centred = time - weight @ time / weight.sum()
    slope = math.sqrt(noise / max(float(weight @ centred**2), 1e-12))
    error = math.sqrt(record.error**2 + (len(time) - 1) * noise / record.error_weight)
    return replace(record, level=min(_NOISE_ERRORS * slope, _NOISE_RISE) * time, error=error)
