"""Columns of times, counts and ids, each checked row by row."""

import numpy as np
from numpy.typing import NDArray

from rbm_engine.arrays import Floats
from rbm_engine.spec.building.timeline import refuse_negative
from rbm_engine.spec.problems import Problems, shown
from rbm_engine.spec.schema.failures import LARGEST_COUNT
from rbm_engine.tables import Table
from rbm_engine.text.numbers import quoted

# An array of texts gives every row the room of the longest, so long remarks and columns of ids are kept out.
_LONGEST_LABEL, _MOST_LABELS = 60, 1000


def read_durations(table: Table, column: str, problems: Problems) -> Floats:
    values = table.numbers(column)
    refuse_negative(table, column, values, problems)
    return values + 0.0


def read_positive(table: Table, column: str, problems: Problems) -> Floats:
    values = table.numbers(column)
    problems.rows(table, column, values <= 0, lambda row: f"`{column}` is {shown(values[row])}; it must be above 0")
    return values


def read_counts(table: Table, column: str, least: int, problems: Problems) -> Floats:
    values = np.nan_to_num(table.numbers(column), nan=1.0)
    problems.rows(
        table,
        column,
        (values < least) | (values > LARGEST_COUNT) | (values % 1 != 0),
        lambda row: f"`{column}` is {shown(values[row])}; write a whole number from {least} to {LARGEST_COUNT:g}",
    )
    return values


def modes_of(table: Table) -> NDArray[np.str_]:
    return np.array([(mode or "")[:_LONGEST_LABEL] for mode in table.texts("mode")], dtype=str)


def other_columns(table: Table, rows: NDArray[np.intp]) -> dict[str, NDArray[np.str_]] | None:
    """These rows of the columns that nothing reads, but for those that `where` joined on purpose."""
    return {
        labels.header: np.array([name[:_LONGEST_LABEL] for name in labels.names], dtype=str)[labels.codes[rows]]
        for labels in table.unread
        if not labels.chosen and 1 < len(labels.present()) <= _MOST_LABELS
    } or None


def refuse_repeated_ids(table: Table, problems: Problems) -> None:
    ids, first = table.texts("id"), dict[str, int]()
    repeated = np.array([bool(name) and first.setdefault(name or "", row) != row for row, name in enumerate(ids)])

    def message(row: int) -> str:
        line = table.place(first[ids[row] or ""], "id").line
        return f"the id {quoted(ids[row] or '')} is repeated from line {line}; give each row its own"

    problems.rows(table, "id", repeated, message)
