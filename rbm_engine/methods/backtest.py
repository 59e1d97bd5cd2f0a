"""How often each planning method would have kept its promise on a fleet's own paths.

Each unit that met the limit is cut at 30, 50 and 70 % of the time that this took. Its remaining life is predicted
from its readings up to the cut, three at least, and from the whole paths of the other units.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from rbm_engine.methods.calibration import calibrate
from rbm_engine.methods.fiducial import fiducial_bound, wear_rate
from rbm_engine.methods.paths import Path, path_trend, side_of
from rbm_engine.methods.sisters import Sisters

METHODS = ("straight_line", "dn", "dn_from_restoration", "fiducial", "calibrated")
CUTS = (0.3, 0.5, 0.7)
LEAST_READINGS = 3
_MOST_TESTED = 70
_MOST_COMPARED = 300
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Score:
    """`kept` says how often the unit lasted as long as predicted; `used` is the median of predicted over true life.

    `declined` predictions fell back to `dn`. An `undated` one saw no wear and set no date: it counts as not kept and
    as the longest, and is missing from `ratios`.
    """

    method: str
    kept: float | None
    used: float | None
    predictions: int
    declined: int
    undated: int
    ratios: tuple[float, ...]


@dataclass(frozen=True)
class Backtest:
    """Of the `crossed` units, `tested` gave predictions. A large fleet is thinned evenly to `compared` units."""

    units: int
    crossed: int
    tested: int
    compared: int
    predictions: int
    methods: tuple[Score, ...]


def backtest(
    paths: Sequence[Path],
    limit: float,
    gamma: float,
    *,
    nu: float = 0.75,
    alpha: float = 0.01,
    initial: float | None = None,
    rate: str = "least_squares",
    sign: int | None = None,
) -> Backtest:
    """Score every method. `sign` is 1 for an upper limit and −1 for a lower; without it the starts tell which."""
    read = [path for path in paths if len(path[0])]
    if sign is None:
        starts = [float(value[0]) for _, value in read] if initial is None else [initial]
        sign = side_of(limit, float(np.median(starts or [limit])))
    # One order for any order of the input, with the lives spread evenly along it.
    timed = sorted(
        ((crossing_time(path, limit, sign), path) for path in read),
        key=lambda item: (item[0] is None, item[0] or 0.0, item[1][0].tolist(), (sign * item[1][1]).tolist()),
    )
    crossed = [i for i, (end, _) in enumerate(timed) if end is not None]
    testable = [i for i in crossed if next(cuts(timed[i][1], timed[i][0] or 0.0), None) is not None]
    tested = _evenly(testable, _MOST_TESTED)
    compared = _evenly(range(len(timed)), _MOST_COMPARED)
    sisters = Sisters.of([timed[i][1] for i in compared], limit, sign)
    rates = {i: wear_rate(timed[i][1], limit, initial=initial, rate=rate, sign=sign) for i in compared}

    ratios: list[list[float | None]] = []
    for i in tested:
        others = sisters.where(np.array(compared)[sisters.index] != i)
        other_rates = [value for j, value in rates.items() if j != i and value is not None]
        for known, left in cuts(timed[i][1], timed[i][0] or 0.0):
            lives = _lives(known, others, other_rates, gamma, nu, alpha, initial, rate)
            ratios.append([None if life is None else max(0.0, life) / left for life in lives])
    scores = tuple(
        _score(method, [row[k] for row in ratios], [row[METHODS.index("dn")] for row in ratios])
        for k, method in enumerate(METHODS)
    )
    return Backtest(len(paths), len(crossed), len(tested), len(compared), len(ratios), scores)


def crossing_time(path: Path, limit: float, sign: int) -> float | None:
    """When the path first met the limit, between two readings. None if it never did, or had at its first time."""
    time, level = path[0], sign * (path[1] - limit)
    after = int(np.argmax(level >= 0))
    if level[after] < 0 or time[after] == time[0]:
        return None
    before = int(np.searchsorted(time, time[after])) - 1
    low, high = level[time == time[before]].max(), level[time == time[after]].max()
    return float(time[before] + (time[after] - time[before]) * (low / (low - high)))


def cuts(path: Path, crossing: float) -> Iterator[tuple[Path, float]]:
    """The readings up to each cut, and the true life that was left at the last of them.

    Time counts from 0, or from the first reading where that comes after the first cut.
    """
    time, value = path
    origin = 0.0 if 0 <= time[0] <= CUTS[0] * crossing else float(time[0])
    for share in CUTS:
        count = int(np.searchsorted(time, origin + (share + _ROUNDING) * (crossing - origin), side="right"))
        if count >= LEAST_READINGS and time[0] < time[count - 1] < crossing:
            yield (time[:count], value[:count]), crossing - float(time[count - 1])


def _lives(
    known: Path,
    sisters: Sisters,
    rates: Sequence[float],
    gamma: float,
    nu: float,
    alpha: float,
    initial: float | None,
    rate: str,
) -> list[float | None]:
    """Each method's life from the last reading: infinite where it sets no date, and None where it declines."""
    line = path_trend(known, sisters.limit, sisters.sign, initial, rate, gamma, nu)
    straight, dn, whole = (
        math.inf if life is None else life
        for life in (line.trend_life, line.residual_gamma_life, line.life_from_restoration)
    )
    own = [] if line.wear_rate is None else [line.wear_rate]
    bound = fiducial_bound([*rates, *own], line.wear, alpha)
    fiducial = None if bound is None or bound.critical_life is None else min(bound.critical_life, straight)
    calibrated = calibrate(known, sisters, gamma, start=line.start, trend_life=line.trend_life, rate=rate)
    return [straight, dn, whole - (line.last_time - line.origin), fiducial, calibrated.life]


def _score(method: str, ratios: Sequence[float | None], fallback: Sequence[float | None]) -> Score:
    planned = np.array([dn if ratio is None else ratio for ratio, dn in zip(ratios, fallback, strict=True)], float)
    if not len(planned):
        return Score(method, None, None, 0, 0, 0, ())
    dated, median = np.isfinite(planned), float(np.median(planned))
    return Score(
        method=method,
        kept=float(np.mean(planned <= 1 + _ROUNDING)),
        used=median if math.isfinite(median) else None,
        predictions=len(planned),
        declined=ratios.count(None),
        undated=int((~dated).sum()),
        ratios=tuple(planned[dated].tolist()),
    )


def _evenly(items: Sequence[int], most: int) -> list[int]:
    """The middle item of each of `most` equal parts."""
    if len(items) <= most:
        return list(items)
    return [items[(2 * k + 1) * len(items) // (2 * most)] for k in range(most)]
