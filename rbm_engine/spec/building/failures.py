"""Failure data: what their rows mean, and the checks across them."""

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.spec.building.columns import read_counts, read_durations, read_positive, refuse_repeated_ids
from rbm_engine.spec.building.series import Rows, rows_by
from rbm_engine.spec.model.failures import Events, Exclusion, Failures, Group, Groups, Records, Totals, UnitHistory
from rbm_engine.spec.problems import Problems, shown
from rbm_engine.spec.schema.failures import FailuresForm
from rbm_engine.spec.sources.table_reader import TableReader
from rbm_engine.tables import Table, words
from rbm_engine.text.numbers import quoted


def read_failures(form: FailuresForm, node: str, tables: TableReader) -> Failures | None:
    problems, read = tables.problems, tables.read
    given = [key for key in form.keys if getattr(form, key) is not None]
    if len({"count" if key == "exposure" else key for key in given}) > 1:
        problems.add(
            form.at.keys[given[-1]].place,
            f"`failures` has {' and '.join(given)}; keep one of records, groups, events, or count with exposure",
        )
        return None
    if table := read(form.records, "records", node):
        return records_of(table, problems)
    if table := read(form.groups, "groups", node):
        return groups_of(table, problems)
    if table := read(form.events, "events", node):
        return events_of(table, problems)
    if form.count is not None and form.exposure is not None:
        return Totals(form.count, form.exposure)
    if given in (["count"], ["exposure"]) and not form.faulty:
        lacking = "`exposure`, the operating time of all the units" if given == ["count"] else "`count`, even if 0"
        problems.add(form.at.place, f"`failures` has only `{given[0]}`; add {lacking}")
    return None


def records_of(table: Table, problems: Problems) -> Records | None:
    before = problems.count
    time, start, end = (read_durations(table, name, problems) for name in ("time", "time_from", "time_to"))
    count, entry = read_counts(table, "count", 1, problems), np.nan_to_num(read_durations(table, "entry", problems))
    timed = ~np.isnan(time)
    reasons = _reasons(table, problems)
    if problems.count > before:
        return None
    failed = np.array([status == "failure" for status in table.texts("status")])
    start = np.where(timed, time, np.nan_to_num(start))
    end = np.where(timed, np.where(failed, time, np.inf), np.nan_to_num(end, nan=np.inf))
    kept = np.ones(len(table), bool)
    kept[list(reasons)] = False
    problems.rows(
        table,
        "time_to",
        end < start,
        lambda row: (
            f"`time_to` {shown(end[row])} is before `time_from` {shown(start[row])}; "
            "swap them, or leave `time_to` empty for a unit that still works"
        ),
    )
    problems.rows(
        table,
        "time_to",
        kept & (end == 0) & (start == 0),
        lambda row: (
            "a failure at time 0 fits no life law; give the time by which it was found as `time_to` "
            "with `time_from` 0, or the reason to leave it out as `excluded`"
        ),
    )
    left_censored = (start == 0) & np.isfinite(end)
    problems.rows(
        table,
        "entry",
        kept & (entry > 0) & ((entry >= end) | (~left_censored & (entry > start))),
        lambda row: (
            f"`entry` {shown(entry[row])} is not before the record's time, "
            f"{shown(end[row] if left_censored[row] else start[row])}; give the age at which observation began"
        ),
    )
    if problems.count > before:
        return None
    excluded = sorted((float(start[r]), float(end[r]), float(count[r]), reason) for r, reason in reasons.items())
    # A unit that was seen working at its entry cannot have failed before it.
    start = np.maximum(start, entry)
    # A suspension at its own entry was watched for no time, and tells nothing.
    rows = np.flatnonzero(kept & (np.isfinite(end) | (start > entry)))
    if not len(rows) and not excluded:
        problems.add(table.place(0, "time"), "these records hold no operating time; give the time that each unit ran")
        return None
    rows = rows[np.lexsort((count[rows], entry[rows], end[rows], start[rows]))]
    return Records(start[rows], end[rows], count[rows], entry[rows], tuple(Exclusion(*row) for row in excluded))


def _reasons(table: Table, problems: Problems) -> dict[int, str]:
    """Why each excluded row is left out."""
    if not table.has("excluded"):
        return {}
    texts = table.texts("excluded")
    problems.rows(
        table,
        "excluded",
        np.array([bool(text) and words.key(text or "") in words.YES for text in texts]),
        lambda row: f"`excluded` is {quoted(texts[row] or '')}; write the reason in words, since the report lists it",
    )
    return {row: text for row, text in enumerate(texts) if text}


def groups_of(table: Table, problems: Problems) -> Groups | None:
    before = problems.count
    refuse_repeated_ids(table, problems)
    life, exposure = read_positive(table, "assigned_life", problems), read_positive(table, "exposure", problems)
    units, failures = read_counts(table, "units", 1, problems), read_counts(table, "failures", 0, problems)
    if problems.count > before:
        return None
    return Groups(
        tuple(
            Group(name or "", float(life[row]), int(units[row]), float(exposure[row]), int(failures[row]))
            for row, name in enumerate(table.texts("id"))
        )
    )


def events_of(table: Table, problems: Problems) -> Events | None:
    before = problems.count
    units, time = rows_by(table, "unit"), read_durations(table, "time", problems)
    if problems.count > before:
        return None
    event = np.array(table.texts("event"), dtype=object)
    histories = [_history(table, name, rows, time, event[rows], problems) for name, rows in units.items()]
    if problems.count > before:
        return None
    if not (watched := tuple(unit for unit in histories if unit and unit.end > unit.start)):
        problems.add(table.place(0, "time"), "these units have no operating time; give each `end` after its start")
        return None
    return Events(watched)


def _history(
    table: Table, name: str, rows: Rows, time: Floats, event: np.ndarray, problems: Problems
) -> UnitHistory | None:
    starts, failures, ends = rows[event == "start"], rows[event == "failure"], rows[event == "end"]

    def fault(row: int, column: str, message: str) -> None:
        problems.add(table.place(int(row), column), f"the unit {quoted(name)} {message}")

    if len(starts) > 1 or len(ends) > 1:
        word, twice = ("start", starts) if len(starts) > 1 else ("end", ends)
        fault(twice[1], "event", f"has a second `{word}`; keep one, or give the second spell a unit name of its own")
        return None
    if not len(ends):
        fault(rows[-1], "unit", "has no `end`; add a row with the time up to which it was observed")
        return None
    start, end, moments = float(time[starts[0]]) if len(starts) else 0.0, float(time[ends[0]]), time[failures]
    if end < start:
        fault(ends[0], "time", "ends before its `start`; mend one of the two times")
    elif (moments > end).any():
        fault(failures[moments.argmax()], "time", "fails after its `end`; move the end to the last time it was seen")
    elif (moments <= start).any():
        fault(failures[moments.argmin()], "time", f"fails at or before its start, {shown(start)}; mend the time")
    return UnitHistory(name, start, end, np.sort(moments))
