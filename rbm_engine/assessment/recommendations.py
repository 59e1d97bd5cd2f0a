"""What to do about each node, to which parameter, and by when."""

from rbm_engine.assessment.context import label
from rbm_engine.assessment.rollup import GRADES
from rbm_engine.language import Words
from rbm_engine.result import NodeResult, ParameterResult, Recommendation

_ACTIONS = dict(
    zip(
        GRADES,
        ("keep_regime", "inspect_weak_links", "monitor_parameters", "plan_repair", "emergency_repair"),
        strict=True,
    )
)


def recommend(node: NodeResult, words: Words) -> Recommendation:
    time = node.time_to_maintenance
    overdue = time is not None and time < 0
    action = _ACTIONS[node.grade] if node.grade else "plan_repair"
    if overdue and action != "emergency_repair":
        action = "plan_repair"

    weak = next((item for item in node.parameters if item.id == node.weak_parameter), None)
    # The grade, and so the action, may come from another parameter than the date does.
    worn = max(
        (item for item in node.parameters if item.grade == node.grade and item.wear is not None),
        key=lambda item: (item.wear, item is weak),
        default=None,
    )
    key = f"advice.action.{action}"
    if action == "plan_repair" and node.grade != "unsatisfactory":
        key = "advice.action.repair_overdue" if overdue else "advice.action.repair_ungraded"
    sentences = [words(key, parameter=_named(worn, words), wear=worn.wear if worn else None)]
    sentences.append(_deadline(node, words))
    if node.governed_by and action != "emergency_repair":
        sentences.append(words(f"advice.set_by.{node.governed_by}", parameter=_named(weak, words)))
    elif weak and time is None:
        sentences.append(words("advice.set_by.nothing", parameter=_named(weak, words)))
    return Recommendation(
        node=node.id,
        parameter=node.weak_parameter,
        action=action,
        due_date=node.due_date,
        message=f"{label(node)}: {' '.join(sentences)}",
    )


def _named(parameter: ParameterResult | None, words: Words) -> str:
    if parameter is None:
        return ""
    if parameter.phase is None or parameter.wear != parameter.phase_wear:
        return label(parameter)
    return f"{label(parameter)} ({words('terms.phase', name=parameter.phase)})"


def _deadline(node: NodeResult, words: Words) -> str:
    time = node.time_to_maintenance
    if time is None:
        return words("advice.deadline.unknown")
    state = "passed" if time < 0 else "now" if time == 0 else "ahead"
    form = "date" if node.due_date else "time"
    return words(f"advice.deadline.{state}_{form}", date=node.due_date, time=time, late=-time)


def further_recommendations(node: NodeResult, words: Words) -> list[Recommendation]:
    """Advice on spares and on the overhaul interval. It has no date, and moves none."""
    advice = {}
    if spares := node.spares:
        advice["hold_spares"] = words(
            "advice.hold_spares", count=spares.required, units=spares.units, horizon=spares.horizon, risk=spares.risk
        )
    if found := node.availability:
        action = "repair_by_condition" if found.best_interval is None else "overhaul_interval"
        advice[action] = words(f"advice.{action}", interval=found.best_interval, best=found.best, law=found.law)
    return [
        Recommendation(node=node.id, parameter=None, action=action, due_date=None, message=f"{label(node)}: {text}")
        for action, text in advice.items()
    ]
