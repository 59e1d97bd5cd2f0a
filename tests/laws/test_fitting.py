"""fit_law on synthetic records, against closed forms and a fit built on scipy alone."""

import math
from math import inf

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from rbm_engine.laws import FITTED_LAWS, Lifetimes, fit_law
from tests.laws import oracle

SHAPED = FITTED_LAWS[1:]


def fit(law, lives, **options):
    return fit_law(law, lives.time_from, lives.time_to, lives.count, lives.entry, **options)


@pytest.mark.parametrize("late_entry", [False, True])
@pytest.mark.parametrize("law", FITTED_LAWS)
def test_every_kind_of_record_reaches_the_maximum(law, late_entry):
    lives = oracle.mixed_records(1, late_entry)
    result = fit(law, lives)
    assert not result.shape_fixed
    assert result.log_likelihood == pytest.approx(oracle.best_log_likelihood(law, lives), abs=1e-6)
    assert result.aic == pytest.approx((2 if law == "exponential" else 4) - 2 * result.log_likelihood)


def test_closed_forms_for_complete_samples():
    t = np.array([12.0, 30, 41, 55, 140])
    assert fit_law("exponential", t).parameters == pytest.approx({"mean": t.mean()})
    assert fit_law("lognormal", t).parameters == pytest.approx({"mu": np.log(t).mean(), "sigma": np.log(t).std()})
    nu = math.sqrt(t.mean() * (1 / t).mean() - 1)
    assert fit_law("dn", list(t)).parameters == pytest.approx({"mu": t.mean(), "nu": nu})


@given(st.integers(0, 1000), st.sampled_from([0.3, 1.5, 40]))
def test_the_fast_weibull_path_agrees_with_the_general_one(seed, shape):
    random = np.random.default_rng(seed)
    time, count = 50 * random.weibull(shape, 12), random.integers(1, 30, 12)
    end = np.where(np.arange(12) < 4, time, inf)
    fast = fit_law("weibull", time, end, count)
    # A suspension at time 0 adds nothing, but leaves the fast path.
    general = fit_law("weibull", [*time, 0], [*end, inf], [*count, 1])
    assert fast.parameters == pytest.approx(general.parameters, rel=1e-7)
    expected = oracle.log_likelihood("weibull", Lifetimes(time, end, count), fast.law.scale, fast.law.shape)
    assert fast.log_likelihood == pytest.approx(expected)


@given(st.sampled_from(FITTED_LAWS), st.integers(0, 1000), st.integers(-100, 100))
def test_neither_time_scale_nor_row_order_matters(law, seed, power):
    lives, factor = oracle.mixed_records(seed, size=12), 10.0**power
    order = np.random.default_rng(seed).permutation(12)
    start, end, entry = (column[order] * factor for column in (lives.time_from, lives.time_to, lives.entry))
    first, second = fit(law, lives), fit_law(law, start, end, lives.count[order], entry)
    assert second.shape_fixed == first.shape_fixed
    assert second.law.gamma_life(0.9) / factor == pytest.approx(first.law.gamma_life(0.9), rel=1e-6)


NO_MAXIMUM = {
    "one failure": ([50], [50]),
    "tied failures": ([50, 50, 50], [50, 50, 50]),
    "tied but for rounding": ([0.1 + 0.2, 0.3], [0.1 + 0.2, 0.3]),
    "the longest time failed": ([20, 30, 50], [inf, inf, 50]),
    "one interval": ([40], [60]),
    "adjoining intervals": ([40, 50], [50, 60]),
    "one inspection": ([0, 50], [50, inf], [3, 7]),
    "fewer found failed at the later inspection": ([0, 10, 0, 50], [10, inf, 50, inf], [5, 5, 2, 8]),
    "a failure on entry, after all the others": ([5, 10], [5, 10], None, [0, 10]),
    "a hazard that falls faster than 1/t": ([1.1, 1.2, 1.3, 900], [1.1, 1.2, 1.3, inf], [1, 1, 1, 2], [1, 1, 1, 1]),
}


@pytest.mark.parametrize("case", NO_MAXIMUM)
@pytest.mark.parametrize("law", SHAPED)
def test_without_a_finite_maximum_the_shape_comes_from_nu(law, case):
    lives = Lifetimes(*NO_MAXIMUM[case])
    result = fit(law, lives, nu=0.5)
    assert result.shape_fixed
    assert result.aic == pytest.approx(2 - 2 * result.log_likelihood)
    shape = {"weibull": 2.101349, "lognormal": math.sqrt(math.log(1.25))}.get(law, 0.5)
    scale = math.exp(result.law.mu) if law == "lognormal" else result.parameters.get("scale") or result.law.mu
    assert pytest.approx(shape) in result.parameters.values()
    if case != "a hazard that falls faster than 1/t":  # There the oracle's survival underflows.
        heights = [oracle.log_likelihood(law, lives, scale * k, shape) for k in (0.999, 1, 1.001)]
        assert max(heights) == heights[1] == pytest.approx(result.log_likelihood, abs=1e-5)


def test_a_tight_cluster_is_fitted_despite_a_wide_interval():
    lives = Lifetimes([0, 99.7, 100.6, 100.1], [99.5, inf, 100.6, 100.1])
    result = fit("weibull", lives)
    assert not result.shape_fixed
    assert result.law.shape > 100


def test_an_interval_whose_chance_underflows_still_counts():
    time = np.exp(stats.norm.ppf((np.arange(4000) + 0.5) / 4000) * 1e-3)
    result = fit_law("lognormal", [*time, 0.01], [*time, 0.0100001])
    assert result.law.sigma == pytest.approx(np.log([*time, 0.01]).std(), rel=1e-4)


def test_a_hair_thin_interval_acts_as_an_exact_failure():
    thin = fit_law("dn", [10, 20, 45], [10 + 1e-12, 20, 45])
    assert thin.parameters == pytest.approx(fit_law("dn", [10, 20, 45]).parameters)


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        (("gamma", [1]), {}, "use one of"),
        (("dn", [1, 2]), {"nu": 0}, "above 0"),
        (("dn", []), {}, "at least one failure"),
        (("weibull", [5], [inf]), {}, "at least one failure"),
        (("weibull", [0, 0], [5, 9]), {}, "add the units that survived"),
        (("exponential", [5], [5], [1], [5]), {}, "add the units that survived"),
    ],
)
def test_what_cannot_be_fitted_gets_a_remedy(arguments, options, message):
    with pytest.raises(ValueError, match=message):
        fit_law(*arguments, **options)
