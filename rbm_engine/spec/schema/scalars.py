"""Field types. Each reads a YAML value by what the field means, and says what an editor should accept for it.

A reader raises ValueError with words that go on from the key's name.
"""

import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from itertools import pairwise
from typing import Annotated, Any, TypeVar

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from rbm_engine.spec.problems import keyword, shown, suggestion
from rbm_engine.spec.yaml.tree import Cell, List, Scalar, Value, kind_of
from rbm_engine.text.dates import parse_date
from rbm_engine.text.numbers import parse_number, quoted

T = TypeVar("T")
Json = dict[str, Any]

LONGEST_ID = 200

_CONTROL = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_NUMBER_TEXT = r"^\s*[+\-−]?[.,]?[0-9]"
# An editor types a bare scalar by YAML's own rules, so an id such as 010 or `no` reaches it as a number or a boolean.
ANY_SCALAR: Json = {"type": ["string", "number", "boolean"]}
# Some YAML readers hand a date to the validator as an object that has no JSON type, so these say what is refused.
SCALAR_OR_DATE: Json = {"not": {"type": ["array", "object"]}}
DATE: Json = {"not": {"type": ["array", "object", "boolean", "number"]}, "pattern": "[0-9]", "examples": ["2026-06-30"]}


class Read:
    """Marks a field with its reader and its JSON Schema."""

    def __init__(self, read: Callable[[Value], Any], schema: Json) -> None:
        self.read, self.schema = read, schema

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self.read)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> Json:
        return dict(self.schema)


def scalar(value: Value, wanted: str = "one value") -> Scalar:
    if not isinstance(value, Scalar):
        raise ValueError(f"{kind_of(value)} cannot stand here; write {wanted}")
    return value


def text(value: Value) -> str:
    written = scalar(value, "text, in quotes if it starts with [ or { or holds a colon").text.strip()
    if _CONTROL.search(written):
        raise ValueError(f"{quoted(written)} holds a control character; use single quotes around a backslash")
    return written


def identifier(value: Value) -> str:
    name = text(value)
    if not name or len(name) > LONGEST_ID or "\n" in name or "\t" in name:
        raise ValueError(f"{quoted(name)} will not do; write one line of 1 to {LONGEST_ID} characters")
    return name


def number(value: Value) -> float:
    if isinstance(value, Cell):
        return value.number() + 0.0
    return parse_number(scalar(value, "a number").text.strip()) + 0.0  # the sum turns -0.0 into 0.0


def date(value: Value) -> float:
    """Days since 1970-01-01."""
    if isinstance(value, Cell):
        day, dated = value.moment()
        if not dated:
            raise ValueError(f"{quoted(value.text)} is not a date; write one such as 2026-06-30")
        return day
    return parse_date(scalar(value, "a date such as 2026-06-30").text)


def time_or_date(value: Value) -> tuple[float, bool]:
    """A meter value or a day, and whether it is a day."""
    if isinstance(value, Cell):
        return value.moment()
    written = scalar(value, "a number or a date").text
    try:
        return number(value), False
    except ValueError:
        if not re.search(r"[0-9].*[-./ ].*[-./ ]", written[:100]):
            raise
        return parse_date(written), True


def _fraction(value: Value, bare_percent: bool) -> float:
    written = scalar(value, "a number").text.strip()
    if isinstance(value, Cell):
        found, is_percentage = value.number(), value.is_percentage
    else:
        found, is_percentage = parse_number(written.removesuffix("%").strip()), written.endswith("%")
    # Through Decimal, 99.9 gives exactly the number that 0.999 does.
    return float(Decimal(repr(found)) / 100) if is_percentage or (bare_percent and found > 1) else found


def _checked(read: Callable[[Value], T], holds: Callable[[T], bool], wanted: str) -> Callable[[Value], T]:
    def check(value: Value) -> T:
        if not holds(found := read(value)):
            raise ValueError(f"{quoted(text(value))} is out of range; write {wanted}")
        return found

    return check


def number_schema(**bounds: float) -> Json:
    return {"type": ["number", "string"], "pattern": _NUMBER_TEXT, **bounds}


def fraction(holds: Callable[[float], bool], wanted: str, *, bare_percent: bool = False, **bounds: float) -> Read:
    """`0.05` or `5%`. With `bare_percent`, a number above 1 is a percentage too."""
    return Read(_checked(lambda value: _fraction(value, bare_percent), holds, wanted), number_schema(**bounds))


