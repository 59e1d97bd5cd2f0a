"""The files behind a spec, and how each table was read."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from rbm_engine.tables.read_log import ReadLog


@dataclass(frozen=True)
class CellNote:
    """The cells of these `items` under a `header` are empty, or are in the unit `stated` where the spec has `unit`."""

    kind: Literal["empty", "converted", "unmatched"]
    header: str
    stated: str | None = None
    unit: str | None = None
    items: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class TableUse(ReadLog):
    """How one table of a spec was read. `file` is a key of `Sources.files`.

    The table of a `for_each` itself is `items`, and has no `node`.
    """

    file: str
    table: str
    node: str = ""
    parameter: str | None = None
    cell_notes: tuple[CellNote, ...] = ()
    items_not_assessed: tuple[str, ...] = ()


@dataclass(frozen=True)
class Sources:
    """The bytes that were read: enough to load the same spec again from memory.

    Keys are POSIX paths under `base`, the lowest folder that holds every file and every step of every path between
    them. So they do not depend on the root or the working folder. `base` is None for files that are not on a disk.
    """

    spec: str
    files: Mapping[str, bytes]
    base: Path | None = None
