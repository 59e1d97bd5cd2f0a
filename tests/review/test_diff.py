import json
import math
from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rbm_engine import diff
from rbm_engine.review.markdown import text
from rbm_engine.review.shapley import shapley
from tests.support import assessed, commit, node, parameter, rbm, written

DN = {"assumptions": {"planning": "dn"}}


@pytest.fixture
def between(tmp_path):
    def compare(old, new):
        return diff(written(tmp_path / "old.yaml", **old), written(tmp_path / "new.yaml", **new))

    return compare


def one(*parameters, **keys):
    return {"nodes": [node(*parameters, **keys)]}


def test_effects_across_commits_are_shapley_values_and_add_up(tmp_path, monkeypatch):
    def version(gamma, limit, last):
        (tmp_path / "base.yaml").write_text(f"assumptions: {{gamma: {gamma}}}")
        (tmp_path / "data.csv").write_text(f"time,value\n0,0\n100,{last}\n")
        written(tmp_path / "specs/a.yaml", node(parameter("../data.csv", limit={"max": limit})), extends="../base.yaml")
        return commit(tmp_path)

    def time(gamma, limit, last):
        readings = [(0, 0), (100, last)]
        return assessed(
            node(parameter(readings, limit={"max": limit})), assumptions={"gamma": gamma}
        ).time_to_maintenance

    old, new = (95, 10, 1), (90, 12, 2)
    first, second = version(*old), version(*new)
    (tmp_path / "data.csv").write_text("the working tree plays no part")
    expected = [0.0] * 3
    for order in permutations(range(3)):
        state = list(old)
        for index in order:
            before, state[index] = time(*state), new[index]
            expected[index] += (time(*state) - before) / 6

    monkeypatch.chdir(tmp_path / "specs")
    for path in ("specs/a.yaml", "./a.yaml", "specs"):
        found = json.loads(rbm("diff", f"{first}:{path}", f"{second}:{path}", "--json").stdout)
        names = ["assumptions.gamma", "nodes.n.parameters.p.limit.max", "nodes.n.parameters.p.readings"]
        assert [change["path"] for change in found["changes"]] == names
        assert [change["effect"] for change in found["changes"]] == pytest.approx(expected)
        assert found["total"] == pytest.approx(time(*new) - time(*old))


def test_reordering_and_respelling_are_no_change(between):
    a, b = node(parameter(), id="a"), node(experts=[{"t1": 1, "t2": 5}, {"t1": 2, "t2": 6}], id="b")
    rows = [{"value": "1,0", "time": "1e2"}, {"time": 0, "value": 0}]
    respelt = [
        {**b, "experts": b["experts"][::-1]},
        node(parameter(rows, maintenance=[]), id="a", assumptions={"ν": 0.75}),
    ]
    found = between(
        {"nodes": [a, b], "assumptions": {"gamma": 0.95, "planning": "dn"}}, {"nodes": respelt, "age": 100, **DN}
    )
    assert (found.changes, found.total) == ([], 0)


@pytest.mark.parametrize(
    ("new", "flag"),
    [
        ({"assumptions": {"gamma": 90}}, "critical"),
        ({"assumptions": {"gamma": {"value": 90, "rationale": "class  TWO."}}}, "critical"),
        ({"assumptions": {"gamma": {"value": 90, "rationale": "Reclassified"}}}, None),
        ({"assumptions": {"gamma": 99}}, None),
        (one(parameter(limit={"max": 12})), "critical"),
        (one(parameter(limit={"max": 12}, rationale="The maker's new limit")), None),
        (one(parameter([(0, 0), (100, 0.5)])), "critical"),
        (one(parameter([(0, 0), (100, 0)])), "critical"),
        (one(parameter([(0, 0), (100, 1), (200, 1.1)])), "warning"),
        ({"usage_per_year": 1000}, "critical"),
    ],
)
def test_a_postponement_needs_a_new_rationale(between, tmp_path, new, flag):
    old = {"assumptions": {"gamma": {"value": 95, "rationale": "Class two"}}}
    assert {change.flag for change in between(old, old | new).changes} - {None} == {flag} - {None}
    sides = tmp_path / "old.yaml", tmp_path / "new.yaml"
    statuses = [
        rbm("diff", *sides, *gate).exit_code for gate in ([], ["--fail-on", "critical"], ["--fail-on", "warning"])
    ]
    assert statuses == [0, flag == "critical", flag is not None]


def test_removing_the_weak_link_is_flagged_and_so_is_easing_another_node(between):
    weak, other = node(parameter([(0, 0), (100, 5)]), id="weak"), node(parameter(), id="other")
    found = between({"nodes": [weak, other]}, {"nodes": [other]})
    assert [(change.path, change.flag) for change in found.changes] == [("nodes.weak", "critical")]
    assert (found.equipment[0].old.weak_link, found.equipment[0].new.weak_link) == ("weak", "other")
    found = between({"nodes": [weak, other], **DN}, {"nodes": [weak, {**other, "assumptions": {"nu": 0.1}}], **DN})
    assert [(change.effect, change.flag) for change in found.changes] == [(0, "warning")]


def test_moving_as_of_does_not_count_as_a_change_of_dated_readings(between):
    dated = one(parameter([("2025-01-01", 0), ("2025-12-01", 1)])) | {"time_unit": "days", "age": 365}
    found = between(dated, dated | {"as_of": "2026-01-11", "age": 375, "equipment": {"id": "E", "name": "Pump"}})
    assert [(change.path, change.flag) for change in found.changes if change.path != "age"] == [
        ("equipment.name", None),
        ("as_of", None),
    ]
    assert (found.total, found.changes[0].effect) == (pytest.approx(-10), 0)


