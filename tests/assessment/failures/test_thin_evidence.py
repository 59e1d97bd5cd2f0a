"""Dates that rest on a default ν, on a high γ for a panel, or on records of younger parts. All data are synthetic."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import integrate, stats

from rbm_engine.laws import Lifetimes, Weibull
from rbm_engine.laws.derived import LognormalTail
from rbm_engine.methods import experts
from rbm_engine.methods.failures.curve_check import Count
from rbm_engine.methods.failures.fitted_law import FittedLaw
from tests.assessment.failures.test_failure_advice import ideal, records
from tests.support import assessed, codes, node


def planning_life(law, times):
    return FittedLaw(law, Lifetimes(times, times).merged(), 0.95, 0.95, 0.75, nu_declared=False).planning_life


def test_a_weibull_life_at_the_default_nu_holds_for_a_constant_rate():
    samples = np.random.default_rng(1).exponential(size=(150, 10))
    assert np.mean([planning_life("weibull", times) <= -math.log(0.95) for times in samples]) >= 0.92


def test_ten_close_lives_outweigh_the_default_nu():
    logs = ideal(stats.norm(7, 0.3), 10)
    factor = stats.nct.ppf(0.95, 9, stats.norm.ppf(0.95) * math.sqrt(10)) / math.sqrt(10)
    assert planning_life("lognormal", np.exp(logs)) == pytest.approx(math.exp(7 - factor * logs.std(ddof=1)), rel=0.03)


def test_the_default_nu_plans_few_failures_as_a_declared_nu_of_one():
    def result(**nu):
        return assessed(node(failures=records([300, 900, 2100])), age=0, assumptions={"law": "weibull", **nu})

    default = result()
    assert default.time_to_maintenance == pytest.approx(result(nu=1).time_to_maintenance)
    assert default.time_to_maintenance < result(nu=0.75).time_to_maintenance
    assert "ν = 1;" in next(one.message for one in default.findings if one.code == "low_coverage")


@settings(max_examples=40)
@given(st.lists(st.tuples(st.floats(1, 30), st.floats(1.1, 5)), min_size=1, max_size=3), st.sampled_from([0, 0.3, 8]))
def test_a_higher_gamma_never_lengthens_the_panels_life(ranges, passed):
    t1, t2, weight = [low for low, _ in ranges], [low * ratio for low, ratio in ranges], [1.0] * len(ranges)
    lives = []
    for gamma in (0.9, 0.95, 0.97, 0.975, 0.98, 0.99, 0.995, 0.999, 0.9999):
        law = experts.planning_law(t1, t2, weight, experts.panel(t1, t2, weight, gamma, 0.0), gamma)
        lives.append(passed + law.life_left(gamma, passed) if passed else law.gamma_life(gamma))
    assert lives[-1] > 0 and (np.diff(lives) <= 1e-7).all()


def test_a_normal_law_that_collapses_at_a_high_gamma_gets_a_lognormal_tail():
    result = assessed(node(experts=[{"t1": 1000, "t2": 3000}]), age=0, assumptions={"gamma": 99})
    life = 250 * math.exp((stats.norm.ppf(0.01) + 1.75) * math.log(3) / 2)
    assert (result.gamma_life, result.time_to_maintenance) == (0, pytest.approx(life))
    assert "experts_too_uncertain" in codes(result)


def test_the_tailed_laws_mean_and_density_agree_with_its_survival():
    law = LognormalTail(20, 10, 2.5, 0.55)
    assert law.mean == pytest.approx(integrate.quad(law.sf, 0, 200, points=[2.5])[0])
    assert law.cdf(9.0) == pytest.approx(integrate.quad(law.pdf, 0, 9, points=[2.5])[0])


@pytest.mark.parametrize(("age", "warned"), [(900, False), (50_000, True)])
def test_a_part_far_older_than_every_record_is_told_so(age, warned):
    failures = records([100, 400, 700, 900], [(1000, 95)])
    result = assessed(node(failures=failures), age=age, assumptions={"law": "exponential"})
    assert result.due_for == "inspection" and result.time_to_maintenance <= 1000
    assert any("beyond the longest life" in one.message for one in result.findings) == warned


def test_a_falling_rate_earns_nothing_past_the_longest_life():
    times = ideal(stats.weibull_min(0.5, scale=1000), 30)
    oldest, older = (
        assessed(node(failures=records(times)), age=age, assumptions={"law": "weibull"}).time_to_maintenance
        for age in (float(times.max()), 100 * float(times.max()))
    )
    assert older == pytest.approx(oldest)


def test_few_young_breakers_do_not_overrule_a_law_within_the_band(public_data):
    """The Weibull fit has the shape 3.727 and the scale 81.15 years, so its 95 % life is 36.6 years."""
    table = np.loadtxt(public_data / "lives" / "circuit_breaker.csv", delimiter=",", skiprows=1)
    time, failed, entry = table.T
    lives = Lifetimes(time, np.where(failed, time, np.inf), None, entry).merged()
    fit = FittedLaw("weibull", lives, 0.95, 0.95, 0.75)
    assert 33 < fit.planning_life < 36.6
    assert not Count(lives, 0.0, 0.95).misfits(fit.fit.law, fit.planning_life, 0.95)


@pytest.mark.parametrize(("scale", "misfit"), [(74, False), (150, True)])
def test_a_band_that_ends_before_any_failure_overrules_only_a_law_outside_it(scale, misfit):
    """30 parts were watched from 5 to 10 years, and 1000 at other ages. 53 of those failed at 30."""
    lives = Lifetimes([5, 10, 30, 40], [np.inf, np.inf, 30, np.inf], [1000, 30, 53, 947], [0, 5, 10, 10])
    assert Count(lives, 0.0, 0.95).misfits(Weibull(4, scale), 35.0, 0.95) == misfit
