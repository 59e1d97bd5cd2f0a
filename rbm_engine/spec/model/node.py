"""A part that is assessed and repaired as one."""

from dataclasses import dataclass, field
from typing import Literal

from rbm_engine.spec.model.assumptions import Settings
from rbm_engine.spec.model.failures import Failures, Records
from rbm_engine.spec.model.parameter import Maintenance, Parameter

Category = Literal["a", "b", "c", "d"]


@dataclass(frozen=True)
class Expert:
    t1: float
    t2: float
    weight: float = 1.0
    id: str | None = None


@dataclass(frozen=True, eq=False)
class Density:
    methods: tuple[Literal["kernel", "projection", "root"], ...] = ("kernel", "projection", "root")
    basis: Literal["cosine", "fourier", "legendre", "hermite", "laguerre", "haar"] = "cosine"
    censoring: Literal["self_consistent", "uniform"] = "self_consistent"
    prior: Records | None = None
    terms: int | None = None
    resamples: int | None = None


@dataclass(frozen=True)
class Check:
    """A pass/fail inspection. `day` is its date in days since 1970-01-01, or None for a meter value."""

    time: float
    day: float | None
    passed: bool


@dataclass(frozen=True)
class Spares:
    """`ages` has one age for all the parts in service or one for each; without it they are as old as the node."""

    units: int
    horizon: float
    risk: float
    ages: tuple[float, ...] | None = None


@dataclass(frozen=True)
class Availability:
    planned_duration: float
    repair_duration: float


@dataclass(frozen=True)
class Standby:
    """`unavailability` is the target."""

    unavailability: float
    repair_duration: float
    test_duration: float = 0.0


@dataclass(frozen=True)
class Conditions:
    """`at` is the stress in service."""

    model: Literal["arrhenius", "power"]
    at: float


@dataclass(frozen=True)
class Costs:
    """`discount` is a yearly rate. `inherited` says that the node has no `costs` of its own, only the spec's."""

    planned: float
    failure: float
    discount: float = 0.0
    hours: float | None = None
    inherited: bool = False


@dataclass(frozen=True, eq=False)
class Node:
    """`category` is None where the data choose it."""

    id: str
    name: str | None = None
    rationale: str | None = None
    category: Category | None = None
    settings: Settings = field(default_factory=dict)
    maintenance: tuple[Maintenance, ...] = ()
    parameters: tuple[Parameter, ...] = ()
    failures: Failures | None = None
    experts: tuple[Expert, ...] = ()
    density: Density | None = None
    spares: Spares | None = None
    availability: Availability | None = None
    checks: tuple[Check, ...] = ()
    standby: Standby | None = None
    conditions: Conditions | None = None
    costs: Costs | None = None
    access: Literal["any", "outage"] = "any"
