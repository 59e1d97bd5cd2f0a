"""The cell that `{column: HEADER}` stands for in one item."""

from collections.abc import Sequence
from dataclasses import replace

from rbm_engine.errors import InputError, Place
from rbm_engine.spec.items.item_list import Item, ItemFile
from rbm_engine.spec.model.sources import CellNote
from rbm_engine.spec.problems import nearest
from rbm_engine.spec.yaml.tree import Cell, Reference
from rbm_engine.tables.faults import listing
from rbm_engine.tables.register_columns import Meaning
from rbm_engine.tables.terms import words
from rbm_engine.text.numbers import both_readings, quoted


class ItemCell:
    """Looks in the innermost of the `items` that has the column. Raises InputError where there is no one cell."""

    def __init__(self, reference: Reference, items: Sequence[Item]) -> None:
        self.reference = reference
        self.item, cells = _cells_under(reference, items)
        filled = [cell for cell in cells if not words.is_left_empty(_text(*cell))]
        self.is_empty = not filled
        self.file, self.row, self.column = (filled or cells)[0]
        body = self.file.register.body
        self.header, self.place = body.match.heads[self.column].text, body.grid.place(self.row, self.column)
        self.file.headers_used.add(self.header)
        self.written = _text(self.file, self.row, self.column)
        is_key = self.column == self.file.register.key_column
        self.text = self.item.name if is_key else "" if self.is_empty else self.written
        self.is_empty &= not is_key
        for file, row, column in () if is_key else filled[1:]:
            if not _agree(self.text, other := _text(file, row, column)):
                raise InputError.at(
                    file.register.body.grid.place(row, column),
                    f"{self.label} is {quoted(other)} here and {quoted(self.text)} on line {self.place.line}; "
                    "an item's rows must agree, so mend one or delete the row",
                )

    @property
    def label(self) -> str:
        sheet = self.file.register.body.grid.log.sheet
        return f"the column {quoted(self.header)}" + (f" on sheet {quoted(sheet)}" if sheet else "")

    def note(self, note: CellNote) -> None:
        self.item.notes.append((self.file.path, note))

    def read(self, meaning: Meaning) -> tuple[float, bool]:
        """The value, and whether it is a date. The ValueError says how to mend the cell."""
        typed = self.file.columns.typed(self.column, meaning)
        value = typed.at(self.row)
        if typed.converted or typed.unmatched:
            self.note(
                CellNote("converted" if typed.converted else "unmatched", self.header, typed.stated_unit, meaning.unit)
            )
        return value

    def as_value(self, meaning: Meaning, time: Meaning) -> Cell:
        """`meaning` is that of a number in this place, and `time` that of a date or a meter value."""
        is_unchecked = meaning.kind == "quantity" and meaning.unit is None
        return Cell(
            self.reference.file,
            self.reference.mark,
            self.text,
            "'",
            cell_place=self.place,
            table_path=self.file.path,
            number=lambda: self.read(meaning)[0],
            moment=lambda: self.read(replace(time, kind="moment")),
            is_percentage=self.text.endswith("%") or "%" in self.header,
            stated_unit=self.file.columns.typed(self.column, meaning).stated_unit if is_unchecked else None,
        )


def _cells_under(reference: Reference, items: Sequence[Item]) -> tuple[Item, list[tuple[ItemFile, int, int]]]:
    for item in reversed(items):
        cells = []
        for file, row in item.rows:
            columns = file.register.columns(reference.header)
            if len(columns) > 1:
                headers = ", ".join(quoted(file.register.body.match.heads[column].text) for column in columns[:8])
                message = f"{quoted(reference.header)} could be any of {headers}; write the whole header, or rename one"
                raise InputError.at(reference.place, message)
            cells += [(file, row, column) for column in columns]
        if cells:
            return item, cells
    raise _no_column(reference.header, reference.place, [item.rows[0][0] for item in items])


def _no_column(header: str, place: Place, files: Sequence[ItemFile]) -> InputError:
    bodies = [file.register.body for file in files]
    headers = {head.text.casefold(): head.text for body in bodies for head in body.match.heads if head.text}
    near = nearest(header, headers)
    remedy = f"did you mean {quoted(headers[near])}?" if near else f"use one of {listing(headers.values(), 15)}"
    return InputError.at(place, f"{bodies[-1].grid.file} has no column {quoted(header)}; {remedy}")


def _text(file: ItemFile, row: int, column: int) -> str:
    return file.register.body.cells(column)[row]


def _agree(one: str, other: str) -> bool:
    if one == other or words.label_key(one) == words.label_key(other):
        return True
    numbers, others = (set(both_readings(text)) - {None} for text in (one, other))
    return len(numbers) == 1 and numbers == others
