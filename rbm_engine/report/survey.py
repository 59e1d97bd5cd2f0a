"""The table of a thickness survey: the worst points first, and the sound ones in one line."""

from dataclasses import dataclass

from rbm_engine.assessment.context import label
from rbm_engine.assessment.rollup import or_never
from rbm_engine.report.detail import FEW_NODES, Detail, ranked_nodes, sound_walls
from rbm_engine.report.figure import clipped
from rbm_engine.result import NodeResult, ParameterResult, Result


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
        return min((point.parameter for point in self.sound), key=lambda one: or_never(one.time_to_inspection))


def survey_of(result: Result, detail: Detail) -> Survey:
    critical = {(one.node, one.parameter) for one in result.findings if one.severity == "critical"}
    sound_ids = sound_walls(result)
    points: list[Point] = []
    sound: list[Point] = []
    others = []
    for rank, node in enumerate(ranked_nodes(result), 1):
        walls = [item for item in node.parameters if item.corrosion and item.last_reading]
        only_walls = bool(walls) and len(walls) == len(node.parameters) and not node.plans
        if not only_walls:
            others.append((rank, result.scheduled(node)))
        for item in walls:
            name = label(node) if len(walls) == 1 else f"{label(node)}, {label(item)}"
            marked = bool({(node.id, item.id), (node.id, None)} & critical)
            point = Point(clipped(name, 60), item, marked, rank if only_walls and item is walls[0] else None)
            (sound if (node.id, item.id) in sound_ids else points).append(point)
    if detail == "all" or len(points) + len(sound) <= FEW_NODES or len(sound) < 2:
        return Survey(sorted(points, key=_urgency) + sorted(sound, key=_urgency), [], others)
    return Survey(sorted(points, key=_urgency), sorted(sound, key=_urgency), others)


def _urgency(point: Point) -> tuple[float, ...]:
    item = point.parameter
    remaining = item.corrosion.remaining_life if item.corrosion else None
    return (not point.critical, *map(or_never, (item.time_to_repair, remaining, item.time_to_maintenance)))
