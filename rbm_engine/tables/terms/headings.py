"""One header cell, taken apart into a name and the units or notes beside it."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from rbm_engine.tables.terms.time_units import NO_UNIT, StatedUnit, split_unit
from rbm_engine.tables.terms.words import key
from rbm_engine.text.vocabulary import pattern

_PARTS = re.compile(r"[()（）\[\]{}\n]|,(?!\d)")
_PHASE = re.compile(pattern("phase"), re.I)
_LONGEST = 300


@dataclass(frozen=True)
class Heading:
    """`name` is the text before the first bracket or comma, and `notes` are the parts after it.

    `stem` is the key of all that is not a unit of time: `наработка` for `Наработка, тыс. ч`. `remarks` are the notes
    that are no such unit.
    """

    text: str
    whole: str
    name: str
    notes: tuple[str, ...]
    stem: str
    first_stem: str
    unit: StatedUnit
    remarks: tuple[str, ...]

    def is_one_of(self, words: frozenset[str]) -> bool:
        return self.whole in words or key(self.name) in words


@lru_cache(maxsize=8192)
def heading(text: str) -> Heading:
    text = unicodedata.normalize("NFC", text[:_LONGEST]).strip()
    name, *notes = [part.strip() for part in _PARTS.split(text) if part.strip()] or [""]
    first, unit = split_unit(name, alone=False)
    stems, remarks = [first], []
    for note in notes:
        rest, stated = split_unit(note, alone=True)
        unit = unit.and_also(stated)
        stems.append(rest)
        if rest or stated == NO_UNIT:
            remarks.append(note)
    text = " ".join(text.split())
    return Heading(text, key(text), name, tuple(notes), key("".join(stems)), key(first), unit, tuple(remarks))


def phase_in(text: str) -> str | None:
    """`A` for `A`, `Phase A` or `ф. A`, and None for a text that names no phase."""
    match = _PHASE.fullmatch(text.strip(" ._-"))
    return (match[1] or match[2]) if match else None


def phase_of(head: Heading, names: frozenset[str]) -> str | None:
    """The phase in a header such as `Phase A`, `NAME A` or `NAME (A)`, where NAME has one of the keys in `names`."""
    if phase := phase_in(head.name):
        return phase
    if key(head.name) in names:
        return next(filter(None, map(phase_in, head.notes)), None)
    cuts = range(max(1, len(head.name) - 12), len(head.name))
    return next(filter(None, (phase_in(head.name[cut:]) for cut in cuts if key(head.name[:cut]) in names)), None)
