import re

import pytest

from tests.support import ROOT, commit, rbm

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


def test_the_tutorial_does_what_it_says(tmp_path, monkeypatch):
    blocks = re.findall(r"```(\w+)\n(.*?)```", (ROOT / "docs/tutorial.md").read_text(encoding="utf-8"), re.DOTALL)
    spec, bare, explained = (text for kind, text in blocks if kind == "yaml")
    monkeypatch.chdir(tmp_path)
    (tmp_path / "pump.yaml").write_text(spec)
    (tmp_path / "vibration.csv").write_text(dict(blocks)["csv"])
    assert rbm("assess", "pump.yaml").stdout == dict(blocks)["text"]
    commit(tmp_path)
    for addition, status in ((bare, 1), (explained, 0)):
        (tmp_path / "pump.yaml").write_text(spec + addition)
        assert rbm("diff", "HEAD:pump.yaml", "pump.yaml", "--fail-on", "critical").exit_code == status
