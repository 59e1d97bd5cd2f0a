"""Read a PDF that nobody vouches for: in memory, under size limits, and running nothing from it."""

import io
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pypdf
from pypdf.generic import NameObject

from rbm_engine.errors import InputError, Place
from rbm_engine.limits import MB, TABLE_BYTES
from rbm_engine.spec.sources.spec_files import ALL_BYTES

PDF_BYTES = 350 * MB
ATTACHMENTS = 1000
ALL_ATTACHED_BYTES = ALL_BYTES + TABLE_BYTES
_PAGE_BYTES = 5 * MB
_LAST_PAGES = 40


class DamagedError(Exception):
    """The file is not a whole report. The text says why."""


@contextmanager
def _guarded(stream_limit: int) -> Iterator[None]:
    """pypdf meets damage with errors of many types, and with lines in the log."""
    log = logging.getLogger("pypdf")
    level = log.level
    log.setLevel(logging.CRITICAL)
    limits = (
        "maximum_declared_stream_length",
        "zlib_maximum_output_length",
        "array_based_stream_maximum_output_length",
    )
    try:
        with pypdf.apply_configuration(None, jbig2dec_binary=None, **dict.fromkeys(limits, stream_limit)):
            yield
    except DamagedError:
        raise
    except pypdf.errors.LimitReachedError as error:
        raise DamagedError(f"a part of the PDF is over the size limit ({error})") from None
    except Exception as error:
        raise DamagedError(f"the PDF is damaged or cut short ({error})") from None
    finally:
        log.setLevel(level)


class ReportFile:
    def __init__(self, path: Path) -> None:
        if not path.is_file():
            raise InputError.at(Place(str(path)), "there is no such file; name a report's PDF")
        if path.stat().st_size > PDF_BYTES:
            raise DamagedError(f"the file is over the size limit of {PDF_BYTES // MB} MB")
        data = path.read_bytes()
        if not data.startswith(b"%PDF-"):
            raise DamagedError("the file is not a PDF, or is cut short before its header")
        if not data[-1024:].rstrip(b"\0\t\n\r ").endswith(b"%%EOF"):
            raise DamagedError("the PDF is cut short (truncated): it does not end with %%EOF")
        with _guarded(_PAGE_BYTES * 10):
            self._reader = pypdf.PdfReader(io.BytesIO(data), strict=True)
            if self._reader.is_encrypted:
                raise DamagedError("the PDF is encrypted, which a report of rbm never is")

    def attachments(self) -> dict[str, bytes]:
        found: dict[str, bytes] = {}
        size = 0
        with _guarded(TABLE_BYTES + MB):
            for item in self._reader.attachment_list:
                name, data = str(item.name), item.content
                size += len(data)
                if found.setdefault(name, data) != data:
                    raise DamagedError(f"two different attachments are named {name!r}")
                if len(found) > ATTACHMENTS or size > ALL_ATTACHED_BYTES:
                    raise DamagedError(
                        f"the attachments pass the limit of {ATTACHMENTS} files or {ALL_ATTACHED_BYTES // MB} MB"
                    )
        return found

    def first_page(self) -> str:
        return self._text(0)

    def _text(self, index: int) -> str:
        with _guarded(_PAGE_BYTES):
            page = self._reader.pages[index]
            resources: Any = page["/Resources"]
            for font in resources["/Font"].values() if "/Font" in resources else ():
                # For a character that no font has, WeasyPrint writes an encoding of its own, which pypdf cannot
                # follow. The codes still have two bytes, and the same table to Unicode.
                if font.get_object().get("/Subtype") == "/Type0":
                    font.get_object()[NameObject("/Encoding")] = NameObject("/Identity-H")
            return page.extract_text()

    def marks_on_first_page(self) -> list[str]:
        """Annotations other than links. A note or a stamp can cover a figure without changing the text under it."""
        with _guarded(_PAGE_BYTES):
            kinds = (str(mark.get_object().get("/Subtype")) for mark in self._reader.pages[0].annotations or ())
            return sorted(set(kinds) - {"/Link"})

    def last_pages(self) -> Iterator[str]:
        """The text of the pages, from the last one back."""
        with _guarded(_PAGE_BYTES):
            count = len(self._reader.pages)
        for index in range(count - 1, max(-1, count - 1 - _LAST_PAGES), -1):
            yield self._text(index)
