"""Series as charts show them, and the sisters' as the methods take them."""

from functools import lru_cache
from itertools import pairwise
from typing import Any

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.wear.paths import Path
from rbm_engine.spec.model.parameter import Limit, Parameter, Series


def chart_points(series: Series, most: int, as_read: Series | None = None) -> dict[str, Any]:
    """The fields of a result `Path`. Each stretch keeps its highest and lowest reading, so no spike is hidden."""
    value, count = series.value, len(series.time)
    index: slice | list[int] = slice(None)
    if count > most:
        edges = np.linspace(0, count, most // 2).astype(int)
        keep = {0, count - 1}
        for first, end in pairwise(edges):
            keep |= {first + value[first:end].argmin(), first + value[first:end].argmax()}
        index = sorted(keep)
    points = {"name": series.name, "readings": count, "time": series.time[index], "value": value[index]}
    return points | ({"as_read": as_read.value[index]} if as_read else {})


def paths_of(parameter: Parameter) -> list[Path]:
    return [(sister.time, sister.value) for sister in parameter.analogues]


def paths_toward_own_limit(parameter: Parameter, scale: str) -> list[Path]:
    """A sister with another limit is shifted, so that she keeps her margin to it."""
    own = parameter.limit
    return [
        (one.time, one.value if one.limit is None or one.limit == own else _shifted(one, one.limit, own, scale))
        for one in parameter.analogues
    ]


@lru_cache(maxsize=4096)
def _shifted(sister: Series, hers: Limit, own: Limit, scale: str) -> Floats:
    here, there = (own.min, hers.min) if own.max is None else (own.max, hers.max)
    if here is None or there is None or (scale == "log" and there <= 0):
        return sister.value
    return sister.value * (here / there) if scale == "log" else sister.value + (here - there)
