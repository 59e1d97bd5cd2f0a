"""An export of work orders: only work that was done restores anything."""

import re
from dataclasses import replace

from rbm_engine.tables.faults import as_yaml
from rbm_engine.tables.rows.body import Body
from rbm_engine.tables.table import Labels
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.text.numbers import quoted
from rbm_engine.text.vocabulary import pattern

_CANCELLED = re.compile(pattern("cancelled"), re.IGNORECASE)
_CANCELLED_CODES = words.listed("work_orders.cancelled_codes")
_NOT_DONE = words.listed("work_orders.not_done")
_DONE = words.listed("work_orders.done")
_ENDED = words.stems("work_orders.ended")
_NEGATIONS = words.listed("work_orders.negations")
_PUT_OFF = re.compile(pattern("put_off"))
_STATUS = words.listed("work_orders.status")
_DESCRIPTION = catalogue.NOTE_HEADERS | words.listed("work_orders.description")


def apply_order_status(body: Body) -> None:
    """Leave out the orders that were cancelled or are not done yet, and keep the others' descriptions."""
    described = []
    for index in (*body.match.free(), *body.match.found.get("kind", ())):
        if index in body.chosen:
            continue
        labels, header = body.all_labels(index), words.tokens(body.match.heads[index].name)
        _refuse_ends_of_observation(body, index, labels)
        meaning = {name: _is_done(name, header) for name in labels.of(body.keep).present()}
        body.leave_out(labels.rows_with({name: done is False for name, done in meaning.items()}.get), "rows_not_done")
        is_status = not _STATUS.isdisjoint(header)
        if _leaves_doubt(labels.of(body.keep), meaning, header) or _lacks_some_ends(body, index, header):
            body.doubt_column(index, "status")
        elif is_status or any(done is not None for done in meaning.values()):
            body.consulted.add(index)
        if not is_status and not _DESCRIPTION.isdisjoint(header) and not body.match.holds_numbers(index):
            described.append(index)
            body.consulted.add(index)
    if set(described) - set(body.match.used):
        columns = dict.fromkeys((*body.match.found.get("kind", ()), *described))
        body.log = replace(
            body.log, descriptions=_descriptions([body.all_labels(index).of(body.keep) for index in columns])
        )


def _leaves_doubt(kept: Labels, meaning: dict[str, bool | None], header: list[str]) -> bool:
    """Whether an order that counts as done may not be: its status is unknown or empty, or its text says so."""
    is_status, name = not _STATUS.isdisjoint(header), "".join(header)
    if is_status or name in _DONE:
        unknown = is_status and None in meaning.values() and len(meaning) > 1
        return unknown or (True in meaning.values() and bool(kept.rows_with(lambda cell: not cell).any()))
    return not _DESCRIPTION.isdisjoint(header) and any(_PUT_OFF.search(text.lower()) for text in kept.present())


def _lacks_some_ends(body: Body, index: int, header: list[str]) -> bool:
    """An order with no date under `Completed date` may still be open."""
    is_end = any(word.startswith(_ENDED) for word in header) and body.match.holds_dates(index)
    return is_end and bool((body.keep & ~body.filled(index)).any())


def _refuse_ends_of_observation(body: Body, index: int, labels: Labels) -> None:
    """A failure log may serve as the list of repairs, but its `start` and `end` rows would each renew the part."""
    head = body.match.heads[index]
    if index not in body.match.used and not any(map(head.is_one_of, catalogue.HEADERS["event"])):
        return
    events = words.OUTCOMES["event"]
    if marks := [name for name in labels.of(body.keep).present() if events.get(words.key(name)) in ("start", "end")]:
        body.faults.add(
            body.first_place(labels.rows_with(marks.__contains__), index),
            f"{quoted(marks[0])} may mark where observation starts or ends, which restores nothing; set "
            f"`except: {{{as_yaml(head.text)}: [{', '.join(map(as_yaml, marks))}]}}`, or choose the work in `where`",
        )


def _is_done(cell: str, header: list[str]) -> bool | None:
    """None where the cell does not say. `Planned` is a type of work too, so it counts only under a status header."""
    word, parts, name = words.key(words.label_key(cell)), set(words.tokens(cell)), "".join(header)
    if _CANCELLED.search(cell):
        return False
    if words.is_yes_or_no(cell) or words.is_tick(cell) or words.is_dash(cell):
        is_no = word in words.NO or words.is_dash(cell)
        if name.removeprefix("is") in _DONE:
            return not is_no
        if name.removeprefix("is") in catalogue.CANCELLED_HEADERS:
            return is_no
    if word in _NOT_DONE and word.startswith(("not", words.key("не"))):
        return False
    if _STATUS.isdisjoint(header):
        return None
    if word in _NOT_DONE or parts & _CANCELLED_CODES:
        return False
    if parts & _DONE and parts & _NEGATIONS:
        return None  # `Closed, not done` or `Closed, not invoiced`
    return True if parts & _DONE else False if parts & _NOT_DONE else None


def _descriptions(columns: list[Labels]) -> tuple[str, ...]:
    rows = set(zip(*(labels.codes.tolist() for labels in columns), strict=True))
    texts = (
        ": ".join(filter(None, (labels.names[code] for labels, code in zip(columns, row, strict=True)))) for row in rows
    )
    return tuple(sorted({" ".join(text.split()) for text in texts} - {""}))
