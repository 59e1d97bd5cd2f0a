import math

import pytest
from scipy import stats

from tests.support import X95, assessed, codes, node, parameter

PANEL = [{"t1": 5000, "t2": 7000}]
PANEL_LIFE = 6000 - 1000 * stats.norm.ppf(0.95)
BY_DN = {"planning": "dn"}
FEW = {"count": 1, "exposure": 1000}


def exponential_bound(failures, exposure, gamma=0.95, q=0.95):
    return -math.log(gamma) * 2 * exposure / stats.chi2.ppf(q, 2 * failures + 2)


@pytest.mark.parametrize(
    ("keys", "category"),
    [
        ({"parameters": [parameter()], "failures": {"count": 21649, "exposure": 1e8}}, "a"),
        ({"parameters": [parameter()], "failures": {"count": 21648, "exposure": 1e8}}, "c"),
        ({"parameters": [parameter()], "failures": {"count": 0, "exposure": 1e3}, "experts": PANEL}, "b"),
        ({"failures": FEW, "experts": PANEL}, "d"),
        ({"failures": FEW}, "a"),
    ],
)
def test_the_data_choose_the_category(keys, category):
    assert assessed(node(**keys)).nodes[0].category == category


def test_a_declared_category_is_obeyed_and_the_trend_still_limits_the_date():
    result = assessed(node(parameter(), category="d", experts=PANEL))
    assert result.nodes[0].gamma_life == pytest.approx(PANEL_LIFE)
    assert result.time_to_maintenance == assessed().time_to_maintenance
    assert "category_mismatch" in codes(result)


def test_assumed_wear_out_counts_the_bound_from_the_last_maintenance():
    part = node(failures={"count": 4, "exposure": 1e6}, maintenance=[300])
    result = assessed(part, age=1000, assumptions={"wear_out": "assumed"})
    assert result.time_to_maintenance == pytest.approx(exponential_bound(4, 1e6) - 700)
    assert result.survival_to_due == pytest.approx(0.95)
    assert codes(result) == {"insufficient_failures", "constant_rate"}


@pytest.mark.parametrize("keys", [{"parameters": [parameter([(0, 3), (9, 3)])]}, {"experts": PANEL}])
def test_failures_that_contradict_the_life_take_over(keys):
    result = assessed(node(failures={"count": 9, "exposure": 4000}, **keys), age=9, assumptions=BY_DN)
    assert result.time_to_maintenance == pytest.approx(exponential_bound(9, 4000))
    assert result.findings[0].code == "failures_conflict"


def test_failures_bring_a_repair_forward_and_good_service_does_not_put_it_off():
    alone = assessed()
    worse, better = (assessed(node(parameter(), failures={"count": 1, "exposure": t})) for t in (400, 90_000))
    assert worse.nodes[0].bayes.factor < 1 < better.nodes[0].bayes.factor
    # The factor scales the wear's curve. The repair comes sooner still, since less risk may wait for a near one.
    factor = worse.nodes[0].bayes.factor
    assert alone.time_to_maintenance < worse.time_to_repair <= factor * alone.time_to_repair
    by_dn = [
        assessed(node(parameter(), failures=one), assumptions=BY_DN) for one in (None, {"count": 1, "exposure": 400})
    ]
    assert by_dn[1].time_to_repair == pytest.approx(factor * by_dn[0].time_to_repair)
    assert (better.time_to_repair, better.time_to_maintenance) == (alone.time_to_repair, alone.time_to_maintenance)
    assert better.gamma_life == pytest.approx(better.nodes[0].mean_life * X95)
    assert "exposure_extends_life" in codes(better) - codes(worse)


def test_a_faint_drift_does_not_silence_the_experts():
    drift = parameter([(0, 3), (25, 3.1), (50, 2.9), (75, 3.15), (100, 3.1)])
    assert assessed(node(drift, experts=PANEL)).time_to_repair <= PANEL_LIFE - 100 + 1e-6


def test_experts_check_a_trend_and_plan_where_it_is_silent():
    assert "expert_check_failed" in codes(assessed(node(parameter(), experts=PANEL)))
    flat = assessed(node(parameter([(0, 3), (100, 3)]), experts=PANEL), assumptions=BY_DN)
    assert flat.time_to_maintenance == pytest.approx(PANEL_LIFE - 100)
    forecast = assessed(node(parameter([(0, 3), (100, 3)]), experts=PANEL))
    assert forecast.time_to_maintenance < forecast.time_to_repair == flat.time_to_maintenance


@pytest.mark.parametrize(
    ("value", "grade", "action"),
    [
        (1.99, "excellent", "keep_regime"),
        (2, "good", "inspect_weak_links"),
        (4, "satisfactory", "monitor_parameters"),
        (6, "unsatisfactory", "plan_repair"),
        (8, "unacceptable", "emergency_repair"),
    ],
)
def test_wear_sets_the_grade_and_the_action(value, grade, action):
    result = assessed(node(parameter([(0, 0), (40_000, value)], name="Vibration"), name="Bearing"), assumptions=BY_DN)
    advice = result.recommendations[0]
    assert (result.grade, advice.action, advice.due_date) == (grade, action, result.due_date)
    assert all(word in advice.message for word in ("Bearing", "Vibration", str(result.due_date.year)))
    assert (result.time_to_maintenance == 0) == (grade == "unacceptable")


def test_an_unknown_grade_cannot_be_cleared_by_a_sound_node_beside_it():
    unknown, heavy = node(parameter([(100, 1)]), id="unknown"), node(parameter([(50, 5), (100, 8.5)]))
    assert assessed(unknown, heavy).grade == "unsatisfactory"
    assert assessed(unknown, node(parameter(), id="sound")).grade is None


