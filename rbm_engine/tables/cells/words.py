"""Columns of words: status and event, reasons for exclusion, and the names of phases and units."""

from collections.abc import Sequence

from rbm_engine.tables.cells.column import Column
from rbm_engine.tables.faults import Faults, as_yaml, listing
from rbm_engine.tables.table import Options
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.text.numbers import quoted

_FAILED = {"status": "failure", "event": "failure", "result": "fail"}
_NOT_FAILED = {"status": "suspension", "event": "end", "result": "pass"}
# Under `other_codes: suspension`, a failure of another mode does not end a unit's history.
_OTHER_MODE = _NOT_FAILED | {"event": "other_mode"}
_CHOICES = {"status": "failure or suspension", "event": "failure, end, start or rebuild", "result": "pass or fail"}
_TRUE, _FALSE = words.YES | {words.key("t")}, words.NO | {"f"}
_CENSORING_LETTERS = {"l": "left", "r": "suspension", "i": "interval", "e": "failure", "f": "failure"}
Meanings = dict[str, str | None]


def read_outcomes(column: Column, options: Options, inline: bool, faults: Faults) -> Sequence[str | None]:
    """The status, event or result of each row. What the spec declares outranks the word list."""
    name, known = column.name, words.OUTCOMES[column.name]
    distinct = [cell for cell in dict.fromkeys(column.cells) if cell]
    letters = set(map(str.casefold, distinct))
    if name == "status" and letters <= _CENSORING_LETTERS.keys() and letters & {"l", "i"}:
        known = _CENSORING_LETTERS
    # A question mark or a sign beside a word changes its meaning, so only spaces and a full stop are passed over.
    meaning = {cell: None if set(cell) & set("?#!+") else known.get(words.key(cell)) for cell in distinct}
    stated = [cell for cell in distinct if not words.is_nothing(cell) and words.key(cell)]
    if options.every_row:
        meaning |= _all_failures(column, stated, meaning, faults)
    elif options.failure_code is not None:
        meaning |= _by_code(column, stated, meaning, options, faults)
    elif options.other_codes == "failure" or names_modes(column):
        meaning |= {cell: _FAILED[name] for cell in stated if not meaning[cell] and not _is_code(cell)}
    _refuse_unknown(column, meaning, options, inline, faults)
    return list(map(meaning.get, column.cells))


def names_modes(column: Column) -> bool:
    """Whether a status is given as the mode of failure, so that any word but one of suspension is a failure."""
    return column.name == "status" and column.head.is_one_of(catalogue.HEADERS["mode"][0])


def modes_in(column: Column) -> Sequence[str | None]:
    known = words.OUTCOMES["status"]
    return one_spelling(["" if words.key(cell) in known else cell for cell in column.cells])


def _is_code(cell: str) -> bool:
    return cell.isdigit() or words.key(words.label_key(cell)) in _TRUE | _FALSE


def _all_failures(column: Column, stated: list[str], meaning: Meanings, faults: Faults) -> Meanings:
    """Under `every_row: failure` a column may name the mode of each failure, but it must not deny one."""
    denials = [
        cell
        for cell in stated
        if meaning[cell] == "suspension" or (not meaning[cell] and words.key(words.label_key(cell)) in words.NO)
    ]
    if denials:
        faults.add(
            column.place(column.cells.index(denials[0])),
            f"{quoted(denials[0])} contradicts `every_row: failure`; delete that key, "
            f"or set `columns: {{{column.name}: none}}` if this column is about something else",
        )
    return {cell: meaning.get(cell) or _FAILED[column.name] for cell in ("", *meaning)}


