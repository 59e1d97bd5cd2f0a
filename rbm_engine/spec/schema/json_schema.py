"""The spec's JSON Schema, for editors."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema

from rbm_engine.spec.schema.equipment import SpecForm
from rbm_engine.spec.yaml.reader import KEY_SPELLINGS


def json_schema() -> dict[str, Any]:
    """Describes specs and profiles alike. `rbm check` also tests what a schema cannot: tables and merged profiles."""
    schema = SpecForm.model_json_schema(schema_generator=_Generator)
    forms = schema["$defs"]
    if "$ref" in schema:
        schema |= forms.pop(schema.pop("$ref").rpartition("/")[2])
    for form in (schema, *forms.values()):
        form.pop("title", None)
        form.pop("required", None)
        properties = form["properties"]
        properties |= {other: properties[key] for other, key in KEY_SPELLINGS.items() if key in properties}
        properties["<<"] = {"description": "YAML's merge key."}
    forms["NodeForm"]["required"] = forms["ParameterForm"]["required"] = ["id"]
    # A spec that extends nothing must be complete in itself.
    complete = {"if": {"required": ["equipment"], "not": {"required": ["extends"]}}}
    complete["then"] = {"required": list(SpecForm.required)}
    return {"$schema": "http://json-schema.org/draft-07/schema#", "title": "rbm spec", **schema, **complete}


class _Generator(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def default_schema(self, schema: Any) -> dict[str, Any]:
        """Any key may be left empty or null. A description states the default."""
        inner = self.generate_inner(schema["schema"])
        choices = inner["anyOf"] if list(inner) == ["anyOf"] else [inner]
        return {"anyOf": choices if {"type": "null"} in choices else [*choices, {"type": "null"}]}
