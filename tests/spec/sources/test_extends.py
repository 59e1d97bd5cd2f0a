import pytest

from rbm_engine.errors import Place
from rbm_engine.limits import EXTENDS_DEPTH
from rbm_engine.spec.model.failures import Totals
from rbm_engine.spec.model.parameter import Limit
from tests.spec.loading import HEAD, PANEL, error, errors, load

PROFILE = """\
time_unit: hours
assumptions:
  γ: {value: 99, rationale: Safety class 1}
  nu: 0.5
nodes:
- id: bearing
  name: Bearing
  maintenance: [{time: 80}]
  failures: {records: lives.csv}
  parameters:
  - {id: vibration, unit: mm/s, limit: {max: 7.1}}
  - {id: heat, limit: {max: 90}, readings: {columns: {value: T}}}
"""
SPEC = """\
extends: ../profiles/pump.yaml
equipment: {id: pump}
as_of: 2026-01-01
nodes:
- {id: casing, experts: [{t1: 4, t2: 8}]}
- id: bearing
  parameters:
  - {id: heat, readings: {file: heat.csv}}
  - {id: vibration, limit: {min: 1}, readings: [[0, 2], [100, 3]]}
"""


def extended(more="", profile=PROFILE, how=load):
    files = {
        "profiles/pump.yaml": profile,
        "profiles/lives.csv": "time,status\n500,failure\n",
        "specs/heat.csv": "time,T\n0,60\n90,65\n",
    }
    return how(SPEC + more, files, "specs/pump.yaml")


def test_nodes_and_parameters_merge_by_id_and_paths_follow_their_own_file():
    bearing, casing = extended().nodes
    vibration, heat = bearing.parameters
    assert (bearing.name, casing.id, bearing.failures.time_to.tolist()) == ("Bearing", "casing", [500])
    assert (vibration.unit, vibration.limit) == ("mm/s", Limit(max=7.1, min=1))
    assert heat.phases[0].value.tolist() == [60, 65]


def test_the_spec_wins_and_each_setting_keeps_its_origin():
    settings = extended("assumptions:\n  gamma: {value: 90}\n").settings
    assert (settings["gamma"].value, settings["gamma"].origin) == (0.9, Place("specs/pump.yaml", 11, 18))
    assert settings["gamma"].rationale is None
    assert (settings["nu"].value, settings["nu"].origin) == (0.5, Place("profiles/pump.yaml", 4, 7))


def test_a_spec_may_argue_for_a_value_of_its_profile():
    nu = extended("assumptions: {nu: {rationale: Bench test}}\n").settings["nu"]
    assert (nu.value, nu.rationale, nu.origin.file) == (0.5, "Bench test", "profiles/pump.yaml")


def test_a_blank_inherits_and_null_removes():
    assert extended("assumptions:\n  gamma:\n").settings["gamma"].value == 0.99
    assert "gamma" not in extended("assumptions:\n  gamma: null\n").settings


def test_a_table_and_a_kind_of_failure_data_are_replaced_whole():
    bearing = extended("  maintenance: [{time: 20}]\n  failures: {count: 2, exposure: 900}\n").nodes[0]
    assert [work.time for work in bearing.maintenance] == [20]
    assert bearing.failures == Totals(2, 900)


def test_an_error_names_the_file_that_holds_it():
    assert extended(profile=PROFILE.replace("0.5", "-1"), how=error).startswith("profiles/pump.yaml:4:7: `nu`")


def test_merging_does_not_hide_a_repeated_id():
    assert "'bearing' is repeated" in extended("- {id: bearing, experts: [{t1: 4, t2: 8}]}\n", how=error)


@pytest.mark.parametrize(
    ("profile", "words"),
    [
        ("extends: spec.yaml", "cycle (spec.yaml → p.yaml → spec.yaml)"),
        ("extends: ./p.yaml", "cycle"),
        ("extends: gone.yaml", "does not exist"),
        ("extends: [a.yaml, b.yaml]", "give one path"),
        ("extends: ../p.yaml", "root"),
        ("- a list", "not a profile"),
        ("spec_version: 3", "upgrade"),
    ],
)
def test_a_broken_chain(profile, words):
    assert words in error("extends: p.yaml\nequipment: {id: pump}\n", {"p.yaml": profile})


def test_the_chain_is_limited_in_depth():
    def chain(depth):
        return {f"{n}.yaml": f"extends: {n + 1}.yaml" for n in range(1, depth)} | {f"{depth}.yaml": "age: 7"}

    spec = "extends: 1.yaml\n" + HEAD + PANEL
    assert load(spec, chain(EXTENDS_DEPTH)).age == 7
    assert f"limit of {EXTENDS_DEPTH}" in error(spec, chain(EXTENDS_DEPTH + 1))


def test_the_files_of_a_chain_share_the_limit_on_values():
    large = f"a: &a [{'1,' * 1000}]\nb: [{'*a,' * 250}]\n"
    assert "values" in errors(f"extends: p.yaml\n{HEAD}{large}", {"p.yaml": large})[0]


@pytest.mark.parametrize(
    ("inherited", "own", "has_prior"),
    [
        ("count: 1, demands: 50, prior: {alpha: 2, beta: 300}", "count: 2, exposure: 900", False),
        ("count: 1, exposure: 50, prior: {alpha: 2, beta: 300}", "count: 2, demands: 900", False),
        ("count: 1, exposure: 50, prior: {alpha: 2, beta: 300}", "groups: [{exposure: 9, failures: 1}]", False),
        ("count: 1, demands: 50, prior: {alpha: 2, beta: 300}", "count: 2", True),
        ("prior: {alpha: 2, beta: 300}", "count: 2, exposure: 900", True),
    ],
)
def test_a_profiles_prior_serves_only_its_own_kind_of_failure_data(inherited, own, has_prior):
    profile = PROFILE.replace("records: lives.csv", inherited)
    failures = extended(f"  failures: {{{own}}}\n", profile=profile).nodes[0].failures
    assert (getattr(getattr(failures, "prior", None), "beta", None) == 300) == has_prior
