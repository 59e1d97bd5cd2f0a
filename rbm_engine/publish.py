"""From a result to its report: study the sensitivity, hand it to the report, and write the files."""

import logging
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Literal

from rbm_engine.assessment.sensitivity import sensitivity
from rbm_engine.report.choices import Attach, Engine
from rbm_engine.report.detail import Detail, detailed_nodes, studied_ids
from rbm_engine.report.formats import has_pages, render, write_as
from rbm_engine.result import Result
from rbm_engine.revision import Revision, revision_of
from rbm_engine.tables.faults import listing

Warn = Callable[[str, str], object]
_LOG = logging.getLogger(__name__)


def write_report(
    result: Result,
    path: str | Path,
    *,
    templates: str | Path | None = None,
    detail: Detail = "urgent",
    pdf_engine: Engine | None = None,
    attach: Attach = "all",
) -> Path:
    """Write a result's report, and return its path. An earlier file stays whole if this fails.

    Args:
        result: What `assess` returned.
        path: The file to write. Its ending chooses the format: pdf, html, json or xlsx.
        templates: A folder of templates that replace the bundled ones of the same name.
        detail: Of many nodes, only the "urgent" ones get a section, or "all".
        pdf_engine: "weasyprint" or "plutoprint". By default it is the first of them that loads.
        attach: A PDF carries "all" of each input file, or only the rows that this equipment "used".

    Example:
        >>> import rbm_engine as rbm
        >>> result = rbm.assess(rbm.load_spec("specs/pump.yaml"))
        >>> rbm.write_report(result, "reports/pump.xlsx").is_file()
        True
    """
    make = partial(report_files, result, detail=detail, pdf_engine=pdf_engine, attach=attach)
    return write_as(Path(path), templates, partial(make, warn=lambda _, text: _LOG.warning("%s", text)), pdf_engine)


def report_files(
    result: Result,
    formats: Sequence[str],
    templates: Path | None = None,
    detail: Detail = "urgent",
    revision: Revision | Literal["ask_git"] | None = "ask_git",
    pdf_engine: Engine | None = None,
    attach: Attach = "all",
    warn: Warn = lambda file, text: None,
) -> dict[str, bytes]:
    """The content of the report in each format. Give the inputs' `revision` where git cannot see them from here.

    `warn` is told of each file that the PDF carries more of than the user may think, and given the words.
    """
    if result.spec is None or not has_pages(formats):
        return render(result, formats, templates, detail=detail)
    with_sections = {node.id for node in detailed_nodes(result, detail)}
    factors = sensitivity(result.spec, result, among=studied_ids(result, detail), limits_of=with_sections)
    known = revision_of(result.spec.sources) if isinstance(revision, str) else revision
    extracts = _extracts(result, attach, warn) if "pdf" in formats else {}
    return render(result, formats, templates, factors, detail, known, pdf_engine, extracts)


def _extracts(result: Result, attach: Attach, warn: Warn) -> dict[str, bytes]:
    if result.spec is None or not any(use.cells for use in result.spec.tables):
        return {}
    from rbm_engine.report.extracts import extracts_of, unread_sheets

    if attach == "used" and (extracts := extracts_of(result)):
        return extracts
    remedy = "--attach used leaves them out" if attach == "all" else "no part of it gives the same result"
    for file, names in unread_sheets(result.spec):
        sheets = f"the hidden or unread sheets {listing(names)}"
        warn(file, f"warning: the PDF carries all of {file}, with {sheets}; {remedy}")
    return {}
