"""Gather what the report of one result shows."""

import hashlib
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from markupsafe import Markup

from rbm_engine.language import Words
from rbm_engine.report import charts
from rbm_engine.report.abridged import abridge
from rbm_engine.report.actions import set_by
from rbm_engine.report.bundle import Bundle, result_json
from rbm_engine.report.claims import claims_of
from rbm_engine.report.detail import FEW_NODES, Detail, detailed_nodes, ranked_nodes, studied_ids
from rbm_engine.report.headline import headline, words_of
from rbm_engine.report.layout import FilledPage, fill
from rbm_engine.report.measured import Measured
from rbm_engine.report.page_one import page_one
from rbm_engine.report.references import SYMBOLS, sources_used, symbols_in
from rbm_engine.report.sections import section_numbers, section_of
from rbm_engine.report.survey import survey_of
from rbm_engine.result import Result
from rbm_engine.result.sensitivity import Factor
from rbm_engine.revision import Revision
from rbm_engine.version import __version__


def report_document(
    result: Result, factors: Sequence[Factor] | None, templates: Path | None, detail: Detail, revision: Revision | None
) -> FilledPage:
    """A result read back from JSON has no spec behind it, and so no inputs to attach and no sensitivity."""
    spec, words = result.spec, words_of(result)
    figures, detailed = headline(result), detailed_nodes(result, detail)
    front = page_one(result, figures)
    html = fill(
        "report.html",
        words,
        templates,
        result=result,
        headline=figures,
        front=front,
        measured=Measured(result, words),
        set_by=partial(set_by, result, words=words),
        section_of=partial(section_of, detail=detail),
        numbers=section_numbers(len(detailed)),
        survey=survey_of(result, detail),
        ranked=ranked_nodes(result),
        detailed=detailed,
        many_nodes=len(result.nodes) > FEW_NODES,
        abridged=abridge(result, {node.id for node in detailed}),
        studied_count=len(studied_ids(result, detail)),
        factors=factors,
        draw=charts.Charts(result, words),
        symbols_in=symbols_in,
        sources=sources_used(result),
        version=__version__,
        revision=revision,
        has_inputs=spec is not None,
        result_sha256=hashlib.sha256(result_json(result)).hexdigest(),
        # For templates that were written for earlier releases.
        first_advice=result.recommendations[:1],
        first_findings=front.findings or result.findings[:1],
        first_chart_height=1.9,
        symbols=list(SYMBOLS),
    )
    figures |= front.figures
    claims = claims_of(result, figures, html, custom=templates is not None)
    return FilledPage(html, result.as_of, Bundle(result, revision, detail, templates, claims))


def with_plan_link(html: str, href: str, words: Words) -> str:
    """An HTML report, with a link to the plan at its top."""
    link = Markup('<p class="screen-only"><a href="{}">← {}</a></p>').format(href, words("front.to_plan"))
    return html.replace("<body>", f"<body>{link}", 1)
