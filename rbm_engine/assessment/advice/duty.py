"""Advice on redundancy, rates, tests, modes of failure, operating conditions and cost. Only a test has a date."""

from collections.abc import Iterator

from rbm_engine.assessment.advice.recommendations import dated
from rbm_engine.assessment.context import label
from rbm_engine.assessment.schedule.dates import date_after
from rbm_engine.language import Words
from rbm_engine.result import NodeResult, Recommendation
from rbm_engine.result.costs import Costs
from rbm_engine.result.standby import Standby
from rbm_engine.result.system import System
from rbm_engine.spec.model.equipment import Spec


def duty_recommendations(node: NodeResult, spec: Spec, words: Words) -> Iterator[Recommendation]:
    def advice(action: str, text: str, time: float | None = None) -> Recommendation:
        date = date_after(spec.as_of, time, spec.usage_per_year)
        return Recommendation(
            node=node.id, parameter=None, action=action, due_date=date, message=f"{label(node)}: {text}"
        )

    if found := node.standby:
        yield advice("test_interval", _on_tests(found, spec, words), max(found.time_to_test, 0.0))
    if (rate := node.rate) and rate.prior:
        yield advice("track_rate", words(f"advice.rate.{rate.per}", high=rate.high, unit=words.per_unit))
    if node.modes:
        first = node.modes[0]
        name = words.some(first.pooled) or first.id
        key = "wears" if first.wears else "random_and_wear" if any(one.wears for one in node.modes) else "random"
        worn = words.some([words.some(one.pooled) or one.id for one in node.modes if one.wears])
        yield advice("address_mode", words(f"advice.mode.{key}", mode=name, share=first.share, worn=worn))
    if duty := node.conditions:
        at = words(f"report.conditions.level.{duty.model}", stress=duty.at, unit=duty.unit)
        yield advice("hold_conditions", words("advice.conditions." + ("below" if duty.slope > 0 else "near"), at=at))
    if node.costs:
        yield advice("cost_interval", _on_costs(node.costs, node, words))


def group_recommendations(system: System | None, ranking: list[str], words: Words) -> Iterator[Recommendation]:
    """Each stands under the most urgent node of its group."""
    for group in system.groups if system else ():
        if group.has_spare:
            whole = all(member.state == "counted" for member in group.members)
            key = "restore" if not whole else "independent" if group.common_cause is None else "keep"
            text = words(f"advice.redundancy.{key}", group=group.id, spare=len(group.members) - (group.need or 0))
            members = set(group.node_ids)
            first = next((id for id in ranking if id in members), ranking[0])
            yield Recommendation(node=first, parameter=None, action="keep_redundancy", due_date=None, message=text)


def _on_tests(found: Standby, spec: Spec, words: Words) -> str:
    if found.test_interval is None:
        return words("advice.standby.unmet", target=found.unavailability)
    time = found.time_to_test
    date = date_after(spec.as_of, time, spec.usage_per_year)
    when = dated(words, "advice.standby." + ("now" if time <= 0 else "date" if date else "time"), date=date, time=time)
    return f"{words('advice.standby.interval', interval=found.test_interval, target=found.unavailability)} {when}"


def _on_costs(found: Costs, node: NodeResult, words: Words) -> str:
    best, by_gamma = found.best_interval, found.at_gamma
    if best is None:
        key = "never"
    elif node.time_to_repair is None:
        key = "unproven"
    else:
        key = "sooner" if by_gamma and best < by_gamma.interval else "later"
    extra = max(by_gamma.cost / found.best - 1, 0.0) if by_gamma and found.best else None
    sentences = [words(f"advice.costs.{key}", interval=best)]
    if extra is not None and node.time_to_repair is not None:
        sentences.append(words("advice.costs.gamma_date", extra=extra))
    return " ".join([*sentences, words("advice.costs.date_stands")])
