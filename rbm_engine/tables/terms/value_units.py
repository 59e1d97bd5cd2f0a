"""Units of measure: what a text such as `mm/s RMS` states, and how it relates to the parameter's unit."""

import math
import re
import unicodedata
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from typing import Literal

Dimension = frozenset[tuple[str, int]]

# For each dimension, the spellings of its units and their sizes. A spelling that stands twice has two meanings.
_SIZES: dict[str, dict[str, float]] = {
    "length": {
        "m м": 1, "cm см": 1e-2, "mm мм": 1e-3, "µm um micron microns мкм": 1e-6, "in inch inches дюйм": 0.0254,
        "mil mils thou": 2.54e-5, "ft": 0.3048,
    },
    "time": {"s sec с сек": 1, "ms msec мс": 1e-3, "µs us мкс": 1e-6, "min мин хв": 60, "h hr ч год": 3600},
    "mass": {"kg кг": 1, "g г": 1e-3, "mg мг": 1e-6, "µg ug мкг": 1e-9, "t т": 1e3},
    "length³": {"l л": 1e-3, "ml мл": 1e-6, "µl ul мкл": 1e-9},
    "length/time": {"ips": 0.0254, "mmps": 1e-3},
    "length/time²": {"g": 9.80665},
    "length³/time": {"gpm": 6.30901964e-5, "lpm": 1e-3 / 60},
    "ratio": {"% percent pct проц": 1e-2, "‰": 1e-3, "ppm ppmv ррм": 1e-6, "ppb": 1e-9},
    "temperature": {"°c degc °с oc ос градс celsius k kelvin": 1, "°f degf fahrenheit": 5 / 9},
    "force": {"n н": 1, "kn кн": 1e3, "kgf кгс": 9.80665, "lbf": 4.4482216152605},
    "force/length²": {
        "pa па": 1, "kpa кпа": 1e3, "mpa мпа": 1e6, "bar barg бар": 1e5, "mbar мбар": 100, "atm атм": 101325,
        "psi psig": 6894.757293168, "mmhg ммртст": 133.322387415,
    },
    "current": {"a а amp amps": 1, "ma ма": 1e-3, "ka ка": 1e3, "µa ua мка": 1e-6},
    "voltage": {"v в": 1, "mv мв": 1e-3, "kv кв": 1e3},
    "power": {"w вт": 1, "kw квт": 1e3, "mw мвт": 1e6},
    "resistance": {
        "ohm ohms ω ом": 1, "kohm kω ком": 1e3, "µohm uohm µω uω мком": 1e-6,
        "mohm mohms mω мом megohm megohms megaohm megaohms мегаом": 1e6, "mohm mohms mω мом milliohm milliohms": 1e-3,
        "gohm gohms gω гом gigaohm gigohm": 1e9, "tohm tω том": 1e12,
    },
    "frequency": {"hz гц": 1, "khz кгц": 1e3, "rpm": 1 / 60},
    "level": {"db дб": 1},
    "charge": {"pc пкл": 1e-12, "nc нкл": 1e-9},
    "capacitance": {"pf пф": 1e-12, "nf нф": 1e-9, "µf uf мкф": 1e-6},
}  # fmt: skip
# Words beside a unit that say how the quantity was taken. Two of one group cannot be converted into each other.
_QUALIFIERS = {
    word: (group, words.split()[0])
    for group, spellings in {
        "amplitude": ("rms скз ску", "peak pk 0-p 0-pk пик пік", "peak-to-peak pk-pk p-p pp размах розмах"),
        "basis": ("volume vol v/v об объемн", "mass wt w/w масс мас"),
        "pressure": ("abs абс", "gauge изб надл"),
    }.items()
    for words in spellings
    for word in words.split()
}
_FACTOR = re.compile(r"([^\d^]+)\^?([23]?)")
_MULTIPLE = re.compile(r"\b(?:тыс|тис|млн|thousands?|millions?)\b|(?<![\d.,-])10(?:00\b|\^|[⁻²³⁴⁵⁶])|\b1e-?\d", re.I)
_KELVIN_AT_ZERO = {"k": 0.0, "kelvin": 0.0} | dict.fromkeys(("°f", "degf", "fahrenheit"), 459.67 * 5 / 9)


@dataclass(frozen=True)
class Measure:
    """A value x in this unit is `zero + size·x` in SI."""

    dimension: Dimension
    size: float
    zero: float = 0.0


@dataclass(frozen=True)
class Relation:
    """How a stated unit stands to the declared one. A stated x is `scale·x + shift` in the declared unit."""

    kind: Literal["same", "converted", "other_quantity", "unknown"]
    scale: float = 1.0
    shift: float = 0.0


def dimension(text: str) -> Dimension:
    """The dimension that a key of `_SIZES` spells."""
    powers: dict[str, int] = {}
    for sign, part in zip((1, -1), text.split("/"), strict=False):
        powers[part.rstrip("²³")] = sign * {"²": 2, "³": 3}.get(part[-1], 1)
    return frozenset(pair for pair in powers.items() if pair[0] != "ratio")


def _plain(text: str) -> str:
    return re.sub(r"[\s.]", "", unicodedata.normalize("NFKC", text).casefold())


