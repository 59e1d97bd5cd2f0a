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


def test_cuts_and_where_choose_the_predictions_and_few_are_called_few(tmp_path):
    rows = [f"{plant}{life},{plant},{t},{t / life}" for plant in "NS" for life in (20, 30) for t in range(life + 2)]
    table = tmp_path / "paths.csv"
    table.write_text("\n".join(["unit,plant,time,value", *rows]))
    chosen = ("backtest", table, "--max", 1, "--cuts", "25,75", "--where", "plant=N")
    found = json.loads(rbm(*chosen, "--json").stdout)
    assert (found["units"], found["predictions"], found["cuts"], found["too_few"]) == (2, 4, [0.25, 0.75], True)
    assert {"forecast", "auto"} <= {score["method"] for score in found["methods"]}
    assert "too few predictions" in " ".join(rbm(*chosen, "--out", tmp_path).stdout.split())
    assert rbm("backtest", table, "--max", 1, "--cuts", "0,50").exit_code == 2
