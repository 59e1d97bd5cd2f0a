"""A bracketing root finder. Importing scipy.optimize for this alone would slow the start of every run."""

import math
from collections.abc import Callable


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
