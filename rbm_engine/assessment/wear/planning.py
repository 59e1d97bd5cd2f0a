"""A phase's planned life as times from now."""

from dataclasses import dataclass, replace

from rbm_engine.assessment.rollup import least
from rbm_engine.assessment.schedule import survival
from rbm_engine.assessment.schedule.times import Schedule, schedule
from rbm_engine.assessment.wear.phases import Phase
from rbm_engine.methods.wear.planning import Evidence, Planned, plan
from rbm_engine.spec.model.assumptions import Assumptions


@dataclass(frozen=True)
class PhasePlan:
    """`factor` scales the planned lives, and `since_reading` is the time from the last reading to now."""

    phase: Phase
    evidence: Evidence
    planned: Planned
    since_reading: float
    factor: float = 1.0

    def scaled(self, factor: float, method: str) -> "PhasePlan":
        """The plan with every life multiplied by `factor`. The horizon is no life, and stays where it was."""
        own = self.evidence.forecast
        if own is None or factor in (0, 1):
            return replace(self, factor=factor)
        evidence = replace(self.evidence, forecast=replace(own, horizon=own.horizon / factor))
        return replace(self, planned=plan(method, evidence), factor=factor)

    @property
    def elapsed(self) -> float:
        return self.since_reading + self.planned.spent

    @property
    def wear(self) -> float:
        return self.phase.wear

    @property
    def time_to_maintenance(self) -> float | None:
        return self._from_now(self.planned.life)

    @property
    def time_to_repair(self) -> float | None:
        return self._from_now(self.planned.repair_life)

    def _from_now(self, life: float | None) -> float | None:
        time = None if life is None else life * self.factor - self.elapsed
        return least([time, 0.0]) if self.planned.due_now else time

    def schedule(self, assumed: Assumptions) -> Schedule:
        median, repair, ahead = self.planned.median_life, self.time_to_repair, self.phase.forecast
        expected = None if median is None else max(median * self.factor - self.since_reading, repair or 0.0, 0.0)
        found = schedule(self.time_to_maintenance, repair, expected, assumed, since_look=self.since_reading)
        return replace(found, time_to_inspection=0.0) if ahead and ahead.suspect_last else found

    def chance(self) -> survival.Chance:
        if self.planned.survival is None:
            return survival.unknown
        return survival.by_curve(self.planned.survival, self.since_reading, self.factor)
