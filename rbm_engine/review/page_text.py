"""Compare the text of every page with a fresh rendering, where lines and pages may break in other places."""

import difflib
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from html import unescape
from itertools import takewhile

from rbm_engine.report.claims import text_of
from rbm_engine.review.printed import OTHER_SCRIPTS, across_lines

# Between two digits, a space parts two numbers. A line break may do so, or may fall inside one.
_SPACE, _BREAK = "\x01", "\x02"
_LIST_MARKER = re.compile(r"\d{1,3}\.|[•◦▪]")
_MOST_SHOWN = 10

Lines = list[str]


@dataclass(frozen=True)
class TextComparison:
    differences: list[str]
    not_compared: list[str]


def compare_text(printed: list[str], fresh: list[str], fresh_html: str) -> TextComparison:
    """`printed` and `fresh` are the text of each page. The HTML tells which text depends on the page breaks."""
    not_compared = []
    if printed != fresh and any(OTHER_SCRIPTS.search(page) for page in fresh):
        printed, fresh = ([OTHER_SCRIPTS.sub("", page) for page in side] for side in (printed, fresh))
        not_compared.append("letters other than Latin, Greek and Cyrillic, which depend on the machine's fonts")
    if len(printed) == len(fresh) and all(map(_same, map(_joined, printed), map(_joined, fresh))):
        return TextComparison([], not_compared)
    layout = _Layout(fresh, fresh_html)
    bodies = layout.bodies(printed), layout.bodies(fresh)
    ours, theirs = ([layout.without_references("\n".join(lines)) for lines in side] for side in bodies)
    if not _same(*(layout.without_references("\n".join(line for page in side for line in page)) for side in bodies)):
        return TextComparison(_changed_lines(*bodies), [])
    if ours == theirs:
        # The pages break where they should, so nothing excuses another page number or running head.
        return TextComparison(_changed_lines(*([page.splitlines() for page in side] for side in (printed, fresh))), [])
    return TextComparison(
        [], [*not_compared, "page references, list numbers and table heads, since the pages break differently here"]
    )


def _squeezed(text: str) -> str:
    return "".join(text.split())


def _joined(text: str) -> str:
    """The text without its spacing, except for a mark at each gap between digits. A row of dots has any length."""
    text = re.sub(r"\.{4}[.\s]*", "....", re.sub(f"[{_SPACE}{_BREAK}]", "?", text))
    return _squeezed(re.sub(r"(?<=\d)\s+(?=\d)", lambda gap: _BREAK if "\n" in gap[0] else _SPACE, text))


def _same(one: str, other: str) -> bool:
    """Whether two joined texts have the same characters, with their digits grouped into the same numbers."""
    (text, spaces, gaps), (other_text, other_spaces, other_gaps) = _gaps_in(one), _gaps_in(other)
    return text == other_text and spaces <= other_gaps and other_spaces <= gaps


def _gaps_in(joined: str) -> tuple[str, set[int], set[int]]:
    """The text without the marks, where its spaces were, and where its gaps of either kind were."""
    marks = {mark.start() - number: mark[0] for number, mark in enumerate(re.finditer(f"[{_SPACE}{_BREAK}]", joined))}
    text = joined.replace(_SPACE, "").replace(_BREAK, "")
    return text, {place for place, mark in marks.items() if mark == _SPACE}, set(marks)


