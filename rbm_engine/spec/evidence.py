"""Failure data and expert panels: what their rows mean, and the checks across them."""

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.spec.forms import LARGEST_COUNT
from rbm_engine.spec.model import Events, Exclusion, Expert, Group, Groups, Records, UnitHistory
from rbm_engine.spec.numbers import quoted
from rbm_engine.spec.problems import Problems, shown
from rbm_engine.spec.series import Rows, rows_by
from rbm_engine.spec.tables import Table, words
from rbm_engine.spec.timeline import refuse_negative


def _durations(table: Table, column: str, problems: Problems) -> Floats:
    values = table.numbers(column)
    refuse_negative(table, column, values, problems)
    return values + 0.0


def _positive(table: Table, column: str, problems: Problems) -> Floats:
    values = table.numbers(column)
    problems.rows(table, column, values <= 0, lambda row: f"`{column}` is {shown(values[row])}; it must be above 0")
    return values


def _counts(table: Table, column: str, least: int, problems: Problems) -> Floats:
    values = np.nan_to_num(table.numbers(column), nan=1.0)
    problems.rows(
        table,
        column,
        (values < least) | (values > LARGEST_COUNT) | (values % 1 != 0),
        lambda row: f"`{column}` is {shown(values[row])}; write a whole number from {least} to {LARGEST_COUNT:g}",
    )
    return values


def _refuse_repeated_ids(table: Table, problems: Problems) -> None:
    ids, first = table.texts("id"), dict[str, int]()
    repeated = np.array([bool(name) and first.setdefault(name or "", row) != row for row, name in enumerate(ids)])

    def message(row: int) -> str:
        line = table.place(first[ids[row] or ""], "id").line
        return f"the id {quoted(ids[row] or '')} is repeated from line {line}; give each row its own"

    problems.rows(table, "id", repeated, message)


def records_of(table: Table, problems: Problems) -> Records | None:
    before = problems.count
    time, start, end = (_durations(table, name, problems) for name in ("time", "time_from", "time_to"))
    count, entry = _counts(table, "count", 1, problems), np.nan_to_num(_durations(table, "entry", problems))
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
    _refuse_repeated_ids(table, problems)
    life, exposure = _positive(table, "assigned_life", problems), _positive(table, "exposure", problems)
    units, failures = _counts(table, "units", 1, problems), _counts(table, "failures", 0, problems)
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
    units, time = rows_by(table, "unit"), _durations(table, "time", problems)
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


def experts_of(table: Table, problems: Problems) -> tuple[Expert, ...]:
    before = problems.count
    _refuse_repeated_ids(table, problems)
    t1, t2 = _durations(table, "t1", problems), _durations(table, "t2", problems)
    weight = np.nan_to_num(_positive(table, "weight", problems), nan=1.0)
    problems.rows(
        table,
        "t2",
        t2 <= t1,
        lambda row: (
            f"`t2` {shown(t2[row])} is not above `t1` {shown(t1[row])}; "
            "give as t1 the time at which it surely still works, and as t2 the time by which it has surely failed"
        ),
    )
    if problems.count > before:
        return ()
    return tuple(map(Expert, t1.tolist(), t2.tolist(), weight.tolist(), table.texts("id")))
