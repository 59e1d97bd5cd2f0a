import ast
import graphlib
import sys

import pytest

from rbm_engine.publish import report_files
from rbm_engine.report import FORMATS, render
from tests.support import ROOT, assessed

# Naming a node and ordering grades assess nothing.
MAY_IMPORT = {"rbm_engine.assessment.context", "rbm_engine.assessment.rollup"}


def imports_under(package):
    """Each module's imports, with those inside functions and those only for typing."""
    paths = {
        ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
        for path in (ROOT / "rbm_engine").rglob("*.py")
    }
    graph = {name: set() for name in paths if name.startswith(f"rbm_engine.{package}")}
    for name, imported in graph.items():
        for line in ast.walk(ast.parse(paths[name].read_text(encoding="utf-8"))):
            if isinstance(line, ast.Import):
                imported |= {alias.name for alias in line.names}
            elif isinstance(line, ast.ImportFrom):
                inner = [f"{line.module}.{alias.name}" for alias in line.names]
                imported |= {module if module in paths else line.module for module in inner}
    return graph


@pytest.mark.parametrize("package", ["report", "plant"])
def test_modules_import_in_no_cycle(package):
    graph = imports_under(package)
    assert len(graph) > 5 and set(graphlib.TopologicalSorter(graph).static_order()) >= set(graph)


def test_the_report_imports_no_assessment_and_nothing_that_comes_after_it():
    later = tuple(f"rbm_engine.{name}" for name in ("assessment", "publish", "plant", "review", "cli"))
    imported = set().union(*imports_under("report").values())
    assert {module for module in imported if module.startswith(later)} <= MAY_IMPORT


def test_rendering_never_assesses():
    def calls(action):
        names = set()
        sys.setprofile(lambda frame, event, _: names.add(frame.f_code.co_name))
        try:
            action()
        finally:
            sys.setprofile(None)
        return names

    result = assessed()
    assert "assess_node" in calls(lambda: report_files(result, ["html"]))
    assert "assess_node" not in calls(lambda: render(result, [name for name in FORMATS if name != "pdf"]))
