import pytest

from rbm_engine.review import pages


@pytest.fixture(scope="session")
def renderings():
    return {}


@pytest.fixture(autouse=True)
def render_each_result_once(monkeypatch, renderings):
    """Many tests verify altered copies of one report, and rendering it again is most of their time."""
    report_files = pages.report_files

    def remembered(result, formats, *options):
        key = result.model_dump_json(), *options
        if key not in renderings:
            renderings[key] = report_files(result, formats, *options)
        return renderings[key]

    monkeypatch.setattr(pages, "report_files", remembered)
