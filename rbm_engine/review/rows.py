"""A spec's tables as unordered rows, so that order and file format are no difference.

A table is a tuple of dataclasses, or a dataclass that holds arrays or such a tuple. Every field goes into the rows, so
a new column or a new kind of table needs no entry here.
"""

import datetime as dt
import math
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from dataclasses import fields, is_dataclass
from typing import Any

import numpy as np

from rbm_engine.errors import Place
from rbm_engine.spec.model.failures import Events, Exclusion, Records, UnitHistory
from rbm_engine.spec.model.node import Expert
from rbm_engine.spec.model.parameter import Job, Maintenance, Series
from rbm_engine.text.dates import iso_moment

Row = tuple[Any, ...]
Rows = Counter[Row]


def is_table(value: Any) -> bool:
    if isinstance(value, tuple):
        return bool(value) and is_dataclass(value[0])
    return is_dataclass(value) and any(
        isinstance(inner, np.ndarray) or (isinstance(inner, tuple) and is_table(inner))
        for inner in _values(value).values()
    )


def as_data(value: Any) -> Any:
    """Any value of a spec as JSON's types, for comparing and for showing. Where it stands in a file is left out."""
    if isinstance(value, Job):
        return _when(value.time, value.day)
    if isinstance(value, dt.date):
        return value.isoformat()
    if is_table(value):
        return sorted(([*row, count] for row, count in rows_of(value).items()), key=str)
    if isinstance(value, tuple | list | np.ndarray):
        return [as_data(item) for item in (value.tolist() if isinstance(value, np.ndarray) else value)]
    if isinstance(value, set | frozenset):
        return sorted(map(as_data, value), key=str)
    if is_dataclass(value) or isinstance(value, Mapping):
        named = value if isinstance(value, Mapping) else _values(value)
        return {str(name): as_data(inner) for name, inner in named.items() if not isinstance(inner, Place)}
    return None if isinstance(value, float) and math.isnan(value) else value


def identical(old: Any, new: Any) -> bool:
    """A quick test, which spares turning a long table that has not changed into rows."""
    if old is new or (isinstance(old, Place) and isinstance(new, Place)):
        return True
    if type(old) is not type(new):
        return False
    if isinstance(old, tuple):
        return len(old) == len(new) and all(map(identical, old, new))
    if is_dataclass(old):
        return all(map(identical, *(_written_values(side).values() for side in (old, new))))
    if isinstance(old, Mapping):
        return old.keys() == new.keys() and all(identical(old[key], new[key]) for key in old)
    if isinstance(old, np.ndarray):
        return np.array_equal(old, new, equal_nan=old.dtype.kind == "f")
    return bool(old == new)


def rows_of(table: Any) -> Rows:
    rows: Rows = Counter()
    for row, count in _counted_rows(table):
        rows[row] += count
    return rows


def _counted_rows(item: Any) -> Iterator[tuple[Row, int]]:
    if item is None or isinstance(item, tuple):
        for inner in item or ():
            yield from _counted_rows(inner)
        return
    known, rows, counts = _own_form(item)
    rest = {name: value for name, value in _values(item).items() if name not in known}
    for name in [name for name, value in rest.items() if is_table(value)]:
        yield from _counted_rows(rest.pop(name))
    if not known:
        # A row of a kind that has no form of its own is its fields. Arrays of one length are columns.
        size = max((len(value) for value in rest.values() if isinstance(value, np.ndarray)), default=1)
        rows = [()] * size if any(not (isinstance(value, tuple) and not value) for value in rest.values()) else []
        if "day" in rest and "time" in rest and not isinstance(rest["time"], np.ndarray):
            rest["time"] = _when(rest["time"], rest.pop("day"))
    for value in rest.values():
        is_column = isinstance(value, np.ndarray) and len(value) == len(rows)
        cells = map(_cell, value.tolist()) if is_column else [_cell(value)] * len(rows)
        if not known or not (value is None or (isinstance(value, tuple) and not value)):
            rows = [(*row, cell) for row, cell in zip(rows, cells, strict=True)]
    yield from zip(rows, counts or [1] * len(rows), strict=True)


def _own_form(item: Any) -> tuple[Collection[str], list[Row], list[int] | None]:
    """For the common tables: the fields that are used, rows that read as a user wrote them, and each row's count."""
    if isinstance(item, Series):
        days = [None] * len(item.time) if item.day is None else item.day.tolist()
        readings = zip(item.time.tolist(), days, item.value.tolist(), strict=True)
        rows = [(*_if_any(item.name), _when(time, day), value) for time, day, value in readings]
        for column in item.beside.values():
            rows = [(*row, _cell(cell)) for row, cell in zip(rows, column.tolist(), strict=True)]
        return ("name", "time", "value", "day", "beside"), rows, None
    if isinstance(item, Maintenance):
        rows = [(_when(job.time, job.day), *_if_any(job.kind)) for job in item.jobs]
        return ("time", "kind", "date", "jobs"), list(dict.fromkeys(rows)), None
    if isinstance(item, Records):
        lives = zip(item.time_from, item.time_to, item.entry, strict=True)
        rows = [(_cell(start), _cell(end), *(("entry", _cell(entry)) if entry else ())) for start, end, entry in lives]
        if item.mode is not None:
            rows = [(*row, *_if_any(mode)) for row, mode in zip(rows, item.mode.tolist(), strict=True)]
        return ("time_from", "time_to", "entry", "count", "mode", "others"), rows, [int(count) for count in item.count]
    if isinstance(item, Exclusion):
        rows = [(_cell(item.time_from), _cell(item.time_to), "excluded", item.reason)]
        return ("time_from", "time_to", "reason", "count"), rows, [int(item.count)]
    if isinstance(item, Events):
        return ("has_modes",), [], None
    if isinstance(item, UnitHistory):
        events = [*((time, "failure") for time in item.failures), (item.start, "start"), (item.end, "end")]
        return ("unit", "start", "end", "failures"), [(item.unit, _cell(time), what) for time, what in events], None
    if isinstance(item, Expert):
        return ("id", "t1", "t2", "weight"), [(*_if_any(item.id), item.t1, item.t2, item.weight)], None
    return (), [], None


def _values(item: Any) -> dict[str, Any]:
    return {field.name: getattr(item, field.name) for field in fields(item)}


def _written_values(item: Any) -> dict[str, Any]:
    """A dated reading's time follows from its date, and moves with the meter."""
    if isinstance(item, Series) and item.day is not None:
        return _values(item) | {"time": np.where(np.isnan(item.day), item.time, 0.0)}
    return _values(item)


def _if_any(text: str | None) -> list[str]:
    return [text] if text else []


def _when(time: float, day: float | None) -> Any:
    return _cell(time) if day is None or math.isnan(day) else iso_moment(day)


def _cell(value: Any) -> Any:
    if isinstance(value, float):
        # Twelve digits, since a time that was converted from another unit ends in rounding error.
        return float(f"{value:.12g}") if math.isfinite(value) else None
    data = as_data(value)
    return str(data) if isinstance(data, list | dict) else data
