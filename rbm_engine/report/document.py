"""Gather what the report of one result shows."""

import hashlib
from collections.abc import Sequence
from pathlib import Path
from typing import TypeVar

from rbm_engine.assessment.context import label
from rbm_engine.report import charts
from rbm_engine.report.abridged import abridge
from rbm_engine.report.bundle import attachments
from rbm_engine.report.detail import FEW_NODES, Detail, detailed_nodes, ranked_nodes, studied_ids
from rbm_engine.report.headline import headline, words_of
from rbm_engine.report.layout import FilledPage, fill
from rbm_engine.report.references import sources_used, symbols_used
from rbm_engine.result import Finding, Recommendation, Result
from rbm_engine.result.sensitivity import Factor
from rbm_engine.revision import Revision
from rbm_engine.version import __version__

T = TypeVar("T", Finding, Recommendation)

_CHARACTERS_PER_LINE = 80
_LINES_OF_ADVICE, _LINES_OF_FINDINGS = 9, 8


def report_document(
    result: Result, factors: Sequence[Factor] | None, templates: Path | None, detail: Detail, revision: Revision | None
) -> FilledPage:
    """A result read back from JSON has no spec behind it, and so no inputs to attach and no sensitivity."""
    spec, words = result.spec, words_of(result)
    attached = attachments(result, revision, detail=detail, templates=templates)
    figures, detailed = headline(result), detailed_nodes(result, detail)
    # Long names take their room from the two lists.
    names = [label(result.equipment), result.document.organisation or "", *(one.value for one in figures.values())]
    taken = min(4, sum(len(name) // 30 for name in names) / 2)
    html = fill(
        "report.html",
        words,
        templates,
        result=result,
        headline=figures,
        first_advice=_fitting_page_one(result.recommendations, _LINES_OF_ADVICE - taken),
        first_findings=_fitting_page_one(result.findings, _LINES_OF_FINDINGS - taken),
        ranked=ranked_nodes(result),
        detailed=detailed,
        many_nodes=len(result.nodes) > FEW_NODES,
        abridged=abridge(result, {node.id for node in detailed}),
        studied_count=len(studied_ids(result, detail)),
        factors=factors,
        draw=charts.Charts(result, words),
        symbols=symbols_used(result),
        sources=sources_used(result),
        version=__version__,
        revision=revision,
        has_inputs=spec is not None,
        result_sha256=hashlib.sha256(attached[0].data).hexdigest(),
    )
    return FilledPage(html, result.as_of, attached)


def _fitting_page_one(items: Sequence[T], lines: float) -> list[T]:
    """As many of the leading items as fit page one, and always the first."""
    shown: list[T] = []
    for item in items:
        lines -= 1.4 + len(item.message) // _CHARACTERS_PER_LINE
        if lines < 0 and shown:
            break
        shown.append(item)
    return shown
