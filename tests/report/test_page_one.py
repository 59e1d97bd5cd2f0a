import io
import json

import pypdf
import pytest

from rbm_engine import verify, write_report
from rbm_engine.language import Words
from rbm_engine.publish import report_files
from rbm_engine.report.headline import headline, summary
from rbm_engine.report.measured import Measured
from rbm_engine.report.page_one import page_one
from tests.support import assessed, node, parameter

LONG = "Подшипник опорно-упорный со стороны свободного конца вала ротора"


@pytest.mark.parametrize(("language", "planning"), [("ru", "auto"), ("uk", "dn")])
def test_long_names_and_an_alarm_leave_the_signatures_on_page_one(language, planning):
    readings = list(enumerate([2, 2.1, 2, 1.9, 2, 2.1, 2, 2.2, 2.6, 3.6, 5.6, 1.6]))
    nodes = [node(parameter(readings, name=LONG), id=str(number), name=f"{LONG} {number}") for number in range(3)]
    top = {"equipment": {"id": "E", "name": LONG}, "document": {"organisation": f"{LONG}, {LONG}", "number": "1"}}
    result = assessed(*nodes, time_unit="months", age=15, language=language, assumptions={"planning": planning}, **top)
    first = pypdf.PdfReader(io.BytesIO(report_files(result, ["pdf"])["pdf"])).pages[0].extract_text()
    assert Words(language)("report.role.approved") in first


DN = {"planning": "dn"}
WALL = {"id": "wall", "unit": "mm", "limit": {"min": 8}, "alert": {"min": 9}}
DATED = [{"date": "2021-01-01", "value": 12}, {"date": "2023-01-01", "value": 11}, {"date": "2025-01-01", "value": 10}]


def front_of(result):
    return page_one(result, headline(result))


def plain(text):
    return text.replace("\u00a0", " ")


def test_the_weak_links_readings_limits_and_yearly_rate_are_printed_and_claimed():
    result = assessed(node(parameter(DATED, **WALL)), time_unit="days", in_service="2021-01-01", assumptions=DN)
    figures = {one.key: (plain(one.value), one.unit) for row in front_of(result).measured for one in row}
    assert figures == {
        "last_reading": ("10", "mm"),
        "last_reading_date": ("1 January 2025", ""),
        "previous_reading": ("11", "mm"),
        "previous_reading_date": ("1 January 2023", ""),
        "limit_min": ("8", "mm"),
        "alert_min": ("9", "mm"),
        "rate": ("−0.5", "mm/year"),
    }
    attached = pypdf.PdfReader(io.BytesIO(report_files(result, ["pdf"])["pdf"])).attachments
    claimed = {claim["field"] for claim in json.loads(attached["rbm-manifest.json"][0])["claims"]}
    own = {f"nodes.0.parameters.0.{field}" for field in ("last_reading.value", "last_reading.date", "limit.min")}
    assert claimed >= {"grade", "weak_link", "due_date", "repair_date", *own}


@pytest.mark.parametrize(
    ("nodes", "beginning", "fit"),
    [
        ([node(parameter())], "Fit to run", True),
        ([node(parameter([(0, 0), (100, 11)]))], "Not fit to run: an emergency repair is needed (n).", False),
        ([node(experts=[{"t1": 10, "t2": 20}])], "Not shown to be fit to run until it is repaired (n).", False),
        (
            [node(parameter()), node(parameter([(5, 1)]), id="x")],
            "Not shown to be fit: there is no estimate for x.",
            False,
        ),
        ([node(parameter([(5, 1)]))], "These data do not show", False),
        ([node(failures={"count": 5, "demands": 10})], "Not shown to be fit to run: it fails on demand", False),
    ],
)
def test_the_verdict_calls_nothing_fit_that_is_in_doubt(nodes, beginning, fit):
    front = front_of(assessed(*nodes, age=100, assumptions=DN))
    assert front.verdict.startswith(beginning) and front.fit == fit


def test_each_node_has_one_action_and_the_soonest_comes_first():
    panels = {"late": 9000, "soon": 3000}
    nodes = [node(id=id, experts=[{"t1": life, "t2": 1.2 * life}]) for id, life in panels.items()]
    steps = front_of(assessed(*nodes, age=0)).actions
    assert [(one.node.id, one.step) for one in steps] == [("soon", "inspection"), ("late", "inspection")]
    assert steps[0].set_by == "halfway to the repair (the experts' estimate)"


@pytest.mark.parametrize("language", ["en", "uk"])
def test_a_far_repair_has_no_date_and_still_verifies(language, tmp_path):
    result = assessed(node(experts=[{"t1": 100, "t2": 120}]), time_unit="years", age=1, language=language)
    assert "20" in headline(result)["repair"].value and str(result.repair_date.year) not in summary(result)
    assert verify(write_report(result, tmp_path / "r.pdf")).differences == ()


@pytest.mark.parametrize(("scale", "life"), [("linear", "1.87 years"), ("log", "3.99 years")])
def test_the_line_to_check_by_hand_is_straight_on_the_parameters_scale(scale, life):
    result = assessed(node(parameter([(0, 900), (1, 400)], limit={"min": 100})), time_unit="years")
    found = result.nodes[0].parameters[0]
    assumed = found.assumptions.model_copy(update={"scale": scale})
    found = found.model_copy(update={"yearly_rate": -160.0 if scale == "linear" else -138.7, "assumptions": assumed})
    # 300 / 160, and two halvings of ln 2 × 400 / 138.7 years each.
    assert plain(Measured(result, Words("en", "years")).straight_line(found).life) == life
