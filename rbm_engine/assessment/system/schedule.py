"""The equipment's times from those of its nodes. Whatever needs them asks here.

By default each time is the least among the nodes. With `gamma_for: equipment` the time is that at which the
equipment's own chance falls to γ, within limits that no redundancy lifts.
"""

import math
from collections.abc import Callable, Iterable
from functools import cached_property

from rbm_engine.assessment.node import AssessedNode
from rbm_engine.assessment.rollup import least
from rbm_engine.assessment.schedule import survival
from rbm_engine.assessment.schedule.times import Schedule, earliest, next_inspection
from rbm_engine.assessment.system.structure import Structure
from rbm_engine.laws.search import find_crossing
from rbm_engine.result import NodeResult
from rbm_engine.result.system import State
from rbm_engine.spec.model.assumptions import in_force
from rbm_engine.spec.model.equipment import Spec

# Times and chances that agree this closely differ only by the tolerance of a search.
_ROUNDING = 1e-9


def gamma_is_for_equipment(spec: Spec) -> bool:
    """If so, every node bears on the equipment's times, and by its risks as well as by its own times."""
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
        self._risks = {node.id: risks for node, risks in pairs}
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
        median = self._falls_to(0.5, self._estimated_wear, None) if repair is not None and repair > 0 else None
        look = least([own.time_to_inspection, next_inspection(due, repair)])
        return Schedule(due, repair, look, median and max(median, repair or 0.0))

    @cached_property
    def states(self) -> dict[str, State]:
        return {id: self._state(node) for id, node in self.nodes.items()}

    @cached_property
    def structure(self) -> Structure:
        return self._structure(id for id, state in self.states.items() if state == "counted")

    def planning_chances(self, time: float, *, wear_only: bool = False) -> dict[str, float]:
        return {
            id: math.prod(risk.planning(time) for risk in risks if risk.wears or not wear_only)
            for id, risks in self._risks.items()
            if self.structure.counts(id)
        }

    def chances(self, time: float) -> tuple[Structure, dict[str, float]]:
        """Each node's chance where it is known, and the structure in which those nodes count.

        They are the chances that set the equipment's time, if any do, and otherwise the best estimates.
        """
        if self.by_chance:
            return self.structure, self.planning_chances(time)
        found = {id: survival.together((risk.estimated for risk in risks), time) for id, risks in self._risks.items()}
        known = {id: chance for id, chance in found.items() if chance is not None}
        if self._groups and len(known) < len(found):
            # A train that has never failed has no estimate, and still stands in for another by its bound.
            known = self.planning_chances(time) | known
        return self._structure(known), known

    def survival(self, time: float) -> float | None:
        """The equipment's chance of lasting; None if that of a node which it needs is unknown."""
        structure, chances = self.chances(time)
        if not all(map(structure.counts, structure.blocks)):
            return None
        return min(structure.survival(chances), survival.no_new_fault(self.nodes.values(), time))

    def _structure(self, counted: Iterable[str]) -> Structure:
        return Structure(self._groups, list(self.nodes), set(counted))

    def _state(self, node: NodeResult) -> State:
        if _has_failed(node):
            return "failed"
        if node.time_to_maintenance is None:
            return "counted" if node.only_on_demand else "unknown"
        if node.time_to_maintenance > 0:
            return "counted"
        # Past its own date, a node counts only if a law tells how a part that has lasted so long goes on.
        lapsed = any((item.time_to_maintenance or 0.0) <= 0 for item in node.parameters if item.due_for)
        return (
            "overdue"
            if lapsed or not all(risk.planning(0.0) and risk.reach for risk in self._risks[node.id])
            else "counted"
        )

    @cached_property
    def _needed(self) -> list[NodeResult]:
        needed = self.structure.needed()
        return [node for id, node in self.nodes.items() if id in needed]

    @cached_property
    def _due(self) -> float | None:
        """No later than the own time of a node that is needed, or than any readings can see ahead."""
        horizons = [
            item.time_to_maintenance
            for node in self.nodes.values()
            for item in node.parameters
            if item.due_for == "inspection"
        ]

        def chance(time: float) -> float:
            lasting = self.structure.survival(self.planning_chances(time))
            return min(lasting, survival.no_new_fault(self.nodes.values(), time))

        return self._falls_to(self.gamma, chance, least([*horizons, *(n.time_to_maintenance for n in self._needed)]))

    @cached_property
    def _repair(self) -> float | None:
        """As `_due`, by the risks that a repair removes."""
        return self._falls_to(
            self.gamma,
            lambda time: self.structure.survival(self.planning_chances(time, wear_only=True)),
            least(node.time_to_repair for node in self._needed),
        )

    def _estimated_wear(self, time: float) -> float:
        def chance(id: str) -> float:
            risks = (risk for risk in self._risks[id] if risk.wears)
            return math.prod(min(risk.estimated(time) or risk.planning(time), 1.0) for risk in risks)

        return self.structure.survival({id: chance(id) for id in self.nodes if self.structure.counts(id)})

    def _falls_to(self, level: float, chance: Callable[[float], float], latest: float | None) -> float | None:
        """The time at which the chance falls to this level, or `latest` if that is sooner; None if there is neither."""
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
