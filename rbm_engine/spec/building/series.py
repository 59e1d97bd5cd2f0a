"""Readings, analogues and maintenance: from table rows to sorted series on the operating meter."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from rbm_engine.arrays import Floats
from rbm_engine.spec.building.timeline import ROUNDING, YEAR, Moments, Timeline, refuse_negative, to_date
from rbm_engine.spec.model.parameter import Maintenance, Series
from rbm_engine.spec.problems import Problems
from rbm_engine.tables import Table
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


def _series(name: str | None, time: Floats, value: Floats, day: Floats | None, rows: Rows | None = None) -> Series:
    if rows is not None:
        time, value, day = time[rows], value[rows], None if day is None else day[rows]
    order = np.lexsort((value, time) if day is None else (day, value, time))
    return Series(name, time[order], value[order], None if day is None else day[order])


def phases_of(readings: Moments, maintenance: Moments | None) -> tuple[Series, ...]:
    table, day = readings.table, readings.day
    time = readings.time if maintenance is None else _aligned(readings, maintenance)
    value = table.numbers("value")
    if table.has("phase"):
        return tuple(_series(name, time, value, day, rows) for name, rows in rows_by(table, "phase").items())
    return (_series(None, time, value, day),)


def _aligned(readings: Moments, maintenance: Moments) -> Floats:
    """The readings' times, with those that coincide with a maintenance set exactly on it.

    Work that is dated with no time of day may have come before or after that day's readings. At one time with it,
    their values tell the as-found reading from the as-left one. An as-found reading left just after the work would
    open the new interval and hide the wear.
    """
    work = np.sort(maintenance.time)
    near = work[np.minimum(np.searchsorted(work, readings.time * (1 - ROUNDING)), len(work) - 1)]
    time = np.where(np.abs(near - readings.time) <= ROUNDING * near, near, readings.time)
    if readings.dated is None or maintenance.dated is None:
        return time
    # Likewise for a reading with no time of day, on the day of work that has one.
    days, first = np.unique(maintenance.written[maintenance.dated] // 1, return_index=True)
    work, untimed = maintenance.time[maintenance.dated][first], maintenance.written[maintenance.dated][first] == days
    at = np.minimum(np.searchsorted(days, readings.written // 1), len(days) - 1)
    same_day = readings.dated & (readings.written // 1 == days[at])
    return np.where(same_day & (untimed[at] | (readings.written == days[at])), work[at], time)


def maintenance_of(moments: Moments) -> tuple[Maintenance, ...]:
    """Sorted. Jobs at one time, such as those within one stop, are one restoration."""
    kinds: Sequence[str | None] = moments.table.texts("kind")
    jobs: dict[float, list[int]] = {}
    for row, time in enumerate(moments.time.tolist()):
        jobs.setdefault(time, []).append(row)
    day, found = moments.day, []
    for time, rows in sorted(jobs.items()):
        kind = ", ".join(sorted({kind for row in rows if (kind := kinds[row])}))
        days = [] if day is None else [day[row] for row in rows if not np.isnan(day[row])]
        found.append(Maintenance(time, kind or None, to_date(max(days)) if days else None))
    return tuple(found)


def _own_clock(table: Table, units: dict[str, Rows], timeline: Timeline | None, problems: Problems) -> Floats:
    """The `time` column of other units. Dates count from each unit's first; this equipment's downtime is not theirs."""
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
            time[rows] = (written[rows] - written[rows].min()) / YEAR * (usage or YEAR)
        elif dated[rows].any():
            place = table.place(int(rows[dated[rows].argmin()]), "time")
            problems.add(place, f"the unit {quoted(name)} has both dates and numbers; give its times one way")
    return time


def analogues_of(table: Table, timeline: Timeline | None, problems: Problems) -> tuple[Series, ...]:
    units = rows_by(table, "unit")
    time, dated = _own_clock(table, units, timeline, problems), table.is_date("time")
    day = None if dated is None else np.where(dated, table.numbers("time"), np.nan)
    return tuple(_series(name, time, table.numbers("value"), day, rows) for name, rows in units.items())
