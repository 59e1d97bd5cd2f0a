"""Altered reports, for the tests of `rbm verify`."""

import hashlib
import json
from html import escape

import pypdf

from rbm_engine import Result
from rbm_engine.publish import report_files
from rbm_engine.report.bundle import Attachment
from rbm_engine.report.fonts import FAMILY, font_rules
from rbm_engine.report.pdf import to_pdf
from rbm_engine.review.earlier import EARLIER_RELEASES
from rbm_engine.review.pdf_reader import ReportFile


def with_attachment(source, target, name, change):
    writer = pypdf.PdfWriter(clone_from=source)
    item = next(item for item in writer.attachment_list if item.name == name)
    stream = item.pdf_object["/EF"]["/F"].get_object()
    stream.set_data(change(stream.get_data()))
    writer.write(target)
    return target


def with_pages(result, target, monkeypatch, change):
    """The result's report, with its HTML changed on the way to the PDF and its attachments as they should be."""

    def changed(html, *rest):
        assert change(html) != html
        return to_pdf(change(html), *rest)

    with monkeypatch.context() as patch:
        patch.setattr("rbm_engine.report.pdf.to_pdf", changed)
        target.write_bytes(report_files(result, ["pdf"])["pdf"])
    return target


def reissued(source, target, change):
    """A careful forgery of a 0.1.0 report: the result is edited, and the pages and hashes are made to agree with it."""
    attached = ReportFile(source).attachments()
    stored = json.loads(attached["result.json"])
    change(stored, attached)
    names = json.loads(attached["rbm-manifest.json"])
    for file in stored["files"]:
        file["sha256"] = hashlib.sha256(attached[names["files"][file["path"]]]).hexdigest()
    attached["result.json"] = json.dumps(stored).encode()
    result = Result.model_validate(stored)
    page = EARLIER_RELEASES["0.1.0"].page_one(result)
    lines = [*map(" ".join, page.figures.values()), *page.passages.values(), f"rbm 0.1.0 {names['commit']}"]
    lines += [hashlib.sha256(data).hexdigest() for data in attached.values()]
    html = f'<style>{font_rules()} body {{ font: 7pt "{FAMILY}" }}</style>' + "<br>".join(map(escape, lines))
    target.write_bytes(to_pdf(html, result.as_of, [Attachment(name, data, "Data") for name, data in attached.items()]))
    return target
