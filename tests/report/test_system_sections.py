import pytest

from rbm_engine import Result, assess
from rbm_engine.language import LANGUAGES, Words
from rbm_engine.report.document import report_document
from tests.support import assessed, loaded, node

TITLES = ("system.title", "rate.title.time", "rate.title.demand", "standby.title", "conditions.title", "costs.title")
LIVES = (2, 900), (2, 700), (2, 820), (3, 400), (3, 310)
NODES = (
    node(
        id="<a>",
        failures={"count": 0, "exposure": 1e4, "prior": "jeffreys"},
        standby={"unavailability": 0.001, "repair_duration": 90},
    ),
    node(id="b", failures={"count": 1, "demands": 500, "prior": {"alpha": 1, "beta": 300}}),
    node(id="c", checks=[{"time": 0, "result": "pass"}]),
    node(
        id="d",
        failures={"records": [{"stress": stress, "time": time, "status": "failure"} for stress, time in LIVES]},
        conditions={"model": "power", "at": 1.5},
        costs={"planned": 1, "failure": 9, "discount": 0.05},
    ),
)
GROUPS = [{"id": "<g>", "nodes": ["<a>", "b"], "need": 2}, {"id": "h", "nodes": ["<g>", "c", "d"], "need": 1}]


def page_of(result):
    return report_document(result, None, None, "all", None).html


@pytest.mark.parametrize(
    ("language", "gamma_for"), list(zip(LANGUAGES, ("equipment", "node", "equipment"), strict=True))
)
def test_each_section_is_printed_from_a_stored_result(language, gamma_for):
    result = assess(loaded(*NODES, redundancy=GROUPS, age=1, assumptions={"gamma_for": gamma_for}), language=language)
    page = page_of(Result.model_validate_json(result.model_dump_json()))
    assert [key for key in TITLES if f"<h3>{Words(language)('report.' + key)}</h3>" not in page] == []
    assert "<a>" not in page and "<b><g>" not in page


def test_a_spec_that_uses_none_of_it_prints_none_of_it():
    page = page_of(assessed(node(failures={"count": 2, "exposure": 1e4})))
    assert [key for key in (*TITLES, "assumption.gamma_for") if f">{Words('en')('report.' + key)}<" in page] == []


def test_the_assumptions_may_begin_with_a_nodes_own():
    result = assessed(node(failures={"count": 1, "demands": 9}, assumptions={"gamma": 90, "q": 90}))
    assert page_of(result).count('<tr class="chosen lead">') == 1
