"""A first spec for some files, as text and as data. It is tried as `rbm check` would, so what it reads is known."""

import datetime as dt
import posixpath
import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from rbm_engine.errors import InputError, Place, Problem
from rbm_engine.spec import MemoryStore, Spec, load_items_from
from rbm_engine.spec.schema.base import UNFILLED
from rbm_engine.spec.sources.readout import Readout, Unused, readout
from rbm_engine.starter.columns import Role
from rbm_engine.starter.layout import layout_of
from rbm_engine.starter.parameters import parameters_of
from rbm_engine.starter.sheets import Choice, Sheet, sheets_of
from rbm_engine.starter.spec_text import SpecText, lines_for_lives
from rbm_engine.starter.yaml_text import Unfilled
from rbm_engine.tables import Context, Options, read_file
from rbm_engine.tables.faults import listing
from rbm_engine.text.numbers import quoted

__all__ = ["Choice", "Draft", "DraftColumn", "DraftTable", "draft_of"]

_ROWS_SHOWN, _MOST_BLOCKS = 40, 8
_SPEC = "the draft"
# What only the user can settle, with values that may stand in for it while the draft is tried.
_OPEN_KEYS = {"date_format": ("DD/MM/YYYY", "excel", "YYYYMMDD", "unix", "MM.YYYY"), "decimal": (".", ",")}
_STAND_INS = {"time_unit": "hours", "age": "1e9", "usage_per_year": "1"}


@dataclass(frozen=True)
class DraftColumn:
    """`sources` are the columns of the file that it is made of, from 1."""

    header: str
    role: Role
    sources: tuple[int, ...]


@dataclass(frozen=True)
class DraftTable:
    """Sheets or files of one layout. `cells` are some lines of the first as saved, and `rows` some after `steps`."""

    id: str
    files: tuple[str, ...]
    sheets: tuple[str, ...]
    cells: list[tuple[int, list[str]]]
    header_row: int | None
    steps: dict[str, Any]
    columns: tuple[DraftColumn, ...]
    rows: list[list[str]]
    used: bool
    problems: tuple[Problem, ...]


@dataclass(frozen=True)
class Draft:
    """`text` is empty if no readings were found. `specs` are the draft with stand-ins for what is left to fill in.

    `problems` are what `rbm check` would say apart from that.
    """

    text: str
    tables: tuple[DraftTable, ...]
    readout: Readout
    specs: tuple[Spec, ...]
    problems: tuple[Problem, ...]


Trial = tuple[tuple[Spec, ...], tuple[Problem, ...]]


def draft_of(
    files: Mapping[str, bytes], today: dt.date, choices: Mapping[str, Choice] | None = None, name: str | None = None
) -> Draft:
    """`files` go by their POSIX paths from the spec, and `choices` by each table's id. `name` is the equipment's."""
    sheets = sheets_of(files, choices or {})
    name = name or posixpath.splitext(posixpath.basename(next(iter(files))))[0]
    layout = layout_of([sheet for sheet in sheets if sheet.columns and not sheet.skip])
    faults = tuple(problem for sheet in sheets if not sheet.skip for part in sheet.parts for problem in part.problems)
    has_readings = bool(parameters_of(layout))
    lives = next((sheet for sheet in sheets if not has_readings and _holds_lives(sheet, files)), None)
    if not has_readings and not lives:
        problems = faults or (_no_readings(sheets, files),)
        return Draft("", tuple(_table(sheet, False, problems) for sheet in sheets), Readout((), ()), (), problems)
    writer, used = (None, [lives]) if lives else (SpecText(layout, name), layout.used)

    def lines() -> list[str]:
        return writer.lines() if writer else lines_for_lives(used[0].keys, name, today)

    (specs, problems), notes = _settled(used, lambda: _tried(lines(), files, today))
    found = readout(specs)
    notes += [
        f"{quoted(name)} is read from {count} tables that were not joined. If it is one history, give them one layout."
        for name, count in Counter(each.name for each in (writer.parameters if writer else ())).items()
        if count > 1 and len(layout.readings) > 1
    ]
    read = {part.source.file for sheet in used for part in sheet.parts}
    unread = [Unused("file", file, None, file) for file in files if file not in read]
    found = Readout(found.series, (*unread, *found.unused))
    text = [
        "# A first spec, written by `rbm init --from`.",
        f"# Replace each {UNFILLED}, and look at each line with CHECK. `rbm check` lists what is left.",
        *(f"# CHECK: {' '.join(note.split())}" for note in dict.fromkeys([*notes, *_notes(used, found.unused)])),
        "spec_version: 1",
        *lines(),
        "",
    ]
    tables = tuple(_table(sheet, sheet in used, faults + problems) for sheet in sheets)
    return Draft("\n".join(text), tables, found, specs, faults + problems)


def _holds_lives(sheet: Sheet, files: Mapping[str, bytes]) -> bool:
    source = sheet.parts[0].source
    options = Options(sheet=source.log.sheet, encoding=sheet.keys.get("encoding"))
    with suppress(InputError):
        read_file(files[source.file], source.file, options, Context("records", "hours", Place(source.file)))
        return not sheet.skip
    return False


def _no_readings(sheets: Sequence[Sheet], files: Mapping[str, bytes]) -> Problem:
    headers = listing((column.head.text for sheet in sheets for column in sheet.columns), 15)
    return Problem(
        Place(next(iter(files))),
        f"no readings were recognised{f' under the headers {headers}' if headers else ''}; a table needs a column of "
        "dates or hours beside one of values, or a column for each date. Name the file that has the readings, or "
        "fill in the spec that `rbm init` prints",
    )


