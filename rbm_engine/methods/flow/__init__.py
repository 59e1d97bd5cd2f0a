"""The failure flow of repairable units on their own age axis."""

from collections.abc import Sequence
from dataclasses import dataclass

from rbm_engine.arrays import Floats
from rbm_engine.methods.flow.histories import gather
from rbm_engine.methods.flow.mcf import MeanCumulative, mean_cumulative
from rbm_engine.methods.flow.power_law import PowerLaw, fit_power_law
from rbm_engine.methods.flow.rates import Rate, smooth_rates

__all__ = ["Flow", "MeanCumulative", "PowerLaw", "Rate", "failure_flow"]


@dataclass(frozen=True, eq=False)
class Flow:
    mcf: MeanCumulative
    kernel: Rate | None
    projection: Rate | None
    power_law: PowerLaw | None
    ageing: bool


def failure_flow(start: Floats, end: Floats, failures: Sequence[Floats], q: float) -> Flow:
    """Unit i was watched from age `start[i]` to `end[i]`, and failed at the ages `failures[i]`.

    The bands are one-sided at level q.
    """
    histories = gather(start, end, failures)
    kernel, projection = smooth_rates(histories, q) or (None, None)
    law = fit_power_law(histories)
    ageing = law is not None and law.shape > 1 and law.significant
    return Flow(mean_cumulative(histories, q), kernel, projection, law, ageing)
