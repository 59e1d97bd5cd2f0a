"""Where each item has a column or a sheet of its own: those that are named like an item, but after none."""

import re
from collections.abc import Iterable
from difflib import get_close_matches

from rbm_engine.tables.rows.body import Body
from rbm_engine.tables.table import Context, Selector
from rbm_engine.tables.terms import words

_LEAST_LIKENESS = 0.75


def columns_of_no_item(body: Body) -> tuple[str, ...]:
    match, context = body.match, body.context
    if not context.selectors or len(values := match.found.get("value", [])) != 1:
        return ()
    head = match.heads[values[0]]
    if (selector := _named_by(head.name, context) or _named_by(head.text, context)) is None:
        return ()
    others = (match.heads[index] for index in match.free())
    names = [other.name for other in others if words.item_key(other.text) not in selector.known]
    return _strangers(names, selector, context)


def sheets_of_no_item(sheet: str, names: Iterable[str], context: Context) -> tuple[str, ...]:
    selector = _named_by(sheet, context)
    return _strangers(names, selector, context) if selector else ()


def _named_by(name: str, context: Context) -> Selector | None:
    return next((selector for selector in context.selectors if selector.key == words.item_key(name)), None)


def _strangers(names: Iterable[str], selector: Selector, context: Context) -> tuple[str, ...]:
    known = selector.known
    unknown = tuple(name for name in names if words.item_key(name) not in known)
    return context.once(("strangers", unknown, known), lambda: tuple(n for n in unknown if _is_like_a_key(n, known)))


def _is_like_a_key(name: str, known: frozenset[str]) -> bool:
    """`P3` or `P-1 (2)` beside `P-1`, but not `Notes` or `Ambient`."""
    key = words.item_key(name)
    if _pattern(key) in map(_pattern, known) or key.partition(" ")[0] in known:
        return True
    return bool(get_close_matches(key, known, 1, _LEAST_LIKENESS))


def _pattern(key: str) -> str:
    return re.sub(r"\d+\w?$|\d+", "0", words.key(key))
