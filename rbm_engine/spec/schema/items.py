"""The keys that make many items of one spec or node. `spec.items` reads them before a form does."""

from typing import Annotated

from rbm_engine.spec.schema.scalars import Json, Read

REFERENCE: Json = {
    "type": "object",
    "description": "The item's cell in this column of the `for_each` table.",
    "properties": {"column": {"type": ["string", "number"]}},
    "required": ["column"],
    "additionalProperties": False,
}
_OVERRIDES: Json = {"type": "object", "additionalProperties": {"type": ["object", "null"]}}

ForEach = Annotated[None, Read(lambda value: None, {"type": "object", "required": ["file", "key"]})]
Overrides = Annotated[None, Read(lambda value: None, _OVERRIDES)]
