"""What a historian's export says beside each value: its quality, and whether the machine ran."""

import re

import numpy as np

from rbm_engine.tables.rows.body import Body
from rbm_engine.tables.table import Labels
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.text.numbers import both_readings

_MOST_STATES = 200
_QUALITY = words.listed("historian.quality")
_ABOUT_DATA = words.listed("historian.about_data")
_YES_IS_GOOD = words.listed("historian.yes_is_good") | _QUALITY - words.listed("historian.quality_codes")
_YES_IS_BAD = words.listed("historian.yes_is_bad")
_YES_IS_DOUBTED = words.listed("historian.yes_is_doubted")
_RUNNING = words.listed("historian.running")
_STATE = words.listed("historian.state")
_GOOD = words.listed("historian.good")
# These may describe the machine as well as the signal.
_BAD = words.listed("historian.bad")
_UNCERTAIN = words.listed("historian.uncertain")
_DISOWNING = catalogue.CANCELLED_HEADERS | catalogue.HEADERS["excluded"][0]
_CODE = re.compile(r"-?\d+(?:[.,]0+)?|0x[\da-f]+", re.IGNORECASE)
_OPC_GOOD, _OPC_UNCERTAIN = 192, 64


def apply_quality_and_state(body: Body) -> None:
    """Leave out the rows of bad quality, and flag those that are doubted or that show a stopped machine."""
    for index in body.match.free():
        head = body.match.heads[index]
        header = set(words.tokens(head.name))
        telling = header & (_YES_IS_GOOD | _QUALITY | _YES_IS_BAD | _YES_IS_DOUBTED | _RUNNING | _STATE)
        if index in body.chosen or index == body.unit_column:
            continue
        if head.is_one_of(_DISOWNING):
            _doubt_ticked_rows(body, index)
            continue
        if not telling and body.match.holds_numbers(index):
            continue
        if head.is_one_of(catalogue.NOTE_HEADERS) or not _is_about_these_readings(body, index):
            continue
        if labels := body.labels(index, _MOST_STATES):
            _apply(body, index, labels, header)


def _doubt_ticked_rows(body: Body, index: int) -> None:
    """A reading that someone struck out still counts if it is a new worst."""
    labels = body.all_labels(index)
    rows = labels.rows_with(lambda cell: words.is_tick(cell) or words.key(words.label_key(cell)) in words.YES)
    if rows.any():
        body.flags["doubted"] = rows | body.flags.get("doubted", np.False_)
        body.consulted.add(index)


def _is_about_these_readings(body: Body, index: int) -> bool:
    """A wide export has a quality for each tag: named after it, or else standing right after it."""
    heads, values = body.match.heads, body.match.found["value"]
    rest = [word for word in words.tokens(heads[index].name) if word not in _QUALITY | _STATE | _ABOUT_DATA]
    if rest and (owners := [i for i, head in enumerate(heads) if i != index and words.key(head.name) == "".join(rest)]):
        return owners[0] in values
    return sum(head.whole == heads[index].whole for head in heads) == 1 or index - 1 in values


def _apply(body: Body, index: int, labels: Labels, header: set[str]) -> None:
    names = labels.of(body.keep).present()
    flag_words = _YES_IS_GOOD | _QUALITY | _YES_IS_BAD | _YES_IS_DOUBTED
    own = {word for i in body.match.found["value"] for word in words.tokens(body.match.heads[i].name)}
    # `Oil quality` is about the oil, and one column cannot speak for several phases that each have their own.
    of_signal = bool(header & flag_words) and header <= flag_words | _ABOUT_DATA | own
    alone = sum(head.whole == body.match.heads[index].whole for head in body.match.heads) == 1
    certain = of_signal and (alone or len(body.match.found["value"]) == 1)
    opc = any(words.label_key(name) == str(_OPC_GOOD) for name in names)
    meaning = {name: _quality(name, header, opc) if of_signal else None for name in names}
    meaning = {name: meant or _state(name, header) for name, meant in meaning.items()}
    for name, meant in meaning.items():
        if meant == "bad" and not certain:
            meaning[name] = "doubted"
    body.leave_out(labels.rows_with(lambda name: meaning.get(name) in ("bad", "fault")), "rows_bad_quality")
    for flag in ("doubted", "stopped"):
        if flag in meaning.values():
            rows = labels.rows_with({name: meant == flag for name, meant in meaning.items()}.get)
            body.flags[flag] = rows | body.flags.get(flag, np.False_)
    two_states = bool(header & _STATE) and all(map(words.is_yes_or_no, names))
    # Historians disagree on what the numbers under `Status` mean.
    coded = bool(header & _STATE) and header <= _STATE | _ABOUT_DATA and all(map(_CODE.fullmatch, names))
    unclear = (of_signal or coded) and len(names) > 1 and None in meaning.values()
    if unclear:
        body.doubt_column(index, "quality")
    if two_states or (not unclear and (of_signal or {"fault", "doubted", "stopped"} & set(meaning.values()))):
        body.consulted.add(index)


def _quality(cell: str, header: set[str], opc: bool) -> str | None:
    """What a cell means in a column that is surely about the signal."""
    if opc and (code := words.label_key(cell)).isdigit():
        return "good" if int(code) >= _OPC_GOOD else "doubted" if int(code) >= _OPC_UNCERTAIN else "bad"
    # Historians disagree on whether a quality of 0 is good.
    if words.is_yes_or_no(cell) and not (header & _QUALITY and cell[0].isdigit()):
        yes = words.key(words.label_key(cell)) in words.YES
        if header & _YES_IS_GOOD:
            return "good" if yes else "bad"
        if header & (_YES_IS_BAD | _YES_IS_DOUBTED):
            return "good" if not yes else "bad" if header & _YES_IS_BAD else "doubted"
    first = next(iter(words.tokens(cell)), "")
    return "good" if first in _GOOD else "bad" if first in _BAD or words.key(cell) in words.HISTORIAN_FAULTS else None


def _state(cell: str, header: set[str]) -> str | None:
    """What a cell means in any column."""
    word, first = words.key(words.label_key(cell)), next(iter(words.tokens(cell)), "")
    at_rest = word in words.NO or 0 in both_readings(cell)
    if word in words.STOPPED or (header & _RUNNING and at_rest):
        return "stopped"
    if word in _BAD or first in _UNCERTAIN:
        return "doubted"
    if not header & _STATE:
        return None
    # OPC UA names each cause, as in `BadSensorFailure`.
    return "fault" if word in words.HISTORIAN_FAULTS else "doubted" if first == "bad" else None
