"""A γ-life calibrated on sister units.

Each sister is stopped where it was as worn as this unit is now. Its remaining life T_j, carried over to this unit's
pace, is T_j·(ρ_j/ρ)^β, where ρ is the wear rate so far. The life is the lower γ prediction bound of these values.
With β = 1 that is the straight-line life times a low quantile of the sisters' true-to-straight-line ratios. The
sisters themselves say how far β departs from 1, and how much more the recent rate tells than the overall one.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.wear.paths import Path, side_of
from rbm_engine.methods.wear.prediction import LEAST_SPREAD, Prediction
from rbm_engine.methods.wear.sisters import Flags, Indices, Sisters, in_wear, match, thinned, worst_at_each_time
from rbm_engine.methods.wear.slopes import CLEAR_WEAR

LEAST_SISTERS = 3
_STAGES = 16
_LEAST_SHARE_AHEAD = 0.25
"""The share of the way ahead that a sister must have gone to say anything about it."""
_SLOWEST = 0.25
"""A rate under this share of the sisters' median is taken for noise, and raised to it."""
_LEAST_STAGE_RATE = 0.05
"""Likewise for that median itself, as a share of the sisters' rate over their whole paths."""

_EXPONENT, _RECENCY = (grid.reshape(-1, 1) for grid in np.meshgrid(np.linspace(0, 2, 21), np.linspace(0, 1, 5)))
_PRIOR = np.exp(-0.5 * ((_EXPONENT[:, 0] - 1) / 0.5) ** 2)


@dataclass(frozen=True)
class Calibration:
    """`life` = `typical_life` · `margin`, counted from the last reading. It is None where the method declines.

    `method` is `own_rate` where the sisters' lives were carried over to the unit's measured rate, `sister_lives` where
    it has no rate to compare yet, and `at_limit` for a life of 0. It declines with `too_few` usable sisters, or with
    `too_worn` where they stopped too soon after the unit's wear. `reach` is the wear up to which the life runs: under 1
    where too few sisters met the limit. `identical` says that the sisters' ratios agree to within 2 %, which is
    then taken as their scatter.
    `analogues` = `crossed` + `censored` sisters are usable, and `used` gives their places in the list.
    """

    life: float | None
    method: Literal["own_rate", "sister_lives", "at_limit", "too_few", "too_worn"]
    analogues: int = 0
    crossed: int = 0
    censored: int = 0
    unusable: int = 0
    used: tuple[int, ...] = ()
    typical_life: float | None = None
    margin: float | None = None
    reach: float | None = None
    identical: bool = False
    _log_life: Prediction | None = field(default=None, repr=False, compare=False)

    def survival(self, t: float) -> float:
        """The chance to last `t` beyond the last reading. It is 0 wherever the sisters vouch for nothing."""
        if t <= 0:
            return 1.0
        return 0.0 if self._log_life is None else 1 - self._log_life.cdf(math.log(t))


@dataclass(frozen=True, eq=False)
class _State:
    """The unit in levels: where its readings begin and end, when they were taken, and its rates toward the limit.

    `recent` is the rate over the later half of the readings. Both it and `rate` are None with fewer than two.
    """

    span: float
    since: float
    level: float
    planning_rate: float
    schedule: Floats
    levels: Floats
    lapse: float = 0.0
    rate: float | None = None
    recent: float | None = None


def calibrated_life(
    path: Path,
    sisters: Sequence[Path],
    limit: float,
    gamma: float,
    *,
    start: float,
    trend_life: float | None,
    initial: float | None = None,
    rate: str = "least_squares",
) -> Calibration:
    """The life that a share γ of the sisters would still have had in this unit's place.

    `path` holds the readings since the last overhaul, and `start` is x₀. `trend_life` may draw on earlier intervals;
    where they were faster, the life is shorter. `initial` tells which side the limit is on if `start` lies past it.
    """
    sign = side_of(limit, start if initial is None else initial)
    return calibrate(path, Sisters.of(sisters, limit, sign), gamma, start=start, trend_life=trend_life, rate=rate)


