"""`corrected_for`: readings brought to one load or temperature, and columns that call for that."""

import numpy as np

from rbm_engine.assessment.context import Context
from rbm_engine.methods.wear.correction import effect_of, smooth_paths
from rbm_engine.result.parameter import Correction
from rbm_engine.spec.model.node import Node
from rbm_engine.spec.model.parameter import Parameter, Series

_LEAST_READINGS, _MOST_READINGS = 8, 2000


def corrections_of(parameter: Parameter, slopes: list[float | None], *, logarithmic: bool) -> list[Correction]:
    return [
        Correction(**vars(one), slope=slope, relative=logarithmic or one.halves_every is not None)
        for one, slope in zip(parameter.corrected_for, slopes, strict=True)
    ]


def report_corrections(context: Context, read: Series, corrections: list[Correction], current: float) -> None:
    """A known rule says where the limit holds. Under a fitted one, it holds for the raw reading too."""
    assert context.parameter is not None
    for one in corrections:
        if one.slope is None:
            context.add_finding("not_corrected", column=one.column)
    if all(one.halves_every for one in corrections):
        return
    last = read.value[read.time == read.time[-1]]
    for limit, sign in ((context.parameter.limit.max, 1), (context.parameter.limit.min, -1)):
        worst = sign * float((sign * last).max())
        if limit is not None and sign * (worst - limit) >= 0 > sign * (current - limit):
            context.add_finding("limit_exceeded", "critical", value=worst, limit=limit)


def report_explaining_column(context: Context, node: Node, series: Series, maintenance: list[float]) -> None:
    """Of the columns that nothing reads, the one that explains most of the scatter."""
    assert context.parameter is not None
    named, shares = {one.column for one in context.parameter.corrected_for}, {}
    for column, values in series.beside.items():
        rows = np.flatnonzero(np.isfinite(values))
        rows = rows[:: len(rows) // _MOST_READINGS + 1]
        if column not in named and len(rows) >= _LEAST_READINGS:
            found = effect_of(values[None, rows], series.value[rows], smooth_paths(series.time[rows], maintenance))
            if found and found.explains_most and not _is_a_parameter(values[np.isfinite(values)], node, context):
                shares[column] = found.share
    if shares:
        column = max(shares, key=shares.__getitem__)
        context.add_finding("explained_by_column", column=column, share=shares[column])


def _is_a_parameter(values: np.ndarray, node: Node, context: Context) -> bool:
    """Two readings of one machine may move together, and neither is the other's cause."""
    others = (phase.value for one in (node, *context.spec.nodes) for item in one.parameters for phase in item.phases)
    return any(len(other) >= len(values) / 2 and np.isin(values, other).mean() > 0.9 for other in others)
