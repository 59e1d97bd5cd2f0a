"""Check what a report's pages show against its stored result."""

import hashlib
import re
from collections.abc import Iterator
from pathlib import Path

from rbm_engine.publish import report_files
from rbm_engine.report.bundle import MANIFEST, RESULT, Manifest, library_versions, result_json
from rbm_engine.report.headline import words_of
from rbm_engine.report.pdf import load_fault
from rbm_engine.review.issued import IssuedReport
from rbm_engine.review.page_text import TextComparison, compare_text
from rbm_engine.review.pdf_reader import ReportFile
from rbm_engine.review.printed import OTHER_SCRIPTS, bare, claim_differences, not_printed, stray_dates
from rbm_engine.revision import Revision
from rbm_engine.spec import Spec

_ONLY_MAIN_FIGURES = (
    "the pages' text, except for the main figures, dates, first advice and first critical finding on page one"
)
# Below this height, in points, a page has only its footer.
_FOOTER = 50
# The pages share their fonts, so the first ones show nearly every glyph. This bounds the work on a hostile file.
_GLYPH_PAGES = 100


def check_pages(report: IssuedReport, spec: Spec | None, templates: Path | None) -> TextComparison:
    """`spec` is None where the stored result is already known to be wrong, and so cannot be rendered again."""
    claims = list(claim_differences(report.file.text(0), report.result, report.manifest))
    text = _rendered_again(report, spec, templates) if report.is_of_this_release and spec else _main_figures(report)
    signed_pages = sorted({mark.page + 1 for mark in report.file.annotations() if mark.is_signature})
    glyphs = _compare_glyphs(report)
    return TextComparison(
        [*text.differences, *claims, *glyphs.differences, *_covering_marks(report)],
        [
            *text.not_compared,
            *glyphs.not_compared,
            *(f"what the signature box on page {page} shows" for page in signed_pages),
            "the drawing: the course of the curves, and whether each text can be seen",
        ],
    )


def _main_figures(report: IssuedReport, reason: str = "") -> TextComparison:
    """What can be checked beside the claims, where the pages cannot be rendered again."""
    page, differences = report.file.text(0), list(_unprinted_hashes(report))
    not_compared = [_ONLY_MAIN_FIGURES + reason, "the labels beside those figures"]
    if report.manifest.custom_templates:
        not_compared.append("the dates of inspection and repair, which a custom template need not print")
    for date in stray_dates(page, report.result):
        # A custom template may print a date of its own, such as an order's, but hardly in brackets as rbm does.
        if report.manifest.may_be_custom and f"({date})" not in bare(page):
            not_compared.append(f"the date {date} on page one, which is not in the result and may be a template's own")
        else:
            differences.append(f"page one prints a date that is not in the result: {date}")
    return TextComparison(differences, not_compared)


def _rendered_again(report: IssuedReport, spec: Spec, templates: Path | None) -> TextComparison:
    manifest = report.manifest
    # The stored figures are rendered, not the recomputed ones, whose last digit may round the other way.
    result = report.result.model_copy()
    result._spec = spec
    if fault := load_fault(manifest.engine):
        return _main_figures(report, f", since {fault}")
    revision = Revision(manifest.commit, manifest.uncommitted) if manifest.commit else None
    files = report_files(result, ["html", "pdf"], templates, manifest.detail or "urgent", revision, manifest.engine)
    fresh = ReportFile(files["pdf"])
    drawn = [fresh.page(index) for index in range(fresh.page_count)]
    # However the pages break, twice as many hold other text. The limit also bounds the work on a hostile file.
    shown = [report.file.page(index) for index in range(min(report.file.page_count, 2 * fresh.page_count + 1))]
    pages, fresh_pages = ([page.text for page in side] for side in (shown, drawn))
    compared = compare_text(pages, fresh_pages, files["html"].decode())
    missing = []
    if manifest.custom_templates and templates is None:
        if compared.differences:
            reason = ", since the report says that it has custom templates; get them, and give --templates"
            return _main_figures(report, reason)
    elif report.file.picture_count() > fresh.picture_count():
        missing.append("the pages carry a picture that rbm did not draw, which may hide a figure")
    elif pages == fresh_pages and not other_libraries(report) and not OTHER_SCRIPTS.search("".join(pages)):
        # Other line breaks, libraries or fonts could excuse another drawing. Here nothing does.
        missing += (
            f"page {number} has a shape or a colour that rbm did not draw, which may hide a figure"
            for number, (one, other) in enumerate(zip(shown, drawn, strict=True), 1)
            if one.paint != other.paint
        )
    if (
        not compared.differences
        and Manifest.model_validate_json(fresh.attachments()[MANIFEST]).claims != manifest.claims
    ):
        missing.append(f"the attachment {MANIFEST} is changed: its claims are not those that rbm lists for this page")
    if result_json(result) != report.result_json:
        missing.append(f"the attachment {RESULT} is changed: it is not written as rbm writes it")
    if len(pages) < report.file.page_count:
        missing.append(f"the report has {report.file.page_count} pages, and its result gives {fresh.page_count}")
    return TextComparison([*compared.differences, *missing], compared.not_compared)


def _compare_glyphs(report: IssuedReport) -> TextComparison:
    """Only a custom template can choose another typeface."""
    found, custom = report.file.wrong_glyphs(_GLYPH_PAGES), report.manifest.may_be_custom
    wrong = sorted({one.text for one in found if not (custom and one.is_other_font)})
    listed = ", ".join(f"“{text[:10]}”" for text in wrong[:10])
    return TextComparison(
        [f"a font in the report draws {listed} with a shape that is not that of rbm's typeface"] if wrong else [],
        ["the shapes of the letters, since the templates choose a typeface of their own"]
        if found and not wrong
        else [],
    )


def _unprinted_hashes(report: IssuedReport) -> Iterator[str]:
    manifest = report.manifest
    if manifest.custom_templates:
        return
    if manifest.may_be_custom and not any(re.search("[0-9a-f]{64}", bare(page)) for page in report.file.last_pages()):
        return
    wanted = {f"the SHA-256 of the attachment {RESULT}": hashlib.sha256(report.result_json).hexdigest()}
    wanted[f"the version in {MANIFEST}"] = f"rbm {manifest.rbm}"
    wanted[f"the commit in {MANIFEST}"] = manifest.commit or ""
    for name in not_printed(report.file.last_pages(), wanted):
        yield f"{name} is not the one printed in the report"


def _covering_marks(report: IssuedReport) -> Iterator[str]:
    """A signature may be visible, as long as it covers no figure, advice or finding."""
    result = report.result
    messages = [item.message for items in (result.recommendations, result.findings) for item in items]
    vital = bare(" ".join([*messages, words_of(result).term(result.grade or "none", "grade")]))
    for mark in report.file.annotations():
        if not mark.is_signature:
            yield f"page {mark.page + 1} carries an annotation ({mark.kind}), which may hide a figure"
            continue
        for text, height in report.file.text_under(mark):
            if height > _FOOTER and (re.search(r"\d", text) or (len(text) > 3 and bare(text) in vital)):
                yield f"a signature on page {mark.page + 1} covers “{text[:80]}”; sign on an empty part of the page"
                break


def other_libraries(report: IssuedReport) -> list[str]:
    """The libraries that had another version where the report was made."""
    here = library_versions(report.manifest.engine)
    return [
        f"{name} {version[:20]} (here {here[name]})"
        for name, version in report.manifest.libraries.items()
        if here.get(name, version) != version
    ]
