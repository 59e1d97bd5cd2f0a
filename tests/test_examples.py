"""The papers' figures for the examples, against those that 0.2.0 stored."""

import json

import pytest

from rbm_engine import Result, assess, load_items
from rbm_engine.review.figures import differences
from tests.support import ROOT

STORED = ROOT / "tests" / "stored" / "0.2.0-results"
OF_NODE = ("category", "mean_life", "gamma_life", "trend_life", "bayes", "sufficiency")
OF_PARAMETER = ("rate", "mean_life", "gamma_life", "trend_life", "residual_gamma_life", "fiducial")


def papers_figures(result, with_dates):
    """An example that now measures its date and usage has another calendar, but the same due point on the meter."""

    def of_parameter(found):
        left = found["papers_time_to_maintenance"]
        due = {"meter": None if left is None else result["age"] + left, "date": with_dates and found["papers_due_date"]}
        return {key: found[key] for key in OF_PARAMETER} | due

    return [
        {key: node[key] for key in OF_NODE} | {p["id"]: of_parameter(p) for p in node["parameters"]}
        for node in result["nodes"]
    ]


@pytest.mark.parametrize("path", sorted((ROOT / "specs").glob("*.yaml")), ids=lambda path: path.stem)
def test_an_example_gives_its_stored_figures(path):
    for item in load_items(path, ROOT):
        text = (STORED / f"{item.id if item.key else path.stem}.json").read_text(encoding="utf-8")
        assert Result.model_validate_json(text).equipment.id == item.spec.equipment.id
        stored, fresh = json.loads(text), json.loads(assess(item.spec).model_dump_json())
        figures = (papers_figures(result, with_dates=not item.spec.measured) for result in (stored, fresh))
        assert list(map(str, differences(*figures))) == []
