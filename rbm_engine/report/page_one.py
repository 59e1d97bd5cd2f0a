"""Page one's four answers: is it fit to run, what was measured, what must be done, and how sure that is."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import accumulate

from rbm_engine.assessment.context import label
from rbm_engine.language import Words
from rbm_engine.report.actions import Action, actions, set_by
from rbm_engine.report.figure import Figure, clipped
from rbm_engine.report.headline import words_of
from rbm_engine.report.measured import Measured, Row
from rbm_engine.result import Finding, NodeResult, ParameterResult, Result

# Room is estimated in lines of text. The actions and the findings share what the rest of the page leaves.
_LINES, _MOST_ACTIONS = 16.5, 6
_PER_LINE, _PER_TITLE_LINE, _PER_CELL_LINE = 88, 50, 24
_PER_ACTION_LINE = 21, 42, 32
_LONGEST_MESSAGE = 700
_CHART_INCHES, _CURVE_INCHES, _LEAST_CHART_INCHES, _INCHES_PER_LINE = 1.9, 1.5, 1.1, 0.17


@dataclass(frozen=True)
class PageOne:
    """`parameter` is the weak link's, if it has readings. `fit` says that the verdict raises no alarm.

    With very long names there is no room for the chart, which the node's own section has too.
    """

    verdict: str
    fit: bool
    due_set_by: str
    weak: NodeResult
    parameter: ParameterResult | None
    measured: list[Row]
    chart_height: float | None
    actions: list[Action]
    more_actions: int
    findings: list[Finding]
    more_findings: int

    @property
    def figures(self) -> dict[str, Figure]:
        """Those beside the headline's."""
        shown = [*(figure for row in self.measured for figure in row), *(one.figure for one in self.actions)]
        return {figure.key: figure for figure in shown}


def page_one(result: Result, figures: Mapping[str, Figure]) -> PageOne:
    words, weak = words_of(result), result.node(result.weak_link)
    steps, measured, path = actions(result, words), Measured(result, words), f"nodes.{result.nodes.index(weak)}"
    read = [item for item in weak.parameters if item.phases]
    parameter = min(read, key=lambda item: item.id != weak.weak_parameter, default=None)
    if parameter:
        rows = measured.readings(parameter, f"{path}.parameters.{weak.parameters.index(parameter)}")
    else:
        rows = measured.records(weak, path)
    (kind, sentence), due_set_by = _verdict(result, steps, words), _due_set_by(result, words)
    warnings = [finding for finding in result.findings if finding.severity != "info"]

    free = _LINES - len(label(result.equipment)) // _PER_TITLE_LINE - len(result.document.organisation or "") // 65
    free -= 1.5 * (len(sentence) // 60) + max(len(due_set_by), len(figures["weak_link"].value)) // _PER_CELL_LINE
    free -= _lines(result.recommendations[0].message) + 1.2 * max(sum(map(len, rows)) - 8, 0)
    free -= 1.3 * bool(parameter and (parameter.phase or parameter.corrections))
    free -= len(label(weak) + (label(parameter) if parameter else "")) > _PER_TITLE_LINE
    if "chance_at_repair" in figures and result.due_for != "repair":
        free -= _lines(words("front.repair_needs_inspections") + figures["chance_at_repair"].label)
    for_findings = [_lines(finding.message) for finding in warnings]
    for_actions = [_row_lines(one) for one in steps]
    # The chart gives up some height for the actions. Without readings it is the chance curve.
    spare = (_CHART_INCHES - _LEAST_CHART_INCHES) / _INCHES_PER_LINE
    acted = _fitting(for_actions[:_MOST_ACTIONS], free + spare - sum(for_findings[:1]) - 2)
    free -= sum(for_actions[:acted]) + (acted < len(steps))
    warned = _fitting(for_findings, free + spare - 1)
    free -= sum(for_findings[:warned]) + (warned < len(warnings))
    height = round(min(_CHART_INCHES + free * _INCHES_PER_LINE, _CHART_INCHES if parameter else _CURVE_INCHES), 2)
    return PageOne(
        verdict=sentence,
        fit=kind in ("fit", "fit_if"),
        due_set_by="" if due_set_by == steps[0].set_by else due_set_by,
        weak=weak,
        parameter=parameter,
        measured=rows,
        chart_height=height if height >= _LEAST_CHART_INCHES else None,
        actions=steps[:acted],
        more_actions=len(steps) - acted,
        findings=warnings[:warned],
        more_findings=len(warnings) - warned,
    )


def verdict(result: Result) -> str:
    """Whether the equipment is fit to run, and until when, in one sentence."""
    words = words_of(result)
    return _verdict(result, actions(result, words), words)[1]


def _verdict(result: Result, steps: list[Action], words: Words) -> tuple[str, str]:
    time, first = result.time_to_maintenance, steps[0]
    nodes = [one.node for one in steps if one.step == first.step and one.late]
    if first.step == "demand_failures" and not (time and result.system):
        kind = "demand_failures"
    elif time is None:
        kind = "unknown"
    elif time <= 0 and nodes:
        kind = {"emergency": "emergency", "overdue": "repair", "repair": "repair"}.get(first.step, "inspection")
    elif time <= 0:
        kind = "no_time"
    elif nodes := [node for node in result.nodes if node.time_to_maintenance is None and not node.only_on_demand]:
        kind = "undated"
    elif any(finding.severity == "critical" for finding in result.findings):
        kind = "critical"
    elif result.grade == "unacceptable":
        kind = "worn"
    else:
        kind = "fit_if" if first.time is not None and first.time < time else "fit"
    until = words.until(result.due_date) if result.due_date else words("front.for_time", time=time)
    names = words.some([clipped(label(node), 40) for node in nodes], 2)
    # A Russian or Ukrainian date ends in a full stop of its own.
    return kind, words(f"front.verdict.{kind}", until=until, nodes=names).removesuffix(".") + "."


def _due_set_by(result: Result, words: Words) -> str:
    time = result.time_to_maintenance
    if time is None:
        return ""
    node = next((node for node in result.nodes if node.time_to_maintenance == time), None)
    if node is None:
        return words("front.set_by.whole")
    return clipped(label(node), 40) if len(result.nodes) > 1 else set_by(result, node, "time_to_maintenance", words)


def _row_lines(action: Action) -> float:
    cells = label(action.node)[:40], f"{action.figure.label} {action.figure.value}", action.set_by
    return 1.35 + max(len(text) // per_line for text, per_line in zip(cells, _PER_ACTION_LINE, strict=True))


def _lines(message: str) -> float:
    return 1.3 + (min(len(message), _LONGEST_MESSAGE) + 10) // _PER_LINE


def _fitting(sizes: Iterable[float], lines: float) -> int:
    """How many of the leading items fit. The first always does."""
    return sum(number == 0 or used <= lines for number, used in enumerate(accumulate(sizes)))
