"""A series to its forecast: the chance curve toward each limit, and the times that are read from it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np
from scipy.special import ndtri, stdtrit

from rbm_engine.arrays import Floats
from rbm_engine.methods.chance import ChanceCurve, excess, worst_of
from rbm_engine.methods.deadline import Deadline
from rbm_engine.methods.forecast.axis import Axis
from rbm_engine.methods.forecast.model import Model, fit
from rbm_engine.methods.forecast.priors import MOST_RISK, PATIENCE
from rbm_engine.methods.forecast.readings import Known, Readings, prepare
from rbm_engine.methods.forecast.screening import deviations
from rbm_engine.methods.forecast.sisters import Sister, sister_of
from rbm_engine.methods.wear.paths import Path
from rbm_engine.methods.wear.trend import Side, Trend

Pace = Literal["none", "slowing", "steady", "speeding"]

# The present rate is called speeding or slowing if it differs from the mean rate so far by this factor.
_OTHER_PACE, _CLEAR_SCATTERS = 1.4, 5
_QUINTILES = ndtri(np.linspace(0.1, 0.9, 5))[:, None]
# The limit is near if a reading passes it by scatter alone with this chance.
_NEAR_CHANCE = 0.01
# Once a new part would this surely have met a fault too, the two cannot be compared.
_SURE = 0.97
_BAND_SHARES = (0.25, 0.6)


@dataclass(frozen=True, eq=False)
class Forecast:
    """Toward the limit that governs. Times count from the last reading, and `start` and `level` are values.

    `curve` and `new_part` are the chances of reaching any limit, for this part and for one that has shown no wear.
    `sisters` has an entry for each path that was given, which is None if it tells nothing.
    """

    readings: Readings
    model: Model
    gamma: float
    curve: ChanceCurve
    new_part: ChanceCurve
    start: float
    level: float
    wear: float
    near_limit: bool
    sisters: Sequence[Sister | None]

    @property
    def by_sisters(self) -> bool:
        return any(self.sisters) and self.model.sisters_weight >= 0.5

    def deadline(self, factor: float = 1.0) -> Deadline:
        return self._plain_deadline if factor == 1 else self._deadline(factor)

    @cached_property
    def _plain_deadline(self) -> Deadline:
        return self._deadline(1.0)

    def _deadline(self, factor: float) -> Deadline:
        """`factor` shortens the life that wear leaves. It does not touch the risk that a new part would share."""
        curve, own = self.curve, excess(self.curve, self.new_part)
        if factor != 1:
            own = ChanceCurve(own.time * factor, own.chance)
            both = np.unique(np.append(curve.time, own.time))
            lasting = np.prod([1 - np.interp(both, one.time, one.chance) for one in (own, self.new_part)], axis=0)
            curve = worst_of([curve, ChanceCurve(both, 1 - lasting)])
        promised, median = (min(curve.time_at(level), float(curve.time[-1])) for level in (1 - self.gamma, 0.5))
        life_ahead = median / (median + self.model.watched * float(self.model.record.time[-1]))
        # Far ahead, the wear must be likelier than not to end the life, or the tail of any noise would give a date.
        shared = np.interp(own.time, self.new_part.time, self.new_part.chance)
        allowed = np.maximum(life_ahead * min(PATIENCE * (1 - self.gamma), MOST_RISK), shared**2 / 2)
        over = np.maximum.accumulate(np.where(shared < _SURE, own.chance - allowed, -1.0))
        repair, method = (
            max(promised, ChanceCurve(own.time, over).time_at(0.0)),
            "sisters" if self.by_sisters else "forecast",
        )
        if math.isinf(repair):
            return Deadline(method, promised, None, None, curve)
        return Deadline(method, promised, repair, max(median, repair), curve)

    @property
    def scatter(self) -> float:
        """The standard deviation of a reading, as a level."""
        posterior = self.model.posterior
        return math.sqrt(posterior.mean(posterior.noise)) * self.readings.wear_range

    def rate(self, *chances: float) -> list[float]:
        """Quantiles of the level's present rate."""
        found = np.interp(chances, *self._rates)
        return list(map(float, found * self.readings.wear_range / self.model.watched))

    @cached_property
    def _rates(self) -> tuple[Floats, Floats]:
        """Their distribution, with each candidate's normal law as its five quintiles."""
        posterior = self.model.posterior
        rates = np.maximum(posterior.rate + _QUINTILES * np.sqrt(posterior.rate_variance), 0).ravel()
        order = np.argsort(rates)
        weight = np.tile(posterior.weight / len(_QUINTILES), len(_QUINTILES))[order]
        return weight.cumsum() - weight / 2, rates[order]

    def pace(self) -> Pace:
        """The present rate against the mean one, where the wear so far stands out from the scatter."""
        readings = self.readings
        worn = readings.axis.level(self.level) - float(readings.level[:-1].min(initial=0.0))
        if len(readings.time) < 4 or worn < _CLEAR_SCATTERS * self.scatter:
            return "steady"
        low, high = (rate * float(readings.time[-1] - readings.time[0]) for rate in self.rate(0.25, 0.75))
        return "speeding" if low > _OTHER_PACE * worn else "slowing" if _OTHER_PACE * high < worn else "steady"

    def band(self) -> tuple[list[float], Floats]:
        """Values from the level to the limit, and when each is reached with the chances 1 − γ, ½ and γ."""
        model, readings = self.model, self.readings
        margin = max(model.posterior.mean(model.posterior.margin) - model.record.swing_now, 0.0)
        short = [(1 - share) * margin for share in _BAND_SHARES]
        curves = [*(_curve(model, model.chance(by)) for by in short), self.curve]
        last = float(self.curve.time[-1])
        times = [
            [0.0, *(min(one.time_at(level), last) for one in curves)] for level in (1 - self.gamma, 0.5, self.gamma)
        ]
        values = [readings.axis.value(-by * readings.wear_range) for by in (margin, *short, 0.0)]
        return values, np.minimum.accumulate(np.array(times)[:, ::-1], axis=1)[:, ::-1]