def _by_code(column: Column, stated: list[str], meaning: Meanings, options: Options, faults: Faults) -> Meanings:
    """Beside `failure_code`, one other code may stand for all that did not fail, and `other_codes` allows any."""
    name, codes = column.name, set(map(words.label_key, options.failure_codes))
    failed = [cell for cell in meaning if words.label_key(cell) in codes]
    found: Meanings = dict.fromkeys(failed, _FAILED[name])
    rest = [cell for cell in stated if cell not in failed]
    # Beside the code T, an F is "false" and not "failure".
    others = [cell for cell in rest if not meaning[cell] or (len(cell) == 1 and meaning[cell] == _FAILED[name])]
    if options.other_codes:
        if absent := codes - set(map(words.label_key, failed)):
            faults.add(
                column.place(-1),
                f"no row has the `failure_code` {listing(sorted(absent))}; the column holds {listing(stated)}",
            )
        others += [cell for cell in rest if meaning[cell] == _FAILED[name]]
        return found | dict.fromkeys(others, (_FAILED if options.other_codes == "failure" else _OTHER_MODE)[name])
    if len(labels := set(map(words.label_key, others))) == 1:
        other, code = labels.pop(), min(codes)
        pair = {words.key(code), words.key(other)}
        binary = bool(pair & _TRUE and pair & _FALSE) and not other.startswith("-")
        numeric = other.lstrip("-").isdigit() and code.lstrip("-").isdigit()
        if (binary and (failed or numeric or other == "f")) or (failed and (numeric or len(other) == len(code) == 1)):
            return found | dict.fromkeys(others, _NOT_FAILED[name])
    return found | dict.fromkeys(others)


def _refuse_unknown(column: Column, meaning: Meanings, options: Options, inline: bool, faults: Faults) -> None:
    name, choices = column.name, _CHOICES[column.name]
    unknown = [cell for cell, meant in meaning.items() if not meant]
    codes = [cell for cell in unknown if not words.is_nothing(cell)]
    if codes and options.failure_code is None and all(map(_is_code, codes)):
        likely = next((cell for cell in codes if words.key(cell) in _TRUE), codes[0])
        remedy = (
            f"write {choices}" if inline else f"set `failure_code` to that one, as in `failure_code: {as_yaml(likely)}`"
        )
        faults.add(
            column.place(column.cells.index(codes[0])),
            f"the {name} is given as {listing(codes)}, and tools disagree on which is the failure; {remedy}",
        )
        unknown = [cell for cell in unknown if cell not in codes]

    def why(row: int) -> str:
        cell = column.cells[row]
        if words.is_nothing(cell):
            leave_out = f", or leave such rows out with `except: {{{as_yaml(column.head.text)}: {as_yaml(cell)}}}`"
            return f"{quoted(cell)} gives no {name}; fill it in{'' if inline else leave_out}"
        if inline:
            hint = ""
        elif options.failure_code is None:
            hint = f", or if it is a failure set `failure_code: {as_yaml(cell)}`"
            hint += "" if name == "result" else ", or `other_codes: failure` if every unknown word is"
        else:
            hint = (
                f". `failure_code` is {listing(options.failure_codes)}, and allows one other code; "
                "add `other_codes: suspension` if no other is a failure"
            )
        return f"{quoted(cell)} is not a known {name}; write {choices}{hint}"

    if refused := set(unknown):
        # One remedy mends a word in all its rows of a file. An empty cell is filled in row by row.
        rows = [row for row, cell in enumerate(column.cells) if cell in refused]
        first = {column.cells[row]: row for row in reversed(rows)}
        by_row = {cell for cell in refused if inline or words.is_nothing(cell)}
        rows = [row for row in rows if column.cells[row] in by_row or first[column.cells[row]] == row]
        faults.add_rows(rows, column.place, why)


def read_reasons(column: Column, faults: Faults) -> Sequence[str | None]:
    kept = words.NO | words.listed("cells.not_excluded")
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


def one_spelling(cells: Sequence[str | None]) -> Sequence[str | None]:
    """Spellings of one name, such as a Latin and a Cyrillic A, become the same text, whatever the order of rows."""
    spelling: dict[str, str] = {}
    names = {
        cell: spelling.setdefault(words.label_key(cell), cell)
        for cell in sorted(filter(None, set(cells)), key=lambda cell: (len(cell), cell))
        if not words.is_dash(cell)
    }
    return [names.get(cell or "") for cell in cells]
