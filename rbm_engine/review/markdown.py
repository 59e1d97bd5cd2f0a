"""A comparison as Markdown for a pull request."""

import html
import re
from collections.abc import Iterable, Iterator
from typing import Any

from rbm_engine.language import Words
from rbm_engine.review.model import ChangeEffect, Diff, EquipmentDiff, NodeState, State
from rbm_engine.review.shapley import EXACT_UP_TO

_EXAMPLES, _LONGEST = 3, 300
_MARKUP = re.compile(r"[\\`*\[\]|~$#!{}]|(?<![^\W_])_|_(?![^\W_])")
# GitHub links these even when they are escaped, and a mention would notify someone. A word joiner stops that.
_LINKED = re.compile(r"@|:(?=[/\w])(?!\d)|(?<=www)\.|\\#")
_NODE_ROWS = {"category": "Category", "grade": "Grade", "due_date": "Due date", "repair_date": "Repair date"}
_FLAGS = {"critical": "**Postpones{} with no new rationale**", "warning": "Postpones{} with no new rationale (warning)"}


def text(value: Any) -> str:
    """A user's text, as text: on one line, and with nothing that Markdown or HTML would act on."""
    line = " ".join(str(value).split())
    line = line if len(line) <= _LONGEST else f"{line[:_LONGEST]}…"
    return _LINKED.sub("\\g<0>\u2060", _MARKUP.sub(r"\\\g<0>", html.escape(line, quote=False)))


def markdown(found: Diff) -> str:
    lines = [
        line
        for item in found.equipment
        for line in _section(item, [c for c in found.changes if c.equipment == item.id])
    ]
    if unreadable := [text(change.equipment) for change in found.changes if change.path == "unreadable"]:
        lines += [f"**Not compared**, since their data have errors: {', '.join(unreadable)}.", ""]
    if not lines:
        return "No change in meaning."
    if flagged := sum(bool(change.flag) and not change.routine for change in found.changes) - len(unreadable):
        lines.append(
            f"Flagged changes: {flagged}. Give each a new `rationale`, on the assumption or on a level above it."
        )
    if found.unchanged:
        lines.append(f"Unchanged equipment: {found.unchanged}.")
    return "\n".join(lines).rstrip()


def _table(head: list[str], rows: Iterable[list[str]]) -> list[str]:
    return [f"| {' | '.join(cells)} |" for cells in (head, ["---"] * len(head), *rows)] + [""]


def _section(item: EquipmentDiff, changes: list[ChangeEffect]) -> Iterator[str]:
    yield from (f"### {text(item.id)}", "")
    if item.old is None or item.new is None:
        due = _outcome(item.old or item.new)["Due date"]
        yield from (
            f"Added. It is due on {due}." if item.new else f"**Removed**, and so out of the plan. It was due on {due}.",
            "",
        )
        return
    before, after = _outcome(item.old), _outcome(item.new)
    rows = [
        [name, before[name], after[name] if before[name] == after[name] else f"**{after[name]}**"] for name in before
    ]
    yield from _table(["Outcome", "Old", "New"], [*rows, *_node_rows(item.old.nodes, item.new.nodes)])
    rows = [
        [text(change.path), _value(change.old), _value(change.new), _signed(change.effect), _remark(change)]
        for change in changes
    ]
    total = ["**Total**", "", "", f"**{_signed(item.total)}**", ""]
    yield from _table(["Change", "Old", "New", f"Effect, {text(item.new.time_unit)}", "Rationale"], [*rows, total])
    if item.sampled:
        yield from (f"With over {EXACT_UP_TO} changes the effects are sampled. They still add up to the total.", "")
    if item.old.time_unit != item.new.time_unit:
        yield from ("The time unit changed, so the move is not split. Change the unit in a commit of its own.", "")


def _outcome(state: State | None) -> dict[str, str]:
    assert state is not None
    return {
        "Due date": str(state.due_date or "none"),
        "Time to the due date": text(Words("en", state.time_unit).time_left(state.time_to_maintenance)),
        "Repair date": str(state.repair_date or "none"),
        "Next inspection": str(state.inspection_date or "none"),
        "Grade": state.grade or "none",
        "Weak link": text(state.weak_link),
    }


def _node_rows(old: list[NodeState], new: list[NodeState]) -> Iterator[list[str]]:
    earlier = {node.id: node for node in old}
    for node in new:
        for field, name in _NODE_ROWS.items():
            before, after = getattr(earlier.get(node.id, node), field), getattr(node, field)
            if before != after or (field == "category" and len(new) == 1):
                yield [f"{name} of {text(node.id)}", str(before or "none"), str(after or "none")]


def _signed(effect: float | None) -> str:
    return ("+" if effect and effect > 0 else "") + Words("en").number(effect)


def _remark(change: ChangeEffect) -> str:
    if change.path == "unexplained":
        return "**The changes above do not account for this move.** That is a fault in rbm, so please report it"
    if not change.flag:
        return text(change.rationale or "")
    if change.routine:
        return f"New records postpone the {' and the '.join(change.postpones)} (warning)"
    if change.postpones == ["plan"]:
        return "May move work in the plan, with no new rationale (warning)"
    only_others = change.postpones and "maintenance" not in change.postpones
    return _FLAGS[change.flag].format(f" the {' and the '.join(change.postpones)}" if only_others else "")


def _value(value: Any) -> str:
    if isinstance(value, dict) and "examples" in value:
        verb = "removed" if "removed" in value else "added"
        listed = "; ".join(map(_value, value["examples"][:_EXAMPLES])) + ("; …" if value[verb] > _EXAMPLES else "")
        return f"rows: {value['rows']}" + (f", {verb} {value[verb]}: {listed}" if value[verb] else "")
    if isinstance(value, dict):
        return ", ".join(f"{text(key)} {_value(inner)}" for key, inner in value.items() if inner is not None)
    if isinstance(value, list):
        return f"({', '.join(map(_value, value[:8]))}{', …' if len(value) > 8 else ''})"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        # Nobody typed a number that needs ten digits, so it was derived, as a life is from two dates.
        return f"{value:.12g}" if float(f"{value:.9g}") == float(f"{value:.12g}") else f"{value:.5g}"
    return "—" if value is None else text(value)
