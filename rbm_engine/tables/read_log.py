"""How a table was read from one file."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, Self

import numpy as np
from numpy.typing import NDArray

Lines = NDArray[np.intp]
Format = Literal["inline", "csv", "xlsx", "xls", "ods"]
RowCount = Literal[
    "rows_bad_quality", "rows_idle", "rows_collapsed", "rows_collapsed_kept", "rows_not_done", "rows_repeated",
    "rows_below_detection", "rows_above_range",
]  # fmt: skip


def runs_of(lines: Lines) -> Lines:
    """Sorted lines as the first and last of each unbroken run, in two columns."""
    if not lines.size:
        return np.zeros((0, 2), np.intp)
    ends = np.flatnonzero(np.diff(lines) > 1)
    return np.column_stack((lines[np.append(0, ends + 1)], lines[np.append(ends, -1)]))


@dataclass(frozen=True, eq=False)
class SheetMap:
    """What a sheet or a text file has under its header, which ends above `first_line`.

    `columns` has the header of each column that is not empty, by its number from 0, and `lines` the runs of rows.
    `names` are all the sheets of its workbook, hidden ones too.
    """

    file: str
    names: tuple[str, ...]
    first_line: int
    columns: Mapping[int, str]
    lines: Lines


@dataclass(frozen=True)
class ValueCells:
    """A column of readings, made of these `columns` of the file. `label` is the phase that it stands for.

    The same cells have the same `checksum`. `is_named` says that the spec chose them in so many words.
    """

    label: str | None
    header: str
    columns: tuple[int, ...]
    checksum: int
    is_named: bool


@dataclass(frozen=True, eq=False)
class CellsRead:
    """The runs of `lines` and the `columns` that one table takes from a sheet."""

    sheet: SheetMap
    lines: Lines
    columns: frozenset[int]
    values: tuple[ValueCells, ...]


@dataclass(frozen=True, kw_only=True)
class ReadLog:
    """Each step of reading returns a copy with what it did. A field that does not apply is None.

    `rows_skipped` counts readings with no value, and `rows_filtered` the rows that `where` or `except` left out.
    `converted_from` is the header's time unit, where it differs from the spec's.

    Also left out are `rows_bad_quality`, `rows_idle` (a stop that downtime or a state shows), `rows_collapsed` (one
    that only the values show), `rows_not_done` (work orders) and `rows_repeated` (in an earlier file).
    `rows_collapsed_kept` look like a stop but may be a failure. `doubtful_columns` gives the reason why each of those
    unread columns could change the answer. `stated_units` are the file's, where the parameter declares none.

    Under a `for_each`, `filtered_to` names the item, and `rows_filtered` counts the other items' rows too. Of those,
    `rows_unmatched` belong to no item, and `unmatched_names` are columns or sheets named after none.
    `row_choice` is the keys beside `file` that choose rows, as text, so that two versions can be compared.
    `unmatched_filters` are the values of `where` and `except` that this file lacks, and another may have.
    """

    format: Format
    rows_read: int = 0
    rows_skipped: int = 0
    rows_filtered: int = 0
    encoding: str | None = None
    separator: str | None = None
    decimal: str | None = None
    date_format: str | None = None
    header_row: int | None = None
    sheet: str | None = None
    converted_from: str | None = None
    rows_bad_quality: int = 0
    rows_idle: int = 0
    rows_collapsed: int = 0
    rows_collapsed_kept: int = 0
    rows_not_done: int = 0
    rows_repeated: int = 0
    rows_below_detection: int = 0
    rows_above_range: int = 0
    skipped_words: tuple[str, ...] = ()
    stated_units: tuple[str, ...] = ()
    units_converted: tuple[str, ...] = ()
    units_unmatched: tuple[str, ...] = ()
    units_of_other_quantity: tuple[str, ...] = ()
    unread_columns: tuple[str, ...] = ()
    doubtful_columns: Mapping[str, str] = field(default_factory=dict)
    descriptions: tuple[str, ...] = ()
    filtered_to: str | None = None
    rows_unmatched: int = 0
    first_unmatched_line: int | None = None
    unmatched_keys: tuple[str, ...] = ()
    unmatched_names: tuple[str, ...] = ()
    row_choice: str = ""
    unmatched_filters: frozenset[tuple[str, str]] = frozenset()
    cells: CellsRead | None = field(default=None, compare=False, repr=False)

    def counting(self, count: RowCount, rows: int) -> Self:
        return replace(self, **{count: getattr(self, count) + rows})

    def doubting(self, header: str, reason: str) -> Self:
        """With an unread column that could change the answer. `reason` is a variant of the finding `unread_column`."""
        return replace(self, doubtful_columns={**self.doubtful_columns, header: reason})
