"""Rows that have both a date and a meter value, and so tie the two clocks."""

from collections.abc import Sequence

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.spec.model.parameter import Job
from rbm_engine.spec.problems import Problems, shown
from rbm_engine.spec.schema.equipment import SpecForm
from rbm_engine.tables import Table
from rbm_engine.text.dates import YEAR, iso
from rbm_engine.text.units import PER_YEAR


def ties_of(tables: Sequence[Table], form: SpecForm, unit: str | None, problems: Problems) -> tuple[Job, ...]:
    """The last tie of each day. There are none if the rows contradict each other, which goes to `problems`."""
    tables = [table for table in tables if table.has("meter") and _is_the_meter(table, form)]
    if not tables:
        return ()
    day, meter = (np.concatenate([table.numbers(name) for table in tables]) for name in ("date", "meter"))
    starts = np.cumsum([0, *map(len, tables)])
    rows = np.flatnonzero(~np.isnan(day + meter))
    rows = rows[np.lexsort((meter[rows], day[rows] // 1))]
    day, meter = day[rows], meter[rows]
    if fault := _contradiction(day, meter, form, unit):
        row = int(rows[fault[0]])
        part = int(np.searchsorted(starts, row, "right")) - 1
        problems.add(tables[part].place(row - int(starts[part]), "time"), fault[1])
        return ()
    last = np.diff(day // 1, append=np.inf) > 0
    return tuple(map(Job, np.maximum.accumulate(meter)[last].tolist(), day[last].tolist()))


def _is_the_meter(table: Table, form: SpecForm) -> bool:
    """A column beside the dates may count something else, such as the oil's hours, unless the spec vouches for it."""
    vouched = form.measured - {"as_of"} or (table.numbers("meter") == form.age).any()
    return bool(vouched or not table.dated("time").all())


def _contradiction(day: Floats, meter: Floats, form: SpecForm, unit: str | None) -> tuple[int, str] | None:
    """The first row that cannot be, in the order of days."""
    calendar = PER_YEAR.get(unit or "", np.inf) / YEAR
    rise, days = np.diff(meter, prepend=meter[:1]), np.diff(day // 1, prepend=day[:1] // 1)
    # People round a meter and write it down a day late. A mistyped digit is off by far more.
    slack = float(np.ptp(meter) / (np.ptp(day) + 1)) if day.size else 0.0
    checks = (
        (rise < -slack, "and a meter cannot fall from {before}; mend one, or add the old meter's value to a new one's"),
        (rise > 2 * calendar * (days + 1), "and cannot have run so far from {before}; mend one"),
        (day // 1 > (form.as_of or np.inf), "which is after as_of; mend it, or write `as_of: latest`"),
        (meter > (np.inf if form.age is None else form.age), "which is above `age`; write `age: measured`"),
    )
    for faulty, message in checks:
        if faulty.any():
            row = int(faulty.argmax())
            now, before = (f"{shown(meter[each])} on {iso(day[each])}" for each in (row, row - 1))
            return row, f"the meter reads {now}, {message.format(before=before)}"
    return None
