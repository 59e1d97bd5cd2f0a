"""The equipment's times from those of its nodes. Whatever needs them asks here.

By default each time is the least among the nodes. With `gamma_for: equipment` the time is that at which the
equipment's own chance falls to γ, within limits that no redundancy lifts.
"""

import math
from collections.abc import Callable, Iterable
from functools import cached_property

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.assessment.node import AssessedNode
from rbm_engine.assessment.rollup import least
from rbm_engine.assessment.schedule.deadline import joined_curve, worst_chance
from rbm_engine.assessment.schedule.times import Schedule, earliest, next_inspection
from rbm_engine.assessment.system.structure import Chances, Structure
from rbm_engine.laws.search import find_crossing
from rbm_engine.methods.deadline import Deadline
from rbm_engine.result import NodeResult
from rbm_engine.result.base import FailureCurve
from rbm_engine.result.system import State
from rbm_engine.spec.model.assumptions import in_force
from rbm_engine.spec.model.equipment import Spec

# Times and chances that agree this closely differ only by the tolerance of a search.
_ROUNDING = 1e-9
# Moments between two tests, as shares of the interval. Their plain mean is exact up to a cubic (Chebyshev's rule).
_BETWEEN_TESTS = 0.5 + np.array([[-1], [0], [1]]) / math.sqrt(8)


def gamma_is_for_equipment(spec: Spec) -> bool:
    """If so, every node bears on the equipment's times, and by its curves as well as by its own times."""
    return in_force(spec.equipment.safety_related, spec.settings).gamma_for == "equipment"


def equipment_schedule(spec: Spec, assessed: Iterable[AssessedNode]) -> Schedule:
    return EquipmentSchedule(spec, assessed).schedule


def _has_failed(node: NodeResult) -> bool:
    """A check was failed, or a parameter is at its limit."""
    return (
        (node.checks is not None and node.checks.failed_at is not None)
        or (node.wear or 0.0) >= 1
        or node.trend_life == 0
    )


