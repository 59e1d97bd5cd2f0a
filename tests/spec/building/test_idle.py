"""Readings of a stopped machine. Every table here is synthetic."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rbm_engine import assess
from tests.spec.loading import HEAD, load
from tests.support import codes

STOP = "downtime: [{from: 2025-05-15, to: 2025-12-31}]\n"
RISE = (2.0, 3.1, 4.4, 5.6, 6.8)
PUMP = "id: vibration, unit: mm/s, limit: {max: 7.1}"


def spec_of(values, parameter=PUMP, top="", header="", beside=(), node=""):
    """One reading on the first of each month of 2025."""
    extras = [f",{cell}" for cell in beside] or [""] * len(values)
    rows = "".join(
        f"2025-{month:02}-01,{value}{extra}\n"
        for month, (value, extra) in enumerate(zip(values, extras, strict=True), 1)
    )
    text = (
        f"equipment: {{id: E}}\nas_of: 2025-12-31\ntime_unit: hours\nin_service: 2025-01-01\n{top}"
        f"nodes: [{{id: n, {node} parameters: [{{{parameter}, readings: t.csv}}]}}]"
    )
    return load(text, {"t.csv": f"date,value{header and ','}{header}\n{rows}"})


def kept(*arguments, **keys):
    return tuple(spec_of(*arguments, **keys).nodes[0].parameters[0].phases[0].value.tolist())


@pytest.mark.parametrize("parameter", [PUMP, PUMP + ", initial: 2", "id: x, limit: {max: 7.1}"])
@pytest.mark.parametrize("idle", [(0.05, 0.02), (0, 0), (-0.01, 0.3)])
def test_a_collapse_is_left_out_with_a_warning(parameter, idle):
    spec = spec_of(RISE + idle, parameter)
    assert tuple(spec.nodes[0].parameters[0].phases[0].value) == RISE
    assert (spec.tables[0].rows_read, spec.tables[0].rows_collapsed) == (5, 2)
    result = assess(spec)
    assert "idle_readings" in codes(result) and result.wear > 0.9


def test_a_series_may_open_with_a_stop():
    assert kept((0.03, 0.04, *RISE, 0.05)) == RISE


def test_downtime_shows_the_stop():
    result = assess(spec_of((*RISE, 0.8, 0.1), top=STOP))
    assert (
        result.tables[0].rows_idle == 2 and "readings_skipped" in codes(result) and "idle_readings" not in codes(result)
    )


@pytest.mark.parametrize(
    ("header", "on", "off"),
    [
        ("State", "Running", "Standby"),
        ("Режим", "работа", "в резерве"),
        ("Стан", "працює", "зупинено"),
        ("Running", 1, 0),
        ("Speed", 1480, 0),
    ],
)
def test_a_state_shows_the_stop(header, on, off):
    heat = "id: bearing, unit: °C, limit: {max: 95}"
    assert kept((60, 70, 30, 80, 90, 35), heat, header=header, beside=(on, on, off, on, on, off)) == (60, 70, 80, 90)


@pytest.mark.parametrize(
    ("parameter", "values"),
    [
        ("id: wall, unit: mm, limit: {min: 4}", (8, 7.6, 7.1, 6.5, 6.1, 5.2, 4.6)),
        ("id: x, unit: mm, limit: {min: 4}", (8, 7.6, 7.1, 6.5, 6.1, 5.2, 0.1)),
        ("id: x, unit: MΩ, limit: {min: 100}", (5000, 4800, 4500, 4100, 3900, 3000, 2)),
        ("id: H2, unit: ppm, limit: {max: 150}", (20, 40, 60, 80, 90, 1, 95)),
        (PUMP, (*RISE, 6.9, 7.0)),
    ],
)
def test_what_is_measured_at_standstill_counts(parameter, values):
    beside = ["running"] * 5 + ["stopped"] * 2
    assert sorted(kept(values, parameter, STOP, "State", beside)) == sorted(values)


@pytest.mark.parametrize("top", ["", STOP])
def test_wear_that_a_repair_resets_counts(top):
    values = (0.4, 1.5, 3, 4.5, 6, 0.02, 0.3)
    assert kept(values, "id: x, limit: {max: 7.1}", top, node="maintenance: [2025-06-01],") == values


def test_an_unrecorded_repair_is_no_stop():
    assert kept((*RISE, 1.8, 2.2)) == (*RISE, 1.8, 2.2)


def test_a_lost_flow_counts_unless_something_shows_a_stop():
    flow, values = "id: flow, unit: m3/h, limit: {min: 80}", (120, 115, 110, 104, 99, 0.2, 0.1)
    result = assess(spec_of(values, flow))
    assert {"idle_readings", "limit_exceeded"} <= codes(result)
    assert kept(values, flow, STOP) == values[:5]
    assert kept((*values, 95), flow) == (*values[:5], 95)


@pytest.mark.parametrize(
    ("header", "good", "bad"),
    [
        ("Quality", "Good", "Bad"),
        ("Качество", "хорошее", "плохое"),
        ("Якість", "добра", "погана"),
        ("OPC quality", 192, 24),
        ("IsGood", "TRUE", "FALSE"),
        ("Status", "OK", "Comm Fail"),
    ],
)
def test_bad_quality_is_left_out_and_counted(header, good, bad):
    spec = spec_of((*RISE, 3.0, 999), header=header, beside=[good] * 5 + [bad] * 2)
    assert tuple(spec.nodes[0].parameters[0].phases[0].value) == RISE and spec.tables[0].rows_bad_quality == 2


@pytest.mark.parametrize("header", ["Status", "Condition", "Oil quality"])
def test_bad_may_be_said_of_the_machine(header):
    assert kept((*RISE, 7.5, 2.5), header=header, beside=["Good"] * 4 + ["Bad"] * 3) == (*RISE, 7.5)


def test_marks_of_quality_that_are_not_understood_are_named():
    assert "unread_column" in codes(assess(spec_of(RISE, header="Quality", beside=(0, 0, 0, 3, 0))))


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.integers(1, 5), st.floats(0, 0.1)), max_size=5))
def test_stops_anywhere_leave_the_running_values(stops):
    values = list(RISE)
    for at, value in stops:
        values.insert(at, round(value, 3))
    assert kept(values) == RISE


@pytest.mark.parametrize(
    ("parameter", "last", "is_kept"),
    [
        (PUMP + ", initial: 3.5", 1.3, False),  # under a fifth of the peak, 6.8
        (PUMP + ", initial: 3.5", 1.5, True),
        (PUMP + ", initial: 2", 0.95, False),  # and under half of the value when new
        (PUMP + ", initial: 2", 1.05, True),
    ],
)
def test_an_unmarked_fall_is_a_stop_only_if_it_is_deep(parameter, last, is_kept):
    assert kept((*RISE, last, last), parameter) == RISE + (last, last) * is_kept


def hourly(values, parameter):
    hours = np.datetime64("2023-07-01T00:00") + np.arange(len(values)) * np.timedelta64(1, "h")
    rows = "".join(f"{hour},{value:.2f}\n" for hour, value in zip(hours.astype(str), values, strict=True))
    text = HEAD + f"nodes: [{{id: n, parameters: [{{{parameter}, readings: t.csv}}]}}]"
    return load(text, {"t.csv": "date,value\n" + rows}).tables[0]


@pytest.mark.parametrize("keys", ["id: OT", "id: oil, unit: °C", "id: oil, unit: °C, initial: 35"])
def test_a_smooth_seasonal_low_is_no_stop(keys):
    parameter, hours = keys + ", limit: {max: 85}", np.arange(9000)
    oil = 21 + 20 * np.cos(2 * np.pi * hours / 8766) + 4 * np.sin(2 * np.pi * hours / 24)
    oil += np.random.default_rng(0).normal(0, 0.7, hours.size)
    assert hourly(oil, parameter).rows_read == hours.size
    monthly = (42, 39, 31, 21, 11, 4, 2, 5, 12, 22, 32, 39)
    assert kept(monthly, parameter) == monthly
    oil[300:310] = 0
    assert hourly(oil, parameter).rows_collapsed == 10


def test_a_machine_that_runs_down_has_stopped():
    assert hourly([4.0] * 30 + [1.9, 1.0, 0.5, 0.2] + [0.1] * 8 + [4.0] * 5, PUMP).rows_collapsed == 10


def test_a_stop_after_an_unrecorded_repair_is_still_one():
    assert kept((*RISE, 2.0, 2.1, 0.3, 0.1)) == (*RISE, 2.0, 2.1)
