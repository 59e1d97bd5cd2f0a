import json
import re
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner
from jsonschema import Draft7Validator

from rbm_engine.cli import main
from tests.spec.loading import FULL, HEAD, PANEL, load, with_readings

MANUAL = Path(__file__).resolve().parents[2] / "docs" / "spec.md"


@pytest.fixture(scope="module")
def schema():
    return json.loads(CliRunner().invoke(main, ["schema"]).stdout)


def test_it_is_a_json_schema(schema):
    Draft7Validator.check_schema(schema)
    assert schema["properties"]["as_of"]["description"]


@pytest.mark.parametrize(
    "text",
    [
        FULL,
        HEAD + "assumptions:\n  γ: 95%\n  ν: 0,5\n  law: {value: DN, source: 12}\n" + PANEL + "  category: г\n",
        HEAD.replace("pump", "010") + PANEL.replace("id: n", "id: no") + "  density:\n",
        with_readings("{file: a.xlsx, sheet: 2, columns: {value: [A, B]}, where: {unit: 101}, except: {unit: [1, 2]}}"),
        "assumptions: {gamma: 99}\nnodes: [{id: n, parameters: [{id: p, limit: {max: 1}}]}]",
        "extends: p.yaml\nequipment: {id: a}\nnodes: [{id: n, parameters: [{id: p, readings: r.csv}]}]",
    ],
    ids=range(6),
)
def test_it_accepts_specs_and_profiles(schema, text):
    Draft7Validator(schema).validate(yaml.safe_load(text))


@pytest.mark.parametrize(
    "text",
    [
        HEAD,
        HEAD + "assumptions: {gama: 95}\n" + PANEL,
        HEAD + "assumptions: {gamma: 100}\n" + PANEL,
        HEAD + "assumptions: {law: normal}\n" + PANEL,
        HEAD + "age: soon\n" + PANEL,
        with_readings("[[0, 1]]").replace("{max: 10}", "10"),
        with_readings("[[0, 1, 5]]"),
    ],
    ids=range(7),
)
def test_it_refuses_what_the_loader_does(schema, text):
    assert not Draft7Validator(schema).is_valid(yaml.safe_load(text))


def test_the_manuals_example_loads(schema):
    manual = MANUAL.read_text(encoding="utf-8")
    example = re.search(r"```yaml\n(.*?)```", manual, re.DOTALL)[1]
    assert load(example).equipment.id == "TK21D01"
