"""Which of a node's evidence stands in its section, and which in the appendix because it sets no date."""

from dataclasses import dataclass

from rbm_engine.report.detail import FEW_NODES, URGENT_NODES, Detail
from rbm_engine.report.measured import by_forecast
from rbm_engine.result import NodeResult, ParameterResult


@dataclass(frozen=True)
class Section:
    """`serving` and `compared` name templates in `node/`. `papers` are the parameters that the forecast plans."""

    parameters: list[ParameterResult]
    serving: list[str]
    compared: list[str]
    papers: list[ParameterResult]


def section_of(node: NodeResult, detail: Detail) -> Section:
    parameters = node.parameters
    if detail != "all" and len(parameters) > FEW_NODES:
        parameters = sorted(parameters, key=lambda item: _urgency(item, node))[:URGENT_NODES]
    methods = {plan.method for plan in node.plans}
    fit = node.statistical
    by_failures = "statistical" in methods or not (methods or parameters)
    by_experts = "experts" in methods or any(
        plan.method == "expert_limit" and plan.time_to_repair == node.time_to_repair for plan in node.plans
    )
    by_prior = bool(node.rate and node.rate.prior)
    # Each part, whether the node has it, and whether it serves.
    parts = (
        ("checks", node.checks, True),
        ("failure_data", fit or node.rate, by_failures or by_prior),
        ("laws", fit and not by_prior, False),
        ("experts", node.experts, by_experts),
        ("bayes", node.bayes, False),
        ("nonparametric", fit and node.nonparametric, fit and fit.law == "nonparametric"),
        ("populations", node.groups or node.flow, fit and fit.planning_reason == "flow"),
        ("standby", node.standby, True),
        ("costs", node.costs, True),
        ("logistics", node.spares or node.availability, True),
    )
    serving = [name for name, present, serves in parts if present and serves]
    compared = [name for name, present, serves in parts if present and not serves]
    papers = [item for item in parameters if by_forecast(item) and item.planned_by != "dn"]
    return Section(parameters, serving, compared, papers)


def section_numbers(nodes: int) -> dict[str, int | range]:
    """The nodes' sections follow the overview and the assumptions."""
    after = 3 + nodes
    return {"nodes": range(3, after), "sensitivity": after, "inputs": after + 1, "references": after + 2}


def _urgency(item: ParameterResult, node: NodeResult) -> tuple[bool, bool, float]:
    due = item.time_to_maintenance
    return item.id != node.weak_parameter, due is None, due or 0.0
