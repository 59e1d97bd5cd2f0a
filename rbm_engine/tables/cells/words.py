"""Columns of words: status and event, reasons for exclusion, and the names of phases and units."""

from collections.abc import Sequence

from rbm_engine.tables import words
from rbm_engine.tables.cells.column import Column
from rbm_engine.tables.faults import Faults, listing
from rbm_engine.text.numbers import quoted

_FAILED = {"status": "failure", "event": "failure", "result": "fail"}
_NOT_FAILED = {"status": "suspension", "event": "end", "result": "pass"}
_CHOICES = {"status": "failure or suspension", "event": "failure, end or start", "result": "pass or fail"}


def read_outcomes(column: Column, failure_code: str | None, inline: bool, faults: Faults) -> Sequence[str | None]:
    """The status or event of each row. Beside `failure_code`, one other code may stand for all that did not fail."""
    known, choices = words.OUTCOMES[column.name], _CHOICES[column.name]
    distinct = [cell for cell in dict.fromkeys(column.cells) if cell]
    # A question mark or a sign beside a word changes its meaning, so only spaces and a full stop are passed over.
    meaning = {cell: None if set(cell) & set("?#!+") else known.get(words.key(cell)) for cell in distinct}
    if failure_code is not None:
        code = words.label_key(failure_code)
        failed = [cell for cell in distinct if words.label_key(cell) == code]
        meaning |= dict.fromkeys(failed, _FAILED[column.name])
        others = {cell: words.label_key(cell) for cell in distinct if not meaning[cell]}
        if len(set(others.values())) == 1:
            other = next(iter(others.values()))
            pair = {words.key(code), words.key(other)}
            binary = bool(pair & words.YES and pair & words.NO) and not other.startswith("-")
            is_code = other.lstrip("-").isdigit() and code.lstrip("-").isdigit()
            if (binary and (failed or is_code)) or (failed and (is_code or len(other) == len(code) == 1)):
                meaning |= dict.fromkeys(others, _NOT_FAILED[column.name])
    unknown = [cell for cell in distinct if not meaning[cell]]
    if (
        unknown
        and failure_code is None
        and all(cell.isdigit() or words.key(words.label_key(cell)) in words.YES | words.NO for cell in unknown)
    ):
        remedy = f"write {choices}" if inline else "set `failure_code` to the one that means a failure"
        faults.add(
            column.place(column.cells.index(unknown[0])),
            f"the {column.name} is given as {listing(unknown)}, and tools disagree on which is the failure; {remedy}",
        )
    elif unknown:
        hint = "" if failure_code is None else f" (`failure_code` is {quoted(failure_code)}, and allows one other code)"
        faults.add_rows(
            [row for row, cell in enumerate(column.cells) if cell and not meaning[cell]],
            column.place,
            lambda row: f"{quoted(column.cells[row])} is not a known {column.name}; write {choices}{hint}",
        )
    return list(map(meaning.get, column.cells))


def read_reasons(column: Column, faults: Faults) -> Sequence[str | None]:
    kept = words.NO | words.keys("not excluded, included, не исключен, не исключено, не виключено")
    reasons = {
        cell: None if words.is_nothing(cell) or words.key(words.label_key(cell)) in kept else " ".join(cell.split())
        for cell in set(column.cells)
    }
    errors = {cell for cell in reasons if cell.startswith("#") and cell.endswith(("!", "?")) and " " not in cell}
    faults.add_rows(
        [row for row, cell in enumerate(column.cells) if cell in errors],
        column.place,
        lambda row: f"{quoted(column.cells[row])} is a spreadsheet error; write the reason, or leave the cell empty",
    )
    return list(map(reasons.__getitem__, column.cells))


def read_names(column: Column) -> Sequence[str | None]:
    """Spellings of one name, such as a Latin and a Cyrillic A, become the same text, whatever the order of rows."""
    spelling: dict[str, str] = {}
    names = {
        cell: spelling.setdefault(words.label_key(cell), cell)
        for cell in sorted(set(column.cells), key=lambda cell: (len(cell), cell))
        if not words.is_dash(cell)
    }
    return list(map(names.get, column.cells))
