"""A node's trend, small enough for a row of a table."""

from dataclasses import dataclass

import numpy as np

from rbm_engine.assessment.context import label
from rbm_engine.result import NodeResult

# The drawing area inside the site's view box of 100 by 28.
_LEFT, _RIGHT, _TOP, _BOTTOM = 3, 97, 3, 25
_MOST_POINTS = 60


@dataclass(frozen=True)
class Sparkline:
    """`points` and `limit_height` are in the view box. `last` and `limit` are in the parameter's unit."""

    parameter: str
    unit: str | None
    last: float
    limit: float | None
    points: list[tuple[float, float]]
    limit_height: float | None

    @property
    def path(self) -> str:
        return " ".join(f"{x},{y}" for x, y in self.points)

    @property
    def end(self) -> dict[str, float]:
        return dict(zip(("cx", "cy"), self.points[-1], strict=True))


def sparkline(node: NodeResult) -> Sparkline | None:
    """The readings of the parameter that sets the node's date, or else of its most worn, on a scale with the limit."""
    read = [item for item in node.parameters if any(phase.time for phase in item.phases)]
    if not read:
        return None
    parameter = max(read, key=lambda item: (item.id == node.weak_parameter, item.wear or 0.0))
    phase = max(parameter.phases, key=lambda phase: (phase.name == parameter.phase, len(phase.time)))
    limits = (parameter.governing_limit, parameter.limit.max, parameter.limit.min)
    limit = next((one for one in limits if one is not None), None)
    time, value = np.array(phase.time), np.array(phase.value)
    # An overhaul has two readings at one time. The worn one, which is nearer the limit, came first.
    order = np.lexsort((value if limit == parameter.limit.min else -value, time))
    time, value = time[order], value[order]
    if len(time) > _MOST_POINTS:
        # Keep each stretch's high and low, so that no reading near the limit is lost.
        stretches = np.array_split(np.arange(len(time)), _MOST_POINTS // 2)
        extremes = [part[pick(value[part])] for part in stretches for pick in (np.argmin, np.argmax)]
        kept = np.unique([0, *extremes, len(time) - 1])
        time, value = time[kept], value[kept]
    levels = np.append(value, [] if limit is None else [limit])
    x = np.interp(time, (time.min(), time.max()), (_LEFT, _RIGHT)).round(1).tolist()
    y = np.interp(levels, (levels.min(), levels.max()), (_BOTTOM, _TOP)).round(1).tolist()
    points = list(zip(x, y, strict=False))
    return Sparkline(
        label(parameter), parameter.unit, float(value[-1]), limit, points, None if limit is None else y[-1]
    )
