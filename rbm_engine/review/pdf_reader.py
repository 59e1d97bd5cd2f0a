"""Read a PDF that nobody vouches for: in memory, under size limits, and running nothing from it."""

import io
import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pypdf

from rbm_engine.errors import InputError, Place
from rbm_engine.limits import MB, TABLE_BYTES
from rbm_engine.logs import silenced
from rbm_engine.review.glyphs import WrongGlyph, plain_encodings, wrong_glyphs
from rbm_engine.spec.sources.spec_files import ALL_BYTES

PDF_BYTES = 350 * MB
ATTACHMENTS = 1000
ALL_ATTACHED_BYTES = ALL_BYTES + TABLE_BYTES
_PAGE_BYTES = 5 * MB
_LAST_PAGES = 40
# The mean width of a character, as a share of the font's size.
_CHARACTER_WIDTH = 0.55
_PAINTING = frozenset(b"f F f* B B* b b* S s sh Do".split())
_COLOURING = frozenset(b"rg g k sc scn Tr".split())


class DamagedError(Exception):
    """The file is not a whole report. The text says why."""


@contextmanager
def _guarded(stream_limit: int) -> Iterator[None]:
    """pypdf meets damage with errors of many types, and with lines in the log."""
    limits = (
        "maximum_declared_stream_length",
        "zlib_maximum_output_length",
        "array_based_stream_maximum_output_length",
    )
    try:
        with (
            silenced("pypdf"),
            pypdf.apply_configuration(None, jbig2dec_binary=None, **dict.fromkeys(limits, stream_limit)),
        ):
            yield
    except DamagedError:
        raise
    except pypdf.errors.LimitReachedError as error:
        raise DamagedError(f"a part of the PDF is over the size limit ({error})") from None
    except Exception as error:
        raise DamagedError(f"the PDF is damaged or cut short ({error})") from None


def _read(path: Path) -> bytes:
    if not path.is_file():
        raise InputError.at(Place(str(path)), "there is no such file; name a report's PDF")
    if path.stat().st_size > PDF_BYTES:
        raise DamagedError(f"the file is over the size limit of {PDF_BYTES // MB} MB")
    return path.read_bytes()


@dataclass(frozen=True)
class Page:
    """`paint` lists the shapes and the changes of colour in order, without positions, which vary between machines."""

    text: str
    paint: list[str]


@dataclass(frozen=True)
class Annotation:
    """Something drawn over a page. `box` is left, bottom, right and top, in points."""

    page: int
    kind: str
    is_signature: bool
    box: tuple[float, float, float, float]


class ReportFile:
    def __init__(self, source: Path | bytes) -> None:
        self.data = data = source if isinstance(source, bytes) else _read(source)
        if not data.startswith(b"%PDF-"):
            raise DamagedError("the file is not a PDF, or is cut short before its header")
        if not data[-1024:].rstrip(b"\0\t\n\r ").endswith(b"%%EOF"):
            raise DamagedError("the PDF is cut short (truncated): it does not end with %%EOF")
        with _guarded(_PAGE_BYTES * 10):
            self._reader = pypdf.PdfReader(io.BytesIO(data), strict=True)
            if self._reader.is_encrypted:
                raise DamagedError("the PDF is encrypted, which a report of rbm never is")
            self.page_count = len(self._reader.pages)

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

    def text(self, index: int) -> str:
        return self.page(index).text

    def page(self, index: int, text_visitor: Callable[..., None] | None = None) -> Page:
        paint: list[str] = []

        def note_paint(operator: bytes, operands: list[Any], *_: Any) -> None:
            if operator in _PAINTING:
                paint.append(operator.decode())
            elif operator in _COLOURING and paint[-1:] != [colour := f"{operands} {operator.decode()}"]:
                paint.append(colour)

        with _guarded(_PAGE_BYTES):
            page = self._reader.pages[index]
            resources: Any = page["/Resources"]
            fonts = [font.get_object() for font in resources["/Font"].values()] if "/Font" in resources else []
            with plain_encodings(fonts):
                return Page(page.extract_text(visitor_text=text_visitor, visitor_operand_before=note_paint), paint)

    def wrong_glyphs(self, pages: int) -> list[WrongGlyph]:
        """On so many of the first pages."""
        with _guarded(_PAGE_BYTES):
            return list(wrong_glyphs(self._reader, min(pages, self.page_count)))

    def last_pages(self) -> Iterator[str]:
        """The text of the pages, from the last one back."""
        return map(self.text, range(self.page_count)[::-1][:_LAST_PAGES])

    def annotations(self) -> list[Annotation]:
        """Those that can be seen. A note or a stamp can cover a figure without changing the text under it."""
        found = []
        with _guarded(_PAGE_BYTES):
            for index, page in enumerate(self._reader.pages):
                for mark in (mark.get_object() for mark in page.annotations or ()):
                    kind, corners = str(mark.get("/Subtype")), [float(value) for value in mark["/Rect"]]
                    (left, right), (bottom, top) = sorted(corners[::2]), sorted(corners[1::2])
                    is_signature = kind == "/Widget" and mark.get_inherited("/FT", None) == "/Sig"
                    is_invisible = is_signature and (left == right or bottom == top)
                    if not is_invisible and (kind != "/Link" or "/AP" in mark):
                        found.append(Annotation(index, kind, is_signature, (left, bottom, right, top)))
        return found

    def text_under(self, annotation: Annotation) -> list[tuple[str, float]]:
        """The runs of text that an annotation overlaps, each with its height on the page. Widths are estimated."""
        (left, bottom, right, top), covered = annotation.box, []

        def visit(text: str, page_matrix: list[float], text_matrix: list[float], _: Any, size: float) -> None:
            a, b, _, _, x, y = pypdf.mult(text_matrix, page_matrix)
            height = size * math.hypot(a, b)
            end = x + len(text.strip()) * height * _CHARACTER_WIDTH
            if text.strip() and x < right and end > left and bottom < y + height / 3 < top:
                covered.append((text.strip(), y))

        self.page(annotation.page, visit)
        return covered

    def picture_count(self) -> int:
        """The raster images on the pages. One could show any figure, and add no text."""
        with _guarded(_PAGE_BYTES):
            return sum(len(page.images.keys()) for page in self._reader.pages)

    def is_signed(self) -> bool:
        with _guarded(_PAGE_BYTES):
            fields = self._reader.get_fields() or {}
            return any(field.get("/FT") == "/Sig" and field.get("/V") for field in fields.values())
