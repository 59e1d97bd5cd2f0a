"""Whether two units of measure clearly differ. A unit that is not listed here differs from none."""

import re
import unicodedata

_SAME = (
    "mm мм; µm um micron microns мкм; cm см; m м; in inch inches; mil mils; s sec с сек; ms мс; min мин хв; h hr ч год;"
    "°c ºc degc °с ºс oc ос градс; °f degf; k; pa па; kpa кпа; mpa мпа; bar бар; mbar мбар; psi; atm атм; kgf кгс;"
    "a а; ma ма; ka ка; µa ua мка; v в; mv мв; kv кв; w вт; kw квт; mw мвт; ohm ω ом; kohm kω ком; mohm mω мом;"
    "gohm gω гом; µohm µω мком; hz гц; khz кгц; db дб; % percent pct проц; ppm; g г; mg мг; kg кг; t т; l л; ml мл;"
    "n н; kn кн; pc пкл; nc нкл; pf пф; nf нф; µf uf мкф"
)
_UNITS = {unicodedata.normalize("NFKC", word): group.split()[0] for group in _SAME.split(";") for word in group.split()}
_FACTOR = re.compile(r"([^\d^]+)\^?([23]?)")
_MULTIPLE = re.compile(r"\b(?:тыс|тис|млн|thousands?|millions?)\b|(?<![\d.,-])10(?:00\b|\^|[⁻²³⁴⁵⁶])|\b1e-?\d", re.I)


def _plain(text: str) -> str:
    return re.sub(r"[\s.]", "", unicodedata.normalize("NFKC", text).casefold())


def _canonical(text: str) -> list[tuple[str, str]] | None:
    factors = []
    for part in _plain(text).split("/"):
        match = _FACTOR.fullmatch(part)
        if not match or match[1] not in _UNITS:
            return None
        factors.append((_UNITS[match[1]], match[2]))
    return factors


def _stated(note: str) -> list[tuple[str, str]] | None:
    """The unit in a note such as `mm/s` or `mm/s RMS`."""
    inside = (_canonical(word) for word in note.split() if "/" in word or word.casefold() in ("mm", "мм", "мкм", "µm"))
    return _canonical(note) or next(filter(None, inside), None)


def is_measure(text: str) -> bool:
    return _canonical(text) is not None and not any(map(str.isdigit, text))


def same_unit(note: str, unit: str) -> bool:
    return _plain(note) == _plain(unit) or (_stated(note) is not None and _stated(note) == _stated(unit))


def clearly_differs(note: str, unit: str) -> bool:
    if _MULTIPLE.search(note) and not _MULTIPLE.search(unit):
        return True
    return not same_unit(note, unit) and _stated(note) is not None and _stated(unit) is not None


def trailing_unit(name: str) -> tuple[str, str] | None:
    """`value` and `mm` for a header such as `value_mm`, whose unit has no brackets."""
    match = re.fullmatch(r"(.+?)[ _]+(?:in |в )?([^ _]+)", name)
    return (match[1], match[2]) if match and _canonical(match[2]) else None
