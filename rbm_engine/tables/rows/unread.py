"""The columns that nothing reads: all are listed, and those that could change the answer are singled out."""

import re
from dataclasses import replace
from itertools import pairwise

from rbm_engine.tables.rows.body import Body
from rbm_engine.tables.rows.item_names import columns_of_no_item
from rbm_engine.tables.rows.other_machines import may_name_machines, mentions_other_machines
from rbm_engine.tables.table import Labels
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.value_units import measures, relation

_MOST_SERIES = 5000
# Rows, past which a column of varied decimals is not searched for labels, and then any column of measurements.
_SHORT_TABLE, _LONG_TABLE = 100, 20_000
_NO_COUNT = words.listed("unread.no_count")


def note_unread(body: Body) -> list[Labels]:
    """Put the unread columns in the body's log. Returns those that could tell series apart."""
    match, kind = body.match, body.context.kind
    unread = [index for index in match.free() if index not in body.consulted]
    if listed := sorted({*unread, *match.ignored} - body.consulted):
        body.log = replace(body.log, unread_columns=tuple(match.heads[index].text for index in listed))
    for index in (*match.free(), *match.found.get("kind", ())) if kind == "maintenance" else ():
        if index not in body.chosen and mentions_other_machines(body, index):
            body.doubt_column(index, "equipment")
    if strangers := columns_of_no_item(body):
        body.log = replace(body.log, unmatched_names=strangers)
    for index in unread:
        if reason := _why_doubtful(body, index):
            body.doubt_column(index, reason)
    if "value" in match.found and not match.across:
        candidates = [index for index in unread if not _is_long_measurement(body, index)]
    else:
        joined = body.context.one_of_several and kind in ("maintenance", "checks")
        candidates = unread if joined or kind in ("records", "events") else []
    found = [labels.of(body.keep) for index in candidates if (labels := body.labels(index, _MOST_SERIES))]
    if found:
        found += [replace(body.all_labels(index).of(body.keep), chosen=True) for index in sorted(body.chosen)]
    return found


def _is_long_measurement(body: Body, index: int) -> bool:
    """Labels repeat in blocks, or else several rows share a time. A column of readings does neither."""
    if body.keep.size < _SHORT_TABLE or not body.match.holds_numbers(index):
        return False
    cells, times = body.match.sample(index), body.match.sample(body.match.found["time"][0])
    decimals = any(re.search(r"[.,]", cell) for cell in cells)
    is_long = body.keep.size >= _LONG_TABLE
    varies = len(set(cells)) > (1 if decimals and is_long else len(cells) // 2)
    return len(set(times)) == len(times) and varies and (decimals or is_long)


def _why_doubtful(body: Body, index: int) -> str | None:
    """The variant of the finding `unread_column` that this column calls for."""
    match, kind, head = body.match, body.context.kind, body.match.heads[index]
    header = set(words.tokens(head.name))
    if "time" in match.found and header and header <= words.listed("unread.date_parts"):
        return "date_part" if catalogue.is_year_header(match.heads[match.found["time"][0]].name) else None
    if "value" in match.found and _may_state_unit(body, index):
        return "unit"
    if kind == "maintenance":
        return "equipment" if may_name_machines(body, index) else None
    if kind not in ("records", "events", "groups"):
        return None
    labels = body.all_labels(index).of(body.keep)
    names = labels.present()
    if kind == "groups":
        lacking = not {"assigned_life", "units"} <= match.found.keys()
        return "group" if lacking and match.holds_numbers(index) and not _is_numbering(labels) else None
    has_outcomes = any(
        len(name) > 2 and words.OUTCOMES["status"].get(words.key(name)) == "suspension" for name in names
    )
    if has_outcomes and kind == "records" and not {"status", "inspected", "time_to"} & match.found.keys():
        return "outcome"
    if not {"count", "inspected"} & {*match.found, *body.options.columns} and _may_be_counts(body, index, labels):
        return "count"
    return None


def _may_state_unit(body: Body, index: int) -> bool:
    """Whether the cells are units of the parameter's dimension, but not all its own."""
    unit, cells = body.context.value_unit, set(body.match.sample(index))
    if not unit or body.unit_column is not None or any(len(cell) < 2 and cell != "%" for cell in cells):
        return False
    kinds = {relation(cell, unit).kind for cell in cells} if not body.match.holds_numbers(index) else set()
    return "converted" in kinds and kinds <= {"same", "converted"}


def _may_be_counts(body: Body, index: int, labels: Labels) -> bool:
    head, names = body.match.heads[index], [words.label_key(name) for name in labels.present()]
    if not names or not all(re.fullmatch(r"0|[1-9]\d{0,5}", name) for name in names) or set(names) == {"1"}:
        return False
    header = set(words.tokens(head.name))
    counting = header & (catalogue.HEADERS["count"][0] | words.listed("unread.failure_counts"))
    measured = head.unit.words or any(map(measures, head.notes))
    is_other = header & _NO_COUNT or measured or catalogue.names_one_of(head.name, catalogue.EQUIPMENT_WORDS)
    years = all(1950 <= int(name) <= 2100 for name in names)
    return bool(counting) or not (is_other or years or _is_numbering(labels))


def _is_numbering(labels: Labels) -> bool:
    cells = [words.label_key(labels.names[code]) for code in labels.codes[:1000].tolist()]
    return len(cells) > 2 and all(map(str.isdecimal, cells)) and all(int(b) == int(a) + 1 for a, b in pairwise(cells))
