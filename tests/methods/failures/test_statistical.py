import csv
import math
from dataclasses import astuple
from math import inf

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from rbm_engine.laws import FITTED_LAWS, Lifetimes
from rbm_engine.methods.failures.law_choice import LawChoice
from rbm_engine.methods.failures.statistical import analyse, analyse_totals
from tests.laws import oracle

DROP = stats.norm.ppf(0.95) ** 2 / 2


def analysed(lives, law, gamma, q, nu):
    return analyse(LawChoice.of(lives, law, gamma, q, nu), gamma)


def read(path):
    rows = []
    with path.open() as file:
        for row in csv.DictReader(file):
            start = row.get("time") or row["time_from"]
            end = start if row.get("status") == "failure" else row.get("time_to") or inf
            rows.append([start, end, row.get("count", 1), row.get("entry", 0)])
    return Lifetimes(*np.array(rows, dtype=float).T)


# The reference fits that come with the data sets; the estimates agree with R survival.
@pytest.mark.parametrize(
    ("name", "law", "q", "log_likelihood", "life", "bound"),
    [
        ("genfan", "weibull", 0.95, -135.15272, 3137.2409, 1666.8344),
        ("genfan", "lognormal", 0.95, -134.54965, 2953.5247, 1679.6175),
        ("bearing_cage", "weibull", 0.975, -76.436896, 3903.1265, 2094.2808),
        ("shock_absorbers", "dn", 0.95, -124.79131, 12681.927, 9953.9519),
        ("turbine_cracks", "dn", 0.95, -317.40343, 450.26961, 377.04922),
        ("heat_exchanger_tubes", "weibull", 0.9, -54.414705, 4.4353009, 3.2506483),
        ("aluminium_31kpsi", "dm", 0.95, -457.27053, 106.00677, 101.80575),
        ("transceiver_repair", "dn", 0.95, -99.059333, 0.48558457, 0.35759151),
        ("rte_power_transformer_SIMULATED", "weibull", 0.95, -1698.2428, 42.547955, 40.430604),
    ],
)
def test_public_data(public_data, name, law, q, log_likelihood, life, bound):
    result = analysed(read(public_data / f"{name}.csv"), law, 0.9, q, 0.75)
    found = (result.log_likelihood, result.gamma_life, result.gamma_life_lower)
    assert found == pytest.approx((log_likelihood, life, bound), rel=1e-6)


@pytest.mark.parametrize("name", ["genfan", "bearing_cage", "heat_exchanger_tubes"])
def test_the_diffusion_laws_run_away_on_few_early_failures(public_data, name):
    lives = read(public_data / f"{name}.csv")
    assert [c.law for c in analysed(lives, "dn", 0.9, 0.95, 0.75).comparison if c.shape_fixed] == ["dn", "dm"]
    scales = lives.time_from.max() * np.logspace(0, 6, 4)
    nus = np.logspace(-1, 4, 3000)[:, None]
    failed = lives.time_to < inf
    heights = []
    for scale in scales:
        before, after = (stats.fatiguelife.sf(t, nus, scale=scale) for t in (lives.time_from, lives.time_to))
        density = stats.fatiguelife.pdf(np.maximum(lives.time_from, 1e-9), nus, scale=scale)
        chance = np.where(failed & (lives.time_from == lives.time_to), density, before - after)
        heights.append((np.log(np.maximum(chance, 1e-300)) @ lives.count).max())
    assert np.all(np.diff(heights) > -1e-3)


def test_a_clearly_better_law_lowers_the_plan(public_data):
    lives = read(public_data / "genfan.csv")
    result = analysed(lives, "dn", 0.95, 0.95, 0.75)
    assert result.parameters == pytest.approx({"mu": 8790.2605, "nu": 0.75})
    assert (result.better_law, result.planning_law) == ("exponential", "exponential")
    assert result.planning_life == pytest.approx(-math.log(0.95) * 2 * lives.exposure / stats.chi2.ppf(0.95, 26))


@pytest.mark.parametrize("law", FITTED_LAWS[1:])
def test_the_profile_has_dropped_by_the_right_amount_at_the_bound(law):
    lives = oracle.mixed_records(2, size=16)
    result = analysed(lives, law, 0.9, 0.95, 0.75)
    assert result.gamma_life_lower < result.gamma_life
    assert oracle.profile(law, lives, 0.9, result.gamma_life_lower) == pytest.approx(result.log_likelihood - DROP)


@pytest.mark.parametrize(
    ("law", "records"),
    [
        # The profile passes near DM's limit of an infinite mean, where it is flat in ν.
        ("dm", ([40, 60, 120, 180], [100, 140, inf, inf], [1, 1, 32, 1])),
        # Late entry gives the profile a second, lower ridge.
        ("weibull", ([20, 100, 100, 120, 120], [100, inf, inf, inf, inf], [1, 50, 34, 2, 63], [20, 0, 20, 0, 40])),
    ],
)
def test_no_earlier_life_is_as_likely_as_the_bound(law, records):
    lives = Lifetimes(*records)
    result = analysed(lives, law, 0.9, 0.95, 0.75)
    for share in (0.99, 0.7, 0.1):
        assert oracle.profile(law, lives, 0.9, share * result.gamma_life_lower) < result.log_likelihood - DROP


