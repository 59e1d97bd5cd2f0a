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
    # Each part that the node has, and whether it serves.
    parts = {
        "checks": node.checks and [True],
        "failure_data": (fit or node.rate) and [by_failures or bool(node.rate and node.rate.prior)],
        "laws": fit and not (node.rate and node.rate.prior) and [False],
        "experts": node.experts and [by_experts],
        "bayes": node.bayes and [False],
        "nonparametric": fit and node.nonparametric and [fit.law == "nonparametric"],
        "populations": (node.groups or node.flow) and [bool(fit and fit.planning_reason == "flow")],
        "standby": node.standby and [True],
        "costs": node.costs and [True],
        "logistics": (node.spares or node.availability) and [True],
    }
    serving, compared = ([name for name, found in parts.items() if found == [serves]] for serves in (True, False))
    papers = [item for item in parameters if by_forecast(item) and item.planned_by != "dn"]
    return Section(parameters, serving, compared, papers)


def section_numbers(nodes: int) -> dict[str, int | range]:
    """The nodes' sections follow the overview and the assumptions."""
    after = 3 + nodes
    return {"nodes": range(3, after), "sensitivity": after, "inputs": after + 1, "references": after + 2}


def _urgency(item: ParameterResult, node: NodeResult) -> tuple[bool, bool, float]:
    due = item.time_to_maintenance
    return item.id != node.weak_parameter, due is None, due or 0.0
