"""HTML to PDF with plutoprint, which needs no system library.

It has no running heads, page references, outline or attachments, so those are supplied here.
"""

import ctypes
import datetime as dt
import io
import itertools
import re
import unicodedata
import zlib
from collections.abc import Mapping, Sequence
from functools import cache
from html import escape, unescape
from typing import Any, cast

import plutoprint
import pypdf
from pypdf.generic import Fit, NameObject, NumberObject, TextStringObject

from rbm_engine.report.bundle import Attachment
from rbm_engine.report.fonts import REGULAR, beyond_common, bundled_font, font_face

# Links to `#id` become internal only where the page has an address. Nothing answers to this one.
_ADDRESS = "rbm-page:/report"
_STYLE = re.compile(r"<style\b.*?</style>", re.DOTALL)
_DRAWING = re.compile(r"(<svg\b[^>]*>).*?(?=</svg>)", re.DOTALL)
_HEADING = re.compile(r"<h([1-3])\b([^>]*)>(.*?)(?=</h\1>)", re.DOTALL)
_LINK = re.compile(r'<a\b[^<>]*? href="#([^"]*)"')
_PAGE_OF_TARGET = re.compile(r"(?:leader\([^)]*\)\s*)?target-counter\(attr\(href(?: url)?\),\s*page\)")
_LONG_WORD = re.compile(r"<head>.*?</head>|<(svg|style)\b.*?</\1>|<[^>]*>|(?P<word>[^\s<>]{20,})", re.DOTALL)
# Where a word may break at need, plutoprint also breaks a short one that follows a tag. So only long ones may.
# It ignores `break-after: avoid`, so an empty block before each heading asks for room on the page.
_OWN_STYLE = """<style>
body, td.long-word { overflow-wrap: normal }
rbm-word { overflow-wrap: anywhere }
rbm-room { display: block; break-inside: avoid; height: 36mm; margin-bottom: -36mm }
.front rbm-room, h2 + rbm-room, h3 + rbm-room, .new-page > rbm-room:first-child { display: none }
.new-page > rbm-room:first-child + h2 { margin-top: 0 }
.contents a { display: flex; align-items: baseline }
.contents a::before { content: ""; order: 1; flex: 1; margin: 0 1mm; border-bottom: 0.7pt dotted }
.contents a::after { order: 2 }
</style>"""
_MOST_LAYOUTS = 4


class _BundledOnly(plutoprint.ResourceFetcher):
    """plutoprint reads `data:` addresses itself. Any other file or address is empty."""

    def fetch_url(self, url: str) -> plutoprint.ResourceData:
        return _resource(bundled_font(url) or b"")


@cache
def _resource(data: bytes) -> plutoprint.ResourceData:
    """Never freed. cairo keeps fonts until the process ends, and crashes if it then hands one back to Python."""
    resource = plutoprint.ResourceData(data)
    ctypes.pythonapi.Py_IncRef(ctypes.py_object(resource))
    return resource


def write(html: str, day: dt.date, attached: Sequence[Attachment]) -> tuple[bytes, set[str]]:
    """The PDF, and the characters that no font has."""
    page, headings = _with_heading_ids(_STYLE.sub(lambda style: _plain_style(style[0], html), html))
    page = _LONG_WORD.sub(lambda part: f"<rbm-word>{part[0]}</rbm-word>" if part["word"] else part[0], page)
    page = page.replace("</head>", f"{_OWN_STYLE}</head>", 1)
    # The first layout only finds the page numbers, and a chart keeps its size without its content.
    numbers = _page_numbers(_laid_out(_DRAWING.sub(r"\1", page), {})) if _LINK.search(page) else {}
    for _ in range(_MOST_LAYOUTS):
        reader = _laid_out(page, numbers)
        printed, numbers = numbers, _page_numbers(reader)
        if all(printed.get(target) == numbers.get(target) for target in _LINK.findall(page)):
            break
    writer = pypdf.PdfWriter(clone_from=reader)
    writer.pdf_header = "%PDF-1.7"
    _add_outline(writer, reader, headings)
    _add_metadata(writer, html, day)
    _attach(writer, attached, day)
    writer.write(buffer := io.BytesIO())
    return buffer.getvalue(), _missing_characters(html, reader)


