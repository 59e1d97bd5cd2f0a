"""Check the text that a report prints against its stored result."""

import datetime as dt
import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import pairwise

from rbm_engine.language import Words
from rbm_engine.report.headline import clipped, headline, words_of
from rbm_engine.result import Result

# A name in another script may be drawn with a missing glyph or in another order, so only these are compared.
_NOT_COMPARED = re.compile("[^!-~\u00a1-\u017f\u0386-\u04ff\u2010-\u2027\u2070-\u207f\u2212]|\u00ad")


def _bare(text: str) -> str:
    """Line breaks and spaces do not survive the way through a PDF."""
    return _NOT_COMPARED.sub("", unicodedata.normalize("NFKC", text))


def page_one_differences(page: str, result: Result) -> Iterator[str]:
    printed, figures = _bare(page), {key: _bare(one.label + one.value) for key, one in headline(result).items()}
    # Once only: a name that quotes the true figures must not stand in for them.
    if printed.count("".join(figures.values())) != 1:
        yield from _wrong_figures(page, result) or ["page one does not print the headline figures once and in order"]
    advice = result.recommendations[0].message
    if _bare(clipped(advice, 700)) not in printed:
        yield f"page one does not print the first recommendation: {clipped(advice, 200)}"
    stored = result.model_dump_json()
    known = {*_dates_in(stored, words_of(result)), *(_bare(words_of(result).date(day)) for day in _days(result))}
    for date in sorted(set(_dates_in(page, words_of(result))) - known):
        yield f"page one prints a date that is not in the result: {date}"


def _wrong_figures(page: str, result: Result) -> list[str]:
    printed, figures, wrong = _bare(page), list(headline(result).values()), []
    for figure, following in pairwise([*figures, None]):
        assert figure is not None
        # The next label ends the value, so that a digit added to it shows.
        if _bare(figure.label + figure.value + (following.label if following else "")) not in printed:
            found = re.search(r"\s*".join(map(re.escape, figure.label.split())) + r"\s*(.{1,60}(\n\(.{0,12})?)", page)
            seen = f"prints “{' '.join(found[1].split())}”" if found else "does not print it"
            wrong.append(f"{figure.key} ({figure.label}): the result has “{figure.value}”, but page one {seen}")
    return wrong


def _days(result: Result) -> list[dt.date]:
    return [result.as_of, *(node.due_date for node in result.nodes if node.due_date)]


def _dates_in(text: str, words: Words) -> Iterator[str]:
    samples = [words.date(dt.date(2000, month, 1)).split() for month in range(1, 13)]
    months, ending = "|".join(sample[1] for sample in samples), "".join(samples[0][3:])
    yield from re.findall(r"(?<!\d)\d{4}-\d\d-\d\d(?!\d)", text)
    yield from (_bare(found + ending) for found in re.findall(rf"(?<!\d)\d\d?\s+(?:{months})\s+\d{{4}}", text))


def not_printed(pages: Iterable[str], wanted: dict[str, str]) -> list[str]:
    """The names of the texts that none of the pages prints."""
    for page in pages:
        printed = _bare(page)
        wanted = {name: text for name, text in wanted.items() if _bare(text) not in printed}
        if not wanted:
            break
    return list(wanted)
