"""The commands on a spec of many items."""

import json
from concurrent.futures import ThreadPoolExecutor

import jsonschema
import pytest
import yaml

from rbm_engine import assess_many, diff, load_items, make_plan, verify
from rbm_engine.spec import json_schema
from tests.spec.test_items import POINTS, READINGS, REGISTER, SURVEY, pumps
from tests.support import commit, rbm


def plant(folder, text=None, **tables):
    folder.mkdir(exist_ok=True)
    for name, rows in ({"register": REGISTER, "readings": READINGS, "survey": SURVEY} | tables).items():
        (folder / f"{name}.csv").write_text(rows, encoding="utf-8")
    (folder / "spec.yaml").write_text(text or pumps(parameter="analogues: others"), encoding="utf-8")
    return folder / "spec.yaml"


def test_check_counts_the_items_and_warns_of_unmatched_rows(tmp_path):
    run = rbm("check", plant(tmp_path, readings=READINGS + "P-7,1,1\n"))
    assert run.exit_code == 0
    assert run.stdout.endswith("readings.csv: rows 8\n1 spec is valid, with 2 pieces of equipment.\n")
    assert run.stderr.count("1 row that matches no item, from line 8: 'P-7'") == 1


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_bad_item_costs_only_its_own_report(tmp_path, jobs):
    spec = plant(tmp_path, register=REGISTER.replace("400,8", "400,"))
    run = rbm("assess", spec, "--format", "json", "--out", tmp_path / "out", "--jobs", jobs)
    assert run.exit_code == 2 and "register.csv:3:4: Tag 'P-2'" in run.stderr
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["P-1.json"]


def test_ids_never_share_a_file(tmp_path):
    names = ["a/b", "a%2Fb", "../x", "Same", "same"]
    register = "Tag,Name,Hours,Limit\n" + "".join(f"{n},{name},300,10\n" for n, name in enumerate(names))
    text = pumps(readings="[[0, 1], [100, 2]]").replace("id: {column: Tag}", "id: {column: Name}")
    run = rbm(
        "assess", plant(tmp_path, text, register=register), "--format", "json", "--out", tmp_path / "out", "--jobs", 1
    )
    assert run.exit_code == 2 and run.stderr.count("is repeated") == 2
    assert {json.loads(path.read_text())["equipment"]["id"] for path in (tmp_path / "out").iterdir()} == set(names[:3])


def test_a_plan_lists_every_item_and_node_that_failed(tmp_path):
    plant(tmp_path / "a", register=REGISTER.replace("400,8", "400,"))
    plant(tmp_path / "b", POINTS, survey=SURVEY.replace("010,4", "010,"))
    plan = make_plan(tmp_path)
    assert {item.id: item.status == "failed" for item in plan.items} == {
        "P-1": False,
        "P-2": True,
        "line": False,
        "line/010": True,
    }
    assert {(work.id, work.node) for work in plan.work} == {("P-1", "n"), ("line", "10")}


def test_assess_many_shares_one_files_items_among_workers(tmp_path):
    class Counting(ThreadPoolExecutor):
        tasks = 0

        def submit(self, *arguments):
            self.tasks += 1
            return super().submit(*arguments)

    with Counting(2) as executor:
        outcomes = list(assess_many(plant(tmp_path), executor=executor))
    assert [(each.item, each.result.equipment.name) for each in outcomes] == [("P-1", "First"), ("P-2", "Second")]
    assert executor.tasks == 2


def test_a_for_each_in_a_profile_works_as_well(tmp_path):
    first, rest = pumps().split("\n", 1)
    spec = plant(tmp_path, f"extends: list.yaml\n{rest}")
    (tmp_path / "list.yaml").write_text(first)
    assert (
        [each.equipment_id for each in assess_many(tmp_path)]
        == [item.id for item in load_items(spec)]
        == ["P-1", "P-2"]
    )


def test_a_limit_raised_in_the_register_needs_a_rationale(tmp_path, monkeypatch):
    plant(tmp_path)
    commit(tmp_path)
    monkeypatch.chdir(tmp_path)
    raised = REGISTER.replace("400,8", "400,9")
    plant(tmp_path, register=raised)
    of_sister, change = diff("HEAD:spec.yaml", "spec.yaml").changes
    assert (of_sister.equipment, of_sister.path, of_sister.routine) == ("P-1", "nodes.n.parameters.p.analogues", True)
    assert (change.equipment, change.path, change.old, change.new) == ("P-2", "nodes.n.parameters.p.limit.max", 8, 9)
    assert rbm("diff", "HEAD:.", ".", "--fail-on", "critical").exit_code == 1
    plant(tmp_path, pumps("overrides: {P-2: {rationale: A new base}}", parameter="analogues: others"), register=raised)
    assert rbm("diff", "HEAD:.", ".", "--fail-on", "critical").exit_code == 0


def test_diff_tells_an_unreadable_item_from_a_removed_one(tmp_path):
    old = plant(tmp_path / "old", pumps())
    broken = plant(tmp_path / "broken", pumps(), register=REGISTER.replace("400,8", "400,").replace("300,10", "300,11"))
    found = [(change.equipment, change.path.rpartition(".")[2], change.flag) for change in diff(old, broken).changes]
    assert found == [("P-1", "max", "critical"), ("P-2", "unreadable", "critical")]
    run = rbm("diff", old, broken)
    assert run.exit_code == 2 and "Not compared" in run.stdout and "register.csv:3:4" in run.stderr
    shorter = plant(tmp_path / "shorter", pumps(), register=REGISTER.replace("P-1,First,300,10\n", ""))
    assert [(change.equipment, change.new, change.flag) for change in diff(old, shorter).changes] == [
        ("P-1", None, "warning")
    ]


def test_an_items_report_verifies_and_serves_as_a_baseline(tmp_path):
    spec = plant(tmp_path, register=REGISTER.replace("300,10", "300,"))
    rbm("assess", spec, "--format", "pdf", "--out", tmp_path, "--jobs", 1)
    assert verify(tmp_path / "P-2.pdf").differences == ()
    assert diff(tmp_path / "P-2.pdf", spec).changes == []


def test_the_schema_takes_references_and_for_each():
    validator = jsonschema.Draft7Validator(json_schema())
    top = "assumptions: {gamma: {value: {column: G}}, nu: {column: N}}\noverrides: {P-1: {age: 3}}"
    for text in (pumps(top, "maintenance: [{column: M}]", "analogues: others"), POINTS):
        assert list(validator.iter_errors(yaml.load(text, yaml.BaseLoader))) == []
    for wrong in (pumps().replace(", key: Tag", ""), pumps().replace("{max: {column: Limit}}", "{column: Limit}")):
        assert not validator.is_valid(yaml.load(wrong, yaml.BaseLoader))
