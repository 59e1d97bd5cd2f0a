"""HTML to PDF by either engine, with bundled assets only and the same bytes for the same input."""

import contextlib
import datetime as dt
import io
import logging
import re
import sys
import threading
from collections.abc import Sequence
from functools import cache
from html import unescape
from importlib import import_module

from rbm_engine.errors import RbmError
from rbm_engine.report.bundle import Attachment
from rbm_engine.report.choices import Engine

_INSTALL = {
    "linux": "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz0b libharfbuzz-subset0"
    " (Debian, Ubuntu), or: sudo dnf install pango (Fedora, RHEL)",
    "darwin": "brew install pango",
    "win32": "pacman -S mingw-w64-ucrt-x86_64-pango (in the UCRT64 shell of MSYS2),"
    " then set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin",
}
_CHARACTERS_LISTED = 10
_ONE_AT_A_TIME = threading.Lock()


@cache
def load_fault(engine: Engine) -> str | None:
    """Why the engine does not load here, with the remedy. None where it does."""
    try:
        # Without Pango, WeasyPrint prints advice of its own before it fails.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import_module(engine)
    except (OSError, ImportError) as error:
        reason = str(error).partition(": ")[0]
        if engine == "plutoprint":
            return f"plutoprint did not load ({reason}). Install it with: pip install plutoprint"
        remedy = _INSTALL.get(sys.platform, _INSTALL["linux"])
        return f"WeasyPrint needs the Pango library, which did not load ({reason}). Install it with: {remedy}"
    return None


def choose_engine(asked: Engine | None) -> Engine:
    """With none `asked` for, WeasyPrint, or plutoprint where only that loads."""
    with _ONE_AT_A_TIME:
        if (fault := load_fault(asked or "weasyprint")) is None:
            return asked or "weasyprint"
        if asked or load_fault("plutoprint"):
            raise RbmError(f"no PDF can be made. {fault}\nThe other formats work without it: --format html,json,xlsx")
        _note_fallback()
        return "plutoprint"


@cache
def _note_fallback() -> None:
    logging.getLogger(__name__).warning(
        "note: Pango is not installed, so plutoprint makes the PDF, and it is not PDF/A; "
        "--pdf-engine plutoprint hides this note"
    )


def to_pdf(html: str, day: dt.date, attached: Sequence[Attachment] = (), engine: Engine | None = None) -> bytes:
    """`day` is every date in the file's metadata: a report never depends on the clock."""
    if choose_engine(engine) == "weasyprint":
        from rbm_engine.report.pdf_weasyprint import write
    else:
        from rbm_engine.report.pdf_plutoprint import write
    with _ONE_AT_A_TIME:
        # ISO 32000 wants the names in order, since a reader may find them by bisection.
        data, missing = write(html, day, sorted(attached, key=lambda item: item.name))
    if missing:
        _warn_of(missing, html)
    return data


def _warn_of(missing: set[str], html: str) -> None:
    title = re.search(r"<title>(.*?)</title>", html)
    listed = [f"{one} (U+{ord(one):04X})" if one.isprintable() else f"U+{ord(one):04X}" for one in sorted(missing)]
    logging.getLogger(__name__).warning(
        "warning: no font has %s, so the PDF%s shows an empty box for each; install a font, or change the text",
        ", ".join(listed[:_CHARACTERS_LISTED]) + (" and others" if len(listed) > _CHARACTERS_LISTED else ""),
        f" “{unescape(title[1])}”" if title else "",
    )
