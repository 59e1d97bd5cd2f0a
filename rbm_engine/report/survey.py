"""The table of a thickness survey: the worst points first, and the sound ones in one line."""

import math
from dataclasses import dataclass

from rbm_engine.assessment.context import label
from rbm_engine.report.detail import FEW_NODES, Detail, ranked_nodes
from rbm_engine.report.figure import clipped
from rbm_engine.result import NodeResult, ParameterResult, Result

_SOUND_YEARS = 20
_SOUND_GRADES = ("excellent", "good", "satisfactory")


@dataclass(frozen=True)
class Point:
    """`rank` is the node's place in the ranking. Only the first point of a node has it, as the node's anchor."""

    name: str
    parameter: ParameterResult
    critical: bool
    rank: int | None


@dataclass(frozen=True)
class Survey:
    """`others` are the nodes that have more to them than walls, each with its rank. They keep the ordinary table."""

    listed: list[Point]
    sound: list[Point]
    others: list[tuple[int, NodeResult]]

    @property
    def first_sound(self) -> ParameterResult:
        """The sound point that is the first to be measured again."""
        return min((point.parameter for point in self.sound), key=lambda one: _or_never(one.time_to_inspection))


def survey_of(result: Result, detail: Detail) -> Survey:
    flagged = {(one.node, one.parameter, one.severity) for one in result.findings}
    points, sound, others = [], [], []
    for rank, node in enumerate(ranked_nodes(result), 1):
        walls = [item for item in node.parameters if item.corrosion and item.last_reading]
        only_walls = bool(walls) and len(walls) == len(node.parameters) and not node.plans
        if not only_walls:
            others.append((rank, node))
        for item in walls:
            name = label(node) if len(walls) == 1 else f"{label(node)}, {label(item)}"
            critical, warned = (
                bool({(node.id, item.id, severity), (node.id, None, severity)} & flagged)
                for severity in ("critical", "warning")
            )
            point = Point(clipped(name, 60), item, critical, rank if only_walls and item is walls[0] else None)
            (sound if not (critical or warned) and _is_sound(item, result) else points).append(point)
    if detail == "all" or len(points) + len(sound) <= FEW_NODES or len(sound) < 2:
        return Survey(sorted(points, key=_urgency) + sorted(sound, key=_urgency), [], others)
    return Survey(sorted(points, key=_urgency), sorted(sound, key=_urgency), others)


def _is_sound(parameter: ParameterResult, result: Result) -> bool:
    """Neither the forecast nor API 570 sees an end, and no reading is owed."""
    if result.usage_per_year is None or parameter.corrosion is None:
        return False
    years = min(
        _or_never(parameter.time_to_repair) / result.usage_per_year, _or_never(parameter.corrosion.remaining_life)
    )
    return years > _SOUND_YEARS and parameter.grade in _SOUND_GRADES and (parameter.time_to_inspection or 0.0) > 0


def _urgency(point: Point) -> tuple[float, ...]:
    item = point.parameter
    remaining = item.corrosion.remaining_life if item.corrosion else None
    return (not point.critical, *map(_or_never, (item.time_to_repair, remaining, item.time_to_maintenance)))


def _or_never(time: float | None) -> float:
    return math.inf if time is None else time