def test_next_months_reading_is_not_laid_to_as_of(between):
    rows = [("2025-01-01", 0), ("2025-07-01", 0.5), ("2025-12-31", 1)]
    old, new = (one(parameter(listed)) | {"time_unit": "days"} for listed in (rows, [*rows, ("2026-02-01", 1.05)]))
    found = between(old, new | {"as_of": "2026-02-01"})
    assert found.equipment[0].new.due_date > found.equipment[0].old.due_date
    assert [change.flag for change in found.changes if change.path == "as_of"] == [None]


def test_many_changes_are_sampled_and_still_add_up(between):
    old, new = ([node(parameter([(0, 0), (100, 1 + i / step)]), id=f"n{i}") for i in range(1, 14)] for step in (9, 5))
    found = between({"nodes": old}, {"nodes": new})
    assert found.equipment[0].sampled
    total = assessed(*new).time_to_maintenance - assessed(*old).time_to_maintenance
    assert math.fsum(change.effect for change in found.changes) == pytest.approx(total)


def test_a_category_and_the_data_for_it_may_change_together(between):
    found = between(one(parameter(), category="b"), one(experts=[{"t1": 500, "t2": 700}], category="d"))
    assert math.fsum(change.effect for change in found.changes) == pytest.approx(found.total)


def test_folders_pair_specs_by_equipment_id(tmp_path):
    for name, id in {"old/a": "kept", "old/b": "gone", "new/renamed": "kept", "new/c": "added"}.items():
        written(tmp_path / f"{name}.yaml", node(parameter([(0, 0), (100, len(id))])), equipment={"id": id})
    found = diff(tmp_path / "old", tmp_path / "new")
    assert [(change.equipment, change.flag) for change in found.changes] == [("added", None), ("gone", "warning")]
    assert found.unchanged == 1


@pytest.mark.parametrize("side", ["nowhere:a.yaml", "HEAD:none.yaml", "none.yaml"])
def test_an_unknown_side_is_bad_input(tmp_path, monkeypatch, side):
    written(tmp_path / "a.yaml")
    commit(tmp_path)
    monkeypatch.chdir(tmp_path)
    run = rbm("diff", side, "a.yaml")
    assert (run.exit_code, run.stderr.startswith(side)) == (2, True)


def test_users_text_stays_text_in_markdown(between, tmp_path):
    assert text("<b>a|b</b>\n[x](y) $x^$ `c` as_of _i_") == r"&lt;b&gt;a\|b&lt;/b&gt; \[x\](y) \$x^\$ \`c\` as_of \_i\_"
    between(DN, {"equipment": {"id": "E", "name": "a|b <b> @all"}, "assumptions": {"nu": 0.5, "planning": "dn"}})
    printed = rbm("diff", tmp_path / "old.yaml", tmp_path / "new.yaml").stdout
    assert "<b>" not in printed and "@all" not in printed and "no new rationale" in printed
    assert {line.replace(r"\|", "").count("|") for line in printed.splitlines() if line.startswith("|")} == {4, 6}


@given(st.lists(st.integers(-9, 9), min_size=1, max_size=14))
def test_shapley_values_of_a_square_are_known_whether_exact_or_sampled(weights):
    found = shapley(range(len(weights)), lambda players: sum(weights[i] for i in players) ** 2)
    assert found == pytest.approx([weight * sum(weights) for weight in weights], abs=1e-9)


def test_a_rationale_that_is_only_inherited_is_not_new(between):
    top = {"assumptions": {"nu": {"value": 0.3, "rationale": "Plant default"}}}
    found = between(top | one(parameter(), assumptions={"nu": 0.6}), top)
    assert [(change.path, change.flag) for change in found.changes] == [("nodes.n.assumptions.nu", "critical")]


WORN_BEFORE_THE_RECORDS = one(parameter([("2025-01-01", 6), ("2026-01-01", 6.5)], initial=1)) | {"time_unit": "days"}


def test_effects_count_wear_from_new_as_the_assessment_does(between):
    def time(gamma, nu):
        keys = {"time_unit": "days", "assumptions": {"gamma": gamma, "nu": nu}}
        return assessed(*WORN_BEFORE_THE_RECORDS["nodes"], **keys).time_to_maintenance

    found = between(WORN_BEFORE_THE_RECORDS, WORN_BEFORE_THE_RECORDS | {"assumptions": {"gamma": 90, "nu": 0.5}})
    of_gamma = (time(90, 0.75) - time(95, 0.75) + time(90, 0.5) - time(95, 0.5)) / 2
    of_nu = time(90, 0.5) - time(95, 0.75) - of_gamma
    assert [change.effect for change in found.changes] == pytest.approx([of_gamma, of_nu])


@pytest.mark.parametrize("addition", [{"age": 365}, {"in_service": "2025-01-01"}])
def test_declaring_that_the_records_begin_when_new_is_a_change(between, addition):
    found = between(WORN_BEFORE_THE_RECORDS | DN, WORN_BEFORE_THE_RECORDS | DN | addition)
    assert [(change.path, change.flag) for change in found.changes] == [(*addition, "critical")]
    assert found.changes[0].effect == pytest.approx(found.total) and found.total > 0
