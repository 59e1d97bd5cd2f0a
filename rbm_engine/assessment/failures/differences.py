"""Columns that nothing reads, and that sort the lives into groups which must not be pooled."""

import numpy as np
from numpy.typing import NDArray

from rbm_engine.assessment.context import Context
from rbm_engine.laws import Lifetimes
from rbm_engine.methods.failures.log_rank import log_rank
from rbm_engine.spec.model.failures import Records

# For all the columns together.
_SIGNIFICANCE = 0.01
# The test needs a few lives in each group, and a column with many values names units and not kinds of them.
_FEWEST_LIVES, _MOST_GROUPS = 3, 20
# A column of numbers that follows the life this closely is another clock, such as the days beside the hours.
_CLOCK_CORRELATION = 0.9


def report_differences(context: Context, data: Records, tested: Records | None) -> None:
    """`data` are the lives that are fitted. If they were carried to one stress, `tested` has them as recorded."""
    columns, has_survivors = data.others or {}, np.isinf(data.time_to).any()
    for header, texts in columns.items():
        labels = _halves(texts, (tested or data).time_from) if np.unique(texts).size > _MOST_GROUPS else texts
        names, group = np.unique(labels, return_inverse=True)
        sizes = np.bincount(group, data.count)
        rows = ((names != "") & (sizes >= _FEWEST_LIVES))[group]
        names, group = np.unique(labels[rows], return_inverse=True)
        lives = Lifetimes(data.time_from[rows], data.time_to[rows], data.count[rows], data.entry[rows])
        if names.size < 2 or not lives.failures or (has_survivors and _tells_the_outcome(lives, group)):
            continue
        p, ratio = log_rank(lives, group)
        if p * len(columns) < _SIGNIFICANCE:
            key = "records_differ.groups" if labels is texts else "records_differ.numbers"
            context.add_finding(key, column=header, worst=names[ratio.argmax()], best=names[ratio.argmin()])
        elif tested and tested.stress is not None and _follows_stress(labels[rows], tested.stress[rows]):
            context.add_finding("records_differ.stress", column=header)


def _halves(texts: NDArray[np.str_], time: NDArray[np.float64]) -> NDArray[np.str_]:
    """A column of many numbers, as its lower and upper half. Any other column of many values gives no groups."""
    try:
        values = np.where(texts == "", "nan", np.char.replace(texts, ",", ".")).astype(float)
    except ValueError:
        return np.full(texts.size, "")
    known = np.isfinite(values)
    ranks = [np.sort(column[known]).searchsorted(column[known]) for column in (values, time)]
    if not known.any() or not np.ptp(ranks, axis=1).all() or np.corrcoef(ranks)[0, 1] > _CLOCK_CORRELATION:
        return np.full(texts.size, "")
    middle = np.median(values[known])
    return np.where(known, np.where(values > middle, f"> {middle:g}", f"≤ {middle:g}"), "")


def _tells_the_outcome(lives: Lifetimes, group: NDArray[np.intp]) -> bool:
    """Such as `replaced` and `running`, or a symptom: no group has both failures and suspensions."""
    failed = lives.time_to < np.inf
    return not np.intersect1d(group[failed], group[~failed]).size


def _follows_stress(labels: NDArray[np.str_], stress: NDArray[np.float64]) -> bool:
    """A number that was changed only together with the stress hides in its slope, so no test can find it.

    One that has a value of its own for each stress is taken for the same stress in other terms, or for a label.
    """
    pairs = len(set(zip(labels.tolist(), stress.tolist(), strict=True)))
    numeric = all(label.replace(",", "").replace(".", "").lstrip("-").isdigit() for label in np.unique(labels))
    return numeric and np.unique(labels).size < pairs == np.unique(stress).size
