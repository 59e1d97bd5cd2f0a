"""What the items of one spec share while their tables are read, so that each file is opened and split once."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

from rbm_engine.errors import InputError

T = TypeVar("T")


class SharedWork:
    def __init__(self) -> None:
        self._done: dict[Hashable, Any] = {}

    def once(self, key: Hashable, work: Callable[[], T]) -> T:
        """The outcome of the first work that was asked for under this key. An InputError is an outcome too."""
        if key not in self._done:
            try:
                self._done[key] = work()
            except InputError as error:
                self._done[key] = error
        outcome: T = self._done[key]
        if isinstance(outcome, InputError):
            raise type(outcome)(outcome.problems)
        return outcome
