"""Dates, grades, actions and findings from synthetic readings. The limit is 10, and time is in months."""

import numpy as np
import pytest

from rbm_engine import InputError
from tests.support import assessed, codes, node, parameter

FLAT = [2, 2.1, 1.9, 2.05, 1.95, 2.1, 2, 1.9, 2.05, 2, 1.95, 2.1, 2]
STEADY = [0.25 * month for month in range(13)]
LATE_RISE = [*FLAT, *FLAT, 2.6, 3.6, 5]


def monthly(values, **keys):
    return parameter(list(enumerate(values)), **keys)


def result_of(values, spec=None, on_node=None, **keys):
    return assessed(node(monthly(values, **keys), **(on_node or {})), time_unit="months", **(spec or {}))


def sisters(*lives, until=1.1):
    return [
        {"unit": f"s{place}", "time": month, "value": 10 * month / life}
        for place, life in enumerate(lives)
        for month in range(0, int(until * life) + 1, 2)
    ]


def warnings(result):
    return {finding.code for finding in result.findings if finding.severity != "info"}


def action(result):
    return result.recommendations[0].action


def test_a_healthy_part_is_due_for_a_reading_and_raises_no_warning():
    result = result_of(FLAT, {"assumptions": {"gamma": 90}})
    assert (result.due_for, result.time_to_repair, result.repair_date) == ("inspection", None, None)
    assert result.time_to_maintenance == result.time_to_inspection < 12
    assert result.failure_curve.at(result.time_to_maintenance) == pytest.approx(0.1)
    assert (warnings(result), codes(result), action(result)) == (set(), {"no_degradation"}, "keep_regime")


@pytest.mark.parametrize("count", [4, 8, 24])
def test_few_flat_noisy_series_get_a_warning(count):
    random = np.random.default_rng(count)
    assert np.mean([bool(warnings(result_of(random.normal(2, 0.2, count).tolist()))) for _ in range(60)]) <= 0.1


def test_the_next_reading_is_half_way_to_the_median_life_and_counts_from_the_last():
    values = [0.6 * month for month in range(13)]
    fresh, later, passed = (result_of(values, {"age": age}) for age in (12, 13, 15))
    assert fresh.expected_life == pytest.approx(2.8 / 0.6, rel=0.05) and 0.05 <= fresh.chance_at_repair < 0.2
    assert fresh.time_to_inspection == pytest.approx(fresh.expected_life / 2)
    assert (later.time_to_inspection, passed.time_to_inspection) == (pytest.approx(fresh.time_to_inspection - 1), 0)


@pytest.mark.parametrize(("key", "time"), [("pf_interval", 1), ("max_inspection_interval", 2)])
def test_an_assumed_interval_brings_the_reading_forward(key, time):
    result = result_of(FLAT, assumptions={key: 2})
    assert (result.time_to_inspection, result.time_to_maintenance) == (time, result_of(FLAT).time_to_maintenance)


def test_a_repair_within_the_lead_time_is_planned_whatever_the_grade():
    assert action(result_of(STEADY)) == "inspect_weak_links"
    assert action(result_of(STEADY, assumptions={"lead_time": 28})) == "plan_repair"
    assert action(result_of([0, 1.5], {"usage_per_year": 12}, limit={"max": 5})) == "plan_repair"


def test_with_no_repair_date_no_repair_is_planned():
    result = result_of(FLAT, {"age": 40})
    assert (result.due_for, action(result)) == ("inspection", "keep_regime")
    assert "overdue" in codes(result)


def test_the_worst_grade_forces_the_time_to_zero_only_under_the_papers_methods():
    worn = [0.2 * month for month in range(42)]
    by_forecast, by_dn = (result_of(worn, assumptions={"planning": method}) for method in ("auto", "dn"))
    assert (by_forecast.grade, action(by_forecast)) == ("unacceptable", "plan_repair")
    assert 4 < by_forecast.time_to_maintenance < 9
    assert (by_dn.time_to_maintenance, action(by_dn)) == (0, "emergency_repair")


