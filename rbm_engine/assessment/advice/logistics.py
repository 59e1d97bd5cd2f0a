"""Spares and availability, from the law that serves the node. Neither moves a due date."""

import math
from dataclasses import asdict, dataclass

from rbm_engine.assessment.context import Context, label
from rbm_engine.assessment.failures.data import FailureEvidence
from rbm_engine.language import Words
from rbm_engine.laws import Exponential, Law, Weibull
from rbm_engine.result import NodeResult, Recommendation
from rbm_engine.result.node import Availability, Spares
from rbm_engine.spec.model.node import Node


@dataclass(frozen=True)
class NodeLaw:
    """The law that serves a node, under its name in the report, and the age that the node has survived under it.

    It is `fitted` if it comes from the failures.
    """

    name: str
    law: Law
    age: float
    longest_life: float | None = None
    fitted: bool = False

    @property
    def flow(self) -> Weibull | None:
        """For a unit that a repair does not renew: the law whose −ln R is its mean number of failures."""
        return self.law if self.name == "power_law" and isinstance(self.law, Weibull) else None


def assess_spares(
    context: Context, node: Node, serving: NodeLaw | None, failures: FailureEvidence, age: float, repair: float | None
) -> Spares | None:
    """`age` is the part's, and `repair` the time to its planned renewal. Failure data alone suffice, even with none."""
    asked, data = node.spares, failures.sufficiency
    if asked is None or not context.evidence:
        return None
    if serving is None and (data.failures or not data.exposure):
        context.add_finding("no_estimate.spares_without_law")
        return None
    from rbm_engine.methods.upkeep import spares

    ages = asked.ages or (serving.age if serving else age,)
    terms = asked.units, asked.horizon, asked.risk, ages
    # Jeffreys' prior adds half a failure to the record.
    shape = (failures.rate and failures.rate.alpha) or data.failures + 0.5
    gain = 1.0 if failures.rate and failures.rate.alpha else shape / max(data.failures, 0.5)
    law, flow = (serving.law, serving.flow) if serving else (Exponential(data.exposure / shape), None)
    fitted = serving is None or serving.fitted
    renewal = None if repair is None or flow or age + repair <= 0 else age + repair
    if serving is None:
        need: spares.SparesNeed | None = spares.SparesNeed(0, (0.0,))
    else:
        need = spares.flow_spares(flow, *terms) if flow else spares.spares(law, *terms)
    if need is None:
        context.add_finding("no_estimate.spares_too_many")
        return None
    if flow or (fitted and renewal is None and isinstance(law, Exponential)):
        stock = spares.stock_for_rate(
            gain * spares.flow_demand(law, asked.units, asked.horizon, ages), shape, asked.risk
        )
    else:
        stock = spares.stock_for_lives(law, *terms, (shape, gain) if fitted else None, renewal or math.inf)
    more = {"law": serving.name if serving else law.name, "ages": ages, "renewal_interval": renewal}
    recommended = None if stock is None else max(stock, need.required)
    return Spares.model_validate(asdict(asked) | asdict(need) | more | {"recommended": recommended})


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
        key = "unsure" if spares.recommended is None else "planned" if spares.renewal_interval else "failures"
        advice["hold_spares"] = words(
            f"advice.spares.{key}", count=spares.recommended or spares.required, **vars(spares)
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
