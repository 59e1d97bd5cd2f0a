"""The tables in some files: each sheet reshaped, and those of one layout joined."""

import posixpath
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import combinations
from os.path import commonprefix
from typing import Any

from rbm_engine.errors import InputError, Place, Problem
from rbm_engine.spec.problems import Problems
from rbm_engine.spec.schema.table import FileForm
from rbm_engine.spec.yaml.reader import read_yaml
from rbm_engine.starter.columns import Column, Role, columns_of
from rbm_engine.starter.steps import Steps, guess_continued, guess_date, guess_steps, guess_titles, names_equipment
from rbm_engine.starter.yaml_text import flow
from rbm_engine.tables import Context, Options
from rbm_engine.tables.files.grid import Grid
from rbm_engine.tables.files.sheets import encodings_of, fits_pattern, is_workbook, open_grids
from rbm_engine.tables.headers.finder import Header, find_header
from rbm_engine.tables.reshaping.steps import reshaped
from rbm_engine.tables.reshaping.titles import date_in_name
from rbm_engine.tables.terms import catalogue, words


@dataclass(frozen=True)
class Choice:
    """A user's corrections to one table. None leaves the guess, and `roles` go by header."""

    header_row: int | None = None
    steps: Mapping[str, Any] | None = None
    roles: Mapping[str, Role] = field(default_factory=dict)
    skip: bool = False


@dataclass(eq=False)
class Part:
    """One sheet or text file. `keys` are those that read it, and `grid` is the `source` after them."""

    source: Grid
    keys: Steps
    grid: Grid
    header: Header | None
    columns: dict[int, Column]
    problems: tuple[Problem, ...] = ()

    @property
    def id(self) -> str:
        return f"{self.source.file}:{self.source.sheet}" if self.source.sheet else self.source.file

    @property
    def steps(self) -> str:
        """The same for parts that one spec can read."""
        return flow(self.keys).casefold()

    @property
    def top(self) -> int:
        """The source's first row of the header."""
        return self.grid.origin.top if self.grid.origin else self.header.row if self.header else 0

    @cached_property
    def by_header(self) -> dict[str, Column]:
        return {column.head.whole or column.head.text: column for column in self.columns.values()}

    def having(self, *roles: Role) -> list[Column]:
        return [column for column in self.columns.values() if column.role in roles]

    def adding(self, add: Mapping[str, str], roles: Mapping[str, Role]) -> "Part":
        return _part(self.source, self.keys | {"add": {**self.keys.get("add", {}), **add}}, roles) if add else self


@dataclass(eq=False)
class Sheet:
    """Like parts as one table. `keys` name it in a spec, and `columns` are those that all the parts have."""

    parts: list[Part]
    keys: Steps
    columns: list[Column]
    skip: bool = False

    @property
    def name(self) -> str | None:
        names = {part.source.sheet for part in self.parts}
        return names.pop() if len(names) == 1 and "sheet" in self.keys else None

    @property
    def value(self) -> Column | None:
        """The column that `unpivot` made of the readings."""
        name = self.keys["unpivot"].get("value", "Value") if "unpivot" in self.keys else None
        return next((c for c in reversed(self.columns) if c.head.text == name and c.role == "number"), None)

    def having(self, *roles: Role) -> list[Column]:
        return [column for column in self.columns if column.role in roles]

    def first(self, role: Role) -> Column | None:
        return next(iter(self.having(role)), None)


def _options(keys: Steps, file: str) -> Options:
    """The keys are checked as a spec's would be, since a user may have chosen them."""
    problems, text = Problems(), flow({"file": file, **keys})
    top = read_yaml(text.encode(), file, file).top
    assert top
    form = FileForm.read(FileForm.as_map(top), problems)
    if problems.count:
        raise InputError(Problem(Place(file), each.message) for each in problems.error().problems)
    return form.options()


def _part(source: Grid, keys: Steps, roles: Mapping[str, Role]) -> Part:
    try:
        options = _options(keys, source.file)
        grid = reshaped(source, options, Place(source.file))
    except InputError as error:
        return Part(source, keys, source, None, {}, source.naming_sheet(error).problems)
    header = find_header(grid, options)
    return Part(source, keys, grid, header, columns_of(grid, header, roles) if header else {})


