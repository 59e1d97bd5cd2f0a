"""Look for a result's main figures in a report's text, where the pages cannot be compared whole."""

import datetime as dt
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise

from rbm_engine.language import Words
from rbm_engine.result import Result

# A name in another script may be drawn with a missing glyph or in another order, so only these are compared.
OTHER_SCRIPTS = re.compile("[^\\s!-~\u00a1-\u017f\u0370-\u04ff\u2010-\u2027\u2030-\u205e\u2070-\u25ff]|\u00ad")
_ISO_DATE = r"(?<!\d)\d{4}-\d\d-\d\d(?!\d)"


@dataclass(frozen=True)
class PageOne:
    """What page one must print: `figures` as label and value, in this order, and `passages` anywhere, by name."""

    figures: Mapping[str, tuple[str, str]]
    passages: Mapping[str, str]
    words: Words


def bare(text: str) -> str:
    """Line breaks and spaces do not survive the way through a PDF."""
    return "".join(OTHER_SCRIPTS.sub("", unicodedata.normalize("NFKC", text)).split())


def page_one_differences(page: str, expected: PageOne, result: Result, also_known: str = "") -> Iterator[str]:
    """Any date on the page must stand in the result, or in the text `also_known`."""
    printed, words = bare(page), expected.words
    in_order = "".join(bare(label + value) for label, value in expected.figures.values())
    # Once only: a name that quotes the true figures must not stand in for them.
    if in_order and printed.count(in_order) != 1:
        yield from _wrong_figures(page, expected) or ["page one does not print the headline figures once and in order"]
    for name, text in expected.passages.items():
        if bare(text) not in printed:
            yield f"page one does not print {name}: {text[:200]}"
    known = set(_dates_in(result.model_dump_json() + also_known, words))
    for text in [text for text in known if re.fullmatch(_ISO_DATE, text)]:
        with suppress(ValueError):
            known.add(bare(words.date(dt.date.fromisoformat(text))))
    for date in sorted(set(_dates_in(page, words)) - known):
        yield f"page one prints a date that is not in the result: {date}"


def _wrong_figures(page: str, expected: PageOne) -> list[str]:
    printed, wrong = bare(page), []
    for (key, (label, value)), (_, (following, _)) in pairwise([*expected.figures.items(), ("", ("", ""))]):
        # The next label ends the value, so that a digit added to it shows.
        if bare(label + value + following) not in printed:
            found = re.search(r"\s*".join(map(re.escape, label.split())) + r"\s*(.{1,60}(\n\(.{0,12})?)", page)
            seen = f"prints “{' '.join(found[1].split())}”" if found else "does not print it"
            wrong.append(f"{key} ({label}): the result has “{value}”, but page one {seen}")
    return wrong


def _dates_in(text: str, words: Words) -> Iterator[str]:
    samples = [words.date(dt.date(2000, month, 1)).split() for month in range(1, 13)]
    months, ending = "|".join(sample[1] for sample in samples), "".join(samples[0][3:])
    yield from re.findall(_ISO_DATE, text)
    yield from (bare(found + ending) for found in re.findall(rf"(?<!\d)\d\d?\s+(?:{months})\s+\d{{4}}", text))


def not_printed(pages: Iterable[str], wanted: dict[str, str]) -> list[str]:
    """The names of the texts that none of the pages prints."""
    for page in pages:
        printed = bare(page)
        wanted = {name: text for name, text in wanted.items() if bare(text) not in printed}
        if not wanted:
            break
    return list(wanted)
