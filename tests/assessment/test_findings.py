import re

from rbm_engine.language.words import phrases
from tests.support import ROOT

KEYS = {key.removeprefix("findings.") for key in phrases("en") if key.startswith("findings.")}
CODES = {key.partition(".")[0] for key in KEYS}


def text_of(folder):
    return "".join(path.read_text(encoding="utf-8") for path in (ROOT / folder).rglob("*.py"))


def test_every_finding_in_the_source_has_a_wording_and_a_title():
    source = text_of("rbm_engine")
    assert set(re.findall(r'context\S*\.add_finding\(\s*"([\w.]+)"', source)) <= KEYS
    assert [key for key in KEYS if f'"{key}"' not in source] == []
    assert {key.rpartition(".")[2] for key in phrases("en") if key.startswith("terms.finding.")} == CODES


def test_every_finding_has_a_line_in_the_manual():
    manual = (ROOT / "docs" / "findings.md").read_text(encoding="utf-8")
    assert set(re.findall(r"^\| `(\w+)` \|", manual, re.MULTILINE)) == CODES


def test_every_finding_is_named_in_a_test():
    tests = text_of("tests")
    assert sorted(code for code in CODES if f'"{code}"' not in tests) == []