class EquipmentSchedule:
    """The assessed nodes in their structure. `gamma` is that of the spec's top level."""

    def __init__(self, spec: Spec, assessed: Iterable[AssessedNode]) -> None:
        pairs = list(assessed)
        self.nodes = {node.id: node for node, _ in pairs}
        self._deadlines = {node.id: deadlines for node, deadlines in pairs}
        self._groups = spec.redundancy
        self.gamma = in_force(spec.equipment.safety_related, spec.settings).gamma
        self.by_chance = gamma_is_for_equipment(spec)
        self.has_failed_node = any(map(_has_failed, self.nodes.values()))

    @cached_property
    def schedule(self) -> Schedule:
        """A node that has failed is due now, and so is the equipment, whatever stands in for it."""
        own = earliest(self.nodes.values())
        if not self.by_chance or self.has_failed_node:
            return own
        due, repair = self._due, self._repair
        if due is None:
            return own
        if repair is None:
            repair = own.time_to_repair
        if repair is not None and (repair < due or math.isclose(repair, due, rel_tol=100 * _ROUNDING)):
            repair = due
        look = least([own.time_to_inspection, next_inspection(due, repair)])
        median = self._falls_to(0.5, self._estimated_wear, None) if repair is not None and repair > 0 else None
        return Schedule(due, repair, look, median and max(median, repair or 0.0))

    @cached_property
    def states(self) -> dict[str, State]:
        return {id: self._state(node) for id, node in self.nodes.items()}

    @cached_property
    def structure(self) -> Structure:
        return Structure(
            self._groups, list(self.nodes), {id for id, state in self.states.items() if state == "counted"}
        )

    @cached_property
    def curve(self) -> FailureCurve | None:
        deadlines = [one for found in self._deadlines.values() for one in found]
        if len(deadlines) == len(self.nodes) == 1:
            return next(iter(self.nodes.values())).failure_curve
        return joined_curve(deadlines, self.schedule, lambda time: 1 - self.survival(time))

    @property
    def is_known(self) -> bool:
        """Whether something vouches for every part that the equipment needs."""
        curves = (one.curve for node in self._needed for one in self._deadlines[node.id])
        return all(map(self.structure.counts, self.structure.blocks)) and (self.by_chance or all(curves))

    def survival(self, time: Floats, *, vouched: bool = False) -> Floats:
        """The chance of lasting, by the parts that are known: their own risks together, or the worst one's whole risk.

        So the doubt that all readings share counts once, however many points are measured.
        """
        together = self.structure.survival(self.chances(time, vouched=vouched))
        return np.minimum(together, 1 - worst_chance(self._uncovered, time))

    def chances(self, time: Floats, *, vouched: bool = False, wear_only: bool = False) -> dict[str, Chances]:
        """Each counted node's, by its own risks. One that must be `vouched` for ends with the reach of its evidence."""

        def lasting(deadlines: Iterable[Deadline]) -> Floats:
            """Each parameter is a way to fail. Failures and experts speak of all the ways, so the worst view counts."""
            separate, overall = np.ones_like(time), np.ones_like(time)
            for one in deadlines:
                chance = one.lasting(time, to_repair=wear_only) * ((time <= one.reach) | (not vouched))
                if one.hazard:
                    overall = np.minimum(overall, chance)
                else:
                    separate = separate * chance
            return np.minimum(separate, overall)

        found = {}
        for id in filter(self.structure.counts, self.nodes):
            deadlines = [one for one in self._deadlines[id] if one.repair is not None or not wear_only]
            whole, up = lasting(deadlines), None
            if (tests := self.nodes[id].standby) and tests.test_interval and tests.time_to_test >= 0:
                # A test finds a random failure, and it is mended. Wear stays.
                stays = lasting(one for one in deadlines if one.method != "statistical" or one.repair is not None)
                down = tests.rate * (_BETWEEN_TESTS * tests.test_interval + tests.repair_duration)
                up = np.maximum(whole, stays * (1 - down - tests.test_duration / tests.test_interval))
            found[id] = Chances(whole, up)
        return found

    def _state(self, node: NodeResult) -> State:
        if _has_failed(node):
            return "failed"
        if node.time_to_maintenance is None:
            return "counted" if node.only_on_demand else "unknown"
        if node.time_to_maintenance > 0:
            return "counted"
        # Past its own date, a node counts only if a law tells how a part that has lasted so long goes on.
        lapsed = (one for one in self._deadlines[node.id] if one.promised is not None and one.promised <= 0)
        return "counted" if all(one.hazard and one.reach > 0 for one in lapsed) else "overdue"

    @cached_property
    def _needed(self) -> list[NodeResult]:
        needed = self.structure.needed()
        return [node for id, node in self.nodes.items() if id in needed]

    @cached_property
    def _uncovered(self) -> list[Deadline]:
        """What no redundancy covers: the nodes that are needed, and readings that run out before their wear does."""
        needed = {node.id for node in self._needed}
        return [
            one
            for id, deadlines in self._deadlines.items()
            for one in deadlines
            if id in needed or (one.method == "parameter" and one.promised != one.repair)
        ]

    @cached_property
    def _due(self) -> float | None:
        latest = least(one.promised for one in self._uncovered)
        return self._falls_to(self.gamma, lambda time: self.survival(time, vouched=True), latest)

    @cached_property
    def _repair(self) -> float | None:
        """As `_due`, by the risks that a repair removes."""
        return self._falls_to(
            self.gamma,
            lambda time: self.structure.survival(self.chances(time, vouched=True, wear_only=True)),
            least(node.time_to_repair for node in self._needed),
        )

    def _estimated_wear(self, time: Floats) -> Floats:
        """By the laws as they were estimated, and not by their bounds."""

        def lasting(one: Deadline) -> Floats:
            if one.law and math.isfinite(so_far := one.law.logsf(one.age)):
                return np.exp(one.law.logsf(one.age + time) - so_far)
            return 1 - one.chance(time)

        wearing = {
            id: [lasting(one) for one in found if one.repair is not None] for id, found in self._deadlines.items()
        }
        return self.structure.survival(
            {id: Chances(np.prod([np.ones_like(time), *each], axis=0)) for id, each in wearing.items()}
        )

    def _falls_to(self, level: float, survival: Callable[[Floats], Floats], latest: float | None) -> float | None:
        """The time at which the chance falls to this level, or `latest` if that is sooner; None if there is neither."""

        def chance(time: float) -> float:
            return survival(np.array([time])).item()

        if latest is not None and (latest <= 0 or chance(latest) >= level - _ROUNDING):
            return latest
        if chance(0.0) < level:
            return 0.0
        guess = latest or least(abs(node.time_to_maintenance or 0.0) or None for node in self.nodes.values())
        time = find_crossing(lambda time: chance(time) - level, guess or 1.0)
        if math.isinf(time):
            return None
        # Where the chance drops in a step, the search may end just past it.
        return time if chance(time) >= level - _ROUNDING else time * (1 - _ROUNDING)