def _missing_characters(html: str, reader: pypdf.PdfReader) -> set[str]:
    """plutoprint draws a box for each without a word, so they are the ones that the pages' text lacks."""
    unusual = {letter for letter in beyond_common(html) if letter.isprintable() or unicodedata.category(letter) == "Co"}
    missing = unusual and {letter for letter in unusual if ord(letter) not in font_face(REGULAR).getBestCmap()}
    return missing and missing.difference(*(page.extract_text() for page in reader.pages))


def _text(markup: str) -> str:
    return re.sub(r"[ \n]+", " ", unescape(re.sub(r"<[^>]*>", "", markup))).strip()


def _plain_style(style: str, html: str) -> str:
    """`string(NAME)` becomes the text of the element of that class, and a page reference reads `data-page`."""

    def literal(name: re.Match[str]) -> str:
        found = re.search(rf'<div class="{name[1]}">(.*?)</div>', html, re.DOTALL)
        return '"' + "".join(f"\\{ord(letter):x} " for letter in _text(found[1] if found else "")) + '"'

    return re.sub(r"\bstring\(([\w-]+)\)", literal, _PAGE_OF_TARGET.sub("attr(data-page)", style))


def _with_heading_ids(html: str) -> tuple[str, list[tuple[int, str, str]]]:
    """The page, and each heading's level, id and text. Only an id that has a link gets a place in the PDF."""
    headings, count = [], itertools.count()

    def named(heading: re.Match[str]) -> str:
        own = re.search(r' id="([^"]*)"', heading[2])
        id = unescape(own[1]) if own else f"rbm-heading{next(count)}"
        headings.append((int(heading[1]), id, _text(heading[3])))
        attributes = heading[2] if own else f' id="{id}"{heading[2]}'
        room = "" if "new-page" in attributes or heading[1] == "1" else "<rbm-room></rbm-room>"
        return f"{room}<h{heading[1]}{attributes}>{heading[3]}<a href='#{escape(id)}'></a>"

    return _HEADING.sub(named, html), headings


def _laid_out(html: str, numbers: Mapping[str, int]) -> pypdf.PdfReader:
    book = plutoprint.Book(plutoprint.PAGE_SIZE_A4)
    book.custom_resource_fetcher = _BundledOnly()
    html = _LINK.sub(lambda link: f'{link[0]} data-page="{numbers.get(link[1], 0)}"', html)
    book.load_html(html, base_url=_ADDRESS)
    book.write_to_pdf_stream(buffer := io.BytesIO())
    return pypdf.PdfReader(buffer)


def _page_numbers(reader: pypdf.PdfReader) -> dict[str, int]:
    return {
        name: (reader.get_destination_page_number(place) or 0) + 1 for name, place in reader.named_destinations.items()
    }


def _add_outline(writer: pypdf.PdfWriter, reader: pypdf.PdfReader, headings: list[tuple[int, str, str]]) -> None:
    places, parents = reader.named_destinations, list[tuple[int, Any]]()
    for level, id, title in headings:
        if place := places.get(id):
            parents = [parent for parent in parents if parent[0] < level]
            page, top = reader.get_destination_page_number(place), Fit.xyz(place.left, place.top)
            parent = parents[-1][1] if parents else None
            parents.append((level, writer.add_outline_item(title=title, page_number=page, parent=parent, fit=top)))


def _add_metadata(writer: pypdf.PdfWriter, html: str, day: dt.date) -> None:
    """plutoprint has set the title and the author, and the present time."""
    stamp = f"D:{day:%Y%m%d}000000Z"
    writer.add_metadata(
        {"/CreationDate": stamp, "/ModDate": stamp, "/Producer": f"plutoprint {plutoprint.__version__}"}
    )
    if generator := re.search(r'<meta name="generator" content="([^"]*)"', html):
        writer.add_metadata({"/Creator": unescape(generator[1])})
    if language := re.search(r'<html lang="([^"]*)"', html):
        writer.root_object[NameObject("/Lang")] = TextStringObject(language[1])


def _attach(writer: pypdf.PdfWriter, attached: Sequence[Attachment], day: dt.date) -> None:
    for item in attached:
        file = writer.add_attachment(item.name, item.data)
        file.alternative_name = TextStringObject(item.name)
        file.associated_file_relationship = NameObject(f"/{item.relationship}")
        file.size = NumberObject(len(item.data))
        file.modification_date = dt.datetime.combine(day, dt.time(), dt.UTC)
        # pypdf stores an attachment as it is, uncompressed.
        stream = cast(Any, file.pdf_object["/EF"])["/F"]
        stream[NameObject("/Filter")] = NameObject("/FlateDecode")
        stream.set_data(zlib.compress(item.data))
