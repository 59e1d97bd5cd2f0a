"""Priors, tests on standby, operating conditions and cost. Expected values are published, or computed with scipy."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import integrate, optimize, stats

from rbm_engine.laws import Weibull
from rbm_engine.methods.failures import rate
from rbm_engine.methods.upkeep.replacement import AgeReplacement, FlowReplacement
from rbm_engine.methods.upkeep.standby import StandbyModel
from tests.support import assessed, codes, node, parameter

COUNTED = {"count": 3, "exposure": 1e6, "prior": "jeffreys"}
HIGH = stats.gamma.ppf(0.95, 3.5) / 1e6


def test_a_gamma_prior_gives_the_handbooks_posterior():
    """NUREG/CR-6823, Table 6.4."""
    result = assessed(node(failures={"count": 1, "exposure": 4.89, "prior": {"alpha": 1.53, "beta": 10.63}}), age=0)
    found = result.nodes[0].rate
    assert (round(found.mean, 3), round(found.low, 3), round(found.high, 2)) == (0.163, 0.038, 0.36)
    assert result.time_to_maintenance == pytest.approx(-math.log(0.95) / found.high)
    assert "prior_conflict" not in codes(result)


@pytest.mark.parametrize("count", [0, 4, 300])
def test_demands_give_a_beta_posterior_and_no_time(count):
    result = assessed(node(failures={"count": count, "demands": 300}))
    law, found = stats.beta(count + 0.5, 300.5 - count), result.nodes[0].rate
    assert (found.mean, found.low, found.high) == pytest.approx((law.mean(), *law.ppf([0.05, 0.95])))
    assert result.time_to_maintenance is None


def test_demands_leave_a_trend_its_date_and_a_prior_in_time_limits_it():
    alone = assessed(node(parameter())).time_to_maintenance
    assert assessed(node(parameter(), failures={"count": 5, "demands": 300})).time_to_maintenance == alone
    limited = assessed(node(parameter(), failures={"count": 0, "exposure": 100, "prior": {"alpha": 2, "beta": 100}}))
    assert limited.time_to_maintenance == pytest.approx(-math.log(0.95) * 200 / stats.gamma.ppf(0.95, 2))


@pytest.mark.parametrize("count", [0, 1, 7, 40])
def test_the_priors_chance_of_a_record(count):
    for found, law in (
        (rate.tails_in_time(count, 30, (2.5, 10)), stats.nbinom(2.5, 10 / 40)),
        (rate.tails_on_demand(count, 400, (2.5, 90)), stats.betabinom(400, 2.5, 90)),
    ):
        assert found == pytest.approx((law.cdf(count), law.sf(count - 1)), abs=5e-4)


@pytest.mark.parametrize(("count", "word"), [(60, "worse"), (0, "better")])
@pytest.mark.parametrize("over", ["exposure", "demands"])
def test_a_conflict_with_the_prior_is_reported(count, word, over):
    result = assessed(node(failures={"count": count, over: 1000, "prior": {"alpha": 20, "beta": 2000}}))
    assert [word in one.message for one in result.findings if one.code == "prior_conflict"] == [True]


def on_standby(age=0, failures=COUNTED, checks=None, maintenance=None, **keys):
    standby = {"unavailability": 0.004, "repair_duration": 10} | keys
    return assessed(node(failures=failures, standby=standby, checks=checks, maintenance=maintenance), age=age)


def test_the_test_interval_counts_from_the_last_pass_or_restoration():
    interval = optimize.brentq(lambda t: HIGH * (t / 2 + 10) + 0.5 / t - 0.004, 500, 5000)
    passed = [{"time": 4900, "result": "pass"}]
    result = on_standby(5000, checks=passed, test_duration=0.5)
    assert result.nodes[0].standby.test_interval == pytest.approx(interval)
    assert result.time_to_inspection == pytest.approx(interval - 100)
    restored = on_standby(5000, checks=passed, maintenance=[4950], test_duration=0.5)
    assert restored.time_to_inspection == pytest.approx(interval - 50)
    untested = on_standby(5000)
    assert untested.time_to_inspection == 0 and "test_overdue" in codes(untested)


def test_without_a_prior_the_upper_rate_is_the_confidence_bound():
    found = on_standby(failures={"count": 0, "exposure": 1e6}).nodes[0].standby
    assert found.rate == pytest.approx(-math.log(0.05) / 1e6)


@pytest.mark.parametrize(("keys", "look"), [({"repair_duration": 1000}, 0), ({"test_duration": 8}, (16 / HIGH) ** 0.5)])
def test_a_target_that_no_interval_meets(keys, look):
    result = on_standby(**keys)
    assert (result.nodes[0].standby.test_interval, result.time_to_inspection) == (None, pytest.approx(look))
    assert "test_interval_unmet" in codes(result)


@settings(derandomize=True, max_examples=50, deadline=None)
@given(st.floats(1e-7, 1e-3), st.floats(0, 100), st.floats(0, 5), st.floats(1e-3, 0.3))
def test_the_interval_meets_the_target_by_the_exact_mean_too(failure_rate, repair, test, target):
    if interval := StandbyModel(failure_rate, repair, test).longest_interval(target):
        failed = -math.expm1(-failure_rate * interval)
        hidden = 1 - failed / (failure_rate * interval)
        assert hidden + (failed * repair + test) / interval <= target * (1 + 1e-6)


STRESS = np.repeat([20.0, 30.0, 45.0], 8)
LIVES = 9e6 * STRESS**-3 * np.random.default_rng(2).weibull(2.5, 24)
STOP = 900.0
RECORDS = [
    {"stress": stress, "time": min(life, STOP), "status": "failure" if life < STOP else "suspension"}
    for stress, life in zip(STRESS, LIVES, strict=True)
]


def under(at, records=RECORDS, model="power", law="weibull", **keys):
    stressed = node(failures={"records": records}, conditions={"model": model, "at": at})
    return assessed(stressed, age=0, assumptions={"law": law} | keys)


@pytest.mark.parametrize(
    ("model", "axis"), [("power", lambda s: -np.log(s)), ("arrhenius", lambda s: 11604.518 / (s + 273.15))]
)
def test_censored_lives_and_their_bound_agree_with_a_direct_regression(model, axis):
    def misfit(log_life, slope, log_shape):
        shape = math.exp(log_shape)
        scale = np.exp(log_life + slope * (axis(STRESS) - axis(10.0))) / (-math.log(0.95)) ** (1 / shape)
        law = stats.weibull_min(shape, scale=scale)
        return -np.where(LIVES < STOP, law.logpdf(LIVES), law.logsf(STOP)).sum()

    best = optimize.minimize(lambda x: misfit(*x), [8, 3 if model == "power" else 0.8, 1], method="Powell", tol=1e-9)
    result = under(10, model=model)
    found = result.nodes[0]
    assert (found.gamma_life, found.conditions.slope) == pytest.approx((math.exp(best.x[0]), best.x[1]), rel=1e-3)
    lower = found.statistical.gamma_life_lower
    at_bound = optimize.minimize(lambda x: misfit(math.log(lower), *x), best.x[1:], method="Nelder-Mead")
    assert 2 * (at_bound.fun - best.fun) == pytest.approx(stats.norm.ppf(0.95) ** 2, rel=5e-3)
    assert result.time_to_maintenance <= lower and "stress_extrapolated" in codes(result)


@pytest.mark.parametrize("law", ["dn", "exponential", "auto", "nonparametric"])
def test_a_harsher_duty_shortens_the_time_and_row_order_changes_nothing(law):
    mild, harsh = under(25, law=law, gamma=70), under(40, law=law, gamma=70)
    assert harsh.time_to_maintenance < mild.time_to_maintenance
    assert under(25, RECORDS[::-1], law=law, gamma=70).time_to_maintenance == mild.time_to_maintenance
    assert "stress_extrapolated" not in codes(mild)


def test_records_at_the_stress_in_service_serve_as_they_are():
    plain = assessed(node(failures={"records": RECORDS[-8:]}), age=0, assumptions={"law": "weibull"})
    assert under(45, RECORDS[-8:]).time_to_maintenance == plain.time_to_maintenance


def test_a_stress_that_is_ignored_or_lengthens_life_is_reported():
    assert "stress_ignored" in codes(assessed(node(failures={"records": RECORDS})))
    assert "stress_effect_reversed" in codes(under(30, [row | {"stress": 900 / row["stress"]} for row in RECORDS]))


@pytest.mark.parametrize("discount", [0, 2e-4, 5e-3])
@pytest.mark.parametrize("renews", [True, False])
def test_the_least_cost_agrees_with_quadrature(discount, renews):
    def cost(interval):
        def present(flow):
            return integrate.quad(lambda t: math.exp(-discount * t) * flow(t), 0, interval)[0]

        working = (lambda t: math.exp(-((t / 1000) ** 2.5))) if renews else lambda _: 1.0
        failing = present(lambda t: working(t) * 2.5 * t**1.5 / 1000**2.5)
        return (math.exp(-discount * interval) * working(interval) + 8 * failing) / present(working)

    best = optimize.minimize_scalar(cost, bounds=(50, 1500), method="bounded")
    life = Weibull(2.5, 1000)
    model = AgeReplacement(life, 1, 8, discount) if renews else FlowReplacement(life, 1, 8, 9000, discount)
    assert model.best() == pytest.approx((best.x, best.fun), rel=1e-4)
    assert model.unplanned == pytest.approx(cost(9000), rel=1e-6)


def costed(shape, planned=1, failure=5, **keys):
    lives = stats.weibull_min(shape, scale=1000).ppf((np.arange(40) + 0.5) / 40)
    records = {"records": [{"time": life, "status": "failure"} for life in lives]}
    costs = {"planned": planned, "failure": failure, **keys} if planned else None
    return assessed(node(failures=records, costs=costs), age=20, calendar_interval=700, assumptions={"law": "weibull"})


@pytest.mark.parametrize("keys", [{"shape": 0.7}, {"shape": 0.7, "discount": 0.1}, {"shape": 3, "planned": 5}])
def test_running_to_failure_is_cheapest_without_wear_out_or_without_a_dearer_failure(keys):
    found = costed(**keys).nodes[0].costs
    assert (found.best_interval, found.best) == (None, found.run_to_failure)


def test_cost_compares_the_options_and_moves_no_date():
    result = costed(3)
    found, fit = result.nodes[0].costs, result.nodes[0].statistical.parameters
    law = stats.weibull_min(fit["shape"], scale=fit["scale"])
    assert result.time_to_maintenance == costed(3, planned=None).time_to_maintenance
    for option, age in ((found.at_gamma, 20 + result.time_to_repair), (found.at_calendar, 700)):
        assert option.cost == pytest.approx((law.sf(age) + 5 * law.cdf(age)) / integrate.quad(law.sf, 0, age)[0])
    assert found.run_to_failure == pytest.approx(5 / law.mean())
