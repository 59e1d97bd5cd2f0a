"""The sections on failures, experts and checks, in every case of the law that serves. All data are synthetic."""

import re

import pytest

from rbm_engine.language import Words
from rbm_engine.report.charts import Charts
from rbm_engine.report.document import report_document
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


def page_of(result):
    return report_document(result, None, None, "urgent", None).html.replace("\u00a0", " ")


def test_the_section_names_the_mode_that_limits_the_life():
    times = {"seal": range(900, 1100, 20), "shaft": range(1000, 9000, 800)}
    rows = [{"time": time, "status": "failure", "mode": mode} for mode, lives in times.items() for time in lives]
    result = assessed(node(failures={"records": rows}), age=0)
    page = page_of(result)
    assert f"The mode “{result.nodes[0].modes[0].id}” limits the life" in page and ">shaft<" in page


def test_spares_are_advised_by_the_recommended_number_even_with_no_failure():
    result = assessed(node(failures={"count": 0, "exposure": 1e4}, spares={"units": 9, "horizon": 5e3, "risk": 0.05}))
    page = page_of(result)
    assert f"Hold {result.nodes[0].spares.recommended} spares" in page and "0 spares, for" not in page
