"""A laboratory's column of `<` and `>` signs, which makes bounds of the readings beside it."""

from rbm_engine.tables.rows.body import Body
from rbm_engine.tables.terms import catalogue, words

_SIGNS = {"<": "<", "<=": "<", "≤": "<", ">": ">", ">=": ">", "≥": ">"}
_MOST_MARKS = 12  # a column of qualifiers may have other codes too, such as = or J


def take_signs(body: Body) -> None:
    match = body.match
    named = match.free()
    blank = [index for index in range(body.grid.width) if index >= len(match.heads) or not match.heads[index].text]
    wordy = (index for index in (*named, *blank) if not (match.sample(index) and match.holds_numbers(index)))
    columns = {index: signs for index in wordy if (signs := _signs_in(body, index))}
    for index, signs in columns.items():
        owner = _owner(body, index, len(columns) > 1 and not _holds_values(body, max(columns) + 1))
        if body.name_of.get(owner) == "value":
            body.signs[owner] = signs
            body.consulted.add(index)


def _signs_in(body: Body, index: int) -> list[str]:
    """The sign in each row of the grid, or nothing for a column of another kind."""
    names, codes = body.grid.coded(index, _MOST_MARKS) or ([], None)
    if codes is None or _SIGNS.keys().isdisjoint(names):
        return []
    return [_SIGNS.get(names[code], "") for code in codes.tolist()]


def _holds_values(body: Body, index: int) -> bool:
    return 0 <= index < len(body.match.heads) and body.match.holds_numbers(index)


def _owner(body: Body, index: int, trailing: bool) -> int:
    """The column that the header names, as in `H2 sign`. Else the next, unless the signs follow their numbers."""
    heads = body.match.heads
    own = set(words.tokens(heads[index].name)) if index < len(heads) else set()
    numeric = [i for i, head in enumerate(heads) if i != index and head.text and _holds_values(body, i)]
    if named := [i for i in numeric if own > set(words.tokens(heads[i].name))]:
        return max(named, key=lambda i: len(heads[i].name))
    values = body.match.found["value"]
    if len(values) == 1 and heads[values[0]].is_one_of(catalogue.HEADERS["value"][0] | catalogue.HEADERS["value"][1]):
        return values[0]
    if index + 1 in numeric and not trailing:
        return index + 1
    return max((i for i in numeric if i < index), default=values[0])
