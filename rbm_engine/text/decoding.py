"""Bytes to text. A mark or valid UTF-8 decides; otherwise the code page whose words look most like language."""

import codecs
import math
import re
from itertools import islice, pairwise

from rbm_engine.errors import InputError, Place
from rbm_engine.text.numbers import quoted

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
# Scores are log-likelihoods. These are the odds before a byte is seen. KOI8-U holds every letter of KOI8-R.
_CODE_PAGES = {"windows-1251": 0.0, "windows-1252": -1.0, "koi8-u": -4.5, "cp866": -4.5}
_DECISIVE_SCORE_GAP = 4.0
_LEAST_PLAUSIBLE_SCORE = -7.5  # for each byte outside ASCII
_SAMPLE_WORDS = 400
_PIECE = 16384

# Each Cyrillic letter, then those that follow it by falling frequency, counted in Russian and Ukrainian technical
# text. `_` is the edge of a word.
_FOLLOWERS = (
    "_пвоснзрдкмитуабэгфчлецхші ан_лтмзвсркяпчдецбюйжхфгєиу боерліуаыищхс_ънкмяґ ваеио_іынлускрдзяптмш "
    "горанли_іеду деоаинуі_срмкжвяшлыптё ен_рсдтлмкйгжпзчевхабшцо женидаул_рочі занмувоирлд_пыебгкя "
    "и_мтсйчеязнврхкицолфдбжапюгщ й_нтмслебдєшог коаис_трулеівцнш льиеоауяюі_ныж м_еоаиуіынмпляк "
    "ноиаеныяті_уькцдшсзю о_всгтдрнбмлкпйзчежцяїюош проелаиуі_пыяц раоеинуіт_ямвыксшгюд стякполисуерн_аьчвімхы "
    "тоаиеь_рснвкуыі у_ючсврмтпдлезщгнєажцкхб фиаіфуоемл х_онуавіире циеію_аьяы ченаиуёкоті_шл шеиаоутвнкі_ "
    "щеиоау ъе ы_хемвйтпбршчлс ь_ншсктозю эктфлн ю_тщчвюдєсб я_тюнемдцвязгщкйєх ётн_жк є_тквсю "
    "і_дрнвлсйтїбкзояачшюмєжхг ї_ ґр "
)
_PAIRS = {run[0] + letter: -1.7 - 0.16 * rank for run in _FOLLOWERS.split() for rank, letter in enumerate(run[1:])}
_RARE_PAIR = -6.5
_ABBREVIATIONS = ("оптс", "тоир", "тоір", "аэс", "аес", "тэц", "гцн")
_CYRILLIC = re.compile("[а-яёіїєґ]+")
_WESTERN = "éèàüöäßçñáíóúêâôîûãõåøæëïœùòì"
_SIGNS = dict.fromkeys("\u00a0°±µ№«»–—·²³×’“”„", -3.0) | dict.fromkeys("…§€£©®™•‰½¼¾", -7.0)
_WORD = re.compile(rb"[A-Za-z]{0,2}[\x80-\xff][A-Za-z\x80-\xff]{0,40}")
_COMMENT = re.compile(r"(?:^|(?<=\s))#.*", re.MULTILINE)


def _sample(data: bytes) -> list[bytes]:
    """The first words that are not ASCII. Stretches of ASCII are leapt over, since a search through them is slow."""
    pieces = (data[start : start + _PIECE] for start in range(0, len(data), _PIECE))
    found = (match[0] for piece in pieces if not piece.isascii() for match in _WORD.finditer(piece))
    return list(islice(found, _SAMPLE_WORDS))


def _word_score(word: str) -> float:
    score = 0.0
    for run in _CYRILLIC.findall(word.lower()):
        pairs = sum(_PAIRS.get(left + right, _RARE_PAIR) for left, right in pairwise(f"_{run}_"))
        if run in _ABBREVIATIONS:
            pairs = -1.0 * len(run)
        # A lone letter or an abbreviation follows no spelling rule.
        score += -3.0 if len(run) == 1 else max(pairs + 2, -4.5 * len(run)) if word.isupper() else pairs + 2
    for letter in _CYRILLIC.sub("", word.lower()):
        if letter in _WESTERN:
            score -= 3.0 if len(word) > 1 else 7.0
        elif not letter.isascii():
            score += _SIGNS.get(letter, -12.0)
    return score - sum(_pair_penalty(left, right) for left, right in pairwise(word) if not (left + right).isascii())


def _pair_penalty(left: str, right: str) -> float:
    """For a sign inside a word, a capital after a small letter, two alphabets in one word, or a run of accents."""
    if not (left.isalpha() and right.isalpha()):
        return 4.0 if left.isalpha() and right in "№«“„±" else 0.0
    penalty = 4.0 if left.islower() and right.isupper() else 0.1 if right.isupper() else 0.0
    cyrillic = [bool(_CYRILLIC.match(letter.lower())) for letter in (left, right)]
    if cyrillic[0] != cyrillic[1]:
        return penalty + (1.0 if "i" in (left + right).lower() else 6.0)  # Ukrainians type a Latin i for theirs
    return penalty + (0.0 if cyrillic[0] or left.isascii() or right.isascii() else 3.0)


