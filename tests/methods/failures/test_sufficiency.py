import pytest
from hypothesis import given
from hypothesis import strategies as st

from rbm_engine.laws import FITTED_LAWS
from rbm_engine.methods.failures.sufficiency import required_failures, required_for_mean

# Komarov and Kochneva, Table 1, for ν = 0.75 and ξ = 1 − q: the mean, then γ = 50, 70, 90 and 95 %.
# They print 10835 where the formula gives 10832.
TABLE_1 = {
    ("exponential", 0.95): [1169, 2252, 3646, 10832, 21649],
    ("dm", 0.95): [609, 1218, 2030, 6091, 12183],
    ("dn", 0.95): [609, 772, 1287, 3862, 7725],
    ("lognormal", 0.95): [591, 759, 839, 1411, 2157],
    ("weibull", 0.95): [650, 1240, 2008, 5965, 11922],
    ("exponential", 0.9): [194, 342, 553, 1644, 3285],
    ("dm", 0.9): [93, 185, 309, 926, 1852],
    ("dn", 0.9): [93, 117, 196, 587, 1175],
    ("lognormal", 0.9): [90, 115, 127, 214, 327],
    ("weibull", 0.9): [109, 188, 305, 905, 1809],
}


@pytest.mark.parametrize(("law", "q"), TABLE_1)
def test_the_papers_table(law, q):
    for_gamma = [required_failures(law, gamma, q, 1 - q, 0.75) for gamma in (0.5, 0.7, 0.9, 0.95)]
    assert [required_for_mean(law, q, 1 - q, 0.75), *for_gamma] == TABLE_1[law, q]


@given(
    st.sampled_from(FITTED_LAWS), st.floats(0.5, 0.9999), st.floats(0.5, 0.999), st.floats(1e-9, 1), st.floats(-6, 3)
)
def test_a_tighter_error_never_needs_fewer_failures(law, gamma, q, xi, log_nu):
    nu = 10**log_nu
    assert 1 <= required_failures(law, gamma, q, xi, nu) <= required_failures(law, gamma, q, xi / 2, nu)
    assert 1 <= required_for_mean(law, q, xi, nu) <= required_for_mean(law, q, xi / 2, nu)


def test_an_unknown_law_is_refused():
    with pytest.raises(ValueError, match="use one of"):
        required_failures("auto", 0.9, 0.9, 0.1, 0.75)
