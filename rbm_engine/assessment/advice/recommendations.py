"""What to do about each node, to which parameter, and by when."""

from rbm_engine.assessment.context import label
from rbm_engine.assessment.rollup import BAD_GRADES, GRADES
from rbm_engine.assessment.schedule.times import lead_time
from rbm_engine.language import Words
from rbm_engine.result import NodeResult, ParameterResult, Recommendation, Result

_ACTIONS = dict(
    zip(
        GRADES,
        ("keep_regime", "inspect_weak_links", "monitor_parameters", "plan_repair", "emergency_repair"),
        strict=True,
    )
)
_REPAIRS = ("plan_repair", "emergency_repair")


def recommend(own: NodeResult, result: Result, words: Words) -> Recommendation:
    """By the node's `own` dates, or by earlier ones that the equipment's γ sets."""
    node = result.scheduled(own)
    action = _action(node, result.usage_per_year)
    sentences = [_what_to_do(node, action, words), *_deadlines(node, words)]
    if action != "emergency_repair":
        sentences += _beside_equipment(own, node, result, words) or _reasons(own, words)
    return Recommendation(
        node=node.id,
        parameter=node.weak_parameter,
        action=action,
        due_date=node.due_date,
        message=f"{label(node)}: {' '.join(sentences)}",
    )


def advises_repair(node: NodeResult, usage_per_year: float | None) -> bool:
    """Whether the node's own grade and dates call for a repair to be prepared now."""
    return _action(node, usage_per_year) in _REPAIRS


def dated(words: Words, key: str, **values: object) -> str:
    """A sentence that ends with a date, which may bring a full stop of its own: «2027 г.»."""
    return words(key, **values).rstrip(".") + "."


def _action(node: NodeResult, usage_per_year: float | None) -> str:
    """The grade's action, unless the repair date asks for more or supports less."""
    repair = node.time_to_repair
    watch = "monitor_parameters" if node.parameters else "inspect_weak_links"
    action = _ACTIONS[node.grade] if node.grade else watch
    if node.fails_on_demand and action != "emergency_repair":
        return "plan_repair"
    if repair is None:
        return watch if action in _REPAIRS else action
    if action == "emergency_repair":
        return action if repair <= 0 else "plan_repair"
    parts: list[NodeResult | ParameterResult] = [node, *node.parameters]
    soon = any(
        part.time_to_repair is not None
        and part.time_to_repair <= (lead_time(part.assumptions.lead_time, usage_per_year) or 0.0)
        for part in parts
    )
    return "plan_repair" if soon else action


def _what_to_do(node: NodeResult, action: str, words: Words) -> str:
    if node.checks and node.checks.failed_at is not None:
        return words("advice.action.check_failed")
    if node.fails_on_demand and action != "emergency_repair":
        return words("advice.action.fails_on_demand")
    # The grade, and so the action, may come from another parameter than the date does.
    worn = max(
        (item for item in node.parameters if item.grade == node.grade and item.wear is not None),
        key=lambda item: (item.wear, item.id == node.weak_parameter),
        default=None,
    )
    key, graded_bad = action, node.grade in BAD_GRADES
    if action == "plan_repair" and (node.time_to_repair or 0.0) <= 0:
        key = "repair_overdue"
    elif action == "plan_repair" and not graded_bad:
        key = "repair_soon"
    elif node.grade is None:
        key = "watch_ungraded"
    elif graded_bad and worn and (worn.wear or 0.0) < worn.assumptions.grades[2] - 1e-9:
        key = "repair_small_margin" if action == "plan_repair" else "monitor_small_margin"
    return words(f"advice.action.{key}", parameter=_named(worn, words), wear=worn.wear if worn else None)


def _deadlines(node: NodeResult, words: Words) -> list[str]:
    """The next inspection, unless the repair comes first, and then the repair."""
    look, repair = node.time_to_inspection, node.time_to_repair
    if look is None:
        return [words("advice.deadline.on_demand" if node.only_on_demand else "advice.deadline.unknown")]
    sentences = []
    if repair is None or look < repair:
        form = "now" if look == 0 else "date" if node.inspection_date else "time"
        sentences.append(dated(words, f"advice.inspection.{form}", date=node.inspection_date, time=look))
    if repair is None:
        return sentences if node.fails_on_demand else [*sentences, words("advice.deadline.no_repair")]
    if node.repair_date and repair > 0 and words.precision(node.repair_date) == "far":
        return [*sentences, dated(words, "advice.deadline.far", date=node.repair_date)]
    state = "passed" if repair < 0 else "now" if repair == 0 else "ahead"
    form = "date" if node.repair_date else "time"
    sentences.append(dated(words, f"advice.deadline.{state}_{form}", date=node.repair_date, time=repair, late=-repair))
    if repair > 0 and node.due_for == "inspection" and node.chance_at_repair is not None:
        watched = any(item.time_to_repair == repair for item in node.parameters)
        sentences.append(
            words("advice.deadline." + ("if_inspected" if watched else "any_cause"), chance=node.chance_at_repair)
        )
    return sentences


def _beside_equipment(own: NodeResult, node: NodeResult, result: Result, words: Words) -> list[str]:
    """Why a node is due before its own date, or before the equipment's."""
    if node.time_to_repair != own.time_to_repair:
        return [words("advice.equipment.sooner")]
    if node.time_to_inspection != own.time_to_inspection:
        return [*_reasons(own, words), words("advice.equipment.inspection")]
    time, whole = own.time_to_repair, result.time_to_repair
    if time is not None and whole is not None and time < whole:
        form = "date" if result.repair_date else "time"
        return [dated(words, f"advice.equipment.later_{form}", date=result.repair_date, time=whole)]
    return []


def _reasons(node: NodeResult, words: Words) -> list[str]:
    """What sets the repair date, or why there is none."""
    weak = next((item for item in node.parameters if item.id == node.weak_parameter), None)
    if node.time_to_maintenance is None:
        return [words("advice.set_by.nothing", parameter=_named(weak, words))] if weak else []
    if node.time_to_repair is None:
        return [words("advice.no_better_new")] if any(plan.from_now for plan in node.plans) else []
    if weak and weak.time_to_repair == node.time_to_repair:
        return [words("advice.set_by.parameter", parameter=_named(weak, words))]
    return [words(f"advice.set_by.{plan.method}") for plan in node.plans if plan.time_to_repair == node.time_to_repair][
        :1
    ]


def _named(parameter: ParameterResult | None, words: Words) -> str:
    if parameter is None:
        return ""
    if parameter.phase is None or parameter.wear != parameter.phase_wear:
        return label(parameter)
    return f"{label(parameter)} ({words('terms.phase', name=parameter.phase)})"
