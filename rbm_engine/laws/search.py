"""Searches along one variable.

They accept infinite values, which a likelihood takes far from its peak, and they spare every run the import of
scipy.optimize.
"""

import math
from collections.abc import Callable

_LOG_LARGEST = 700.0


def find_root(f: Callable[[float], float], a: float, b: float, tolerance: float = 1e-14) -> float:
    """The zero of `f` between `a` and `b`, where its signs differ, by Chandrupatla's method."""
    fa, fb = f(a), f(b)
    step = 0.5
    for _ in range(200):
        x = a + step * (b - a)
        fx = f(x)
        if (fx > 0) == (fa > 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = x, fx
        least = (tolerance + 4e-16 * abs(a)) / abs(b - a) if a != b else 1.0
        if fa == 0 or least > 0.5:
            break
        step = 0.5
        if math.isfinite(fa + fb + fc) and fc != fb:
            along, rise = (a - b) / (c - b), (fa - fb) / (fc - fb)
            if 0 < rise < 1 and rise**2 < along and (1 - rise) ** 2 < 1 - along:
                step = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        step = min(max(step, least), 1 - least)
    return a if abs(fa) < abs(fb) else b


def find_crossing(f: Callable[[float], float], guess: float, tolerance: float = 1e-12) -> float:
    """The t > 0 at which a falling `f` passes zero, to a relative `tolerance`; 0 or ∞ if no float is such a t."""
    x = math.log(min(max(guess, 1e-300), 1e300))
    above = f(math.exp(x)) > 0
    step = 0.5 if above else -0.5
    while abs(x) < _LOG_LARGEST:
        following = min(max(x + step, -_LOG_LARGEST), _LOG_LARGEST)
        if (f(math.exp(following)) > 0) != above:
            return math.exp(find_root(lambda y: f(math.exp(y)), x, following, tolerance))
        x, step = following, 2 * step
    return math.inf if above else 0.0


def find_peak(
    f: Callable[[float], float], start: float, step: float, limits: tuple[float, float], tolerance: float
) -> tuple[float, float]:
    """The place and height of the peak that is uphill from `start`. It may lie on one of the `limits`."""
    low, high = limits
    x = min(max(start, low), high)
    left, right = max(x - step, low), min(x + step, high)
    f_left, fx, f_right = f(left), f(x), f(right)
    while max(f_left, f_right) > fx or (fx == -math.inf and (left > low or right < high)):
        step *= 2
        if f_right > max(f_left, fx):
            left, f_left, x, fx, right = x, fx, right, f_right, min(right + step, high)
            f_right = f(right)
        elif f_left > fx:
            right, f_right, x, fx, left = x, fx, left, f_left, max(left - step, low)
            f_left = f(left)
        else:
            left, right = max(left - step, low), min(right + step, high)
            f_left, f_right = f(left), f(right)
    return _refine_peak(f, [(fx, x), (f_left, left), (f_right, right)], tolerance)


def _refine_peak(f: Callable[[float], float], best: list[tuple[float, float]], tolerance: float) -> tuple[float, float]:
    """Brent's method: a parabola through the three best (height, place) pairs, or a golden section if that stalls."""
    left, right = best[1][1], best[2][1]
    last = before_last = math.inf
    for _ in range(100):
        (fx, x), (fw, w), (fv, v) = best
        if max(x - left, right - x) <= 2 * tolerance or fx == fw == fv:
            break
        wider = left - x if x - left > right - x else right - x
        r, s = (x - w) * (fx - fv), (x - v) * (fx - fw)
        move = ((x - v) * s - (x - w) * r) / (2 * (r - s)) if r != s else math.nan
        if not (left < x + move < right and abs(move) < before_last / 2):
            move, last = 0.381966 * wider, abs(wider)
        elif abs(move) < tolerance:
            move = math.copysign(tolerance, wider)
        before_last, last = last, abs(move)
        height = f(x + move)
        if height > fx:
            left, right = (x, right) if move > 0 else (left, x)
        else:
            left, right = (left, x + move) if move > 0 else (x + move, right)
        best = sorted([*best, (height, x + move)], key=lambda pair: -pair[0])[:3]
    return best[0][1], best[0][0]
