"""Reads each table that a spec names, and remembers how for the report."""

import datetime as dt
from collections.abc import Callable
from typing import Any

from rbm_engine.errors import InputError, Place
from rbm_engine.spec.files import Files
from rbm_engine.spec.forms import ParameterForm
from rbm_engine.spec.limits import TABLE_BYTES, TABLE_ROWS
from rbm_engine.spec.model import TableUse
from rbm_engine.spec.problems import Problems
from rbm_engine.spec.scalars import split_by_comma
from rbm_engine.spec.table_forms import COLUMNS, TableSource
from rbm_engine.spec.tables import Context, Table, read_file, read_inline
from rbm_engine.spec.tables.model import Kind
from rbm_engine.spec.timeline import Timeline
from rbm_engine.spec.tree import List, Map, Scalar, Value, is_null, kind_of

# Over all the tables of one spec: one large file can be named many times.
ALL_ROWS = 5 * TABLE_ROWS

_MOST_KEYS = 50  # a column is built for each, as long as the table
_NULL_WORDS = frozenset({"~", "null", "Null", "NULL"})
# The columns of a row that has no keys.
_SHORT_ROWS = {"readings": ["time", "value"], "maintenance": ["time"]}


class TableReader:
    """While the spec's time unit is faulty a header cannot be judged, so files are only looked for."""

    def __init__(self, files: Files, problems: Problems, timeline: Timeline, as_of: dt.date | None) -> None:
        self.files, self.problems = files, problems
        self._time_unit, self._all_year, self._as_of = timeline.unit, timeline.runs_all_year, as_of
        self._read: list[tuple[str, str, str, str | None, dict[str, Any]]] = []
        self._rows = 0

    def read(
        self, source: TableSource, kind: Kind, node: str, parameter: ParameterForm | None = None, name: str = ""
    ) -> Table | None:
        """None for a table that is absent, written as `[]`, or faulty."""
        if source is None or (isinstance(source, List) and not source.items):
            return None
        at = source if isinstance(source, List) else source.file
        if at is None or self._rows > ALL_ROWS:
            self.problems.count += 1  # already reported
            return None
        names, unit = ((parameter.id, parameter.name), parameter.unit) if parameter else ((), None)
        context = Context(
            kind, self._time_unit or "hours", at.place, names, unit, self._as_of, runs_all_year=self._all_year
        )
        try:
            if isinstance(source, List):
                path, table = source.file.path, self._inline(source, context)
            else:
                assert isinstance(at, Scalar)
                path, data = self.files.read(at, TABLE_BYTES)
                usable = self._time_unit is not None and not source.faulty
                table = read_file(data, self.files.store.label(path), source.options(), context) if usable else None
        except InputError as error:
            self.problems.extend(error.problems)
            return None
        if table is None:
            self.problems.count += 1  # already reported
            return None
        self._rows += len(table) + table.how.get("rows_filtered", 0)
        if self._rows > ALL_ROWS:
            self.problems.add(at.place, f"this spec's tables pass the limit of {ALL_ROWS:,} rows here; split the spec")
        self._read.append((path, name or kind, node, parameter.id if parameter else None, table.how))
        return table if len(table) else None

    def uses(self) -> tuple[TableUse, ...]:
        return tuple(
            TableUse(self.files.key(path), table, node, parameter, **how)
            for path, table, node, parameter, how in self._read
        )

    def _inline(self, source: List, context: Context) -> Table | None:
        before, short = self.problems.count, _SHORT_ROWS.get(context.kind, [])
        rows = [
            row.entries if isinstance(row, Map) else self._short_row(row, short, context.kind) for row in source.items
        ]
        header = list({key: None for row in rows for key in row})
        if not header and self.problems.count == before:
            raise InputError.at(source.place, f"these rows are empty; give them {', '.join(COLUMNS[context.kind])}")
        if len(header) > _MOST_KEYS:
            raise InputError.at(
                source.place, f"these rows have {len(header)} different keys; use {', '.join(COLUMNS[context.kind])}"
            )
        columns = [self._column([row.get(key) for row in rows], key) for key in header]
        return read_inline(header, columns, _placer(source, header), context) if self.problems.count == before else None

    def _short_row(self, row: Value, keys: list[str], kind: Kind) -> dict[str, Value]:
        if isinstance(row, List) and len(keys) == 2:
            if len(row.items) == 2:
                return {"time": row.items[0], "value": row.items[1]}
            remedy = split_by_comma(row.items) or "write [time, value], or {time: ..., value: ..., phase: ...}"
            self.problems.add(row.place, f"a reading in brackets needs 2 values, not {len(row.items)}; {remedy}")
        elif isinstance(row, Scalar) and len(keys) == 1:
            return {"time": row}
        else:
            example = "{" + ", ".join(f"{key}: ..." for key in COLUMNS[kind][: 2 if kind == "records" else 5]) + "}"
            pair = "[time, value] or " if len(keys) == 2 else ""
            self.problems.add(row.place, f"a row of `{kind}` is {kind_of(row)}; write it as {pair}{example}")
        return {}

    def _column(self, cells: list[Value | None], key: str) -> list[str | None]:
        texts = [cell.text if type(cell) is Scalar else None for cell in cells]
        if None in texts or not _NULL_WORDS.isdisjoint(texts):
            for row, cell in enumerate(cells):
                if isinstance(cell, List | Map):
                    self.problems.add(cell.place, f"`{key[:60]}` is {kind_of(cell)}; write one value in each cell")
                elif cell and is_null(cell):
                    texts[row] = None
        return texts


def _placer(source: List, header: list[str]) -> Callable[[int, int], Place]:
    def place(row: int, column: int) -> Place:
        """A cell's position, or its row's if the row lacks it. Row −1 stands for the column's key."""
        key = header[column]
        if row < 0:
            keys = (item.keys[key] for item in source.items if isinstance(item, Map) and key in item.keys)
            return next(keys, source).place
        item = source.items[row]
        if isinstance(item, Map):
            return item.entries.get(key, item).place
        return item.items[key == "value"].place if isinstance(item, List) else item.place

    return place