def test_a_fixed_shape_stays_fixed_in_the_bound():
    lives = Lifetimes([13760, 13467, 12011, 7798, 7928], [13760, inf, inf, inf, inf])
    result = analysed(lives, "weibull", 0.95, 0.95, 0.75)
    assert result.shape_fixed
    assert result.parameters == pytest.approx({"shape": 1.3475509, "scale": 36657.474})
    scale = result.gamma_life_lower / (-math.log(0.95)) ** (1 / 1.3475509)
    assert oracle.log_likelihood("weibull", lives, scale, 1.3475509) == pytest.approx(result.log_likelihood - DROP)


def test_the_exponential_bound_is_exact_unless_there_are_intervals():
    expected = -math.log(0.9) * 2 * 300 / stats.chi2.ppf(0.95, 6)
    records = analysed(Lifetimes([50, 100, 170], [50, 100, inf], entry=[0, 0, 20]), "exponential", 0.9, 0.95, 0.75)
    for result in (records, analyse_totals(2, 300, 0.9, 0.95)):
        assert result.exact_bound
        assert (result.mean_life, result.planning_life) == pytest.approx((150, expected))
    lives = Lifetimes([40, 100, 170], [60, 100, inf])
    result = analysed(lives, "exponential", 0.9, 0.95, 0.75)
    assert not result.exact_bound
    height = oracle.log_likelihood("exponential", lives, result.gamma_life_lower / -math.log(0.9), None)
    assert height == pytest.approx(result.log_likelihood - DROP)


def test_auto_takes_the_lowest_aic():
    time = stats.weibull_min(6).ppf((np.arange(200) + 0.5) / 200)
    result = analysed(Lifetimes(time, time), "auto", 0.9, 0.95, 0.75)
    assert (result.law, result.better_law) == ("weibull", None)
    assert [candidate.law for candidate in result.comparison] == list(FITTED_LAWS)


@pytest.mark.parametrize("law", FITTED_LAWS)
def test_without_failures_all_units_survive_with_chance_one_minus_q(law):
    lives = Lifetimes([1000, 3000, 5000], [inf] * 3, [2, 1, 1], [0, 500, 0])
    result = analysed(lives, law, 0.9, 0.95, 0.75)
    assert (result.fitted, result.mean_life, result.gamma_life, result.log_likelihood) == (None,) * 4
    family, arguments = oracle.SCIPY[law]
    shape = {"weibull": 1.3475509, "lognormal": math.sqrt(math.log(1.5625))}.get(law, 0.75)
    scale = result.gamma_life_lower / family.isf(0.9, *arguments(1, shape))
    assert oracle.log_likelihood(law, lives, scale, shape) == pytest.approx(math.log(0.05))
    assert analysed(lives, "auto", 0.9, 0.95, 0.75).planning_life <= result.planning_life


@pytest.mark.parametrize("records", [([], []), ([0], [inf]), ([0, 0], [5, 9]), ([5], [5], [1], [5])])
def test_records_that_show_no_service_give_a_bound_of_zero(records):
    result = analysed(Lifetimes(*records), "auto", 0.9, 0.95, 0.75)
    assert result.fitted is None
    assert [candidate.gamma_life_lower for candidate in result.comparison] == [0] * 5


def test_late_entry_that_hides_early_failures_gives_a_bound_of_zero():
    lives = Lifetimes([105, 120, 150, 160], [105, 120, 150, inf], entry=[100] * 4)
    result = analysed(lives, "weibull", 0.9, 0.95, 0.75)
    assert not result.shape_fixed
    assert result.gamma_life_lower == 0


def test_row_order_does_not_move_a_digit():
    lives = oracle.mixed_records(3, size=12)
    flipped = Lifetimes(lives.time_from[::-1], lives.time_to[::-1], lives.count[::-1], lives.entry[::-1])
    assert analysed(lives, "dn", 0.9, 0.9, 0.75) == analysed(flipped, "dn", 0.9, 0.9, 0.75)


ROW = st.tuples(
    st.integers(0, 20),
    st.sampled_from([0, 0, 1, 30, inf, inf]),
    st.sampled_from([1, 1, 40]),
    st.sampled_from([0, 0.5, 1]),
).filter(lambda row: row[0] + row[1] > 0)


@settings(max_examples=25)
@given(st.lists(ROW, min_size=1, max_size=6), st.sampled_from([0.1, 0.75, 3]))
def test_any_records_give_finite_bounds_that_fall_with_gamma_and_q(rows, nu):
    start, width, count, share = np.array(rows, dtype=float).T
    lives = Lifetimes(start, start + width, count, start * share)
    base, *stricter = (analysed(lives, "auto", *levels, nu) for levels in ((0.9, 0.9), (0.95, 0.9), (0.9, 0.99)))
    for index, candidate in enumerate(base.comparison):
        assert all(math.isfinite(x) for x in astuple(candidate) if isinstance(x, float))
        for other in stricter:
            assert 0 <= other.comparison[index].gamma_life_lower <= candidate.gamma_life_lower
