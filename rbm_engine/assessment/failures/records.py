"""The law that serves records of lives: fitted to all of them or to each mode, and checked against their count."""

from dataclasses import replace
from functools import partial

import numpy as np
from numpy.typing import NDArray

from rbm_engine.assessment.context import Context
from rbm_engine.assessment.failures.nonparametric import planning_curve
from rbm_engine.assessment.failures.planning_law import PlanningLaw
from rbm_engine.laws import Lifetimes
from rbm_engine.laws.derived import Tabulated
from rbm_engine.methods.failures.curve_check import Count
from rbm_engine.methods.failures.fitted_law import FittedLaw
from rbm_engine.methods.failures.law_choice import MUCH_EARLIER, LawChoice
from rbm_engine.methods.failures.modes import CompetingModes, split_by_mode
from rbm_engine.methods.failures.statistical import analyse, finite
from rbm_engine.methods.nonparametric import product_limit
from rbm_engine.result.failures import Mode, Nonparametric, Statistical, SurvivalCurve
from rbm_engine.spec.model.node import Node

# Early failures with less hazard than this do not stand in the way of a renewal.
_NOTABLE_EARLY_HAZARD = 0.01


def serve_records(
    context: Context,
    node: Node,
    lives: Lifetimes,
    modes: NDArray[np.str_] | None,
    found: Nonparametric | None,
    age: float,
) -> tuple[PlanningLaw, list[Mode]]:
    assumed = context.assumptions()
    gamma, q, counted = assumed.gamma, assumed.q, assumed.law == "nonparametric"

    def choose(lives: Lifetimes) -> LawChoice:
        law = "auto" if counted else assumed.law
        return LawChoice.of(
            lives, law, gamma, q, assumed.nu, age, nu_declared=context.declares("nu"), shape=assumed.shape
        )

    choice = choose(lives)
    fit = analyse(choice, gamma)
    stored = Statistical.model_validate(fit).model_copy(update={"longest_life": lives.longest})
    life, left, hazard = fit.planning_life, fit.residual_life_lower, choice.serving[0].hazard
    serving, count = PlanningLaw(stored, fit.serving, age, gamma, life, left, hazard), Count(lives, 0.0, q)
    if counted:
        curve, stored = planning_curve(context, node, found, stored)
        if curve is None:
            return serving, []
        life = curve.gamma_life_lower or 0.0
        left = max(life - age, Count(lives, age, q).time_held(gamma)) if age else life
        return _with_renewal(_by_curve(replace(serving, fit=stored), curve, life, left), count), []

    parts = {} if modes is None else split_by_mode(lives, modes)
    choices = {id: choose(part) for id, (part, _) in parts.items()} if len(parts) > 1 else {}
    if choices and all(one.serving[0].fit for one in choices.values()):
        serving = _by_modes(serving, list(choices.values()), q)
        listed = _listed(serving, choices, parts)
    else:
        serving, listed = _with_renewal(serving, count), []
    serving = _checked(serving, lives, count, q)
    if context.evidence and not (context.declares("law") or assumed.shape) and serving.hazard:
        serving = _with_rival(serving, [choices[mode.id] for mode in listed] or [choice], q)
    return serving, listed


def _by_modes(serving: PlanningLaw, choices: list[LawChoice], q: float) -> PlanningLaw:
    """A new part shares the modes that do not wear. So a repair is due when the others alone have used up 1 − γ."""
    whole = CompetingModes([one.serving[0] for one in choices], serving.gamma, q)
    life, left = finite(whole.life_left_lower(0.0)), finite(whole.life_left_lower(serving.age))
    serving = replace(serving, law=whole.law, life=life, life_left=left, hazard=whole.hazard)
    wearing = [one.serving[0] for one in choices if one.wear_out != "not_shown"]
    wear_out = "shown" if any(one.wear_out == "shown" for one in choices) else "assumed"
    if len(wearing) < len(choices):
        worn_at = finite(replace(whole, modes=wearing).life_left_lower(0.0)) if wearing else None
        serving, wear_out = replace(serving, repair_in=worn_at and worn_at - serving.age), "not_shown"
    return serving.changed(planning_law="modes", planning_reason="modes", wear_out=wear_out, better_law=None)


