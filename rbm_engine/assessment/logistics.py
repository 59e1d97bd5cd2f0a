"""Spares and availability, from the node's life law. Neither moves a due date."""

from dataclasses import asdict

from rbm_engine.assessment.context import Context
from rbm_engine.laws import Law
from rbm_engine.result.node import Availability, Spares
from rbm_engine.spec.model.node import Node


def assess_spares(context: Context, node: Node, law: Law | None) -> Spares | None:
    if node.spares is None or not context.evidence:
        return None
    from rbm_engine.methods.spares import spares

    need = spares(law, node.spares.units, node.spares.horizon, node.spares.risk) if law else None
    if law is None or need is None:
        context.find("no_estimate.spares_without_law" if law is None else "no_estimate.spares_too_many")
        return None
    return Spares(**asdict(node.spares), law=law.name, required=need.required, shortage=list(need.shortage))


def assess_availability(context: Context, node: Node, law: Law | None) -> Availability | None:
    if node.availability is None or not context.evidence:
        return None
    if law is None:
        context.find("no_estimate.availability")
        return None
    from rbm_engine.methods.availability import availability

    curve = availability(law, node.availability.planned_duration, node.availability.repair_duration)
    return Availability(**asdict(node.availability), **asdict(curve), law=law.name)
