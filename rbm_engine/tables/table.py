"""What a caller gives the table readers, and what it gets back."""

import datetime as dt
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, TypeVar

import numpy as np
from numpy.typing import NDArray

from rbm_engine.arrays import Floats
from rbm_engine.errors import Place
from rbm_engine.tables.read_log import ReadLog, RowCount
from rbm_engine.tables.shared import SharedWork
from rbm_engine.tables.terms.catalogue import Kind

T = TypeVar("T")
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]


@dataclass(frozen=True)
class Comparison:
    """A filter that keeps what lies strictly between its bounds. With `dated`, they are days since 1970-01-01."""

    above: float | None = None
    below: float | None = None
    dated: bool = False


@dataclass(frozen=True)
class Unpivot:
    """The columns from `first` to `last`, counted from 0, become rows. `headers` names each row of their header."""

    first: int
    last: int | None
    headers: tuple[str, ...]
    value: str = "Value"


@dataclass(frozen=True)
class Options:
    """The keys beside `file` in a spec. `header_row` counts from 1."""

    sheet: str | int | Sequence[str] | None = None
    columns: Mapping[str, str | Sequence[str]] = field(default_factory=dict)
    where: Mapping[str, Sequence[str] | Comparison] = field(default_factory=dict)
    except_: Mapping[str, Sequence[str] | Comparison] = field(default_factory=dict)
    encoding: str | None = None
    separator: str | None = None
    decimal: str | None = None
    date_format: str | None = None
    header_row: int | None = None
    failure_code: str | Sequence[str] | None = None
    other_codes: str | None = None
    every_row: str | None = None
    observed_to: Literal["as_of"] | tuple[float, bool] | None = None
    ignore: Sequence[str] = ()
    key: str | None = None
    fill_down: Sequence[str] = ()
    stack: Mapping[str, Sequence[str]] = field(default_factory=dict)
    unpivot: Unpivot | None = None
    add: Mapping[str, str] = field(default_factory=dict)

    @property
    def reshapes(self) -> bool:
        return bool(self.fill_down or self.stack or self.unpivot or self.add)

    @property
    def joins_sheets(self) -> bool:
        """No sheet can have * or ? in its name."""
        return not isinstance(self.sheet, str | int | None) or not {"*", "?"}.isdisjoint(str(self.sheet))

    @property
    def failure_codes(self) -> list[str]:
        return [self.failure_code] if isinstance(self.failure_code, str) else list(self.failure_code or ())

    @property
    def row_choice(self) -> str:
        """The keys that decide which rows count, as text that ignores their order. Empty if there are none."""
        keys = {key: getattr(self, key) for key in ("where", "except_", "columns", "stack", "add")}
        chosen = [f"{key.rstrip('_')} {name}: {value}" for key in keys for name, value in keys[key].items()]
        chosen += [f"ignore {header}" for header in self.ignore]
        others = ("key", "sheet", "header_row", "fill_down", "unpivot", "failure_code", "other_codes", "every_row")
        chosen += [f"{key} {value}" for key in others if (value := getattr(self, key))]
        return "; ".join(sorted(chosen))


def chosen_headers(choice: str | Sequence[str] | None) -> list[str]:
    """The headers of one entry of `columns`. The word `none` says that there is no such column."""
    return [text for text in ([choice] if isinstance(choice, str) else choice or ()) if text not in ("", "none")]


@dataclass(frozen=True)
class Selector:
    """One item of a `for_each`: its key column's `header`, and its `name` there. `key` and `known` are `item_key`s."""

    header: str
    name: str
    key: str
    known: frozenset[str]


@dataclass(frozen=True)
class Context:
    """What the spec expects of a table.

    `place` is where the spec names it. `names` are the parameter's id and name, which find its column in a wide table.
    `runs_all_year` says that operating time is calendar time; only then is a column in days or longer units converted.
    `limit` is the parameter's lower and upper limit, which decide how a bound such as `<0.5` can be read.
    `one_of_several` says that the table has other files, so that a filter need not match a row of this one.
    `selectors` are the items that the table stands beneath, outermost first, and `shared` is what they read once.
    `beside` names the columns of numbers that the readings are corrected for. `needs_both_clocks` says that the spec
    takes its date, age or usage from the rows.
    """

    kind: Kind
    time_unit: str
    place: Place
    names: Sequence[str | None] = ()
    value_unit: str | None = None
    as_of: dt.date | None = None
    runs_all_year: bool = False
    limit: tuple[float | None, float | None] = (None, None)
    in_service: float | None = None
    equipment: str | None = None
    one_of_several: bool = False
    selectors: tuple[Selector, ...] = ()
    shared: SharedWork | None = None
    beside: tuple[str, ...] = ()
    needs_both_clocks: bool = False

    def once(self, key: Hashable, work: Callable[[], T]) -> T:
        return self.shared.once(key, work) if self.shared else work()


