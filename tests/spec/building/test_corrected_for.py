"""The columns beside the readings stay with their rows."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rbm_engine.spec.building.retime import meter_of, node_on
from rbm_engine.spec.model.parameter import CorrectedFor
from tests.spec.loading import error, load, meaning, with_readings

ROWS = ["0,4,A,80,20", "1,0.01,A,,21", "2,5,A,90,22", "2,5,A,95,23", "0,3,B,70,24"]


def files(rows):
    return {"r.csv": "time,value,phase,Load (%),Temperature\n" + "\n".join(rows)}


@given(st.permutations(ROWS))
def test_columns_follow_sorting_phases_and_idle_rows(rows):
    spec = load(with_readings("r.csv", "  unit: mm/s", "  corrected_for: {Load: 100}"), files(rows))
    parameter = spec.nodes[0].parameters[0]
    assert parameter.corrected_for == (CorrectedFor("Load", 100),)
    assert [meaning(phase.beside) for phase in parameter.phases] == [
        {"Load": [80, 90, 95], "Temperature": [20, 22, 23]},
        {"Load": [70], "Temperature": [24]},
    ]
    assert meaning(node_on(meter_of(spec), spec.nodes[0])) == meaning(spec.nodes[0])


def test_a_known_rule_on_rows_in_the_spec():
    rows = "[{time: 0, value: 8, T: 20}, {time: 1, value: 2, T: 40}]".replace("T:", "Winding:")
    spec = load(with_readings(rows, "  corrected_for: {Winding: {at: 40, halves_every: 10}}"))
    assert spec.nodes[0].parameters[0].corrected_for == (CorrectedFor("Winding", 40, 10),)
    assert spec.nodes[0].parameters[0].phases[0].beside["Winding"].tolist() == [20, 40]


@pytest.mark.parametrize(
    ("readings", "rule", "words"),
    [
        ("r.csv", "{Speed: 100}", "'Speed'"),
        ("r.csv", "{Load: 100}", "r.csv:3:2: this reading has no 'Load'"),
        ("[[0, 1], [1, 2]]", "{Load: 100}", "'Load'"),
        ("r.csv", "Load", "as in {Load: 100}"),
        ("r.csv", "{Temperature: warm}", "not a number"),
        ("r.csv", "{Temperature: {halves_every: 10}}", "`at` is missing"),
        ("r.csv", "{Temperature: {at: 40, halves_every: 0}}", "cannot be 0"),
    ],
)
def test_faults(readings, rule, words):
    assert words in error(with_readings(readings, f"  corrected_for: {rule}"), files(["0,4,A,80,20", "1,5,A,,21"]))
