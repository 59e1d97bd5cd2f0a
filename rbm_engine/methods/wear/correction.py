"""The effect of a load or a temperature on the readings, fitted together with the wear, and taken out of them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rbm_engine.arrays import Floats

# A column can be told from time if a smooth path leaves this share of its variance.
_LEAST_OWN_SHARE = 0.05
# Slow wander explains some scatter by chance, so an effect must explain half of it, beyond this chance.
_MOST, _SIGNIFICANCE = 0.5, 0.001


@dataclass(frozen=True, eq=False)
class Effect:
    """`share` is of the scatter about the wear. `least_spread` is the least standard deviation left in a column."""

    slopes: Floats
    share: float
    freedom: int
    least_spread: float

    @property
    def explains_most(self) -> bool:
        """By the F test, whose chance is about (1 − share)^(freedom/2)."""
        return self.share > _MOST and (1 - self.share) ** (self.freedom / 2) < _SIGNIFICANCE


def smooth_paths(time: Floats, restorations: Sequence[float] = ()) -> Floats:
    """Rows that can stand for the wear: a level for each interval between restorations, a slope, and a bend."""
    interval = np.searchsorted(restorations, time, "right")
    age = time - np.append(time[0], restorations)[interval]
    age = age / (age.max() or 1.0)
    levels = np.unique(interval)[:, None] == interval
    return np.vstack([levels, age, age * age][: 3 if len(time) > len(levels) + 4 else 2])


def effect_of(columns: Floats, value: Floats, paths: Floats) -> Effect | None:
    """Least squares of the value on the `columns` beside the `paths`. None where they cannot be told apart."""
    freedom = len(value) - len(paths) - len(columns)
    if freedom < 1:
        return None
    centred = np.vstack([columns, value])
    centred = centred - centred.mean(axis=1, keepdims=True)
    rest = centred.T - paths.T @ np.linalg.lstsq(paths.T, centred.T, rcond=1e-9)[0]
    triangle, whole = np.asarray(np.linalg.qr(rest, mode="r")), (centred * centred).sum(axis=1)
    own = np.diag(triangle)[:-1] ** 2
    if (own <= _LEAST_OWN_SHARE * whole[:-1] + 1e-20 * (columns * columns).sum(axis=1)).any():
        return None
    scatter = float(triangle[:, -1] @ triangle[:, -1])
    share = 1 - triangle[-1, -1] ** 2 / scatter if scatter > 1e-18 * float(value @ value) else 0.0
    slopes = np.linalg.solve(triangle[:-1, :-1], triangle[:-1, -1])
    return Effect(slopes, float(share), freedom, math.sqrt(own.min() / len(value)))


@dataclass(frozen=True, eq=False)
class Condition:
    """A column's `values`, its reference, and the rise of it that halves a reading, where that is known."""

    values: Floats
    at: float
    halves_every: float | None = None


def corrected(
    time: Floats, value: Floats, conditions: Sequence[Condition], restorations: Sequence[float], *, logarithmic: bool
) -> tuple[Floats, list[float | None]]:
    """The readings at the references, and each column's slope, or None for one that is not corrected for.

    A known rule's slope is that of the logarithm, and so is a fitted one if `logarithmic`.
    """
    slopes: list[float | None] = [one.halves_every and -math.log(2) / one.halves_every for one in conditions]
    for one, slope in zip(conditions, slopes, strict=True):
        value = value * np.exp(np.clip((slope or 0.0) * (one.at - one.values), -200, 200))
    paths, level = smooth_paths(time, restorations), np.log(value) if logarithmic else value
    fitted: list[int] = []
    effect = None
    for index in (index for index, slope in enumerate(slopes) if slope is None):
        if found := effect_of(np.array([conditions[one].values for one in (*fitted, index)]), level, paths):
            effect, fitted = found, [*fitted, index]
    for index, slope in zip(fitted, effect.slopes.tolist() if effect else (), strict=True):
        slopes[index], shift = slope, slope * (conditions[index].at - conditions[index].values)
        value = value * np.exp(np.clip(shift, -200, 200)) if logarithmic else value + shift
    return value, slopes
