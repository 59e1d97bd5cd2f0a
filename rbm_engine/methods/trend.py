"""Category b: the life that a parameter's trend leaves (Komarov and Kochneva, eq. 5–11).

μ = (limit − x₀)/a and T_γ = μ·X_γ(ν). With wear w = (x_N − x₀)/(limit − x₀), the diffusion restarted at the last
reading has the γ-life (limit − x_N)/a_plan · X_γ(ν/√(1 − w)).
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import takewhile

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.laws import dn_quantile
from rbm_engine.methods.intervals import Interval, split

_SHORT_SHARE = 0.25
CLEAR_WEAR = 0.1
"""Wear of this share of the way to the limit gives a rate that can be trusted, however short its interval."""
_ROUNDING = 1e-12


@dataclass(frozen=True)
class IntervalRate:
    """An interval's slope, the time that its readings span, and its share of the weighted rate."""

    rate: float | None
    span: float
    weight: float = 0.0


@dataclass(frozen=True)
class Side:
    """One limit, and the value that wear toward it counts from. `sign` is 1 for an upper limit and −1 for a lower."""

    limit: float
    sign: int
    wear_start: float


@dataclass(frozen=True, eq=False)
class Trend:
    """`mean_life` and `gamma_life` count from `origin`; `trend_life` and `residual_gamma_life` from `last_time`."""

    intervals: Sequence[Interval]
    interval_rates: Sequence[IntervalRate]
    limit: float
    sign: int
    origin: float
    last_time: float
    start: float
    wear_start: float
    start_known: bool
    current: float
    wear: float
    rate: float | None
    planning_rate: float | None
    exceeded: bool
    start_exceeded: bool
    mean_life: float | None = None
    gamma_life: float | None = None
    trend_life: float | None = None
    residual_nu: float | None = None
    residual_gamma_life: float | None = None
    sides: tuple[Side, ...] = ()

    @property
    def measured(self) -> bool:
        """Whether there is a reading since the last restoration."""
        return len(self.intervals[-1].time) > 0

    @property
    def wear_rate(self) -> float | None:
        """a/(limit − x₀), or None with no rate or no way left to go."""
        if self.rate is None or self.sign * (self.limit - self.start) <= 0:
            return None
        return self.rate / (self.limit - self.start)

    @property
    def life_from_restoration(self) -> float | None:
        """`gamma_life`, cut where the present trend meets the limit. The mean life can lie far beyond that."""
        if self.gamma_life is None or self.trend_life is None:
            return None
        return min(self.gamma_life, self.last_time - self.origin + self.trend_life)

    @property
    def life_rate(self) -> float | None:
        """The rate behind `mean_life`: `rate`, or the planning rate where `rate` is not worsening."""
        return next((a for a in (self.rate, self.planning_rate) if a is not None and self.sign * a > 0), None)


def trend(
    time: Floats,
    value: Floats,
    *,
    upper: float | None,
    lower: float | None,
    gamma: float,
    nu: float,
    initial: float | None = None,
    maintenance: Sequence[float] = (),
    rate: str = "least_squares",
    start_value: str = "last_restoration",
    new_at_zero: bool = True,
) -> Trend:
    """Assess one series, sorted by time and with at least one reading, against one limit or two.

    `new_at_zero` is false where time 0 is merely when the records begin, so that wear may have come before it.
    """
    intervals = split(time, value, maintenance, upper=upper, lower=lower, initial=initial)
    sides = [
        _state(intervals, limit, sign, initial, rate, start_value, new_at_zero)
        for limit, sign in ((upper, 1), (lower, -1))
        if limit is not None
    ]
    wear = max(side.wear for side in sides)
    known = all(side.start_known for side in sides)
    limits = tuple(Side(side.limit, side.sign, side.wear_start) for side in sides)
    with_lives = (_with_lives(side, wear, known, limits, gamma, nu) for side in sides)
    return min(with_lives, key=lambda side: _urgency(side, sides))


def past_rate(closed: Sequence[Interval], initial: float | None, wear_range: float) -> float | None:
    """The rate that earlier intervals lead one to expect, for values that rise with wear. None where they give none.

    It is their weighted rate, or the latest one's where that is faster and clear.
    """
    if not closed:
        return None
    rates = _weighted([_slope(interval, 1, initial, "least_squares") for interval in closed])
    if not any(item.weight for item in rates):
        return None
    mean = sum(item.weight * item.rate for item in rates if item.rate is not None)
    latest = next(item for item in reversed(rates) if item.rate is not None)
    return max(mean, latest.rate) if latest.rate and latest.rate * latest.span >= CLEAR_WEAR * wear_range else mean


def _urgency(side: Trend, states: Sequence[Trend]) -> tuple[bool, bool, float, float]:
    own_wear = next(state.wear for state in states if state.sign == side.sign)
    life = math.inf if side.trend_life is None else side.trend_life
    return not side.exceeded, not side.start_exceeded, life, -own_wear


