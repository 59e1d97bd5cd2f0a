"""The files behind a spec, and how each table was read."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal


@dataclass(frozen=True)
class CellNote:
    """The cells of these `items` under a `header` are empty, or are in the unit `stated` where the spec has `unit`."""

    kind: Literal["empty", "converted", "unmatched"]
    header: str
    stated: str | None = None
    unit: str | None = None
    items: tuple[str, ...] = ()


@dataclass(frozen=True)
class TableUse:
    """How one table was read. `file` is a key of `Sources.files`; a field that does not apply is None.

    `rows_skipped` counts readings with no value, and `rows_filtered` the rows that `where` or `except` left out.
    `converted_from` is the header's time unit, where it differs from the spec's.

    Also left out are `rows_bad_quality`, `rows_idle` (a stop that downtime or a state shows), `rows_collapsed` (one
    that only the values show), `rows_not_done` (work orders) and `rows_repeated` (in an earlier file).
    `rows_collapsed_kept` look like a stop but may be a failure. `doubtful_columns` gives the reason why each of those
    unread columns could change the answer. `stated_units` are the file's, where the parameter declares none.

    Under a `for_each`, `filtered_to` names the item, and `rows_filtered` counts the other items' rows too. Of those,
    `rows_unmatched` belong to no item, and `unmatched_names` are columns or sheets named after none.
    The table of a `for_each` itself is `items`, and has no `node`.

    `row_choice` is the keys beside `file` that choose rows, as text, so that two versions can be compared.
    """

    file: str
    table: str
    node: str
    parameter: str | None
    format: Literal["inline", "csv", "xlsx", "xls", "ods"]
    rows_read: int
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
    cell_notes: tuple[CellNote, ...] = ()
    items_not_assessed: tuple[str, ...] = ()
    row_choice: str = ""


@dataclass(frozen=True)
class Sources:
    """The bytes that were read: enough to load the same spec again from memory.

    Keys are POSIX paths under `base`, the lowest folder that holds every file and every step of every path between
    them. So they do not depend on the root or the working folder. `base` is None for files that are not on a disk.
    """

    spec: str
    files: Mapping[str, bytes]
    base: Path | None = None
