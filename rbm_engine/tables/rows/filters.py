"""`where` and `except`: the rows that a spec chooses."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.tables.cells.column import Column
from rbm_engine.tables.cells.dates import date_format
from rbm_engine.tables.cells.numbers import Notation, proven_marks, read_numbers
from rbm_engine.tables.cells.times import read_times
from rbm_engine.tables.faults import as_yaml, listing
from rbm_engine.tables.headers.header_match import find_named, rank
from rbm_engine.tables.rows.body import Body
from rbm_engine.tables.table import Comparison, Flags
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.text.numbers import quoted


def apply_filters(body: Body) -> None:
    heads, faults, context = body.match.heads, body.faults, body.context
    headers = listing((head.text for head in heads if head.text), 12)
    keep, blanks_settled = body.keep.copy(), set[int]()
    for text in body.options.ignore:
        if not find_named(heads, text):
            faults.add(context.place, f"`ignore` names {quoted(text)}, but {body.grid.file} has only {headers}")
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
            index = found[0]
            if isinstance(choice, Comparison):
                matched = _compared(body, index, choice, keep)
            else:
                texts = [choice] if isinstance(choice, str) else list(choice)
                matched = _matched(body, index, texts, option)
                if "" in map(words.label_key, texts):
                    blanks_settled.add(index)
                names_subject = catalogue.names_one_of(
                    heads[index].name, catalogue.EQUIPMENT_WORDS | catalogue.POINT_WORDS
                )
                if index not in blanks_settled and (option == "where" or names_subject):
                    _check_blanks(body, index, option)
                if option == "where":
                    body.chosen.add(index)
            body.consulted.add(index)
            keep &= matched if option == "where" else ~matched
    faults.raise_any()
    if body.keep.any() and not keep.any() and not body.context.one_of_several:
        faults.add(context.place, f"`where` and `except` together leave no row of {body.grid.file}; loosen them")
        faults.raise_any()
    body.keep = keep


def _column(body: Body, text: str) -> list[int]:
    """A filter names its column by the header, or by our name for it."""
    heads, context = body.match.heads, body.context
    if found := find_named(heads, text) or body.match.found.get(text):
        return found
    if text not in catalogue.HEADERS:
        return []
    ranks = [rank(head, text, context.kind, context.time_unit) for head in heads]
    return [index for index, level in enumerate(ranks) if level == max(ranks) > 0]


def _matched(body: Body, index: int, texts: Sequence[str], option: str) -> Flags:
    labels, wanted = body.all_labels(index), set(map(words.label_key, texts))
    held = {cell: words.label_key(cell) for cell in labels.of(body.keep).present()}
    present = {*held.values(), *([""] if labels.rows_with(lambda name: not name)[body.keep].any() else [])}
    if not wanted <= present:  # a totals row or a note has no readings, and may still be named
        present |= set(map(words.label_key, labels.names))
    absent = [each for each in texts if words.label_key(each) not in present]
    wrong = (absent and option == "where") or (len(absent) == len(texts) and "" not in wanted)
    if wrong and body.context.one_of_several:
        lacking = {(option, words.label_key(each)) for each in absent}
        body.log = replace(body.log, unmatched_filters=body.log.unmatched_filters | lacking)
    elif wrong:
        body.faults.add(
            body.context.place,
            f"`{option}` matches no row of {body.grid.file} with {listing(absent) or 'an empty list'}; "
            f"the column {quoted(labels.header)} holds {listing(held)}",
        )
    return labels.rows_with(lambda name: words.label_key(name) in wanted)


def _compared(body: Body, index: int, bounds: Comparison, rows: Flags) -> Flags:
    """The cells are compared as they are written, in the file's unit. One that holds no number matches nothing."""
    values = _dates_or_numbers(body, index, bounds.dated, rows)
    above = -np.inf if bounds.above is None else bounds.above
    return (values > above) & (values < (np.inf if bounds.below is None else bounds.below))


def _dates_or_numbers(body: Body, index: int, dated: bool, rows: Flags) -> Floats:
    cells = [cell if wanted else "" for cell, wanted in zip(body.cells(index), rows.tolist(), strict=True)]
    options, grid, head = body.options, body.grid, body.match.heads[index]

    def marks() -> set[str]:
        return proven_marks([cell for row in body.match.below for cell in row])

    notation = Notation(options.decimal, grid.log.separator, marks, marks)
    column = Column("from", head, cells, body.place(index), grid.native(index))
    if not dated:
        column.cells = [cell.lstrip("<>≤≥ ") for cell in cells]
        return read_numbers(column, notation, words.is_no_reading, body.faults)
    given = date_format(options.date_format) if options.date_format else None
    times = read_times(column, given, body.context, notation, None, body.faults)
    if not np.isnan(times.values if times.dated is None else times.values[~times.dated]).all():
        body.faults.add(
            body.context.place, f"a date is compared with {quoted(head.text)}, which holds numbers; write a number"
        )
    return times.values


def _check_blanks(body: Body, index: int, option: str) -> None:
    """A name written once at the top of its rows, as merged cells are saved, would select that one row."""
    labels = body.all_labels(index)
    empty = labels.rows_with(lambda name: not name)
    blank, codes = empty[body.keep], labels.codes[body.keep]
    if blank.any() and not blank[0] and not (~blank[1:] & (codes[1:] == codes[:-1])).any():
        body.faults.add(
            body.first_place(empty, index),
            f"`{option}` looks at {quoted(labels.header)}, which is empty in this row and may continue the row above; "
            f'fill it in, or leave such rows out with `except: {{{as_yaml(labels.header)}: [""]}}`',
        )
