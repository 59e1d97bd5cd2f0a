import contextlib
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rbm_engine.text.numbers import parse_number


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1e-3", 0.001),
        ("0100", 100),
        ("0,5", 0.5),
        ("0,125", 0.125),
        ("1.234", 1.234),
        ("1234,567", 1234.567),
        ("1 200,5", 1200.5),
        ("1\u00a0234,567", 1234.567),
        ("1'200.5", 1200.5),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1,234,567", 1234567),
        ("−2,5", -2.5),
        ("1,5Е-03", 0.0015),
        ("2·10⁻³", 0.002),
    ],
)
def test_spellings(text, expected):
    assert parse_number(text) == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [("1,234", "write 1.234 or 1234"), ("<0.5", "bound"), ("1e101", "too large"), ("5 mm", "no unit")]
    + [(text, "not a number") for text in ("inf", "nan", "", "1_000", "0x10", "12 34", "1.2.3", "1:30", "10²")],
)
def test_refusals(text, words):
    with pytest.raises(ValueError, match=words):
        parse_number(text)


@given(st.floats(-1e100, 1e100))
def test_a_float_reads_back(number):
    assert parse_number(repr(number)) == number


@given(st.text("0123456789.,eE+-− ×^naif", max_size=12))
def test_any_text_is_finite_or_refused(text):
    with contextlib.suppress(ValueError):
        assert math.isfinite(parse_number(text))
