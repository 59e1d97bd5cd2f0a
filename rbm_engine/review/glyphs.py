"""Whether a page's fonts draw the characters that its text names. One that draws 6 as 7 shows another year."""

import io
import re
import string
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from typing import Any

import pypdf
from fontTools.ttLib import TTFont
from pypdf.generic import ContentStream, DecodedStreamObject, DictionaryObject, NameObject

from rbm_engine.report.fonts import font_face, font_files

# The bundled faces all have these. Another character may come from a font of the machine, or be mirrored.
_BUNDLED = re.compile("[-.,%0-9A-Za-zА-яЁёЄєІіЇїҐґ]+")
_BUNDLED_NAME = re.compile(r"\+(RBM-Sans.*|DejaVuSans(-Bold|-Oblique)?)$")
_SHOWING = (b"Tj", b"TJ", b"'", b'"')
_DEEPEST_FORM = 8

Outline = tuple[Any, ...]


@dataclass(frozen=True)
class WrongGlyph:
    """`is_other_font`: a font of another name draws it, and not as another character of the bundled ones."""

    text: str
    is_other_font: bool


@contextmanager
def plain_encodings(fonts: list[Any]) -> Iterator[None]:
    """For a character that no font has, WeasyPrint writes an encoding of its own, which pypdf cannot follow.

    The codes still have two bytes, and the same table to Unicode.
    """
    own = [(font, font.raw_get("/Encoding")) for font in fonts if font.get("/Subtype") == "/Type0"]
    for font, _ in own:
        font[NameObject("/Encoding")] = NameObject("/Identity-H")
    try:
        yield
    finally:
        for font, encoding in own:
            font[NameObject("/Encoding")] = encoding


def wrong_glyphs(reader: pypdf.PdfReader, pages: int) -> Iterator[WrongGlyph]:
    used: dict[int, tuple[Any, set[bytes]]] = {}
    for page in reader.pages[:pages]:
        for font, shown in _shown_strings(reader, page.get_contents(), page["/Resources"]):
            width = 2 if font.get("/Subtype") == "/Type0" else 1
            codes = used.setdefault(id(font), (font, set()))[1]
            codes.update(shown[start : start + width] for start in range(0, len(shown), width))
    digits = {outline for digit in string.digits for outline in _bundled_outlines(digit)}
    for font, codes in used.values():
        outlines = _embedded_outlines(font, codes)
        for code, text in _texts(reader, font, sorted(codes)).items():
            drawn = outlines.get(code)
            if drawn not in _bundled_outlines(text) and (drawn in digits or _BUNDLED.fullmatch(text)):
                yield WrongGlyph(text, drawn not in digits and not _BUNDLED_NAME.search(font.get("/BaseFont", "")))


def _shown_strings(reader: Any, content: Any, resources: Any, font: Any = None, depth: int = 0) -> Iterator[Any]:
    """Each string that is drawn, with its font."""
    saved = []
    for operands, operator in ContentStream(content, reader, "bytes").operations:
        if operator == b"q":
            saved.append(font)
        elif operator == b"Q" and saved:
            font = saved.pop()
        elif operator == b"Tf":
            font = resources["/Font"][operands[0]]
        elif operator == b"gs" and "/Font" in resources["/ExtGState"][operands[0]]:
            raise ValueError("a graphics state sets a font")
        elif operator in _SHOWING:
            parts = operands[-1] if operator == b"TJ" else operands[-1:]
            yield from ((font, part.original_bytes) for part in parts if hasattr(part, "original_bytes"))
        elif operator == b"Do" and (form := resources["/XObject"][operands[0]])["/Subtype"] == "/Form":
            if depth >= _DEEPEST_FORM:
                raise ValueError("its drawings are nested too deep")
            yield from _shown_strings(reader, form, form.get("/Resources", resources).get_object(), font, depth + 1)


