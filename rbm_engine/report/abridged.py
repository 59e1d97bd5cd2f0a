"""What a report says of the nodes that have no section: their advice, findings and assumptions, each said once."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable
from dataclasses import dataclass
from typing import Generic, TypeVar

from rbm_engine.assessment.context import label
from rbm_engine.report.figure import clipped
from rbm_engine.result import Finding, Recommendation, Result
from rbm_engine.result.equipment import Assumption

T = TypeVar("T", Finding, Recommendation, Assumption)

_MOST_FILES = 40
_LONGEST_NAME = 30


@dataclass(frozen=True)
class Group(Generic[T]):
    """Entries that are alike: the first of them, and the names of all their nodes."""

    first: T
    nodes: list[str]


@dataclass(frozen=True)
class Abridged:
    """`result` keeps the entries of the equipment and of the nodes with a section. The groups hold the others."""

    result: Result
    recommendations: list[Group[Recommendation]]
    findings: list[Group[Finding]]
    assumptions: list[Group[Assumption]]


def abridge(result: Result, detailed_ids: Collection[str]) -> Abridged:
    others = {node.id: clipped(label(node), _LONGEST_NAME) for node in result.nodes if node.id not in detailed_ids}
    if not others:
        return Abridged(result, [], [], [])

    def kept(entries: Iterable[T]) -> list[T]:
        return [entry for entry in entries if entry.node not in others]

    def grouped(entries: Iterable[T], kind: Callable[[T], Hashable]) -> list[Group[T]]:
        alike: dict[Hashable, dict[str, T]] = defaultdict(dict)
        for entry in entries:
            if entry.node is not None and entry.node in others:
                alike[kind(entry)].setdefault(entry.node, entry)
        return [Group(next(iter(nodes.values())), [others[id] for id in nodes]) for nodes in alike.values()]

    tables = [table for table in result.tables if table.node not in others]
    files = result.files
    if len(files) > _MOST_FILES:
        for_others = {table.file for table in result.tables} - {table.file for table in tables}
        files = [file for file in files if file.path not in for_others]
    shorter = {
        "recommendations": kept(result.recommendations),
        "findings": kept(result.findings),
        "assumption_origins": kept(result.assumption_origins),
        "tables": tables,
        "files": files,
    }
    return Abridged(
        result.model_copy(update=shorter),
        grouped(result.recommendations, lambda advice: advice.action),
        grouped(result.findings, lambda finding: (finding.severity, finding.code)),
        grouped(result.assumption_origins, lambda row: (row.key, str(row.value), row.rationale, row.source)),
    )


def declared_assumptions(result: Result) -> list[tuple[list[str], list[Assumption]]]:
    """The assumptions in use but for the spec's defaults. Nodes that declare the same ones share their rows."""
    names: dict[Hashable, str] = {(node.id, None): label(node) for node in result.nodes}
    names |= {(node.id, item.id): f"{label(node)}, {label(item)}" for node in result.nodes for item in node.parameters}
    by_owner: dict[Hashable, list[Assumption]] = defaultdict(list)
    defaults = default_assumptions(result)
    for row in result.assumption_origins:
        if row.used and row not in defaults:
            by_owner[row.node, row.parameter].append(row)
    shared: dict[Hashable, tuple[list[str], list[Assumption]]] = {}
    for owner, rows in by_owner.items():
        alike = (owner in names, *(row.model_dump_json(exclude={"node", "parameter"}) for row in rows))
        shared.setdefault(alike, ([], rows))[0].extend([names[owner]] if owner in names else [])
    return list(shared.values())


def default_assumptions(result: Result) -> list[Assumption]:
    return [row for row in result.assumption_origins if row.used and not (row.node or row.file or row.rationale)]
