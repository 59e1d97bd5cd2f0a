"""The answers at the head of a report. `rbm verify` looks for these same texts on page one."""

import re
from dataclasses import dataclass

from rbm_engine.assessment.context import label
from rbm_engine.language import Words
from rbm_engine.result import Result

_LONGEST_NAME = 70


@dataclass(frozen=True)
class Figure:
    key: str
    label: str
    value: str


def clipped(text: str, most: int = _LONGEST_NAME) -> str:
    text = re.sub(r"[^\S\u00a0]+", " ", text).strip()
    return text if len(text) <= most else f"{text[: most - 1]}…"


def words_of(result: Result) -> Words:
    return Words(result.language, result.time_unit)


def headline(result: Result) -> dict[str, Figure]:
    words, weak = words_of(result), result.node(result.weak_link)
    parameter = next((item for item in weak.parameters if item.id == weak.weak_parameter), None)
    cause, method = words("headline.nothing"), words.term(weak.category, "category_method")
    if weak.governed_by == "parameter" and parameter:
        cause, method = clipped(label(parameter)), words.term(parameter.planned_by, "planning")
        cause += f", {words('terms.phase', name=clipped(parameter.phase, 20))}" if parameter.phase else ""
    elif weak.governed_by:
        cause = words(f"headline.cause_{weak.governed_by}")
        fit = weak.statistical if weak.governed_by == "statistical" else None
        law = "normal" if fit is None else fit.law if fit.law == "nonparametric" else fit.planning_law
        method = words("headline.by_law", law=law)
    due = f"{words.date(result.due_date)} ({result.due_date})" if result.due_date else words("headline.no_date")
    values = {
        "equipment": clipped(result.equipment.id),
        "as_of": words.date(result.as_of),
        "grade": words.term(result.grade or "none", "grade"),
        "wear": words.percent(result.wear),
        "gamma_life": _gamma_life(result, words),
        "weak_link": clipped(label(weak)),
        "cause": cause,
        "method": method,
        "due_date": due,
        "time_to_maintenance": words.time_left(result.time_to_maintenance),
        # With no time to go, a chance of 100 % would reassure about a part that must be stopped now.
        "survival_to_due": words.chance(result.survival_to_due if result.time_to_maintenance else None),
    }
    return {key: Figure(key, words(f"headline.{key}"), value) for key, value in values.items()}


def _gamma_life(result: Result, words: Words) -> str:
    if result.gamma_life is None:
        return words.time(None)
    gamma = min(result.nodes, key=lambda node: node.gamma_life != result.gamma_life).assumptions.gamma
    return f"{words.time(result.gamma_life)} (γ\u00a0=\u00a0{words.percent(gamma / 100, 9)})"


def summary(result: Result) -> str:
    """A few lines for the terminal."""
    words, figures = words_of(result), headline(result)
    title = " — ".join(clipped(text) for text in (result.equipment.id, result.equipment.name) if text)
    lines = [
        f"{figures[key].label}: {figures[key].value}"
        for key in ("grade", "weak_link", "due_date", "time_to_maintenance")
    ]
    lines += [
        f"{words.term('critical', 'severity')}: {' '.join(finding.message.split())}"
        for finding in result.findings
        if finding.severity == "critical"
    ]
    if codes := sorted({finding.code for finding in result.findings if finding.severity == "warning"}):
        lines.append(f"{words('headline.warnings')}: {', '.join(codes)}")
    return "\n  ".join([title, *lines])
