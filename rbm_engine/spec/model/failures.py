"""A node's failure data, in each of their forms."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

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
    """Accepted lives, sorted. Equal ends: an exact failure. `time_to` inf: a suspension.

    `mode` is empty where a row has none. `stress_unit` is given for a temperature that is not in °C.
    `others` has the columns that nothing reads, under their headers.
    """

    time_from: Floats
    time_to: Floats
    count: Floats
    entry: Floats
    excluded: tuple[Exclusion, ...] = ()
    stress: Floats | None = None
    stress_unit: str | None = None
    mode: NDArray[np.str_] | None = None
    others: Mapping[str, NDArray[np.str_]] | None = None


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
    """`has_modes` says that the failures are of several modes, which a flow pools."""

    units: tuple[UnitHistory, ...]
    has_modes: bool = False


Failures = Records | Totals | Demands | Groups | Events
