"""What recorded failures do to a date. All data are synthetic."""

import json
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import integrate, optimize, stats

from tests.support import assessed, codes, node, parameter

FLAT = parameter([(0, 3), (400, 3.01), (800, 2.98)])
SPARES = {"units": 30, "horizon": 200, "risk": 0.05}
DURATIONS = {"planned_duration": 2, "repair_duration": 9}


def chi_square_bound(failures, exposure):
    return -math.log(0.95) * 2 * exposure / stats.chi2.ppf(0.95, 2 * failures + 2)


def records(failed, suspended=()):
    rows = [{"time": float(time), "status": "failure"} for time in failed]
    return {"records": rows + [{"time": time, "status": "suspension", "count": count} for time, count in suspended]}


def ideal(law, size):
    return law.ppf((np.arange(size) + 0.5) / size)


def only_node(failures, age=0, law="dn", **keys):
    result = assessed(node(failures=failures, **keys), age=age, assumptions={"law": law})
    return result.nodes[0], result


def test_a_constant_rate_counts_from_now_and_asks_for_no_repair():
    found, result = only_node({"count": 7, "exposure": 5e5}, age=40_000)
    assert found.time_to_maintenance == pytest.approx(chi_square_bound(7, 5e5))
    assert (found.due_for, found.repair_date, found.time_to_repair) == ("inspection", None, None)
    assert found.statistical.residual_gamma_life == pytest.approx(-math.log(0.95) * 5e5 / 7)
    assert found.expected_life == pytest.approx(math.log(2) * 5e5 / 7)
    assert "constant_rate" in codes(result) and "overdue" not in codes(result)


def test_the_age_counts_for_groups_with_an_assigned_life():
    groups = [{"id": "old", "assigned_life": 900, "units": 40, "exposure": 20_000, "failures": 14}]
    groups += [{"id": "new", "assigned_life": 900, "units": 5, "exposure": 60_000, "failures": 1}]
    found, result = only_node({"groups": groups}, age=100)
    assert found.time_to_repair == pytest.approx(chi_square_bound(15, 80_000) - 100)
    assert {"assigned_life_not_met", "groups_differ", "no_estimate"} <= codes(result)


def test_a_falling_rate_gives_an_old_part_more_time_than_a_new_one():
    times = ideal(stats.weibull_min(0.5, scale=1e5), 200)
    data = records(times[times < 2e4], [(2e4, int((times >= 2e4).sum()))])
    (new, _), (old, _) = (only_node(data, age, "weibull") for age in (0, 9000))
    shape, scale = old.statistical.parameters.values()
    left = scale * ((9000 / scale) ** shape - math.log(0.95)) ** (1 / shape) - 9000
    assert old.statistical.residual_gamma_life == pytest.approx(left)
    assert new.time_to_maintenance < 0.7 * left < old.time_to_maintenance < left
    assert old.time_to_repair is None


def test_wear_out_makes_an_old_part_overdue():
    found, result = only_node(records(ideal(stats.weibull_min(4, scale=1000), 15)), 700, "weibull")
    assert found.time_to_repair == pytest.approx(found.statistical.planning_life - 700)
    assert found.statistical.wear_out == "shown" and "overdue" in codes(result)


def test_a_rejected_law_serves_in_no_figure():
    data = records(ideal(stats.weibull_min(5, scale=1000), 150))
    keys = {"spares": SPARES, "availability": DURATIONS}
    (rejected, result), (chosen, reference) = (only_node(data, 300, law, **keys) for law in ("dn", "weibull"))
    assert (rejected.statistical.law, rejected.statistical.planning_reason) == ("dn", "rejected")
    assert (rejected.plans, rejected.spares) == (chosen.plans, chosen.spares)
    assert (rejected.availability, result.survival_to_due) == (chosen.availability, reference.survival_to_due)
    assert "better_law" in codes(result) - codes(reference)


@pytest.mark.parametrize(
    ("truth", "size", "declared", "serves"),
    [(stats.weibull_min(5), 50, "dn", "weibull"), (stats.lognorm(0.3), 50, "weibull", "weibull")],
)
def test_between_a_law_and_a_clearly_better_one_the_earlier_date_serves(truth, size, declared, serves):
    fit = only_node(records(1000 * ideal(truth, size)), law=declared)[0].statistical
    assert fit.better_law and (fit.planning_reason, fit.planning_law) == ("cautious", serves)


