"""Life estimates that assume no law."""

import numpy as np

from rbm_engine.assessment.context import Context
from rbm_engine.laws import Lifetimes
from rbm_engine.result.failures import Nonparametric, Statistical, SurvivalCurve
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.failures import Records
from rbm_engine.spec.model.node import Node


def lifetimes(records: Records) -> Lifetimes:
    return Lifetimes(records.time_from, records.time_to, records.count, records.entry)


def estimates(context: Context, node: Node, lives: Lifetimes, assumed: Assumptions) -> Nonparametric | None:
    from rbm_engine.methods.nonparametric import estimate_density, product_limit

    if not len(lives.count):
        return None
    steps = product_limit(lives, assumed.gamma, assumed.q)
    found: dict[str, object] = {"product_limit": steps}
    if (asked := node.density) is not None:
        prior = lifetimes(asked.prior) if asked.prior else None
        found |= {"basis": asked.basis, "censoring": asked.censoring}
        for method in asked.methods if context.evidence else asked.methods[:1]:
            found[method] = estimate = estimate_density(
                method,
                lives,
                assumed.gamma,
                assumed.q,
                basis=asked.basis,
                censoring=asked.censoring,
                prior=prior,
                terms=asked.terms,
                resamples=asked.resamples,
                seed=context.seed(method),
            )
            if estimate is None:
                context.add_finding("no_estimate.density", method=method, failures=lives.failures)
            elif estimate.gamma_life is None:
                _report_no_life(context, method, float(estimate.time[-1]), steps.unwatched_from)
        if asked.censoring == "self_consistent" and (lives.time_from < lives.time_to).any():
            context.departures.add("self_consistent")
    return Nonparametric.model_validate(found)


def planning_curve(
    context: Context, node: Node, found: Nonparametric | None, fitted: Statistical
) -> tuple[SurvivalCurve | None, Statistical]:
    """For `law: nonparametric`: the curve that plans, and its lives in the place of a fitted law's."""
    if found is None:
        return None, fitted
    method = node.density.methods[0] if node.density and node.density.methods[0] in found.smooth else "product_limit"
    curve: SurvivalCurve = found.smooth.get(method, found.product_limit)
    if curve.gamma_life is None and method == "product_limit":
        _report_no_life(context, method, curve.time[-1], found.product_limit.unwatched_from)
    lower = curve.gamma_life_lower
    if not lower:
        context.add_finding("too_few_lives.band")
    ended = curve.survival[-1] < 1e-3
    return curve, fitted.model_copy(
        update={
            "law": "nonparametric",
            "parameters": {},
            "log_likelihood": None,
            "shape_fixed": False,
            "exact_bound": False,
            "better_law": None,
            "mean_life": _area(curve, steps=method == "product_limit") if ended else None,
            "gamma_life": curve.gamma_life,
            "gamma_life_lower": lower,
            "planning_law": method,
            "planning_reason": "declared",
            "planning_life": lower,
        }
    )


def _report_no_life(context: Context, method: str, reach: float, unwatched_from: float | None) -> None:
    if unwatched_from is None:
        context.add_finding("beyond_data.late", method=method, reach=reach)
    else:
        context.add_finding("beyond_data.unwatched", method=method, age=unwatched_from)


def _area(curve: SurvivalCurve, *, steps: bool) -> float:
    return float(np.diff(curve.time) @ curve.survival[:-1] if steps else np.trapezoid(curve.survival, curve.time))
