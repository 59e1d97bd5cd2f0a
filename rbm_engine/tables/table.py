"""What a caller gives the table readers, and what it gets back."""

import datetime as dt
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rbm_engine.arrays import Floats
from rbm_engine.errors import Place
from rbm_engine.tables.catalogue import Kind

Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]


@dataclass(frozen=True)
class Options:
    """The keys beside `file` in a spec. `header_row` counts from 1."""

    sheet: str | int | None = None
    columns: Mapping[str, str | Sequence[str]] = field(default_factory=dict)
    where: Mapping[str, Sequence[str]] = field(default_factory=dict)
    except_: Mapping[str, Sequence[str]] = field(default_factory=dict)
    encoding: str | None = None
    separator: str | None = None
    decimal: str | None = None
    date_format: str | None = None
    header_row: int | None = None
    failure_code: str | None = None


@dataclass(frozen=True)
class Context:
    """What the spec expects of a table.

    `place` is where the spec names it. `names` are the parameter's id and name, which find its column in a wide table.
    `runs_all_year` says that operating time is calendar time; only then is a column in days or longer units converted.
    """

    kind: Kind
    time_unit: str
    place: Place
    names: Sequence[str | None] = ()
    value_unit: str | None = None
    as_of: dt.date | None = None
    runs_all_year: bool = False


@dataclass(eq=False, slots=True)
class Table:
    """Typed columns under their canonical names. A column that the table lacks reads as empty cells.

    `place(row, name)` is a cell's position. `how` holds the fields of `TableUse` that say how the table was read.
    """

    _rows: int
    _numbers: dict[str, Floats]
    _texts: dict[str, Sequence[str | None]]
    _dates: dict[str, Flags]
    place: Callable[[int, str], Place]
    how: dict[str, Any]

    def __len__(self) -> int:
        return self._rows

    def has(self, name: str) -> bool:
        return name in self._numbers or name in self._texts

    def numbers(self, name: str) -> Floats:
        """NaN stands for an empty cell. A date is in days since 1970-01-01."""
        return self._numbers[name] if name in self._numbers else np.full(self._rows, np.nan)

    def texts(self, name: str) -> Sequence[str | None]:
        return self._texts[name] if name in self._texts else [None] * self._rows

    def is_date(self, name: str) -> Flags | None:
        """Which cells are dates, or None if none is."""
        return self._dates.get(name)
