"""Errors that a user can mend. The command line prints them without a traceback and exits with status 2."""

import os
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, order=True)
class Place:
    """A position in a file, counted from 1. In a table, `column` counts cells."""

    file: str
    line: int = 1
    column: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


@dataclass(frozen=True, order=True)
class Problem:
    """One fault. The message says what is wrong and how to mend it."""

    place: Place
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"


class RbmError(Exception):
    """A run cannot go on, for a reason that the message explains.

    Example:
        >>> import rbm_engine as rbm
        >>> result = rbm.assess(rbm.load_spec("specs/pump.yaml"))
        >>> try:
        ...     rbm.write_report(result, "pump.docx")
        ... except rbm.RbmError as error:
        ...     print(error)
        pump.docx: ...
    """


class InputError(RbmError):
    """Every fault found in the input, each listed once.

    Args:
        problems: The faults. Each has a `message`, and a `place` with its file, line and column.

    Example:
        >>> import rbm_engine as rbm
        >>> try:
        ...     rbm.load_spec("missing.yaml")
        ... except rbm.InputError as error:
        ...     print(error.problems[0].place)
        missing.yaml:1:1
    """

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    @classmethod
    def at(cls, place: Place, message: str) -> "InputError":
        return cls([Problem(place, message)])

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def unexpected(error: Exception) -> str:
    """Word a fault of rbm itself. With RBM_DEBUG set, raise it instead, for its traceback."""
    if os.environ.get("RBM_DEBUG"):
        raise error
    if isinstance(error, MemoryError):
        return "there is not enough memory; run with fewer --jobs, or shorten the largest table"
    return f"rbm could not finish ({error!r}); this is a fault in rbm, so please report it. RBM_DEBUG=1 shows where"
