import re
import shutil

import pytest

from tests.docs.pages import DOCS, PAGES, blocks, follow, shows
from tests.support import ROOT, rbm

STARTS = ["../README.md", "tutorial.md", "start-ru.md", "start-uk.md"]
GUIDES = [*STARTS, *sorted(f"guides/{page.name}" for page in DOCS.glob("guides/*.md"))]


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", GUIDES)
def test_a_guide_does_what_it_says(page):
    assert "text" in {language for language, _, _ in blocks(page)}, "a guide shows some of its output"
    follow(page)


def test_shown_output_must_match_whole_lines_in_order():
    assert shows("a\n...\nd\n", "a\nb\nc\nd\n")
    assert not any(shows(text, "a\nbc\n") for text in ("a\n", "...\nb\n", "bc\n...\na\n"))


def test_the_example_on_the_page_of_keys_is_valid(tmp_path):
    (tmp_path / "spec.yaml").write_text(blocks("spec.md")[0][1], encoding="utf-8")
    assert rbm("check", "spec.yaml").exit_code == 0


def test_no_page_shows_a_command_or_a_flag_that_does_not_exist():
    for page in PAGES:
        script = "".join(text for language, text, _ in blocks(page) if language == "sh")
        for name, arguments in re.findall(r"^ *rbm (\w+)(.*)", script, re.MULTILINE):
            usage = rbm(name, "--help")
            assert usage.exit_code == 0, f"{page.name}: rbm {name}"
            assert set(re.findall(r" (--[\w-]+)", arguments)) <= set(usage.output.split()), f"{page.name}: {arguments}"


def test_the_example_in_python_writes_a_report(tmp_path):
    shutil.copytree(ROOT / "specs", tmp_path / "specs")
    exec(blocks("python.md")[0][1], {})
    assert (tmp_path / "reports" / "pump.html").is_file()
