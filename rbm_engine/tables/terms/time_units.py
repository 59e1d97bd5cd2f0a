"""The unit of time that a header states, and the factor that brings it to the spec's unit."""

import re
from dataclasses import dataclass

from rbm_engine.text.units import PER_YEAR, canonical_unit, is_ambiguous_unit
from rbm_engine.text.vocabulary import meanings, pattern

_PER_YEAR = PER_YEAR | {"seconds": 8766.0 * 3600, "minutes": 8766.0 * 60, "weeks": 365.25 / 7}
_CALENDAR = ("days", "weeks", "months", "years")
_MORE_UNITS = meanings("other_time_unit")
_MULTIPLES = {word: float(factor) for word, factor in meanings("multiple").items()}
_FILLERS = frozenset({"in", "of", "x", "в", "у", "х", "мото", "маш"})
_TOKEN = re.compile(r"м/ч|1e\d|\d[\d^]*[³⁶s]?|[^\W\d_]+")
_PREFIXED = re.compile(pattern("prefixed"))
_CAMEL = re.compile(r"(?<=[a-zа-я])(?=[A-ZА-Я])")
_UKRAINIAN = re.compile(pattern("ukrainian"), re.I)
_RUSSIAN = re.compile(pattern("russian"), re.I)


@dataclass(frozen=True)
class StatedUnit:
    """The unit words of a header, and their multiple: 1000 for `тыс. ч`."""

    words: tuple[str, ...] = ()
    multiple: float = 1.0

    def and_also(self, other: "StatedUnit") -> "StatedUnit":
        return StatedUnit(self.words + other.words, self.multiple * other.multiple)


NO_UNIT = StatedUnit()


def known_unit(word: str) -> str | None:
    unit = canonical_unit(word)
    return unit if unit in PER_YEAR else _MORE_UNITS.get(word.casefold())


def split_unit(text: str, alone: bool) -> tuple[str, StatedUnit]:
    """The words of a text that are no unit of time, and the unit. `alone` says that the text stood in brackets."""
    tokens = _TOKEN.findall(_CAMEL.sub(" ", text).casefold())
    words: list[str] = []
    multiple = 1.0
    prefixed = _PREFIXED.fullmatch(tokens[-1]) if tokens and not known_unit(tokens[-1]) else None
    if prefixed and known_unit(prefixed[2]) not in (None, "seconds", "minutes", *_CALENDAR):
        tokens[-1:] = ["million" if prefixed[1] in ("mega", "мега") else "thousand", prefixed[2]]
    while tokens:
        # `час` opens a Ukrainian header as "time", and `с` closes a Russian one as "from". `start` is a moment.
        last = tokens[-1]
        is_name = not alone and (last in ("с", "start") or (last == "час" and len(tokens) == 1))
        if last in _MULTIPLES:
            multiple *= _MULTIPLES[last]
        elif known_unit(last) and not is_name:
            words.append(last)
        elif last not in _FILLERS or not (words or multiple != 1):
            break
        tokens.pop()
    if len(tokens) > 1 and len(tokens[0]) > 3 and tokens[0] != "start" and known_unit(tokens[0]):
        words.append(tokens.pop(0))
    return " ".join(tokens), StatedUnit(tuple(words), multiple)


def language_of(headers: str) -> str | None:
    ukrainian, russian = bool(_UKRAINIAN.search(headers)), bool(_RUSSIAN.search(headers))
    return None if ukrainian == russian else "uk" if ukrainian else "ru"


def _meaning(word: str, language: str | None) -> str:
    if is_ambiguous_unit(word) and language:
        return "hours" if language == "uk" else "years"
    if is_ambiguous_unit(word) or (word == "г" and language == "uk"):
        raise ValueError(f"'{word}' is a year in Russian and an hour in Ukrainian; write `hours` or `years` there")
    return known_unit(word) or word


def conversion(
    stated: StatedUnit, time_unit: str, runs_all_year: bool, language: str | None
) -> tuple[float, str | None]:
    """The factor from the stated unit to the spec's, and the stated unit's name if it differs. Else a ValueError."""
    rest, own = split_unit(time_unit, alone=True)
    if rest or len(own.words) != 1:
        target, own = time_unit, NO_UNIT
    elif own == stated:
        return 1.0, None
    else:
        target = known_unit(own.words[0]) or time_unit
    units = {_meaning(word, language) for word in stated.words} or {target}
    if len(units) > 1:
        raise ValueError(f"it names {' and '.join(sorted(units))} at once; leave one unit")
    unit, factor = units.pop(), stated.multiple / own.multiple
    if unit != target:
        if unit not in _PER_YEAR or target not in _PER_YEAR:
            raise ValueError(f"{unit} cannot be converted to {time_unit}; give the column in the spec's `time_unit`")
        if unit in _CALENDAR and not runs_all_year:
            raise ValueError(
                f"{unit} could be calendar or operating time; give the column in {time_unit} of operation, "
                "the spec's `time_unit`"
            )
        factor *= _PER_YEAR[target] / _PER_YEAR[unit]
    return factor, None if factor == 1 else unit if stated.multiple == 1 else f"{stated.multiple:.0f} {unit}"
