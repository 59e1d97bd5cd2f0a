"""A node's failure rate, and the stress that it works under."""

from typing import Literal

from rbm_engine.result.base import Curve, Part


class Rate(Part):
    """Failures `per` unit of time or per demand, from `count` in the `exposure`, a time or a number of demands.

    `low` and `high` are the 1 − q and q points of the posterior with `alpha` and `beta`. Without a `prior`, they are
    confidence bounds. `conflict` is the prior's chance of a record as far from it as this one, on this side.
    """

    per: Literal["time", "demand"]
    count: int
    exposure: float
    mean: float
    low: float
    high: float
    alpha: float | None = None
    beta: float | None = None
    prior: Literal["jeffreys", "industry"] | None = None
    prior_alpha: float | None = None
    prior_beta: float | None = None
    conflict: float | None = None

    def fails_more_than(self, share: float) -> bool:
        """Jeffreys' half of a failure is not held against a short record."""
        return (self.mean if self.prior == "industry" else self.count / self.exposure) > share * (1 + 1e-9)


class StressLevel(Part):
    """A life at this stress is multiplied by `factor` to give one in service. The times are as they were recorded."""

    stress: float
    failures: int
    suspensions: int
    factor: float
    failure_times: Curve
    suspension_times: Curve


class Conditions(Part):
    """`slope` is the activation energy in eV, or the exponent of the power model, as fitted under `law`.

    `doubt` is the factor by which the slope's uncertainty shortens the planning life. `median_life` is that in service.
    Under Arrhenius' model, `at` and the levels are in `unit`.
    """

    model: str
    at: float
    law: str
    slope: float
    doubt: float
    median_life: float | None
    levels: list[StressLevel]
    unit: str = "°C"