def _guessed(grid: Grid, keys: Steps, roles: Mapping[str, Role]) -> Part:
    part = _part(grid, keys | guess_steps(grid, keys.get("header_row")), roles)
    if part.having("number") and (headers := guess_continued(part.grid, part.columns)):
        return _part(grid, keys | {"fill_down": headers} | part.keys, roles)
    return part


def _grids(data: bytes, file: str) -> Iterable[tuple[Grid, Steps]]:
    """Each with the `encoding` that was taken, where another would do too."""
    context, keys = Context("readings", "hours", Place(file)), {}
    if not is_workbook(data, file, Options(), context) and len(encodings := encodings_of(data, None)) > 1:
        keys = {"encoding": encodings[0]}
    return [(grid, keys) for grid in open_grids(data, file, Options(encoding=keys.get("encoding")), context)]


def sheets_of(files: Mapping[str, bytes], choices: Mapping[str, Choice]) -> list[Sheet]:
    """A choice is keyed by the first part of the table that is guessed, and holds for all its parts."""
    guessed = [_guessed(grid, keys, {}) for file in files for grid, keys in _grids(files[file], file)]
    groups = _alike(guessed)
    has_times = any(part.having("date", "meter") and part.having("number") for part in guessed)
    sheets = []
    for group in groups:
        for parts in _joinable([_with_titles(part, len(group) > 1 or not has_times, {}) for part in group]):
            choice = choices.get(parts[0].id, Choice())
            parts = [_corrected(part, choice) for part in parts] if choice != Choice(skip=choice.skip) else parts
            sheets.append(_joined(parts, guessed, list(files), choice.skip))
    return sheets


def _with_titles(part: Part, may_lack_date: bool, roles: Mapping[str, Role]) -> Part:
    """A register has no dates either, so a lone sheet takes one from its title only if no table has any."""
    if not part.having("number"):
        return part
    add = guess_date(part.source, part.top) if may_lack_date and not part.having("date") else {}
    if add or part.having("date", "meter"):
        add |= guess_titles(part.source, part.top, list(part.columns.values()))
    return part.adding(add, roles)


def _corrected(part: Part, choice: Choice) -> Part:
    keys = {key: value for key, value in part.keys.items() if key in ("encoding", "header_row")}
    keys |= {"header_row": choice.header_row} if choice.header_row else {}
    if choice.steps is not None:
        return _part(part.source, keys | dict(choice.steps), choice.roles)
    if choice.header_row is None:
        return _part(part.source, part.keys, choice.roles)
    found = _guessed(part.source, keys, choice.roles)
    names = {header: source for header, source in part.keys.get("add", {}).items() if source in ("file", "sheet")}
    return _with_titles(found, True, choice.roles).adding(names, choice.roles)


def _alike(parts: Sequence[Part]) -> list[list[Part]]:
    """Parts with the same headers. Tables of readings may have gained or lost a few columns over the years."""
    groups: list[list[Part]] = []
    for part in parts:
        for group in groups:
            one, other = group[0].by_header, part.by_header
            common = one.keys() & other.keys()
            roles = [{column.role for column in each.values() if column.head.whole in common} for each in (one, other)]
            labels = [
                {key for key, column in each.items() if names_equipment(column.head.name, "0")} for each in (one, other)
            ]
            is_near = common in (one.keys(), other.keys()) and 3 * len(common) >= 2 * max(len(one), len(other))
            is_near &= labels[0] == labels[1] and all("number" in each for each in roles)
            is_near &= all("date" in each for each in roles) or all(
                guess_date(p.source, p.top) for p in (group[0], part)
            )
            if common and group[0].steps == part.steps and (one.keys() == other.keys() or is_near):
                group.append(part)
                break
        else:
            groups.append([part])
    return groups


def _joinable(parts: list[Part]) -> list[list[Part]]:
    """Parts that follow one another in time are one table. Those side by side are a machine each, or unrelated."""
    if len(kinds := dict.fromkeys(part.steps for part in parts)) > 1:
        return [group for steps in kinds for group in _joinable([part for part in parts if part.steps == steps])]
    if len(parts) == 1:
        return [parts]
    by_sheet = len({part.source.sheet for part in parts}) == len(parts) > len({part.source.file for part in parts})
    names = [
        part.source.sheet if by_sheet else posixpath.basename(part.source.file).rpartition(".")[0] for part in parts
    ]
    has_equipment = any(names_equipment(c.head.name, c.cells[0]) for c in parts[0].having("label"))
    are_tags = not has_equipment and all(_is_tag(name) for name in names)
    if not are_tags and not _side_by_side(parts):
        return [parts]
    are_quantities = any(column.head.is_one_of(catalogue.HEADERS["value"][0]) for column in parts[0].having("number"))
    if has_equipment or len(set(names)) < len(parts) or (are_quantities and not are_tags):
        return [[part] for part in parts]
    return [[part.adding({"Equipment": "sheet" if by_sheet else "file"}, {}) for part in parts]]