class _Layout:
    """The text that comes and goes with page breaks: margins, list markers, repeated table heads, page references."""

    def __init__(self, fresh: list[str], fresh_html: str) -> None:
        # The margins are drawn last, so they are the lines with which all pages after the first end.
        endings = [[_squeezed(line) for line in self._lines(fresh, index)[::-1]] for index in range(1, len(fresh))]
        self._margins = set(_common_start(endings)) if len(endings) > 1 else set()
        heads = _any_of(map(text_of, re.findall(r"<thead.*?</thead>", fresh_html, re.DOTALL)))
        self._heads = re.compile(f"^ *(?:{heads}) *$", re.MULTILINE)
        drawings = re.findall(r"<svg.*?</svg>", fresh_html, re.DOTALL)
        texts = (text_of("".join(re.findall(r"<text.*?</text>", svg, re.DOTALL))) for svg in drawings)
        self._charts = re.compile(_any_of(texts))
        leads = {text_of(lead)[-12:] for lead in re.findall(r'(?<=>)([^<>]+)<a class="page"', fresh_html)} - {""}
        # In the contents, plutoprint's dots are a line and no text.
        contents = "".join(re.findall(r'class="contents".*?</[ou]l>', fresh_html, re.DOTALL))
        leads |= {_joined(unescape(title)) for title in re.findall(r">([^<>]+)</a>", contents)}
        after = (rf"(?<={re.escape(lead)}){_SPACE}?\d+" for lead in leads)
        self._reference = re.compile("|".join([r"\.{3,}\d+", *after]))

    @staticmethod
    def _lines(pages: list[str], index: int) -> Lines:
        # The page's number ends the last line under WeasyPrint, and begins it under plutoprint.
        number = f"{index + 1} / {len(pages)}"
        text = re.sub(rf"(?<!\d){number}\s*$|(?<=\n){number}(?=.*\s*$)", "", pages[index])
        return [line.strip() for line in text.splitlines() if line.strip()]

    def bodies(self, pages: list[str]) -> list[Lines]:
        bodies: list[Lines] = []
        charts: list[str] = []
        for index in range(len(pages)):
            lines, margins = self._lines(pages, index), set(self._margins)
            while lines and ((last := _squeezed(lines[-1])) in margins or _LIST_MARKER.fullmatch(last)):
                margins.discard(last)
                lines.pop()
            text = "\n".join(lines)
            charts += map(_squeezed, self._charts.findall(text))
            # A table that runs on repeats its head, which one engine draws before the rows and the other after.
            text = self._heads.sub("", self._charts.sub("\n", text))
            bodies.append([line.strip() for line in text.splitlines() if line.strip()])
        # A chart's text is drawn after the rest of its page, so its place depends on where that page ends.
        bodies[-1] += charts
        return bodies

    def without_references(self, text: str) -> str:
        return re.sub(f"#[{_SPACE}{_BREAK}]", "#", self._reference.sub("#", _joined(text)))


def _any_of(texts: Iterable[str]) -> str:
    """A pattern for these squeezed texts with any spacing, the longest first."""
    return "|".join(map(across_lines, sorted(set(texts) - {""}, key=len, reverse=True))) or "(?!)"


def _common_start(sequences: Sequence[Sequence[str]]) -> list[str]:
    return [items[0] for items in takewhile(lambda items: len(set(items)) == 1, zip(*sequences, strict=False))]


def _changed_lines(printed: list[Lines], fresh: list[Lines]) -> list[str]:
    return [*_first_changes(printed, fresh)] or ["the pages part their digits into other numbers than the result has"]


def _first_changes(printed: list[Lines], fresh: list[Lines]) -> Iterator[str]:
    pages = [number for number, page in enumerate(printed, 1) for _ in page] or [1]
    ours, theirs = ([re.sub(r"\.{4,}", "…", line) for page in side for line in page] for side in (printed, fresh))
    shown = 0
    for _, start, stop, fresh_start, fresh_stop in difflib.SequenceMatcher(None, ours, theirs).get_opcodes():
        seen, wanted = " ".join(ours[start:stop]), " ".join(theirs[fresh_start:fresh_stop])
        if _squeezed(seen) == _squeezed(wanted):
            continue
        page, skip = pages[min(start, len(pages) - 1)], max(len(_common_start([seen, wanted])) - 60, 0)
        seen, wanted = (text and f"“{'…' * (skip > 0)}{text[skip : skip + 200]}”" for text in (seen, wanted))
        yield (
            f"page {page} prints {seen} where the result gives {wanted or 'nothing'}"
            if seen
            else f"page {page} lacks {wanted}"
        )
        if (shown := shown + 1) == _MOST_SHOWN:
            return
