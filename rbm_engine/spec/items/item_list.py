"""The items of one `for_each`: a value of the key column each, with the rows that have it."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from rbm_engine.errors import InputError, Place, Problem
from rbm_engine.limits import ITEMS, TABLE_BYTES
from rbm_engine.spec.model.sources import CellNote, TableUse
from rbm_engine.spec.problems import Problems
from rbm_engine.spec.schema.table import FileForm
from rbm_engine.spec.sources.spec_files import Files
from rbm_engine.spec.yaml.tree import Map, Value
from rbm_engine.tables import Context
from rbm_engine.tables.faults import listing
from rbm_engine.tables.headers.header_match import find_named
from rbm_engine.tables.read_log import CellsRead
from rbm_engine.tables.register import Register, read_registers
from rbm_engine.tables.register_columns import RegisterColumns
from rbm_engine.tables.rows.cells_read import cells_read
from rbm_engine.tables.shared import SharedWork
from rbm_engine.tables.table import Selector
from rbm_engine.tables.terms import words
from rbm_engine.text.numbers import quoted

_OF_OTHER_TABLES = ("columns", "failure_code", "other_codes", "every_row", "observed_to")


@dataclass(eq=False)
class ItemFile:
    """A file or sheet of the list. `rows` has those that `where` left, by the outer item's key, or else by `""`."""

    path: str
    register: Register
    columns: RegisterColumns
    rows: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))
    known: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    outer_column: int | None = None
    headers_used: set[str] = field(default_factory=set)

    def cells(self, rows: list[int], headers: Collection[str]) -> CellsRead:
        body = self.register.body
        columns = {index for index, head in enumerate(body.match.heads) if head.text in headers}
        columns |= {self.register.key_column, *body.consulted}
        columns |= set() if self.outer_column is None else {self.outer_column}
        return cells_read(body, np.array(rows, np.intp), columns)

    def key_at(self, row: int) -> str:
        return self.register.body.cells(self.register.key_column)[row]


@dataclass(eq=False)
class Item:
    """`notes` gathers what the report must say of its cells. An item with `faults` cannot be made at all."""

    selector: Selector
    rows: list[tuple[ItemFile, int]]
    faults: list[Problem] = field(default_factory=list)
    notes: list[tuple[str, CellNote]] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.selector.name

    @property
    def place(self) -> Place:
        file, row = self.rows[0]
        return file.register.body.grid.place(row, file.register.key_column)


