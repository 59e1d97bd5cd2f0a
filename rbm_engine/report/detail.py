"""How much of a result with many nodes its report sets out in full."""

from typing import TYPE_CHECKING, Literal, get_args

from rbm_engine.errors import RbmError

if TYPE_CHECKING:
    from rbm_engine.result import NodeResult, Result

Detail = Literal["urgent", "all"]
DETAILS: tuple[Detail, ...] = get_args(Detail)

# Up to FEW_NODES, each has a section. Beyond that, URGENT_NODES of them do.
FEW_NODES, URGENT_NODES = 20, 8
# The sensitivity study assesses each of its nodes several times over.
_STUDIED_NODES = 30
_SOUND_YEARS, _SOUND_GRADES = 20, ("excellent", "good", "satisfactory")


def ranked_nodes(result: "Result") -> "list[NodeResult]":
    by_id = {node.id: node for node in result.nodes}
    return [by_id[id] for id in result.ranking]


def detailed_nodes(result: "Result", detail: Detail) -> "list[NodeResult]":
    """The nodes that get a section, in order of urgency.

    The weak link and the node that is due first always do. Those with a critical finding come before the rest, and
    the sound points of a survey get none.
    """
    if detail not in DETAILS:
        raise RbmError(f"there is no detail {detail!r}; choose {' or '.join(DETAILS)}")
    ranked = ranked_nodes(result)
    if detail == "all" or len(ranked) <= FEW_NODES:
        return ranked
    first = {result.weak_link, *_first_due(result, 1)}
    critical = {finding.node for finding in result.findings if finding.severity == "critical"}
    sound = sound_walls(result)
    worth = [
        node
        for node in ranked
        if node.id in first
        or node.plans
        or not node.parameters
        or {(node.id, one.id) for one in node.parameters} - sound
    ]
    in_turn = sorted(worth, key=lambda node: (node.id not in first, node.id not in critical))
    chosen = {node.id for node in in_turn[:URGENT_NODES]}
    return [node for node in ranked if node.id in chosen]


def sound_walls(result: "Result") -> set[tuple[str, str]]:
    """The ids of each node and wall with no warning and no reading owed, whose end no method sees within 20 years."""
    warned = {(finding.node, finding.parameter) for finding in result.findings if finding.severity != "info"}
    year = result.usage_per_year
    return {
        (node.id, wall.id)
        for node in result.nodes
        for wall in node.parameters
        if year
        and wall.corrosion
        and wall.grade in _SOUND_GRADES
        and (wall.time_to_inspection or 0.0) > 0
        and (wall.time_to_repair is None or wall.time_to_repair > _SOUND_YEARS * year)
        and (wall.corrosion.remaining_life is None or wall.corrosion.remaining_life > _SOUND_YEARS)
        and not {(node.id, wall.id), (node.id, None)} & warned
    }


def studied_ids(result: "Result", detail: Detail) -> set[str]:
    """The nodes that the sensitivity study covers: those with a section, and those next in line to set a date."""
    with_sections = (node.id for node in detailed_nodes(result, detail))
    return {*result.ranking[:_STUDIED_NODES], *_first_due(result, _STUDIED_NODES), *with_sections}


def _first_due(result: "Result", count: int) -> list[str]:
    """The ranking goes by repairs, and another node may be due sooner for an inspection."""
    dated = [node for node in ranked_nodes(result) if node.time_to_maintenance is not None]
    return [node.id for node in sorted(dated, key=lambda node: node.time_to_maintenance or 0.0)[:count]]
