"""A table that many items share: it is split by their keys once, and each item is given its own rows."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

import numpy as np

from rbm_engine.errors import InputError
from rbm_engine.tables.faults import as_yaml
from rbm_engine.tables.files.grid import Grid
from rbm_engine.tables.headers.finder import Header
from rbm_engine.tables.headers.header_match import find_named
from rbm_engine.tables.rows.body import Body
from rbm_engine.tables.table import Context, Options, Selector
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.text.numbers import both_readings, quoted

Keys = tuple[str, ...]


def key_columns(grid: Grid, header: Header, options: Options, context: Context) -> list[tuple[Selector, int]]:
    """The `for_each` levels whose key this table has, each with its column."""
    selectors, heads, file = list(context.selectors), header.match.heads, grid.file
    if options.key == "none":
        return []
    if options.key is not None:
        if not selectors:
            raise InputError.at(context.place, "`key` needs a `for_each` above it; add one, or choose rows in `where`")
        if not find_named(heads, options.key):
            raise InputError.at(context.place, f"`key` names {quoted(options.key)}, and {file} has no such column")
        selectors[-1] = replace(selectors[-1], header=options.key)
    found = []
    for selector in selectors:
        columns = find_named(heads, selector.header)
        if len(columns) > 1:
            message = f"{file} has several columns like {quoted(selector.header)}; give the whole header in `key`"
            raise InputError.at(context.place, message)
        # In a table of sisters, the column of units names the sisters and not this item.
        if columns and not (context.kind == "analogues" and columns == header.match.found.get("unit")):
            found.append((selector, columns[0]))
        elif context.kind in ("readings", "maintenance", "checks"):
            _refuse_keys_under_other_header(grid, header, options, selector, context)
    return found


def _refuse_keys_under_other_header(
    grid: Grid, header: Header, options: Options, selector: Selector, context: Context
) -> None:
    """Unfiltered, one item's repair would count for them all. Keys that are numbers need a header that says so."""
    match = header.match
    chosen = {column for text in options.where for column in find_named(match.heads, text)}
    for column in (column for column in match.free() if column not in chosen):
        head = match.heads[column]
        keys = context.once(("keys", grid, header.body, column), partial(_keys_in, grid, header.body, column))
        held = context.once(("held", keys, selector.known), partial(keys.intersection, selector.known))
        is_named = catalogue.names_one_of(head.name, catalogue.EQUIPMENT_WORDS | catalogue.POINT_WORDS | {"id"})
        if held and (is_named or any(both_readings(key) == (None, None) for key in held)):
            is_innermost = selector.known is context.selectors[-1].known
            text, key = as_yaml(head.text), as_yaml(selector.header)
            remedy = f"key: {text}" if is_innermost else f"where: {{{text}: {{column: {key}}}}}"
            raise InputError.at(
                grid.place(header.row, column),
                f"the column {quoted(head.text)} names items, but is not headed {quoted(selector.header)}; set "
                f"`{remedy}` beside `file` to give each item its own rows, or `key: none` to give each of them all",
            )


def _keys_in(grid: Grid, first_row: int, column: int) -> frozenset[str]:
    return frozenset(map(words.item_key, set(grid.cells(column)[first_row:])))


class RowsByItem:
    """The rows that `where` and `except` left in `body`, grouped by the cells of the key columns, outermost first."""

    def __init__(self, body: Body, columns: Sequence[int]) -> None:
        self._body, self._columns = body, columns
        self._rows: dict[Keys, list[int]] = defaultdict(list)
        self._inner_keys: dict[Keys, list[str]] = defaultdict(list)
        self._unmatched: dict[tuple[Keys, frozenset[str]], list[int]] = {}
        self._continued: dict[Keys, tuple[int, int]] = {}
        self._candidates = int(body.unfiltered.sum())
        rows = np.flatnonzero(body.keep).tolist()
        keys_by_level = []
        for column in columns:
            labels = body.all_labels(column)
            keys = np.array([words.item_key(name) for name in labels.names], object)
            keys_by_level.append(keys[labels.codes[body.keep]].tolist())
        row_keys: list[Keys] = list(zip(*keys_by_level, strict=True))
        for level, column in enumerate(columns):
            prefixes = [keys[: level + 1] for keys in row_keys]
            for row, prefix in zip(rows, prefixes, strict=True):
                if prefix not in self._rows:
                    self._inner_keys[prefix[:-1]].append(prefix[-1])
                self._rows[prefix].append(row)
            self._note_continued(rows, prefixes, column)

    def _note_continued(self, rows: list[int], prefixes: list[Keys], column: int) -> None:
        """A key written once at the top of its rows, as merged cells are saved, would give its item one row."""
        filled = [prefix for prefix in prefixes if prefix[-1]]
        written_on_each_row = any(above == below and above[-1] for above, below in pairwise(prefixes))
        if written_on_each_row or (len(set(filled)) < len(filled) and 2 * len(filled) > len(prefixes)):
            return
        for row, (above, below) in zip(rows[1:], pairwise(prefixes), strict=True):
            if above[-1] and not below[-1] and row not in self._body.grid.totals:
                self._continued.setdefault(above, (row, column))

    def of(self, selectors: Sequence[Selector], context: Context) -> Body:
        """One item's rows. The log says how they were chosen, and which rows belong to no item."""
        whole, keys = self._body, tuple(selector.key for selector in selectors)
        headers = [whole.match.heads[column].text for column in self._columns]
        unmatched: list[tuple[int, int]] = []
        for level, selector in enumerate(selectors):
            if below := self._continued.get(keys[: level + 1]):
                raise InputError.at(
                    whole.grid.place(*below),
                    f"{quoted(headers[level])} is empty in this row, which may continue the row above; "
                    "fill it in on every row, or delete the row",
                )
            unmatched += [(row, self._columns[level]) for row in self._rows_of_no_item(keys[:level], selector.known)]
        rows = self._rows.get(keys, [])
        body = whole.narrowed(rows, context, self._candidates - len(rows))
        body.chosen |= set(self._columns)
        body.consulted |= set(self._columns)
        chosen = ", ".join(f"{h} = {s.name}" for h, s in zip(headers, selectors, strict=True))
        body.log = replace(
            body.log,
            filtered_to=chosen,
            rows_unmatched=len(unmatched),
            first_unmatched_line=int(whole.grid.lines[min(unmatched)[0]]) if unmatched else None,
            unmatched_keys=tuple(dict.fromkeys(whole.cells(column)[row] for row, column in unmatched)),
        )
        return body

    def _rows_of_no_item(self, outer: Keys, known: frozenset[str]) -> list[int]:
        if (outer, known) not in self._unmatched:
            strangers = (key for key in self._inner_keys.get(outer, ()) if key not in known)
            rows = (row for key in strangers for row in self._rows[(*outer, key)])
            self._unmatched[outer, known] = sorted(row for row in rows if row not in self._body.grid.totals)
        return self._unmatched[outer, known]
