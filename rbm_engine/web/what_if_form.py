"""The values that a what-if can change on one piece of equipment, and where in its spec each is written."""

from collections.abc import Mapping
from typing import Literal, get_args, get_origin, get_type_hints

import numpy as np

from rbm_engine.spec import Spec
from rbm_engine.spec.model.assumptions import LAW_CHOICES, Assumptions, in_force
from rbm_engine.spec.model.node import Node
from rbm_engine.spec.model.parameter import Parameter
from rbm_engine.tables.terms.words import item_key
from rbm_engine.web.spec_form import Field, SpecForm
from rbm_engine.web.yaml_edit import KeyPath, Plain, WithId, value_at

_OFFERED = (
    *("gamma", "lead_time", "max_inspection_interval", "pf_interval", "gauge_error"),
    *("planning", "scale", "nu", "law", "wear_out", "q"),
)
_CHOICES = {key: get_args(hint) for key, hint in get_type_hints(Assumptions).items() if get_origin(hint) is Literal}
_CHOICES["law"] = LAW_CHOICES
# Of a longer list, the user chooses a node first.
_MOST_NODES = 12


class WhatIfForm:
    """The fields hold the values in force, under the paths that a spec of this one item would have."""

    def __init__(self, spec: Spec, node: Node | None) -> None:
        level: KeyPath = ("nodes", WithId(node.id)) if node else ()
        levels = spec.settings, node.settings if node else {}
        # Any other default may depend on a parameter's kind, so its field stays empty.
        values = {key: setting.value for settings in levels for key, setting in settings.items()}
        values["gamma"] = in_force(spec.equipment.safety_related, *levels).gamma
        self.assumptions = {
            key: Field((*level, "assumptions", key), _text(values.get(key), key), _CHOICES.get(key, ()))
            for key in _OFFERED
        }
        self.usage = Field(("usage_per_year",), _text(spec.usage_per_year, digits=4))
        nodes = [node] if node else list(spec.nodes)
        self.has_more_nodes = len(nodes) > _MOST_NODES
        self.limits = [
            (one, parameter, side, Field((*_path(one.id, parameter.id), "limit", side), _text(limit)))
            for one in ([] if self.has_more_nodes else nodes)
            for parameter in one.parameters
            for side in ("min", "max")
            if (limit := getattr(parameter.limit, side)) is not None
        ]
        # The nearest assumption wins, so a change here does not reach these.
        lower: list[Node | Parameter] = [parameter for one in nodes for parameter in one.parameters]
        lower += [] if node else nodes
        self.own_values = {key: [one.name or one.id for one in lower if key in one.settings] for key in _OFFERED}

    def changes(self, form: Mapping[str, str]) -> dict[KeyPath, Plain]:
        fields = [*self.assumptions.values(), self.usage, *(field for *_, field in self.limits)]
        return {field.path: value for field in fields if (value := field.posted(form)) != field.value}

    def has_other_changes(self, form: Mapping[str, str]) -> bool:
        """Whether an assumption other than γ is changed."""
        return any(path[-1] in _OFFERED[1:] for path in self.changes(form))


def written_path(spec: SpecForm, path: KeyPath, item: str | None) -> KeyPath:
    """Under `overrides` for one `item` of a `for_each`, and for a node that is itself such an item."""
    top: KeyPath = _override(spec, (), item) if item is not None else ()
    if path[0] != "nodes":
        return (*top, *path)
    assert isinstance(path[1], WithId)
    node, rest = ("nodes", _template(spec, ("nodes",), path[1])), path[2:]
    if rest[0] == "parameters":
        assert isinstance(rest[1], WithId)
        rest = ("parameters", _template(spec, (*node, "parameters"), rest[1]), *rest[2:])
    if not value_at(spec.data, (*node, "for_each")):
        return (*top, *node, *rest)
    if not value_at(spec.data, ("for_each",)):
        return (*_override(spec, (), str(path[1].id)), *rest)
    return (*top, *node, *_override(spec, (*top, *node), str(path[1].id)), *rest)


def _path(node: str, parameter: str) -> KeyPath:
    return "nodes", WithId(node), "parameters", WithId(parameter)


def _text(value: object, key: str = "", digits: int = 10) -> str | None:
    if isinstance(value, float):
        return np.format_float_positional(100 * value if key == "gamma" else value, digits, fractional=False, trim="-")
    return None if value is None else str(value)


def _override(spec: SpecForm, level: KeyPath, key: str) -> KeyPath:
    """With the key as the spec spells it already, if it does."""
    known = value_at(spec.data, (*level, "overrides"))
    spellings = (one for one in known if item_key(one) == item_key(key)) if isinstance(known, dict) else iter(())
    return "overrides", next(spellings, key)


def _template(spec: SpecForm, listed_at: KeyPath, own: WithId) -> WithId:
    """An id that the list lacks comes from a column."""
    ids = spec.ids(listed_at)
    return own if own in ids else next((one for one in ids if isinstance(one.id, dict)), own)
