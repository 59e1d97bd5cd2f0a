"""A new name for an item hides no edit."""

import pytest

from rbm_engine import assess, diff, load_items, write_report
from tests.support import node, parameter, written


def plant(folder, tag, limit=10, last=3, extra=""):
    part = node(parameter("readings.csv", limit={"max": {"column": "Limit"}}))
    keys = {"for_each": {"file": "register.csv", "key": "Tag"}, "equipment": {"id": {"column": "Tag"}}}
    spec = written(folder / "plant.yaml", part, assumptions={"planning": "dn"}, **keys)
    (folder / "register.csv").write_text(f"Tag,Limit\n{tag},{limit}\nP-2,10\n", encoding="utf-8")
    rows = f"{tag},0,1\n{tag},1000,{last - 1}\n{tag},2000,{last}\n{extra}P-2,0,1\nP-2,1000,1.5\nP-2,2000,1.7\n"
    (folder / "readings.csv").write_text(f"Tag,time,value\n{rows}", encoding="utf-8")
    return spec


def critical(found):
    return [change.path.split(".")[-1] for change in found.changes if change.flag == "critical"]


@pytest.mark.parametrize(
    ("tag", "extra"), [("p-1", ""), ("Р-1", ""), ("P–1", ""), ("X-9", ""), ("X-9", "X-9,1500,2.5\n")]
)
def test_a_limit_raised_under_a_new_tag_is_critical(tmp_path, tag, extra):
    found = diff(plant(tmp_path / "old", "P-1"), plant(tmp_path / "new", tag, 14, extra=extra))
    assert critical(found) == ["max"]
    assert ([item.id for item in found.equipment], found.unchanged) == ([tag], 1)


def test_a_rename_alone_is_not_flagged(tmp_path):
    [change] = diff(plant(tmp_path / "old", "P-1"), plant(tmp_path / "new", "X-9")).changes
    assert (change.path, change.old, change.new, change.flag) == ("equipment.id", "P-1", "X-9", None)


def test_an_item_with_other_readings_is_a_new_one(tmp_path):
    found = diff(plant(tmp_path / "old", "P-1"), plant(tmp_path / "new", "X-9", 14, last=5))
    assert [(change.equipment, change.flag) for change in found.changes] == [("P-1", "warning"), ("X-9", None)]


def test_a_report_finds_its_item_under_a_new_tag(tmp_path):
    result = assess(load_items(plant(tmp_path / "old", "P-1"))[0].spec)
    report = write_report(result, tmp_path / "a.pdf")
    assert critical(diff(report, plant(tmp_path / "new", "X-9", 14))) == ["max"]
