"""A series to its forecast: prepare the readings for each limit, and take the earliest of their lives."""

import math
from dataclasses import dataclass, replace

from scipy.special import ndtri

from rbm_engine.methods.forecast.outlook import Outlook
from rbm_engine.methods.forecast.readings import Axis, Readings, Scale, Step, prepare
from rbm_engine.methods.forecast.versions import Version, versions
from rbm_engine.methods.wear.paths import Path
from rbm_engine.methods.wear.trend import Trend

HORIZON = 0.5
"""The share of the time watched that is promised at γ = 90 % where no wear shows. A proven trend doubles it."""
_PLAIN_WEAR = 0.2
"""Wear that needs no test: a few readings on a sharp bend pass for scatter."""
_LONGEST_HORIZON = 1.5
_NEAR_HORIZON = 0.125
"""With the limit inside the scatter, any reading may be the one that reaches it."""
_NEAR_SCATTERS, _REPAIR_SCATTERS = 3.0, 4.0
_LEAST_FOR_SCATTER = 3


@dataclass(frozen=True, eq=False)
class Forecast:
    """Times count from the last reading. `outlook` is in the levels of `axis`, and `start` and `level` are values.

    `wear_life` is the γ-life by the outlook, and `horizon` the most that the time `watched` lets us promise.
    `measurable` says that there is wear or scatter to plan a repair by. `has_warning_sign` says that the unit
    knows something of its own: a fresh rise, a suspect reading or an earlier life. `paths` holds the levels with and
    without the doubtful readings, by the time since the restoration. `other_life` is toward a second limit.
    """

    axis: Axis
    outlook: Outlook
    start: float
    level: float
    wear: float
    scatter: float
    window: float
    watched: float
    late_onset: bool
    horizon: float
    wear_life: float
    median_life: float
    measurable: bool
    has_warning_sign: bool
    near_limit: bool
    suspect_last: bool
    left_out: int
    outliers: tuple[tuple[float, float], ...]
    step: Step | None
    paths: tuple[Path, ...]
    other_life: float = math.inf

    @property
    def life(self) -> float:
        """The time that is promised."""
        return min(self.wear_life, self.horizon)

    @property
    def repair_life(self) -> float | None:
        return self.wear_life if self.measurable and math.isfinite(self.wear_life) else None

    @property
    def expected_life(self) -> float | None:
        return self.median_life if self.measurable and math.isfinite(self.median_life) else None


def forecast(
    trend: Trend,
    gamma: float,
    *,
    initial: float | None = None,
    scale: Scale = "linear",
    gauge_error: float | None = None,
    year: float | None = None,
) -> Forecast | None:
    """The forecast for the series behind `trend`, or None where it has no rate or has met its limit.

    `year` is the operating time in a year, for a yearly cycle. `gauge_error` is in the unit of the readings.
    """
    if trend.rate is None or trend.exceeded or trend.start_exceeded:
        return None
    sides = [_toward(prepare(trend, side, initial, scale, gauge_error, year), gamma) for side in trend.sides]
    first = min(sides, key=lambda side: (side.wear_life, -side.wear))
    if len(sides) == 1:
        return first
    return replace(
        first,
        wear=max(side.wear for side in sides),
        other_life=max(side.wear_life for side in sides),
        horizon=(min if any(side.near_limit for side in sides) else max)(side.horizon for side in sides),
        measurable=any(side.measurable for side in sides),
        near_limit=any(side.near_limit for side in sides),
        suspect_last=all(side.suspect_last for side in sides),
    )


def horizon(watched: float, gamma: float, share_at_ninety: float) -> float:
    """A new fault can start at any time. Its risk is taken as constant, so the horizon goes as −ln γ."""
    return watched * min(share_at_ninety * math.log(gamma) / math.log(0.9), _LONGEST_HORIZON)


def _toward(readings: Readings, gamma: float) -> Forecast:
    z = float(ndtri(gamma))
    found, suspect = versions(readings)
    first = min(found, key=lambda version: version.estimate.outlook.life(z))
    chosen, outlook = first.estimate, first.estimate.outlook
    # Readings that never step back show no noise, so the last one is the level, as in the papers.
    clean = bool((readings.level[1:] >= readings.level[:-1]).all()) and not readings.known.gauge_error
    level = float(readings.level[-1]) if clean else max(_level_read(readings, version) for version in found)
    wear = (level - readings.start) / -readings.start
    margin = -outlook.level - (outlook.cycle.amplitude if outlook.cycle else 0.0)
    wearing = round(wear, 9) >= _PLAIN_WEAR or any(version.estimate.measurable for version in found)
    noisy = not clean and chosen.scatter.freedom >= _LEAST_FOR_SCATTER
    near = noisy and _within_scatter(margin, -float(readings.level[first.used].max()), chosen.scatter.sigma)
    share = _NEAR_HORIZON if near else 2 * HORIZON if found[0].estimate.proven_trend else HORIZON
    return Forecast(
        axis=readings.axis,
        outlook=outlook,
        start=readings.axis.value(readings.start),
        level=readings.axis.value(level),
        wear=wear if clean else max(wear, 0.0),
        scatter=chosen.scatter.sigma,
        window=chosen.window,
        watched=readings.watched,
        late_onset=readings.late_onset,
        horizon=horizon(readings.watched, gamma, share),
        wear_life=outlook.life(z),
        median_life=min(version.estimate.outlook.life(0.0) for version in found),
        measurable=wearing or margin < _REPAIR_SCATTERS * chosen.scatter.sigma,
        has_warning_sign=suspect or bool(readings.known.past_rate) or any(one.estimate.rising for one in found),
        near_limit=near,
        suspect_last=suspect,
        left_out=int((~first.used).sum()),
        outliers=readings.outliers(suspect),
        step=readings.step,
        paths=_paths(readings, found),
    )


def _within_scatter(margin: float, closest: float, sigma: float) -> bool:
    """σ is uncertain itself, so a somewhat wider margin is near too if a reading has come within one σ of the limit."""
    return margin < (_REPAIR_SCATTERS if closest < sigma else _NEAR_SCATTERS) * sigma


def _level_read(readings: Readings, version: Version) -> float:
    """The level at the last reading that the version uses."""
    outlook = version.estimate.outlook
    return outlook.level + outlook.rate * float(readings.time[version.used][-1])


def _paths(readings: Readings, found: list[Version]) -> tuple[Path, ...]:
    distinct = {version.used.tobytes(): version.used for version in found}
    return tuple((readings.time[used] + readings.age, readings.level[used]) for used in distinct.values())
