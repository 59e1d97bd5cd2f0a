"""Choose a node's data category, and say why."""

from rbm_engine.assessment.context import Context
from rbm_engine.result.failures import Sufficiency
from rbm_engine.spec.model.failures import Demands, Totals
from rbm_engine.spec.model.node import Category, Node


def choose_category(context: Context, node: Node, sufficiency: Sufficiency) -> tuple[Category, str]:
    by_data, rule = _by_data(node, sufficiency)
    reason = context.words(f"advice.category.{rule}", failures=sufficiency.failures, required=sufficiency.required)
    category = node.category or by_data
    if category != by_data:
        context.add_finding("category_mismatch", declared=category, by_data=by_data)
        reason = context.words("advice.category.declared", declared=category, by_data=by_data, reason=reason)
    if category == "a" and not sufficiency.sufficient and not _has_prior(node):
        context.add_finding("insufficient_failures", failures=sufficiency.failures)
        context.departures.add("bound_for_few_failures")
    return category, reason


def _by_data(node: Node, sufficiency: Sufficiency) -> tuple[Category, str]:
    if sufficiency.sufficient:
        return "a", "enough_failures"
    if any(parameter.phases for parameter in node.parameters):
        return ("c", "readings_and_failures") if sufficiency.failures else ("b", "readings")
    if node.experts:
        return "d", "experts"
    if _has_prior(node):
        return "a", "demands" if isinstance(node.failures, Demands) else "prior"
    return ("d", "checks_only") if node.failures is None and node.checks else ("a", "failures_only")


def _has_prior(node: Node) -> bool:
    return isinstance(node.failures, Totals | Demands) and node.failures.prior is not None
