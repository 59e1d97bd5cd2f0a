import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from rbm_engine.web.yaml_edit import NotExpressibleError, WithId, parsed, value_at, with_value
from tests.support import ROOT

SPEC = """\
# Насос
equipment: {id: 010}   # a tag, not a number
assumptions:
  γ:
    value: 95  # class 2
    rationale: "Rule #4"
  nu: 0,5

nodes:
- id: bearing
  parameters:
    - id: v
      limit: {max: 7.1,   min: 1}  # ISO
      alert: {max: 4.5}
      readings: [[0, 1], [1, 2]]
      # analogues: others

# the end
"""
V = ("nodes", WithId("bearing"), "parameters", WithId("v"))


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("path", "value", "old", "new"),
    [
        ((*V, "limit", "max"), "9", "7.1", "9"),
        ((*V, "limit", "max"), "9,5", "7.1", '"9,5"'),
        ((*V, "limit", "max"), {"column": "Limit, mm/s"}, "7.1", '{column: "Limit, mm/s"}'),
        ((*V, "limit", "min"), None, ",   min: 1", ""),
        ((*V, "limit", "max"), None, "max: 7.1,   ", ""),
        ((*V, "alert", "max"), None, "      alert: {max: 4.5}\n", ""),
        ((*V, "alert", "min"), "2", "4.5}", "4.5, min: 2}"),
        ((*V, "unit"), "mm/s", "2]]\n", "2]]\n      unit: mm/s\n"),
        (("assumptions", "gamma"), "99", '\n    value: 95  # class 2\n    rationale: "Rule #4"', " 99  # class 2"),
        (("nodes", WithId("seal"), "access"), "outage", "2]]\n", "2]]\n- id: seal\n  access: outage\n"),
        (("overrides", "P-1", "age"), "5", "2]]\n", "2]]\noverrides:\n  P-1: {age: 5}\n"),
    ],
)
def test_only_the_changed_characters_differ(path, value, old, new, newline):
    text, expected = (one.replace("\n", newline) for one in (SPEC, SPEC.replace(old, new)))
    assert with_value(text, "s.yaml", path, value) == expected


def test_a_profiles_value_is_undone_by_null():
    assert with_value("extends: p.yaml\n", "s.yaml", ("age",), None, write_null=True) == "extends: p.yaml\nage: null\n"


@pytest.mark.parametrize(
    "text",
    ["a: &same {max: 1}\nb: *same\n", "b: &same {max: 1}\na: *same\n", "a: &same {min: 1}\nb: {<<: *same}\n"],
)
def test_a_value_that_is_shared_through_an_anchor_is_left_to_the_text_editor(text):
    with pytest.raises(NotExpressibleError, match="edit it as text"):
        with_value(text, "s.yaml", ("b", "max"), "2")


@given(st.text(st.characters(exclude_categories=["Cs", "Cc", "Cn", "Zl", "Zp"]), min_size=1).filter(str.strip))
def test_typed_text_never_becomes_yaml(typed):
    changed = with_value(SPEC, "s.yaml", (*V, "rationale"), typed)
    assert yaml.load(changed, yaml.BaseLoader)["nodes"][0]["parameters"][0]["rationale"] == typed


@pytest.mark.parametrize("path", sorted((ROOT / "specs").glob("*.yaml")), ids=lambda path: path.stem)
def test_every_example_can_be_edited_and_keeps_its_comments(path):
    text = path.read_text(encoding="utf-8")
    place = ("nodes", WithId(parsed(text, "s")["nodes"][-1]["id"]), "assumptions", "q")
    changed = with_value(text, "s", place, "0.9")
    assert value_at(parsed(changed, "s"), place) == "0.9"
    assert changed.count("#") == text.count("#")
