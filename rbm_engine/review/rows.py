"""A spec's tables as unordered rows, so that order and file format are no difference."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import astuple
from typing import Any

import numpy as np

from rbm_engine.spec.model.failures import Events, Groups, Records
from rbm_engine.spec.model.node import Expert
from rbm_engine.spec.model.parameter import Maintenance, Series
from rbm_engine.text.dates import iso

Row = tuple[Any, ...]
Rows = Counter[Row]


def _number(value: float) -> float | None:
    """Twelve digits, since a time that was converted from another unit ends in rounding error."""
    return float(f"{value:.12g}") if math.isfinite(value) else None


def same_series(old: tuple[Series, ...], new: tuple[Series, ...]) -> bool:
    """A quick test, which spares turning a long table that has not changed into rows."""

    def written(series: Series) -> Any:
        return series.time if series.day is None else np.where(np.isnan(series.day), -series.time, series.day)

    return len(old) == len(new) and all(
        a.name == b.name
        and (a.day is None) == (b.day is None)
        and np.array_equal(a.value, b.value)
        and np.array_equal(written(a), written(b))
        for a, b in zip(old, new, strict=True)
    )


def rows_of(table: Any) -> Rows:
    rows: Rows = Counter()
    if isinstance(table, Records):
        for start, end, count, entry in zip(table.time_from, table.time_to, table.count, table.entry, strict=True):
            rows[_number(start), _number(end), *(("entry", _number(entry)) if entry else ())] += int(count)
        for item in table.excluded:
            rows[_number(item.time_from), _number(item.time_to), "excluded", item.reason] += int(item.count)
    elif isinstance(table, Groups):
        rows.update(astuple(group) for group in table.groups)
    elif isinstance(table, Events):
        for unit in table.units:
            rows.update((unit.unit, _number(time), "failure") for time in unit.failures)
            rows.update([(unit.unit, _number(unit.start), "start"), (unit.unit, _number(unit.end), "end")])
    else:
        for item in table or ():
            rows.update(_rows_of_item(item))
    return rows


def _rows_of_item(item: Series | Maintenance | Expert) -> Iterator[Row]:
    if isinstance(item, Series):
        days = [math.nan] * len(item.time) if item.day is None else item.day.tolist()
        for time, value, day in zip(item.time.tolist(), item.value.tolist(), days, strict=True):
            yield *([item.name] if item.name else []), _number(time) if math.isnan(day) else iso(day), value
    elif isinstance(item, Maintenance):
        yield item.date.isoformat() if item.date else _number(item.time), *([item.kind] if item.kind else [])
    else:
        yield *([item.id] if item.id else []), item.t1, item.t2, item.weight