def forecast(trend: Trend, gamma: float, known: Known | None = None, sisters: Sequence[Path] = ()) -> Forecast | None:
    """The forecast for the series behind `trend`, or None where it has no rate or has met its limit."""
    if trend.rate is None or trend.exceeded or trend.start_exceeded:
        return None
    sides = [found for side in trend.sides if (found := _toward(trend, side, gamma, known or Known(), sisters))]
    if len(sides) < 2:
        return next(iter(sides), None)
    return replace(
        min(sides, key=lambda side: (side.curve.time_at(0.5), -side.wear)),
        curve=worst_of([side.curve for side in sides]),
        new_part=worst_of([side.new_part for side in sides]),
        wear=max(side.wear for side in sides),
        near_limit=any(side.near_limit for side in sides),
    )


def _curve(model: Model, chance: Floats) -> ChanceCurve:
    return ChanceCurve(np.append(0.0, model.record.ahead * model.watched), np.append(0.0, chance))


def _toward(trend: Trend, side: Side, gamma: float, known: Known, paths: Sequence[Path]) -> Forecast | None:
    readings = prepare(trend, side, known, paths)
    axis, level = readings.axis, readings.level
    past, sisters = ([sister_of(path, axis) for path in lives] for lives in (readings.past, paths))
    if (model := fit(readings, known, list(filter(None, past)), list(filter(None, sisters)))) is None:
        return None
    # Readings that never step back show no noise, so the last one is the level, as in the papers.
    clean = bool((level[1:] >= level[:-1]).all()) and not known.gauge_error
    now = float(level[-1]) if clean else -model.posterior.mean(model.posterior.margin) * readings.wear_range
    start, value = axis.value(readings.start), axis.value(now)
    counted = Axis(side.limit, side.sign, known.scale if side.limit > 0 else "linear")
    wear = 1 - counted.level(value) / counted.level(start)
    # Wear that is seen does not rule out another fault, so the part is no safer than one that shows none.
    # The end that sisters foretell is no part of that risk.
    shared = model.parts[0].weight * model.new_part.chance(model.record)
    return Forecast(
        readings=readings,
        model=model,
        gamma=gamma,
        curve=_curve(model, np.maximum(model.chance(), shared)),
        new_part=_curve(model, shared),
        start=start,
        level=value,
        wear=wear if clean else max(wear, 0.0),
        near_limit=not clean and _within_scatter(readings, -now),
        sisters=sisters,
    )


def _within_scatter(readings: Readings, margin: float) -> bool:
    apart = deviations(readings.time, readings.level)
    if not len(apart):
        return False
    freedom = len(apart) + readings.error_weight
    scatter = math.sqrt((apart @ apart + readings.error_weight * readings.error**2) / freedom)
    margin -= readings.cycle.amplitude if readings.cycle else 0.0
    return margin < -float(stdtrit(freedom, _NEAR_CHANCE)) * scatter * math.sqrt(1 + 1 / len(readings.time))
