import numpy as np
import pytest

from rbm_engine.methods.wear.decimal_slip import slipped
from rbm_engine.methods.wear.screening import outliers, steps


def far(values):
    return np.flatnonzero(
        outliers(np.arange(float(len(values))), np.array(values), 10) | slipped(np.array(values, float))
    ).tolist()


@pytest.mark.parametrize("count", [4, 5, 8, 40])
@pytest.mark.parametrize("slip", [0.1, 10])
def test_a_slipped_decimal_point_is_found_wherever_it_stands(count, slip):
    clean = 2 + 2 * np.arange(count) / count + np.random.default_rng(count).normal(0, 0.02, count)
    assert far(clean) == []
    for place in range(count):
        assert far(clean * np.where(np.arange(count) == place, slip, 1)) == [place]


def test_a_crack_that_speeds_up_has_no_outlier_and_no_step():
    crack = 0.1 * 1.6 ** np.arange(10)
    assert far(crack) == []
    assert steps(np.arange(10.0), crack, 10) == []


@pytest.mark.parametrize("size", [-4, 4])
def test_a_step_is_found_with_its_size(size):
    time = np.arange(12.0)
    assert steps(time, 0.3 * time + size * (time >= 7), 10) == [(7, pytest.approx(size))]


def test_steady_wear_over_a_long_gap_is_no_step():
    time = np.array([0.0, 1, 2, 3, 30, 31, 32, 33])
    assert steps(time, np.array([0, 0.05, 0.1, 0.15, 5, 5.05, 5.1, 5.15]), 10) == []
