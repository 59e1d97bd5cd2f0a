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
from rbm_engine.review.pdf_reader import ReportFile


def with_attachment(source, target, name, change):
    writer = pypdf.PdfWriter(clone_from=source)
    item = next(item for item in writer.attachment_list if item.name == name)
    stream = item.pdf_object["/EF"]["/F"].get_object()
    stream.set_data(change(stream.get_data()))
    writer.write(target)
    return target


def with_pages(result, target, monkeypatch, change, engine=None):
    """The result's report, with its HTML changed on the way to the PDF and its attachments as they should be."""

    def changed(html, *rest):
        assert change(html) != html
        return to_pdf(change(html), *rest)

    with monkeypatch.context() as patch:
        patch.setattr("rbm_engine.report.pdf.to_pdf", changed)
        target.write_bytes(report_files(result, ["pdf"], pdf_engine=engine)["pdf"])
    return target


def reissued(source, target, change=None, page=lambda text: text):
    """A careful forgery: the attachments and page one's text are edited, and the hashes are made to agree."""
    report = ReportFile(source)
    attached = report.attachments()
    stored, manifest = (json.loads(attached[name]) for name in ("result.json", "rbm-manifest.json"))
    if change:
        change(stored, manifest, attached)
    for file in stored["files"]:
        file["sha256"] = hashlib.sha256(attached[manifest["files"][file["path"]]]).hexdigest()
    attached |= {"result.json": json.dumps(stored).encode(), "rbm-manifest.json": json.dumps(manifest).encode()}
    lines = [*page(report.text(0)).splitlines(), f"rbm {manifest['rbm']} {manifest['commit']}"]
    lines.append(hashlib.sha256(attached["result.json"]).hexdigest())
    html = f'<style>{font_rules()} body {{ font: 3pt "{FAMILY}" }}</style>' + "<br>".join(map(escape, lines))
    files = [Attachment(name, data, "Data") for name, data in attached.items()]
    target.write_bytes(to_pdf(html, Result.model_validate(stored).as_of, files))
    return target
