"""Units of time in English, Russian and Ukrainian."""

from rbm_engine.text.vocabulary import meanings

PER_YEAR: dict[str, float] = {"hours": 8766.0, "days": 365.25, "months": 12.0, "years": 1.0}

# A bare "год" is the Russian year. The Ukrainian hour is shortened to "год.", which is handled below.
_CANONICAL = meanings("time_unit")


def canonical_unit(word: str) -> str:
    """`hours`, `days`, `months` or `years` for any spelling of those, else the word itself."""
    key = word.strip().casefold()
    return "hours" if key == "год." else _CANONICAL.get(key.rstrip("."), word.strip())


def is_ambiguous_unit(word: str) -> bool:
    """Whether the word is `год`: a year in Russian, and the usual short form of an hour in Ukrainian."""
    return word.strip().casefold().rstrip(".") == "год"
