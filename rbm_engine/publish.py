"""From a result to its report: study the sensitivity, hand it to the report, and write the files."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from rbm_engine.assessment.sensitivity import sensitivity
from rbm_engine.report.detail import Detail, detailed_nodes
from rbm_engine.report.formats import render, write_as
from rbm_engine.result import Result


def write_report(
    result: Result, path: str | Path, *, templates: str | Path | None = None, detail: Detail = "urgent"
) -> Path:
    """Write the report in the format that the path's ending names. An earlier file stays whole if this fails.

    Of many nodes, only the most urgent get a section, unless `detail` is "all".
    """
    return write_as(Path(path), templates, partial(report_files, result, detail=detail))


def report_files(
    result: Result, formats: Sequence[str], templates: Path | None = None, detail: Detail = "urgent"
) -> dict[str, bytes]:
    """The content of the report in each format."""
    factors = None
    if result.spec and {"pdf", "html"} & set(formats):
        factors = sensitivity(result.spec, result, {node.id for node in detailed_nodes(result, detail)})
    return render(result, formats, templates, factors, detail)
