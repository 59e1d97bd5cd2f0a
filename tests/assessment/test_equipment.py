import datetime as dt
import json
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rbm_engine import Result, assess, load_items, load_spec
from rbm_engine.assessment import outline
from rbm_engine.assessment.sensitivity import sensitivity
from tests.support import ROOT, assessed, codes, loaded, node, parameter

EXAMPLES = sorted((ROOT / "specs").glob("*.yaml"))


DN = {"planning": "dn"}


def example(name):
    return assess(load_spec(ROOT / "specs" / f"{name}.yaml"))


def test_the_transformer_of_farhadzade_et_al():
    result = example("paper-transformer")
    assert [(round(one.wear, 2), round(one.trend_life, 1), one.grade) for one in result.nodes] == [
        (0.13, 7.8, "excellent"),
        (0.54, 2.1, "satisfactory"),
        (0.72, 0.6, "unsatisfactory"),
        (0.37, 4.3, "good"),
    ]
    assert (result.weak_link, result.grade) == ("current-transformers", "unsatisfactory")


def test_the_experts_of_komarov_and_kochneva():
    assert [round(one.gamma_life, 1) for one in example("paper-experts").nodes] == [4.0, 5.7]


def test_the_engines_of_anipko_and_ilenko():
    found = [group.gamma_at_assigned_life for group in example("paper-gtd350").nodes[0].groups]
    assert found == pytest.approx([None, None, 41.24, 29.55, 88.72, 13.23], abs=0.015)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_a_result_survives_json_and_its_outline_has_the_same_dates(path):
    spec = load_items(path)[0].spec
    result = assess(spec)
    text = result.model_dump_json()
    json.loads(text, parse_constant=pytest.fail)
    assert Result.model_validate_json(text) == result
    assert [one.time_to_maintenance for one in outline(spec).nodes] == [one.time_to_maintenance for one in result.nodes]


def test_nodes_are_ranked_by_time_then_wear_with_no_time_last():
    def worn(id, value):
        return node(parameter([(0, 0), (100, value)]), id=id)

    result = assessed(worn("flat", 0), worn("slow", 1), worn("spent", 8), worn("more spent", 9))
    assert result.ranking == ["more spent", "spent", "slow", "flat"]


@pytest.mark.parametrize(("age", "day"), [(0, 11), (0.01, 10), (10, 1)])
def test_the_due_date_is_rounded_down(age, day):
    panel = node(experts=[{"t1": 5, "t2": 15}])
    assert assessed(panel, age=age, time_unit="days", assumptions={"gamma": 50}).due_date == dt.date(2026, 1, day)


def test_an_overdue_time_stays_negative():
    result = assessed(age=5000)
    assert result.time_to_maintenance == pytest.approx(assessed().time_to_maintenance - 4900)
    assert result.due_date < result.as_of
    assert (result.survival_to_due, result.findings[0].code) == (None, "overdue")
    assert result.recommendations[0].action == "plan_repair"


def test_a_date_beyond_the_calendar_stops_at_its_end():
    assert assessed(node(parameter([(0, 0), (1e6, 1e-6)])), assumptions=DN).due_date == dt.date.max


def test_another_unit_without_usage_has_no_date():
    result = assessed(time_unit="cycles")
    assert (result.due_date, codes(result)) == (None, {"no_calendar"})


def test_three_parts_that_each_hold_90_percent_hold_less_together():
    nodes = [node(parameter(), id=str(number)) for number in range(3)]
    assert assessed(*nodes, assumptions={**DN, "gamma": 90}).survival_to_due == pytest.approx(0.9**3)


@pytest.mark.parametrize(
    ("interval", "others", "verdict"),
    [(150, [], "put_off"), (9000, [], "sooner"), (150, [node(parameter([(5, 9)]), id="unknown")], "undecided")],
)
def test_the_calendar_overhaul_is_put_off_only_when_every_node_allows_it(interval, others, verdict):
    assert assessed(node(parameter()), *others, calendar_interval=interval, assumptions=DN).calendar.verdict == verdict


def test_adding_a_node_does_not_change_anothers_draws():
    records = [{"time": 10 + 7 * i % 90, "status": "failure"} for i in range(40)]
    one = node(failures={"records": records}, density={"methods": ["kernel"], "resamples": 20})
    assert assessed(one).nodes[0] == assessed({**one, "id": "first"}, one).nodes[1]


def test_each_sensitivity_trial_is_the_spec_assessed_with_that_change():
    spec = loaded(assumptions=DN)
    trials = {
        (factor.key, trial.change): trial for factor in sensitivity(spec, assess(spec)) for trial in factor.trials
    }
    for key, changed in {
        ("gamma", "looser"): assessed(assumptions={**DN, "gamma": 90}),
        ("nu", "stricter"): assessed(assumptions={**DN, "nu": 0.9}),
        ("max", "stricter"): assessed(node(parameter(limit={"max": 9})), assumptions=DN),
    }.items():
        assert trials[key].time_to_maintenance == pytest.approx(changed.time_to_maintenance)


@st.composite
def evidence(draw):
    """A node's data, as a function of the number of time units in an hour and of a seed for the rows' order."""
    levels = draw(st.lists(st.integers(0, 95), min_size=2, max_size=7))
    lives = draw(st.lists(st.tuples(st.integers(50, 9000), st.sampled_from(["failure", "suspension"])), max_size=6))
    kinds = draw(st.sets(st.sampled_from(["readings", "records", "experts"]), min_size=1))

    def build(scale=1.0, seed=0):
        readings = [(100 * i * scale, level / 10) for i, level in enumerate(levels)]
        records = [{"time": time * scale, "status": status} for time, status in [(700, "failure"), *lives]]
        for rows in (readings, records):
            random.Random(seed).shuffle(rows)
        return node(
            *([parameter(readings)] if "readings" in kinds else []),
            **({"failures": {"records": records}} if "records" in kinds else {}),
            **({"experts": [{"t1": 900 * scale, "t2": 1500 * scale}]} if "experts" in kinds else {}),
        )

    return build


@given(evidence(), st.integers(50, 98), st.integers(1, 19))
def test_a_higher_gamma_never_lengthens_a_life(build, gamma, step):
    lower, higher = (assessed(build(), assumptions={"gamma": g}) for g in (gamma, min(99.5, gamma + step)))
    for name in ("gamma_life", "time_to_maintenance", "time_to_repair"):
        before, after = getattr(lower, name), getattr(higher, name)
        assert after == before or after <= before + 1e-6 * abs(before)


@given(evidence(), st.integers(1, 99))
def test_the_time_unit_and_the_order_of_rows_change_nothing(build, seed):
    hours, days = assessed(build(), age=600), assessed(build(1 / 24, seed), age=25, time_unit="days")
    assert (days.grade, codes(days)) == (hours.grade, codes(hours))
    in_hours = days.time_to_maintenance and 24 * days.time_to_maintenance
    assert in_hours is hours.time_to_maintenance or in_hours == pytest.approx(hours.time_to_maintenance, 1e-5, 1e-3)
