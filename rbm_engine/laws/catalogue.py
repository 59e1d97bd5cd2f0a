"""The laws by name."""

from collections.abc import Mapping
from dataclasses import fields

from rbm_engine.laws.base import Law
from rbm_engine.laws.dn import DN
from rbm_engine.laws.exponential import Exponential
from rbm_engine.laws.normal import DM, Lognormal, Normal
from rbm_engine.laws.weibull import Weibull

FITTED_LAWS = ("exponential", "weibull", "lognormal", "dn", "dm")

_LAWS: dict[str, type[Law]] = {law.name: law for law in (Exponential, Weibull, Lognormal, DN, DM, Normal)}


def make_law(name: str, parameters: Mapping[str, float]) -> Law:
    """Rebuild a law from its `name` and `parameters`."""
    if name not in _LAWS:
        raise ValueError(f"unknown law {name!r}; use one of {', '.join(_LAWS)}")
    expected = [field.name for field in fields(_LAWS[name])]
    if set(parameters) != set(expected):
        raise ValueError(f"the {name} law takes {' and '.join(expected)}, not {', '.join(parameters) or 'nothing'}")
    return _LAWS[name](**parameters)
