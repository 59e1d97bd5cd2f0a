"""An item's faults, each with the item's name and the cell's column."""

from collections.abc import Mapping, Sequence

from rbm_engine.errors import Place, Problem
from rbm_engine.spec.items.item_list import Item
from rbm_engine.text.numbers import quoted


def common_faults(of_each_item: Sequence[Sequence[Problem]]) -> set[Problem]:
    """What every item has is a fault of the spec or of a whole file, and is said once."""
    return set(of_each_item[0]).intersection(*of_each_item[1:]) if len(of_each_item) > 1 else set()


def naming_item(
    item: Item, problems: Sequence[Problem], common: set[Problem], labels: Mapping[int, tuple[Place, str]]
) -> tuple[Problem, ...]:
    subject = item.selector.header + (f" {quoted(item.name)}" if item.selector.key else "")

    def named(problem: Problem) -> Problem:
        column = f", {labels[id(problem.place)][1]}" if id(problem.place) in labels else ""
        # A new place, so that an item further out does not name the column again.
        place = Place(problem.place.file, problem.place.line, problem.place.column)
        return Problem(place, f"{subject}{column}: {problem.message}")

    return tuple(problem if problem in common else named(problem) for problem in problems)
