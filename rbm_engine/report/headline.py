"""The answers at the head of a report. The figures of the equipment as a whole come first."""

import datetime as dt
from collections.abc import Iterator

from rbm_engine.assessment.context import label
from rbm_engine.language import Words
from rbm_engine.report.actions import Action, actions, name_of, source_of
from rbm_engine.report.figure import Figure, clipped
from rbm_engine.result import NodeResult, ParameterResult, Result

__all__ = ["Figure", "clipped", "headline", "repair_nodes", "summary", "words_of"]

_MOST_CRITICAL = 8
_IN_SUMMARY = ("grade", "weak_link", "next", "repair", "due_date", "time_to_maintenance")


def words_of(result: Result) -> Words:
    return Words(result.language, result.time_unit, result.as_of)


def headline(result: Result) -> dict[str, Figure]:
    """The bundled page one leaves some of these out, and a user's template may print them."""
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
    return figures | {one.key: one for one in (*_next_step(actions(result, words), words), *_repair(result, words))}


def _day(date: dt.date, words: Words) -> str:
    return words.due(date) + (f" ({date})" if words.precision(date) == "day" else "")


def _when(date: dt.date | None, time: float, words: Words) -> str:
    return _day(date, words) if date else words("headline.now") if time <= 0 else words("headline.after", time=time)


def _names(nodes: list[NodeResult], words: Words) -> str:
    return words.some([clipped(label(node), 40) for node in nodes], 2) or words("headline.nothing")


def _next_step(steps: list[Action], words: Words) -> Iterator[Figure]:
    """A node's own repair may come before the equipment's, where others stand in for it."""
    first = next((one for one in steps if one.time is not None), steps[0])
    when = words("headline.no_date") if first.time is None else _when(first.date, first.time, words)
    step = {"test": "inspection", "demand_failures": "unknown"}.get(first.step, first.step)
    title = words(f"headline.next.{step}")
    yield Figure("next", title, words("headline.now") if first.step == "emergency" else when)
    yield Figure(
        "next_node", words("headline.node"), _names([one.node for one in steps if one.time == first.time], words)
    )


def repair_nodes(result: Result) -> list[NodeResult]:
    """The node whose repair is the equipment's. There is none where the equipment's own γ sets that date."""
    repair = result.time_to_repair
    nodes = sorted(
        (node for node in result.nodes if node.time_to_repair == repair), key=lambda node: node.id != result.weak_link
    )
    return [] if repair is None else nodes[:1]


def _repair(result: Result, words: Words) -> Iterator[Figure]:
    repair, date = result.time_to_repair, result.repair_date
    if repair is None:
        text = words("headline.no_repair" if result.due_for else "headline.nothing")
        yield Figure("repair", words("headline.repair_undated"), text)
        return
    if date and words.precision(date) == "far":
        yield Figure("repair", words("headline.repair_undated"), words.by(date), "repair_date")
    else:
        yield Figure("repair", words("headline.repair"), _when(date, repair, words), "repair_date" if date else None)
    nodes = own = repair_nodes(result)
    if not own and result.system:
        nodes = [result.node(id) for id in result.system.repair_nodes or result.system.due_nodes]
    yield Figure("repair_node", words("headline.node"), _names(nodes, words))
    field = "time_to_repair" if repair > 0 else None
    yield Figure("time_to_repair", words("headline.time_to_repair"), words.time_left(repair), field)
    if repair > 0 and (life := (own[0] if own else result).expected_life):
        yield Figure("expected_life", words("headline.expected_life"), words.time(life, 3))
    if repair > 0 and (chance := result.chance_at_repair) is not None:
        field = "chance_at_repair" if chance <= 0.99 else None
        yield Figure("chance_at_repair", words("headline.chance_at_repair"), words.risk(chance), field)


def _cause_and_method(result: Result, words: Words) -> tuple[str, str]:
    """What sets the weak link's due date."""
    weak = result.node(result.weak_link)
    source, category = source_of(weak, "time_to_maintenance"), words.term(weak.category, "category_method")
    if source is None:
        return words("headline.nothing"), category
    if isinstance(source, ParameterResult):
        return name_of(source, words), words.term(source.planned_by, "planning")
    return words(f"headline.cause_{source.method}"), words(
        "headline.by_law", law=source.law
    ) if source.law else category


def _gamma_life(result: Result, words: Words) -> str:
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
