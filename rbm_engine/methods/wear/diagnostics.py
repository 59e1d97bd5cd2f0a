"""Checks of a series against the model behind its life: a straight path, scatter within ν, and a fresh reading."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from rbm_engine.arrays import Floats
from rbm_engine.methods.forecast.screening import median
from rbm_engine.methods.wear.trend import Trend

_LEAST_READINGS = 5
_SIGNIFICANCE = 0.05


@dataclass(frozen=True)
class Diagnosis:
    """`bend_p` and `implied_nu` are set only where their test is significant; `stale_gap` is the usual gap."""

    bend_p: float | None
    implied_nu: float | None
    stale_gap: float | None


def diagnose(trend: Trend, time: Floats, nu: float | None, age: float) -> Diagnosis:
    """`time` holds the times of the whole series. Without `nu`, only the last reading's age is checked."""
    now = trend.intervals[-1]
    at, value = _merge_ties(now.time, now.value)
    testable = len(at) >= _LEAST_READINGS
    gaps = time[1:] - time[:-1]
    gap = median(gaps[gaps > 0]) if time[-1] > time[0] else None
    return Diagnosis(
        bend_p=_bend(at, trend.sign * (value - value[0])) if testable and nu else None,
        implied_nu=_excess_scatter(at, value, trend, nu) if testable and nu else None,
        stale_gap=gap if gap is not None and age - time[-1] > 2 * gap * (1 + 1e-9) else None,
    )


def _merge_ties(time: Floats, value: Floats) -> tuple[Floats, Floats]:
    if (time[1:] > time[:-1]).all():
        return time, value
    distinct, index = np.unique(time, return_inverse=True)
    return distinct, np.asarray(np.bincount(index, value) / np.bincount(index), dtype=float)


def _bend(time: Floats, level: Floats) -> float | None:
    """One-sided t-test of the quadratic term."""
    along = 2 * (time - time[0]) / (time[-1] - time[0]) - 1
    triangle = np.asarray(
        np.linalg.qr(np.array([along**0, along, along**2, level / (np.abs(level).max() or 1)]).T, "r")
    )
    bend, error = triangle[2, 3] * np.sign(triangle[2, 2]), abs(triangle[3, 3]) / math.sqrt(len(time) - 3)
    if bend <= 1e-9 or abs(triangle[2, 2]) < 1e-9:
        return None
    p = float(special.stdtr(len(time) - 3, -bend / error)) if error > 0 else 0.0
    return p if p < _SIGNIFICANCE else None


def _excess_scatter(time: Floats, value: Floats, trend: Trend, nu: float) -> float | None:
    """A DN life comes from a Wiener path whose wear has the variance ν²·Δt/μ over Δt. Test that by χ²."""
    if not trend.mean_life:
        return None
    with np.errstate(over="ignore", divide="ignore", invalid="ignore"):
        step = (time[1:] - time[:-1]) / trend.mean_life
        change = (value[1:] - value[:-1]) / (trend.limit - trend.start)
        residual = change - step * (change.sum() / step.sum())
        squares = float((residual * residual / step).sum())
    freedom = len(step) - 1
    if math.isfinite(squares) and special.chdtrc(freedom, squares / nu**2) < _SIGNIFICANCE:
        return math.sqrt(squares / freedom)
    return None