def whole(least: int, most: int) -> Read:
    def read(value: Value) -> int:
        if re.fullmatch(r"[0-9]{1,30}", written := scalar(value, "a whole number").text.strip()):
            return int(written)  # a long seed would lose digits as a float
        if not (found := number(value)).is_integer():
            raise ValueError(f"{quoted(written)} is not a whole number; write one")
        return int(found)

    check = _checked(read, lambda found: least <= found <= most, f"a whole number from {least} to the limit of {most}")
    return Read(check, number_schema(minimum=least, maximum=most) | {"type": ["integer", "string"]})


def choice(*words: str, also: Mapping[str, str] | None = None) -> Read:
    """One of `words`, in any case. `also` maps further spellings to them."""
    spellings = {word: word for word in words} | dict(also or {})

    def read(value: Value) -> str:
        written = scalar(value, f"one of: {', '.join(words)}").text.strip()
        if (word := spellings.get(keyword(written).casefold().replace("-", "_").replace(" ", "_"))) is None:
            raise ValueError(f"{quoted(written)} is not known; {suggestion(written, words)}")
        return word

    cased = [variant for word in spellings for variant in (word.upper(), word.capitalize())]
    others = "|".join(re.escape(word) for word in dict.fromkeys([*(also or {}), *cased]))
    return Read(read, {"anyOf": [{"enum": list(words)}, {"type": "string", "pattern": f"^(?:{others})$"}]})


def or_word(inner: Read, word: str) -> Read:
    """The word, which reads as None, or what `inner` reads."""

    def read(value: Value) -> Any:
        try:
            return None if is_word(value, word) else inner.read(value)
        except ValueError as error:
            raise ValueError(f"{error}, or write `{word}`") from None

    return Read(read, {"anyOf": [inner.schema, {"const": word}]})


def is_word(value: Value | None, word: str) -> bool:
    return isinstance(value, Scalar) and keyword(value.text).casefold() == word


def several(item: Read) -> Read:
    """A list with no repeats, or one item alone."""

    def read(value: Value) -> tuple[Any, ...]:
        found = tuple(dict.fromkeys(map(item.read, value.items if isinstance(value, List) else [value])))
        if not found:
            raise ValueError("the list is empty; add to it, or delete the key")
        return found

    return Read(read, {"anyOf": [{"type": "array", "items": item.schema, "minItems": 1}, item.schema]})


def split_by_comma(items: list[Value]) -> str:
    """The remedy for a list in which a decimal comma seems to have split a number, else nothing."""
    for left, right in pairwise(items):
        if (
            isinstance(left, Scalar)
            and isinstance(right, Scalar)
            and left.text[-1:].isdigit()
            and right.text[:1].isdigit()
            and right.mark.index == left.mark.index + len(left.text) + 1
        ):
            written = quoted(f"{left.text},{right.text}")
            return f"inside brackets a comma separates items, so write a decimal point if {written} is one number"
    return ""


def grades(value: Value) -> tuple[float, ...]:
    wanted = "write four rising wear values above 0 and up to 1, such as [0.2, 0.4, 0.6, 0.8]"
    if not isinstance(value, List):
        raise ValueError(f"{kind_of(value)} cannot stand here; {wanted}")
    if len(value.items) != 4:
        raise ValueError(f"the list has {len(value.items)} values; {split_by_comma(value.items) or wanted}")
    edges = tuple(_fraction(item, bare_percent=False) for item in value.items)
    if not 0 < edges[0] < edges[1] < edges[2] < edges[3] <= 1:
        raise ValueError(f"[{', '.join(map(shown, edges))}] will not do; {wanted}")
    return edges


def delta(value: Value) -> float | str:
    if (written := text(value)).casefold() == "fit":
        return "fit"
    if written[:1].isalpha():
        raise ValueError(f"{quoted(written)} is not known; write a number in the spec's time unit, or `fit`")
    return number(value)


_FLAG = choice(
    "true",
    "false",
    also=dict.fromkeys(("yes", "y", "on", "1", "да", "так"), "true")
    | dict.fromkeys(("no", "n", "off", "0", "нет", "ні"), "false"),
)

TEXT = Read(text, ANY_SCALAR)
Text = Annotated[str | None, TEXT]
Id = Annotated[str | None, Read(identifier, ANY_SCALAR)]
Number = Annotated[float | None, Read(number, number_schema())]
POSITIVE = Read(_checked(number, lambda x: x > 0, "a number above 0"), number_schema(exclusiveMinimum=0))
Positive = Annotated[float | None, POSITIVE]
NOT_NEGATIVE = Read(_checked(number, lambda x: x >= 0, "0 or more"), number_schema(minimum=0))
NotNegative = Annotated[float | None, NOT_NEGATIVE]
DAY = Read(date, DATE)
Day = Annotated[float | None, DAY]
Flag = Annotated[
    bool, Read(lambda value: _FLAG.read(value) == "true", {"anyOf": [{"type": "boolean"}, *_FLAG.schema["anyOf"]]})
]
