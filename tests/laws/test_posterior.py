import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from rbm_engine.laws import FITTED_LAWS, Lifetimes, Weibull
from rbm_engine.laws.catalogue import FAMILIES
from rbm_engine.laws.derived import Tabulated
from rbm_engine.laws.fitting import maximise
from rbm_engine.laws.posterior import Posterior
from rbm_engine.methods.chance import gamma_time
from rbm_engine.methods.failures.fitted_law import FittedLaw
from tests.laws import oracle


@pytest.mark.parametrize("size", [5, 10, 60, 5000])
def test_without_the_prior_the_lognormal_bound_is_the_exact_tolerance_limit(size):
    logs = np.random.default_rng(size).normal(7, 0.6, size)
    lives = Lifetimes(np.exp(logs), np.exp(logs)).merged()
    posterior = Posterior(FAMILIES["lognormal"], lives, maximise("lognormal", lives, 0.75), 0.75, steady=False)
    factor = stats.nct.ppf(0.95, size - 1, stats.norm.ppf(0.9) * math.sqrt(size)) / math.sqrt(size)
    exact = math.exp(logs.mean() - factor * logs.std(ddof=1))
    assert gamma_time(lambda time: posterior.hazard(0.0, time, np.array([0.95])), 0.9, exact) == pytest.approx(
        exact, rel=0.15 / math.sqrt(size)
    )


@pytest.mark.parametrize(
    ("law", "truth"), [("weibull", stats.weibull_min(1.3476)), ("dn", stats.invgauss(0.75**2, scale=0.75**-2))]
)
def test_the_planning_life_holds_with_three_failures(law, truth):
    samples = truth.rvs((120, 3), random_state=np.random.default_rng(3))
    lives = [FittedLaw(law, Lifetimes(times, times).merged(), 0.95, 0.95, 0.75).planning_life for times in samples]
    assert np.mean(np.array(lives) <= truth.isf(0.95)) >= 0.93


def test_a_wide_nu_does_not_carry_the_life_beyond_the_failures():
    lives = Lifetimes([700, 820, 900, 960, 1000], [700, 820, 900, 960, np.inf], [1, 1, 1, 1, 2000]).merged()
    narrow, wide = (FittedLaw("weibull", lives, 0.95, 0.95, nu).planning_life for nu in (0.15, 0.75))
    assert wide <= 1.1 * narrow


@settings(max_examples=15)
@given(st.sampled_from(FITTED_LAWS), st.integers(0, 1000), st.sampled_from([1e-6, 1e5]), st.sampled_from([0, 0.5]))
def test_the_bound_follows_the_unit_of_time_and_falls_with_gamma(law, seed, unit, share):
    lives = oracle.mixed_records(seed, size=12).merged()
    scaled = Lifetimes(unit * lives.time_from, unit * lives.time_to, lives.count, unit * lives.entry)
    age = share * lives.longest
    bound = FittedLaw(law, lives, 0.9, 0.9, 0.75).life_left_lower(age)
    assert FittedLaw(law, scaled, 0.9, 0.9, 0.75).life_left_lower(unit * age) == pytest.approx(unit * bound, rel=1e-3)
    assert FittedLaw(law, lives, 0.95, 0.9, 0.75).life_left_lower(age) <= bound


def test_a_law_through_a_fine_curve_is_the_law_behind_it():
    truth, time = Weibull(2.5, 100), np.linspace(0, 300, 3001)
    law = Tabulated.through(time, truth.sf(time))
    assert (law.mean, law.gamma_life(0.9), law.life_left(0.5, 80)) == pytest.approx(
        (truth.mean, truth.gamma_life(0.9), 100 * (0.8**2.5 + math.log(2)) ** 0.4 - 80), rel=1e-4
    )


def test_each_law_has_its_own_name_and_formula():
    assert [family.law_type.name for family in FAMILIES.values()] == list(FITTED_LAWS)
    assert len({family.law_type.formula for family in FAMILIES.values()}) == len(FITTED_LAWS)
