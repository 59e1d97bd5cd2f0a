"""Choose and write the formats of a report."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from rbm_engine.errors import RbmError
from rbm_engine.garbage import rare_collections
from rbm_engine.output import write_whole
from rbm_engine.report.choices import Engine as Engine
from rbm_engine.report.detail import Detail

if TYPE_CHECKING:
    from rbm_engine.result import Result
    from rbm_engine.result.sensitivity import Factor
    from rbm_engine.revision import Revision

FORMATS = ("pdf", "html", "json", "xlsx")


def has_pages(formats: Sequence[str]) -> bool:
    return "pdf" in formats or "html" in formats


def write_as(
    path: Path,
    templates: str | Path | None,
    make: Callable[[list[str], Path | None], dict[str, bytes]],
    pdf_engine: Engine | None = None,
    known: Sequence[str] = FORMATS,
) -> Path:
    name = path.suffix.lower().removeprefix(".")
    if name not in known:
        raise RbmError(f"{path}: the ending names no format; use {', '.join(f'.{one}' for one in known)}")
    folder = None if templates is None else Path(templates)
    prepare([name], folder, pdf_engine)
    write_whole({path: make([name], folder)[name]})
    return path


def prepare(formats: Sequence[str], templates: Path | None, pdf_engine: Engine | None = None) -> Engine | None:
    """Fail once, before any work, where a format or a template cannot serve. Returns the engine of a PDF."""
    if has_pages(formats):
        from rbm_engine.report.layout import check_overrides

        check_overrides(templates)
    if "pdf" not in formats:
        return None
    from rbm_engine.report.pdf import choose_engine

    return choose_engine(pdf_engine)


def render(
    result: "Result",
    formats: Sequence[str],
    templates: Path | None = None,
    factors: "Sequence[Factor] | None" = None,
    detail: Detail = "urgent",
    revision: "Revision | None" = None,
    pdf_engine: Engine | None = None,
    extracts: Mapping[str, bytes] | None = None,
) -> dict[str, bytes]:
    """`factors` is the sensitivity and `revision` the commit of the inputs. Only the PDF and the HTML show them."""
    files = {}
    if "json" in formats:
        from rbm_engine.report.bundle import result_json

        files["json"] = result_json(result)
    if "xlsx" in formats:
        from rbm_engine.report.workbook import result_workbook

        files["xlsx"] = result_workbook(result)
    if has_pages(formats):
        from rbm_engine.report.document import report_document

        with rare_collections():
            page = report_document(result, factors, templates, detail, revision)
            if extracts and page.bundle:
                page = replace(page, bundle=replace(page.bundle, extracts=extracts))
            files |= page.files(formats, pdf_engine)
    return {name: files[name] for name in formats}
