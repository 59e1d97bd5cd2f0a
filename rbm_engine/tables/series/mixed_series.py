"""Whether a column that nothing reads splits the readings into different series, judged by the readings."""

import re

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.tables.table import Indices, Labels, Table
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.headings import heading
from rbm_engine.tables.terms.value_units import measures

_MOST_ROWS = 50_000  # a longer table is judged by a sample
_SIGNIFICANCE = 0.01
_SHARE_OF_REVISIT = 0.05
# Series that are closer than both of these shares, of the readings' level and of their range, count as one.
_SHARE_OF_LEVEL, _SHARE_OF_RANGE = 0.02, 0.1
# Who measured, with what, which repeat it was, and what was concluded: none of these is another series.
_HARMLESS_HEADERS = catalogue.NOTE_HEADERS | words.listed("mixed_series.harmless_headers")
_HARMLESS_CELLS = words.listed("mixed_series.harmless_cells")
_ZONE = words.listed("mixed_series.zone")
_VIBRATION_ZONES = words.listed("mixed_series.vibration_zones")
_CONDITIONS = words.listed("mixed_series.conditions")


def series_numbers(table: Table) -> Indices:
    """Each reading's phase or unit, as a number."""
    texts = table.texts("phase") if table.has("phase") else table.texts("unit") if table.has("unit") else None
    if texts is None:
        return np.zeros(len(table), np.intp)
    numbers = {name: number for number, name in enumerate(dict.fromkeys(texts))}
    return np.fromiter(map(numbers.__getitem__, texts), np.intp, len(texts))


def find_mixing(table: Table) -> tuple[Labels | None, list[Labels]]:
    """A column that surely mixes series, and those that repeat at each time but whose readings are much alike."""
    suspects = [labels for labels in table.unread if not labels.chosen and _may_name_series(labels)]
    if not suspects:
        return None, []
    rows = np.flatnonzero(~table.flagged("stopped") & ~table.flagged("doubted"))
    if rows.size > _MOST_ROWS:
        rows = np.sort(np.random.default_rng(0).choice(rows, _MOST_ROWS, replace=False))
    series, dated = series_numbers(table)[rows], table.is_date("time")
    for codes in (*(labels.codes for labels in table.unread if labels.chosen), *([] if dated is None else [dated])):
        series = _pairs(series, codes[rows])
    time, value, alike = table.numbers("time")[rows], table.numbers("value")[rows], []
    # A name is a better thing to filter by than a number that merely goes with it, such as a nominal thickness.
    for labels in sorted(suspects, key=lambda each: all(name[0].isdigit() for name in each.present())):
        label = label_numbers(labels)[rows]
        named = label >= 0
        verdict = _judge(series[named], label[named], time[named], value[named], _is_measured(labels))
        if verdict == "different":
            return labels, []
        alike += [labels] if verdict == "alike" else []
    return None, alike


def unsettled_labels(table: Table) -> list[Labels]:
    """The unread columns that may yet name series which follow one another. Only the repairs can settle that."""
    return [each for each in table.unread if not each.chosen and _may_name_series(each) and not _is_measured(each)]


def _may_name_series(labels: Labels) -> bool:
    names = labels.present()
    if len(names) < 2 or not _HARMLESS_HEADERS.isdisjoint(words.tokens(labels.header)):
        return False
    return not all(words.key(name) in _HARMLESS_CELLS for name in names)


def _is_measured(labels: Labels) -> bool:
    """Another quantity, or a vibration zone, rises and falls with the readings without being their name."""
    head, names = heading(labels.header), labels.present()
    if not _ZONE.isdisjoint(words.tokens(head.text)) and _VIBRATION_ZONES.issuperset(map(words.key, names)):
        return True
    if not all(re.fullmatch(r"[<>+−-]?[\d\s.,eE-]+", name) or words.is_no_reading(name) for name in names):
        return False
    is_quantity = any(map(measures, head.notes)) or not _CONDITIONS.isdisjoint(words.tokens(head.name))
    return is_quantity or any(re.search(r"[.,]\d*[1-9]", name) for name in names)


def label_numbers(labels: Labels) -> Indices:
    """−1 for an empty cell. A name that is written once, at the top of its rows, applies to all of them."""
    numbers: dict[str, int] = {"": -1}
    label = np.array([numbers.setdefault(words.label_key(name), len(numbers)) for name in labels.names])[labels.codes]
    filled = np.flatnonzero(label >= 0)
    if label[0] >= 0 and np.unique(label[filled]).size == filled.size:
        label = label[filled[np.cumsum(label >= 0) - 1]]
    return label


def _pairs(first: np.ndarray, second: np.ndarray) -> Indices:
    """A number from 0 for each distinct pair."""
    second = np.unique(second, return_inverse=True)[1]
    return np.unique(first * (second.max(initial=0) + 1) + second, return_inverse=True)[1]


