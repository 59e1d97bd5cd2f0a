"""The spec's JSON Schema, for editors."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema

from rbm_engine.spec.schema.equipment import SpecForm
from rbm_engine.spec.schema.items import REFERENCE
from rbm_engine.spec.yaml.reader import KEY_SPELLINGS

_REFERENCE = {"$ref": "#/$defs/Reference"}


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
        properties |= {key: _or_reference(value) for key, value in properties.items()}
        if "for_each" in properties:
            properties["for_each"]["anyOf"][0]["allOf"] = [{"$ref": "#/$defs/FileForm"}]
    forms["Reference"] = REFERENCE
    forms["NodeForm"]["required"] = forms["ParameterForm"]["required"] = ["id"]
    # A spec that extends nothing must be complete in itself.
    complete = {"if": {"required": ["equipment"], "not": {"required": ["extends"]}}}
    complete["then"] = {"required": list(SpecForm.required)}
    return {"$schema": "http://json-schema.org/draft-07/schema#", "title": "rbm spec", **schema, **complete}


def _or_reference(schema: Any) -> Any:
    """The schema with `{column: HEADER}` allowed wherever it takes a single value."""
    if not isinstance(schema, dict):
        return schema
    if _takes_single_value(schema):
        described = {key: value for key, value in schema.items() if key == "description"}
        return described | {"anyOf": [schema, _REFERENCE]}
    wider = dict(schema)
    if "anyOf" in schema:
        wider["anyOf"] = [each if _takes_single_value(each) else _or_reference(each) for each in schema["anyOf"]]
        wider["anyOf"] += [_REFERENCE] if any(map(_takes_single_value, schema["anyOf"])) else []
    if "properties" in schema:
        wider["properties"] = {key: _or_reference(value) for key, value in schema["properties"].items()}
    return wider | {key: _or_reference(schema[key]) for key in ("items", "additionalProperties") if key in schema}


def _takes_single_value(schema: dict[str, Any]) -> bool:
    types = schema.get("type", [])
    single = {*([types] if isinstance(types, str) else types)} & {"string", "number", "integer", "boolean"}
    return bool(single or schema.keys() & {"enum", "const", "not"})


class _Generator(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def default_schema(self, schema: Any) -> dict[str, Any]:
        """Any key may be left empty or null. A description states the default."""
        inner = self.generate_inner(schema["schema"])
        choices = inner["anyOf"] if list(inner) == ["anyOf"] else [inner]
        return {"anyOf": choices if {"type": "null"} in choices else [*choices, {"type": "null"}]}
