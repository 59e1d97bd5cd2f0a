import json
import re

import pytest

from rbm_engine import RbmError, Result, assess, load_spec, write_report
from rbm_engine.assessment.sensitivity import sensitivity
from rbm_engine.publish import report_files
from rbm_engine.report.abridged import abridge
from rbm_engine.report.detail import detailed_nodes
from tests.support import assessed, node, parameter, rbm, written

DN = {"planning": "dn"}


def points(count):
    """The higher its number, the faster a point wears. The last twelve are past their limit."""
    worn = [11 + number if number >= count - 12 else 1 + number / 50 for number in range(count)]
    return [node(parameter([(0, 0), (100, value)]), id=f"P{number}") for number, value in enumerate(worn)]


def html_of(result, **options):
    return report_files(result, ["html"], **options)["html"].decode()


def sections(html):
    return re.findall(r'<h2 id="section\d+">\d+\. (P\d+)<', html)


def test_every_node_is_in_the_table_and_only_the_most_urgent_have_sections():
    nodes = points(50)
    nodes[0]["assumptions"] = {"nu": {"value": 0.31, "rationale": "Lined in 2020"}}
    html = html_of(assessed(*nodes, assumptions=DN))
    assert sections(html) == [f"P{number}" for number in range(49, 41, -1)]
    listed = re.findall(r'<tr id="node\d+">.*?<td>(P\d+)(.*?)</td>', html, re.DOTALL)
    assert [name for name, _ in listed] == [f"P{number}" for number in range(49, -1, -1)]
    assert [bool(mark) for _, mark in listed] == [True] * 12 + [False] * 38
    assert "<b>Emergency repair.</b> Nodes (4): P41, P40, P39, P38." in html
    assert "Other nodes with this finding (3): P40, P39, P38." in html
    assert "Lined in 2020" in html and "most urgent nodes only (30)" in html
    assert set(re.findall(r'href="#(\w+)"', html)) <= set(re.findall(r'id="(\w+)"', html))


def test_detail_all_gives_every_section(tmp_path):
    unread = [node(id=f"P{number}", failures={"count": 0, "exposure": 9}) for number in range(21)]
    run = rbm("assess", written(tmp_path / "s.yaml", *unread), "--detail", "all", "--format", "html", "--out", tmp_path)
    assert (run.exit_code, len(sections((tmp_path / "E.html").read_text(encoding="utf-8")))) == (0, 21)
    with pytest.raises(RbmError, match="choose urgent or all"):
        write_report(assessed(), tmp_path / "r.html", detail="full")


def test_a_critical_finding_earns_a_section_before_an_earlier_date():
    result = assessed(*points(40)[:25], assumptions=DN)
    stored = json.loads(result.model_dump_json())
    stored["findings"] = [{"code": "c", "severity": "critical", "node": "P0", "parameter": None, "message": ""}]
    chosen = [one.id for one in detailed_nodes(Result(**stored), "urgent")]
    assert chosen == [*(f"P{number}" for number in range(24, 17, -1)), "P0"]


def test_the_files_of_other_nodes_are_left_to_the_json_only_where_there_are_many(tmp_path):
    for number in range(45):
        (tmp_path / f"{number}.csv").write_text("time,value\n0,0\n100,1\n")
    nodes = [node(parameter(f"{number}.csv"), id=f"P{number}") for number in range(45)]
    few, many = (assess(load_spec(written(tmp_path / "s.yaml", *nodes[:count]))) for count in (25, 45))
    assert abridge(few, {"P3"}).result.files == few.files
    assert {file.path for file in abridge(many, {"P3"}).result.files} == {"s.yaml", "3.csv"}


def test_a_study_of_the_urgent_nodes_agrees_with_the_study_of_all():
    result = assessed(*points(30)[:10], assumptions=DN)
    urgent = sensitivity(result.spec, result, among=result.ranking[:5], limits_of=["P9"])
    assert urgent == [factor for factor in sensitivity(result.spec, result) if factor.node in (None, "P9")]
