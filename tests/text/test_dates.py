import datetime as dt

import pytest
from babel.dates import format_date
from hypothesis import given
from hypothesis import strategies as st

from rbm_engine.text.dates import parse_date
from tests.tables.reading import day


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1970-01-02", "1970-01-02"),
        ("3.4.25", "2025-04-03"),
        ("03.04.99 6:00", "1999-04-03 06:00"),
        ("2025/04/03", "2025-04-03"),
        ("9/17/2025 6:00:00 PM", "2025-09-17 18:00"),
        ("01/01/2025", "2025-01-01"),
        ("2025-04-03T12:00:00.000+03:00", "2025-04-03 12:00"),
        ("«3» апреля 2025 г., 12:00", "2025-04-03 12:00"),
        ("April 3rd, 2025", "2025-04-03"),
        ("03.04.2025 24:00", "2025-04-04"),
    ],
)
def test_forms(text, expected):
    assert parse_date(text) == day(expected)


@pytest.mark.parametrize("text", ["", "2025", "2025-02-30", "04.2025", "01.02.025", "3 foo 2025", "2025-01-01 10:61"])
def test_refusals(text):
    with pytest.raises(ValueError, match="is not a date"):
        parse_date(text)


def test_an_open_order_names_both_dates():
    with pytest.raises(ValueError, match="2025-01-02 or 2025-02-01"):
        parse_date("01/02/2025")


@pytest.mark.parametrize("locale", ["en_US", "en_GB", "ru", "uk"])
@given(st.dates(dt.date(1900, 1, 1), dt.date(2199, 12, 31)), st.sampled_from(["medium", "long", "full"]))
def test_month_names_agree_with_cldr(locale, date, width):
    assert parse_date(format_date(date, width, locale)) == day(date.isoformat())
