"""Change one value in a spec's text, and leave every other character as the user wrote it.

ruamel.yaml says where each value stands, and the change is spliced in there, so that git shows one line. Loading and
dumping would keep the comments, but respace the whole file. The result is then read as any spec is, and is refused
unless it differs from the original in that value alone.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, TypeAlias

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from rbm_engine.errors import InputError, Place
from rbm_engine.spec.yaml.reader import KEY_SPELLINGS, read_yaml
from rbm_engine.spec.yaml.tree import List, Map, Reference, Scalar, Value, is_null
from rbm_engine.starter.yaml_text import scalar

# A spec as data. Every scalar is text, and None is `null`.
Plain: TypeAlias = "str | dict[str, Plain] | list[Plain] | None"


@dataclass(frozen=True)
class WithId:
    """A step into the item of a list that has this id."""

    id: Plain

    def __hash__(self) -> int:
        return hash(str(self.id))


KeyPath = tuple[str | WithId, ...]
_LONGEST_FLOW = 70


class NotExpressibleError(InputError):
    """The forms cannot make this change safely."""


def plain(value: Value | None) -> Plain:
    if isinstance(value, Map):
        return {key: plain(inner) for key, inner in value.entries.items()}
    if isinstance(value, List):
        return [plain(item) for item in value.items]
    if isinstance(value, Reference):
        return {"column": value.header}
    return value.text if isinstance(value, Scalar) and not is_null(value) else None


def parsed(text: str, name: str) -> Plain:
    document = read_yaml(text.encode(), name, name)
    if document.problems:
        raise InputError(document.problems)
    return plain(document.top)


def value_at(data: Plain, path: KeyPath) -> Plain:
    for step in path:
        if isinstance(step, WithId):
            items = data if isinstance(data, list) else []
            data = next((item for item in items if isinstance(item, dict) and item.get("id") == step.id), None)
        else:
            data = data.get(step) if isinstance(data, dict) else None
    return data


def with_value(text: str, name: str, path: KeyPath, value: Plain, *, write_null: bool = False) -> str:
    """The text with `value` at `path`. None deletes the key, unless it must be written to undo a profile's value."""
    before, delete = parsed(text, name), value is None and not write_null
    if value_at(before, path) == value and not write_null:
        return text
    try:
        changed = _Splicer(text).put(YAML(typ="safe", pure=True).compose(text), before, path, value, delete)
        if parsed(changed, name) == _expected(before, path, value, delete):
            return changed
    except (YAMLError, InputError, _UnsupportedError):
        pass
    key = ".".join(step for step in path if isinstance(step, str))
    raise NotExpressibleError.at(Place(name), f"the forms cannot change `{key}` as it is written; edit it as text")


def _expected(data: Plain, path: KeyPath, value: Plain, delete: bool) -> Plain:
    if not path:
        return value
    step, rest = path[0], path[1:]
    if isinstance(step, WithId):
        items, own = list(data) if isinstance(data, list) else [], value_at(data, (step,))
        changed = _expected(own or {"id": step.id}, rest, value, delete)
        return [changed if item is own else item for item in items] if own else [*items, changed]
    entries = dict(data) if isinstance(data, dict) and list(data) != ["column"] else {}
    entries[step] = _expected(entries.get(step), rest, value, delete)
    if delete and entries[step] in (None, {}):
        del entries[step]
    return entries


class _UnsupportedError(Exception):
    pass


