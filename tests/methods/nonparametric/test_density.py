"""The smooth estimates against their formulas, and against the laws that the synthetic lives were drawn from."""

from typing import get_args

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, stats

from rbm_engine.laws import Lifetimes
from rbm_engine.methods.nonparametric import estimate_density, product_limit
from rbm_engine.methods.nonparametric.bases import Basis, make_basis
from rbm_engine.methods.nonparametric.grid import bin_lives
from tests.methods.nonparametric.records import odd_records, public_lives, rescaled

INF = np.inf
METHODS = ("kernel", "projection", "root")
BASES = get_args(Basis)
WEIBULL = stats.weibull_min(2)
each_method = pytest.mark.parametrize("method", METHODS)


def estimate(method, lives, gamma=0.9, **options):
    return estimate_density(method, lives, gamma, 0.9, **{"resamples": 0, "seed": 0} | options)


def weibull(size, seed=0):
    return np.random.default_rng(seed).weibull(2, size)


def exact(times):
    return Lifetimes(times, times)


def l1_error(found):
    return np.trapezoid(np.abs(found.density - WEIBULL.pdf(found.time)), found.time)


def cosines(time, end, terms):
    return np.cos(np.pi * np.outer(time / end, np.arange(terms))) * np.sqrt(np.where(np.arange(terms), 2, 1) / end)


def test_the_kernel_is_mirrored_at_zero_and_maximises_the_leave_one_out_likelihood():
    times = weibull(80)

    def kernels(time, width):
        return stats.norm.pdf(time[:, None] - times, 0, width) + stats.norm.pdf(time[:, None] + times, 0, width)

    def left_out(width):
        return np.log((kernels(times, width) * (1 - np.eye(80))).sum(axis=1)).sum()

    found = estimate("kernel", exact(times))
    assert found.density == pytest.approx(kernels(found.time, found.bandwidth).mean(axis=1), abs=0.005)
    assert found.bandwidth == pytest.approx(max(np.geomspace(0.02, 1, 100), key=left_out), rel=0.2)


def test_the_projection_takes_sample_means_then_clips_and_renormalises():
    times = weibull(80)
    found = estimate("projection", exact(times), terms=7)
    series = (cosines(found.time, times.max(), 7) @ cosines(times, times.max(), 7).mean(axis=0)).clip(0)
    assert found.terms == 7
    assert found.density == pytest.approx(series / np.trapezoid(series, found.time), abs=0.01)


def test_the_root_is_the_fixed_point_of_the_sources_iteration():
    times = weibull(80)
    values, c = cosines(times, times.max(), 4), np.eye(4)[0]
    for _ in range(500):
        c = 0.8 * c + 0.2 * (values / (values @ c)[:, None]).mean(axis=0)
    found = estimate("root", exact(times), terms=4)
    assert found.density == pytest.approx((cosines(found.time, times.max(), 4) @ c) ** 2, abs=0.01)


def test_the_root_maximises_the_likelihood_of_censored_and_late_records():
    low, high = np.array([0, 1, 2, 3, 1, 2, 4, 2.0]), np.array([1, 2, 3, 4, 3, INF, INF, 4])
    count, entry = np.array([3, 9, 12, 6, 5, 20, 9, 4]), np.array([0, 0, 1, 0, 0, 1, 0, 2.0])
    time = np.linspace(0, 4, 2001)

    def survival(c, ages):
        square = (cosines(time[1:] - 0.001, 4, 3) @ c[1:]) ** 2
        return np.where(ages < INF, 1 - np.interp(ages, time, np.append(0, np.cumsum(square))) * 0.002 / (c @ c), 0)

    def cost(c):
        return -count @ np.log((survival(c, low) - survival(c, high)) / survival(c, entry))

    best = optimize.minimize(cost, [0.5, 0.8, 0, 0]).x
    found = estimate("root", Lifetimes(low, high, count, entry), terms=3)
    assert found.survival == pytest.approx(survival(best, found.time), abs=0.003)


