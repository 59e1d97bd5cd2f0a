"""The sensitivity of the due date. A report shows it, and the stored result leaves it out."""

import datetime as dt
from dataclasses import dataclass

from rbm_engine.language import Words


@dataclass(frozen=True)
class Trial:
    """`value` is the changed value. It is None where nodes declare different ones, and `change` then says how."""

    change: str
    value: float | str | None
    time_to_maintenance: float | None
    due_date: dt.date | None
    shift: float | None


@dataclass(frozen=True)
class Factor:
    """`key` is gamma, nu, law, max or min. A limit also has the names of its node and parameter."""

    key: str
    value: float | str | None
    trials: tuple[Trial, ...]
    node: str | None = None
    parameter: str | None = None

    def title(self, words: Words) -> str:
        return words(f"report.factor.{self.key}", node=self.node, parameter=self.parameter)

    @property
    def swing(self) -> float:
        shifts = [0.0, *(trial.shift for trial in self.trials if trial.shift is not None)]
        return max(shifts) - min(shifts)