@dataclass(frozen=True, eq=False)
class Labels:
    """A column that no name reads, as its distinct texts and each row's number among them.

    `place` is its header's. `chosen` says that `where` named these labels, and so joined their rows on purpose.
    """

    header: str
    place: Place
    names: Sequence[str]
    codes: NDArray[np.int32]
    chosen: bool = False

    def of(self, rows: Flags | Indices) -> "Labels":
        return replace(self, codes=self.codes[rows])

    def present(self) -> list[str]:
        """The texts that some row has, without the empty one."""
        counts = np.bincount(self.codes, minlength=len(self.names)).tolist()
        return [name for name, count in zip(self.names, counts, strict=True) if count and name]

    def rows_with(self, test: Callable[[str], object]) -> Flags:
        flags: Flags = np.array([bool(test(name)) for name in self.names], np.bool_)[self.codes]
        return flags


@dataclass(eq=False, slots=True)
class Table:
    """Typed columns under their canonical names. A column that the table lacks reads as empty cells.

    `place(row, name)` is a cell's position. `logs` says how each of its files was read. Tables made from this one
    share that list, so what a later step leaves out is on record.
    `flags` marks rows as `stopped`, `doubted` or `below_detection`, and `unread` has the columns that could tell series
    apart. A table joined from several files has each row's file in `part_of_row`.
    `beside` has other columns of numbers by their headers, and `units` the unit that a column's header states.
    Readings and maintenance with two clocks have the columns `date` and `meter` too.
    """

    _rows: int
    _numbers: dict[str, Floats]
    _texts: dict[str, Sequence[str | None]]
    _dates: dict[str, Flags]
    place: Callable[[int, str], Place]
    logs: list[ReadLog]
    flags: dict[str, Flags] = field(default_factory=dict)
    unread: Sequence[Labels] = ()
    part_of_row: Indices | None = None
    beside: dict[str, Floats] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)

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

    def dated(self, name: str) -> Flags:
        """`is_date`, with a flag for each row even if none is a date."""
        return self._dates[name] if name in self._dates else np.zeros(self._rows, np.bool_)

    def flagged(self, name: str) -> Flags:
        return self.flags[name] if name in self.flags else np.zeros(self._rows, np.bool_)

    @property
    def log(self) -> ReadLog:
        """That of the first file."""
        return self.logs[0]

    def tally(self, count: RowCount, rows: Flags) -> None:
        """Add these rows to a count in the logs of their files."""
        self.logs[:] = (log.counting(count, n) for log, n in zip(self.logs, self._by_file(rows), strict=True))

    def _by_file(self, rows: Flags) -> list[int]:
        if self.part_of_row is None:
            return [int(rows.sum())]
        return list(map(int, np.bincount(self.part_of_row[rows], minlength=len(self.logs))))

    def without(self, left_out: Flags) -> "Table":
        """The other rows. Those left out no longer count as read."""
        if not left_out.any():
            return self
        rows, place = np.flatnonzero(~left_out), self.place
        parts = None if self.part_of_row is None else self.part_of_row[rows]
        self.logs[:] = (replace(log, rows_read=n) for log, n in zip(self.logs, self._by_file(~left_out), strict=True))
        return replace(
            self,
            _rows=rows.size,
            _numbers={name: cells[rows] for name, cells in self._numbers.items()},
            _texts={name: np.array(cells, object)[rows].tolist() for name, cells in self._texts.items()},
            _dates={name: flags[rows] for name, flags in self._dates.items() if flags[rows].any()},
            place=lambda row, name: place(int(rows[row]) if 0 <= row < rows.size else -1, name),
            flags={name: flags[rows] for name, flags in self.flags.items()},
            unread=[labels.of(rows) for labels in self.unread],
            part_of_row=parts,
            beside={header: cells[rows] for header, cells in self.beside.items()},
        )
