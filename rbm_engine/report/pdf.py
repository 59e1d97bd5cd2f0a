"""HTML to PDF/A-3, with bundled assets only and the same bytes for the same input."""

import contextlib
import datetime as dt
import hashlib
import io
import logging
import os
import re
import sys
import threading
from collections.abc import Iterator, Sequence
from html import unescape
from types import ModuleType
from typing import Any

from rbm_engine.errors import RbmError
from rbm_engine.report.bundle import Attachment
from rbm_engine.report.contents import with_blank_numbers, write_numbers
from rbm_engine.report.fonts import SCHEME, font_files

_INSTALL = {
    "linux": "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz0b libharfbuzz-subset0"
    " (Debian, Ubuntu), or: sudo dnf install pango (Fedora, RHEL)",
    "darwin": "brew install pango",
    "win32": "pacman -S mingw-w64-ucrt-x86_64-pango (in the UCRT64 shell of MSYS2),"
    " then set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin",
}
_CHARACTERS_LISTED = 10
_ONE_AT_A_TIME = threading.Lock()


def load_weasyprint() -> ModuleType:
    try:
        # Without Pango it prints advice of its own before it fails.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except (OSError, ImportError) as error:
        raise RbmError(
            f"a PDF needs the Pango library, which did not load ({str(error).partition(': ')[0]}).\n"
            f"Install it with: {_INSTALL.get(sys.platform, _INSTALL['linux'])}\n"
            "The other formats work without it: --format html,json,xlsx"
        ) from None
    module: ModuleType = weasyprint
    return module


def to_pdf(html: str, day: dt.date, attached: Sequence[Attachment] = ()) -> bytes:
    """`day` is every date in the file's metadata: a report never depends on the clock."""
    weasyprint = load_weasyprint()
    fetcher, moment = _bundled_only(), dt.datetime.combine(day, dt.time(), dt.UTC)
    files = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(item.data),
            name=item.name,
            created=moment,
            modified=moment,
            relationship=item.relationship,
            url_fetcher=fetcher,
        )
        # ISO 32000 wants the names in order, since a reader may find them by bisection.
        for item in sorted(attached, key=lambda item: item.name)
    ]
    options = {
        "pdf_variant": "pdf/a-3u",
        "attachments": files,
        "pdf_identifier": hashlib.sha256(html.encode()).hexdigest()[:32].encode(),
    }
    with _ONE_AT_A_TIME, _fixed_font_dates(), _missing_characters() as missing:
        document = weasyprint.HTML(string=with_blank_numbers(html), url_fetcher=fetcher).render(**options)
        write_numbers(document)
        data: bytes = document.write_pdf(**options)
    if missing:
        _warn_of(missing, html)
    return data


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


def _warn_of(missing: set[str], html: str) -> None:
    title = re.search(r"<title>(.*?)</title>", html)
    listed = [f"{one} (U+{ord(one):04X})" if one.isprintable() else f"U+{ord(one):04X}" for one in sorted(missing)]
    logging.getLogger(__name__).warning(
        "warning: no font has %s, so the PDF%s shows an empty box for each; install a font, or change the text",
        ", ".join(listed[:_CHARACTERS_LISTED]) + (" and others" if len(listed) > _CHARACTERS_LISTED else ""),
        f" “{unescape(title[1])}”" if title else "",
    )


def _bundled_only() -> Any:
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url.startswith(SCHEME) and (font := font_files().get(url.removeprefix(SCHEME))):
                return URLFetcherResponse(url, font, {"Content-Type": "font/ttf"})
            return super().fetch(url, headers)

    return Fetcher(allowed_protocols={"data"}, allow_redirects=False)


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