def _tried(lines: list[str], files: Mapping[str, bytes], today: dt.date) -> Trial:
    """A limit stands in as one that nothing passes or, if a reading such as `>5000` leaves that open, everything."""
    text = "\n".join(lines)
    for key, value in (_STAND_INS | {"as_of": today.isoformat()}).items():
        text = text.replace(f"\n{key}: {UNFILLED}", f"\n{key}: {value}")
    depth = "_/" * max(path.count("../") for path in files)
    for far in (1e15, -1e15):
        filled = text.replace(f"{{max: {UNFILLED}}}", f"{{max: {far}}}").replace(
            f"{{min: {UNFILLED}}}", f"{{min: {-far}}}"
        )
        try:
            items = load_items_from(_Store(files, depth, filled), depth + _SPEC)
            specs = tuple(item.spec for item in items if item.spec)
            problems = tuple(dict.fromkeys(problem for item in items for problem in item.problems))
        except InputError as error:
            specs, problems = (), error.problems
        if not any("leaves open" in problem.message for problem in problems):
            break
    return specs, problems


class _Store(MemoryStore):
    """The spec lies `depth` folders down, so that its paths may lead upward. Messages name files as the spec does."""

    def __init__(self, files: Mapping[str, bytes], depth: str, text: str) -> None:
        self._labels = {posixpath.normpath(depth + path): path for path in (*files, _SPEC)}
        super().__init__({path: files.get(label, text.encode()) for path, label in self._labels.items()})

    def label(self, path: str) -> str:
        return self._labels.get(path, path)


def _settled(sheets: Sequence[Sheet], trial: Callable[[], Trial]) -> tuple[Trial, list[str]]:
    """Where a file can be read in two ways, the key that settles it is left to fill in, with the reader's message."""
    outcome, notes, unfilled = trial(), [], []
    for sheet in dict.fromkeys(sheets):
        for key, values in _OPEN_KEYS.items():
            if asking := [each for each in _problems_of(sheet, outcome[1]) if f"`{key}" in each.message]:
                for value in values:
                    sheet.keys[key] = value
                    found = trial()
                    if not any(f"`{key}" in each.message for each in _problems_of(sheet, found[1])):
                        outcome = found
                        notes.append(str(asking[0]))
                        unfilled.append((sheet, key))
                        break
                    del sheet.keys[key]
    for sheet, key in unfilled:
        sheet.keys[key] = Unfilled
    return outcome, notes


def _problems_of(sheet: Sheet, problems: Sequence[Problem]) -> list[Problem]:
    def is_about(problem: Problem, file: str, name: str) -> bool:
        names_other = re.search("on sheet ['\"]", problem.message) and f"on sheet {quoted(name)}" not in problem.message
        return problem.place.file == file and not names_other

    return [each for each in problems if any(is_about(each, p.source.file, p.source.sheet) for p in sheet.parts)]


def _notes(sheets: Sequence[Sheet], unused: Sequence[Unused]) -> Iterator[str]:
    for sheet in sheets:
        if encoding := sheet.keys.get("encoding"):
            yield f"the encoding may be other than {encoding}. If the headers look wrong, change it."
        for header in sheet.keys.get("fill_down", ()):
            yield f"an empty cell under {quoted(header)} is taken to repeat the one above it."
        if source := sheet.keys.get("add", {}).get("Date"):
            yield f"the readings are dated by the {source}{'' if source == 'title' else ' name'}."
    places: dict[tuple[str, str], list[Unused]] = {}
    for each in unused:
        places.setdefault((each.kind, each.name if each.kind != "rows" else f"{each.file}{each.sheet}"), []).append(
            each
        )
    for same in places.values():
        first, more = same[0], " and others" * (len({(each.file, each.sheet) for each in same}) > 1)
        where = f" of {quoted(first.sheet or first.file)}{more}" if first.kind != "file" else ""
        if first.kind == "rows":
            blocks = ", ".join(each.name for each in same[:_MOST_BLOCKS]) + ", …" * (len(same) > _MOST_BLOCKS)
            yield f"the rows {blocks}{where} are not used."
        else:
            yield f"the {first.kind} {quoted(first.name)}{where} is not used."


def _table(sheet: Sheet, used: bool, problems: Sequence[Problem]) -> DraftTable:
    part, own = sheet.parts[0], _problems_of(sheet, problems)
    source, origin = part.source, part.grid.origin
    cells = {int(line): list(row) for line, row in zip(source.lines, source.head[:_ROWS_SHOWN], strict=False)}
    faulty = {each.place.line for each in own if each.place.file == source.file} & set(source.lines.tolist())
    if rows := source.lines.searchsorted(sorted(faulty - cells.keys())).tolist():
        whole = [source.cells(index) for index in range(source.width)]
        cells |= {int(source.lines[row]): [column[row] for column in whole] for row in rows}

    def sources(index: int) -> tuple[int, ...]:
        if origin is None:
            return (index + 1,)
        lines, columns = origin.cells[index]
        return tuple(sorted({at + 1 for at in columns[lines > source.lines[origin.body - 1]].tolist()}))

    return DraftTable(
        part.id,
        tuple(dict.fromkeys(each.source.file for each in sheet.parts)),
        tuple(dict.fromkeys(each.source.sheet for each in sheet.parts if each.source.sheet)),
        list(cells.items()),
        int(source.lines[part.top]) if part.header else None,
        {key: value for key, value in part.keys.items() if key in ("fill_down", "stack", "unpivot", "add")},
        tuple(DraftColumn(column.head.text, column.role, sources(index)) for index, column in part.columns.items()),
        [list(row) for row in zip(*(column.cells[:_ROWS_SHOWN] for column in part.columns.values()), strict=True)],
        used,
        tuple(own),
    )
