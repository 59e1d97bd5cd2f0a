"""`where` and `except`, and the tables that need one because their rows are about several things."""

import re
from itertools import pairwise

import numpy as np

from rbm_engine.tables import catalogue, words
from rbm_engine.tables.body import Body
from rbm_engine.tables.cells.time_units import known_unit
from rbm_engine.tables.cells.value_units import clearly_differs, is_measure
from rbm_engine.tables.faults import listing
from rbm_engine.tables.matching import find_named, rank
from rbm_engine.text.numbers import quoted

_SUBJECTS = {
    "readings": catalogue.EQUIPMENT_HEADERS | catalogue.SUBJECT_HEADERS,
    "maintenance": catalogue.EQUIPMENT_HEADERS | words.keys("node, узел, вузол"),
    "analogues": catalogue.SUBJECT_HEADERS | catalogue.HEADERS["phase"][0],
}


def _column(body: Body, text: str) -> list[int]:
    """A filter names its column by the header, or by our name for it."""
    heads, context = body.match.heads, body.context
    if found := find_named(heads, text) or body.match.found.get(text):
        return found
    if text not in catalogue.HEADERS:
        return []
    ranks = [rank(head, text, context.kind, context.time_unit) for head in heads]
    return [index for index, level in enumerate(ranks) if level == max(ranks) > 0]


def _check_blanks(body: Body, index: int, option: str) -> None:
    """A name written once at the top of its rows, as merged cells are saved, would select that one row."""
    cells = body.kept(index)
    if "" in cells and any(cells) and cells[0] and not any(left and left == right for left, right in pairwise(cells)):
        text = body.match.heads[index].text
        body.faults.add(
            body.grid.place(int(np.flatnonzero(body.keep)[cells.index("")]), index),
            f"`{option}` looks at {quoted(text)}, which is empty in this row and may continue the row above; "
            f'fill it in, or leave such rows out with `except: {{"{text}": [""]}}`',
        )


def apply_filters(body: Body) -> None:
    heads, faults, context = body.match.heads, body.faults, body.context
    headers = listing((head.text for head in heads if head.text), 12)
    keep, filtered, blanks_settled = body.keep.copy(), set(), set()
    for option, filters in (("except", body.options.except_), ("where", body.options.where)):
        for text, choice in filters.items():
            found = _column(body, text)
            if len(found) != 1:
                faults.add(
                    context.place,
                    f"`{option}` names the column {quoted(text)}, but {body.grid.file} has "
                    f"{'several such' if found else 'none'}; use one of {headers}",
                )
                continue
            index, texts = found[0], [choice] if isinstance(choice, str) else list(choice)
            wanted = {words.label_key(each) for each in texts}
            held = {cell: words.label_key(cell) for cell in dict.fromkeys(body.cells(index)[body.header.body :])}
            absent = [each for each in texts if words.label_key(each) not in held.values()]
            if (absent and option == "where") or (len(absent) == len(texts) and "" not in wanted):
                faults.add(
                    context.place,
                    f"`{option}` matches no row of {body.grid.file} with {listing(absent) or 'an empty list'}; "
                    f"the column {quoted(heads[index].text)} holds {listing(filter(None, held))}",
                )
            if "" in wanted:
                blanks_settled.add(index)
            if index not in blanks_settled and (option == "where" or heads[index].is_one_of(_SUBJECTS["readings"])):
                _check_blanks(body, index, option)
            hits = {cell for cell, label in held.items() if label in wanted}
            matched = np.fromiter(map(hits.__contains__, body.cells(index)), np.bool_, keep.size)
            keep &= matched if option == "where" else ~matched
            if option == "where":
                filtered.add(index)
    faults.raise_any()
    if body.keep.any() and not keep.any():
        faults.add(context.place, f"`where` and `except` together leave no row of {body.grid.file}; loosen them")
        faults.raise_any()
    body.keep = keep
    body.check_totals()
    if "unit" in body.match.found:
        _check_names_equipment(body, body.match.found["unit"][0])
    for index in body.match.free():
        if index not in filtered:
            _check_one_subject(body, index)
        if heads[index].is_one_of(catalogue.MEASURE_HEADERS):
            _check_stated_units(body, index)


def _check_one_subject(body: Body, index: int) -> None:
    head = body.match.heads[index]
    if not head.is_one_of(_SUBJECTS.get(body.context.kind, frozenset())):
        return
    cells = body.kept(index)
    labels = {words.label_key(cell): cell for cell in dict.fromkeys(cells) if cell}
    # In a wide table a column such as `Sensor` may hold another parameter's readings.
    measured = (
        any(re.fullmatch(r"-?\d+[.,]\d*[1-9]", cell) for cell in labels.values()) and len(labels) > len(cells) / 2
    )
    if len(labels) > 1 and not (measured and head.is_one_of(catalogue.SUBJECT_HEADERS)):
        first, second, *_ = labels.values()
        as_phases = (
            f', or `columns: {{phase: "{head.text}"}}` to assess each' if body.context.kind == "readings" else ""
        )
        body.faults.add(
            body.grid.place(int(np.flatnonzero(body.keep)[cells.index(second)]), index),
            f"the column {quoted(head.text)} holds {listing(labels.values())}, so the rows are about different things; "
            f'set `where: {{"{head.text}": "{first[:60]}"}}` to choose one (or a list, to join several){as_phases}',
        )


def _check_names_equipment(body: Body, index: int) -> None:
    """`Unit` also heads units of measure. Taken for the equipment, it would join every sister into one."""
    names = set(body.kept(index))
    if "unit" not in body.options.columns and len(names) == 1 and len(name := names.pop()) > 1 and is_measure(name):
        body.faults.add(
            body.grid.place(body.header.row, index),
            f"this column holds {quoted(name)}, a unit of measure; name the equipment's column in `columns`",
        )


def _check_stated_units(body: Body, index: int) -> None:
    """Some exports give the unit in a column of its own."""
    context, cells = body.context, body.kept(index)
    for cell in dict.fromkeys(cells):
        if "value" in body.match.found and body.match.heads[index].whole != "timeunit":
            expected, differs = context.value_unit, len(cell) > 1 and clearly_differs(cell, context.value_unit or cell)
        else:
            expected = context.time_unit
            differs = known_unit(cell) not in (None, known_unit(expected)) and len(cell) > (
                context.kind == "maintenance"
            )
        if differs:
            body.faults.add(
                body.grid.place(int(np.flatnonzero(body.keep)[cells.index(cell)]), index),
                f"this row is in {quoted(cell)}, but the spec says {quoted(expected or '')}; convert the rows to that",
            )
            return
