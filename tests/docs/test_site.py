import re
import subprocess
import sys

import pytest

from tests.plant.browser import CHROMIUM, browser
from tests.support import ROOT


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    pytest.importorskip("mkdocs")
    folder = tmp_path_factory.mktemp("site")
    command = [sys.executable, "-m", "mkdocs", "build", "--site-dir", folder]
    built = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert built.returncode == 0, built.stderr
    return folder


def test_the_site_names_nothing_to_load_from_outside(site):
    outside = re.compile(r"""(?:src=|<link[^>]*href=|url\(|@import\s)["']?(?:\w+:)?//""")
    files = [file for file in site.rglob("*") if file.suffix in (".html", ".css")]
    assert len(files) > 30
    assert [file.name for file in files if outside.search(file.read_text(encoding="utf-8"))] == []


@pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not installed")
def test_search_works_from_disk_in_any_script(site, tmp_path):
    with browser(tmp_path) as page:
        for query, wanted in (("ТОиР", "glossary.html"), ("pf_interval", "spec.html")):
            page.open(f"{(site / 'search.html').as_uri()}?q={query}")
            assert wanted in page.value("[...document.querySelectorAll('article a')].map(link => link.href).join()")
            assert all(sent["request"]["url"].startswith("file:") for sent in page.seen("Network.requestWillBeSent"))
