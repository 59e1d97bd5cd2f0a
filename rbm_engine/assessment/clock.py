"""Whether the date and the meter that every due date counts from can be believed."""

import numpy as np

from rbm_engine.assessment.context import Context
from rbm_engine.spec.building.meter import Meter, measured_usage
from rbm_engine.text.dates import YEAR, to_date

_DAYS_OF_GRACE = 7  # a round of readings takes about this long


def check_clock(context: Context) -> None:
    _check_meter(context)
    _check_latest(context)


def _check_meter(context: Context) -> None:
    """A declared age is stale if it shows less than half of the running that is usual since the last tie."""
    spec, clock = context.spec, context.spec.clock
    if not clock.ties or spec.declared_age is None or "age" in spec.measured:
        return
    last, usage = clock.ties[-1], measured_usage(clock) or spec.usage_per_year
    if usage is None or last.day is None:
        return
    expected = float(Meter(0.0, clock.ties, usage, clock.downtime).time_on(np.array([clock.as_of]))[0])
    if expected - spec.age > max((expected - last.time) / 2, usage * _DAYS_OF_GRACE / YEAR):
        context.add_finding("meter_stale", age=spec.age, expected=expected, read=last.time, date=to_date(last.day))


def _check_latest(context: Context) -> None:
    """Under `as_of: latest`, nothing refuses a mistyped year. It shows as a year or more after far shorter gaps."""
    spec = context.spec
    if "as_of" not in spec.measured:
        return
    dated = [one.day for node in spec.nodes for item in node.parameters for one in item.phases if one.day is not None]
    days = np.unique(np.concatenate([*dated, [tie.day or np.nan for tie in spec.clock.ties]]) // 1)
    days = days[days < spec.clock.as_of]
    is_routine = days.size > 2 and np.ptp(days) > YEAR / 4  # and not the few days of one outage
    if is_routine and spec.clock.as_of - days[-1] > max(3 * np.diff(days).max(), YEAR):
        context.add_finding("latest_date_doubtful", date=spec.as_of, before=to_date(days[-1]))
