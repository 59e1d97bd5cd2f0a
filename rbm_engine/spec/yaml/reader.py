"""Bytes to a tree, in one pass over the parser's events. No scalar is given a type here.

Depth and alias expansion are counted as the events arrive, so a hostile file is refused before it costs anything.
"""

import gc
import re
from dataclasses import dataclass, field
from typing import Any

import yaml
from yaml import events

from rbm_engine.errors import InputError, Problem
from rbm_engine.limits import YAML_DEPTH, YAML_VALUES
from rbm_engine.spec.problems import MOST_PROBLEMS
from rbm_engine.spec.yaml.tree import File, List, Map, Reference, Scalar, Value, is_blank, is_null
from rbm_engine.spec.yaml.typography import TAB_WIDTHS, TOO_DEEP, syntax_error, tidy, without_tabs
from rbm_engine.text.decoding import decode
from rbm_engine.text.numbers import quoted

_LOADER: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)

KEY_SPELLINGS = {
    "γ": "gamma",
    "ξ": "xi",
    "ν": "nu",
    "α": "alpha",
    "δ": "delta",
    "Δ": "delta",
    "∆": "delta",
    "organization": "organisation",
}
# The keys under these are a table's own headers, which must stay as they are.
_HEADER_KEYS = ("corrected_for", "where", "except")
_TAGS = {f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "null", "timestamp", "seq", "map")}
_DECIMALS = re.compile(r"[0-9]+(?:[eE][+-]?[0-9]+)? ?%?")


@dataclass
class ParsedYaml:
    """`problems` are the faults that did not stop the reading. `top` is None for an empty file.

    `size` counts its values, with those of the files that were read before it.
    """

    size: int
    top: Value | None = None
    problems: list[Problem] = field(default_factory=list)


def read_yaml(data: bytes, path: str, label: str, spent: int = 0) -> ParsedYaml:
    """`spent` is how much of the limit on values the files that extend this one have used."""
    text = tidy(decode(data, label)[0], label)
    file = File(path, label)
    try:
        return _Builder(file, spent).read(text)
    except yaml.MarkedYAMLError as error:
        if "\t" not in text:
            raise syntax_error(error, text, file) from None
    return _read_with_tabs(text, file, spent)


def _read_with_tabs(text: str, file: File, spent: int) -> ParsedYaml:
    """A tab's width is unknown, so accept the file only if every width that parses gives the same tree."""
    documents, errors = [], []
    for width in TAB_WIDTHS:
        spaced, shifts = without_tabs(text, width)
        widened = File(file.path, file.label, shifts)
        try:
            documents.append(_Builder(widened, spent).read(spaced))
        except yaml.MarkedYAMLError as error:
            errors.append(syntax_error(error, spaced, widened))
    if not documents:
        raise max(errors, key=lambda error: error.problems[0].place.line)
    for other in documents[1:]:
        if documents[0].top and other.top and (where := _first_difference(documents[0].top, other.top)):
            raise InputError.at(where.place, "the meaning here depends on how wide a tab is; indent with spaces only")
    return documents[0]


def _first_difference(one: Value, other: Value) -> Value | None:
    if isinstance(one, Scalar) and isinstance(other, Scalar):
        return None if one.text.split() == other.text.split() else one
    if isinstance(one, Reference) and isinstance(other, Reference):
        return None if one.header.split() == other.header.split() else one
    if isinstance(one, List) and isinstance(other, List) and len(one.items) == len(other.items):
        return next(filter(None, map(_first_difference, one.items, other.items)), None)
    if isinstance(one, Map) and isinstance(other, Map) and list(one.entries) == list(other.entries):
        return next(filter(None, map(_first_difference, one.entries.values(), other.entries.values())), None)
    return one


