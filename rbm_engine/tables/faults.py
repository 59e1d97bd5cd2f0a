"""The faults of one table: the first few in full, and a count of the rest."""

import json
import re
from collections.abc import Callable, Iterable, Sequence

from rbm_engine.errors import InputError, Place, Problem
from rbm_engine.limits import TABLE_PROBLEMS
from rbm_engine.text.numbers import quoted


class Faults:
    def __init__(self) -> None:
        self._problems: list[Problem] = []
        self._unlisted = 0

    def add(self, place: Place, message: str) -> None:
        self._problems.append(Problem(place, message))

    def add_rows(self, rows: Sequence[int], place: Callable[[int], Place], message: Callable[[int], str]) -> None:
        """One fault for each row. Only those that can be listed are worded, since there may be a million."""
        for row in rows[:TABLE_PROBLEMS]:
            self.add(place(row), message(row))
        self._unlisted += max(0, len(rows) - TABLE_PROBLEMS)

    def add_first(self, rows: Sequence[int], place: Callable[[int], Place], message: Callable[[int], str]) -> None:
        """A fault of several rows that one remedy mends, so the first stands for them all."""
        self.add(place(rows[0]), message(rows[0]))

    def raise_any(self) -> None:
        if not self._problems:
            return
        problems = sorted(set(self._problems))
        listed = problems[:TABLE_PROBLEMS]
        if more := self._unlisted + len(problems) - len(listed):
            listed.append(Problem(listed[-1].place, f"this table has {more} more; mend the faults above and run again"))
        raise InputError(listed)


def listing(texts: Iterable[str], most: int = 8) -> str:
    distinct = list(dict.fromkeys(texts))
    return ", ".join(map(quoted, distinct[:most])) + (", …" if len(distinct) > most else "")


def as_yaml(text: str) -> str:
    """A header or a cell as it must be written in a line of YAML that a message suggests."""
    plain = re.fullmatch(r"\w[\w .-]{0,79}", text) and text.casefold() != "null"
    return text if plain else json.dumps(text[:80], ensure_ascii=False)
