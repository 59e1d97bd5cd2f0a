import json
from xml.etree import ElementTree

import pytest

from tests.support import ROOT, rbm

SISTERS = ROOT / "specs" / "data" / "elbow-sisters.csv"


def test_a_straight_line_is_exact_on_straight_paths_in_any_unit(tmp_path):
    rows = "".join(f"{unit};{time};{time * (1 + unit / 7):.9f}\n" for unit in range(5) for time in range(30))
    (tmp_path / "paths.csv").write_text(f"unit;time, cycles;value\n{rows}".replace(".", ","))
    found = json.loads(rbm("backtest", tmp_path / "paths.csv", "--max", "20,5", "--gamma", "95%", "--json").stdout)
    scores = {score["method"]: score for score in found["methods"]}
    assert (found["gamma"], found["predictions"], scores["dn"]["kept"]) == (95, 15, 1)
    assert scores["straight_line"]["used"] == pytest.approx(1)


def test_the_table_is_printed_and_the_chart_written(tmp_path):
    run = rbm("backtest", SISTERS, "--min", 8, "--out", tmp_path)
    assert "calibrated on sister units" in run.stdout
    assert "too late" in "".join(ElementTree.parse(tmp_path / "elbow-sisters-backtest.svg").getroot().itertext())


@pytest.mark.parametrize(
    ("arguments", "message"),
    [([], "give one limit"), (["--max", 8], "nothing can be tested"), (["--min", 8, "--gamma", 100], "below 100")],
)
def test_bad_input(arguments, message):
    run = rbm("backtest", SISTERS, *arguments)
    assert (run.exit_code, message in run.stderr) == (2, True)
