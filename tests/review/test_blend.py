"""A blend is assessed by the same rules as a loaded spec."""

import datetime as dt
import math

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from rbm_engine import InputError, assess
from rbm_engine.review import effects
from rbm_engine.review.changes import changes_between
from rbm_engine.review.effects import blender_for, compare
from tests.support import loaded, node, parameter

TIMES = ("time_to_maintenance", "time_to_repair", "time_to_inspection")


def moment(day, hour=0):
    return f"{dt.date(2025, 1, 1) + dt.timedelta(day)}" + (f" {hour:02}:00" if hour else "")


# Few days, so that readings, work, stops and as_of often share one.
moments = st.builds(moment, st.sampled_from([10, 100, 200, 210, 300, 365]), st.sampled_from([0, 8, 16]))
readings = st.lists(st.tuples(moments, st.integers(0, 9)), min_size=2, max_size=5, unique_by=lambda row: row[0])
work = st.lists(moments, max_size=2)
assumptions = st.fixed_dictionaries(
    {}, optional={"nu": st.sampled_from([0.3, 0.75]), "planning": st.just("dn"), "gamma": st.sampled_from([90, 95])}
)
SISTERS = [
    {"unit": unit, "time": moment(day), "value": day / rate}
    for unit, rate in zip("ab", (20, 25), strict=True)
    for day in (0, 99, 280)
]
parameters = st.fixed_dictionaries(
    {"id": st.just("p"), "readings": readings, "limit": st.sampled_from([{"max": 10}, {"max": 14}, {"min": -3}])},
    optional={"initial": st.just(0), "maintenance": work, "assumptions": assumptions, "analogues": st.just(SISTERS)},
)
nodes = st.fixed_dictionaries(
    {"id": st.just("n"), "parameters": st.tuples(parameters)},
    optional={"maintenance": work, "assumptions": assumptions},
)
specs = st.fixed_dictionaries(
    {"nodes": st.tuples(nodes), "as_of": st.sampled_from([moment(365), moment(365, 12), moment(400)])},
    optional={
        "age": st.sampled_from([9600, 20000]),
        "in_service": st.sampled_from([moment(-50), moment(0, 6)]),
        "usage_per_year": st.just(6000),
        "downtime": st.sampled_from([[{"from": moment(195, hour), "to": moment(215)}] for hour in (0, 9)]),
        "last_overhaul": st.just(moment(5)),
        "assumptions": assumptions,
    },
)


@settings(max_examples=120)
@given(specs, specs)
def test_a_blend_of_none_or_all_of_the_changes_equals_the_real_assessment(old, new):
    try:
        old, new = loaded(**old), loaded(**new)
    except InputError:
        assume(False)
    blender = blender_for(old, changes_between(old, new))
    for chosen, spec in ((frozenset(), old), (frozenset(blender.optional), new)):
        blended, real = blender.schedule(chosen), assess(spec)
        assert [getattr(blended, name) for name in TIMES] == pytest.approx([getattr(real, name) for name in TIMES])
    # Every blend in between can be assessed too.
    for change in blender.optional:
        time = blender.schedule(frozenset([change])).time_to_maintenance
        assert time is None or math.isfinite(time)


def test_a_cut_in_nu_is_flagged_where_work_and_a_reading_share_a_day():
    def version(gamma, nu):
        rows = [(moment(0), 1), (moment(150), 4), (moment(300, 16), 7), (moment(360), 7.5)]
        machine = node(parameter(rows), maintenance=[moment(300, 8)])
        return loaded(machine, age=9000, assumptions={"planning": "dn", "gamma": gamma, "nu": nu})

    def time(gamma, nu):
        return assess(version(gamma, nu)).time_to_maintenance

    changes, _ = compare(version(95, 0.75), version(99, 0.6))
    of_nu = (time(95, 0.6) - time(95, 0.75) + time(99, 0.6) - time(99, 0.75)) / 2
    assert [(change.path, change.flag) for change in changes] == [
        ("assumptions.gamma", None),
        ("assumptions.nu", "critical"),
    ]
    assert changes[1].effect == pytest.approx(of_nu)


@pytest.mark.parametrize("missed", [["limit.max"], ["limit.max", "settings.gamma"]])
def test_a_move_that_no_change_explains_has_its_own_row_and_fails_the_gate(monkeypatch, missed):
    old, new = (
        loaded(node(parameter(limit={"max": limit})), assumptions={"planning": "dn", "gamma": gamma})
        for limit, gamma in ((10, 95), (20, 96))
    )
    seen = [change for change in changes_between(old, new) if change.field not in missed]
    monkeypatch.setattr(effects, "changes_between", lambda *_: seen)
    changes, summary = compare(old, new)
    assert (changes[-1].path, changes[-1].flag) == ("unexplained", "critical")
    assert math.fsum(change.effect for change in changes) == pytest.approx(summary.total)