def _listed(
    serving: PlanningLaw, choices: dict[str, LawChoice], parts: dict[str, tuple[Lifetimes, list[str]]]
) -> list[Mode]:
    """The mode with the most hazard within a new part's estimated γ-life comes first."""
    assert serving.law is not None
    whole = -np.log(serving.gamma)
    life, modes = serving.law.gamma_life(serving.gamma), []
    for id, choice in choices.items():
        fit = choice.serving[0].fit
        assert fit is not None
        modes.append(
            Mode(
                id=id,
                failures=parts[id][0].failures,
                law=fit.law.name,
                parameters=fit.parameters,
                gamma_life=finite(fit.law.gamma_life(serving.gamma)),
                share=min(-fit.law.logsf(life) / whole, 1.0),
                wears=choice.wear_out != "not_shown",
                pooled=parts[id][1],
            )
        )
    return sorted(modes, key=lambda mode: -mode.share)


def _with_renewal(serving: PlanningLaw, count: Count) -> PlanningLaw:
    """Early failures make a new part the riskier, and they can hide a late wear-out from the test of shape."""
    worn_at, early = count.renewal()
    if early < _NOTABLE_EARLY_HAZARD and serving.fit.wear_out != "not_shown":
        return serving
    return replace(serving, repair_in=worn_at and max(worn_at - serving.age, 0.0)).changed(wear_out="not_shown")


def _checked(serving: PlanningLaw, lives: Lifetimes, new: Count, q: float) -> PlanningLaw:
    """The law is checked from new and, where the time counts from now, from the part's age too."""
    law, hazard, age, gamma = serving.law, serving.hazard, serving.age, serving.gamma
    if law is None or hazard is None or serving.life is None or serving.life_left is None:
        return serving
    from_new = new.corrections(law, partial(hazard, 0.0))
    life = new.corrected(from_new, serving.life, gamma)
    left = serving.life_left if age else life
    if age and serving.fit.wear_out == "not_shown":
        old = Count(lives, age, q)
        from_age = old.corrections(law, partial(hazard, age))
        left = old.corrected(from_age, left, gamma)
        if any(overruled for level, (_, overruled) in from_new.items() if 0.8 <= level <= 0.95):
            # Few units reach a great age, so the band is wide there. That does not make an old part worse than new.
            left = max(old.bound(gamma), min(left, life))
    if (life, left) == (serving.life, serving.life_left):
        return serving
    if age and serving.fit.wear_out != "not_shown":
        left = max(Count(lives, age, q).bound(gamma), life - age)
    serving = serving.changed(planning_law="product_limit", planning_reason="misfit")
    return _by_curve(serving, SurvivalCurve.model_validate(product_limit(lives, gamma, q)), life, left)


def _by_curve(serving: PlanningLaw, curve: SurvivalCurve, life: float, life_left: float) -> PlanningLaw:
    law = Tabulated.through(np.array(curve.time), np.array(curve.survival))
    return replace(serving, law=law, hazard=None, life=life, life_left=life_left)


def _with_rival(serving: PlanningLaw, choices: list[LawChoice], q: float) -> PlanningLaw:
    """`choices` has one for each mode, the limiting one first."""
    rivals = [one.rival for one in choices]
    whole: FittedLaw | CompetingModes = CompetingModes(rivals, serving.gamma, q) if len(rivals) > 1 else rivals[0]
    from_now = serving.fit.wear_out == "not_shown"
    own, other = serving.life_left if from_now else serving.life, whole.life_left_lower(serving.age * from_now)
    if other >= MUCH_EARLIER * min(own or 0.0, serving.reach + serving.age * (not from_now)):
        return serving
    name = next(rival.name for rival, one in zip(rivals, choices, strict=True) if rival is not one.serving[0])
    return serving.changed(rival_law=name, rival_life=other)