_UNITS: dict[str, list[Measure]] = {}
for _name, _sizes in _SIZES.items():
    for _spellings, _size in _sizes.items():
        for _word in dict.fromkeys(map(_plain, _spellings.split())):
            _zero = _KELVIN_AT_ZERO.get(_word, 273.15) if _name == "temperature" else 0.0
            _UNITS.setdefault(_word, []).append(Measure(dimension(_name), _size, _zero))


def _simple(word: str) -> list[Measure]:
    found = _UNITS.get(_plain(word), [])
    # Only its case tells MΩ from mΩ, and a word all in one case tells nothing.
    if len(found) == 2 and found[0].dimension == found[1].dimension and not (word.islower() or word.isupper()):
        return found[:1] if word[0].isupper() else found[1:]
    return found[:1] if word == "MΩ" else found


def _quotient(text: str) -> list[Measure]:
    """Each meaning of a unit such as `m3/h`."""
    parts = [_FACTOR.fullmatch(part) for part in text.split("/")]
    factors = [part for part in parts if part]
    if len(factors) < len(parts) or len(parts) > 3:
        return []
    if len(factors) == 1 and not factors[0][2]:
        return _simple(factors[0][1])
    meanings = []
    for units in product(*(_simple(factor[1])[:1] for factor in factors)):
        powers, size = Counter[str](), 1.0
        for index, (unit, factor) in enumerate(zip(units, factors, strict=True)):
            if (
                factor[2]
                and unit.dimension != dimension("length")
                and not (index and unit.dimension == dimension("time"))
            ):
                return []  # H2 and N2 are gases
            exponent = int(factor[2] or 1) * (-1 if index else 1)
            size *= unit.size**exponent
            powers.update({base: power * exponent for base, power in unit.dimension})
        meanings.append(Measure(frozenset(pair for pair in powers.items() if pair[1]), size))
    return meanings


def _words(text: str) -> list[str]:
    spaced = re.sub(r"\s*/\s*| per ", "/", unicodedata.normalize("NFKC", text.replace("º", "°"))).replace("%", " % ")
    return re.sub(r"[.,()]", " ", re.sub(r" ?(?:KOH|КОН)(?=/)", "", spaced)).split()


def _qualifiers(text: str) -> dict[str, str]:
    return dict(_QUALIFIERS[word] for word in map(str.casefold, _words(text)) if word in _QUALIFIERS)


@lru_cache(maxsize=1024)
def measures(text: str) -> list[Measure]:
    """Each meaning of a note such as `mm/s`, `% об.` or `overall mm/s RMS`. Empty if it states no known unit."""
    words = [word for word in _words(text[:100]) if word.casefold() not in _QUALIFIERS]
    quotients = [word for word in words if "/" in word]
    inside = map(_quotient, quotients or [word for word in words if len(word) > 1 and word.casefold() != "in"])
    return _quotient("".join(words)) or next(filter(None, inside), [])


def is_measure(text: str) -> bool:
    return bool(_quotient("".join(_words(text[:100])))) and not any(map(str.isdigit, text))


def has_other_multiple(note: str, unit: str) -> bool:
    """Whether a note such as `×10⁻³ mm` scales the readings."""
    return bool(_MULTIPLE.search(note)) and not _MULTIPLE.search(unit)


def qualifiers_differ(note: str, unit: str) -> bool:
    """Whether the two are such as peak and RMS, which no factor relates."""
    declared = _qualifiers(unit)
    return any(declared.get(group, word) != word for group, word in _qualifiers(note).items())


def is_qualifier(note: str) -> bool:
    return all(word.casefold() in _QUALIFIERS for word in _words(note))


def relation(note: str, unit: str, *, difference: bool = False) -> Relation:
    """`difference` says that the quantity is a rise, to which a temperature scale's zero does not apply."""
    stated, declared = measures(note), measures(unit)
    if not stated or not declared:
        return Relation("same" if _plain(note) == _plain(unit) else "unknown")
    pairs = [(one, other) for one in stated for other in declared if one.dimension == other.dimension]
    if not pairs:
        return Relation("other_quantity")
    if any(math.isclose(one.size, other.size) and (difference or one.zero == other.zero) for one, other in pairs):
        return Relation("same")
    (one, other), *rivals = pairs
    # People write мОм for МОм. A factor of 10⁹ is that slip more often than it is meant.
    if rivals or (one.dimension == dimension("resistance") and {one.size, other.size} == {1e6, 1e-3}):
        return Relation("unknown")
    return Relation("converted", one.size / other.size, 0.0 if difference else (one.zero - other.zero) / other.size)


def trailing_unit(name: str) -> tuple[str, str] | None:
    """`value` and `mm` for a header such as `value_mm`, whose unit has no brackets."""
    for cut in re.finditer(r"[ _]+(?:(?:in|в) (?=\S))?", name):
        tail = re.sub(r"_(?:per_)?(?=(?:s|sec|h|min)\d?$)", "/", name[cut.end() :]).replace("_", " ")
        words = [word for word in _words(tail) if word.casefold() not in _QUALIFIERS]
        if cut.start() and len(words) == 1 and _quotient(words[0]):
            return name[: cut.start()], tail
    return None
