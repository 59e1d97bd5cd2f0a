"""The rate of each interval between restorations, and the rates that several give together (eq. 9 of the trend)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import takewhile

import numpy as np

from rbm_engine.methods.wear.intervals import Interval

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


def first_and_last(interval: Interval, sign: int) -> tuple[float, float]:
    """The first and the last value. Where readings share a time, take the pair that shows the most wear."""
    time, value = interval.time, interval.value
    if len(time) > 1 and time[0] < time[1] and time[-2] < time[-1]:
        return float(value[0]), float(value[-1])
    level = sign * value
    return sign * float(level[time == time[0]].min()), sign * float(level[time == time[-1]].max())


def interval_rate(interval: Interval, sign: int, initial: float | None, method: str) -> IntervalRate:
    if not len(interval.time):
        return IntervalRate(None, 0.0)
    time, value = interval.time, interval.value
    first, last = first_and_last(interval, sign)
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


def weighted(rates: Sequence[IntervalRate]) -> list[IntervalRate]:
    """Give each interval twice the weight of the one before (eq. 9), passing over the short ones."""
    least_span = _SHORT_SHARE * max(item.span for item in rates) * (1 - _ROUNDING)
    counted = [i for i, item in enumerate(rates) if item.rate is not None and item.span >= least_span]
    weights = {i: 0.5**age for age, i in enumerate(reversed(counted))}
    total = sum(weights.values())
    return [replace(item, weight=weights[i] / total) if i in weights else item for i, item in enumerate(rates)]


def recent_rate(rates: Sequence[IntervalRate], wear: float, margin: float) -> float | None:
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
