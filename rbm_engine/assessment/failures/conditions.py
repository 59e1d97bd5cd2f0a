"""Failure records carried from the stress of each to the stress in service."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from scipy.special import ndtri

from rbm_engine.arrays import Floats
from rbm_engine.assessment.context import Context
from rbm_engine.assessment.failures.nonparametric import lifetimes
from rbm_engine.assessment.failures.planning_law import PlanningLaw
from rbm_engine.law_names import FITTED_LAWS
from rbm_engine.laws.catalogue import family_of
from rbm_engine.laws.weibull import weibull_nu
from rbm_engine.methods.failures.acceleration import StressFit, stress_axis
from rbm_engine.methods.failures.law_choice import REJECTING_AIC_LEAD
from rbm_engine.methods.failures.statistical import finite
from rbm_engine.result.rates import Conditions, StressLevel
from rbm_engine.spec.building.duty import why_not_carried
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.failures import Records
from rbm_engine.spec.model.node import Conditions as AskedConditions

_MOST_POINTS = 60


@dataclass(frozen=True)
class Carried:
    """`records` are the lives in service by the slope of `fit`. `fits` has each law with a slope of its own."""

    asked: AskedConditions
    original: Records
    records: Records
    fit: StressFit
    fits: dict[str, StressFit]


def carry(context: Context, asked: AskedConditions | None, data: Records, assumed: Assumptions) -> Carried | None:
    """None where the lives serve as they are. The slope is the declared law's, unless the records reject that law."""
    if data.stress is None:
        return None
    tested = data.stress[np.isfinite(data.stress)]
    if asked is None and np.unique(tested).size > 1:
        context.add_finding("stress_ignored", least=float(tested.min()), most=float(tested.max()))
    if asked is None or (data.stress == asked.at).all() or why_not_carried(data, asked.at):
        return None
    unit = data.stress_unit or "°C"
    distance = stress_axis(asked.model, np.array(asked.at), unit) - stress_axis(asked.model, data.stress, unit)
    if not np.isfinite(distance).all():
        return None
    fits = dict(_stress_fits(data, tuple(distance.tolist()), assumed.nu))
    aic = {law: 2 * bool(family_of(law).shape_name) - 2 * fit.log_likelihood for law, fit in fits.items()}
    best = min(aic, key=aic.__getitem__)
    fit = fits[assumed.law if aic.get(assumed.law, np.inf) - aic[best] <= REJECTING_AIC_LEAD else best]
    if assumed.shape:
        fit = fits["weibull"] = StressFit("weibull", fit.lives, distance, weibull_nu(assumed.shape), shape_known=True)
    if not tested.min() <= asked.at <= tested.max():
        context.add_finding("stress_extrapolated", at=asked.at, least=float(tested.min()), most=float(tested.max()))
    if fit.slope <= 0:
        context.add_finding("stress_effect_reversed")
    lives = fit.carried(fit.slope)
    records = replace(data, time_from=lives.time_from, time_to=lives.time_to, entry=lives.entry)
    return Carried(asked, data, records, fit, fits)


@lru_cache(maxsize=4)
def _stress_fits(data: Records, distance: tuple[float, ...], nu: float) -> dict[str, StressFit]:
    """The sensitivity study asks for the same slopes at each γ and under each law."""
    return {law: StressFit(law, lifetimes(data), np.array(distance), nu) for law in FITTED_LAWS}


def with_slope_in_doubt(serving: PlanningLaw, carried: Carried, q: float) -> tuple[PlanningLaw, Conditions]:
    """Widen the bounds, which took the carried lives for measured ones. Laws that play no part are left without one."""
    fit, gamma = serving.fit, serving.gamma
    planning = carried.fits.get(fit.planning_law, carried.fit)
    doubt = planning.doubt(gamma, q, carried.fit.slope)
    in_use = {fit.law, fit.planning_law} & carried.fits.keys()
    bounds = {law: carried.fits[law].gamma_life_lower(gamma, float(ndtri(q))) for law in in_use}
    comparison = [one.model_copy(update={"gamma_life_lower": bounds.get(one.law)}) for one in fit.comparison]
    life, left = (time and time * doubt for time in (serving.life, serving.life_left))
    if life and planning.law in bounds:
        life = min(life, bounds[planning.law])
    lower = bounds.get(fit.law, fit.gamma_life_lower and fit.gamma_life_lower * doubt)
    serving = replace(serving, life=life, life_left=left if serving.age else life)
    if serving.repair_in is not None:
        serving = replace(serving, repair_in=(serving.age + serving.repair_in) * doubt - serving.age)
    rival = fit.rival_life and fit.rival_life * doubt
    serving = serving.changed(comparison=comparison, gamma_life_lower=lower, exact_bound=False, rival_life=rival)
    return serving, Conditions(
        model=carried.asked.model,
        at=carried.asked.at,
        law=carried.fit.law,
        slope=carried.fit.slope,
        doubt=doubt,
        median_life=finite(serving.law.gamma_life(0.5)) if serving.law else None,
        levels=_levels(carried),
        unit=carried.original.stress_unit or "°C",
    )


def _levels(carried: Carried) -> list[StressLevel]:
    data, fit = carried.original, carried.fit
    assert data.stress is not None
    failed, levels = np.isfinite(data.time_to), []
    time = np.where(failed, (data.time_from + data.time_to) / 2, data.time_from)
    order = np.argsort(data.stress, kind="stable")
    for rows in np.split(order, np.flatnonzero(np.diff(data.stress[order])) + 1):
        ended, working = rows[failed[rows]], rows[~failed[rows]]
        levels.append(
            StressLevel(
                stress=data.stress[rows[0]],
                failures=int(data.count[ended].sum()),
                suspensions=int(data.count[working].sum()),
                factor=np.exp(fit.slope * fit.distance[rows[0]]),
                failure_times=_some(time[ended]),
                suspension_times=_some(time[working]),
            )
        )
    return levels


def _some(times: Floats) -> list[float]:
    """Enough of the distinct times for a chart, the ends among them."""
    times = np.unique(times)
    return [float(times[round(at)]) for at in np.linspace(0, times.size - 1, min(times.size, _MOST_POINTS))]
