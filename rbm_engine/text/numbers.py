"""Numbers as people write them: either decimal mark, grouped thousands, and typographic signs."""

import re

from rbm_engine.limits import LARGEST_NUMBER

_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("−–‒‐‑－", "-")
    | dict.fromkeys("\u00a0\u202f\u2009\u2007\u2002\u2003'’", " ")
    | dict.fromkeys("EеЕ", "e")
    | dict.fromkeys("\u200b\u200e\u200f\ufeff", "")
)
_POWER_OF_TEN = re.compile(r" ?[×x·*х] ?10(?:\^([+-]?[0-9]+)|([⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))$")
_SUPERSCRIPTS = str.maketrans("⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "+-0123456789")
_LONGEST = 400


def _grammar(mark: str, group: str) -> re.Pattern[str]:
    whole = rf"[0-9]+|[1-9][0-9]{{0,2}}(?:(?: [0-9]{{3}})+|(?:[{group}][0-9]{{3}})+)"
    return re.compile(rf"[+-]?(?:(?:{whole})(?:[{mark}][0-9]*)?|[{mark}][0-9]+)(?:e[+-]?[0-9]+)?")


_WITH_POINT, _WITH_COMMA = _grammar(".", ","), _grammar(",", ".")


def both_readings(text: str) -> tuple[float | None, float | None]:
    """The number if the decimal mark is a point, and if it is a comma. None where the text cannot be read so."""
    if len(text) > _LONGEST:
        return None, None
    text = text.translate(_TYPOGRAPHY).strip()
    if power := _POWER_OF_TEN.search(text):
        text = f"{text[: power.start()]}e{(power[1] or power[2]).translate(_SUPERSCRIPTS)}"
    bare = text.replace(" ", "")
    return (
        float(bare.replace(",", "")) if _WITH_POINT.fullmatch(text) else None,
        float(bare.replace(".", "").replace(",", ".")) if _WITH_COMMA.fullmatch(text) else None,
    )


def quoted(text: str) -> str:
    """A user's text for a message: in quotes, on one line, and cut short."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text[:60])
    return f"'{shown}…'" if len(text) > 60 else f"'{shown}'"


def why_no_number(text: str) -> str:
    """What is wrong with a text that has no reading or too large a one, and how to mend it."""
    if both_readings(text) != (None, None):
        return f"{quoted(text)} is too large; write a number within ±{LARGEST_NUMBER:g}"
    if text.lstrip().startswith(tuple("<>≤≥~≈")):
        return f"{quoted(text)} is a bound or a guess, not a number; write the number to use in its place"
    if re.match(r"\s*[+-]?[0-9][0-9 .,]*(?:[^\W\d]|[%°])", text[:_LONGEST]):
        return f"{quoted(text)} is not a number; write the number alone, with no unit or note"
    return f"{quoted(text)} is not a number; write one such as 12.5 or 1e-3"


def parse_number(text: str) -> float:
    """Read a lone number. A single point is always the decimal mark. The ValueError says how to mend the text."""
    try:
        if text.isascii() and "_" not in text and abs(number := float(text)) <= LARGEST_NUMBER:
            return number
    except ValueError:
        pass
    point, comma = both_readings(text)
    if point is not None and comma is not None and point != comma and "," in text:
        raise ValueError(
            f"the comma in {quoted(text)} could mark decimals or thousands; write {comma:.15g} or {point:.15g}"
        )
    found = comma if point is None else point
    if found is None or abs(found) > LARGEST_NUMBER:
        raise ValueError(why_no_number(text))
    return found
