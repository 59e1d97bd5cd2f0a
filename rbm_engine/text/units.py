"""Units of time in English, Russian and Ukrainian. The Russian and Ukrainian spellings are model-written."""

PER_YEAR: dict[str, float] = {"hours": 8766.0, "days": 365.25, "months": 12.0, "years": 1.0}

_SPELLINGS = {
    "hours": "h hr hrs hour hours ч час часа часов часы часах моточас моточасы моточасов моточасах мч м/ч "
    "година години годин годинах мотогодини мотогодин мотогод",
    "days": "d day days д дн день дня дней дни днях сут сутки суток сутках дні днів доба доби діб добах",
    "months": "mo mos mon mth mths month months мес месяц месяца месяцев месяцы месяцах "
    "міс місяць місяця місяці місяців місяцях",
    # A bare "год" is the Russian year. The Ukrainian hour is shortened to "год.", which is handled below.
    "years": "y yr yrs year years г год года годы годах лет р рік року роки років роках",
}
_CANONICAL = {word: unit for unit, words in _SPELLINGS.items() for word in words.split()}


def canonical_unit(word: str) -> str:
    """`hours`, `days`, `months` or `years` for any spelling of those, else the word itself."""
    key = word.strip().casefold()
    return "hours" if key == "год." else _CANONICAL.get(key.rstrip("."), word.strip())


def is_ambiguous_unit(word: str) -> bool:
    """Whether the word is `год`: a year in Russian, and the usual short form of an hour in Ukrainian."""
    return word.strip().casefold().rstrip(".") == "год"
