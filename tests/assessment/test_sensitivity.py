import pytest

from rbm_engine.assessment.sensitivity import sensitivity
from rbm_engine.publish import report_files
from tests.support import assessed, node, parameter

# A steady rise that is far from its limit: the promise ends at the horizon, long before the repair.
READINGS = [(100 * step, step / 10 + 0.01 * (-1) ** step) for step in range(12)]


def worn(limit=10, **keys):
    return assessed(node(parameter(READINGS, limit={"max": limit})), **keys)


def study(result):
    return {factor.key: factor for factor in sensitivity(result.spec, result)}


def test_a_limit_that_moves_the_repair_most_is_ranked_and_shown_by_it():
    result = worn()
    factor = study(result)["max"]
    stricter = factor.trials[0]
    assert (stricter.repair_shift < stricter.shift, factor.moves, factor.by_repair) == (True, True, True)
    assert stricter.time_to_repair == pytest.approx(worn(stricter.value).time_to_repair)
    assert stricter.repair_shift < 0 < factor.swing
    assert b"What matters most for the repair date" in report_files(result, ["html"])["html"]


def test_what_the_assessment_does_not_use_is_not_listed():
    assert set(study(worn())) == {"gamma", "max"}


def test_a_declared_nu_is_varied_as_a_declared_one():
    stricter = study(worn(assumptions={"nu": 2}))["nu"].trials[0]
    assert stricter.time_to_maintenance == pytest.approx(worn(assumptions={"nu": 2.4}).time_to_maintenance)
    assert stricter.shift < 0


def test_on_a_log_scale_a_limit_moves_by_a_tenth_of_the_log_distance():
    falling = parameter([(0, 10_000), (100, 5000), (200, 2500)], limit={"min": 10}, initial=10_000)
    trials = study(assessed(node(falling), assumptions={"scale": "log"}))["min"].trials
    assert [trial.value for trial in trials] == pytest.approx([10**1.3, 10**0.7])
