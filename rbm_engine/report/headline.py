"""The answers at the head of a report. Each figure comes from the method that set the date."""

import datetime as dt
import re
from dataclasses import dataclass

from rbm_engine.assessment.context import label
from rbm_engine.assessment.rollup import least
from rbm_engine.language import Words
from rbm_engine.result import ParameterResult, Result
from rbm_engine.result.node import Plan

_LONGEST_NAME = 70
_MOST_CRITICAL = 8
_IN_SUMMARY = ("grade", "weak_link", "next", "repair", "due_date", "time_to_maintenance")


@dataclass(frozen=True)
class Figure:
    """`field` is the path in the result of what it prints, where that is one value."""

    key: str
    label: str
    value: str
    field: str | None = None


def clipped(text: str, most: int = _LONGEST_NAME) -> str:
    text = re.sub(r"[^\S\u00a0]+", " ", text).strip()
    return text if len(text) <= most else f"{text[: most - 1]}…"


def words_of(result: Result) -> Words:
    return Words(result.language, result.time_unit)


def headline(result: Result) -> dict[str, Figure]:
    words, weak = words_of(result), result.node(result.weak_link)
    cause, method = _cause_and_method(result, words)
    values = {
        "equipment": clipped(result.equipment.id),
        "as_of": words.date(result.as_of),
        "grade": words.term(result.grade or "none", "grade"),
        "wear": words.percent(result.wear),
        "gamma_life": _gamma_life(result, words),
        "weak_link": clipped(label(weak)),
        "cause": cause,
        "method": method,
        "due_date": _day(result.due_date, words) if result.due_date else words("headline.no_date"),
        "time_to_maintenance": words.time_left(result.time_to_maintenance),
        # With no time to go, a chance of 100 % would reassure about a part that must be stopped now.
        "survival_to_due": words.chance(result.survival_to_due if result.time_to_maintenance else None),
    }
    fields = {key: key for key in ("as_of", "grade", "wear", "weak_link", "due_date")} | {"equipment": "equipment.id"}
    fields |= {key: key for key in ("time_to_maintenance", "survival_to_due") if result.time_to_maintenance}
    figures = {key: Figure(key, words(f"headline.{key}"), value, fields.get(key)) for key, value in values.items()}
    if result.wear != weak.wear:
        figures["wear"] = Figure("wear", words("headline.greatest_wear"), values["wear"], "wear")
    return figures | {figure.key: figure for figure in (*_next_step(result, words), *_repair(result, words))}


def _day(date: dt.date, words: Words) -> str:
    return f"{words.date(date)} ({date})"


def _when(date: dt.date | None, time: float, words: Words) -> str:
    return _day(date, words) if date else words("headline.now") if time <= 0 else words("headline.after", time=time)


def _next_step(result: Result, words: Words) -> list[Figure]:
    """A node's own repair may come before the equipment's, where others stand in for it."""
    scheduled = [result.scheduled(node) for node in result.nodes]
    look, repair = result.time_to_inspection, least(node.time_to_repair for node in scheduled)
    if repair is not None and (look is None or repair <= look):
        nodes = [node for node in scheduled if node.time_to_repair == repair]
        emergency = any(item.action == "emergency_repair" for item in result.recommendations)
        step = "emergency" if emergency else "overdue" if repair < 0 else "repair"
        when = words("headline.now") if emergency else _when(nodes[0].repair_date, repair, words)
    elif look is not None:
        nodes = [node for node in scheduled if node.time_to_inspection == look]
        step, when = "inspection", _when(result.inspection_date, look, words)
    else:
        nodes = [result.node(result.weak_link)]
        step, when = "unknown", _day(result.due_date, words) if result.due_date else words("headline.no_date")
    names = words.some(
        [clipped(label(node), 40) for node in sorted(nodes, key=lambda n: result.ranking.index(n.id))], 2
    )
    field = "inspection_date" if step == "inspection" and result.inspection_date else None
    return [
        Figure("next", words(f"headline.next.{step}"), when, field),
        Figure("next_node", words("headline.node"), names),
    ]


