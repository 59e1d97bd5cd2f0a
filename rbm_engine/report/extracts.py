"""`--attach used`: the least of each table from which this equipment's result follows.

Which rows that is can depend on the other rows, as when only they show a date's format. So each extract is read and
assessed, and a larger one is tried until the result is the same.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any, Literal

import yaml
from xlsxwriter.exceptions import XlsxWriterException

from rbm_engine.assessment import assess
from rbm_engine.errors import InputError
from rbm_engine.report.cutting import cut_text, cut_workbook, sheet_of, sheets_of, text_lines
from rbm_engine.result import Result
from rbm_engine.spec import LoadedItem, MemoryStore, Spec, load_items_from
from rbm_engine.spec.model.sources import TableUse
from rbm_engine.tables.terms.words import item_key

# own: its own rows.  named: also one row for each value that the spec names, which `overrides` and `except` need.
# read: the sheets that it reads, whole.  visible: every sheet that is not hidden, where a sister has its own.
Extent = Literal["own", "named", "read", "visible"]
# What an extract cannot give again: the whole file's hash, and the counts of the other items' rows.
OF_WHOLE_FILES = ("files", "tables")


def extracts_of(result: Result) -> dict[str, bytes]:
    """By path, what to attach in place of a file. Empty where only the whole files give the result."""
    assert result.spec is not None
    spec, stored = result.spec, _figures(result)
    has_sisters = any(parameter.fleet for node in spec.nodes for parameter in node.parameters)
    extents: tuple[Extent, ...] = ("own", "named", "read", "visible")
    for extent in extents[2 * has_sisters :]:
        # XlsxWriter refuses what only other formats allow, such as a long name for a sheet.
        with suppress(InputError, ValueError, XlsxWriterException, yaml.YAMLError):
            if not (extracts := dict(_cut_files(spec, extent))):
                return {}
            items = _loaded(spec.sources.spec, tuple({**spec.sources.files, **extracts}.items()), spec.clock.as_of)
            for again in (item.spec for item in items if item.spec and item.id == spec.equipment.id):
                fresh = assess(again, language=result.language)
                kept = [finding for finding in result.findings if finding in fresh.findings]
                if _figures(fresh) == stored and kept == list(fresh.findings):
                    return extracts
    return {}


def unread_sheets(spec: Spec) -> Iterator[tuple[str, list[str]]]:
    """Each workbook with sheets that are hidden, or that the spec does not read, and their names."""
    for path, uses in _uses_by_file(spec).items():
        if (cells := uses[0].cells) and len(names := cells.sheet.names) > 1:
            # A sheet that is not read may be past the limits, so the workbook is opened only if all are.
            unread = [name for name in names if name not in {use.sheet for use in uses}]
            if others := unread or [name for name in names if name not in sheets_of(spec.sources.files[path])]:
                yield cells.sheet.file, others


def _figures(result: Result) -> dict[str, Any]:
    return result.model_dump(mode="json", exclude={*OF_WHOLE_FILES, "findings"})


@lru_cache(maxsize=1)
def _loaded(path: str, files: tuple[tuple[str, bytes], ...], as_of: float) -> Sequence[LoadedItem]:
    """Sisters all have the same extracts, which are then read once. `as_of: latest` may be another item's date."""
    return load_items_from(MemoryStore(dict(files)), path, latest=as_of)


def _uses_by_file(spec: Spec) -> dict[str, list[TableUse]]:
    found = defaultdict(list)
    for use in spec.tables:
        if use.cells:
            found[use.file].append(use)
    return found


def _cut_files(spec: Spec, extent: Extent) -> Iterator[tuple[str, bytes]]:
    files, by_file = spec.sources.files, _uses_by_file(spec)
    named = _named_in([data for path, data in files.items() if path not in by_file]) if extent == "named" else set()
    for path, uses in by_file.items():
        data, first = files[path], uses[0]
        if first.sheet is None:
            if extent in ("own", "named") and any(use.rows_filtered for use in uses):
                lines = text_lines(data, first.encoding or "utf-8")
                rows = {line: text.split(first.separator) for line, text in enumerate(lines, 1)} if named else {}
                yield path, cut_text(data, first.encoding or "utf-8", _own_lines(uses) | _first_naming(rows, named))
            continue
        assert first.cells is not None
        read = dict.fromkeys([*(use.sheet or "" for use in uses), *(sheets_of(data) if extent == "visible" else ())])
        for name in read if extent in ("own", "named") else ():
            rows = {line: [text for text, _ in row] for line, row in sheet_of(data, name).rows.items()} if named else {}
            read[name] = frozenset(_own_lines([use for use in uses if use.sheet == name]) | _first_naming(rows, named))
        yield path, _cut_workbook(data, first.cells.sheet.names, tuple(read.items()))


@lru_cache(maxsize=4)
def _cut_workbook(data: bytes, names: tuple[str, ...], kept: tuple[tuple[str, frozenset[int] | None], ...]) -> bytes:
    return cut_workbook(data, names, dict(kept))


def _own_lines(uses: list[TableUse]) -> set[int]:
    """The titles and the header, and the rows that were read."""
    read = [use.cells for use in uses if use.cells]
    runs = [run for cells in read for run in ((1, cells.sheet.first_line - 1), *cells.lines.tolist())]
    return {line for first, last in runs for line in range(first, last + 1)}


def _named_in(specs: list[bytes]) -> set[str]:
    scalars = (token for data in specs for token in yaml.scan(data) if isinstance(token, yaml.ScalarToken))
    return {item_key(token.value) for token in scalars} - {""}


def _first_naming(rows: dict[int, list[str]], named: set[str]) -> set[int]:
    """Outside the first column, where keys mostly stand, a number that the spec has too is chance."""
    first: dict[str, int] = {}
    for line, row in rows.items():
        for column, text in enumerate(row):
            if not column or not re.fullmatch(r"[-+\d.,]*", text):
                first.setdefault(text, line)
    return {line for text, line in first.items() if item_key(text.strip('"')) in named}
