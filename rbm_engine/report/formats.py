"""Choose and write the formats of a report."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from rbm_engine.errors import RbmError
from rbm_engine.garbage import rare_collections
from rbm_engine.output import write_whole
from rbm_engine.report.detail import Detail

if TYPE_CHECKING:
    from rbm_engine.result import Result
    from rbm_engine.result.sensitivity import Factor
    from rbm_engine.revision import Revision

FORMATS = ("pdf", "html", "json", "xlsx")


def has_pages(formats: Sequence[str]) -> bool:
    return "pdf" in formats or "html" in formats


def write_as(
    path: Path, templates: str | Path | None, make: Callable[[list[str], Path | None], dict[str, bytes]]
) -> Path:
    name = path.suffix.lower().removeprefix(".")
    if name not in FORMATS:
        raise RbmError(f"{path}: the ending names no format; use {', '.join(f'.{known}' for known in FORMATS)}")
    folder = None if templates is None else Path(templates)
    prepare([name], folder)
    write_whole({path: make([name], folder)[name]})
    return path


def prepare(formats: Sequence[str], templates: Path | None) -> None:
    """Fail once, before any work, where a format or a template cannot serve."""
    if "pdf" in formats:
        from rbm_engine.report.pdf import load_weasyprint

        load_weasyprint()
    if has_pages(formats):
        from rbm_engine.report.layout import check_overrides

        check_overrides(templates)


def render(
    result: "Result",
    formats: Sequence[str],
    templates: Path | None = None,
    factors: "Sequence[Factor] | None" = None,
    detail: Detail = "urgent",
    revision: "Revision | None" = None,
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
            files |= report_document(result, factors, templates, detail, revision).files(formats)
    return {name: files[name] for name in formats}
