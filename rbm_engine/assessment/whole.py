"""The equipment's times from those of its nodes. Whatever needs them asks here."""

from collections.abc import Iterable

from rbm_engine.assessment.node import AssessedNode
from rbm_engine.assessment.schedule import Schedule, earliest
from rbm_engine.spec.model.assumptions import in_force
from rbm_engine.spec.model.equipment import Spec


def gamma_is_for_equipment(spec: Spec) -> bool:
    """If so, every node bears on the equipment's times, and by its risks as well as by its own times."""
    return in_force(spec.equipment.safety_related, spec.settings).gamma_for == "equipment"


def equipment_schedule(spec: Spec, assessed: Iterable[AssessedNode]) -> Schedule:
    return earliest(node for node, _ in assessed)
