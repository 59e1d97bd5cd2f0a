"""The old spec with only some of the changes made, and the times that it would have."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from rbm_engine.assessment.advice.recommendations import advises_repair
from rbm_engine.assessment.context import Context
from rbm_engine.assessment.node import AssessedNode, assess_node
from rbm_engine.assessment.schedule.times import Schedule, earliest
from rbm_engine.assessment.system.schedule import equipment_schedule
from rbm_engine.language import Words
from rbm_engine.review.changes import Change
from rbm_engine.spec.building.meter import Meter
from rbm_engine.spec.building.retime import meter_of, node_on, spec_on
from rbm_engine.spec.model.equipment import Spec
from rbm_engine.spec.model.node import Node
from rbm_engine.spec.model.parameter import Parameter

Chosen = frozenset[Change]


@dataclass(frozen=True)
class Blender:
    """Makes any choice of the `optional` changes in the old spec. Those in `always` are made in every blend."""

    old: Spec
    always: Sequence[Change]
    optional: Sequence[Change]
    _assessed: dict[tuple[str, Chosen, Meter], list[AssessedNode]] = field(default_factory=dict)

    def schedules(self, chosen: Chosen) -> dict[str, Schedule]:
        """Each node's times."""
        return {id: earliest(node for node, _ in found) for id, found in self._blend(chosen)[1].items()}

    def repairs_advised(self, chosen: Chosen) -> dict[str, bool]:
        """For each node, whether its repair is to be prepared now."""
        spec, nodes = self._blend(chosen)
        return {id: advises_repair(node, spec.usage_per_year) for id, found in nodes.items() for node, _ in found}

    def parameter(self, chosen: Chosen, where: tuple[str, ...]) -> Parameter:
        nodes = self._blend(chosen)[0].nodes
        return next(one for node in nodes for one in node.parameters if (node.id, one.id) == where)

    def _blend(self, chosen: Chosen) -> tuple[Spec, dict[str, list[AssessedNode]]]:
        """A node is assessed once for each set of changes that touch it."""
        spec = self.old
        for change in (*self.always, *(change for change in self.optional if change in chosen)):
            spec = change.applied_to(spec)
        meter = meter_of(spec)
        spec, nodes = spec_on(meter, spec), {}
        for node in spec.nodes:
            key = node.id, frozenset(change for change in chosen if change.where[:1] in ((), (node.id,))), meter
            if key not in self._assessed:
                self._assessed[key] = _assess_if_possible(spec, node_on(meter, node))
            nodes[node.id] = self._assessed[key]
        return spec, nodes

    def schedule(self, chosen: Chosen) -> Schedule:
        """The equipment's times."""
        spec, nodes = self._blend(chosen)
        return equipment_schedule(spec, (one for found in nodes.values() for one in found))

    def steps(self, changes: Chosen) -> list[tuple[Chosen, Chosen]]:
        """The blends before and after these changes, when they are made first and when they are made last."""
        everything = frozenset(self.optional)
        return [(frozenset(), changes), (everything - changes, everything)]


def _assess_if_possible(spec: Spec, node: Node) -> list[AssessedNode]:
    """A blend may lack a limit, the data for its category, or any data at all. No loaded spec does."""
    limited = tuple(
        _with_known_corrections(item) for item in node.parameters if (item.limit.max, item.limit.min) != (None, None)
    )
    readings = any(parameter.phases for parameter in limited)
    has = {"a": node.failures, "b": readings, "c": readings and node.failures, "d": node.experts}
    if not any(has.values()):
        return []
    node = replace(node, parameters=limited, category=node.category if has.get(node.category or "") else None)
    return [assess_node(Context(spec, Words("en", spec.time_unit), evidence=False), node)]


def _with_known_corrections(parameter: Parameter) -> Parameter:
    """A blend may have one version's `corrected_for`, and the other's readings without that column."""
    known = (one for one in parameter.corrected_for if all(one.column in phase.beside for phase in parameter.phases))
    return replace(parameter, corrected_for=tuple(known))
