"""A table whose rows are written in YAML."""

from collections.abc import Callable

from rbm_engine.errors import InputError, Place
from rbm_engine.spec.problems import Problems
from rbm_engine.spec.schema.scalars import split_by_comma
from rbm_engine.spec.yaml.tree import List, Map, Scalar, Value, is_null, kind_of
from rbm_engine.tables import Context, Table, read_inline
from rbm_engine.tables.terms.catalogue import SHAPES, Kind

_MOST_KEYS = 50  # a column is built for each, as long as the table
_NULL_WORDS = frozenset({"~", "null", "Null", "NULL"})
# The columns of a row that has no keys.
_SHORT_ROWS = {"readings": ["time", "value"], "maintenance": ["time"]}


def inline_table(source: List, context: Context, problems: Problems) -> Table | None:
    before, short = problems.count, _SHORT_ROWS.get(context.kind, [])
    rows = [
        row.entries if isinstance(row, Map) else _short_row(row, short, context.kind, problems) for row in source.items
    ]
    header = list({key: None for row in rows for key in row})
    if not header and problems.count == before:
        raise InputError.at(source.place, f"these rows are empty; give them {', '.join(SHAPES[context.kind].names)}")
    if len(header) > _MOST_KEYS:
        raise InputError.at(
            source.place, f"these rows have {len(header)} different keys; use {', '.join(SHAPES[context.kind].names)}"
        )
    columns = [_column([row.get(key) for row in rows], key, problems) for key in header]
    return read_inline(header, columns, _cell_places(source, header), context) if problems.count == before else None


def _short_row(row: Value, keys: list[str], kind: Kind, problems: Problems) -> dict[str, Value]:
    if isinstance(row, List) and len(keys) == 2:
        if len(row.items) == 2:
            return {"time": row.items[0], "value": row.items[1]}
        remedy = split_by_comma(row.items) or "write [time, value], or {time: ..., value: ..., phase: ...}"
        problems.add(row.place, f"a reading in brackets needs 2 values, not {len(row.items)}; {remedy}")
    elif isinstance(row, Scalar) and len(keys) == 1:
        return {"time": row}
    else:
        example = "{" + ", ".join(f"{key}: ..." for key in SHAPES[kind].required) + "}"
        pair = "[time, value] or " if len(keys) == 2 else ""
        problems.add(row.place, f"a row of `{kind}` is {kind_of(row)}; write it as {pair}{example}")
    return {}


def _column(cells: list[Value | None], key: str, problems: Problems) -> list[str | None]:
    texts = [cell.text if isinstance(cell, Scalar) else None for cell in cells]
    if None in texts or not _NULL_WORDS.isdisjoint(texts):
        for row, cell in enumerate(cells):
            if cell and not isinstance(cell, Scalar):
                problems.add(cell.place, f"`{key[:60]}` is {kind_of(cell)}; write one value in each cell")
            elif cell and is_null(cell):
                texts[row] = None
    return texts


def _cell_places(source: List, header: list[str]) -> Callable[[int, int], Place]:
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
