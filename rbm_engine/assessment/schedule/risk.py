"""One way in which a node can fail, as the equipment's chance of lasting needs it."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from rbm_engine.assessment.schedule.survival import Chance
from rbm_engine.laws.search import find_crossing
from rbm_engine.result import ParameterResult
from rbm_engine.result.rates import Rate


@dataclass(frozen=True)
class Risk:
    """`estimated` is the chance of lasting by the best estimate. The chance to plan by is `planning`.

    That is `cautious` where the evidence gives one. Otherwise it is the estimate on a clock that runs just fast enough
    for it to be γ at the time `promised`. Nothing is promised beyond `reach`. `wears` says that a repair helps.
    """

    estimated: Chance
    cautious: Chance | None = None
    promised: float | None = None
    gamma: float = 1.0
    reach: float = math.inf
    wears: bool = False

    def planning(self, time: float) -> float:
        return 0.0 if time > self.reach else min(self._planning(time), 1.0)

    @cached_property
    def _planning(self) -> Callable[[float], float]:
        chance, promised, gamma = self.cautious or self.estimated, self.promised, self.gamma
        if self.cautious:
            return lambda time: chance(time) or 0.0
        if promised is None:
            return lambda time: 1.0 if (found := chance(time)) is None else found
        if promised <= 0:
            return lambda _: 0.0
        then = chance(promised)
        if then is not None and then <= gamma * (1 + 1e-9):
            return lambda time: chance(time) or 0.0
        speed = find_crossing(lambda time: (chance(time) or 0.0) - gamma, promised) / promised if then else math.inf
        if math.isinf(speed):
            # Without a law the risk is spread evenly over the promised time, and nothing is known beyond it.
            return lambda time: gamma ** (time / promised) if time <= promised else 0.0
        return lambda time: chance(time * speed) or 0.0


def of_parameter(result: ParameterResult, chance: Chance) -> Risk:
    repair = result.time_to_repair
    return Risk(chance, promised=repair, gamma=result.assumptions.gamma / 100, wears=repair is not None)


def of_limit(time: float) -> Risk:
    """A time by which a repair is due, with no law behind it."""
    return Risk(lambda _: 1.0, reach=time, wears=True)


def on_demand(rate: Rate) -> Risk:
    """The node must answer one demand, whenever it comes."""
    return Risk(lambda _: 1 - rate.mean, cautious=lambda _: 1 - rate.high)
