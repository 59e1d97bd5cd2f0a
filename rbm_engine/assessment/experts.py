"""The expert panel: its law, the time that it gives, and the limit that it sets on any other."""

import math
from dataclasses import asdict, dataclass

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.assessment.context import Context
from rbm_engine.laws import Law
from rbm_engine.methods import experts
from rbm_engine.methods.chance import ChanceCurve
from rbm_engine.methods.deadline import Deadline
from rbm_engine.result.node import Experts, Opinion
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.node import Node


@dataclass(frozen=True)
class Panel:
    """`life` is the γ-life under `law`, given the last check that was passed, at `passed_age`."""

    result: Experts
    law: Law
    life: float
    passed_age: float | None


def ask_experts(context: Context, node: Node, assumed: Assumptions, passed_age: float | None) -> Panel | None:
    """`passed_age` is the node's time since restoration at the last check that it passed."""
    if not node.experts:
        return None
    t1, t2, weight = zip(*((expert.t1, expert.t2, expert.weight) for expert in node.experts), strict=True)
    found = experts.panel(t1, t2, weight, assumed.gamma, assumed.delta)
    law = experts.planning_law(t1, t2, weight, found, assumed.gamma)
    if passed_age:
        life = passed_age + law.life_left(assumed.gamma, passed_age)
    else:
        life = max(law.gamma_life(assumed.gamma), 0.0)
    if not life:
        context.add_finding("experts_too_uncertain.no_life", t1=found.t1, t2=found.t2)
    elif found.too_uncertain or law.name in ("lognormal", "lognormal_tail"):
        context.add_finding("experts_too_uncertain.other_law", t1=found.t1, t2=found.t2, law=law.name)
    if found.disagree:
        context.add_finding("experts_disagree", latest=max(t1), earliest=min(t2))
    if law.name != "normal" or passed_age:
        context.departures.add("experts_law")
    opinions = [Opinion.model_validate(one) for one in node.experts]
    more = {"opinions": opinions, "planning_law": law.name, "planning_life": life}
    return Panel(Experts.model_validate(asdict(found) | more), law, life, passed_age)


def plan_by_experts(panel: Panel, age: float) -> Deadline:
    law, time = panel.law, panel.life - age
    seen_working = law.logsf(panel.passed_age) if panel.passed_age else 0.0

    def hazard(ahead: Floats) -> Floats:
        return seen_working - law.logsf(age + ahead)

    curve = ChanceCurve.of_hazard(hazard, max(time, panel.result.sigma), [time])
    median, reach = law.life_left(0.5, age), panel.result.t2 - age
    return Deadline("experts", time, time, median, curve, hazard, law, law.name, age, reach=reach)


def limit_by_experts(panel: Panel, age: float, gamma: float) -> Deadline:
    """No repair falls after T₂, by which the panel says that the node has surely failed. The curve is a step there."""
    time = panel.result.t2 - age

    def hazard(ahead: Floats) -> Floats:
        return np.select([ahead < time, ahead == time], [0.0, -math.log(gamma)], np.inf)

    curve = ChanceCurve.of_hazard(hazard, max(time, 0.0), [time * (1 - 1e-9), time, time * (1 + 1e-9)])
    return Deadline("expert_limit", time, time, None, curve, hazard, age=age, reach=time)


def compare_with_experts(context: Context, mean_life: float | None, panel: Experts) -> None:
    if mean_life is not None and not panel.t1 <= mean_life <= panel.t2:
        context.add_finding("expert_check_failed", life=mean_life, t1=panel.t1, t2=panel.t2)
