"""The law behind a node's own plan, rebuilt from the result so that it can be drawn."""

import numpy as np

from rbm_engine.laws import Law, Normal, Weibull, make_law
from rbm_engine.laws.catalogue import family_of
from rbm_engine.laws.derived import Tabulated
from rbm_engine.methods import experts
from rbm_engine.result import NodeResult


def experts_law(node: NodeResult) -> Law:
    panel = node.experts
    assert panel is not None
    if panel.planning_law == Normal.name:
        return Normal(panel.mean, panel.sigma)
    t1, t2, weight = zip(*((one.t1, one.t2, one.weight) for one in panel.opinions), strict=True)
    gamma = node.assumptions.gamma / 100
    return experts.planning_law(t1, t2, weight, experts.panel(t1, t2, weight, gamma, panel.delta), gamma)


def passed_age(node: NodeResult) -> float:
    """The time since restoration at the last check that was passed, or 0."""
    passed_at = node.checks.passed_at if node.checks else None
    return 0.0 if passed_at is None else passed_at - (node.last_maintenance or 0.0)


def failures_law(node: NodeResult) -> Law | None:
    """The law that serves the failure data. Without an estimate, it is the law at the lower bound."""
    fit = node.statistical
    assert fit is not None
    if fit.planning_law == "power_law" and node.flow and node.flow.power_law:
        return Weibull(node.flow.power_law.shape, node.flow.power_law.scale)
    candidate = next((one for one in fit.comparison if one.law == fit.planning_law), None)
    if candidate is None:
        found = node.nonparametric
        curve = found.smooth.get(fit.planning_law, found.product_limit) if found else None
        return Tabulated.through(np.array(curve.time), np.array(curve.survival)) if curve else None
    known = {name: value for name, value in candidate.parameters.items() if value is not None}
    if len(known) == len(candidate.parameters):
        return make_law(candidate.law, known)
    if not candidate.gamma_life_lower:
        return None
    family, assumed = family_of(candidate.law), node.assumptions
    return family.law_with_life(assumed.gamma / 100, candidate.gamma_life_lower, assumed.nu)