def _repair(result: Result, words: Words) -> list[Figure]:
    title, repair = words("headline.repair"), result.time_to_repair
    if repair is None:
        return [Figure("repair", title, words("headline.no_repair" if result.due_for else "headline.nothing"))]
    node = next((node for node in map(result.node, result.ranking) if node.time_to_repair == repair), None)
    if node is None:
        return _repair_of_whole(result, repair, words)
    source = next((item for item in node.parameters if item.time_to_repair == repair), None)
    gamma = (source or node).assumptions.gamma
    figures = [
        Figure(
            "repair", title, _when(result.repair_date, repair, words), "repair_date" if result.repair_date else None
        ),
        Figure("repair_node", words("headline.node"), clipped(label(node), 40)),
        Figure(
            "time_to_repair",
            words("headline.time_to_repair", gamma=gamma),
            words.time_left(repair),
            "time_to_repair" if repair > 0 else None,
        ),
    ]
    if node.expected_life and repair > 0:
        figures.append(Figure("expected_life", words("headline.expected_life"), words.time(node.expected_life, 3)))
    return figures


def _repair_of_whole(result: Result, repair: float, words: Words) -> list[Figure]:
    """The equipment's own γ sets the date."""
    system = result.system
    assert system is not None
    names = words.some([clipped(label(result.node(id)), 40) for id in system.repair_nodes or system.due_nodes], 2)
    figures = [
        Figure(
            "repair",
            words("headline.repair_of_whole"),
            _when(result.repair_date, repair, words),
            "repair_date" if result.repair_date else None,
        ),
        Figure("repair_node", words("headline.node"), names or words("headline.nothing")),
        Figure(
            "time_to_repair",
            words("headline.time_to_repair", gamma=system.gamma),
            words.time_left(repair),
            "time_to_repair" if repair > 0 else None,
        ),
    ]
    if result.expected_life:
        figures.append(Figure("expected_life", words("headline.expected_life"), words.time(result.expected_life, 3)))
    return figures


def _cause_and_method(result: Result, words: Words) -> tuple[str, str]:
    weak, source = result.node(result.weak_link), result.weak_source
    if isinstance(source, ParameterResult) and source.time_to_maintenance is not None:
        phase = f", {words('terms.phase', name=clipped(source.phase, 20))}" if source.phase else ""
        return clipped(label(source)) + phase, words.term(source.planned_by, "planning")
    if isinstance(source, Plan):
        method = (
            words("headline.by_law", law=source.law) if source.law else words.term(weak.category, "category_method")
        )
        return words(f"headline.cause_{source.method}"), method
    return words("headline.nothing"), words.term(weak.category, "category_method")


def _gamma_life(result: Result, words: Words) -> str:
    """The papers' figure. The bundled page one leaves it out, and a user's template may print it."""
    if result.gamma_life is None:
        return words.time(None)
    gamma = min(result.nodes, key=lambda node: node.gamma_life != result.gamma_life).assumptions.gamma
    return f"{words.time(result.gamma_life)} (γ\u00a0=\u00a0{words.percent(gamma / 100, 9)})"


def summary(result: Result) -> str:
    """A few lines for the terminal."""
    words, figures = words_of(result), headline(result)
    title = " — ".join(clipped(text) for text in (result.equipment.id, result.equipment.name) if text)
    shown = [figures[key] for key in _IN_SUMMARY]
    lines = [f"{one.label} {one.value}" if ":" in one.label else f"{one.label}: {one.value}" for one in shown]
    critical = [" ".join(finding.message.split()) for finding in result.findings if finding.severity == "critical"]
    lines += [f"{words.term('critical', 'severity')}: {message}" for message in critical[:_MOST_CRITICAL]]
    if len(critical) > _MOST_CRITICAL:
        lines.append(words("headline.more_critical", count=len(critical) - _MOST_CRITICAL))
    if codes := sorted({finding.code for finding in result.findings if finding.severity == "warning"}):
        lines.append(f"{words('headline.warnings')}: {', '.join(codes)}")
    return "\n  ".join([title, *lines])
