"""The examples' results, against those that 0.2.0 stored."""

import json

import pytest

from rbm_engine import Result, assess, load_items
from rbm_engine.review.figures import differences
from tests.support import ROOT

STORED = ROOT / "tests" / "stored" / "0.2.0-results"


@pytest.mark.parametrize("path", sorted((ROOT / "specs").glob("*.yaml")), ids=lambda path: path.stem)
def test_an_example_gives_its_stored_figures(path):
    for item in load_items(path, ROOT):
        text = (STORED / f"{item.id if item.key else path.stem}.json").read_text(encoding="utf-8")
        assert Result.model_validate_json(text).equipment.id == item.spec.equipment.id
        fresh = json.loads(assess(item.spec).model_dump_json())
        assert list(map(str, differences(json.loads(text), fresh, ()))) == []