def _texts(reader: pypdf.PdfReader, font: Any, codes: list[bytes]) -> dict[bytes, str]:
    """What each code reads as. A page of them is read, so that the answer is the one that the text's check gets."""
    page, content = pypdf.PageObject.create_blank_page(reader, 1, 1), DecodedStreamObject()
    content.set_data(b"".join(b"BT /F 1 Tf <%s> Tj ET\n" % code.hex().encode() for code in codes))
    page[NameObject("/Contents")] = content
    page[NameObject("/Resources")] = DictionaryObject({NameObject("/Font"): DictionaryObject({NameObject("/F"): font})})
    parts: list[list[str]] = []
    with plain_encodings([font]):
        page.extract_text(
            visitor_operand_before=lambda operator, *_: parts.append([]) if operator == b"Tj" else None,
            visitor_text=lambda text, *_: parts[-1].append(text) if parts else None,
        )
    return {code: "".join(part).strip() for code, part in zip(codes, parts, strict=True)}


def _embedded_outlines(font: Any, codes: set[bytes]) -> dict[bytes, Outline]:
    """Only for the codes whose glyph every viewer would find alike, in a TrueType font."""
    is_composite = font.get("/Subtype") == "/Type0"
    holder = font["/DescendantFonts"][0].get_object() if is_composite else font
    program = holder["/FontDescriptor"].get("/FontFile2") if "/FontDescriptor" in holder else None
    if program is None or holder["/Subtype"] not in ("/CIDFontType2", "/TrueType"):
        return {}
    face = TTFont(io.BytesIO(program.get_object().get_data()))
    if "glyf" not in face or "CFF " in face:
        return {}
    names = _names_by_number(font, holder, face, codes) if is_composite else _names_by_letter(font, face, codes)
    return {code: _outline(face, name) for code, name in names.items()}


def _names_by_number(font: Any, holder: Any, face: Any, codes: set[bytes]) -> dict[bytes, str]:
    numbers = {code: int.from_bytes(code) for code in codes}
    if (encoding := font["/Encoding"]) != "/Identity-H":
        # Where a character is missing, WeasyPrint lists each code with its own number, or with 0.
        listing = encoding.get_data() if hasattr(encoding, "get_data") and "/UseCMap" not in encoding else b""
        listed = {(int(code, 16), int(number)) for code, number in re.findall(rb"<(\w{4})>\s*(\d+)\s", listing)}
        if re.search(rb"cidrange|usecmap", listing) or any(number not in (0, code) for code, number in listed):
            return {}
        numbers = {code: one for code, one in numbers.items() if (one, one) in listed and (one, 0) not in listed}
    if holder.get("/CIDToGIDMap", "/Identity") != "/Identity":
        return {}
    order = face.getGlyphOrder()
    return {code: order[number] for code, number in numbers.items() if number < len(order)}


def _names_by_letter(font: Any, face: Any, codes: set[bytes]) -> dict[bytes, str]:
    tables = face["cmap"].tables
    if font.get("/Encoding") != "/WinAnsiEncoding" or [(one.platformID, one.platEncID) for one in tables] != [(3, 1)]:
        return {}
    return {code: name for code in codes if (name := tables[0].cmap.get(ord(code.decode("cp1252", "replace"))))}


def _outline(face: Any, name: str) -> Outline:
    points, ends, flags = face["glyf"][name].getCoordinates(face["glyf"])
    return tuple(points), tuple(ends), tuple(flag & 1 for flag in flags)


@cache
def _bundled_outlines(text: str) -> set[Outline]:
    """The text's glyph in each face. A chart may join two letters, as in `fi`."""
    letter = {"ff": "ﬀ", "fi": "ﬁ", "fl": "ﬂ", "ffi": "ﬃ", "ffl": "ﬄ"}.get(text, text)
    faces = map(font_face, font_files()) if len(letter) == 1 else ()
    return {_outline(face, name) for face in faces if (name := face.getBestCmap().get(ord(letter)))}
