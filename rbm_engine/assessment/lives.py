"""A node's mean and γ-percent life, by the method of its category."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass

from rbm_engine.assessment.context import Context
from rbm_engine.assessment.failures.data import FailureEvidence
from rbm_engine.assessment.rollup import least
from rbm_engine.assessment.wear.parameter import Trends
from rbm_engine.laws import DN, Law
from rbm_engine.methods.failures import bayes
from rbm_engine.result.failures import Sufficiency
from rbm_engine.result.node import Bayes, Experts
from rbm_engine.spec.model.node import Category


@dataclass(frozen=True)
class Lives:
    """`law` is the DN law of the trend, where the lives come from one. `factor` is the update by failures."""

    mean_life: float | None = None
    gamma_life: float | None = None
    law: Law | None = None
    factor: float = 1.0

    @property
    def prior_mean_life(self) -> float | None:
        """The mean life before the update by failures."""
        return None if self.mean_life is None else self.mean_life / self.factor


def _shortest(parameters: Sequence[Trends]) -> Trends | None:
    """The parameter with the shortest mean life."""
    wearing = [(item.governing.mean_life, item) for item in parameters if item.governing]
    return min(((life, item) for life, item in wearing if life is not None), key=lambda p: p[0], default=(0, None))[1]


def update_by_failures(
    context: Context, parameters: Sequence[Trends], data: Sufficiency, category: Category
) -> Bayes | None:
    source = _shortest(parameters)
    if source is None or source.governing is None or not (data.failures or category == "c"):
        return None
    mode = source.assumed.update
    prior = source.governing.gamma_life if mode == "gamma_life" else source.governing.mean_life
    if not prior:
        return None
    found = bayes.update(prior, source.assumed.nu, data.failures, data.exposure)
    if category == "c":
        context.departures.add("exact_posterior")
        if found.factor > 1:
            context.add_finding("exposure_extends_life", factor=found.factor)
            context.departures.add("factor_capped")
    return Bayes(
        **asdict(found),
        parameter=source.parameter.id,
        nu=source.assumed.nu,
        update=mode,
        applied=category == "c",
    )


def node_lives(
    category: Category,
    parameters: Sequence[Trends],
    failures: FailureEvidence,
    update: Bayes | None,
    panel: Experts | None,
) -> Lives:
    if category == "a" and (fit := failures.statistical):
        if fit.planning_reason == "flow" or failures.modes:
            return Lives(fit.planning_mean_life, fit.planning_gamma_life)
        return Lives(fit.mean_life, fit.gamma_life)
    if category == "d" and panel:
        return Lives(panel.mean, panel.gamma_life)
    source = _shortest(parameters)
    if source is None or source.governing is None or source.governing.mean_life is None:
        return Lives()
    factor = update.factor if update and update.applied else 1.0
    mean_life = source.governing.mean_life * factor
    gamma_life = least(item.governing.gamma_life for item in parameters if item.governing) or 0.0
    return Lives(mean_life, gamma_life * factor, DN(mean_life, source.assumed.nu) if mean_life else None, factor)
