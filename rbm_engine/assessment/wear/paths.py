"""Thin long series for charts."""

from itertools import pairwise
from typing import Any

import numpy as np

from rbm_engine.spec.model.parameter import Series


def chart_points(series: Series, most: int) -> dict[str, Any]:
    """The fields of a result `Path`. Each stretch keeps its highest and lowest reading, so no spike is hidden."""
    time, value, count = series.time, series.value, len(series.time)
    if count > most:
        edges = np.linspace(0, count, most // 2).astype(int)
        keep = {0, count - 1}
        for first, end in pairwise(edges):
            keep |= {first + value[first:end].argmin(), first + value[first:end].argmax()}
        index = sorted(keep)
        time, value = time[index], value[index]
    return {"name": series.name, "readings": count, "time": time, "value": value}
