"""From operating time to the calendar."""

import datetime as dt
import math

from rbm_engine.assessment.rollup import greatest
from rbm_engine.result import Finding, NodeResult
from rbm_engine.result.equipment import Calendar, Verdict
from rbm_engine.spec.model.equipment import Spec
from rbm_engine.text.dates import YEAR


def date_after(as_of: dt.date, time: float | None, usage_per_year: float | None) -> dt.date | None:
    """The day on which `time` more has been run, rounded down. Planned downtime is not added: it may not happen."""
    if time is None or usage_per_year is None:
        return None
    day = as_of.toordinal() + round(time / usage_per_year * YEAR, 8)
    if time < 0:
        day = min(day, as_of.toordinal() - 1)
    return dt.date.fromordinal(math.floor(min(max(day, 1), dt.date.max.toordinal())))


def against_calendar(
    spec: Spec, time: float | None, repair: float | None, nodes: list[NodeResult], findings: list[Finding]
) -> Calendar | None:
    """Compare the time to maintenance with the next overhaul by the present interval."""
    if spec.calendar_interval is None:
        return None
    last = spec.last_overhaul
    if last is None:
        last = greatest(node.last_maintenance for node in nodes) or 0.0
    remaining = last + spec.calendar_interval - spec.age
    margin = None if time is None else time - remaining
    # Putting an overhaul off needs a date for every node, and nothing critical against any of them.
    doubtful = any(node.time_to_maintenance is None for node in nodes) or any(
        finding.severity == "critical" for finding in findings
    )
    return Calendar(
        interval=spec.calendar_interval,
        time_to_overhaul=remaining,
        overhaul_date=date_after(spec.as_of, remaining, spec.usage_per_year),
        margin=margin,
        verdict=_verdict(time, repair, remaining, doubtful),
    )


def _verdict(time: float | None, repair: float | None, remaining: float, doubtful: bool) -> Verdict:
    """An overhaul is brought forward only for a repair, and put off only within the promised time."""
    if repair is not None and repair < remaining:
        return "sooner"
    if time is None or time < remaining:
        return "undecided"
    if time == remaining or time <= 0:
        return "keep"
    return "undecided" if doubtful else "put_off"
