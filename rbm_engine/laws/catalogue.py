"""The laws by name."""

from collections.abc import Mapping
from dataclasses import fields
from importlib import import_module

from rbm_engine.law_names import FITTED_LAWS
from rbm_engine.laws.base import Law
from rbm_engine.laws.family import Family
from rbm_engine.laws.normal import Normal

FAMILIES: dict[str, Family] = {name: import_module(f"rbm_engine.laws.{name}").FAMILY for name in FITTED_LAWS}

_LAWS: dict[str, type[Law]] = {name: family.law_type for name, family in FAMILIES.items()} | {Normal.name: Normal}


def family_of(name: str) -> Family:
    """The law of this name with its parameters free."""
    if name not in FAMILIES:
        raise ValueError(f"unknown law {name!r}; use one of {', '.join(FITTED_LAWS)}")
    return FAMILIES[name]


def make_law(name: str, parameters: Mapping[str, float]) -> Law:
    """Rebuild a law from its `name` and `parameters`."""
    if name not in _LAWS:
        raise ValueError(f"unknown law {name!r}; use one of {', '.join(_LAWS)}")
    expected = [field.name for field in fields(_LAWS[name])]
    if set(parameters) != set(expected):
        raise ValueError(f"the {name} law takes {' and '.join(expected)}, not {', '.join(parameters) or 'nothing'}")
    return _LAWS[name](**parameters)
