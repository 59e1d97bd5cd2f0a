"""Collects faults, so that one run lists them all."""

import difflib
import unicodedata
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from contextlib import contextmanager

import numpy as np
from numpy.typing import NDArray

from rbm_engine.errors import InputError, Place, Problem
from rbm_engine.limits import TABLE_PROBLEMS
from rbm_engine.tables import Table
from rbm_engine.text.numbers import quoted

# Reading stops here, so that a file which is no spec at all is refused quickly.
MOST_PROBLEMS = 500

_LATIN_TWINS = str.maketrans("АВСЕНІКМОРТХаcсеіорху", "ABCEHIKMOPTXacceiopxy")


class TooManyProblemsError(Exception):
    """Reading has stopped. This is no InputError, so that code which gathers those lets it pass."""


class Problems:
    """A fault that is met while an `item` is set goes to `of_items`, and costs only that item.

    Reading stops at the `most` faults. A reading whose faults are thrown away has no such bound.
    """

    def __init__(self, most: float = MOST_PROBLEMS) -> None:
        self._most = most
        self.item: Hashable = None
        self.of_items: dict[Hashable, dict[Problem, None]] = {}
        self._found: dict[Problem, None] = {}
        self.count = 0  # with repeats: a step has failed if this grew

    @property
    def stop_the_spec(self) -> bool:
        return bool(self._found)

    @contextmanager
    def about(self, item: Hashable) -> Iterator[None]:
        outer, self.item = self.item, item
        try:
            yield
        finally:
            self.item = outer

    def add(self, place: Place, message: str) -> None:
        self.count += 1
        if self.item is not None:
            self.of_items.setdefault(self.item, {})[Problem(place, message)] = None
            return
        self._found[Problem(place, message)] = None
        if len(self._found) >= self._most:
            last = Place(place.file, place.line, place.column + 1)
            self._found[Problem(last, f"reading stopped after {MOST_PROBLEMS} errors; mend them and run again")] = None
            raise TooManyProblemsError

    def extend(self, problems: Iterable[Problem]) -> None:
        for problem in problems:
            self.add(problem.place, problem.message)

    def rows(self, table: Table, column: str, bad: NDArray[np.bool_], message: str | Callable[[int], str]) -> None:
        """Report the first few rows that fail one check, and count the rest."""
        if not bad.any():
            return
        rows = np.flatnonzero(bad)
        for row in rows[:TABLE_PROBLEMS].tolist():
            self.add(table.place(row, column), message if isinstance(message, str) else message(row))
        if (more := len(rows) - TABLE_PROBLEMS) > 0:
            self.add(table.place(int(rows[TABLE_PROBLEMS]), column), f"{more} more rows from here have the same fault")

    def error(self) -> InputError:
        """Files in the order that their faults were met, and each file from the top."""
        files = {file: rank for rank, file in enumerate(dict.fromkeys(p.place.file for p in self._found))}
        return InputError(sorted(self._found, key=lambda p: (files[p.place.file], p.place.line, p.place.column)))


def as_latin(text: str) -> str:
    """The text with each Cyrillic letter that looks Latin replaced by its twin."""
    return unicodedata.normalize("NFKC", text).translate(_LATIN_TWINS)


def keyword(text: str) -> str:
    """A word of the format without what a word processor adds: typographic quotes and wide letters."""
    return unicodedata.normalize("NFKC", text).strip("“”„‘’«» ")


def nearest(word: str, choices: Collection[str], cutoff: float = 0.6) -> str | None:
    plain = as_latin(word[:60]).casefold().replace("-", "_").replace(" ", "_")
    return next(iter(difflib.get_close_matches(plain, choices, 1, cutoff)), None)


def suggestion(word: str, choices: Collection[str]) -> str:
    """The remedy for a word that is none of the choices."""
    if as_latin(word) in choices:
        return f"it has a Cyrillic or other look-alike letter, so retype it as {quoted(as_latin(word))}"
    if near := nearest(word, choices):
        return f"did you mean {quoted(near)}?"
    return f"use one of: {', '.join(choices)}"


def shown(number: float) -> str:
    return f"{number:.12g}"