def _is_tag(name: str) -> bool:
    """Such as `P-1` or `Pump 2`, and not `RFO21` or `Outage 2024`."""
    stem = re.sub(r"[\s_№#-]*\d+\w?$", "", name)
    is_tag = re.fullmatch(r"[A-ZА-ЯІЇЄ]{1,4}-\d+\w?", name) or (stem != name and names_equipment(stem, "0"))
    return bool(is_tag) and not date_in_name(name) and words.key(stem) not in words.listed("starter.campaigns")


def _side_by_side(parts: Sequence[Part]) -> bool:
    """Whether two parts have different rows for one thing over the same time. Exports that overlap share rows."""
    series: dict[tuple[str, ...], list[dict[tuple[str, ...], float]]] = defaultdict(list)
    for part in parts:
        times = part.having("date") or part.having("meter")
        own: dict[tuple[str, ...], dict[tuple[str, ...], float]] = defaultdict(dict)
        # Over several rounds, a label that is new in every row names no series.
        rounds = 2 if times and len(times[0].distinct) > 1 else 1
        labels = [column.keys for column in part.having("label") if rounds * len(column.distinct) <= len(column.keys)]
        values = [column.keys for column in (*times[:1], *part.having("number"))]
        for row, moment in enumerate(times[0].moments if times else ()):
            if moment is not None:
                own[tuple(keys[row] for keys in labels)][tuple(keys[row] for keys in values)] = moment
        for name, rows in own.items():
            series[name].append(rows)
    spans = [[(min(rows.values()), max(rows.values()), rows) for rows in each] for each in series.values()]
    pairs = [pair for each in spans for pair in combinations(each, 2)]
    return any(max(a[0], b[0]) <= min(a[1], b[1]) and a[2].keys().isdisjoint(b[2]) for a, b in pairs)


def _joined(parts: list[Part], every: Sequence[Part], files: Sequence[str], skip: bool) -> Sheet:
    own = list(dict.fromkeys(part.source.file for part in parts))
    keys: Steps = {"file": _pattern(own, files, extension=True)}
    names = list(dict.fromkeys(part.source.sheet for part in parts))
    in_files = [part.source.sheet for part in every if part.source.file in own]
    if all(names) and (len(in_files) > len(own) or len(own) == 1):
        keys["sheet"] = _pattern(names, in_files)
    columns = []
    for key, first in parts[-1].by_header.items():
        if all(key in part.by_header for part in parts):
            same = [part.by_header[key] for part in parts]
            role = next((column for column in reversed(same) if column.role != "other"), first).role
            columns.append(replace(first, role=role, cells=[cell for column in same for cell in column.cells]))
    totals: dict[str, list[str]] = defaultdict(list)
    for part in parts:
        for row, (index, text) in part.grid.totals.items():
            leads = part.header and row >= part.header.body and index in part.columns and index <= min(part.columns) + 1
            if leads and (header := part.columns[index].head.text) and text not in totals[header]:
                totals[header].append(text)
    return Sheet(parts, keys | parts[0].keys | ({"except": dict(totals)} if totals else {}), columns, skip)


def _pattern(names: list[str], among: Sequence[str], extension: bool = False) -> str | list[str]:
    """A pattern that will take in next month's file or sheet too, or else the list."""
    if len(names) == 1 and (extension or not date_in_name(names[0])):
        return names[0]
    shared = names[0][: len(commonprefix([name.lower() for name in names]))]  # noqa: RUF071  (part of a name)
    folder, name = posixpath.split(shared) if extension else ("", shared)
    starts = [posixpath.join(folder, start) for start in (re.sub(r"\d.*", "", name), re.sub(r"(?<=\d\d).*", "", name))]
    end = posixpath.splitext(names[0])[1] if extension else ""
    fitting = (f"{start}*{end}" for start in starts[:: -1 if re.match("20", name) else 1])
    return next(
        (each for each in fitting if {n for n in among if fits_pattern(n, each)} == set(names)),
        names if names[1:] else names[0],
    )
