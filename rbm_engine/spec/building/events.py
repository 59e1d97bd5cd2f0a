"""A log of events on repairable units: their windows of observation, as a flow of failures or as renewed lives."""

from typing import Literal

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.limits import TABLE_ROWS
from rbm_engine.spec.building.columns import modes_of, other_columns, read_counts
from rbm_engine.spec.building.meter import meter_for
from rbm_engine.spec.building.series import Rows, rows_by
from rbm_engine.spec.building.timeline import Timeline, refuse_negative
from rbm_engine.spec.model.failures import Events, Records, UnitHistory
from rbm_engine.spec.problems import Problems, shown
from rbm_engine.tables import Table
from rbm_engine.text.dates import YEAR
from rbm_engine.text.numbers import quoted

Window = tuple[str, float, float, Rows]  # the unit, the start, the end, and the rows of what happened in between


class EventLog:
    """`observed_to` closes the last window of each unit that has no `end` for it."""

    def __init__(
        self,
        table: Table,
        observed_to: Literal["as_of"] | tuple[float, bool] | None,
        timeline: Timeline,
        problems: Problems,
    ) -> None:
        self._table, self._observed_to, self._timeline, self._problems = table, observed_to, timeline, problems
        self._before = problems.count
        self._event = np.array(table.texts("event"), dtype=object)
        self._count = read_counts(table, "count", 0, problems)
        self._time = table.numbers("time") + 0.0
        self._dated = table.dated("time")
        self._first_row: dict[str, int] = {}

    def as_flow(self) -> Events | None:
        message = (
            "a rebuild makes the unit new; set `renewal: true` beside `events`, or leave the row out with `except`"
        )
        self._problems.rows(self._table, "event", self._event == "rebuild", message)
        if not (windows := self._windows()):
            return None
        histories = []
        for unit, start, end, rows in windows:
            failed = rows[self._event[rows] == "failure"]
            histories.append(
                UnitHistory(unit, start, end, np.repeat(self._time[failed], self._count[failed].astype(int)))
            )
        modes = modes_of(self._table)[self._event == "failure"]
        return Events(tuple(histories), has_modes=np.unique(modes).size > 1)

    def as_lives(self) -> Records | None:
        """A unit counts as new at each start too, which can only shorten its lives."""
        if not (windows := self._windows()):
            return None
        lives, failed, closing = [], [], []
        for unit, start, end, rows in windows:
            failures = rows[self._event[rows] == "failure"]
            repeated = (self._count[failures] > 1) | (np.diff(self._time[failures], prepend=-np.inf) == 0)
            for row in failures[repeated][:1]:
                self._fault(unit, row, "time", "fails twice at one time, so one life is 0; give each part its own unit")
            ends = np.unique(np.append(self._time[rows], end))
            lives.append(np.diff(ends, prepend=start))
            failed.append(np.isin(ends, self._time[failures]))
            # The row that describes each life: its failure, or else any row of its unit.
            closing.append(np.full(ends.size, self._first_row.get(unit, 0)))
            if not repeated.any():
                closing[-1][failed[-1]] = failures
        if self._problems.count > self._before:
            return None
        life = np.concatenate(lives)
        end_of_life = np.where(np.concatenate(failed), life, np.inf)
        order = np.lexsort((end_of_life, life))
        rows = np.concatenate(closing)[order]
        mode = (
            np.where(end_of_life[order] < np.inf, modes_of(self._table)[rows], "") if self._table.has("mode") else None
        )
        counts, entry, others = np.ones(life.size), np.zeros(life.size), other_columns(self._table, rows)
        return Records(life[order], end_of_life[order], counts, entry, mode=mode, others=others)

    def _fault(self, unit: str, row: int, column: str, message: str) -> None:
        self._problems.add(self._table.place(int(row), column), f"the unit {quoted(unit)} {message}")

    def _windows(self) -> list[Window]:
        """Those that hold operating time. The list is empty if the log has a fault."""
        table, timeline, problems = self._table, self._timeline, self._problems
        refuse_negative(table, "time", np.where(self._dated, 0.0, self._time), problems)
        bounding = (self._event == "start") | (self._event == "end")
        problems.rows(
            table, "count", bounding & (self._count > 1), "a `start` or an `end` is one unit's; give each unit its row"
        )
        if self._count.sum() > TABLE_ROWS:
            problems.add(
                table.place(0, "count"), f"the counts pass the limit of {TABLE_ROWS:,} events; give `groups` instead"
            )
        if self._dated.any() or self._observed_to:
            if not timeline.known:
                problems.count += 1  # already reported
            elif self._dated.any() and timeline.usage is None:
                timeline.refuse_date(table.place(int(self._dated.argmax()), "time"))
            else:
                timeline.check_not_future(table, self._dated)
        if problems.count > self._before:
            return []
        equipment = timeline.form.equipment
        units = (
            rows_by(table, "unit")
            if table.has("unit")
            else {(equipment and equipment.id) or "1": np.arange(len(table))}
        )
        self._first_row = {unit: int(rows[0]) for unit, rows in units.items()}
        windows = [window for unit, rows in units.items() for window in self._unit_windows(unit, rows)]
        watched = [window for window in windows if window[2] > window[1]]
        if not watched and problems.count == self._before:
            problems.add(table.place(0, "time"), "these units have no operating time; give each `end` after its start")
        return watched if problems.count == self._before else []

    def _unit_windows(self, unit: str, rows: Rows) -> list[Window]:
        before, time = self._problems.count, self._time
        rows = rows[np.argsort(time[rows], kind="stable")]
        starts, ends = (rows[self._event[rows] == word] for word in ("start", "end"))
        happened = rows[(self._event[rows] != "start") & (self._event[rows] != "end") & (self._count[rows] > 0)]
        last_seen = self._put_on_own_clock(unit, rows, starts)
        if self._problems.count > before:
            return []
        opening, closing = time[starts].tolist(), time[ends].tolist()
        # The first window may run from new, and the last up to `observed_to`.
        if not opening or (
            closing and closing[0] <= opening[0] and (len(closing) > len(opening) or last_seen is not None)
        ):
            opening, starts = [0.0, *opening], np.append(rows[0], starts)
        if len(closing) < len(opening) and last_seen is not None:
            closing, ends = [*closing, last_seen], np.append(ends, rows[-1])
        self._check_pairs(unit, rows, starts, ends, opening, closing)
        if self._problems.count > before:
            return []
        window = np.searchsorted(closing, time[happened])
        if window.size and window[-1] == len(closing):
            self._fault(unit, happened[-1], "time", "fails after its `end`; move the end to the last time it was seen")
            return []
        early = time[happened] <= np.array(opening)[window]
        for at in np.flatnonzero(early & (self._event[happened] == "failure"))[:1]:
            self._fault(
                unit, happened[at], "time", f"fails at or before its start, {shown(opening[window[at]])}; mend the time"
            )
        edges = np.searchsorted(window[~early], np.arange(len(closing) + 1))
        return [(unit, opening[n], closing[n], happened[~early][edges[n] : edges[n + 1]]) for n in range(len(closing))]

    def _check_pairs(
        self, unit: str, rows: Rows, starts: Rows, ends: Rows, opening: list[float], closing: list[float]
    ) -> None:
        for n in range(max(len(opening), len(closing))):
            if n == len(opening) or (0 < n < len(closing) and closing[n] < opening[n]):
                self._fault(
                    unit, ends[n], "event", "has a second `end` with no `start` before it; add one, or delete the end"
                )
            elif n > 0 and opening[n] < closing[n - 1]:
                self._fault(
                    unit,
                    starts[n],
                    "event",
                    "has a second `start` with no `end` before it; add one, or delete the start",
                )
            elif n == len(closing):
                remedy = (
                    "add a row with the time up to which it was observed, or set `observed_to: as_of` beside `file`"
                )
                self._fault(unit, rows[-1], "unit", f"has no `end`; {remedy}")
            elif closing[n] < opening[n]:
                self._fault(unit, ends[n], "time", "ends before its `start`; mend one of the two times")
            else:
                continue
            return

    def _put_on_own_clock(self, unit: str, rows: Rows, starts: Rows) -> float | None:
        """Turn the unit's dates into its operating time, and return `observed_to` on that clock.

        Dates count from the unit's first `start`. A unit with none runs with the equipment, from `in_service`.
        """
        form, dated = self._timeline.form, self._dated[rows]
        if dated.any() and not dated.all():
            self._fault(unit, rows[dated.argmin()], "time", "has both dates and numbers; give its times one way")
            return None
        end, end_dated = (form.as_of, True) if self._observed_to == "as_of" else self._observed_to or (None, False)
        if self._observed_to == "as_of" and end is not None and dated.any():
            end = max(end, float(self._time[rows].max()))  # an event during the day of as_of
        if not dated.any() and (not end_dated or (self._observed_to == "as_of" and form.age)):
            return form.age if end_dated else end
        days = np.append(self._time[rows] if dated.any() else [], end if end is not None and end_dated else [])
        opens_with_start = dated.any() and starts.size and self._time[starts[0]] == days[0]
        time = self._operating_time(days, float(days[0]) if opens_with_start else None)
        if time is None:
            remedy = "add `in_service` to the spec, or " + ("a `start` row for the unit" if dated.any() else "`age`")
            self._fault(unit, rows[0], "time", f"has no known beginning; {remedy}")
            return None
        if dated.any():
            if time[0] < 0:
                self._fault(
                    unit, rows[0], "time", "has an event before the equipment entered service; give it a `start`"
                )
            self._time[rows] = time[: rows.size]
        return float(time[-1]) if end_dated else end

    def _operating_time(self, days: Floats, start: float | None) -> Floats | None:
        timeline, form = self._timeline, self._timeline.form
        if timeline.usage is None or (start is None and form.in_service is None and not form.age):
            return None
        if start is not None:
            return (days - start) / YEAR * timeline.usage
        return meter_for(timeline.clock, timeline.usage, form.age if form.in_service is None else None, []).time_on(
            days
        )
