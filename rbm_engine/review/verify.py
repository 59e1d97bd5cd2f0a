"""Recompute a report from its PDF alone."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from rbm_engine.report.layout import check_overrides
from rbm_engine.result import Result
from rbm_engine.review.figures import TOLERANCE
from rbm_engine.review.issued import IssuedReport
from rbm_engine.review.pages import check_pages, other_libraries
from rbm_engine.review.pdf_reader import DamagedError
from rbm_engine.review.recompute import recompute
from rbm_engine.review.signatures import INSTALL, Signature, can_check_signatures, check_signatures

__all__ = ["TOLERANCE", "Outcome", "Verification", "verify"]

Outcome = Literal["verified", "superseded", "failed"]
_MOST_DIFFERENCES = 25


@dataclass(frozen=True)
class Verification:
    """`differences` is empty where the report is consistent. `made_by` is the version of rbm that it names.

    `result` is the stored result, and `recomputed` is what its inputs give today. `corrections` is filled only for an
    intact report of another release whose figures differ. `revision` is that release's commit or tag, if it is known.
    """

    differences: tuple[str, ...]
    result: Result | None = None
    made_by: str | None = None
    recomputed: Result | None = None
    corrections: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    not_compared: tuple[str, ...] = ()
    signatures: tuple[Signature, ...] = ()
    revision: str | None = None

    @property
    def consistent(self) -> bool:
        return not self.differences

    @property
    def outcome(self) -> Outcome:
        return "verified" if self.consistent else "superseded" if self.corrections else "failed"


def verify(
    path: str | Path,
    *,
    extract: str | Path | None = None,
    trust: Sequence[str | Path] | str | Path = (),
    templates: str | Path | None = None,
) -> Verification:
    """Check that a PDF's inputs, its stored result and its pages agree. Only a trusted signature says who wrote it.

    Args:
        path: The report.
        extract: A folder to unpack the inputs into. Without it, nothing is written anywhere.
        trust: Certificate files. The report must then be signed, and each signer's must lead to one of them.
        templates: The folder of custom templates that the report was made with.

    Example:
        >>> import rbm_engine as rbm
        >>> report = rbm.write_report(rbm.assess(rbm.load_spec("specs/paper-experts.yaml")), "report.pdf")
        >>> found = rbm.verify(report)
        >>> found.outcome, len(found.differences)
        ('verified', 0)
    """
    folder = None if templates is None else Path(templates)
    check_overrides(folder)
    try:
        report = IssuedReport(Path(path))
        if extract is not None:
            report.extract(Path(extract))
        return _verify(report, [Path(trust)] if isinstance(trust, str | Path) else list(map(Path, trust)), folder)
    except DamagedError as error:
        return Verification((str(error),))


def _verify(report: IssuedReport, trust: list[Path], templates: Path | None) -> Verification:
    signatures = check_signatures(report.file, trust)
    faults = [fault for signature in signatures for fault in signature.faults()]
    if trust and not signatures:
        faults.append("the report is not signed, so nothing leads to a --trust certificate")
    faults += report.changed_attachments()
    again = recompute(report)
    pages = check_pages(report, again.result.spec if again.result and not again.differences else None, templates)
    faults += _first(pages.differences)
    notes, not_compared, corrections = again.notes, pages.not_compared, []
    if not report.is_of_this_release:
        not_compared.insert(0, "the wording of the findings and of the advice, and how each table was read")
        if again.differences and not faults:
            corrections = [f"This release does not compute every figure as rbm {report.manifest.rbm[:40]} stored it."]
    not_compared += (
        f"the whole of {file.path}, of which only an extract is attached; its SHA-256 is given as {file.sha256[:64]}"
        for file in report.result.files
        if file.path in report.manifest.extracts
    )
    if (faults or again.differences) and (libraries := other_libraries(report)):
        notes.append(f"the report says that it was made with {', '.join(libraries)}")
    if not can_check_signatures() and report.file.is_signed():
        not_compared.append(f"the signature, since pyHanko is not installed; install it with: {INSTALL}")
    return Verification(
        differences=(*faults, *_first(again.differences)),
        result=report.result,
        made_by=report.manifest.rbm,
        recomputed=again.result,
        corrections=tuple(corrections),
        notes=tuple(notes),
        not_compared=tuple(not_compared),
        signatures=tuple(signatures),
        revision=report.revision(),
    )


def _first(differences: list[str]) -> list[str]:
    more = len(differences) - _MOST_DIFFERENCES
    return differences if more <= 0 else [*differences[:_MOST_DIFFERENCES], f"{more} more differences of this kind"]
