"""The sensitivity of the due date. A report shows it, and the stored result leaves it out."""

import datetime as dt
from dataclasses import dataclass

from rbm_engine.language import Words


@dataclass(frozen=True)
class Trial:
    """`value` is the changed value. It is None where nodes declare different ones, and `change` then says how.

    `shift` is the change in the time to maintenance, and `repair_shift` that in the time to repair.
    """

    change: str
    value: float | str | None
    time_to_maintenance: float | None
    due_date: dt.date | None
    shift: float | None
    time_to_repair: float | None = None
    repair_date: dt.date | None = None
    repair_shift: float | None = None


@dataclass(frozen=True)
class Factor:
    """`key` is gamma, nu, law, max or min. A limit also has the names of its node and parameter.

    `moves` says that a trial changes either time, or whether there is one. With `by_repair`, the study is ranked and
    drawn by the time to repair: the promised time is often only the forecast's horizon, which few things move.
    """

    key: str
    value: float | str | None
    trials: tuple[Trial, ...]
    node: str | None = None
    parameter: str | None = None
    moves: bool = False
    by_repair: bool = False

    def title(self, words: Words) -> str:
        return words(f"report.factor.{self.key}", node=self.node, parameter=self.parameter)

    @property
    def shifts(self) -> list[float]:
        """Zero, and the shifts of the time that the study goes by."""
        shifts = (trial.repair_shift if self.by_repair else trial.shift for trial in self.trials)
        return [0.0, *(shift for shift in shifts if shift is not None)]

    @property
    def swing(self) -> float:
        return max(self.shifts) - min(self.shifts)
