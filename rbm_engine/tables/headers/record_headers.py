"""Which form a header of failure records has: times, intervals, inspected counts, or dates of removal."""

from rbm_engine.tables.headers.header_match import Match, rank
from rbm_engine.tables.table import Context, Options
from rbm_engine.tables.terms import catalogue, words

_STARTS = words.listed("record_headers.starts")
_ENDS = words.listed("record_headers.ends")


def required_of_records(match: Match, options: Options, context: Context) -> list[str]:
    """Take the columns that only one form has, and return those that the table's form requires."""
    if _take_removals(match, options, context):
        return ["installed", "removed"]
    if _take_inspected(match, options, context):
        return ["time", "inspected", "failed"]
    found, statuses = match.found, match.sample(match.found["status"][0]) if "status" in match.found else []
    censored = any(
        words.OUTCOMES["status"].get(words.key(cell)) in ("left", "interval") or cell in ("L", "I") for cell in statuses
    )
    # Beside a plain status, a start and an end may be those of observation.
    if censored or not ("status" in found or "time" in found):
        for name, headers in (("time_from", _STARTS), ("time_to", _ENDS)):
            if name not in found and name not in options.columns and (name == "time_to" or "time" not in found):
                match.take(name, _headed(match, headers))
    ends = [name for name in ("time_from", "time_to") if name in found]
    if "time" in found and censored:
        return ["time", "status"]
    if "time" in found and "status" in found:
        for name in ends:  # a bare `from` or `to` beside a time and a status is an extra column
            if name not in options.columns and match.heads[found[name][0]].stem not in catalogue.HEADERS[name][0]:
                del found[name]
    elif len(ends) == 2 and "time" in found and match.heads[found["time"][0]].is_one_of(catalogue.DATE_HEADERS):
        del found["time"]
    if "time_from" in found or "time_to" in found:
        return ["time_from", "time_to"]
    return ["time"] if options.every_row else ["time", "status"]


def _headed(match: Match, headers: frozenset[str]) -> list[int]:
    return [index for index in match.free() if match.heads[index].stem in headers]


def _take_removals(match: Match, options: Options, context: Context) -> bool:
    lives: list[str] = [name for name in ("time", "time_from", "time_to") if name in match.found]
    chosen = "installed" in match.found or "removed" in match.found
    if not chosen and any(name in options.columns or match.holds_numbers(match.found[name][0]) for name in lives):
        return False
    put_back = {name: match.found.pop(name) for name in lives if name not in options.columns}
    for name, headers in (("installed", _STARTS), ("removed", _ENDS)):
        if name not in options.columns:
            bare = _headed(match, headers)
            dated = "installed" in match.found or any(map(match.holds_dates, bare))
            match.take(name, match.best(name, context) or (bare if dated else []))
    if chosen or "installed" in match.found:
        return True
    match.found.pop("removed", None)
    match.found |= put_back
    return False


def _take_inspected(match: Match, options: Options, context: Context) -> bool:
    """`failed` heads a status too, so it is a count only beside a column of the numbers inspected."""
    status = match.found.get("status", [])
    if "inspected" not in match.found and "failed" not in match.found:
        counts = [index for index in match.best("inspected", context) if match.holds_numbers(index)]
        has_status = any(not rank(match.heads[i], "failed", context.kind, context.time_unit) for i in status)
        if not counts or has_status or options.failure_codes or "status" in options.columns:
            return False
        match.take("inspected", counts)
    if "status" not in options.columns:
        match.found.pop("status", None)
    for name in ("inspected", "failed"):
        if name not in match.found:
            match.take(name, match.best(name, context))
    if "inspected" not in match.found and "count" in match.found:
        match.found["inspected"] = match.found.pop("count")
    return True
