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
_STUDIED_NODES = 40


def ranked_nodes(result: "Result") -> "list[NodeResult]":
    by_id = {node.id: node for node in result.nodes}
    return [by_id[id] for id in result.ranking]


def detailed_nodes(result: "Result", detail: Detail) -> "list[NodeResult]":
    """The nodes that get a section, by urgency: the weak link, those with a critical finding, then the next due."""
    if detail not in DETAILS:
        raise RbmError(f"there is no detail {detail!r}; choose {' or '.join(DETAILS)}")
    ranked = ranked_nodes(result)
    if detail == "all" or len(ranked) <= FEW_NODES:
        return ranked
    first = {result.weak_link, *(finding.node for finding in result.findings if finding.severity == "critical")}
    chosen = {node.id for node in sorted(ranked, key=lambda node: node.id not in first)[:URGENT_NODES]}
    return [node for node in ranked if node.id in chosen]


def studied_ids(result: "Result", detail: Detail) -> set[str]:
    """The nodes that the sensitivity study covers: those with a section, and those next in line to set the date."""
    return {*result.ranking[:_STUDIED_NODES], *(node.id for node in detailed_nodes(result, detail))}
