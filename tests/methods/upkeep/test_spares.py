import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate, stats

from rbm_engine.laws import DM, DN, Exponential, Lognormal, Normal, Weibull
from rbm_engine.methods.upkeep.spares import spares


@pytest.mark.parametrize("law", [Exponential(1), Weibull(1, 1)], ids=["formula", "lattice"])
@pytest.mark.parametrize(("units", "horizon"), [(3, 0.18), (1, 40), (10_000, 2), (2, 1e-7)])
def test_a_constant_rate_gives_the_poisson_tail(law, units, horizon):
    need = spares(law, units, horizon, 1e-12)
    tail = stats.poisson.sf(np.arange(need.required + 1), units * horizon)
    assert need.shortage == pytest.approx(tail, rel=1e-3, abs=1e-16)
    assert need.required == np.argmax(tail <= 1e-12)


def test_dn_lives_add_up_to_a_dn_life():
    need = spares(DN(1000, 0.4), 1, 2500, 1e-9)
    k = np.arange(1, 8)
    assert need.shortage == pytest.approx(
        stats.invgauss.cdf(2500, 0.16 / k, scale=k * k * 1000 / 0.16), rel=1e-8, abs=0
    )


def test_two_positions_with_normal_lives():
    k = np.arange(1, 30)
    one = -np.diff([1, *stats.norm.cdf(20, 6.5 * k, 2 * np.sqrt(k))])
    need = spares(Normal(6.5, 2), 2, 20, 1e-6)
    assert need.shortage == pytest.approx(1 - np.cumsum(np.convolve(one, one))[: need.required + 1], rel=1e-6)


def test_the_dm_tail_matches_its_mixture_form():
    """A DM life is a DN life plus, half of the time, μν² times a χ² with one degree of freedom."""
    need = spares(DM(1, 0.5), 1, 3, 1e-9)
    k = need.required + 1
    dn_sum = stats.invgauss(0.25 / k, scale=k * k / 0.25)
    x, weight = np.polynomial.legendre.leggauss(200)
    root = (x + 1) * math.sqrt(12) / 2
    expected = 0.5**k * dn_sum.cdf(3)
    for j in range(1, k + 1):
        terms = stats.chi.pdf(root, j) * dn_sum.cdf(3 - 0.25 * root**2)
        expected += stats.binom.pmf(j, k, 0.5) * (weight @ terms) * math.sqrt(12) / 2
    assert need.shortage[-1] == pytest.approx(expected, rel=1e-3, abs=0)


@pytest.mark.parametrize("law", [Weibull(0.5, 1), Weibull(4, 3), Lognormal(2, 0.4)], ids=str)
def test_the_second_failure_by_quadrature(law):
    expected, _ = integrate.quad(lambda t: law.pdf(t) * law.cdf(2 - t), 0, 2, epsabs=0, epsrel=1e-7)
    need = spares(law, 1, 2, 1e-12)
    assert need.shortage[:2] == pytest.approx([law.cdf(2), expected], rel=1e-3, abs=0)


@given(
    st.sampled_from([Weibull(2, 1), Lognormal(0, 0.6), DN(1, 0.75), DM(1, 0.3)]), st.integers(1, 50), st.floats(1e-3, 5)
)
def test_the_list_falls_and_ends_at_the_first_stock_that_meets_the_risk(law, units, horizon):
    need = spares(law, units, horizon, 1e-7)
    assert len(need.shortage) == need.required + 1
    assert need.shortage[0] == pytest.approx(-math.expm1(units * law.logsf(horizon)), rel=1e-4, abs=1e-20)
    assert np.all(np.diff(need.shortage) <= 0)
    assert need.shortage[-1] <= 1e-7 < min(need.shortage[:-1], default=1)


@pytest.mark.parametrize("law", [Exponential(1), DN(1, 0.75), Normal(1, 0.3), Weibull(2, 1)], ids=str)
@pytest.mark.parametrize("horizon", [1e3, 1e300])
def test_a_need_past_the_limit_is_declined(law, horizon):
    assert spares(law, 10_000, horizon, 1e-9) is None


@pytest.mark.parametrize("horizon", [150, 400])
def test_used_parts_match_a_simulation(horizon):
    truth, ages = stats.invgauss(0.4**2, scale=100 / 0.4**2), [0, 60, 60, 170]
    random = np.random.default_rng(1)
    lives = truth.rvs((20_000, 4, 14), random_state=random)
    pool = lives.flatten()
    for position, age in enumerate(ages):
        lives[:, position, 0] = random.choice(pool[pool > age], 20_000) - age
    demand = (lives.cumsum(axis=2) <= horizon).sum(axis=(1, 2))
    shortage = spares(DN(100, 0.4), 4, horizon, 0.01, ages).shortage
    assert shortage == pytest.approx([(demand > held).mean() for held in range(len(shortage))], abs=0.015)
