"""A node's failure data, in each of their forms."""

from dataclasses import dataclass

from rbm_engine.arrays import Floats
from rbm_engine.spec.model.prior import Prior


@dataclass(frozen=True)
class Exclusion:
    """A record that is left out of every count and fit."""

    time_from: float
    time_to: float
    count: float
    reason: str


@dataclass(frozen=True, eq=False)
class Records:
    """Accepted lives, sorted. Equal ends: an exact failure. `time_to` inf: a suspension."""

    time_from: Floats
    time_to: Floats
    count: Floats
    entry: Floats
    excluded: tuple[Exclusion, ...] = ()
    stress: Floats | None = None


@dataclass(frozen=True)
class Totals:
    count: int
    exposure: float
    prior: Prior | None = None


@dataclass(frozen=True)
class Demands:
    """`count` of the `demands` were not met."""

    count: int
    demands: int
    prior: Prior


@dataclass(frozen=True)
class Group:
    id: str
    assigned_life: float | None
    units: int | None
    exposure: float
    failures: int


@dataclass(frozen=True)
class Groups:
    groups: tuple[Group, ...]


@dataclass(frozen=True, eq=False)
class UnitHistory:
    """A repairable unit, observed from `start` to `end` on its own age axis, with its sorted failure moments.

    A unit that was observed in several windows has a history for each, under one name.
    """

    unit: str
    start: float
    end: float
    failures: Floats


@dataclass(frozen=True, eq=False)
class Events:
    units: tuple[UnitHistory, ...]


Failures = Records | Totals | Demands | Groups | Events
