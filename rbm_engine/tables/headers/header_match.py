"""A header's columns while they are being named, and how well a header fits a name."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice

from rbm_engine.tables.faults import as_yaml, listing
from rbm_engine.tables.table import Context
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.headings import Heading
from rbm_engine.tables.terms.time_units import known_unit
from rbm_engine.tables.terms.value_units import trailing_unit
from rbm_engine.text.dates import day_readings, split_clock

_NUMBER = re.compile(r"[<>+−-]?(?:\d[\d\s]*[.,]?\d*|[.,]\d+)(?:[eE][+-]?\d+)?")
_CELLS_JUDGED = 9
# Alone, these head a part of a date more often than an age.
_DATE_PARTS = words.listed("headers.date_parts")


def rank(head: Heading, name: str, kind: str, time_unit: str) -> int:
    """2 if the header is a name of the column, 1 if it may stand in for one, else 0."""
    if not head.whole:
        return 0
    if name == "time" and head.is_one_of(catalogue.DATE_HEADERS):
        # A failure log's dates yield to its operating times.
        return 1 if kind in ("records", "events") else 2
    for level, tier in zip((2, 1), catalogue.HEADERS[name], strict=True):
        if name not in catalogue.TIMES:
            tail = trailing_unit(head.name) if name == "value" else None
            if head.is_one_of(tier) or (tail and words.key(tail[0]) in tier):
                return level
        elif (
            head.whole in tier
            or head.stem in tier
            or (
                head.first_stem in tier
                and not any(head.stem in catalogue.HEADERS[other][0] for other in catalogue.TIMES)
            )
        ):
            return level
    if name == "time" and head.whole == words.key(time_unit):
        return 1 if head.whole in _DATE_PARTS else 2
    if name == "time" and not head.stem and head.unit.words:
        if known_unit(head.unit.words[0]) == "revolutions" and known_unit(time_unit) != "revolutions":
            return 1  # beside a date, `Обороты` is a speed
        if head.whole not in _DATE_PARTS:
            return 2
        return int(known_unit(head.unit.words[0]) == time_unit and head.whole != words.key("год"))
    return 0


def find_named(heads: Sequence[Heading], text: str) -> list[int]:
    """The columns that a spec means by a header's text: the whole of it, else its name alone, else a note alone."""
    label, wanted = words.label_key(text), words.key(text)
    for fits in (
        lambda head: words.label_key(head.text) == label,
        lambda head: wanted and head.whole == wanted,
        lambda head: wanted and words.key(head.name) == wanted,
        lambda head: wanted and (tail := trailing_unit(head.name)) and words.key(tail[0]) == wanted,
        lambda head: wanted and wanted in map(words.key, head.notes),
    ):
        if found := [index for index, head in enumerate(heads) if head.text and fits(head)]:
            return found
    return []


@dataclass
class Match:
    """`found` has the columns for each name, more than one only for a wide table, whose `labels` name the series.

    `below` holds the first rows under the header. `across` has the date of each value column in a survey.
    `missing` has the names that lack a column, each with the header that `columns` gave for it. Each of `doubts` is a
    message about one column.
    """

    heads: Sequence[Heading]
    below: Sequence[Sequence[str]] = ()
    ignored: set[int] = field(default_factory=set)
    across: list[str] | None = None
    found: dict[str, list[int]] = field(default_factory=dict)
    labels: list[str] | None = None
    clock: int | None = None
    missing: list[tuple[str, str | None]] = field(default_factory=list)
    doubts: list[tuple[int, str]] = field(default_factory=list)

    @property
    def used(self) -> list[int]:
        clock = [] if self.clock is None else [self.clock]
        return [index for indices in self.found.values() for index in indices] + clock

    def free(self) -> list[int]:
        used = self.ignored.union(self.used)
        return [index for index, head in enumerate(self.heads) if head.text and index not in used]

    def take(self, name: str, indices: list[int]) -> None:
        if len(indices) > 1:
            texts = [self.heads[index].text for index in indices]
            remedy = f"choose one, as in `columns: {{{name}: {as_yaml(texts[0])}}}`"
            if name == "value":
                remedy += ", or list several there to read each as a series"
            if len(set(texts)) == 1:
                remedy = "rename or delete all but one, and name that in `columns`"
            self.doubts.append((indices[1], f"{len(texts)} columns could be `{name}`: {listing(texts)}; {remedy}"))
        if indices:
            self.found[name] = indices[:1]

    def best(self, name: str, context: Context) -> list[int]:
        """The free columns whose headers fit the name best."""
        ranks = {index: rank(self.heads[index], name, context.kind, context.time_unit) for index in self.free()}
        top = max(ranks.values(), default=0)
        return [index for index, level in ranks.items() if level == top > 0]

    def sample(self, index: int) -> list[str]:
        """A column's first cells that are not empty."""
        return [row[index] for row in self.below if index < len(row) and not words.is_nothing(row[index])]

    def holds_dates(self, index: int) -> bool:
        return self._mostly(index, _is_date)

    def holds_numbers(self, index: int) -> bool:
        return self._mostly(index, _NUMBER.fullmatch)

    def _mostly(self, index: int, test: Callable[[str], object]) -> bool:
        filled = (row[index] for row in self.below if index < len(row) and not words.is_no_reading(row[index]))
        cells = list(islice(filled, _CELLS_JUDGED))
        return 2 * sum(map(bool, map(test, cells))) > len(cells)


@lru_cache(maxsize=1024)
def _is_date(cell: str) -> bool:
    return bool(day_readings(cell[: split_clock(cell)[0]]))
