"""The forms in which failure records are written, and what each needs of a row."""

import numpy as np

from rbm_engine.tables.cells.typed_columns import TypedColumns


def check_records(typed: TypedColumns) -> None:
    """A table that mixes times and intervals comes back as intervals."""
    if "installed" in typed.columns or "removed" in typed.columns:
        _check_removals(typed)
    elif "inspected" in typed.columns or "failed" in typed.columns:
        _refuse_beside(typed, "`inspected` and `failed`", "status", "count", "time_from", "time_to")
        for name in ("time", "inspected", "failed"):
            typed.require(name)
    elif (
        "time_from" in typed.columns
        or "time_to" in typed.columns
        or {"left", "interval"} & {*typed.texts.get("status", ())}
    ):
        _check_intervals(typed)
    else:
        typed.require("time")
        if not typed.options.every_row:
            typed.require("status")


def _refuse_beside(typed: TypedColumns, form: str, *names: str) -> None:
    for name in names:
        if name in typed.columns:
            typed.faults.add(typed.columns[name].place(-1), f"`{name}` cannot stand beside {form}; keep one form")


def _check_removals(typed: TypedColumns) -> None:
    """A part that was not removed still works. One that was removed for no stated reason has failed."""
    _refuse_beside(typed, "`installed` and `removed`", "time", "time_from", "time_to", "inspected", "failed")
    typed.require("installed")
    removed, status = ~typed.empty("removed"), np.array(typed.texts.get("status", [None] * typed.rows), object)
    if "status" in typed.columns and not typed.options.every_row:
        typed.faults.add_rows(
            np.flatnonzero(~removed & (status == "failure")).tolist(),
            typed.columns["status"].place,
            lambda _: "this part failed, but has no `removed` date; give the date",
        )
    typed.texts["status"] = np.where(~removed, "suspension", [each or "failure" for each in status]).tolist()


def _check_intervals(typed: TypedColumns) -> None:
    """A left-censored life ended by its time. An interval may start at `time`, as in `time, time_to, status`."""
    nothing = np.full(typed.rows, np.nan)
    time, start, end = (typed.numbers.get(name, nothing) for name in ("time", "time_from", "time_to"))
    timed, no_start, no_end = ~typed.empty("time"), typed.empty("time_from"), typed.empty("time_to")
    status = np.array(typed.texts.get("status", [typed.options.every_row] * typed.rows), object)
    failed, left, interval, working = (status == word for word in ("failure", "left", "interval", "suspension"))
    if not typed.options.every_row:
        typed.require("status", timed)
    typed.require("time_from", ~timed & ~left)
    typed.require("time_to", interval | (left & ~timed & no_start))
    place = next(typed.columns[name] for name in ("time_from", "time_to", "status") if name in typed.columns).place
    from_time = timed & interval & no_start
    typed.faults.add_rows(
        np.flatnonzero(timed & ~from_time & ~(no_start & (no_end | (end == time)))).tolist(),
        place,
        lambda _: "this row has both a `time` and an interval; keep `time` and `status`, or `time_from` and `time_to`",
    )
    typed.faults.add_rows(
        np.flatnonzero(
            ~timed & ((failed & no_end) | (working & ~no_end & (end != start)) | (left & (start > 0) & (end > start)))
        ).tolist(),
        place,
        lambda row: (
            f"the status {status[row]} contradicts `time_from` and `time_to`, of which the second is empty only for a "
            "unit that still works; mend either, or name `entry` and `time` in `columns` "
            "if these are the ends of observation"
        ),
    )
    start = np.where(timed, time, start)
    end = np.where((timed & failed) | (left & no_end), start, end)
    typed.numbers["time_from"], typed.numbers["time_to"] = np.where(left, 0.0, start), np.where(working, np.nan, end)
    typed.numbers.pop("time", None)
    typed.texts.pop("status", None)
