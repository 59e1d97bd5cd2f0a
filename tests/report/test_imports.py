import sys

from rbm_engine.publish import report_files
from rbm_engine.report import FORMATS, render
from tests.support import ROOT, assessed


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


def test_a_templates_lines_fit_a_screen():
    paths = [path for path in (ROOT / "templates" / "layout").rglob("*") if path.is_file()]
    long = {path.name for path in paths for line in path.read_text(encoding="utf-8").splitlines() if len(line) > 120}
    assert len(paths) > 20 and not long
