"""What renewing a node costs."""

from rbm_engine.result.base import Curve, Part


class CostOption(Part):
    interval: float
    cost: float


class Costs(Part):
    """Costs per unit of time: `best` at `best_interval`, which is null where running to failure is cheapest.

    `at_gamma` renews the part at the age that it has on its γ date, and `at_calendar` by the present calendar.
    """

    planned: float
    failure: float
    discount: float
    law: str
    best_interval: float | None
    best: float
    run_to_failure: float
    at_gamma: CostOption | None
    at_calendar: CostOption | None
    interval: Curve
    value: Curve
