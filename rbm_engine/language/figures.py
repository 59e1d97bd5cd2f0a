"""Numbers by significant digits. Babel's patterns count decimal places, and so print 0.99996 as 1 and 1.2e-5 as 0."""

from decimal import ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal

NO_BREAK = "\u00a0"
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def rounded(value: float, digits: int, *, down: bool = False) -> Decimal:
    # Twelve digits first, or 0.6 held as 0.59999999999999998 would round down to 0.599.
    clean = Decimal(f"{value + 0.0:.12g}")
    return Context(prec=digits, rounding=ROUND_FLOOR if down else ROUND_HALF_EVEN).plus(clean).normalize()


def written(number: Decimal, decimal_mark: str, *, as_power: bool = False) -> str:
    """Digits are grouped by spaces in every language, since 1,234 reads as two different numbers."""
    power = number.adjusted() if number and (as_power or not -5 < number.adjusted() < 9) else 0
    factor = number.scaleb(-power)
    text = f"{factor:,f}" if abs(factor) >= 10_000 else f"{factor:f}"
    text = text.replace(",", NO_BREAK).replace(".", decimal_mark).replace("-", "−")
    return f"{text}·10{str(power).translate(_SUPERSCRIPT)}" if power else text
