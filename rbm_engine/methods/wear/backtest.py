"""How often each planning method would have kept its promise on a fleet's own paths.

Each unit that met the limit is cut at shares of the time that this took. Its remaining life is predicted
from rbm_engine.limits import FLEET_LIVES
from its readings up to the cut, three at least, and from the whole paths of the other units.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from rbm_engine.limits import FLEET_LIVES
from rbm_engine.methods.forecast.life import forecast
from rbm_engine.methods.forecast.readings import Known
from rbm_engine.methods.wear import planning
from rbm_engine.methods.wear.calibration import calibrate
from rbm_engine.methods.wear.fiducial import fiducial_bound, wear_rate
from rbm_engine.methods.wear.paths import Path, clock_start, crossing_time, path_trend, side_of
from rbm_engine.methods.wear.sisters import Sisters

METHODS = ("straight_line", *planning.METHODS)
CUTS = (0.3, 0.5, 0.7)
LEAST_READINGS = 3
_MOST_TESTED = 70
_MOST_COMPARED = 300
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Score:
    """`kept` says how often the unit lasted as long as predicted; `used` is the median of predicted over true life.

    `declined` predictions fell back to `forecast`. An `undated` one saw no wear and set no date: it counts as not kept
    and as the longest, and is missing from `ratios`.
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
    """Of the `crossed` units, `tested` gave predictions. A large fleet is thinned evenly to `compared` units.

    `too_few` says that no unit is expected to fall short. One unit's predictions stand or fall together.
    """

    units: int
    crossed: int
    tested: int
    compared: int
    predictions: int
    methods: tuple[Score, ...]
    cuts: tuple[float, ...] = CUTS
    too_few: bool = False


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
    shares: Sequence[float] = CUTS,
    worn_out_at: float = 0.8,
    nu_declared: bool = False,
    known: Known | None = None,
) -> Backtest:
    """Score every method. `sign` is 1 for an upper limit and −1 for a lower; without it the starts tell which.

    `shares` are the cuts, and `worn_out_at` is the wear of the worst grade.
    """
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
    testable = [i for i in crossed if next(cuts(timed[i][1], timed[i][0] or 0.0, shares), None) is not None]
    tested = evenly(testable, _MOST_TESTED)
    compared = evenly(range(len(timed)), _MOST_COMPARED)
    sisters = Sisters.of([timed[i][1] for i in compared], limit, sign)
    rates = {i: wear_rate(timed[i][1], limit, initial=initial, rate=rate, sign=sign) for i in compared}

    known = replace(known or Known(), initial=initial)

    outcomes: dict[str, list[tuple[float, bool]]] = {method: [] for method in METHODS}
    for i in tested:
        others = sisters.where(np.array(compared)[sisters.index] != i)
        other_paths = [timed[j][1] for j in evenly([j for j in compared if j != i], FLEET_LIVES)]
        other_rates = [value for j, value in rates.items() if j != i and value is not None]
        for so_far, left in cuts(timed[i][1], timed[i][0] or 0.0, shares):
            line = path_trend(so_far, limit, sign, initial, rate, gamma, nu)
            bound = fiducial_bound(
                [*other_rates, *([] if line.wear_rate is None else [line.wear_rate])], line.wear, alpha
            )
            evidence = planning.Evidence(
                line,
                forecast(line, gamma, known),
                calibrate(so_far, others, gamma, start=line.wear_start, trend_life=line.trend_life, rate=rate),
                bound.critical_rate if bound and bound.critical_life is not None else None,
                worn_out_at=worn_out_at,
                nu_declared=nu_declared,
            )
            with_sisters = replace(evidence, forecast=forecast(line, gamma, known, other_paths))
            for method, (life, declined) in _lives(evidence, with_sisters).items():
                outcomes[method].append((life / left, declined))
    return Backtest(
        units=len(paths),
        crossed=len(crossed),
        tested=len(tested),
        compared=len(compared),
        predictions=len(outcomes["dn"]),
        methods=tuple(_score(method, found) for method, found in outcomes.items()),
        cuts=tuple(shares),
        too_few=round(len(tested) * (1 - gamma), 9) < 1,
    )


def cuts(path: Path, crossing: float, shares: Sequence[float] = CUTS) -> Iterator[tuple[Path, float]]:
    """The readings up to each cut, and the true life that was left at the last of them."""
    time, value = path
    origin = clock_start(float(time[0]), crossing)
    for share in shares:
        count = int(np.searchsorted(time, origin + (share + _ROUNDING) * (crossing - origin), side="right"))
        if count >= LEAST_READINGS and time[0] < time[count - 1] < crossing:
            yield (time[:count], value[:count]), crossing - float(time[count - 1])


def _lives(evidence: planning.Evidence, with_sisters: planning.Evidence) -> dict[str, tuple[float, bool]]:
    """Each method's life from the last reading, infinite where it sets no date, and whether the method declined."""
    line = evidence.trend.trend_life
    lives = {"straight_line": (math.inf if line is None else line, False)}
    for method in planning.METHODS:
        deadline = planning.plan(method, with_sisters if method == "auto" else evidence)
        declined = deadline.method == "forecast" != method
        lives[method] = math.inf if deadline.promised is None else max(deadline.promised, 0.0), declined
    return lives


def _score(method: str, outcomes: Sequence[tuple[float, bool]]) -> Score:
    planned = np.array([ratio for ratio, _ in outcomes])
    if not len(planned):
        return Score(method, None, None, 0, 0, 0, ())
    dated, median = np.isfinite(planned), float(np.median(planned))
    return Score(
        method=method,
        kept=float(np.mean(planned <= 1 + _ROUNDING)),
        used=median if math.isfinite(median) else None,
        predictions=len(planned),
        declined=sum(declined for _, declined in outcomes),
        undated=int((~dated).sum()),
        ratios=tuple(planned[dated].tolist()),
    )


def evenly(items: Sequence[int], most: int) -> list[int]:
    """The middle item of each of `most` equal parts."""
    if len(items) <= most:
        return list(items)
    return [items[(2 * k + 1) * len(items) // (2 * most)] for k in range(most)]
