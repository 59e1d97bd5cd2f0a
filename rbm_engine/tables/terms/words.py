"""How words are compared, and what the words in a cell mean."""

import re
import unicodedata
from functools import cache, lru_cache

from rbm_engine.text.vocabulary import pattern, word_list

# People switch keyboard layouts in mid-word, so letters that look alike compare equal.
_LOOK_ALIKE = str.maketrans("авеёкмнорстухії", "abeekmhopctyxii")
_WHOLE = re.compile(r"^([+-]?[0-9]+)[.,]0+$")
_WORD = re.compile(r"(?:[^\W\d_]|['’])+|\d+")
_DASH = re.compile(r"\s*[-‐‑‒–—−]\s*")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
_CAMEL = re.compile(r"(?<=[a-zа-я])(?=[A-ZА-Я])")


def fold(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().translate(_LOOK_ALIKE)


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """A header or a word, with case, spaces and punctuation left out."""
    return "".join(filter(str.isalnum, fold(text)))


def label_key(text: str) -> str:
    """A cell that names something, such as a unit. Punctuation counts, case does not, and 101 equals 101.0."""
    return _WHOLE.sub(r"\1", " ".join(fold(text).split()))


def item_key(text: str) -> str:
    """The key of an item, which is typed by many hands: any dash is a hyphen.

    Spaces round a dash, and a full stop at the end, do not count.
    """
    return "" if is_dash(text) else label_key(_DASH.sub("-", _INVISIBLE.sub("", text))).removesuffix(".")


def tokens(text: str) -> list[str]:
    """The keys of a text's words. `machineID` and `machine_id` have two."""
    return [key(word) for word in _WORD.findall(_CAMEL.sub(" ", text))]


@cache
def listed(name: str) -> frozenset[str]:
    """The keys of one list in `text/words.yaml`."""
    return frozenset(map(key, word_list(name)))


def stems(name: str) -> tuple[str, ...]:
    """A list of the beginnings of words, for `str.startswith`."""
    return tuple(listed(name))


_FAILURE = listed("cells.failure")
_SUSPENSION = listed("cells.suspension")
_END = listed("cells.end")
_START = listed("cells.start")
_PASS = listed("cells.pass")
_FAIL = _FAILURE | listed("cells.fail")
_EXACT = listed("cells.exact")
_PLANNED = listed("cells.planned")
_UNPLANNED = listed("cells.unplanned")
_REBUILD = listed("cells.rebuild")
_LEFT = listed("cells.left")
_RIGHT = listed("cells.right")
_INTERVAL = listed("cells.interval")
OUTCOMES = {
    "result": dict.fromkeys(_PASS, "pass") | dict.fromkeys(_FAIL, "fail"),
    "status": dict.fromkeys(_RIGHT | _PLANNED | _SUSPENSION, "suspension")
    | dict.fromkeys(_FAILURE | _UNPLANNED | _EXACT, "failure")
    | dict.fromkeys(_LEFT, "left")
    | dict.fromkeys(_INTERVAL, "interval"),
    "event": dict.fromkeys(_FAILURE | _UNPLANNED, "failure")
    | dict.fromkeys(_REBUILD | _PLANNED, "rebuild")
    | dict.fromkeys(_END | listed("cells.observation_ended"), "end")
    | dict.fromkeys(_START, "start"),
}
NO = listed("cells.no")
YES = listed("cells.yes")

_NOTHING = listed("cells.nothing")
# What a historian writes in place of a value, or beside one that it does not trust.
HISTORIAN_FAULTS = listed("cells.historian_faults")
_PI_ERROR = re.compile(r"\[-\d{3,6}\] +[A-Za-z]")  # such as `[-11059] No Good Data For Calculation`
STOPPED = listed("cells.stopped")
PER_YEAR = re.compile(
    r"\s*(?:/|\b(?:per|a|в|за|на|у)\s)\s*(?:year|yr|annum|год|рік)\b\.?|\b(?:annual|yearly)\b", re.IGNORECASE
)
TOTALS = re.compile(
    pattern("totals"),
    re.IGNORECASE,
)


def is_historian_word(text: str) -> bool:
    if len(text) >= 60:
        return False
    return key(text) in HISTORIAN_FAULTS or key(text) in STOPPED or bool(_PI_ERROR.match(text))


def is_no_reading(text: str) -> bool:
    return is_nothing(text) or is_historian_word(text)


def is_yes_or_no(text: str) -> bool:
    return key(label_key(text)) in YES | NO


def is_tick(text: str) -> bool:
    return fold(text) in ("x", "v", "+", "✓", "✔")


def is_dash(text: str) -> bool:
    return not text.strip("-–—−‒ ")


def is_left_empty(text: str) -> bool:
    """`is_nothing`, except for an error such as `#N/A`: that is a lookup which failed."""
    return is_nothing(text) and not text.startswith("#")


@lru_cache(maxsize=16384)
def is_nothing(text: str) -> bool:
    """Whether a cell is empty, a dash, or words such as n/a."""
    return is_dash(text) or (len(text) < 30 and key(text) in _NOTHING)