def test_a_weak_batch_is_planned_by_counting():
    data = records(np.linspace(10, 150, 60), [(9000, 540)])
    found, result = only_node(data, spares=SPARES)
    # The date is the first failure after which the binomial bound lets more than 5 % fail.
    failed = next(count for count in range(60) if stats.beta.ppf(0.95, count + 1, 600 - count) > 0.05)
    assert found.time_to_maintenance == pytest.approx(np.linspace(10, 150, 60)[failed - 1])
    assert result.survival_to_due == pytest.approx(0.95)
    assert (found.spares.law, "law_misfit" in codes(result)) == ("nonparametric", True)
    assert found.spares.required >= stats.binom.ppf(0.95, 30, 0.1)
    survivor = only_node(data, age=8990)[0]
    assert survivor.time_to_repair is None and survivor.time_to_maintenance >= found.time_to_maintenance


def test_late_wear_out_behind_early_failures_asks_for_a_repair():
    data = records([*np.geomspace(20, 600, 120), *np.linspace(4000, 4100, 100)], [(4100, 180)])
    found, result = only_node(data, age=3990, law="auto")
    assert (found.statistical.wear_out, found.due_for) == ("not_shown", "repair")
    assert 10 < found.time_to_maintenance < 25 and "law_misfit" in codes(result)


@pytest.mark.parametrize(("age", "time"), [(0, 2400), (400, 2000), (5000, 1200)])
def test_no_date_lies_far_beyond_the_records(age, time):
    found, result = only_node(records([3, 70, 500], [(1200, 5000)]), age, "auto")
    assert (found.time_to_maintenance, found.repair_date, found.expected_life) == (time, None, None)
    assert "beyond_data" in codes(result)


def test_an_ageing_flow_is_planned_at_the_units_age():
    moments = 1000 * ((np.arange(40) + 0.5) / 40) ** (1 / 3)
    rows = [{"unit": "u", "time": time, "event": "failure"} for time in moments]
    data = {"events": [*rows, {"unit": "u", "time": 1000, "event": "end"}]}
    found, result = only_node(data, 950, maintenance=[940], spares=SPARES | {"units": 2}, availability=DURATIONS)
    law = found.flow.power_law

    def expected(start, end):
        return (end / law.scale) ** law.shape - (start / law.scale) ** law.shape

    estimate = optimize.brentq(lambda time: expected(950, 950 + time) + math.log(0.95), 0, 100)
    assert 0.6 * estimate < found.time_to_repair < estimate
    assert found.spares.required == stats.poisson.ppf(0.95, 2 * expected(950, 1150))
    best = optimize.minimize_scalar(lambda time: (2 + 9 * expected(0, time)) / time, bounds=(1, 1000))
    assert found.availability.best_interval == pytest.approx(best.x, rel=1e-4)
    assert "ageing" in codes(result) and "constant_rate" not in codes(result)


def test_a_flow_that_improves_still_shortens_a_young_units_time():
    rows = [{"unit": "u", "time": 1000 * ((index + 0.5) / 30) ** 2.5, "event": "failure"} for index in range(30)]
    data = {"events": [*rows, {"unit": "u", "time": 1000, "event": "end"}]}
    young, old = (only_node(data, age)[0] for age in (5, 900))
    assert young.time_to_maintenance < old.time_to_maintenance == pytest.approx(chi_square_bound(30, 1000))
    assert young.due_for == "inspection"


@pytest.mark.parametrize("ages", [None, 900, [0] * 10 + [900] * 20])
def test_spares_follow_the_ages_of_the_parts(ages):
    spares = SPARES | {"horizon": 100} | ({} if ages is None else {"ages": ages})
    found, _ = only_node(records(ideal(stats.weibull_min(6, scale=1000), 20)), 900, "weibull", spares=spares)
    shape, scale = found.statistical.parameters.values()
    chance = -math.expm1((900 / scale) ** shape - (1000 / scale) ** shape)
    assert found.spares.required == stats.binom.ppf(0.95, 20 if isinstance(ages, list) else 30, chance)


def test_failures_that_show_wear_out_limit_a_slow_trend_and_set_the_spares():
    slow = parameter([(0, 0), (350, 0.2), (700, 0.4)])
    found, _ = only_node(records([880, 940, 1010, 1060], [(300, 40)]), 700, parameters=[slow], spares=SPARES)
    assert (found.category, found.governed_by) == ("c", "statistical")
    assert found.time_to_repair < 180 and found.spares.required > 3


def test_one_failure_does_not_condemn_a_flat_trend_and_many_do():
    one, many = (only_node({"count": count, "exposure": 60_000}, 800, parameters=[FLAT]) for count in (1, 90))
    assert one[0].time_to_maintenance > 0 and not {"overdue", "failures_conflict"} & codes(one[1])
    assert many[0].time_to_maintenance == pytest.approx(chi_square_bound(90, 60_000))
    assert "failures_conflict" in codes(many[1])


