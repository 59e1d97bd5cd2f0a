"""The sections on failures, experts and checks, in every case of the law that serves. All data are synthetic."""

import re

import pytest

from rbm_engine.language import Words
from rbm_engine.report.charts import Charts
from tests.support import assessed, node


def lives(failed, suspended=0, at=5000):
    rows = [{"time": time, "status": "failure"} for time in failed]
    return {"records": rows + [{"time": at, "status": "suspension", "count": suspended}] * bool(suspended)}


EVENTS = [{"unit": "u", "time": 1000 * (index / 20) ** 0.3, "event": "failure"} for index in range(1, 20)]
CASES = {
    "exponential": {"failures": {"count": 0, "exposure": 9e4}},
    "DN": {"failures": lives([], 12)},
    "nonparametric": {"failures": lives(range(10, 130, 2), 400)},
    "power": {"failures": {"events": [*EVENTS, {"unit": "u", "time": 1000, "event": "end"}]}},
    "lognormal": {"experts": [{"t1": 200, "t2": 2000}], "checks": [{"time": 40, "result": "pass"}]},
    "mixed": {"experts": [{"t1": 200, "t2": 300}, {"t1": 900, "t2": 1200}]},
}


@pytest.mark.parametrize("law", CASES)
def test_the_chart_of_a_plan_names_the_law_that_serves(law):
    result = assessed(node(**CASES[law]), age=50)
    svg = Charts(result, Words("en", "hours"))("lives.of_plan", result.nodes[0])
    assert any(law in text for text in re.findall(r">([^<]+)<", svg))