class _Builder:
    def __init__(self, file: File, spent: int) -> None:
        self.file = file
        self.document = ParsedYaml(spent)
        self.anchors: dict[str, tuple[Value, int, int]] = {}  # the value, its size and its height

    def read(self, text: str) -> ParsedYaml:
        parser = _LOADER(text)
        # The tree has no cycles, and the collector's passes over a large one cost as much as building it.
        collecting = gc.isenabled()
        gc.disable()
        try:
            tops = [top for top in self._documents(parser) if not is_null(top)]
        finally:
            parser.dispose()
            if collecting:
                gc.enable()
        if len(tops) > 1:
            raise InputError.at(tops[1].place, "a second YAML document starts here; keep one spec in each file")
        self.document.top = tops[0] if tops else None
        return self.document

    def _documents(self, parser: Any) -> list[Value]:
        file, next_event = self.file, parser.get_event
        scalar, list_end, map_end = events.ScalarEvent, events.SequenceEndEvent, events.MappingEndEvent
        list_start, map_start = events.SequenceStartEvent, events.MappingStartEvent
        items: list[Value] = []  # of the innermost open collection; a mapping's keys and values alternate
        stack: list[tuple[Any, list[Value], int, int]] = []
        size, deepest = self.document.size, 0
        value: Value
        while True:
            event = next_event()
            kind = type(event)
            if kind is scalar:
                value = Scalar(file, event.start_mark, event.value, event.style)
                # Long text weighs more, or aliases of it would be a way round the limit.
                weight = 1 + (len(event.value) >> 6)
                size += weight
                if event.anchor or event.tag:
                    self._note(event, value, weight, 0)
            elif kind is list_start or kind is map_start:
                stack.append((event, items, size, deepest))
                items, size, deepest = [], size + 1, len(stack)
                if deepest > YAML_DEPTH:
                    raise self._error(event, TOO_DEEP)
                continue
            elif kind is list_end or kind is map_end:
                event, outer, size_before, deepest_before = stack.pop()
                value = List(file, event.start_mark, items) if kind is list_end else self._map(event, items, outer)
                if event.anchor or event.tag:
                    self._note(event, value, size - size_before, deepest - len(stack))
                items = outer
                if deepest_before > deepest:
                    deepest = deepest_before
            elif kind is events.AliasEvent:
                value, weight, height = self._alias(event)
                size, deepest = size + weight, max(deepest, len(stack) + height)
                if deepest > YAML_DEPTH:
                    raise self._error(event, TOO_DEEP)
            elif kind is events.StreamEndEvent:
                self.document.size = size
                return items
            else:
                continue
            if size > YAML_VALUES:
                raise self._error(
                    event,
                    f"the spec passes the limit of {YAML_VALUES:,} values here, counting profiles and aliases; "
                    "move long tables to CSV files",
                )
            items.append(value)

    def _map(self, start: Any, items: list[Value], outer: list[Value]) -> Map | Reference:
        entries: dict[str, Value] = {}
        keys: dict[str, Scalar] = {}
        by_header = bool(outer) and getattr(outer[-1], "text", "") in _HEADER_KEYS
        for index in range(0, len(items), 2):
            key, value = items[index], items[index + 1]
            if not isinstance(key, Scalar):
                self._fault(key, "a key must be a word; put text that starts with { or [ in quotes")
                continue
            name = key.text
            if name in KEY_SPELLINGS and not by_header:
                name = KEY_SPELLINGS[name]
            elif name < ":" and index and start.flow_style and self._rejoin(items[index - 1], key, value):
                continue
            if name in keys:
                first = keys[name]
                spelt = "" if first.text == key.text else f" as {quoted(first.text)}"
                self._fault(key, f"the key {quoted(key.text)} is already on line {first.place.line}{spelt}; keep one")
                continue
            entries[name], keys[name] = value, key
        if "<<" in keys and not keys["<<"].style:
            del keys["<<"]
            self._merge(entries.pop("<<"), entries, keys)
        if len(entries) == 1 and isinstance(header := entries.get("column"), Scalar) and not by_header:
            return Reference(self.file, start.start_mark, header.text)
        return Map(self.file, start.start_mark, entries, keys)

    def _rejoin(self, whole: Value, key: Scalar, value: Value) -> bool:
        """Report `{nu: 0,5}`, which YAML reads as two keys, and join the halves so that no other error follows."""
        if not (is_blank(value) and _DECIMALS.fullmatch(key.text)):
            return False
        if not (isinstance(whole, Scalar) and whole.text[-1:].isdigit()):
            return False
        written, whole.text = f"{whole.text},{key.text}", f"{whole.text}.{key.text}"
        self._fault(
            whole,
            f"inside braces a comma separates items, so it splits {quoted(written)}; "
            "write a decimal point and no thousands comma, or put the number in quotes",
        )
        return True

    def _merge(self, sources: Value, entries: dict[str, Value], keys: dict[str, Scalar]) -> None:
        for source in sources.items if isinstance(sources, List) else [sources]:
            if not isinstance(source, Map):
                self._fault(source, "`<<` merges mappings only; give it the alias of a mapping, such as *common")
                continue
            for name, value in source.entries.items():
                if name not in entries:
                    entries[name], keys[name] = value, source.keys[name]

    def _note(self, event: Any, value: Value, size: int, height: int) -> None:
        if event.anchor:
            self.anchors[event.anchor] = value, size, height
        if event.tag and event.tag not in _TAGS:
            tag = quoted(event.tag.replace("tag:yaml.org,2002:", "!!"))
            self._fault(value, f"the YAML tag {tag} has no meaning in a spec; delete it, or put the text in quotes")
        elif event.tag and event.tag.endswith(":str") and isinstance(value, Scalar):
            value.style = "'"

    def _alias(self, event: Any) -> tuple[Value, int, int]:
        if event.anchor not in self.anchors:
            raise self._error(
                event,
                f"the alias {quoted('*' + event.anchor)} names no anchor that is complete above it; "
                "define the anchor first, or put text that starts with * in quotes",
            )
        return self.anchors[event.anchor]

    def _fault(self, value: Value, message: str) -> None:
        if len(self.document.problems) < MOST_PROBLEMS:
            self.document.problems.append(Problem(value.place, message))

    def _error(self, event: Any, message: str) -> InputError:
        return InputError.at(Value(self.file, event.start_mark).place, message)
