"""Readings, analogues and maintenance: from table rows to sorted series on the operating meter."""

import math
from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby
from operator import attrgetter

import numpy as np
from numpy.typing import NDArray

from rbm_engine.arrays import Floats
from rbm_engine.spec.building.meter import ROUNDING, Times, time_since_first
from rbm_engine.spec.building.timeline import TimedRows, Timeline, refuse_negative
from rbm_engine.spec.model.parameter import Job, Maintenance, Series
from rbm_engine.spec.problems import Problems
from rbm_engine.tables import Table
from rbm_engine.text.dates import to_date
from rbm_engine.text.numbers import quoted

Rows = NDArray[np.intp]


def rows_by(table: Table, column: str) -> dict[str, Rows]:
    """The rows of each phase or unit. Names are sorted, so that the order of rows changes nothing."""
    labels = table.texts(column)
    names = sorted(name for name in set(labels) if name)
    index: dict[str | None, int] = {name: number for number, name in enumerate(names)}
    codes = np.fromiter((index[label] for label in labels), np.intp, len(labels))
    order = np.argsort(codes, kind="stable")
    edges = np.searchsorted(codes[order], np.arange(len(names) + 1)).tolist()
    return {name: order[edges[number] : edges[number + 1]] for name, number in zip(names, index.values(), strict=True)}


def sorted_series(series: Series, time: Floats, rows: Rows | None = None) -> Series:
    """These rows of the series at these times, in the order of time and then of value."""
    day, beside = series.day, series.beside
    rows = np.arange(time.size) if rows is None else rows
    keys = (*beside.values(), *([] if day is None else [day]), series.value, time)
    order = rows[np.lexsort([key[rows] for key in keys])]
    beside = {header: cells[order] for header, cells in beside.items()}
    return Series(series.name, time[order], series.value[order], None if day is None else day[order], beside)


def phases_of(readings: TimedRows, maintenance: TimedRows | None) -> tuple[Series, ...]:
    table, time = readings.table, aligned(readings, maintenance)
    whole = Series(None, time, table.numbers("value"), readings.day, table.beside)
    return _parts(whole, rows_by(table, "phase")) if table.has("phase") else (sorted_series(whole, time),)


def _parts(whole: Series, parts: dict[str, Rows]) -> tuple[Series, ...]:
    return tuple(sorted_series(replace(whole, name=name), whole.time, rows) for name, rows in parts.items())


def aligned(readings: Times, maintenance: Times | None) -> Floats:
    """The readings' times, with those that coincide with a maintenance set exactly on it.

    Work that is dated with no time of day may have come before or after that day's readings. At one time with it,
    their values tell the as-found reading from the as-left one. An as-found reading left just after the work would
    open the new interval and hide the wear.
    """
    if maintenance is None:
        return readings.time
    work = np.sort(maintenance.time)
    near = work[np.minimum(np.searchsorted(work, readings.time * (1 - ROUNDING)), len(work) - 1)]
    time = np.where(np.abs(near - readings.time) <= ROUNDING * near, near, readings.time)
    if readings.dated is None or maintenance.dated is None:
        return time
    # Likewise for a reading with no time of day, on the day of work that has one.
    order = np.argsort(maintenance.written[maintenance.dated])
    written, work = maintenance.written[maintenance.dated][order], maintenance.time[maintenance.dated][order]
    days, first = np.unique(written // 1, return_index=True)
    work, untimed = work[first], written[first] == days
    at = np.minimum(np.searchsorted(days, readings.written // 1), len(days) - 1)
    same_day = readings.dated & (readings.written // 1 == days[at])
    return np.where(same_day & (untimed[at] | (readings.written == days[at])), work[at], time)


def maintenance_of(moments: TimedRows) -> tuple[Maintenance, ...]:
    days = [math.nan] * len(moments.time) if moments.day is None else moments.day.tolist()
    rows = zip(moments.time.tolist(), days, moments.table.texts("kind"), strict=True)
    return restorations(Job(time, None if math.isnan(day) else day, kind or None) for time, day, kind in rows)


def restorations(jobs: Iterable[Job]) -> tuple[Maintenance, ...]:
    """Sorted. Jobs at one time, such as those within one stop, are one restoration."""
    found = []
    for time, group in groupby(sorted(jobs, key=attrgetter("time")), attrgetter("time")):
        together = tuple(group)
        kind = ", ".join(sorted({job.kind for job in together if job.kind}))
        days = [job.day for job in together if job.day is not None]
        found.append(Maintenance(time, kind or None, to_date(max(days)) if days else None, together))
    return tuple(found)


def _own_clock(table: Table, units: dict[str, Rows], timeline: Timeline | None, problems: Problems) -> Floats:
    """The `time` column of other units. Dates count from each unit's first."""
    written, dated = table.numbers("time"), table.is_date("time")
    refuse_negative(table, "time", written if dated is None else np.where(dated, 0.0, written), problems)
    if dated is None:
        return written
    if timeline is not None:
        if timeline.usage is None and timeline.known:
            timeline.refuse_date(table.place(int(dated.argmax()), "time"))
        timeline.check_not_future(table, dated)
    time, usage = written.copy(), timeline.usage if timeline else None
    for name, rows in units.items():
        if dated[rows].all():
            time[rows] = time_since_first(written[rows], usage)
        elif dated[rows].any():
            place = table.place(int(rows[dated[rows].argmin()]), "time")
            problems.add(place, f"the unit {quoted(name)} has both dates and numbers; give its times one way")
    return time


def analogues_of(table: Table, timeline: Timeline | None, problems: Problems) -> tuple[Series, ...]:
    units = rows_by(table, "unit")
    time, dated = _own_clock(table, units, timeline, problems), table.is_date("time")
    day = None if dated is None else np.where(dated, table.numbers("time"), np.nan)
    return _parts(Series(None, time, table.numbers("value"), day), units)