def calibrate(
    path: Path, sisters: Sisters, gamma: float, *, start: float, trend_life: float | None, rate: str
) -> Calibration:
    """`calibrated_life` on sisters that are laid out already, for a caller that predicts many times from one fleet."""
    unit = _state(path, sisters, start, trend_life, rate)
    if unit is None:
        return Calibration(0.0, "at_limit", unusable=sisters.given)

    matched = match(sisters, unit.since, unit.level, unit.span, unit.schedule)
    rates, recent = _rates(unit.schedule, matched.levels, matched.lapse, rate)
    ahead = in_wear(sisters.top - unit.level, unit.span) > 0
    by_rate = _rates_compare(unit, rates[ahead & matched.rated], matched.lapse[ahead & matched.rated])
    usable = ahead & (matched.rated if by_rate else matched.placed)
    if usable.sum() < LEAST_SISTERS:
        outworn = ahead.sum() < LEAST_SISTERS <= len(ahead)
        return _with_counts(Calibration(None, "too_worn" if outworn else "too_few"), sisters, usable)
    goal = _goal(sisters.top[usable])
    if round((goal - unit.level) / -unit.level, 9) < _LEAST_SHARE_AHEAD:
        return _with_counts(Calibration(None, "too_worn"), sisters, usable)

    levels = np.linspace(unit.level, goal, _STAGES + 1)[1:]
    stages = (in_wear(sisters.top[:, None] - levels, unit.span) >= 0).sum(axis=1)
    usable &= stages >= _LEAST_SHARE_AHEAD * _STAGES
    times = (sisters.passage(levels, unit.span) - matched.time[:, None])[usable]
    log_lives, seen = _completed(times, stages[usable], 1e-9 * float(sisters.time[usable, -1].min()))
    whole_rate = float(np.median(sisters.whole_rate[usable]))
    stage_rate = max(float(np.median(rates[usable])), _LEAST_STAGE_RATE * whole_rate)
    if by_rate:
        unit = _at_sisters_spacing(unit, int(np.median(matched.steps[usable])), rate)
        unit = _with_history(unit, stage_rate, whole_rate)
        values, prior = log_lives + _carried_over(unit, rates[usable], recent[usable], stage_rate), _PRIOR
    else:
        values, prior = log_lives[None, :] - _log_speed_ratio(unit, stage_rate, whole_rate), np.ones(1)

    law = Prediction.of(values, prior, seen, stages[usable] == _STAGES)
    log_life, log_typical = law.quantile(1 - gamma), float(law.weight @ law.centre)
    result = Calibration(
        math.exp(log_life),
        "own_rate" if by_rate else "sister_lives",
        typical_life=math.exp(log_typical),
        margin=math.exp(log_life - log_typical),
        reach=1 + goal / unit.span,
        identical=law.spread < LEAST_SPREAD,
        _log_life=law,
    )
    return _with_counts(result, sisters, usable)


def _state(path: Path, sisters: Sisters, start: float, trend_life: float | None, method: str) -> _State | None:
    """None where the unit is at the limit or started there."""
    span = sisters.sign * (sisters.limit - start)
    time, level = thinned(*worst_at_each_time(path[0], sisters.sign * (path[1] - sisters.limit)))
    now = float(level[-1]) if len(time) else -span
    if span <= 0 or now >= 0 or trend_life == 0:
        return None
    planning_rate = -now / trend_life if trend_life else 0.0
    if len(time) < 2:
        return _State(span, min(-span, now), now, planning_rate, np.array([0.0, 1.0]), level)
    lapse = float(time[-1] - time[0])
    schedule = (time - time[0]) / lapse
    rate, recent = _rates(schedule, level[None, :], np.array([lapse]), method)
    return _State(span, float(level[0]), now, planning_rate, schedule, level, lapse, float(rate[0]), float(recent[0]))


