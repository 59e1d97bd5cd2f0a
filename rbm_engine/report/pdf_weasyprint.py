"""HTML to PDF/A-3 with WeasyPrint."""

import contextlib
import datetime as dt
import hashlib
import io
import logging
import os
import re
from collections.abc import Iterator, Sequence
from typing import Any

import weasyprint
from weasyprint.urls import URLFetcher, URLFetcherResponse

from rbm_engine.report.bundle import Attachment
from rbm_engine.report.fonts import bundled_font

_CONTENTS_RULE = '.contents a::after { content: leader(".....") '
_BLANK = "000"
# WeasyPrint builds a box for each run of white space between cells, only to drop it.
_SPACE_IN_TABLES = re.compile(r"(?<=>)[ \n]+(?=</?(?:t[rdh]|thead|tbody|table|colgroup)\b)")


class _BundledOnly(URLFetcher):  # type: ignore[misc]
    def fetch(self, url: str, headers: Any = None) -> Any:
        if font := bundled_font(url):
            return URLFetcherResponse(url, font, {"Content-Type": "font/ttf"})
        return super().fetch(url, headers)


def write(html: str, day: dt.date, attached: Sequence[Attachment]) -> tuple[bytes, set[str]]:
    """The PDF, and the characters that no font has."""
    fetcher = _BundledOnly(allowed_protocols={"data"}, allow_redirects=False)
    moment = dt.datetime.combine(day, dt.time(), dt.UTC)
    files = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(item.data),
            name=item.name,
            created=moment,
            modified=moment,
            relationship=item.relationship,
            url_fetcher=fetcher,
        )
        for item in attached
    ]
    options = {
        "pdf_variant": "pdf/a-3u",
        "attachments": files,
        "pdf_identifier": hashlib.sha256(html.encode()).hexdigest()[:32].encode(),
    }
    html = _SPACE_IN_TABLES.sub("", html)
    html = html.replace(f"{_CONTENTS_RULE}target-counter(attr(href), page)", f'{_CONTENTS_RULE}"{_BLANK}"', 1)
    with _fixed_font_dates(), _missing_characters() as missing:
        document = weasyprint.HTML(string=html, url_fetcher=fetcher).render(**options)
        _number_contents(document)
        return document.write_pdf(**options), missing


def _number_contents(document: Any) -> None:
    """Write the contents' page numbers over their blanks. The font's digits are all of one width.

    WeasyPrint would find them by laying that page out three times, which takes a sixth of a short report's time.
    This reads its boxes, which are the same within the pinned release.
    """
    numbers: dict[str, str] = {}
    for number, page in enumerate(document.pages, 1):
        numbers = dict.fromkeys(page.anchors, str(number)) | numbers
    for page in (page for page in document.pages if page.links):
        for box in page._page_box.descendants():
            if getattr(box, "text", None) == _BLANK and box.element_tag == "a::after":
                box.text = box.pango_layout.text = numbers.get(box.element.get("href", "").removeprefix("#"), "")
                box.position_x += box.width * (1 - len(box.text) / len(_BLANK))


@contextlib.contextmanager
def _missing_characters() -> Iterator[set[str]]:
    """Collect the characters that no font has. WeasyPrint draws a box for each, and only logs it."""
    missing: set[str] = set()

    def collect(record: logging.LogRecord) -> bool:
        if str(record.msg).startswith(".notdef") and isinstance(record.args, tuple):
            missing.add(str(record.args[0]))
        return True

    log = logging.getLogger("weasyprint")
    log.addFilter(collect)
    try:
        yield missing
    finally:
        log.removeFilter(collect)


@contextlib.contextmanager
def _fixed_font_dates() -> Iterator[None]:
    """Where HarfBuzz's subsetter is missing, fontTools stamps each font with the time unless this is set."""
    if "SOURCE_DATE_EPOCH" in os.environ:
        yield
        return
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    try:
        yield
    finally:
        del os.environ["SOURCE_DATE_EPOCH"]
