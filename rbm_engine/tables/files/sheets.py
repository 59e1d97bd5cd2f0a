"""A file's bytes to grids of cells. The bytes decide the format, whatever the file is called."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import TYPE_CHECKING, TypeVar

from rbm_engine.errors import InputError, Place
from rbm_engine.limits import MB, TABLE_BYTES
from rbm_engine.tables.faults import listing
from rbm_engine.tables.files.delimited import Text, check_line_count
from rbm_engine.tables.files.grid import Grid
from rbm_engine.tables.table import Context, Options
from rbm_engine.text.decoding import decode_as, possible_encodings, unclear_encoding
from rbm_engine.text.numbers import quoted

if TYPE_CHECKING:
    from rbm_engine.tables.files.workbook.reader import Workbook

_WORKBOOKS = (b"PK\x03\x04", b"PK\x05\x06", b"\xd0\xcf\x11\xe0")
_NOT_TABLES = {
    rb"(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table|meta|head|style)": "is HTML or XML, whatever its name says; "
    "open it in a spreadsheet program and save it as xlsx or CSV",
    rb"%PDF-": "is a PDF; save the table as xlsx or CSV",
    rb"\x1f\x8b|Rar!|7z\xbc\xaf": "is an archive; unpack it",
    rb"version https://git-lfs": "is a Git LFS pointer; run `git lfs pull`",
}
_LARGE_FILE_BYTES = 2 * MB
Opened = TypeVar("Opened")


def _cached_by_size(opener: Callable[..., Opened]) -> Callable[..., Opened]:
    """One wide file is named by many parameters, so the last few small files stay split, and the last large one."""
    small, large = lru_cache(maxsize=16)(opener), lru_cache(maxsize=1)(opener)
    return lambda data, *more: (large if len(data) > _LARGE_FILE_BYTES else small)(data, *more)


encodings_of = _cached_by_size(possible_encodings)


@_cached_by_size
def open_text(data: bytes, file: str, encoding: str) -> Text:
    check_line_count(data, file)
    return Text(decode_as(data, file, encoding), file, encoding)


@_cached_by_size
def _workbook(data: bytes, file: str, sheet: str | None) -> "Workbook":
    from rbm_engine.tables.files.workbook.reader import open_workbook

    return open_workbook(data, file, sheet)


def is_workbook(data: bytes, file: str, options: Options, context: Context) -> bool:
    """False for delimited text. Any other kind of file is refused."""
    if len(data) > TABLE_BYTES:
        raise InputError.at(
            Place(file), f"the file is past the limit of {TABLE_BYTES // MB} MB; thin it out or split it"
        )
    if data.startswith(_WORKBOOKS):
        return True
    for start, message in _NOT_TABLES.items():
        if re.match(start, data[:200], re.IGNORECASE):
            raise InputError.at(Place(file), f"the file {message}")
    if options.sheet is not None:
        raise InputError.at(context.place, f"{file} is a text file and has no sheets; drop `sheet`")
    return False


def open_sheets(data: bytes, file: str, options: Options, context: Context) -> "Workbook":
    """The sheets that `sheet` names, or else every visible one."""
    if options.joins_sheets:
        return _matching_sheets(data, file, options, context)
    sheet = None if options.sheet is None else str(options.sheet)
    if context.shared and sheet is not None:
        # Many items use several sheets of one workbook, and one opening serves them all.
        with suppress(InputError):
            whole = context.shared.once(("workbook", file), lambda: _workbook(data, file, None))
            if grids := [grid for grid in whole.grids if grid.log.sheet == sheet]:
                return replace(whole, grids=grids)
    book = context.once(("sheet", file, sheet), lambda: _workbook(data, file, sheet))
    if sheet is not None and not book.found:
        message = f"{file} has no sheet {quoted(sheet)}; set `sheet` to one of {listing(book.names, 20)}"
        raise InputError.at(context.place, message)
    if not book.grids:
        raise InputError.at(Place(file), f"the sheet is empty; fill it, or set `sheet` to one of {listing(book.names)}")
    return book


def _matching_sheets(data: bytes, file: str, options: Options, context: Context) -> "Workbook":
    """In the workbook's order. A pattern passes over hidden sheets and empty ones."""
    book, grids = open_sheets(data, file, replace(options, sheet=None), context), dict[str, Grid]()
    for name in [options.sheet] if isinstance(options.sheet, str | int) else options.sheet or ():
        found = [grid for grid in book.grids if fits_pattern(grid.sheet.strip(), str(name))]
        if not found and replace(options, sheet=name).joins_sheets:
            message = f"no sheet of {file} fits {quoted(str(name))}; it has {listing(book.names, 20)}"
            raise InputError.at(context.place, message)
        found = found or open_sheets(data, file, replace(options, sheet=name), context).grids
        grids |= {grid.sheet: grid for grid in found}
    return replace(book, grids=[grids[name] for name in book.names if name in grids])


def fits_pattern(name: str, pattern: str) -> bool:
    """Only * and ? are special. Case is ignored, so that a spec reads the same files on every system."""
    name, pattern = (unicodedata.normalize("NFC", text).casefold() for text in (name, pattern))
    return fnmatchcase(name, pattern.replace("[", "[[]"))


def open_grids(data: bytes, file: str, options: Options, context: Context, wanted: str | None = None) -> list[Grid]:
    """A file's tables where their columns are not known beforehand. A `wanted` header helps to tell the encoding."""
    if is_workbook(data, file, options, context):
        return open_sheets(data, file, options, context).grids
    texts = {name: data.decode(name, "replace") for name in encodings_of(data, options.encoding)}
    if len(texts) > 1:
        texts = {name: text for name, text in texts.items() if wanted and wanted in text} or texts
        if len(set(texts.values())) > 1:
            raise unclear_encoding(file, texts)
    text = open_text(data, file, next(iter(texts)))
    return [text.grid(options.separator or text.declared or _likeliest_separator(text), whole=True)]


def _likeliest_separator(text: Text) -> str:
    """The sign that cuts the most rows into equally many cells. A comma may be a decimal one, so it yields a tie."""
    scores = {}
    for separator in text.separators():
        with suppress(InputError):
            lengths = text.grid(separator, whole=False).lengths
            widths = Counter(width for width in ([] if lengths is None else lengths[:100].tolist()) if width > 1)
            scores[separator] = separator != " ", max(widths.values(), default=0), separator != ","
    return max(scores, key=scores.__getitem__, default=",")
