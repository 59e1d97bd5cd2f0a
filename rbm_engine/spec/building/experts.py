"""The rows of an expert panel."""

import numpy as np

from rbm_engine.spec.building.columns import read_durations, read_positive, refuse_repeated_ids
from rbm_engine.spec.model.node import Expert
from rbm_engine.spec.problems import Problems, shown
from rbm_engine.tables import Table


def experts_of(table: Table, problems: Problems) -> tuple[Expert, ...]:
    before = problems.count
    refuse_repeated_ids(table, problems)
    t1, t2 = read_durations(table, "t1", problems), read_durations(table, "t2", problems)
    weight = np.nan_to_num(read_positive(table, "weight", problems), nan=1.0)
    problems.rows(
        table,
        "t2",
        t2 <= t1,
        lambda row: (
            f"`t2` {shown(t2[row])} is not above `t1` {shown(t1[row])}; "
            "give as t1 the time at which it surely still works, and as t2 the time by which it has surely failed"
        ),
    )
    if problems.count > before:
        return ()
    return tuple(map(Expert, t1.tolist(), t2.tolist(), weight.tolist(), table.texts("id")))
