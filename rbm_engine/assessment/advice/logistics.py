"""Spares and availability, from the law that serves the node. Neither moves a due date."""

from dataclasses import asdict, dataclass

from rbm_engine.assessment.context import Context, label
from rbm_engine.language import Words
from rbm_engine.laws import Law, Weibull
from rbm_engine.result import NodeResult, Recommendation
from rbm_engine.result.node import Availability, Spares
from rbm_engine.spec.model.node import Node


@dataclass(frozen=True)
class NodeLaw:
    """The law that serves a node, under its name in the report, and the age that the node has survived under it."""

    name: str
    law: Law
    age: float
    longest_life: float | None = None

    @property
    def flow(self) -> Weibull | None:
        """For a unit that a repair does not renew: the law whose −ln R is its mean number of failures."""
        return self.law if self.name == "power_law" and isinstance(self.law, Weibull) else None


def assess_spares(context: Context, node: Node, serving: NodeLaw | None) -> Spares | None:
    asked = node.spares
    if asked is None or not context.evidence:
        return None
    if serving is None:
        context.add_finding("no_estimate.spares_without_law")
        return None
    from rbm_engine.methods.upkeep.spares import flow_spares, spares

    ages = asked.ages or (serving.age,)
    terms = asked.units, asked.horizon, asked.risk, ages
    need = flow_spares(serving.flow, *terms) if serving.flow else spares(serving.law, *terms)
    if need is None:
        context.add_finding("no_estimate.spares_too_many")
        return None
    return Spares.model_validate(asdict(asked) | asdict(need) | {"law": serving.name, "ages": ages})


def assess_availability(context: Context, node: Node, serving: NodeLaw | None) -> Availability | None:
    asked = node.availability
    if asked is None or not context.evidence:
        return None
    if serving is None:
        context.add_finding("no_estimate.availability")
        return None
    from rbm_engine.methods.upkeep.availability import availability, flow_availability

    durations = asked.planned_duration, asked.repair_duration
    if serving.flow:
        curve = flow_availability(serving.flow, *durations, serving.longest_life or serving.flow.scale)
    else:
        curve = availability(serving.law, *durations)
    return Availability(**asdict(asked), **asdict(curve), law=serving.name)


def further_recommendations(node: NodeResult, words: Words) -> list[Recommendation]:
    """Advice on spares and on the overhaul interval. It has no date, and moves none."""
    advice = {}
    if spares := node.spares:
        advice["hold_spares"] = words(
            "advice.hold_spares", count=spares.required, units=spares.units, horizon=spares.horizon, risk=spares.risk
        )
    if found := node.availability:
        plan = next((plan for plan in node.plans if plan.law == found.law), None)
        renewal_helps = plan is None or plan.time_to_repair is not None
        if found.best_interval is not None:
            key = "advice.overhaul_interval" if renewal_helps else "advice.overhaul_unproven"
            advice["overhaul_interval"] = words(key, interval=found.best_interval, best=found.best)
        elif not (renewal_helps and found.law == "exponential"):
            # Where wear-out is assumed, a constant rate's verdict on overhauls would contradict the repair date.
            advice["repair_by_condition"] = words("advice.repair_by_condition", law=found.law)
    return [
        Recommendation(node=node.id, parameter=None, action=action, due_date=None, message=f"{label(node)}: {text}")
        for action, text in advice.items()
    ]
