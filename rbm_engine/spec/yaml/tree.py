"""A YAML document as a tree of text. Every value knows where it was written, even after files are merged."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from rbm_engine.errors import Place

_NULLS = frozenset({"", "~", "null", "Null", "NULL"})


@dataclass(eq=False, slots=True)
class File:
    """`path` is under the root, and `label` is how messages name it. `shifts` undo the widening of tabs, by line."""

    path: str
    label: str
    shifts: dict[int, int] = field(default_factory=dict)


@dataclass(eq=False, slots=True)
class Value:
    """`mark` is PyYAML's position, counted from 0."""

    file: File
    mark: Any

    @property
    def place(self) -> Place:
        line = self.mark.line
        return Place(self.file.label, line + 1, max(self.mark.column - self.file.shifts.get(line, 0), 0) + 1)


@dataclass(eq=False, slots=True)
class Scalar(Value):
    """`style` is the quote or block sign, and is empty or None for bare text."""

    text: str
    style: str | None = None


@dataclass(eq=False, slots=True)
class Reference(Value):
    """`{column: HEADER}`. `fallback` is the profile's value that it was laid over, which serves for an empty cell."""

    header: str
    fallback: Value | None = None


@dataclass(eq=False, slots=True, kw_only=True)
class Cell(Scalar):
    """An item's cell in the place of a reference. `file` and `mark` stay the reference's, so paths count from there.

    `number` and `moment` read it in its column's notation and unit, or raise a ValueError. A moment is a value and
    whether that is a date. `stated_unit` is the column's, where the spec has none to convert it to.
    """

    cell_place: Place
    table_path: str
    number: Callable[[], float]
    moment: Callable[[], tuple[float, bool]]
    is_percentage: bool
    stated_unit: str | None

    @property
    def place(self) -> Place:
        return self.cell_place


@dataclass(eq=False, slots=True)
class List(Value):
    items: list[Value]


@dataclass(eq=False, slots=True)
class Map(Value):
    entries: dict[str, Value]
    keys: dict[str, Scalar]


def is_null(value: Value) -> bool:
    return isinstance(value, Scalar) and not value.style and value.text in _NULLS


def is_blank(value: Value) -> bool:
    """Whether nothing at all follows the key."""
    return isinstance(value, Scalar) and not value.style and not value.text


def kind_of(value: Value) -> str:
    """What a value is, for a message."""
    if isinstance(value, Reference):
        return "{column: ...} with no `for_each` above it"
    return "a list" if isinstance(value, List) else "a mapping" if isinstance(value, Map) else "a single value"