def test_assumed_wear_out_does_not_overrule_a_trend_that_the_failures_agree_with():
    part = node(parameter([(0, 0), (4000, 2), (8000, 4)]), failures={"count": 4, "exposure": 80_000})
    result = assessed(part, assumptions={"wear_out": "assumed"})
    assert result.time_to_maintenance == pytest.approx(chi_square_bound(4, 80_000))


def test_records_without_failures_or_a_shape_say_so():
    assert {"no_failures", "shape_fixed"} <= codes(only_node(records([], [(500, 9)]))[1])
    data = records([400, 700])
    data["records"].append({"time": 5, "status": "failure", "excluded": "dropped in transit"})
    assert "failures_excluded" in codes(only_node(data)[1])


def test_two_close_lives_do_not_prove_a_narrow_law():
    found, _ = only_node(records([1000, 1050]))
    assert found.time_to_maintenance < 500 < found.statistical.gamma_life_lower


def test_a_plan_that_leans_on_nu_says_so():
    failures = records(ideal(stats.weibull_min(1.35, scale=1000), 10))
    found, result = only_node(failures, law="weibull", assumptions={"nu": 0.75})
    assert found.statistical.planning_life > found.statistical.gamma_life_lower
    assert "low_coverage" in codes(result)


def test_availability_under_a_curve_is_that_of_the_curve():
    times = ideal(stats.weibull_min(3, scale=1000), 100)
    found, _ = only_node(records(times), law="nonparametric", availability=DURATIONS)
    truth = stats.weibull_min(3, scale=1000)
    best = optimize.minimize_scalar(
        lambda time: (2 + 7 * truth.cdf(time)) / integrate.quad(truth.sf, 0, time)[0], bounds=(1, 2000)
    )
    assert found.availability.best_interval == pytest.approx(best.x, rel=0.1)


OTHER_EVIDENCE = st.sampled_from(
    [
        {},
        {"parameters": [FLAT]},
        {"parameters": [parameter([(0, 0), (400, 3), (800, 7.7)])]},
        {"experts": [{"t1": 1500, "t2": 2500}]},
        {"parameters": [FLAT], "experts": [{"t1": 1500, "t2": 2500}]},
    ]
)


@settings(max_examples=120)
@given(
    # 342 failures take these nodes to category a.
    st.sampled_from([0, 1, 2, 3, 9, 341]),
    st.floats(1, 8).map(lambda power: 10**power),
    OTHER_EVIDENCE,
    st.sampled_from(["tested", "assumed"]),
)
def test_another_failure_never_postpones_a_date_and_more_exposure_never_brings_it_forward(count, exposure, keys, wear):
    def due(count, exposure):
        assumptions = {"gamma": 50, "q": 0.9, "xi": 0.1, "wear_out": wear}
        result = assessed(
            node(failures={"count": count, "exposure": exposure}, **keys), age=800, assumptions=assumptions
        )
        return math.inf if result.time_to_maintenance is None else result.time_to_maintenance

    assert due(count + 1, exposure) - 1e-6 <= due(count, exposure) <= due(count, 1.7 * exposure) + 1e-6


ROW = st.tuples(
    st.sampled_from([1, 2, 7, 20, 21, 300]),
    st.sampled_from([0, 0, 1, 30, None, None]),
    st.sampled_from([1, 1, 3, 400]),
    st.sampled_from([0, 0, 0.5]),
)


@settings(max_examples=25)
@given(
    st.lists(ROW, min_size=1, max_size=6),
    st.sampled_from(["dn", "weibull", "auto", "exponential", "nonparametric"]),
    st.sampled_from([0, 5, 20, 5000]),
)
def test_any_records_give_a_date_within_their_reach_that_keeps_its_promise(rows, law, age):
    data = [
        {"time_from": start, "count": count, "entry": share * start}
        | ({} if width is None else {"time_to": start + width})
        for start, width, count, share in rows
    ]
    found, result = only_node({"records": data}, age, law, spares=SPARES | {"horizon": 5}, availability=DURATIONS)
    json.dumps(
        result.nodes[0].model_dump(mode="python", exclude={"due_date", "repair_date", "inspection_date"}),
        allow_nan=False,
    )
    assert found.time_to_maintenance <= 2 * found.statistical.longest_life
    assert found.time_to_repair is not None or found.time_to_maintenance >= 0
    assert result.survival_to_due is None or result.survival_to_due >= 0.949
