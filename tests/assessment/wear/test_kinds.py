"""`kind` and `corrected_for`, on synthetic readings."""

import numpy as np
import pytest

from rbm_engine import assess
from rbm_engine.spec import MemoryStore, load_from
from tests.support import assessed, codes, document, node, parameter

QUIET = [(month, 2 + 0.1 * (-1) ** month) for month in range(60)]


def wall(readings, scale=1.0, unit="mm", **keys):
    rows = [(time, value * scale) for time, value in readings]
    return assessed(
        node(parameter(rows, kind="thickness", unit=unit, limit={"min": 6 * scale}, **keys)), time_unit="years"
    )


def test_a_wall_has_the_rates_of_api_570_and_its_nominal_is_no_reading():
    found = wall([(2, 9.4), (8, 9.1), (10, 8.8)], initial=10).nodes[0].parameters[0]
    assert dict(found.corrosion) == pytest.approx(
        {"long_term_rate": 0.075, "short_term_rate": 0.15, "remaining_life": 2.8 / 0.15}
    )
    assert (found.kind, found.last_reading.value, found.previous_reading.value) == ("thickness", 8.8, 9.1)


def test_a_walls_dates_are_the_same_in_inches():
    readings = [(0, 10.1), (4, 9.6), (8, 9.4), (12, 8.7)]
    metric, imperial = wall(readings), wall(readings, 1 / 25.4, "in")
    assert imperial.time_to_maintenance == pytest.approx(metric.time_to_maintenance, rel=1e-5)
    assert imperial.time_to_repair == pytest.approx(metric.time_to_repair, rel=1e-5)


def test_a_sound_wall_is_measured_within_ten_years_and_has_no_repair():
    found = wall([(year, 10 + 0.05 * (-1) ** (year // 4)) for year in range(0, 33, 4)])
    assert (found.time_to_inspection, found.time_to_repair) == (10, None)


def test_a_wall_a_tenth_under_nominal_is_not_taken_to_have_lost_that():
    # From the nominal wall, 0.25 mm a year would leave 12 years.
    assert wall([(2, 9.0), (4, 9.0)], initial=10).nodes[0].parameters[0].forecast.rates.middle > -0.1


@pytest.mark.parametrize(
    ("assumptions", "longest"), [({}, 3), ({"pf_interval": 12}, 6), ({"max_inspection_interval": 5}, 5)]
)
def test_a_quiet_bearing_is_read_every_three_months_unless_the_spec_says_otherwise(assumptions, longest):
    found = assessed(node(parameter(QUIET, unit="mm/s", assumptions=assumptions)), time_unit="months")
    assert (found.time_to_inspection, found.time_to_repair) == (longest, None)


@pytest.mark.parametrize(("level", "grade"), [(2.0, "excellent"), (4.6, "satisfactory"), (5.8, "unsatisfactory")])
def test_a_record_that_starts_in_mid_life_is_graded_by_its_distance_to_the_limit(level, grade):
    rows = [(100 + month, level + 0.02 * (-1) ** month) for month in range(8)]
    found = assessed(node(parameter(rows, unit="mm/s", limit={"max": 7.1})), time_unit="months")
    assert found.grade == grade and "start_value_unknown" not in codes(found)


def with_column(value, column, **keys):
    rows = "".join(
        f"{time},{one:.4f},{other:.4f}\n" for time, (one, other) in enumerate(zip(value, column, strict=True))
    )
    spec = document(node(parameter("t.csv", **keys)), time_unit="months")
    files = {"spec.yaml": spec.encode(), "t.csv": f"time,value,Load\n{rows}".encode()}
    return assess(load_from(MemoryStore(files), "spec.yaml"))


MONTHS = np.arange(20)
LOAD = 90 - MONTHS + np.random.default_rng(0).uniform(-12, 12, 20)
HIDDEN = 4 + 0.1 * MONTHS + 0.08 * (LOAD - 100)


def test_a_fitted_correction_uncovers_the_wear_that_a_falling_load_hides():
    found = with_column(HIDDEN, LOAD, corrected_for={"Load": 100})
    own = found.nodes[0].parameters[0]
    assert (own.corrections[0].slope, own.current, own.rate) == pytest.approx((0.08, 5.9, 0.1), rel=1e-3)
    assert own.phases[0].as_read == pytest.approx(HIDDEN, abs=1e-4) and 15 < found.time_to_repair < 41
    assert "explained_by_column" in codes(with_column(HIDDEN, LOAD)) - codes(found)


def test_a_column_that_explains_nothing_is_not_pointed_out():
    assert "explained_by_column" not in codes(with_column(4 + np.random.default_rng(1).normal(0, 0.1, 20), LOAD))


@pytest.mark.parametrize("column", [100.0 - MONTHS, np.full(20, 80.0)])
def test_a_column_that_cannot_be_told_from_time_is_not_corrected_for(column):
    found = with_column(4 + 0.1 * MONTHS, column, corrected_for={"Load": 100})
    own = found.nodes[0].parameters[0]
    assert "not_corrected" in codes(found) and (own.corrections[0].slope, own.current) == (None, 5.9)


@pytest.mark.parametrize(("rule", "exceeded"), [(40, True), ({"at": 40, "halves_every": -40}, False)])
def test_a_raw_reading_past_the_limit_counts_only_under_a_fitted_correction(rule, exceeded):
    load = np.append(LOAD[:-1], 170)
    found = with_column(2 * 2 ** ((load - 40) / 40), load, corrected_for={"Load": rule}, assumptions={"scale": "log"})
    assert found.nodes[0].parameters[0].current == pytest.approx(2, rel=1e-3)
    assert ("limit_exceeded" in codes(found)) == exceeded


def test_a_job_through_which_the_wear_goes_on_does_not_move_the_date():
    rows = [(month, 0.3 * month) for month in range(19)]
    plain, listed = (assessed(node(parameter(rows), **keys)) for keys in ({}, {"maintenance": [16.5]}))
    assert "restoration_not_seen" in codes(listed) and listed.time_to_repair == pytest.approx(plain.time_to_repair)
