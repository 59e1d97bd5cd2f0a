"""The base of the schema's models. A form checks one YAML mapping, and keeps whatever was right in it.

A faulty field is reported and left at its default, so that the checks that follow still run on the rest.
"""

from typing import Annotated, Any, ClassVar, Self

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ModelWrapValidatorHandler,
    ValidationError,
    ValidationInfo,
    model_validator,
)
from pydantic.json_schema import SkipJsonSchema

from rbm_engine.spec.problems import Problems, nearest, suggestion
from rbm_engine.spec.schema.scalars import Read
from rbm_engine.spec.yaml.reader import KEY_SPELLINGS
from rbm_engine.spec.yaml.tree import List, Map, Scalar, Value, is_blank, is_null, kind_of
from rbm_engine.text.numbers import quoted

# What `rbm init` writes for a value that it cannot know.
UNFILLED = "FILL_IN"
_INTERNAL = ("at", "faulty")


class Form(BaseModel):
    """`at` is the mapping that was read. `faulty` holds the keys that cannot be used, and those that a typo meant.

    Every field has a default, because a profile may hold any part of a spec. `required` applies after the merge.
    """

    model_config = ConfigDict(frozen=True, extra="forbid", arbitrary_types_allowed=True, defer_build=True)

    example: ClassVar[str]
    belongs_under: ClassVar[str]  # where its keys belong, for one that is found elsewhere
    required: ClassVar[dict[str, str]] = {}  # each with an example of its value
    keys: ClassVar[dict[str, None]] = {}

    # The alias leaves the key `at` free for a spec to use.
    at: SkipJsonSchema[Annotated[Map, Read(lambda value: value, {})]] = Field(alias="_mapping")
    faulty: SkipJsonSchema[frozenset[str]] = frozenset()

    @classmethod
    def __pydantic_init_subclass__(cls, **kwargs: Any) -> None:
        cls.keys = {field.alias or name: None for name, field in cls.model_fields.items() if name not in _INTERNAL}

    @classmethod
    def read(cls, value: Map, problems: Problems) -> Self:
        return cls.model_validate(value, context=problems)

    @classmethod
    def as_map(cls, value: Value) -> Map:
        """A form that has a short spelling widens it here."""
        if not isinstance(value, Map):
            raise ValueError(f"{kind_of(value)} cannot stand here; write a mapping such as {cls.example}")
        return value

    @classmethod
    def is_absent(cls, key: str, value: Value) -> bool:
        return is_blank(value) if key == "id" else is_null(value)

    @model_validator(mode="wrap")
    @classmethod
    def _from_tree(cls, value: Any, handler: ModelWrapValidatorHandler[Self], info: ValidationInfo) -> Self:
        problems: Any = info.context
        at = cls.as_map(value)
        given: dict[str, Any] = {}
        faulty: set[str] = set()
        for key, entry in at.entries.items():
            if key not in cls.keys:
                problems.add(at.keys[key].place, unknown_key(at.keys[key], entry, cls.keys))
                faulty.update((key, nearest(key, cls.keys) or key))
            elif type(entry) is Scalar and entry.text == UNFILLED:
                problems.add(entry.place, f"`{key}` is still marked {UNFILLED}; write its value in place of the mark")
                faulty.add(key)
            elif not cls.is_absent(key, entry):
                given[key] = entry
        for key, example in cls.required.items():
            if key not in given and key not in faulty:
                place = at.keys[key].place if key in at.keys else at.place
                problems.add(place, f"`{key}` is missing; add it, such as `{key}: {example}`")
        try:
            return handler(given | {"_mapping": at} | ({"faulty": frozenset(faulty)} if faulty else {}))
        except ValidationError as error:
            for detail in error.errors():
                key = str(detail["loc"][0])
                problems.add(at.entries[key].place, f"`{at.keys[key].text}`: {detail['ctx']['error']}")
                faulty.add(key)
                given.pop(key, None)
        return handler(given | {"_mapping": at, "faulty": frozenset(faulty)})

    def value_of(self, key: str) -> Value:
        return self.at.entries[key]


def unknown_key(key: Scalar, value: Value, known: dict[str, None]) -> str:
    what = f"unknown key {quoted(key.text)}"
    if is_blank(value) and key.text.partition(":")[0] in known:
        return f"{what}; put a space after the colon"
    homes = [form.belongs_under for form in Form.__subclasses__() if KEY_SPELLINGS.get(key.text, key.text) in form.keys]
    if homes and not nearest(key.text, known, cutoff=0.8):
        return f"{what} at this level; move it, or mend its indentation: it belongs {' or '.join(homes)}"
    if is_blank(value) and not nearest(key.text, known) and value.mark.index <= key.mark.index + len(key.text):
        return f"{what}; inside braces a comma separates items, so put text that holds a comma in quotes"
    return f"{what}; {suggestion(key.text, known)}"


def mappings(value: Value, info: ValidationInfo) -> list[Map]:
    """The items of a list of forms."""
    if not isinstance(value, List):
        raise ValueError(f"{kind_of(value)} cannot stand here; write a list, with `- ` before each item's first key")
    problems: Any = info.context
    for item in value.items:
        if not isinstance(item, Map):
            problems.add(
                item.place, f"an item of `{info.field_name}` is {kind_of(item)}; write it as `key: value` pairs"
            )
    return [item for item in value.items if isinstance(item, Map)]


# Marks a field that is a list of forms.
EACH = BeforeValidator(mappings)