class _Splicer:
    def __init__(self, text: str) -> None:
        self.text, self.newline = text, "\r\n" if "\r\n" in text else "\n"

    def put(self, node: Node, data: Plain, path: KeyPath, value: Plain, delete: bool) -> str:
        step, rest = path[0], path[1:]
        own = value_at(data, (step,))
        if isinstance(step, WithId):
            if not (isinstance(node, SequenceNode) and isinstance(data, list)):
                raise _UnsupportedError
            if own:
                return self.put(node.value[data.index(own)], own, rest, value, delete)
            return self._append(node, _expected(None, path, value, delete))
        if not isinstance(node, MappingNode) or any(key.value == "<<" for key, _ in node.value):
            raise _UnsupportedError
        new = value_at(_expected(data, path, value, delete), (step,))
        for index, (key, inner) in enumerate(node.value):
            if KEY_SPELLINGS.get(key.value, key.value) == step:
                if delete and new is None:
                    return self._delete(node, index)
                if rest and own and not isinstance(own, str) and list(own) != ["column"]:
                    return self.put(inner, own, rest, value, delete)
                return self._replace(key.end_mark.index, self._end_of_pair(key, inner), f": {_flow(new)}", inner)
        return self._append(node, {step: new})

    def _append(self, node: Node, more: Plain) -> str:
        """`more` is a mapping or a list, as the node is."""
        if node.flow_style:  # type: ignore[attr-defined]
            at = self._end_of_last(node) if node.value else node.end_mark.index - 1
            return self._spliced(at, at, ", " * bool(node.value) + _flow(more)[1:-1])
        at = self._end_of_line(self._end_of_last(node))
        first = node.value[0][0] if isinstance(node, MappingNode) else node
        return self._spliced(at, at, "".join(self.newline + " " * first.start_mark.column + s for s in _block(more)))

    def _delete(self, node: MappingNode, index: int) -> str:
        key, inner = node.value[index]
        start, end = key.start_mark.index, self._end_of_pair(key, inner)
        if node.flow_style:
            if index:
                return self._replace(self._end_of_pair(*node.value[index - 1]), end, "", inner)
            return self._replace(start, node.value[1][0].start_mark.index if node.value[1:] else end, "", inner)
        text, line_start = self._replace(start, end, "", inner), start - key.start_mark.column
        blank = re.compile(r" *(\r?\n|\Z)").match(text, line_start)
        return text[:line_start] + text[blank.end() :] if blank else text

    def _replace(self, start: int, end: int, new: str, old: Node) -> str:
        """Comments within the old value move to the end of the line."""
        between = self.text[start:end]
        for leaf in _leaves(old):
            first, last = (max(mark.index - start, 0) for mark in (leaf.start_mark, leaf.end_mark))
            between = between[:first] + " " * (last - first) + between[last:]
        comments = "".join(f"  {comment}" for comment in re.findall(r"(?<=\s)#[^\r\n]*", between))
        line_end = self._end_of_line(end)
        return self._spliced(start, line_end, new + self.text[end:line_end] + comments)

    def _end_of_pair(self, key: Node, value: Node) -> int:
        """A block's own end mark lies after the comments and blank lines that follow it."""
        if isinstance(value, ScalarNode) and not (value.value or value.style):
            return self.text.index(":", key.end_mark.index) + 1
        if isinstance(value, ScalarNode) or value.flow_style:  # type: ignore[attr-defined]
            end = len(self.text[: value.end_mark.index].rstrip())
        else:
            end = self._end_of_last(value)
        # An alias has the marks of its anchor, which stands earlier.
        return end if end > key.start_mark.index else self._end_of_line(key.start_mark.index)

    def _end_of_last(self, node: Node) -> int:
        last = node.value[-1]
        return self._end_of_pair(*last) if isinstance(node, MappingNode) else self._end_of_pair(last, last)

    def _end_of_line(self, at: int) -> int:
        found = re.compile(r"[\r\n]").search(self.text, at)
        return found.start() if found else len(self.text)

    def _spliced(self, start: int, end: int, new: str) -> str:
        return self.text[:start] + new + self.text[end:]


def _leaves(node: Any) -> Iterator[Node]:
    if isinstance(node, ScalarNode):
        yield node
    else:
        for inner in node if isinstance(node, tuple) else node.value:
            yield from _leaves(inner)


def _flow(value: Plain) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(inner)}" for key, inner in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    return "null" if value is None else scalar(value)


def _block(value: Plain) -> Iterator[str]:
    """The lines of a mapping or a list. A value stays on its key's line if it is short, and no list of exceptions."""
    if isinstance(value, list):
        for item in value:
            yield from (("  " if number else "- ") + line for number, line in enumerate(_block(item)))
    elif isinstance(value, dict):
        for key, inner in value.items():
            if isinstance(inner, dict | list) and (key == "overrides" or len(_flow(inner)) > _LONGEST_FLOW):
                yield f"{_flow(key)}:"
                yield from (f"  {line}" for line in _block(inner))
            else:
                yield f"{_flow(key)}: {_flow(inner)}"
