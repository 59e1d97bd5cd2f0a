"""Series that follow one another under an unread column, so that a worn part's readings end in a sound one's."""

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.tables.series.mixed_series import label_numbers, series_numbers
from rbm_engine.tables.table import Table

# A recovery counts if it is this many times a usual step within one label, and this share of the readings' level.
_TIMES_USUAL_STEP, _SHARE_OF_LEVEL = 2.0, 0.05
_USUAL_QUANTILE = 0.9


def doubt_successive_series(table: Table, time: Floats, restorations: Floats, badness: Floats) -> None:
    """Note each unread column whose label changes just where the readings recover with no repair between them.

    That may be another point or a repair that nobody listed, so it is a warning. `restorations` are sorted times,
    and `badness` rises as each reading nears the limit.
    """
    series, value = series_numbers(table), table.numbers("value")
    least = _SHARE_OF_LEVEL * float(np.abs(value).mean())
    for labels in table.unread:
        label = label_numbers(labels)
        order = np.lexsort((label, time, series))
        order = order[label[order] >= 0]
        before, after = order[:-1], order[1:]
        repaired = np.searchsorted(restorations, time[before]) < np.searchsorted(restorations, time[after], "right")
        comparable, changes = (series[before] == series[after]) & ~repaired, label[before] != label[after]
        recovery = -np.diff(badness[order])
        within, between = np.abs(recovery[comparable & ~changes]), recovery[comparable & changes]
        # A label that changes on most rows, such as a sample's number, changes at any recovery by chance.
        if not between.size or within.size < between.size:
            continue
        if between.max() > max(least, _TIMES_USUAL_STEP * float(np.quantile(within, _USUAL_QUANTILE))):
            for file, log in enumerate(table.logs):
                if labels.header in log.unread_columns and labels.header not in log.doubtful_columns:
                    table.logs[file] = log.doubting(labels.header, "series")
