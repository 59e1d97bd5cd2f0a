"""Failure data: what their rows mean, and the checks across them."""

from collections.abc import Sequence

import numpy as np

from rbm_engine.spec.building.columns import (
    modes_of,
    other_columns,
    read_counts,
    read_durations,
    read_positive,
    refuse_repeated_ids,
)
from rbm_engine.spec.building.events import EventLog
from rbm_engine.spec.building.stress import read_stress
from rbm_engine.spec.building.table_reader import TableReader
from rbm_engine.spec.model.failures import Demands, Exclusion, Failures, Group, Groups, Records, Totals
from rbm_engine.spec.model.prior import Prior
from rbm_engine.spec.problems import Problems, shown
from rbm_engine.spec.schema.failures import FailuresForm
from rbm_engine.spec.schema.table import FileForm
from rbm_engine.tables import Table
from rbm_engine.tables.terms import words
from rbm_engine.text.numbers import quoted


def read_failures(
    form: FailuresForm, node: str, tables: TableReader, stress_model: str | None = None
) -> Failures | None:
    problems, read = tables.problems, tables.read
    given = [key for key in form.keys if key not in ("renewal", "prior") and getattr(form, key) is not None]
    if form.renewal and given != ["events"] and not form.faulty:
        problems.add(form.at.keys["renewal"].place, "`renewal` turns `events` into lives; give `events`, or delete it")
    if len({"count" if key in ("exposure", "demands") else key for key in given}) > 1 or (
        form.exposure and form.demands
    ):
        problems.add(
            form.at.keys[given[-1]].place,
            f"`failures` has {' and '.join(given)}; keep one of records, groups, events, or count with exposure "
            "or with demands",
        )
        return None
    if form.prior and not {"count", "exposure", "demands"} & {*given, *form.faulty}:
        problems.add(form.at.keys["prior"].place, "`prior` needs `count` with `exposure` or `demands`; give those")
    if table := read(form.records, "records", node):
        return records_of(table, problems, stress_model)
    if table := read(form.groups, "groups", node):
        return groups_of(table, problems)
    if table := read(form.events, "events", node):
        observed_to = form.events.options().observed_to if isinstance(form.events, FileForm) else None
        log = EventLog(table, observed_to, tables.timeline, problems)
        return log.as_lives() if form.renewal else log.as_flow()
    if form.count is not None and form.exposure is not None:
        return Totals(form.count, form.exposure, form.prior)
    if form.count is not None and form.demands is not None:
        if form.count <= form.demands:
            return Demands(form.count, form.demands, form.prior or Prior())
        problems.add(form.value_of("count").place, "`count` is above `demands`; a demand fails only once, so mend one")
    if given in (["count"], ["exposure"], ["demands"]) and not form.faulty:
        lacking = "`count`, even if 0"
        if given == ["count"]:
            lacking = "`exposure`, the operating time of all the units, or `demands`"
        problems.add(form.at.place, f"`failures` has only `{given[0]}`; add {lacking}")
    return None


def records_of(table: Table, problems: Problems, stress_model: str | None = None) -> Records | None:
    before = problems.count
    if table.has("inspected"):
        table = _as_intervals(table, problems)
    time, start, end = (read_durations(table, name, problems) for name in ("time", "time_from", "time_to"))
    count, entry = read_counts(table, "count", 0, problems), np.nan_to_num(read_durations(table, "entry", problems))
    timed = ~np.isnan(time)
    reasons, (stress, stress_unit) = _reasons(table, problems), read_stress(table, stress_model, problems)
    if problems.count > before:
        return None
    failed = np.array([status == "failure" for status in table.texts("status")])
    start = np.where(timed, time, np.nan_to_num(start))
    end = np.where(timed, np.where(failed, time, np.inf), np.nan_to_num(end, nan=np.inf))
    kept = count > 0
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
    excluded = sorted(
        (float(start[r]), float(end[r]), float(count[r]), reason) for r, reason in reasons.items() if count[r]
    )
    # A unit that was seen working at its entry cannot have failed before it.
    start = np.maximum(start, entry)
    # A suspension at its own entry was watched for no time, and tells nothing.
    rows = np.flatnonzero(kept & (np.isfinite(end) | (start > entry)))
    if not len(rows) and not excluded:
        problems.add(table.place(0, "time"), "these records hold no operating time; give the time that each unit ran")
        return None
    mode = np.where(np.isfinite(end), modes_of(table), "") if table.has("mode") else None
    keys = (mode, stress, count, entry, end, start)
    rows = rows[np.lexsort([column[rows] for column in keys if column is not None])]
    return Records(
        start[rows],
        end[rows],
        count[rows],
        entry[rows],
        excluded=tuple(Exclusion(*row) for row in excluded),
        stress=None if stress is None else stress[rows],
        stress_unit=stress_unit,
        mode=None if mode is None else mode[rows],
        others=other_columns(table, rows),
    )


def _as_intervals(table: Table, problems: Problems) -> Table:
    """Units that were each inspected once. Those found failed lived less than the time, and the rest live longer."""
    inspected, failed = read_counts(table, "inspected", 0, problems), read_counts(table, "failed", 0, problems)
    problems.rows(table, "failed", failed > inspected, "more units failed than were inspected; mend one of the two")
    time, rows, place = read_durations(table, "time", problems), len(table), table.place
    numbers = {
        "time_from": np.append(np.zeros(rows), time),
        "time_to": np.append(time, np.full(rows, np.nan)),
        "count": np.append(failed, np.maximum(inspected - failed, 0)),
        "entry": np.tile(table.numbers("entry"), 2),
    }
    if table.has("stress"):
        numbers["stress"] = np.tile(table.numbers("stress"), 2)
    texts: dict[str, Sequence[str | None]] = {
        name: [*table.texts(name)] * 2 for name in ("excluded", "mode") if table.has(name)
    }
    unread = [labels.of(np.tile(np.arange(rows), 2)) for labels in table.unread]
    return Table(
        2 * rows,
        numbers,
        texts,
        {},
        lambda row, name: place(row % rows, name),
        table.logs,
        unread=unread,
        units=table.units,
    )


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
            Group(
                name or str(row + 1),
                float(life[row]) if table.has("assigned_life") else None,
                int(units[row]) if table.has("units") else None,
                float(exposure[row]),
                int(failures[row]),
            )
            for row, name in enumerate(table.texts("id"))
        )
    )
