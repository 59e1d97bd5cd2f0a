"""Category b: the life that a parameter's trend leaves (Komarov and Kochneva, eq. 5–11).

μ = (limit − x₀)/a and T_γ = μ·X_γ(ν). With wear w = (x_N − x₀)/(limit − x₀), the diffusion restarted at the last
reading has the γ-life (limit − x_N)/a_plan · X_γ(ν/√(1 − w)).
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from rbm_engine.arrays import Floats
from rbm_engine.laws import dn_quantile
from rbm_engine.methods.wear.intervals import Interval, split
from rbm_engine.methods.wear.slopes import IntervalRate, first_and_last, interval_rate, recent_rate, weighted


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
        first, current = first_and_last(now, sign)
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
    rates = weighted([interval_rate(interval, sign, initial, method) for interval in intervals])
    mean = planning = None
    if any(item.weight for item in rates):
        mean = planning = sum(item.weight * item.rate for item in rates if item.rate is not None)
        if (recent := recent_rate(rates, wear, limit - wear_start)) is not None:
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


def _worst_restoration(intervals: Sequence[Interval], sign: int) -> tuple[float, Interval]:
    """The worst of the intervals' best values (eq. 8), and the interval that it comes from."""
    level, source = max(
        ((float((sign * item.value).min()), item) for item in intervals if len(item.time)), key=lambda pair: pair[0]
    )
    return sign * level, source