def _rates(schedule: Floats, levels: Floats, lapse: Floats, method: str) -> tuple[Floats, Floats]:
    """Each row's slope over all its readings, and over the later half of them."""

    def slope(first: int) -> Floats:
        when, rise = schedule[first:], levels[:, first:] - levels[:, first : first + 1]
        if method == "end_points":
            when, rise = when[[0, -1]], rise[:, [0, -1]]
        centred = when - when.mean()
        return np.asarray(rise @ centred / (centred @ centred or 1.0) / lapse)

    return slope(0), slope((len(schedule) - 1) // 2)


def _rates_compare(unit: _State, rates: Floats, lapses: Floats) -> bool:
    """A rate from a much shorter stretch than the sisters' is noisier, so their scatter would flatter it."""
    if unit.rate is None or len(rates) < LEAST_SISTERS or np.median(rates * lapses) <= 1e-9 * unit.span:
        return False
    worn = round((unit.level - unit.since) / unit.span, 9) >= CLEAR_WEAR
    return worn or round(unit.lapse / float(np.median(lapses)), 9) >= 0.5


def _goal(tops: Floats) -> float:
    """The limit, where enough sisters met it. Else the level that half of them reached: nothing is extrapolated."""
    ordered = np.sort(tops)[::-1]
    if ordered[LEAST_SISTERS - 1] >= 0:
        return 0.0
    return float(ordered[max(LEAST_SISTERS, math.ceil(len(tops) / 2)) - 1])


def _completed(times: Floats, stages: Indices, instant: float) -> tuple[Floats, Floats]:
    """Each sister's log time to the goal, and the share of it that was observed.

    One that was stopped on the way keeps the pace that it had against those that went on (the chain-ladder rule). So
    repairing the fast ones early does not hide them.
    """
    complete = stages == _STAGES
    # Noise can put a sister past a level before it was stopped, and a time of 0 has no logarithm.
    least = np.maximum(0.05 * np.maximum(times[complete], 0).mean(axis=0), instant)
    log_times = np.log(np.maximum(times, least))
    course = log_times[complete].mean(axis=0)
    log_share = (course - course[-1])[stages - 1]
    return log_times[np.arange(len(stages)), stages - 1] - log_share, np.exp(np.minimum(log_share, 0))


def _at_sisters_spacing(unit: _State, steps: int, method: str) -> _State:
    """Sisters read much less often show chords where the unit shows a curve. Try the unit on such chords too."""
    if len(unit.schedule) - 1 <= 2 * steps:
        return unit
    knots = np.linspace(0, 1, steps + 1)
    chords = np.interp(unit.schedule, knots, np.interp(knots, unit.schedule, unit.levels))
    rate, recent = _rates(unit.schedule, np.array([chords, unit.levels]), np.full(2, unit.lapse), method)
    return replace(unit, rate=float(rate.max()), recent=float(recent.max()))


def _with_history(unit: _State, stage_rate: float, whole_rate: float) -> _State:
    """Earlier intervals were whole paths. Where they were the faster, scale their rate to this stage and use it."""
    earlier = unit.planning_rate * min(1.0, stage_rate / whole_rate)
    if earlier <= max(unit.rate or 0.0, 0.0) * (1 + 1e-6):
        return unit
    return replace(unit, rate=earlier, recent=max(unit.recent or 0.0, earlier))


def _carried_over(unit: _State, rates: Floats, recent: Floats, stage_rate: float) -> Floats:
    """β·ln(ρ_j/ρ) for each hypothesis (row) and sister, where ln ρ blends the overall and the recent rate.

    The sisters cannot vouch for a small β outside their own range. So whatever makes the unit faster than all of
    them, or bends it up more than any of them, counts in full.
    """
    floor = _SLOWEST * stage_rate
    overall = np.log(np.maximum(rates, floor)) - math.log(max(unit.rate or 0.0, floor))
    bend = np.log(np.maximum(recent, floor)) - math.log(max(unit.recent or 0.0, floor)) - overall
    faster = min(0.0, float(overall.max())) * np.maximum(1 - _EXPONENT, 0)
    steeper = min(0.0, float(bend.max())) * np.maximum(1 - _EXPONENT * _RECENCY, 0)
    return np.asarray(_EXPONENT * (overall + _RECENCY * bend) + faster + steeper)


def _log_speed_ratio(unit: _State, stage_rate: float, whole_rate: float) -> float:
    """Without a rate to compare, a sign of speed shortens the sisters' lives in full, and slowness earns nothing.

    The planning rate is set against the sisters' whole paths. As far as the readings since the overhaul may have
    given it, it is set against their rate at this stage too, which on an accelerating path is far lower.
    """
    unrated = unit.planning_rate if unit.level > unit.since else 0.0
    own = unrated if unit.rate is None else min(unit.rate, unit.planning_rate)
    return math.log(max(1.0, unit.planning_rate / whole_rate, own / stage_rate))


def _with_counts(result: Calibration, sisters: Sisters, usable: Flags) -> Calibration:
    count, crossed = int(usable.sum()), int((sisters.top[usable] >= 0).sum())
    return replace(
        result,
        analogues=count,
        crossed=crossed,
        censored=count - crossed,
        unusable=sisters.given - count,
        used=tuple(sisters.index[usable].tolist()),
    )