def _judge(series: Indices, label: Indices, time: Floats, value: Floats, measured: bool) -> str | None:
    """`different` or `alike` for labels that run side by side in time, else None.

    Labels that follow one another, such as campaigns or order numbers, are judged once the repairs are known.
    """
    if value.size < 4 or np.ptp(value) == 0:
        return None
    series, own = _pairs(series, series), _pairs(series, label)
    curves, order = own.max() + 1, np.lexsort((own, time, series))
    runs = 1 + np.count_nonzero(np.diff(own[order]))
    if curves == series.max() + 1 or runs < max(curves + 2, 1.5 * curves):
        return None
    moment = _rounds(series, own, time, order)
    least_gap = max(_SHARE_OF_LEVEL * float(np.abs(value).mean()), _SHARE_OF_RANGE * float(np.ptp(value)))
    sharing = np.bincount(moment)[moment] > 1
    # A survey: most rounds have several readings, each under another label.
    survey = sharing.mean() > 0.5 and _pairs(moment, own).max() + 1 > 0.95 * value.size and 2 * curves <= value.size
    if survey and _differ_in_each_round(
        own[sharing], moment[sharing], value[sharing], _SHARE_OF_LEVEL * float(np.abs(value).mean())
    ):
        return None if measured and 3 * curves > value.size else "different"
    if not measured and (
        _lines_differ(series, own, time, value, least_gap) or _zigzags(series, own, time, value, least_gap)
    ):
        return "different"
    return "alike" if survey and not measured else None


def _rounds(series: Indices, own: Indices, time: Floats, order: Indices) -> Indices:
    """A number for each round of readings: those much closer in time than one label's readings are to each other."""
    by_label = np.lexsort((time, own))
    revisits = np.diff(time[by_label])[np.diff(own[by_label]) == 0]
    apart = np.diff(time[order]) > _SHARE_OF_REVISIT * (np.median(revisits) if revisits.size else 0.0)
    rounds = np.zeros(time.size, np.intp)
    rounds[order[1:]] = np.cumsum(apart | (np.diff(series[order]) != 0))
    return rounds


def _means(group: Indices, value: Floats) -> Floats:
    """Each row's group mean."""
    means: Floats = (np.bincount(group, value) / np.maximum(np.bincount(group), 1))[group]
    return means


def _is_significant(explained: float, added: int, left: float, spare: int) -> bool:
    """The F test of `added` more parameters, which explain one sum of squares and leave another."""
    from scipy.special import fdtrc

    return left <= 1e-12 * explained or bool(fdtrc(added, spare, explained / added / (left / spare)) < _SIGNIFICANCE)


def _differ_in_each_round(own: Indices, moment: Indices, value: Floats, least_gap: float) -> bool:
    """A two-way analysis of variance. With too few readings for it, a gap of a tenth of the level is enough."""
    deviation = value - _means(moment, value)
    offset = _means(own, deviation)
    added = np.unique(own).size - 1
    spare = value.size - np.unique(moment).size - added
    if np.ptp(offset) < least_gap or not added:
        return False
    if spare < 4:
        return bool(np.ptp(offset) > 5 * least_gap)
    return _is_significant(float(offset @ offset), added, float(((deviation - offset) ** 2).sum()), spare)


def _fitted_lines(group: Indices, time: Floats, value: Floats) -> tuple[Floats, int]:
    """Each row's value on its group's least-squares line, and the number of parameters fitted."""
    lag = time - _means(group, time)
    spread = np.bincount(group, lag * lag)
    slope = np.bincount(group, lag * value) / np.where(spread > 0, spread, np.inf)
    return _means(group, value) + slope[group] * lag, spread.size + int(np.count_nonzero(spread))


def _lines_differ(series: Indices, own: Indices, time: Floats, value: Floats, least_gap: float) -> bool:
    """Whether a line for each label leaves at most a quarter of the scatter that one parabola leaves."""
    (common, few), (separate, many) = _fitted_lines(series, time, value), _fitted_lines(own, time, value)
    # Labels that gather early and late would otherwise take the credit for the bend of one curve.
    squares = (time - _means(series, time)) ** 2
    bend = squares - _fitted_lines(series, time, squares)[0]
    spread = np.bincount(series, bend * bend)
    common = common + bend * (np.bincount(series, bend * value) / np.where(spread > 0, spread, np.inf))[series]
    before, after = float(((value - common) ** 2).sum()), float(((value - separate) ** 2).sum())
    if many >= value.size or many <= few or np.ptp(separate - common) < least_gap or after > before / 4:
        return False
    return _is_significant(before - after, many - few, after, value.size - many)


def _zigzags(series: Indices, own: Indices, time: Floats, value: Floats, least_gap: float) -> bool:
    """Whether readings step further between labels than within one. Along one curve, of any shape, they step less."""
    order = np.lexsort((own, time, series))
    between = np.abs(np.diff(value[order]))[(np.diff(own[order]) != 0) & (np.diff(series[order]) == 0)]
    order = np.lexsort((time, own))
    within = np.abs(np.diff(value[order]))[np.diff(own[order]) == 0]
    if min(between.size, within.size) < 2:
        return False
    # Few steps can differ by chance, so they must differ by more.
    return bool(between.mean() > max(least_gap, (2 + 8 / min(between.size, within.size)) * within.mean()))
