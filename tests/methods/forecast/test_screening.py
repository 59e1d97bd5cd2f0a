"""Readings in doubt, on synthetic series."""

import numpy as np
import pytest

from rbm_engine.methods.wear.decimal_slip import slipped
from tests.methods.forecast.series import ahead, noise, repair


@pytest.mark.parametrize("place", range(12))
@pytest.mark.parametrize("error", [-2.5, 2.5])
def test_one_wrong_reading_is_named_and_does_not_postpone_the_repair(place, error):
    time, value = np.arange(12.0), 1 + 0.4 * np.arange(12) + noise(12, 0.03)
    wrong = value + error * (time == place)
    found = ahead(wrong).readings
    assert repair(wrong) <= 1.1 * repair(value) and found.suspect_last == (place == 11)
    # A first reading that is low may be the start of running-in, and is kept.
    assert [at for at, _ in found.outliers] == ([] if (place, error) == (0, -2.5) else [place])


def test_a_value_that_steadily_improves_has_no_suspect_reading():
    assert not ahead(8 - 0.6 * np.arange(12)).readings.suspect_last


def test_wear_that_slows_is_left_as_it_was_read():
    time = np.array([1.0, 3, 7, 15, 40])
    assert ahead(3 * time**0.25, time).level == pytest.approx(3 * 40**0.25)


def test_two_readings_far_better_than_new_are_not_taken_for_a_repair():
    # The line before them meets the limit four readings after the last.
    found = ahead([*(2 + 0.5 * np.arange(11)), 0.075, 0.08])
    assert found.readings.suspect_last and len(found.readings.outliers) == 2 and found.deadline().repair < 4


def test_a_first_reading_that_is_too_high_does_not_hide_the_wear():
    assert ahead([9, *(0.5 * np.arange(1, 12))]).wear == pytest.approx(5 / 9.5, abs=0.03)


def test_a_small_step_is_named_and_keeps_the_time_watched():
    found = ahead(0.2 * np.arange(20) - 1.5 * (np.arange(20) >= 12))
    assert (found.readings.step.time, found.readings.step.improves, found.model.watched) == (12, True, 19)


@pytest.mark.parametrize(("left", "unseen"), [(1.0, 9.5), (0.0, None), (0.5, None)])
def test_a_job_restored_nothing_only_if_the_readings_go_on(left, unseen):
    value = 0.5 * np.arange(13.0) - (1 - left) * 4.75 * (np.arange(13) > 9)
    assert ahead(value, maintenance=[9.5]).readings.unseen_job == unseen


def test_a_job_on_a_part_with_no_wear_is_not_doubted():
    assert ahead(2 + noise(13, 0.1), maintenance=[9.5]).readings.unseen_job is None


@pytest.mark.parametrize("count", [3, 4, 8, 40])
@pytest.mark.parametrize("slip", [0.1, 10])
def test_a_slipped_decimal_point_is_found_wherever_it_stands(count, slip):
    clean = 2 + np.arange(count) / count + noise(count, 0.02, count)
    assert not slipped(clean).any()
    for place in range(count):
        assert np.flatnonzero(slipped(clean * np.where(np.arange(count) == place, slip, 1))).tolist() == [place]