def _code_pages(data: bytes) -> list[str]:
    """The code pages that could have written the bytes, likeliest first."""
    words = set(_sample(data))
    scores = {}
    for name, odds in _CODE_PAGES.items():
        read = [word.decode(name, "replace") for word in words]
        lone_capital = any(len(word) == 1 and word.isupper() for word in read)
        scores[name] = odds + math.fsum(map(_word_score, read)) - 2.0 * lone_capital
    best = max(scores.values())
    ranked = sorted(scores, key=scores.__getitem__, reverse=True)
    if best < _LEAST_PLAUSIBLE_SCORE * sum(byte > 127 for word in words for byte in word) - _DECISIVE_SCORE_GAP:
        return ranked
    return [name for name in ranked if scores[name] > best - _DECISIVE_SCORE_GAP]


def _wide_unicode(data: bytes) -> str | None:
    """UTF-16 or UTF-32 with no mark, known by where the zero bytes of digits and line ends fall."""
    head = data[:4096]
    if head.rstrip(b"\0").count(0) * 20 < len(head.rstrip(b"\0")) or not head.strip(b"\0"):
        return None
    zeros = [head[offset::4].count(0) for offset in range(4)]
    if min(zeros[2:]) >= 0.95 * (len(head) // 4) > zeros[0]:
        return "utf-32-le"
    if min(zeros[:2]) >= 0.95 * (len(head) // 4) > zeros[3]:
        return "utf-32-be"
    return "utf-16-le" if zeros[1] + zeros[3] > zeros[0] + zeros[2] else "utf-16-be"


def _is_mostly_utf8(data: bytes) -> bool:
    """A code page's words are almost never valid UTF-8, so many valid letters mean UTF-8 with a damaged spot."""
    sample = b" ".join(_sample(data)).decode("utf-8", "replace")
    return re.search("[А-яіїє]{4}", sample) is not None


def possible_encodings(data: bytes, given: str | None = None) -> list[str]:
    """The encodings that fit the bytes, likeliest first. More than one means that the bytes do not settle it.

    A mark, or Cyrillic words in UTF-8, outrank the `given` encoding: the file was saved again since that was set.
    """
    if marked := next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), None):
        return [marked]
    if given:
        return ["utf-8" if _is_mostly_utf8(data) else given]
    if wide := _wide_unicode(data):
        return [wide]
    if data.isascii() or _is_mostly_utf8(data):
        return ["utf-8"]
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        ukrainian = re.search(rb"[\xa4\xa6\xa7\xad\xb4\xb6\xb7\xbd]", data)
        return ["koi8-r" if name == "koi8-u" and not ukrainian else name for name in _code_pages(data)]
    return ["utf-8"]


def check_encoding(name: str) -> None:
    """Raise a ValueError unless the name is that of a character set."""
    try:
        codec = codecs.lookup(name).name
    except (LookupError, ValueError):
        codec = ""
    if not codec.startswith(("utf-8", "utf-16", "utf-32", "cp", "koi8", "iso8859", "mac-", "ascii")):
        raise ValueError(
            f"{quoted(name)} is not a known encoding; set `encoding` to utf-8, utf-16, windows-1251, "
            "windows-1252, koi8-r, koi8-u or cp866"
        )


def _place(file: str, before: str) -> Place:
    start = max(before.rfind("\n"), before.rfind("\r")) + 1
    return Place(file, (before.count("\n") or before.count("\r")) + 1, len(before) - start + 1)


def decode_as(data: bytes, file: str, encoding: str) -> str:
    try:
        # DOS programs end a file with Ctrl-Z, and some loggers pad it with zeros.
        text = data.decode(encoding).lstrip("\ufeff").rstrip("\0\x1a")
    except UnicodeError as error:
        before = data[: getattr(error, "start", 0)].decode(encoding, "replace")
        raise InputError.at(
            _place(file, before),
            f"the bytes here are not {encoding} text, so the file is damaged or in another encoding; "
            "save it as UTF-8, or set `encoding` for a table",
        ) from None
    if (zero := text.find("\0")) >= 0:
        raise InputError.at(
            _place(file, text[:zero]), "the file holds a zero byte, so it is damaged or not text; save it as UTF-8 text"
        )
    return text


def unclear_encoding(file: str, texts: dict[str, str]) -> InputError:
    """The error for bytes that read differently in each of `texts`' encodings."""
    first, *others = texts.values()
    differing = (m for m in re.finditer(r"[^\0-\x7f]+", first) if any(o[m.start() : m.end()] != m[0] for o in others))
    start, end = match.span() if (match := next(differing, None)) else (0, 0)
    choices = " or ".join(f"{quoted(text[start:end])} in {name}" for name, text in texts.items())
    return InputError.at(
        _place(file, first[:start]),
        f"the encoding is unclear: this text is {choices}; save the file as UTF-8, or set `encoding` for a table",
    )


def decode(data: bytes, file: str, encoding: str | None = None) -> tuple[str, str]:
    """The text and the name of its encoding. A doubt that touches only `#` comments does not matter."""
    if encoding is not None:
        try:
            check_encoding(encoding)
        except ValueError as error:
            raise InputError.at(Place(file), str(error)) from None
    best, *others = possible_encodings(data, encoding)
    text = decode_as(data, file, best)
    if others:
        texts = {best: text} | {name: data.decode(name, "replace").rstrip("\0\x1a") for name in others}
        bare = {name: _COMMENT.sub("", each) for name, each in texts.items()}
        if len(set(bare.values())) > 1:
            raise unclear_encoding(file, bare)
    return text, best
