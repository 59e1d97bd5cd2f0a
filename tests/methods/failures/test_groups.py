import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from rbm_engine.methods.failures.groups import assess_group, groups_differ

# Anipko and Ilenko, Tables 1 and 2: L, N, ΣT, n, then M, time per failure, life used, P, λ and γ as printed.
GTD_350 = [
    (1500, 68, 13527, 16, 198.9, 845.4, 13.3, 0.765, 0.00135, 13.23),
    (1000, 24, 8531, 1, 355.5, 8531, 35.5, 0.958, 0.00012, 88.72),
    (750, 33, 5636, 8, 170.8, 704.5, 22.8, 0.758, 0.00163, 29.55),
    (500, 43, 6425, 10, 149.4, 642.5, 29.9, 0.767, 0.00177, 41.24),
]


@pytest.mark.parametrize("row", GTD_350)
def test_the_papers_tables(row):
    life, units, exposure, failures, *printed = row
    group = assess_group(units, exposure, failures, life, 0.9, 0.95)
    ours = group.mean_age, group.time_per_failure, group.life_used, group.survival, group.rate
    assert [round(x, digits) for x, digits in zip(ours, (1, 1, 1, 3, 5), strict=True)] == printed[:5]
    assert group.gamma_at_assigned_life == pytest.approx(printed[5], abs=0.005)
    assert math.exp(-group.rate * group.time_to_gamma) == pytest.approx(0.9)
    assert not group.meets_gamma


@pytest.mark.parametrize(("units", "failures"), [(9, 2), (20, 0), (20, 20), (20, 25)])
def test_only_the_likelihood_estimate_serves_every_group(units, failures):
    group = assess_group(units, 4000, failures, 300, 0.9, 0.95)
    assert (group.rate, group.gamma_at_assigned_life, group.time_to_gamma) == (None, None, None)
    assert 0 <= group.survival <= 1
    assert group.mle.gamma_at_assigned_life == pytest.approx(100 * math.exp(-300 * failures / 4000))
    upper = stats.chi2.ppf(0.95, 2 * failures + 2) / 8000
    assert group.mle.gamma_at_assigned_life_lower == pytest.approx(100 * math.exp(-300 * upper))


def test_no_removals_meet_gamma_but_prove_it_only_after_long_service():
    short, long = (assess_group(20, exposure, 0, 250, 0.9, 0.95) for exposure in (1200, 12000))
    assert short.time_per_failure is None
    assert short.meets_gamma
    assert short.mle.gamma_at_assigned_life_lower < 90 <= long.mle.gamma_at_assigned_life_lower


def test_a_small_group_can_miss_gamma():
    assert not assess_group(5, 1000, 2, 500, 0.9, 0.95).meets_gamma


@given(st.integers(1, 500), st.floats(1e-3, 1e9), st.integers(0, 600), st.floats(1e-3, 1e6))
def test_the_estimates_are_ordered(units, exposure, failures, life):
    group = assess_group(units, exposure, failures, life, 0.9, 0.9)
    assert 0 <= group.mle.gamma_at_assigned_life_lower <= group.mle.gamma_at_assigned_life <= 100
    # −ln(1 − p) ≥ p, so the paper's rate is the higher.
    assert group.rate is None or group.rate >= group.mle.rate


def test_groups_differ_is_the_g_test():
    failures, exposure = [16, 1, 8, 10, 0, 0], np.array([13527, 8531, 5636, 6425, 310, 1204])
    expected = stats.power_divergence(failures, 35 * exposure / exposure.sum(), lambda_="log-likelihood").pvalue
    assert groups_differ(failures, exposure) == pytest.approx(expected)
    assert groups_differ([2, 4], [100, 200]) == pytest.approx(1)


@pytest.mark.parametrize(("failures", "exposure"), [([], []), ([3], [10]), ([0, 0], [5, 9]), ([3, 0], [10, 0])])
def test_nothing_to_compare(failures, exposure):
    assert groups_differ(failures, exposure) is None