def test_the_uniform_rule_spreads_an_interval_evenly_and_a_suspension_as_l_over_t_squared():
    lives = Lifetimes([0, 2, 1], [2, 4, INF], [10, 10, 20])
    found = estimate("projection", lives, basis="haar", terms=4, censoring="uniform")
    ages = np.array([1, 2, 3, 4])
    assert np.interp(ages, found.time, found.survival) == pytest.approx((1 - ages / 4 + 1 / ages) / 2, abs=1e-6)


def test_the_uniform_rule_counts_age_from_new_when_all_units_enter_late():
    lives = Lifetimes([10, 12, 11], [12, 14, INF], [10, 10, 20], [10, 10, 10])
    assert estimate("projection", lives, censoring="uniform").unplaced == pytest.approx(11 / 14 / 2)


@pytest.mark.parametrize("name", BASES)
def test_each_basis_is_orthonormal(name):
    sample = bin_lives(exact(3 + weibull(50)), 0, 6).sample()
    basis = make_basis(name, sample, 64)
    assert basis.T @ basis == pytest.approx(np.eye(64), abs=1e-9)


@pytest.mark.parametrize("method", METHODS[1:])
@pytest.mark.parametrize("name", BASES)
def test_each_basis_recovers_the_law(method, name):
    assert l1_error(estimate(method, exact(weibull(3000)), basis=name)) < (0.16 if name == "haar" else 0.09)


@each_method
@pytest.mark.parametrize("kind", ["intervals", "one inspection", "suspensions", "late entry", "rounded"])
def test_incomplete_records_recover_the_law(method, kind):
    times, other = weibull(4000), np.random.default_rng(9).random(4000)
    seen = (times > 1.2 * other) | (np.arange(4000) < 400)
    lives = {
        "intervals": Lifetimes((times - other / 2).clip(0), times + (1 - other) / 2),
        "one inspection": Lifetimes(
            np.where(times < 2 * other, 0, 2 * other), np.where(times < 2 * other, 2 * other, INF)
        ),
        "suspensions": Lifetimes(np.minimum(times, 1.5 * other), np.where(times < 1.5 * other, times, INF)),
        "late entry": Lifetimes(times[seen], times[seen], entry=(1.2 * other * (np.arange(4000) >= 400))[seen]),
        "rounded": exact(np.round(times, 1).clip(0.1)),
    }[kind]
    found = estimate(method, lives)
    assert found.survival == pytest.approx(WEIBULL.sf(found.time), abs=0.05)
    assert found.gamma_life == pytest.approx(WEIBULL.isf(0.9), rel=0.2)


@each_method
def test_a_rising_hazard_shows_when_nearly_all_units_still_work(method):
    times, stop = weibull(20000), np.random.default_rng(9).uniform(0, 0.4, 20000)
    found = estimate(method, Lifetimes(np.minimum(times, stop), np.where(times < stop, times, INF)))
    assert 1 - found.survival[[100, 150]] == pytest.approx(WEIBULL.cdf(found.time[[100, 150]]), rel=0.12)


@each_method
def test_the_end_of_a_test_neither_sags_nor_places_the_survivors(method):
    times = weibull(4000)
    found = estimate(method, Lifetimes(times.clip(0, 0.7), np.where(times < 0.7, times, INF)))
    assert found.time[-1] == 0.7
    assert found.density[-1] == pytest.approx(WEIBULL.pdf(0.7), rel=0.15)
    assert found.unplaced == pytest.approx(np.mean(times > 0.7), abs=1e-3)
    assert estimate(method, Lifetimes(times.clip(0, 0.2), np.where(times < 0.2, times, INF))).gamma_life is None


@each_method
def test_ages_before_the_first_entry_are_unknown(method):
    times = 5 + weibull(300)
    found = estimate(method, Lifetimes(times, times, entry=np.full(300, 5)), resamples=20)
    assert (found.time[0], found.gamma_life, found.gamma_life_lower, found.hazard[0]) == (0, None, 0, None)
    assert not found.survival_low.any()
    assert found.survival == pytest.approx((times > found.time[:, None]).mean(axis=1), abs=0.04)


def test_batches_of_tied_failures_do_not_narrow_the_kernel():
    times = weibull(40)
    batches = estimate("kernel", Lifetimes(times, times, np.full(40, 5)))
    assert batches.bandwidth == pytest.approx(estimate("kernel", exact(times)).bandwidth, rel=0.3)


