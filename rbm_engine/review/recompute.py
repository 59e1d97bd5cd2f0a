"""Assess a report's inputs again, and list what differs from its stored result."""

import json
from collections import Counter
from dataclasses import dataclass, field

from rbm_engine.assessment import assess
from rbm_engine.errors import InputError
from rbm_engine.report.extracts import OF_WHOLE_FILES
from rbm_engine.result import Result
from rbm_engine.review.figures import differences
from rbm_engine.review.issued import IssuedReport, changed_defaults
from rbm_engine.review.pdf_reader import DamagedError

# Wording, and lists that a later release may lengthen. Actions and findings are compared item by item.
_NOT_FIGURES = ("category_reason", "departures", "findings", "recommendations", "assumption_origins", "tables")


@dataclass
class Recomputation:
    """`result` is None where the inputs are refused."""

    result: Result | None = None
    differences: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def recompute(report: IssuedReport) -> Recomputation:
    try:
        fresh = assess(report.spec(), language=report.result.language)
    except InputError as error:
        refused = "do not load" if report.is_of_this_release else "are now refused"
        return Recomputation(None, [f"the attached inputs {refused}: {problem}" for problem in error.problems])
    except (ArithmeticError, AttributeError, LookupError, ValueError):
        if report.is_of_this_release or not changed_defaults(report.spec(own_defaults=False), report.result):
            raise
        raise DamagedError("the stored result holds an assumption that no release of rbm accepts") from None
    stored, recomputed = json.loads(report.result_json), json.loads(fresh.model_dump_json())
    if report.manifest.extracts:
        # The whole files may have raised more findings, such as one about rows that belong to no item.
        raised = recomputed["findings"]
        stored["findings"] = [finding for finding in stored["findings"] if finding in raised]
        recomputed |= {key: stored.get(key) for key in OF_WHOLE_FILES}
    skipped = None if report.is_of_this_release else _NOT_FIGURES
    # Only the first differences are shown, and another assumption is the cause of the rest.
    ranked = sorted(differences(stored, recomputed, skipped), key=lambda one: "assumptions" not in one.path)
    found = Recomputation(fresh, list(map(str, ranked)))
    if not report.is_of_this_release:
        _compare_actions(report.result, fresh, found)
        _compare_findings(report.result, fresh, found)
        _note_defaults(report, found)
    return found


def _compare_actions(stored: Result, fresh: Result, found: Recomputation) -> None:
    # A node's first recommendation is its action, so the first must win.
    was, now = ({item.node: item.action for item in side.recommendations[::-1]} for side in (stored, fresh))
    for id, action in now.items():
        found.differences += map(str, differences(was.get(id), action, path=("recommendations", (id,), "action")))


def _compare_findings(stored: Result, fresh: Result, found: Recomputation) -> None:
    """A finding may be newer than the report. A report that lacks a critical one must still not pass."""
    was, now = (Counter((one.code, one.severity, one.node) for one in side.findings) for side in (stored, fresh))
    messages = {(one.code, one.severity, one.node): one.message for one in fresh.findings}
    for key in now - was:
        code, severity, _ = key
        text = f"finding that the report lacks ({severity}, {code}): {messages[key]}"
        (found.differences if severity == "critical" else found.notes).append(text)
    found.notes += (
        f"finding no longer raised: {code}" + (f", for {node}" if node else "") for code, _, node in was - now
    )


def _note_defaults(report: IssuedReport, found: Recomputation) -> None:
    spec = report.spec(own_defaults=False)
    if changed := changed_defaults(spec, report.result):
        listed = ", ".join(f"{key}: {setting.value}" for key, setting in changed.items())
        found.notes.append(
            f"the report's own defaults were used ({listed}); today's give the due date {assess(spec).due_date}"
        )
