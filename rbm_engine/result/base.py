"""What the parts of a result share."""

from typing import Annotated, Any, Literal

import numpy as np
from pydantic import BaseModel, BeforeValidator, ConfigDict

Grade = Literal["excellent", "good", "satisfactory", "unsatisfactory", "unacceptable"]
DueFor = Literal["repair", "inspection"]
Severity = Literal["info", "warning", "critical"]


def _as_list(values: Any) -> Any:
    return values.tolist() if hasattr(values, "tolist") else values


Curve = Annotated[list[float], BeforeValidator(_as_list)]
PartialCurve = Annotated[list[float | None], BeforeValidator(_as_list)]


class Part(BaseModel):
    """Reads the methods' dataclasses by attribute, so that the stored format does not change when they do."""

    model_config = ConfigDict(frozen=True, from_attributes=True)


class FailureCurve(Part):
    """The chance of having reached a limit, or failed, by each time from `as_of`, if nothing is done.

    It is straight between its points, and level after the last.
    """

    time: Curve
    chance: Curve

    def at(self, time: float) -> float:
        return float(np.interp(time, self.time, self.chance))


class AssumedValues(Part):
    """`gamma` is in percent."""

    gamma: float
    q: float
    xi: float
    nu: float
    law: str
    rate: str
    start_value: str
    planning: str
    update: str
    delta: float | str
    alpha: float
    grades: list[float]
    seed: int
    scale: str = "linear"
    gauge_error: float | None = None
    pf_interval: float | None = None
    max_inspection_interval: float | None = None
    lead_time: float | None = None
    wear_out: str = "assumed"
    gamma_for: str = "node"
    kind: str | None = None
    shape: float | None = None


class FiducialLives(Part):
    mean_life: float | None
    critical_life: float | None
