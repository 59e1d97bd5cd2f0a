"""Assumptions as each level of a spec declares them, and as they apply to a node or a parameter."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from rbm_engine.errors import Place
from rbm_engine.law_names import FITTED_LAWS

LAW_CHOICES = (*FITTED_LAWS, "auto", "nonparametric")
KINDS = ("thickness", "vibration", "insulation", "general")
Planning = Literal["auto", "forecast", "dn", "dn_from_restoration", "fiducial", "calibrated"]


@dataclass(frozen=True)
class Setting:
    """One declared assumption. `value` has the type of its field in `Assumptions`.

    `declared` is false where a program stands a value in for a default, since declaring ν has an effect of its own.
    """

    value: Any
    origin: Place | None = None
    rationale: str | None = None
    source: str | None = None
    declared: bool = True


Settings = Mapping[str, Setting]


@dataclass(frozen=True)
class Assumptions:
    """The values in force. `gamma`, `q`, `xi` and `alpha` are fractions."""

    gamma: float
    q: float
    xi: float
    nu: float = 0.75
    law: str = "dn"
    rate: Literal["least_squares", "end_points"] = "least_squares"
    start_value: Literal["last_restoration", "worst_restoration"] = "last_restoration"
    planning: Planning = "auto"
    update: Literal["mean_life", "gamma_life"] = "mean_life"
    delta: float | Literal["fit"] = 0.0
    alpha: float = 0.01
    grades: tuple[float, ...] = (0.2, 0.4, 0.6, 0.8)
    seed: int = 0
    scale: Literal["linear", "log"] = "linear"
    gauge_error: float | None = None
    pf_interval: float | None = None
    max_inspection_interval: float | None = None
    lead_time: float | None = None
    wear_out: Literal["tested", "assumed"] = "tested"
    gamma_for: Literal["node", "equipment"] = "node"
    kind: str | None = None
    shape: float | None = None


_SAFETY_RELATED = {"gamma": 0.95, "q": 0.95, "xi": 0.05}
_OTHER = {"gamma": 0.90, "q": 0.90, "xi": 0.10}


def in_force(safety_related: bool, *levels: Settings) -> Assumptions:
    """Lay the levels over the defaults, outermost first, so that the nearest wins."""
    values: dict[str, Any] = dict(_SAFETY_RELATED if safety_related else _OTHER)
    for level in levels:
        values.update({key: setting.value for key, setting in level.items()})
    return Assumptions(**values)
