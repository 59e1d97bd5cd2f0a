import datetime as dt
import re
from string import Formatter

import pytest
from babel import Locale

from rbm_engine.language import LANGUAGES, Words
from rbm_engine.language.words import phrases
from tests.support import ROOT

SECTIONS = sorted({path.stem for path in (ROOT / "templates" / "locales").glob("*/*.yaml")})


def fields(text):
    return {(name, style) for _, name, style, _ in Formatter().parse(text) if name}


@pytest.mark.parametrize("section", SECTIONS)
@pytest.mark.parametrize("language", ["ru", "uk"])
def test_every_phrase_is_translated_with_the_same_values(language, section):
    english, other = (
        {key: fields(text) for key, text in phrases(name, section).items() if not key.startswith("terms.nouns.")}
        for name in ("en", language)
    )
    assert other == english


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_noun_has_every_plural_form(language):
    def nouns(name):
        return {tuple(key.split(".")[2:]) for key in phrases(name, "terms") if key.startswith("terms.nouns.")}

    forms = {*Locale.parse(language).plural_form.tags, "other"}
    assert nouns(language) == {(noun, form) for noun, _ in nouns("en") for form in forms}


def test_every_finding_in_the_source_has_a_wording_a_title_and_a_line_in_the_docs():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "rbm_engine" / "assessment").glob("*.py"))
    keys = {key.removeprefix("findings.") for key in phrases("en", "findings")}
    assert set(re.findall(r'\.find\(\s*"([\w.]+)"', source)) <= keys
    assert [key for key in keys if f'"{key}"' not in source] == []
    found = {key.partition(".")[0] for key in keys}
    assert found == {key.rpartition(".")[2] for key in phrases("en", "terms") if key.startswith("terms.finding.")}
    manual = (ROOT / "docs" / "findings.md").read_text(encoding="utf-8")
    assert found == set(re.findall(r"^\| `(\w+)` \|", manual, re.MULTILINE))


@pytest.mark.parametrize(
    ("language", "style", "value", "text"),
    [
        ("en", "number", 12111.297, "12 110"),
        ("en", "number", 1.2e-5, "1.2·10⁻⁵"),
        ("en", "number", -0.0, "0"),
        ("ru", "number", -0.00037304, "−0,000373"),
        ("en", "chance", 0.99996, "99.996 %"),
        ("en", "chance", 0.94999, "94.9 %"),
        ("en", "time_left", 0.59999, "0.5999 years"),
        ("en", "time", 1, "1 year"),
        ("ru", "time", 21, "21 год"),
        ("ru", "time", 11, "11 лет"),
        ("ru", "time", 1.5, "1,5 года"),
        ("uk", "time", 3, "3 роки"),
        ("ru", "date", dt.date(2026, 2, 3), "3 февраля 2026 г."),
        ("uk", "date", dt.date(2026, 2, 3), "3 лютого 2026 р."),
    ],
)
def test_numbers_plurals_and_dates(language, style, value, text):
    assert getattr(Words(language, "years"), style)(value).replace("\u00a0", " ") == text


def test_a_value_is_never_read_as_a_phrase():
    assert Words("en")("report.document_number", number="{0.__class__}") == "Document {0.__class__}"
