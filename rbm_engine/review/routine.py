"""Tell the routine growth of a table from an edit that only looks like it, and the reverse."""

from dataclasses import replace
from operator import itemgetter

from rbm_engine.review.rows import Rows
from rbm_engine.spec.building.meter import end_of_day
from rbm_engine.spec.model.equipment import Spec
from rbm_engine.spec.model.failures import Demands, Events, Failures, Records, Totals
from rbm_engine.text.dates import YEAR
from rbm_engine.text.units import PER_YEAR

_TABLES = {"phases": ("readings",), "failures": ("records", "events", "groups")}


def totals_grew(old: Failures | None, new: Failures | None) -> bool:
    """Totals do not show which records are new. Service that more than doubles is no routine update."""
    if isinstance(old, Totals) and isinstance(new, Totals):
        grown: Failures = replace(old, count=new.count, exposure=new.exposure)
        return new == grown and new.count >= old.count and new.exposure <= 2 * old.exposure
    if isinstance(old, Demands) and isinstance(new, Demands):
        grown = replace(old, count=new.count, demands=new.demands)
        return new == grown and new.count >= old.count and new.demands <= 2 * old.demands
    return False


def only_later_stops(old: Spec, new: Spec) -> bool:
    """Whether the downtime before the day of the old `as_of` is as it was, and none lies beyond the new one."""
    day, end = old.clock.as_of // 1, end_of_day(new.clock.as_of)
    before, after = (
        [(start, min(stop, day)) for start, stop in spec.clock.downtime if start < day] for spec in (old, new)
    )
    added = set(new.clock.downtime) - set(old.clock.downtime)
    return before == after and new.as_of > old.as_of and all(start < end for start, _ in added)


def meter_only_read_on(old: Spec, new: Spec) -> bool:
    """Whether each earlier reading of the meter stands. A later one of the same day may replace the last."""
    gone = set(old.clock.ties) - set(new.clock.ties)
    return not gone or (
        gone == {last := old.clock.ties[-1]}
        and any((tie.day or 0) // 1 == (last.day or 0) // 1 and tie.time >= last.time for tie in new.clock.ties)
    )


def is_measured_anew(key: str, old: Spec, new: Spec) -> bool:
    """Whether both versions leave `age` or `usage_per_year` to their rows, and those rows only grew."""
    same_stops = old.clock.downtime == new.clock.downtime or only_later_stops(old, new)
    return key in old.measured & new.measured and same_stops and meter_only_read_on(old, new)


def chooses_other_rows(old: Spec, new: Spec, where: tuple[str, ...], field: str) -> bool:
    """Whether a key such as `where` or `ignore` changed. The rows that it lets in are not new records."""
    names, level = _TABLES.get(field, (field,)), (*where, None)[:2]
    before, after = (
        {use.row_choice for use in spec.tables if use.table in names and (use.node, use.parameter) == level}
        for spec in (old, new)
    )
    return bool(before and after) and before != after


def only_ran_on(before: object, after: object, removed: Rows, added: Rows, old: Spec, new: Spec) -> bool:
    """Whether each removed row is a unit still in service, which has run on for at most the time that passed."""
    years = (new.clock.as_of - old.clock.as_of) / YEAR
    if years <= 0 or type(before) is not type(after) or not isinstance(after, Records | Events):
        return False
    # Other units may run all year, and an `as_of` may stand for any hour of its day.
    most = (years + 1 / YEAR) * PER_YEAR.get(new.time_unit, new.usage_per_year or 0.0)
    if isinstance(after, Events):
        ends = [row for row in added if row[2] == "end"]
        return all(
            what == "end" and any(unit == other and time < later <= time + most for other, later, *_ in ends)
            for unit, time, what, *_ in removed
        )
    unmatched = added.copy()
    longer = sorted((row for row in added if "excluded" not in row), key=itemgetter(0))
    for row in sorted(removed, key=itemgetter(0)):
        wanted = removed[row]
        for other in longer if row[1] is None else ():
            if row[0] <= other[0] <= row[0] + most and row[2:] == other[2:]:
                taken = min(wanted, unmatched[other])
                unmatched[other] -= taken
                wanted -= taken
        if wanted:
            return False
    return True
