"""A node's failure rate from a count and a prior, and whether the two agree."""

import math
from dataclasses import asdict

import numpy as np

from rbm_engine.assessment.context import Context
from rbm_engine.methods.chance import ChanceCurve
from rbm_engine.methods.deadline import Deadline
from rbm_engine.methods.failures import rate
from rbm_engine.result.rates import Rate
from rbm_engine.spec.model.failures import Demands, Totals

# On each side, so that one record in twenty is questioned under a prior that is right.
_CONFLICT_CHANCE = 0.025


def posterior_rate(context: Context, data: Totals | Demands, q: float) -> Rate | None:
    """None for totals without a prior. A prior that the plant's worse record refutes gives way to that record."""
    if data.prior is None:
        return None
    alpha, beta, count = data.prior.alpha, data.prior.beta, data.count
    industry = None if alpha is None or beta is None else (alpha, beta)
    if isinstance(data, Demands):
        prior, alone = industry or rate.JEFFREYS_ON_DEMAND, rate.rate_on_demand(count, data.demands, q)
        found = rate.rate_on_demand(count, data.demands, q, prior)
        tails = rate.tails_on_demand(count, data.demands, prior) if industry else None
    else:
        prior, alone = industry or rate.JEFFREYS_IN_TIME, rate.rate_in_time(count, data.exposure, q)
        found = rate.rate_in_time(count, data.exposure, q, prior)
        tails = rate.tails_in_time(count, data.exposure, prior) if industry else None
    if tails and tails[1] < _CONFLICT_CHANCE:
        context.add_finding("prior_conflict.worse", failures=count, high=found.high, alone=alone.high)
        found, industry = alone, None
        prior = rate.JEFFREYS_ON_DEMAND if isinstance(data, Demands) else rate.JEFFREYS_IN_TIME
    elif tails and tails[0] < _CONFLICT_CHANCE:
        context.add_finding("prior_conflict.better", failures=count, high=found.high, alone=alone.high)
    return Rate(
        per="demand" if isinstance(data, Demands) else "time",
        count=count,
        exposure=data.demands if isinstance(data, Demands) else data.exposure,
        **asdict(found),
        prior="industry" if industry else "jeffreys",
        prior_alpha=prior[0],
        prior_beta=prior[1],
        conflict=min(tails) if tails and not math.isnan(sum(tails)) else None,
    )


def on_demand(context: Context, found: Rate | None) -> list[Deadline]:
    """The node must answer one demand, whenever it comes. So its curve is level, and gives no date."""
    if found is None or found.per != "demand":
        return []
    gamma = context.assumptions().gamma
    if found.fails_more_than(1 - gamma):
        values = {"failures": found.count, "demands": found.exposure, "chance": found.mean, "allowed": 1 - gamma}
        context.add_finding("fails_on_demand", "critical", **values)
    return [Deadline("demand", None, curve=ChanceCurve(np.zeros(1), np.array([found.high])))]


def confidence_rate(count: int, exposure: float, q: float) -> Rate:
    return Rate(per="time", count=count, exposure=exposure, **asdict(rate.rate_without_prior(count, exposure, q)))
