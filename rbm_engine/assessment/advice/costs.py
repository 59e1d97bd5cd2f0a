"""What renewing a node costs at the best age, on its repair date, by the calendar and on failure. It moves no date."""

import math
from dataclasses import asdict

import numpy as np

from rbm_engine.assessment.advice.logistics import NodeLaw
from rbm_engine.assessment.context import Context
from rbm_engine.result.costs import CostOption, Costs
from rbm_engine.spec.model.node import Costs as AskedCosts
from rbm_engine.spec.model.node import Node


def assess_costs(context: Context, node: Node, serving: NodeLaw | None, time_left: float | None) -> Costs | None:
    """`time_left` runs to the node's repair or, without one, to its due date."""
    asked = node.costs
    if asked is None or not context.evidence:
        return None
    found = _costs(context, asked, serving, time_left) if serving else None
    if found is None and not asked.inherited:
        context.add_finding("no_estimate.costs")
    return found


def _costs(context: Context, asked: AskedCosts, serving: NodeLaw, time_left: float | None) -> Costs | None:
    from rbm_engine.methods.upkeep.replacement import AgeReplacement, FlowReplacement, Replacement

    spec = context.spec
    discount = math.log1p(asked.discount) / (spec.usage_per_year or math.inf)
    model: Replacement
    if flow := serving.flow:
        model = FlowReplacement(flow, asked.planned, asked.failure, serving.longest_life or flow.scale, discount)
    else:
        model = AgeReplacement(serving.law, asked.planned, asked.failure, discount)
    best_interval, best = model.best()
    if not math.isfinite(model.unplanned):
        return None

    def option(interval: float | None) -> CostOption | None:
        if interval is None or interval <= 0:
            return None
        cost = float(model.loss(np.array([interval]))[0])
        return CostOption(interval=interval, cost=cost) if math.isfinite(cost) else None

    at_gamma, at_calendar = (
        option(None if time_left is None else serving.age + time_left),
        option(spec.calendar_interval),
    )
    intervals = model.chart_intervals(best_interval)
    longest = max([intervals[-1], *(1.1 * one.interval for one in (at_gamma, at_calendar) if one)])
    marked = [one.interval for one in (at_gamma, at_calendar) if one]
    intervals = np.unique(np.concatenate([intervals, marked, np.linspace(intervals[-1], longest, 20)]))
    return Costs(
        **asdict(asked),
        law=serving.name,
        best_interval=best_interval,
        best=best,
        run_to_failure=model.unplanned,
        at_gamma=at_gamma,
        at_calendar=at_calendar,
        interval=intervals.tolist(),
        value=model.loss(intervals).tolist(),
    )
