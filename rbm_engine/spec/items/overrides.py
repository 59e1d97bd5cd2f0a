"""`overrides`: what single items have otherwise, laid over the template as a spec is over its profile."""

from collections.abc import Collection
from dataclasses import replace

from rbm_engine.spec.items.item_list import Item, ItemList
from rbm_engine.spec.problems import Problems, nearest
from rbm_engine.spec.sources.extends import laid_over
from rbm_engine.spec.yaml.tree import Map, Value, is_null, kind_of
from rbm_engine.tables.terms.words import item_key
from rbm_engine.text.numbers import quoted

_EXAMPLE = "{P-2: {assumptions: {gamma: 99}}}"
_FOR_ALL_ITEMS = ("for_each", "overrides", "extends", "spec_version")


def read_overrides(value: Value | None, lists: Collection[ItemList], problems: Problems) -> dict[str, Map]:
    """By item key. One for an item that no list has is a typo, and some item then lacks its exception."""
    if value is None or is_null(value):
        return {}
    if not isinstance(value, Map):
        problems.add(value.place, f"`overrides` is {kind_of(value)}; write a mapping such as {_EXAMPLE}")
        return {}
    found: dict[str, Map] = {}
    for name, entry in ((value.keys[key], entry) for key, entry in value.entries.items()):
        key = item_key(name.text)
        if not any(key in each.known for each in lists):
            problems.add(name.place, f"`overrides` names {quoted(name.text)}, {_no_such_item(name.text, lists)}")
        elif key in found:
            problems.add(name.place, f"`overrides` has {quoted(name.text)} already, spelt otherwise; join the two")
        elif isinstance(entry, Map):
            found[key] = entry
            for shared in (shared for shared in _FOR_ALL_ITEMS if shared in entry.keys):
                problems.add(
                    entry.keys[shared].place, f"`{shared}` holds for all the items; move it out of `overrides`"
                )
        elif not is_null(entry):
            problems.add(entry.place, f"an override is {kind_of(entry)}; write a mapping such as {_EXAMPLE}")
    return found


def _no_such_item(name: str, lists: Collection[ItemList]) -> str:
    if not lists:
        return "and there is no `for_each` here; add one, or write the values in their places"
    names = {
        file.key_at(row).casefold().replace("-", "_").replace(" ", "_"): file.key_at(row)
        for each in lists
        for file in each.files
        for rows in file.rows.values()
        for row in rows
    }
    remedy = f"did you mean {quoted(names[near])}?" if (near := nearest(name, names)) else "mend it, or delete it"
    return f"which is not in the column {quoted(next(iter(lists)).header)}; {remedy}"


def without_item_keys(level: Map) -> Map:
    """A spec or a node without `for_each` and `overrides`, which are read before its form is."""
    entries = {key: value for key, value in level.entries.items() if key not in ("for_each", "overrides")}
    return replace(level, entries=entries)


def template_for(item: Item, template: Map, *overrides: dict[str, Map]) -> Map:
    """The template without its `for_each`, and with the item's exceptions."""
    template = without_item_keys(template)
    for exception in filter(None, (each.get(item.selector.key) for each in overrides)):
        template = laid_over(template, exception)
    return template