class ItemList:
    """`outer` is the key's header of a `for_each` further out. Where the table has it, each such item has its own."""

    def __init__(
        self, form: FileForm, referenced: Collection[str], outer: str | None, files: Files, shared: SharedWork
    ):
        assert form.file and form.key
        self.header, self.place = form.key, form.file[0].place
        found: dict[str, bytes] = {}
        for name in form.file:
            found |= files.read_matching(name, TABLE_BYTES)
        context = Context("maintenance", "hours", self.place, one_of_several=len(found) > 1, shared=shared)
        self.files = []
        for path, data in found.items():
            registers = read_registers(data, files.store.label(path), form.key, form.options(), context, referenced)
            self.files += [_item_file(path, register, outer) for register in registers]
        self.known = frozenset(key for file in self.files for keys in file.known.values() for key in keys)
        if not any(file.rows for file in self.files):
            raise InputError.at(self.place, f"the column {quoted(form.key)} has no rows; add one for each item")

    @property
    def _headers_used(self) -> set[str]:
        """A reference takes its cell from one file, and compares those of the others with it."""
        return {header for file in self.files for header in file.headers_used}

    def known_under(self, outer: str) -> frozenset[str]:
        """The keys of all the rows, also of those that `where` left out."""
        return frozenset(key for file in self.files for key in file.known.get(_group(file, outer), ()))

    def items(self, outer: str, known: frozenset[str]) -> list[Item]:
        """In the order of the rows. Rows with no key are one more item, which fails, so that none is lost unseen."""
        grouped: dict[str, list[tuple[ItemFile, int]]] = defaultdict(list)
        for file in self.files:
            for row in file.rows.get(_group(file, outer), ()):
                grouped[words.item_key(file.key_at(row))].append((file, row))
        if len(grouped) > ITEMS:
            raise InputError.at(self.place, f"the table is past the limit of {ITEMS:,} items; split it with `where`")
        is_register = 2 * sum(len(rows) == 1 for rows in grouped.values()) >= len(grouped) - 1
        return [self._item(key, rows, known, is_register) for key, rows in grouped.items()]

    def _item(self, key: str, rows: list[tuple[ItemFile, int]], known: frozenset[str], is_register: bool) -> Item:
        spellings = [" ".join(file.key_at(row).split()) for file, row in rows]
        name = max(sorted(set(spellings)), key=spellings.count)
        item = Item(Selector(self.header, name, key, known), rows)
        item.faults += filter(None, (file.register.row_fault(row) for file, row in rows))
        if not key:
            item.selector = replace(item.selector, name=f"line {item.place.line}")
            more = f", as it is in {len(rows) - 1} more" if len(rows) > 1 else ""
            message = f"the key is empty in this row{more}; fill it in, or delete the row"
            item.faults = [Problem(item.place, message)]
        elif is_register and len(set(spellings)) > 1:
            message = (
                f"{listing(spellings)} differ only in case, spaces or look-alike letters, so their readings cannot be "
                "told apart; keep one row, or rename one"
            )
            item.faults.append(Problem(item.place, message))
        return item

    def without_referenced(self, use: TableUse, files: Files) -> TableUse:
        """Where the list is a table of readings too, the columns that references took are not unread."""
        for file in self.files:
            if use.unread_columns and (use.file, use.sheet) == (files.key(file.path), file.register.log.sheet):
                use = replace(use, unread_columns=tuple(h for h in use.unread_columns if h not in self._headers_used))
        return use

    def uses(
        self,
        items: Collection[Item],
        files: Files,
        filtered_to: str | None = None,
        items_not_assessed: tuple[str, ...] = (),
    ) -> Iterator[TableUse]:
        """How each file was read for these items. Those that were not assessed are named once, with the first."""
        noted = set()
        for file in self.files:
            if not (rows := sorted(row for item in items for own, row in item.rows if own is file)):
                continue
            names: dict[CellNote, dict[str, None]] = defaultdict(dict)
            for item in () if file.path in noted else items:
                for note in (note for path, note in item.notes if path == file.path):
                    names[note][item.name] = None
            notes = tuple(replace(note, items=tuple(having)) for note, having in names.items())
            noted.add(file.path)
            others = int(file.register.body.unfiltered.sum()) - len(rows)
            log = replace(file.register.log, rows_read=len(rows), rows_filtered=others, filtered_to=filtered_to)
            log = replace(log, cells=file.cells(rows, self._headers_used))
            yield TableUse(
                **vars(log),
                file=files.key(file.path),
                table="items",
                cell_notes=notes,
                items_not_assessed=items_not_assessed,
            )
            items_not_assessed = ()


def _group(file: ItemFile, outer: str) -> str:
    return "" if file.outer_column is None else outer


def _item_file(path: str, register: Register, outer: str | None) -> ItemFile:
    file, body = ItemFile(path, register, RegisterColumns(register)), register.body
    columns = find_named(body.match.heads, outer) if outer else []
    file.outer_column = next((column for column in columns if column != register.key_column), None)
    for row in np.flatnonzero(body.unfiltered).tolist():
        group = "" if file.outer_column is None else words.item_key(body.cells(file.outer_column)[row])
        if key := words.item_key(file.key_at(row)):
            file.known[group].add(key)
        if body.keep[row]:
            file.rows[group].append(row)
    return file


def read_for_each(value: Value, problems: Problems) -> FileForm | None:
    """The keys under `for_each`, or None if they are faulty."""
    if not isinstance(value, Map):
        problems.add(value.place, "`for_each` needs a table and its key; write {file: register.csv, key: Tag}")
        return None
    before, form = problems.count, FileForm.read(value, problems)
    if form.key in (None, "", "none") and "key" not in form.faulty:
        problems.add(value.place, "`key` is missing; add the header of the column that names the items: `key: Tag`")
    for key in (key for key in _OF_OTHER_TABLES if key in value.keys):
        problems.add(
            value.keys[key].place, f"`{key}` does nothing in `for_each`; take a column with {{column: HEADER}}"
        )
    return form if problems.count == before else None
