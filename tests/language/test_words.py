import datetime as dt
from collections import Counter
from string import Formatter

import pytest
from babel import Locale

from rbm_engine.language import LANGUAGES, Words
from rbm_engine.language.words import phrases, phrases_in
from tests.support import ROOT

LOCALES = ROOT / "templates" / "locales"
TOPICS = sorted({path.name for path in LOCALES.glob("*/*.yaml")})


def fields(text):
    return {(name, style) for _, name, style, _ in Formatter().parse(text) if name}


@pytest.mark.parametrize("topic", TOPICS)
@pytest.mark.parametrize("language", ["ru", "uk"])
def test_every_phrase_is_translated_with_the_same_values(language, topic):
    english, other = (
        {key: fields(text) for key, text in phrases_in(LOCALES / name / topic).items() if ".nouns." not in key}
        for name in ("en", language)
    )
    assert other == english


def test_a_phrase_stands_in_one_file():
    keys = Counter(key for topic in TOPICS for key in phrases_in(LOCALES / "en" / topic))
    assert [key for key, count in keys.items() if count > 1] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_noun_has_every_plural_form(language):
    def nouns(name):
        return {tuple(key.split(".")[2:]) for key in phrases(name) if key.startswith("terms.nouns.")}

    forms = {*Locale.parse(language).plural_form.tags, "other"}
    assert nouns(language) == {(noun, form) for noun, _ in nouns("en") for form in forms}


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


@pytest.mark.parametrize(
    ("language", "form", "day", "text"),
    [
        ("en", "due", "2019-05-06", "6 May 2019"),
        ("en", "due", "2026-02-28", "28 February 2026"),
        ("en", "due", "2026-03-01", "March 2026"),
        ("en", "due", "2034-02-28", "February 2034"),
        ("en", "due", "2034-12-31", "2034"),
        ("en", "due", "2044-02-29", "2044"),
        ("en", "due", "2044-03-01", "over 20 years"),
        ("en", "by", "2031-03-25", "before March 2031"),
        ("en", "until", "2138-03-04", "for over 20 years"),
        ("ru", "due", "2031-03-25", "март 2031 г."),
        ("ru", "by", "2031-03-25", "до марта 2031 г."),
        ("ru", "short", "2031-03-25", "03.2031"),
        ("uk", "by", "2025-03-25", "не пізніше 25 березня 2025 р."),
        ("uk", "due", "2138-03-04", "понад 20 років"),
    ],
)
def test_a_far_date_is_printed_less_closely(language, form, day, text):
    words = Words(language, as_of=dt.date(2024, 2, 29))
    assert words.due(dt.date.fromisoformat(day), form).replace("\u00a0", " ") == text