def test_a_declared_nu_is_a_floor_on_the_scatter():
    declared, by_dn = (result_of(STEADY, assumptions=keys) for keys in ({"nu": 0.75}, {"planning": "dn"}))
    assert declared.time_to_repair == by_dn.time_to_maintenance < result_of(STEADY).time_to_repair
    assert "nu_limits_date" in codes(declared)
    assert result_of(STEADY, assumptions={"nu": 0.01}).time_to_repair == result_of(STEADY).time_to_repair


def test_a_chosen_method_is_obeyed_and_its_late_date_is_called_critical():
    result = result_of(LATE_RISE, {"calendar_interval": 30}, assumptions={"planning": "dn"})
    assert (result.findings[0].code, result.findings[0].severity) == ("date_not_supported", "critical")
    assert result.calendar.verdict == "undecided"
    assert "date_not_supported" not in codes(result_of(STEADY, assumptions={"planning": "dn"}))


@pytest.mark.parametrize(("interval", "verdict"), [(14, "put_off"), (30, "undecided"), (60, "sooner")])
def test_a_calendar_overhaul_between_the_promise_and_the_repair_is_undecided(interval, verdict):
    assert result_of(STEADY, {"calendar_interval": interval}).calendar.verdict == verdict


def test_the_weak_link_is_the_part_that_wears_and_not_the_first_to_need_a_reading():
    result = assessed(node(monthly(FLAT), id="sound"), node(monthly(STEADY), id="worn"), time_unit="months")
    assert result.weak_link == "worn"
    assert result.time_to_maintenance == result.node("sound").time_to_maintenance


def test_the_risk_of_a_new_fault_counts_once():
    nodes = [node(monthly(FLAT), id=str(number)) for number in range(5)]
    assert assessed(*nodes, time_unit="months").survival_to_due == pytest.approx(0.95)


@pytest.mark.parametrize("last", [0.3, 7])
def test_a_suspect_last_reading_is_repeated_now(last):
    result = result_of([*STEADY, last])
    assert (result.time_to_inspection, "outlying_reading" in codes(result)) == (0, True)
    assert result.time_to_repair < 27
    assert result.wear >= 0.3 - 1e-9


def test_an_alert_asks_for_attention_and_sets_no_date():
    result, plain = result_of(STEADY, alert={"max": 3}), result_of(STEADY)
    assert (warnings(result), result.due_date, result.grade) == ({"alert_exceeded"}, plain.due_date, plain.grade)
    assert "alert_exceeded" in codes(result_of([*STEADY, 0.9], alert={"max": 3}))
    assert not warnings(result_of(STEADY, alert={"max": 3.1, "min": -1}))


def test_scatter_that_reaches_the_limit_is_unsatisfactory():
    result = result_of([9.5 + 3 * (value - 2) for value in FLAT])
    assert (warnings(result), result.grade) == ({"near_limit"}, "unsatisfactory")
    assert result.time_to_maintenance < 1


def test_the_nearer_the_scatter_is_to_the_limit_the_less_is_promised():
    times = [
        result_of([level + 0.15 * (-1) ** month for month in range(41)]).time_to_maintenance for level in (9, 9.6, 9.8)
    ]
    assert times[0] > 2 * times[1] > 4 * times[2]


def test_a_failure_shortens_the_repair_life_and_not_the_risk_that_a_new_part_shares():
    plain, updated = result_of(STEADY), result_of(STEADY, on_node={"failures": {"count": 1, "exposure": 12}})
    factor = updated.nodes[0].bayes.factor
    assert factor < 1
    assert updated.time_to_repair == pytest.approx(factor * plain.time_to_repair, rel=0.05)
    assert factor * plain.time_to_maintenance < updated.time_to_maintenance <= plain.time_to_maintenance


def test_a_restoration_is_judged_by_earlier_ones():
    readings = [(0, 1), (10, 5), (19, 9), (20, 7), (25, 7.1)]
    result = assessed(node(parameter(readings), maintenance=[20]))
    assert ("poor_restoration" in codes(result), result.grade) == (True, "unsatisfactory")


def test_a_fall_with_no_repair_listed_is_named_and_does_not_flatten_the_rate():
    result = result_of([0.5 * (month % 14) for month in range(22)])
    assert "level_shift" in codes(result)
    assert 6 < result.time_to_repair < 13


