import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from rbm_engine.laws import FITTED_LAWS
from rbm_engine.methods.coverage import measured_coverage


@pytest.mark.parametrize("failures", [3, 10, 50, 200])
@pytest.mark.parametrize("q", [0.9, 0.925, 0.95])
def test_the_lognormal_row_matches_exact_theory(failures, q):
    """On a complete sample the bound is mean − k·s for a fixed k, so its coverage is a noncentral t probability."""
    u = stats.norm.ppf(0.9)
    k = np.linspace(u, 20, 200_000)
    # With s = 1, the σ that is likeliest when the γ-life lies k below the mean.
    sigma = (np.sqrt(u * u * k * k + 4 * (1 + k * k)) - u * k) / 2
    drop = failures * (np.log(sigma) + (1 + (k - u * sigma) ** 2) / (2 * sigma**2) - 0.5)
    factor = np.interp(stats.norm.ppf(q) ** 2 / 2, drop, k)
    exact = stats.nct.cdf(factor * np.sqrt(failures - 1), failures - 1, u * np.sqrt(failures))
    assert measured_coverage("lognormal", failures, q, False) == pytest.approx(exact, abs=0.015)


def test_between_measurements_the_lower_neighbour_counts():
    neighbours = [measured_coverage("dn", failures, 0.95, False) for failures in (5, 10)]
    assert measured_coverage("dn", 7, 0.95, False) == min(neighbours)


def test_the_shortfall_fades_with_many_failures():
    assert measured_coverage("weibull", 10**6, 0.95, True) == pytest.approx(0.95, abs=1e-3)


def test_the_exact_bound_and_the_unmeasured_cases():
    assert measured_coverage("exponential", 3, 0.95, True) == 0.95
    assert measured_coverage("dn", 0, 0.95, True) is None
    assert measured_coverage("nonparametric", 5, 0.95, True) is None


@given(st.sampled_from(FITTED_LAWS), st.integers(1, 400), st.floats(0.5, 0.999), st.booleans())
def test_coverage_is_a_probability_that_rises_with_q(law, failures, q, censored):
    assert (
        0 < measured_coverage(law, failures, q, censored) < measured_coverage(law, failures, (1 + q) / 2, censored) < 1
    )
