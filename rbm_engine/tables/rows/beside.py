"""The columns of numbers beside the readings, such as a load or a temperature, which may explain their scatter."""

from contextlib import suppress
from functools import partial

from rbm_engine.arrays import Floats
from rbm_engine.errors import InputError
from rbm_engine.tables.cells.numbers import Notation, proven_marks, read_numbers
from rbm_engine.tables.faults import Faults, listing
from rbm_engine.tables.headers.header_match import find_named
from rbm_engine.tables.rows.body import Body
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.text.numbers import quoted

# The columns that nobody asked for are typed only while that costs little.
_MOST_COLUMNS, _MOST_CELLS = 8, 200_000
_CONDITIONS = words.listed("mixed_series.conditions")


def named_beside(body: Body) -> dict[str, Floats]:
    """The columns in `Context.beside`, under the spec's names for them. They count as read."""
    found, heads = {}, body.match.heads
    for text in body.context.beside:
        indices = [index for index in find_named(heads, text) if index not in body.name_of]
        if len(indices) == 1:
            found[text] = _numbers(body, indices[0], body.faults)
            body.consulted.add(indices[0])
        else:
            body.faults.add(
                body.context.place,
                f"`corrected_for` names the column {quoted(text)}, but {body.grid.file} has "
                f"{'several such' if indices else 'none'} beside the readings; use one of "
                f"{listing((heads[index].text for index in body.match.free()), 12) or 'a table that has it'}",
            )
    return found


def unread_beside(body: Body) -> dict[str, Floats]:
    """A few of the unread columns of numbers, by header. One with a faulty cell is left out."""
    match, found = body.match, dict[str, Floats]()
    room = min(_MOST_COLUMNS, _MOST_CELLS // max(1, int(body.keep.sum())))
    free = [index for index in match.free() if index not in body.consulted] if room else []
    conditions = [index for index in free if not _CONDITIONS.isdisjoint(words.tokens(match.heads[index].name))]
    # In a table of many parameters, the other columns are their readings.
    for index in conditions[:room] if len(free) > 2 * _MOST_COLUMNS else dict.fromkeys(conditions + free):
        names_row = catalogue.names_one_of(match.heads[index].name, words.listed("starter.counters"))
        if len(found) < room and match.holds_numbers(index) and not names_row:
            numbers = _numbers(body, index, faults := Faults())
            with suppress(InputError):
                faults.raise_any()
                found[match.heads[index].text] = numbers
    return found


def _numbers(body: Body, index: int, faults: Faults) -> Floats:
    marks = partial(proven_marks, [cell for row in body.match.below for cell in row])
    notation = Notation(body.options.decimal, body.grid.log.separator, marks, marks)
    return read_numbers(body.column(index, "beside"), notation, words.is_no_reading, faults)