@each_method
@pytest.mark.parametrize(
    "lives",
    [
        Lifetimes([], []),
        Lifetimes([5, 9], [INF, INF], [10, 10]),
        Lifetimes([5, 9], [5, INF], [1, 10]),
        Lifetimes([5, 5, 5, 9], [5, 5, 5, INF]),
        Lifetimes([0], [1000], [50]),
        Lifetimes([1, 2, 3, 4, 1e6], [1, 2, 3, 4, INF]),
    ],
    ids=["empty", "no failures", "one failure", "all tied", "one interval", "far suspension"],
)
def test_failures_that_show_no_shape_give_no_estimate(method, lives):
    assert estimate(method, lives) is None


@each_method
def test_a_like_prior_helps_and_an_unlike_one_is_ignored(method):
    errors = np.zeros(2)
    for seed in range(8):
        lives, prior = exact(weibull(60, seed)), weibull(120, 100 + seed)
        alone, unlike = estimate(method, lives), estimate(method, lives, prior=exact(2 * prior))
        assert (alone.prior_weight, unlike.prior_weight) == (None, 0)
        assert unlike.density == pytest.approx(alone.density)
        errors += l1_error(alone), l1_error(estimate(method, lives, prior=exact(prior)))
    assert errors[1] < 0.9 * errors[0]


@each_method
def test_no_prior_lets_five_lives_set_a_due_date(method):
    found = estimate(method, exact(weibull(5)), prior=exact(weibull(5000, 1)), resamples=20)
    assert found.gamma_life_lower == 0
    assert 0 < found.prior_weight * 5000 <= 11


@each_method
def test_the_bands_repeat_under_one_seed_and_have_the_binomial_width(method):
    lives = exact(weibull(400))
    first, again, other = (estimate(method, lives, resamples=60, seed=seed) for seed in (1, 1, 2))
    assert np.array_equal(first.density_low, again.density_low)
    assert not np.array_equal(first.density_low, other.density_low)
    width = np.interp(WEIBULL.median(), first.time, first.survival_high - first.survival_low)
    assert width == pytest.approx(2 * stats.norm.ppf(0.9) * 0.5 / 20, rel=0.4)
    assert (first.density_high[:-1] > 0).all()
    last = first.time[max(i for i, hazard in enumerate(first.hazard) if hazard is not None)]
    assert last == pytest.approx(np.sort(lives.time_to)[-5], abs=0.02)


@each_method
def test_public_data_stay_near_the_product_limit(method, public_data):
    for name, age, low, high in (("shock_absorbers", 15000, 0.74, 0.95), ("turbine_cracks", 1100, 0.6, 0.76)):
        found = estimate(method, public_lives(public_data / f"{name}.csv"))
        assert low < found.survival[found.time <= age][-1] < high


@given(odd_records(), st.sampled_from(METHODS), st.sampled_from(BASES), st.sampled_from(["self_consistent", "uniform"]))
def test_any_records_give_a_sound_estimate_or_none(lives, method, basis, censoring):
    options = {"basis": basis, "censoring": censoring, "resamples": 4}
    found, other = estimate(method, lives, 0.6, **options), estimate(method, rescaled(lives, 3.7), 0.7, **options)
    assert (found is None) == (other is None)
    if found is None:
        return
    assert other.survival == pytest.approx(found.survival, abs=1e-6)
    assert np.trapezoid(found.density, found.time) + found.unplaced == pytest.approx(1, abs=1e-4)
    assert (np.diff([0 * found.time, found.density_low, found.density, found.density_high], axis=0) >= 0).all()
    assert (np.diff([0 * found.time, found.survival_low, found.survival, found.survival_high], axis=0) >= 0).all()
    assert (np.diff(found.survival) <= 0).all()
    assert other.gamma_life_lower / 3.7 <= found.gamma_life_lower * (1 + 1e-6)
    assert found.gamma_life_lower <= min(found.gamma_life or INF, product_limit(lives, 0.6, 0.9).gamma_life_lower)
