"""From a result to its report: study the sensitivity, hand it to the report, and write the files."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from rbm_engine.assessment.sensitivity import sensitivity
from rbm_engine.report.formats import render, write_as
from rbm_engine.result import Result


def write_report(result: Result, path: str | Path, *, templates: str | Path | None = None) -> Path:
    """Write the report in the format that the path's ending names. An earlier file stays whole if this fails."""
    return write_as(Path(path), templates, partial(report_files, result))


def report_files(result: Result, formats: Sequence[str], templates: Path | None = None) -> dict[str, bytes]:
    """The content of the report in each format."""
    has_pages = bool({"pdf", "html"} & set(formats))
    return render(result, formats, templates, sensitivity(result.spec, result) if result.spec and has_pages else None)