def test_the_phase_that_is_due_first_governs_and_the_wear_is_the_greatest():
    rows = [(0, 0, "A"), (1000, 5, "A"), (0, 0, "B"), (100, 3, "B")]
    found = assessed(node(parameter([dict(zip(("time", "value", "phase"), row, strict=True)) for row in rows])))
    assert (found.nodes[0].parameters[0].phase, found.wear) == ("B", 0.5)


@pytest.mark.parametrize(("planning", "code"), [("fiducial", "few_realisations"), ("calibrated", "few_analogues")])
def test_a_fleet_method_without_a_fleet_plans_by_dn(planning, code):
    result = assessed(assumptions={"planning": planning})
    assert result.time_to_maintenance == assessed().time_to_maintenance
    assert codes(result) == {code}


def sisters(rates, power=1.0):
    return [
        {"unit": f"S{unit}", "time": time, "value": 10 * (rate * time) ** power}
        for unit, rate in enumerate(rates)
        for time in range(0, 1500, 100)
        if rate * (time - 100) < 1
    ]


def test_the_calibrated_life_is_shown_beside_another_method_and_plans_when_chosen():
    own = parameter([(0, 0), (100, 1), (200, 2), (300, 3)], analogues=sisters([i / 10_000 for i in range(8, 14)]))
    shown, chosen = (assessed(node(own), assumptions={"planning": name}) for name in ("dn", "calibrated"))
    life = shown.nodes[0].parameters[0].calibrated.life
    # Every sister is straight, so this unit has 700 hours left.
    assert shown.time_to_maintenance < 600 < life <= 700
    assert chosen.time_to_maintenance == life
    assert chosen.survival_to_due >= 0.949


def test_sisters_without_information_are_named():
    rows = [*sisters([0.001] * 3 + [0]), {"unit": "lone", "time": 5, "value": 1}]
    assert {"analogue_without_rate", "analogue_not_wearing"} <= codes(assessed(node(parameter(analogues=rows))))
    assert "identical_rates" in codes(assessed(node(parameter(analogues=sisters([0.001] * 3)))))


def test_a_method_that_fails_on_the_fleets_own_history_is_called_out():
    own = parameter([(0, 0), (100, 0.5)], analogues=sisters([i / 10_000 for i in range(8, 16)], power=3))
    assert "backtest_failed" in codes(assessed(node(own), assumptions={"planning": "fiducial"}))


@pytest.mark.parametrize(("kind", "warned"), [("inspection", True), ("Осмотр", True), ("test and repair", False)])
def test_an_inspection_listed_as_maintenance_is_questioned(kind, warned):
    result = assessed(node(experts=PANEL, maintenance=[{"time": 10, "kind": kind}]), age=20)
    assert ("inspection_as_maintenance" in codes(result)) == warned


@pytest.mark.parametrize("failures", [0, 1, 3])
def test_a_handful_of_lives_supports_no_time_without_a_law(failures):
    records = [{"time": 100 * (i + 1), "status": "failure" if i < failures else "suspension"} for i in range(5)]
    result = assessed(node(failures={"records": records}, density={}), age=0, assumptions={"law": "nonparametric"})
    assert result.time_to_maintenance == 0
    assert "too_few_lives" in codes(result)


def test_spares_without_a_life_law_are_null_with_a_finding():
    result = assessed(node(parameter([(0, 1), (9, 1)]), spares={"units": 1, "horizon": 9, "risk": 0.1}))
    assert result.nodes[0].spares is None
    assert "no_estimate" in codes(result)


def test_a_fiducial_life_that_does_not_hold_gamma_is_called_out():
    own = parameter(analogues=sisters([0.0008, 0.0009, 0.0011]))
    assert "gamma_not_held" in codes(assessed(node(own), assumptions={"planning": "fiducial"}))


def test_the_first_dated_reading_is_not_taken_for_a_new_part():
    readings = [("2025-01-01", 8.0), ("2026-01-01", 8.2)]
    assert assessed(node(parameter(readings, initial=1))).wear == pytest.approx(0.8)
    assert codes(assessed(node(parameter(readings)))) == {"age_assumed"}
    assert codes(assessed(node(parameter(readings)), in_service="2025-01-01")) == set()


def test_a_start_that_was_itself_worn_is_called_out():
    readings = [(7000, 8.0), (14000, 8.1), (21000, 8.2)]
    assert "poor_restoration" in codes(assessed(node(parameter(readings, initial=2), maintenance=[7000, 14000])))


def test_a_life_from_restoration_stops_where_the_trend_meets_the_limit():
    readings = [(0, 0), (1000, 0.01), (1000, 0), (1010, 2)]
    result = assessed(node(parameter(readings), maintenance=[1000]), assumptions={"planning": "dn_from_restoration"})
    assert result.time_to_maintenance == pytest.approx(40)
    assert "gamma_not_held" in codes(result)


@pytest.mark.parametrize(("expected", "conflicts"), [(0.35, True), (0.5, False)])
def test_failures_conflict_with_a_life_that_gives_them_under_one_chance_in_a_hundred(expected, conflicts):
    """Three failures or more have the Poisson chance 0.0055 where 0.35 are expected, and 0.0144 where 0.5 are."""
    life = assessed(node(experts=PANEL), age=9).nodes[0].mean_life
    result = assessed(node(experts=PANEL, failures={"count": 3, "exposure": expected * life}), age=9)
    assert ("failures_conflict" in codes(result)) == conflicts
