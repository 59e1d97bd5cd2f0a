"""What rbm 0.1.0 printed on page one. It is a record of that release, and must not follow today's report."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import yaml

from rbm_engine.language import Words
from rbm_engine.result import NodeResult, ParameterResult, Result
from rbm_engine.review.printed import PageOne


@cache
def _phrases() -> dict[str, dict[str, str]]:
    text = Path(__file__).with_name("phrases_0_1_0.yaml").read_text(encoding="utf-8")
    phrases: dict[str, dict[str, str]] = yaml.safe_load(text)
    return phrases


class _Words(Words):
    def phrase(self, key: str) -> str:
        return _phrases()[self.language][key]

    def has(self, key: str) -> bool:
        return key in _phrases()[self.language]


def page_one(result: Result) -> PageOne:
    words = _Words(result.language, result.time_unit)
    figures = {key: (words(f"headline.{key}"), value) for key, value in _headline(result, words).items()}
    passages = {"the first recommendation": _clipped(result.recommendations[0].message, 700)}
    undated = [_clipped(node.name or node.id, 40) for node in result.nodes if node.time_to_maintenance is None]
    if undated and result.time_to_maintenance is not None:
        passages["the alarm"] = words("report.front.undated", nodes=words.some(undated, 3))
    elif critical := sum(finding.severity == "critical" for finding in result.findings):
        passages["the alarm"] = words("report.front.critical", count=critical)
    passages |= _findings_shown(result, [value for _, value in figures.values()], words)
    return PageOne(figures, passages, words)


def _findings_shown(result: Result, values: list[str], words: Words) -> Iterator[tuple[str, str]]:
    """As many as fitted 15 lines of 80 characters, less what long names took, and always the first."""
    names = [result.equipment.name or result.equipment.id, result.document.organisation or "", *values]
    lines = 15 - min(4, sum(len(name) // 30 for name in names) / 2)
    for number, finding in enumerate(result.findings, 1):
        lines -= 1.4 + len(finding.message) // 80
        if lines < 0 and number > 1:
            return
        severity = words.term(finding.severity, "severity").capitalize()
        yield f"finding {number} ({finding.code})", f"{severity}. {_clipped(finding.message, 700)}"


def _clipped(text: str, most: int = 70) -> str:
    text = re.sub(r"[^\S\u00a0]+", " ", text).strip()
    return text if len(text) <= most else f"{text[: most - 1]}…"


def _headline(result: Result, words: Words) -> dict[str, str]:
    weak = result.node(result.weak_link)
    parameter = next((item for item in weak.parameters if item.id == weak.weak_parameter), None)
    cause, method = words("headline.nothing"), words.term(weak.category, "category_method")
    if weak.governed_by == "parameter" and parameter:
        cause, method = _clipped(parameter.name or parameter.id), words.term(parameter.planned_by, "planning")
        cause += f", {words('terms.phase', name=_clipped(parameter.phase, 20))}" if parameter.phase else ""
    elif weak.governed_by:
        cause = words(f"headline.cause_{weak.governed_by}")
        fit = weak.statistical if weak.governed_by == "statistical" else None
        law = "normal" if fit is None else fit.law if fit.law == "nonparametric" else fit.planning_law
        method = words("headline.by_law", law=law)
    life = words.time(result.gamma_life)
    if result.gamma_life is not None:
        gamma = min(result.nodes, key=lambda node: node.gamma_life != result.gamma_life).assumptions.gamma
        life += f" (γ = {words.percent(gamma / 100, 9)})"
    return {
        "equipment": _clipped(result.equipment.id),
        "as_of": words.date(result.as_of),
        "grade": words.term(result.grade or "none", "grade"),
        "wear": words.percent(result.wear),
        "gamma_life": life,
        "weak_link": _clipped(weak.name or weak.id),
        "cause": cause,
        "method": method,
        "due_date": f"{words.date(result.due_date)} ({result.due_date})"
        if result.due_date
        else words("headline.no_date"),
        "time_to_maintenance": words.time_left(result.time_to_maintenance),
        "survival_to_due": words.chance(result.survival_to_due if result.time_to_maintenance else None),
    }


def advice(node: NodeResult, action: str, result: Result) -> str:
    """The message with which 0.1.0 recommended this action for the node."""
    words, time = _Words(result.language, result.time_unit), node.time_to_maintenance
    weak = next((item for item in node.parameters if item.id == node.weak_parameter), None)
    worn = max(
        (item for item in node.parameters if item.grade == node.grade and item.wear is not None),
        key=lambda item: (item.wear, item is weak),
        default=None,
    )
    wording = action
    if action == "plan_repair" and node.grade != "unsatisfactory":
        wording = "repair_overdue" if time is not None and time < 0 else "repair_ungraded"
    sentences = [words(f"advice.action.{wording}", parameter=_named(worn, words), wear=worn.wear if worn else None)]
    if time is None:
        sentences.append(words("advice.deadline.unknown"))
    else:
        state, form = "passed" if time < 0 else "now" if time == 0 else "ahead", "date" if node.due_date else "time"
        sentences.append(words(f"advice.deadline.{state}_{form}", date=node.due_date, time=time, late=-time))
    if node.governed_by and action != "emergency_repair":
        sentences.append(words(f"advice.set_by.{node.governed_by}", parameter=_named(weak, words)))
    elif weak and time is None:
        sentences.append(words("advice.set_by.nothing", parameter=_named(weak, words)))
    return f"{node.name or node.id}: {' '.join(sentences)}"


def _named(parameter: ParameterResult | None, words: Words) -> str:
    if parameter is None:
        return ""
    if parameter.phase is None or parameter.wear != parameter.phase_wear:
        return parameter.name or parameter.id
    return f"{parameter.name or parameter.id} ({words('terms.phase', name=parameter.phase)})"
