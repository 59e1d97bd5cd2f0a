import pytest

from rbm_engine.text.units import PER_YEAR, canonical_unit, is_ambiguous_unit


@pytest.mark.parametrize(
    ("unit", "spellings"),
    [
        ("hours", "h Hrs ч. ЧАСЫ год. години"),
        ("days", "d сут діб"),
        ("months", "mo мес. місяці"),
        ("years", "yr лет років"),
    ],
)
def test_spellings(unit, spellings):
    assert set(map(canonical_unit, spellings.split())) == {unit}


def test_any_other_word_is_kept():
    assert canonical_unit(" Cycles ") == "Cycles"


def test_the_word_that_is_a_year_and_an_hour():
    assert is_ambiguous_unit("Год.") and not is_ambiguous_unit("години")


def test_a_year_is_365_and_a_quarter_days():
    assert PER_YEAR["hours"] == 24 * PER_YEAR["days"] == 24 * 365.25
