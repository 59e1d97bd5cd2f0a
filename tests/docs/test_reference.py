"""The reference pages against the code. tests/assessment/test_findings.py does the same for the findings."""

import inspect
import re
from typing import get_args

import click
import pytest
from pydantic import BaseModel

import rbm_engine
from rbm_engine.cli import main
from rbm_engine.result import NodeResult, ParameterResult, Result
from rbm_engine.result.base import AssumedValues
from rbm_engine.spec.schema.json_schema import json_schema
from rbm_engine.tables.terms.catalogue import SHAPES
from tests.docs.pages import read

FORMS = json_schema()["$defs"] | {"SpecForm": json_schema()}
# A form that is not listed here belongs under "Further analyses".
SECTIONS_OF_FORMS = {
    **dict.fromkeys(("SpecForm", "EquipmentForm", "DocumentForm", "DowntimeForm"), ("spec.md", "Top level")),
    **dict.fromkeys(("ParameterForm", "LimitForm", "AlertForm", "CorrectionForm"), ("spec.md", "Parameters")),
    "NodeForm": ("spec.md", "Nodes"),
    "FailuresForm": ("spec.md", "Failure data"),
    "RedundancyForm": ("spec.md", "Redundancy"),
    "AssumptionsForm": ("spec.md", "Assumptions"),
    "Reference": ("spec.md", "Many items"),
    "FileForm": ("tables.md", "Keys beside `file`"),
}
SECTIONS_OF_MODELS = {Result: "Equipment", NodeResult: "Node", ParameterResult: "Parameter"}


def section(page, title):
    return read(page).split(f"\n## {title}\n")[1].split("\n## ")[0]


def names(text):
    """The words that are set as code."""
    return set(re.findall(r"[\w-]+", " ".join(re.findall(r"`([^`\n]+)`", text))))


def choices(schema):
    if isinstance(schema, list):
        return set().union(*map(choices, schema))
    return {*schema.get("enum", ()), *choices(list(schema.values()))} if isinstance(schema, dict) else set()


@pytest.mark.parametrize("form", FORMS)
def test_every_key_of_a_spec_is_listed_with_its_choices(form):
    keys = FORMS[form]["properties"]
    # The rest are other spellings of these.
    wanted = {word for word in (*keys, *choices(keys)) if word.isascii()} - {"<<", "ua", "true", "false"}
    assert wanted - names(section(*SECTIONS_OF_FORMS.get(form, ("spec.md", "Further analyses")))) == set()


def test_every_column_is_listed():
    columns = {name for kind, shape in SHAPES.items() if kind != "outages" for name in shape.names}
    assert columns - names(read("tables.md")) == set()


def model_in(annotation):
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(model_in, get_args(annotation))), None)


def fields_of(model):
    """Each field with the class that declares it, so that an inherited one is listed once."""
    return {
        (next(base for base in model.__mro__ if name in inspect.get_annotations(base)), name)
        for name in model.model_fields
    }


def models_under(model, seen):
    if model and model not in seen:
        seen.add(model)
        for field in model.model_fields.values():
            models_under(model_in(field.annotation), seen)
    return seen


def listed_fields(top, text):
    """A row lists the fields in its first cell, and those of their own fields that its second cell names."""
    for paths, meaning in re.findall(r"^\| (`.*?) \| (.*) \|$", text, re.MULTILINE):
        for path in re.findall(r"`(.*?)`", paths.replace("[]", "")):
            model = top
            for name in path.split("."):
                assert name in model.model_fields, f"{top.__name__} has no {path}"
                yield from (field for field in fields_of(model) if field[1] == name)
                model = model_in(model.model_fields[name].annotation)
            if model:
                yield from (field for field in fields_of(model) if field[1] in names(meaning))


def test_every_field_of_a_result_is_listed():
    listed = {field for field in fields_of(AssumedValues) if field[1] in names(section("spec.md", "Assumptions"))}
    for model, title in SECTIONS_OF_MODELS.items():
        listed.update(listed_fields(model, section("result.md", "Dates") + section("result.md", title)))
    assert {field for model in models_under(Result, set()) for field in fields_of(model)} - listed == set()


@pytest.mark.parametrize("name", main.list_commands(click.Context(main)))
def test_a_command_is_listed_with_all_its_flags_and_no_others(name):
    command = main.get_command(click.Context(main), name)
    flags = {flag for option in command.params for flag in option.opts if flag.startswith("--")}
    listed = {word for word in names(section("commands.md", f"`rbm {name}`")) if word.startswith("--")}
    assert listed - {"--help"} == flags


@pytest.mark.parametrize("name", sorted(set(rbm_engine.__all__) - {"__version__"}))
def test_a_public_name_is_listed_with_its_arguments(name):
    public = getattr(rbm_engine, name)
    [row] = re.findall(rf"^\| `{name}(?:\((.*?)\))?` \|", read("python.md"), re.MULTILINE)
    if not isinstance(public, type):
        assert re.findall(r"(?:^|, )(\w+)", row) == list(inspect.signature(public).parameters)
