"""`kind`, `scale`, `access` and `costs`: what a level takes from its unit or from the level above."""

import pytest

from tests.spec.loading import HEAD, error, load, with_node


def parameter(keys, top="", files=None):
    return load(with_node(f"parameters: [{{id: p, {keys}}}]", top=top), files).nodes[0].parameters[0]


def settings(keys, top=""):
    found = parameter(f"{keys}, readings: [[0, 5], [1, 6]]", top).settings
    return {key: (setting.value, setting.declared) for key, setting in found.items()}


@pytest.mark.parametrize("unit", ["mm/s", "mm/s RMS", "мм/с", "мм/сек", "in/s", "ips", "in/sec pk", "дюйм/с"])
def test_a_vibration_velocity_is_known_by_its_unit(unit):
    assert settings(f"unit: {unit}, limit: {{max: 7}}") == {"kind": ("vibration", False)}


@pytest.mark.parametrize("unit", ["MΩ", "GΩ", "МОм", "ГОм", "MOhm", "megohm"])
def test_insulation_is_known_by_its_unit_and_brings_the_log_scale(unit):
    assert settings(f"unit: {unit}, limit: {{min: 1}}") == {"kind": ("insulation", False), "scale": ("log", False)}


@pytest.mark.parametrize(
    "unit, side",
    [("mΩ", "min"), ("мОм", "min"), ("mohm", "min"), ("MΩ", "max"), ("m/s", "max"), ("mm/s", "min"), ("mm", "min")],
)
def test_a_unit_that_leaves_doubt_gives_no_kind(unit, side):
    assert settings(f"unit: {unit}, limit: {{{side}: 1}}") == {}


def test_what_any_level_declares_wins():
    insulation = "unit: MΩ, limit: {min: 1}"
    assert settings(f"{insulation}, kind: general") == {"kind": ("general", True)}
    assert settings(insulation, "assumptions: {kind: general}\n") == {}
    assert settings(insulation, "assumptions: {scale: linear}\n") == {"kind": ("insulation", False)}
    assert settings("limit: {min: 1}", "assumptions: {kind: insulation}\n") == {"scale": ("log", False)}


def test_insulation_with_no_logarithm_stays_linear():
    assert settings("kind: insulation, limit: {min: 0}") == {"kind": ("insulation", True)}


def test_a_kind_takes_the_unit_of_the_header():
    files = {"r.csv": "time,value (mm)\n0,9\n1,8\n", "v.csv": "time,value (mm/s)\n0,2\n1,3\n"}
    assert parameter("kind: thickness, limit: {min: 6}, readings: r.csv", files=files).unit == "mm"
    assert parameter("limit: {max: 7}, readings: v.csv", files=files).settings["kind"].value == "vibration"


def test_costs_at_the_top_are_the_default_of_each_key():
    panel = "experts: [{t1: 4, t2: 8}]"
    nodes = f"nodes:\n- {{id: a, {panel}}}\n- {{id: b, {panel}, access: outage, costs: {{failure: 90}}}}\n"
    top = HEAD.replace("hours", "cycles") + "costs: {planned: 1, failure: 8, hours: 16, discount: 5%}\n"
    a, b = load(top + nodes).nodes
    assert (a.costs.planned, a.costs.failure, a.costs.hours, a.costs.inherited, a.access) == (1, 8, 16, True, "any")
    assert (b.costs.planned, b.costs.failure, b.costs.hours, b.costs.inherited) == (1, 90, 16, False)
    assert b.access == "outage"
    assert "4:8: `costs` lacks `planned`" in error(HEAD + "costs: {failure: 8}\n" + nodes.partition("- {id: b")[0])
