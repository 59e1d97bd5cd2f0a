"""Assess a report's inputs again, and sort what differs into faults, corrections and notes."""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from rbm_engine.assessment import assess
from rbm_engine.errors import InputError
from rbm_engine.result import Result
from rbm_engine.review.earlier import Release
from rbm_engine.review.earlier.release import Correction
from rbm_engine.review.figures import Difference, differences
from rbm_engine.review.issued import IssuedReport

# Wording, and the lists that a later release may lengthen. Those that matter are compared item by item.
_NOT_FIGURES = ("category_reason", "departures", "findings", "recommendations", "assumption_origins")


@dataclass
class Recomputation:
    """`faults` have no explanation. `corrected` figures differ for the `reasons` given, which are known changes."""

    result: Result | None = None
    faults: list[str] = field(default_factory=list)
    corrected: list[str] = field(default_factory=list)
    reasons: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def add(self, text: str, correction: Correction | None) -> None:
        (self.corrected if correction else self.faults).append(text)
        if correction and correction.reason not in self.reasons:
            self.reasons.append(correction.reason)


def recompute(report: IssuedReport) -> Recomputation:
    release, found = report.release, Recomputation()
    if release:
        found.faults += release.contradictions(report.result)
    try:
        found.result = fresh = assess(report.spec(), language=report.result.language)
    except InputError as error:
        for problem in error.problems:
            if release and release.is_new_refusal(problem.message, report.result):
                found.corrected.append(f"the attached inputs are now refused: {problem}")
                found.reasons = ["Input that the earlier release could misread is now refused."]
            else:
                found.faults.append(f"the attached inputs do not load: {problem}")
        return found
    stored, recomputed = json.loads(report.result_json), json.loads(fresh.model_dump_json())
    if release is None:
        found.faults += map(str, differences(stored, recomputed))
        return found
    release.drop_added_rows(recomputed)
    in_force = {node.id: [one for one in release.corrections if one.applies(node, fresh)] for node in fresh.nodes}
    for difference in (*differences(stored, recomputed, _NOT_FIGURES), *_listed_differences(stored, recomputed)):
        fitting = (one for one in _corrections_at(difference.node, in_force) if _covers(one, difference.field))
        found.add(str(difference), next(fitting, None))
    _compare_findings(report.result, fresh, release, in_force, found)
    if found.corrected and not found.faults:
        today = assess(report.spec(own_defaults=False))
        if today.due_date != fresh.due_date:
            found.notes.append(
                f"under today's defaults, which a new report would use, the due date is {today.due_date}"
            )
    return found


def _corrections_at(node: str | None, in_force: dict[str, list[Correction]]) -> list[Correction]:
    return [one for id, listed in in_force.items() if node in (None, id) for one in listed]


def _covers(correction: Correction, field: str) -> bool:
    return any(f"{field}.".startswith(f"{prefix}.") for prefix in correction.fields)


def _listed_differences(stored: Any, fresh: Any) -> Iterator[Difference]:
    """Each node's action, and each assumption that the inputs declare."""
    # A node's first recommendation is its action, so the first must win.
    was, now = ({item["node"]: item["action"] for item in side["recommendations"][::-1]} for side in (stored, fresh))
    for id in now:
        yield from differences(was.get(id), now[id], path=("recommendations", (id,), "action"))
    was, now = (
        {(row["key"], row["node"], row["parameter"]): row for row in side["assumption_origins"]}
        for side in (stored, fresh)
    )
    for key, row in now.items():
        if row["file"] or key in was:
            yield from differences(was.get(key), row, (), ("assumption_origins", (key[0],)))


def _compare_findings(
    stored: Result, fresh: Result, release: Release, in_force: dict[str, list[Correction]], found: Recomputation
) -> None:
    was, now = (
        Counter((item.code, item.severity, item.node, item.parameter) for item in result.findings)
        for result in (stored, fresh)
    )
    messages = {(item.code, item.severity, item.node, item.parameter): item.message for item in fresh.findings}
    for key in (*(now - was), *(was - now)):
        code, severity, node, _ = key
        added = now[key] > was[key]
        if added and (code not in release.findings or code in release.widened):
            found.notes.append(f"finding added since ({severity}, {code}): {messages[key]}")
        elif not added and code in release.narrowed:
            found.notes.append(f"finding no longer raised: {code}" + (f", for {node}" if node else ""))
        else:
            text = (
                f"findings: the stored result lacks {code} ({severity}): {messages[key]}"
                if added
                else f"findings: the stored result has {code} ({severity}) for {node}, and recomputing does not"
            )
            found.add(text, next((one for one in _corrections_at(node, in_force) if code in one.findings), None))