def test_a_method_that_declines_falls_back_to_the_forecast():
    for method, code in (("fiducial", "few_realisations"), ("calibrated", "few_analogues")):
        result = result_of(STEADY, assumptions={"planning": method})
        assert (result.due_date, code in warnings(result)) == (result_of(STEADY).due_date, True)


def test_sisters_carry_the_promise_past_the_time_watched():
    found = result_of(STEADY, analogues=sisters(34, 36, 38, 40, 42, 44, 46)).nodes[0].parameters[0]
    assert found.planned_by == "sisters"
    assert 12 < found.time_to_maintenance < 28


def test_the_fiducial_life_never_passes_the_units_own_straight_line():
    result = result_of(STEADY, analogues=sisters(*range(400, 412), until=0.02), assumptions={"planning": "fiducial"})
    assert result.time_to_maintenance == pytest.approx(28)
    assert "gamma_not_held" in codes(result)


def test_the_log_scale_refuses_a_value_with_no_logarithm():
    with pytest.raises(InputError, match=r"spec\.yaml:\d+.*needs values above 0"):
        result_of(STEADY, assumptions={"scale": "log"})


def test_only_the_assumptions_that_bear_on_the_result_are_marked_used():
    used = {row.key for row in result_of(STEADY).assumption_origins if row.used}
    assert {"gamma", "planning", "lead_time"} <= used
    assert not used & {"q", "xi", "law", "delta", "alpha", "seed", "update"}


BENT = [
    {"unit": f"s{life}", "time": month, "value": 10 * (month / life) ** 4}
    for life in range(30, 40)
    for month in range(0, life + 3, 2)
]
ODD_SISTERS = [{"unit": "lone", "time": 0, "value": 1}, *({"unit": "flat", "time": t, "value": 1} for t in (0, 9))]


@pytest.mark.parametrize(
    ("code", "values", "keys"),
    [
        ("limit_exceeded", [0, 5, 10], {}),
        ("start_past_limit", [11, 9, 9.1], {}),
        ("no_rate", [1], {}),
        ("accelerating", [1.2**month for month in range(10)], {}),
        ("scatter_exceeds_nu", [0, 3, 1, 4, 1, 5, 2, 6], {"assumptions": {"planning": "dn", "nu": 0.1}}),
        ("stale_reading", STEADY, {"spec": {"age": 15}}),
        ("no_reading_since_maintenance", STEADY, {"spec": {"age": 14}, "on_node": {"maintenance": [13]}}),
        ("analogue_without_rate", STEADY, {"analogues": ODD_SISTERS}),
        ("analogue_not_wearing", STEADY, {"analogues": ODD_SISTERS}),
        ("identical_rates", STEADY, {"analogues": sisters(40, 40, 40)}),
        (
            "sisters_stopped_early",
            STEADY,
            {"analogues": sisters(36, 40, 44, 48, until=0.8), "assumptions": {"planning": "calibrated"}},
        ),
        ("backtest_failed", STEADY, {"analogues": BENT, "assumptions": {"planning": "fiducial"}}),
    ],
)
def test_each_finding_is_raised_by_its_cause_and_not_by_steady_wear(code, values, keys):
    assert code in codes(result_of(values, **keys))
    assert code not in codes(result_of(STEADY))


def test_a_first_reading_that_comes_late_gives_only_a_lower_bound_on_wear():
    part = node(parameter([(50, 3), (100, 4)]))
    by_dn, by_forecast = assessed(part, assumptions={"planning": "dn"}), assessed(part)
    assert "start_value_unknown" in codes(by_dn) and by_forecast.grade == "good"


@pytest.mark.parametrize(
    ("last", "finding", "repeat_now"), [(0.52, "outlying_reading", True), (0, "idle_readings", False)]
)
def test_a_slipped_decimal_point_is_told_from_a_stopped_machine(last, finding, repeat_now):
    result = result_of([*(2 + value for value in STEADY), last], id="vibration", unit="mm/s")
    assert (finding in codes(result), result.time_to_inspection == 0) == (True, repeat_now)
    assert 3 / 8 - 0.02 < result.wear < 3.25 / 8 + 0.02
