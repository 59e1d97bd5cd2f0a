"""What the user has corrected in the guess about a file. It travels in the page's address, as JSON."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from flask import abort
from pydantic import TypeAdapter, ValidationError
from werkzeug.datastructures import MultiDict

from rbm_engine.starter.columns import ROLES
from rbm_engine.starter.draft import Choice, DraftTable

_JSON = TypeAdapter(dict[str, Choice])


def choices_from(text: str | None) -> dict[str, Choice]:
    try:
        return _JSON.validate_json(text or "{}")
    except ValidationError:
        abort(404)


def choices_text(choices: Mapping[str, Choice]) -> str | None:
    made = {id: choice for id, choice in choices.items() if choice != Choice()}
    return _JSON.dump_json(made, exclude_defaults=True).decode() if made else None


def corrected(choice: Choice, table: DraftTable, form: "MultiDict[str, str]") -> Choice:
    """Only what differs from the table as it was shown is a choice. The rest is guessed again."""
    if "reset" in form:
        return Choice()
    if (row := form.get("header_row", type=int)) is not None:
        return replace(choice, header_row=row)
    roles = {
        column.header: role
        for number, column in enumerate(table.columns)
        for role in ROLES
        if role == form.get(f"role{number}") != column.role
    }
    choice = replace(choice, roles={**choice.roles, **roles}, skip="skip" in form)
    steps = _steps(form)
    return choice if steps == _steps(MultiDict(step_fields(table.steps))) else replace(choice, steps=steps)


def step_fields(steps: Mapping[str, Any]) -> list[tuple[str, str]]:
    """The steps as the form's fields, of which `_steps` makes them again."""
    unpivot, fields = steps.get("unpivot", {}), list[tuple[str, str]]()
    fields += [(f"unpivot_{key}", unpivot[key]) for key in ("from", "to", "value") if key in unpivot]
    fields += [("unpivot_header", name) for name in unpivot.get("headers", ())]
    fields += [("fill_down", header) for header in steps.get("fill_down", ())]
    for name, source in steps.get("add", {}).items():
        fields += [("add_name", name), ("add_source", source)]
    for number, (name, headers) in enumerate(steps.get("stack", {}).items()):
        fields += [("stack_name", name), *((f"stack{number}", header) for header in headers)]
    return fields


def _steps(form: "MultiDict[str, str]") -> dict[str, Any]:
    def filled(name: str) -> list[str]:
        return [text.strip() for text in form.getlist(name) if text.strip()]

    unpivot: dict[str, Any] = {key: text for key in ("from", "to", "value") for text in filled(f"unpivot_{key}")}
    added = zip(form.getlist("add_name"), form.getlist("add_source"), strict=False)
    stacked = ((name.strip(), filled(f"stack{number}")) for number, name in enumerate(form.getlist("stack_name")))
    steps = {
        "fill_down": filled("fill_down"),
        "add": {name.strip(): source for name, source in added if name.strip() and source},
        "unpivot": unpivot | {"headers": filled("unpivot_header")} if "from" in unpivot else {},
        "stack": {name: headers for name, headers in stacked if name and len(headers) > 1},
    }
    return {key: step for key, step in steps.items() if step}
