"""The priors of `priors.yaml`, which gives the reason for each."""

from dataclasses import dataclass
from pathlib import Path

import yaml


@dataclass(frozen=True, eq=False)
class Kind:
    """What is assumed of one kind of parameter."""

    powers: list[tuple[float, float]]
    no_wear: float
    rate: float
    fault_scale: float
    fault_tail: float
    sharpness: list[float]
    abrupt: float
    gauge_error: float
    gauge_weight: float
    unsteadiness: list[float]
    trust: float
    pace: float
    diffusion: float
    scatter_counts: bool
    scale: str = "linear"
    logarithmic: bool = False
    gauge_mm: float | None = None
    gauge_share: float | None = None
    rate_mm: tuple[float, float] | None = None
    fault_years: float | None = None
    initial_error: float = 0.0
    new_over_limit: float | None = None
    longest_years: float | None = None


@dataclass(frozen=True)
class OfSisters:
    pace: float
    pace_freedom: float
    height: float
    life: float
    unlike: float
    rate_spread: float
    worn: float


_DATA = yaml.load(Path(__file__).with_name("priors.yaml").read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))

SISTERS = OfSisters(**_DATA.pop("sisters"))
PATIENCE, MOST_RISK = map(_DATA.pop("repair").get, ("patience", "most_risk"))
KINDS = {name: Kind(**(_DATA["general"] | own)) for name, own in _DATA.items()}
