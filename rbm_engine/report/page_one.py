"""Share the room on page one between the advice, the findings and the chart. Room is estimated in lines of text."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from rbm_engine.assessment.context import label
from rbm_engine.report.headline import Figure
from rbm_engine.result import Finding, Recommendation, Result

T = TypeVar("T", Finding, Recommendation)

_CHARACTERS_PER_LINE, _CHARACTERS_PER_CELL_LINE = 80, 28
_LINES_OF_ADVICE, _LINES_OF_FINDINGS, _LINES_OF_ALARM = 8.4, 6, 2
_LINES_IN_ALL, _INCHES_PER_LINE = 23, 0.18
_LEAST_CHART_INCHES, _MOST_CHART_INCHES = 1.1, 2.4


@dataclass(frozen=True)
class PageOne:
    """With very long names there is no room for the chart, which the node's own section has too."""

    advice: list[Recommendation]
    findings: list[Finding]
    chart_height: float | None


def page_one(result: Result, figures: Mapping[str, Figure]) -> PageOne:
    weak_link = figures["weak_link"].value + figures["cause"].value
    in_cells = max(len(weak_link), len(figures["next_node"].value) + 20 * (result.language != "en"))
    taken = len(label(result.equipment)) // 50 + len(result.document.organisation or "") // 65
    taken += in_cells // _CHARACTERS_PER_CELL_LINE
    if any(finding.severity == "critical" for finding in result.findings) or None in (
        node.time_to_maintenance for node in result.nodes
    ):
        taken += _LINES_OF_ALARM
    advice = _fitting(result.recommendations, _LINES_OF_ADVICE - taken / 2)
    findings = _fitting(result.findings, _LINES_OF_FINDINGS - taken / 2)
    notes = (len(advice) < len(result.recommendations)) + (len(findings) < len(result.findings))
    free = _LINES_IN_ALL - taken - 1.2 * notes - sum(map(_lines, advice)) - sum(map(_lines, findings))
    height = round(min(free * _INCHES_PER_LINE, _MOST_CHART_INCHES), 2)
    return PageOne(advice, findings, height if height >= _LEAST_CHART_INCHES else None)


def _lines(item: Finding | Recommendation) -> float:
    return 1.4 + min(len(item.message), 700) // _CHARACTERS_PER_LINE


def _fitting(items: Sequence[T], lines: float) -> list[T]:
    """As many of the leading items as fit, and always the first."""
    shown: list[T] = []
    for item in items:
        lines -= _lines(item)
        if lines < 0 and shown:
            break
        shown.append(item)
    return shown
