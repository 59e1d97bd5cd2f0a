"""Which columns of a header hold the readings: the parameter's own, or one for each phase."""

import re

from rbm_engine.tables.headers.header_match import Match, find_named, rank
from rbm_engine.tables.table import Context
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.headings import Heading, phase_in, phase_of
from rbm_engine.tables.terms.value_units import relation, trailing_unit
from rbm_engine.text.numbers import quoted

# Beside the parameter's name these leave its meaning alone. `Nominal thickness` or `Thickness loss` is another thing.
_NEUTRAL = words.listed("value_headers.neutral")


def take_phases(match: Match, indices: list[int], names: set[str]) -> bool:
    phases = {index: phase for index in indices if (phase := phase_of(match.heads[index], frozenset(names)))}
    if len(phases) < 2 or len({words.key(phase) for phase in phases.values()}) < len(phases):
        return False
    match.found["value"], match.labels = list(phases), list(phases.values())
    # A fourth phase under an unusual name, such as D or N, must not pass for an extra column: it may be the worst.
    first = words.key(match.heads[match.found["value"][0]].name)
    stem = first if first in names else first.removesuffix(words.key(match.labels[0]))
    for index in match.free():
        name = words.key(match.heads[index].name)
        if name.startswith(stem) and len(name) - len(stem) <= 1 and name not in ("", "n"):
            message = (
                f"{quoted(match.heads[index].text)} may be one more phase; list them all in `columns: {{value: [...]}}`"
            )
            match.doubts.append((index, message))
    return True


def take_value(match: Match, context: Context) -> None:
    """The parameter's own column or one called `value`; or a column for each phase of either."""
    names = [name for name in context.names if name]
    free = match.free()
    own = [i for name in names for i in find_named([match.heads[i] for i in free], name)]
    own = [free[i] for i in dict.fromkeys(own) if not _only_a_note(match.heads[free[i]], names)]
    if context.kind == "readings":
        named = [index for index in free if not phase_in(match.heads[index].name)]
        if take_phases(match, named, set(map(words.key, names))):
            return
        if not own and take_phases(match, named, set(catalogue.HEADERS["value"][0])):
            return
    general = [i for i in match.best("value", context) if i not in own]
    if own:
        general = [i for i in general if rank(match.heads[i], "value", context.kind, context.time_unit) == 2]
    if own or general:
        taken = {words.key(match.heads[i].name) for i in general}
        numbered = [i for i in free if re.sub(r"(?<=\D)\d$", "", words.key(match.heads[i].name)) in taken]
        match.take("value", list(dict.fromkeys(own + general + numbered)))
    elif context.kind == "readings" and take_phases(match, free, set()):
        return
    elif len(free) == 1 and _could_be_value(match.heads[free[0]], context.value_unit):
        match.take("value", free)
    else:
        match.take("value", [index for index in free if _contains_name(match.heads[index], names)])


def _contains_name(head: Heading, names: list[str]) -> bool:
    """Such as `Wall thickness` for the parameter `thickness`."""
    tail = trailing_unit(head.name)
    rest = "".join(word for word in words.tokens(tail[0] if tail else head.name) if word not in _NEUTRAL)
    return bool(rest) and rest in map(words.key, names)


def _could_be_value(head: Heading, unit: str | None) -> bool:
    """Being the only other column is not enough, since the spec may name another parameter's file."""
    if unit and any(relation(note, unit).kind in ("same", "converted") for note in head.notes):
        return True
    return words.key(head.name.partition(" ")[0]) in catalogue.HEADERS["value"][0]


def _only_a_note(head: Heading, names: list[str]) -> bool:
    """`Current (A)` is not the column of a parameter called A."""
    return not any(head.whole.startswith(words.key(name)) or len(name) > 3 for name in names)
