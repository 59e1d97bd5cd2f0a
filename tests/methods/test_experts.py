import pytest

from rbm_engine.methods.experts import panel


@pytest.mark.parametrize(("gamma", "months"), [(0.95, 4.0), (0.70, 5.7)])
def test_the_example_of_komarov_and_kochneva(gamma, months):
    assert panel([4.5], [8.5], [1], gamma, -0.5).gamma_life == pytest.approx(months, abs=0.05)


def test_ranges_are_averaged_by_weight():
    found = panel([10, 16], [20, 32], [2, 1], 0.5, 0)
    assert (found.t1, found.t2, found.sigma, found.gamma_life, found.disagree) == (12, 24, 6, 18, False)


def test_the_fitted_sigma_is_a_fixed_share_of_the_half_range():
    assert panel([0], [2], [1], 0.9, "fit").sigma == pytest.approx(0.67253, abs=1e-5)


def test_a_wide_range_gives_no_life_and_disjoint_ranges_disagree():
    found = panel([1, 30], [20, 200], [1, 1], 0.95, 0)
    assert (found.gamma_life, found.too_uncertain, found.disagree) == (0, True, True)