def _state(
    intervals: Sequence[Interval],
    limit: float,
    sign: int,
    initial: float | None,
    method: str,
    start_value: str,
    new_at_zero: bool,
) -> Trend:
    """The start, the present value, the wear and the rates, as seen from one limit."""
    now = intervals[-1]
    if len(now.time):
        first, current = _ends(now, sign)
        known = now.opens_with_reading or initial is not None
        start = wear_start = first if now.opens_with_reading or initial is None else initial
        last_time = float(now.time[-1])
        if start_value == "worst_restoration":
            start = _worst_restoration(intervals, sign)[0]
        if initial is not None and len(intervals) == 1 and not new_at_zero:
            wear_start = sign * min(sign * wear_start, sign * initial)
        wear_start = sign * min(sign * wear_start, sign * start)
    else:
        start, source = _worst_restoration(intervals, sign)
        known = source.opens_with_reading or initial is not None
        current, wear_start, last_time = start, start, now.opening

    start_exceeded = sign * (limit - wear_start) <= 0
    wear = 1.0 if start_exceeded else (current - wear_start) / (limit - wear_start)
    rates = _weighted([_slope(interval, sign, initial, method) for interval in intervals])
    mean = planning = None
    if any(item.weight for item in rates):
        mean = planning = sum(item.weight * item.rate for item in rates if item.rate is not None)
        if (recent := _recent_rate(rates, wear, limit - wear_start)) is not None:
            planning = sign * max(sign * mean, sign * recent)
    return Trend(
        intervals=intervals,
        interval_rates=rates,
        limit=limit,
        sign=sign,
        origin=now.opening,
        last_time=last_time,
        start=start,
        wear_start=wear_start,
        start_known=known,
        current=current,
        wear=wear + 0.0,  # never −0.0
        rate=mean,
        planning_rate=planning,
        exceeded=sign * (limit - current) <= 0,
        start_exceeded=start_exceeded,
    )


def _recent_rate(rates: Sequence[IntervalRate], wear: float, margin: float) -> float | None:
    """The current interval's rate, if that interval is long or has worn by CLEAR_WEAR.

    Else the rate of the latest short interval that wore so much, looking back no further than the last long one.
    Without this, quick cycles after one long run would all be short, and have no say.
    """
    *closed, own = rates
    if own.rate is not None and (own.weight or round(wear, 9) >= CLEAR_WEAR):
        return own.rate
    for item in takewhile(lambda item: not item.weight, reversed(closed)):
        if item.rate is not None and margin and item.rate * item.span / margin >= CLEAR_WEAR:
            return item.rate
    return None


def _with_lives(
    state: Trend, wear: float, start_known: bool, sides: tuple[Side, ...], gamma: float, nu: float
) -> Trend:
    mean_life = gamma_life = trend_life = residual_nu = residual = None
    if state.life_rate is not None and state.planning_rate is not None:
        mean_life = _time_to(state.limit - state.start, state.life_rate)
        gamma_life = mean_life * dn_quantile(gamma, nu)
        trend_life = _time_to(state.limit - state.current, state.planning_rate)
        if wear < 1:
            residual_nu = nu / math.sqrt(1 - wear)
            residual = trend_life * dn_quantile(gamma, residual_nu)
    if wear >= 1:
        residual = 0.0
    return replace(
        state,
        wear=wear,
        start_known=start_known,
        sides=sides,
        mean_life=mean_life,
        gamma_life=gamma_life,
        trend_life=0.0 if state.exceeded else trend_life,
        residual_nu=residual_nu,
        residual_gamma_life=residual,
    )


def _time_to(distance: float, rate: float) -> float:
    return min(max(0.0, distance / rate), 1e200)


def _ends(interval: Interval, sign: int) -> tuple[float, float]:
    """The first and the last value. Where readings share a time, take the pair that shows the most wear."""
    time, value = interval.time, interval.value
    if len(time) > 1 and time[0] < time[1] and time[-2] < time[-1]:
        return float(value[0]), float(value[-1])
    level = sign * value
    return sign * float(level[time == time[0]].min()), sign * float(level[time == time[-1]].max())


def _worst_restoration(intervals: Sequence[Interval], sign: int) -> tuple[float, Interval]:
    """The worst of the intervals' best values (eq. 8), and the interval that it comes from."""
    level, source = max(
        ((float((sign * item.value).min()), item) for item in intervals if len(item.time)), key=lambda pair: pair[0]
    )
    return sign * level, source


def _slope(interval: Interval, sign: int, initial: float | None, method: str) -> IntervalRate:
    if not len(interval.time):
        return IntervalRate(None, 0.0)
    time, value = interval.time, interval.value
    first, last = _ends(interval, sign)
    span = float(time[-1] - time[0])
    if span == 0:
        span = float(time[0]) - interval.opening
        if initial is None or span <= 0:
            return IntervalRate(None, 0.0)
        first, change = initial, last - initial
    elif method == "end_points":
        change = last - first
    else:
        share = (time - time[0]) / span
        share -= share.sum() / len(share)
        change = float(np.dot(share, value - first) / np.dot(share, share))
    # A flat series must not get a life of 10²⁰ hours from rounding error.
    flat = abs(change) <= _ROUNDING * max(abs(first), abs(last))
    return IntervalRate(0.0 if flat else max(-1e200, min(change / span, 1e200)), span)


def _weighted(rates: Sequence[IntervalRate]) -> list[IntervalRate]:
    """Give each interval twice the weight of the one before (eq. 9), passing over the short ones."""
    least_span = _SHORT_SHARE * max(item.span for item in rates) * (1 - _ROUNDING)
    counted = [i for i, item in enumerate(rates) if item.rate is not None and item.span >= least_span]
    weights = {i: 0.5**age for age, i in enumerate(reversed(counted))}
    total = sum(weights.values())
    return [replace(item, weight=weights[i] / total) if i in weights else item for i, item in enumerate(rates)]
