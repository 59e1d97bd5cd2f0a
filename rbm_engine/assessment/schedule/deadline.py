"""A due time that comes from the node's own evidence, as against one of its parameters."""

from dataclasses import dataclass
from typing import Any

from rbm_engine.assessment.schedule.risk import Risk
from rbm_engine.laws import Law
from rbm_engine.result.node import Plan


@dataclass(frozen=True)
class Deadline:
    """`law` is None for a limit that rests on no law. `age` is what the node has survived under it."""

    result: Plan
    risk: Risk
    law: Law | None = None
    age: float = 0.0

    @property
    def time(self) -> float:
        return self.result.time_to_maintenance


def make_plan(method: str, life: float, elapsed: float, *, repair: bool = True, **more: Any) -> Plan:
    """The time is `life` less `elapsed`. Without `repair`, it is that of an inspection."""
    time = life - elapsed
    to_repair = time if repair else None
    return Plan(method=method, life=life, elapsed=elapsed, time_to_maintenance=time, time_to_repair=to_repair, **more)
