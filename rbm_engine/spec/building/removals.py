"""Lives from the dates, or the meter values, at which parts were installed and removed."""

import numpy as np

from rbm_engine.spec.building.meter import end_of_day, meter_for
from rbm_engine.spec.building.timeline import Timeline
from rbm_engine.spec.problems import Problems
from rbm_engine.tables import Table
from rbm_engine.text.dates import YEAR, iso


def lives_between_dates(table: Table, timeline: Timeline, problems: Problems) -> Table | None:
    """The same records with a `time`. A part that was not removed has lived until `as_of`."""
    form, before = timeline.form, problems.count
    if not timeline.known or form.as_of is None:
        problems.count += 1  # already reported
        return None
    installed, removed = table.numbers("installed"), table.numbers("removed")
    in_place, dated, removal_dated = np.isnan(removed), table.dated("installed"), table.dated("removed")
    if dated.any() and timeline.usage is None:
        timeline.refuse_date(table.place(int(dated.argmax()), "installed"))
        return None
    age = meter_for(timeline.clock, timeline.usage, form.age, []).age
    end = np.where(in_place, np.where(dated, np.maximum(form.as_of, installed), age), removed)
    checks = (
        ("removed", ~in_place & (dated != removal_dated), "this row has both a date and a number; give both one way"),
        ("removed", (dated == removal_dated) & (removed < installed), "`removed` is before `installed`; mend one"),
        (
            "installed",
            in_place & ~dated & (installed > age),
            "this part was installed after `age`; give the meter's value now as `age`",
        ),
        (
            "installed",
            dated & (installed >= end_of_day(form.as_of)),
            f"this date is after as_of, {iso(form.as_of)}; mend it or move as_of",
        ),
        (
            "removed",
            removal_dated & (removed >= end_of_day(form.as_of)),
            f"this date is after as_of, {iso(form.as_of)}; leave it empty until the part is removed",
        ),
    )
    for column, faulty, message in checks:
        problems.rows(table, column, faulty, message)
    if problems.count > before:
        return None
    life = np.where(dated, (end - installed) / YEAR * (timeline.usage or YEAR), end - installed)
    numbers = {"time": life} | {name: table.numbers(name) for name in ("count", "entry", "stress") if table.has(name)}
    texts = {name: table.texts(name) for name in ("status", "excluded", "mode") if table.has(name)}
    place = table.place
    return Table(
        len(table),
        numbers,
        texts,
        {},
        lambda row, name: place(row, "removed" if name.startswith("time") else name),
        table.logs,
        unread=table.unread,
        units=table.units,
    )
