"""A user's copies of the templates of earlier releases, and those releases' results, still render."""

import zipfile

import pytest

from rbm_engine import Result, assess, load_spec
from rbm_engine.report.document import report_document
from tests.support import ROOT

STORED = ROOT / "tests" / "stored"
PARTS = {
    "all": lambda name: True,
    "the nodes' parts": lambda name: "/node/" in name or name.endswith("macros.html"),
    "the outer parts": lambda name: "/node/" not in name,
}


@pytest.fixture(scope="module")
def results():
    return [assess(load_spec(ROOT / "specs" / f"{name}.yaml")) for name in ("pump", "category-a-relays")]


@pytest.mark.parametrize("parts", PARTS)
@pytest.mark.parametrize("release", ["0.1.0", "0.2.0"])
def test_earlier_templates_render_alone_and_among_the_present_ones(release, parts, results, tmp_path):
    with zipfile.ZipFile(STORED / "templates.zip") as archive:
        archive.extractall(tmp_path, filter(PARTS[parts], archive.namelist()))
    for result in results:
        page = report_document(result, None, tmp_path / release, "urgent", None).html
        assert "<svg" in page and all(node.name in page for node in result.nodes)


@pytest.mark.parametrize("name", ["pump", "diesel-generators", "category-c-breaker"])
def test_an_earlier_result_renders_with_its_own_due_date(name):
    result = Result.model_validate_json((STORED / "0.2.0-results" / f"{name}.json").read_bytes())
    assert f"({result.due_date})" in report_document(result, None, None, "urgent", None).html
