"""Readings of a stopped machine. They collapse toward 0, and would make a worn machine look new."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.methods.wear.decimal_slip import slipped
from rbm_engine.spec.building.meter import end_of_day
from rbm_engine.spec.building.quantities import Quantity
from rbm_engine.spec.model.parameter import Limit
from rbm_engine.tables import Table
from rbm_engine.tables.read_log import RowCount
from rbm_engine.tables.series.mixed_series import series_numbers
from rbm_engine.tables.table import Flags, Indices

# With nothing else to show a stop, a value has collapsed below both these shares: of the highest value since the last
# restoration, and of the value when new. A quantity that needs a running machine is given less benefit of the doubt.
_SHARES_UNMARKED = {"running": (0.2, 0.5), "unknown": (0.1, 0.25), "standstill": (0.1, 0.25)}
# In downtime or beside a state such as standby, it has collapsed below this share of the lowest running value.
_SHARE_IN_DOWNTIME, _SHARE_BESIDE_STATE = 0.5, 0.75
_DEEP_FALL = 0.1
_RUN_DOWN = 3 / 24  # days in which a machine comes to rest
_NOISE = 0.03  # of the limit: a fall from below this level shows nothing
_ABSURD = 3.0  # times the limit


@dataclass(frozen=True)
class ParameterTraits:
    """What the spec says of a parameter."""

    quantity: Quantity
    limit: Limit
    initial: float | None

    @property
    def fails_at_zero(self) -> bool:
        low, high = self.limit.min, self.limit.max
        return (low is not None and low > 0) or (high is not None and high < 0)

    @property
    def scale(self) -> float:
        return max(abs(self.limit.min or 0.0), abs(self.limit.max or 0.0))

    def badness(self, value: Floats) -> Floats:
        low, high = self.limit.min, self.limit.max
        return value if low is None else -value if high is None else np.abs(value - (low + high) / 2)


@dataclass(frozen=True, eq=False)
class _Readings:
    """One series in order of time. `interval` counts the restorations up to each reading.

    `day` is NaN for a reading with no date.
    """

    value: Floats
    day: Floats
    interval: Indices
    at_restoration: Flags
    stopped: Flags
    in_downtime: Flags


def idle_rows(
    table: Table, time: Floats, restorations: Floats, downtime: Sequence[tuple[float, float]], expected: ParameterTraits
) -> Flags:
    """The rows to leave out, each counted in the table's `how` by its cause. `restorations` are sorted times."""
    value, left_out = table.numbers("value"), np.zeros(len(table), np.bool_)
    in_downtime = _in_downtime(table, downtime)
    reference = max(float(np.abs(value).max()), abs(expected.initial or 0.0))
    marked = table.flags.keys() & {"stopped", "doubted"} or in_downtime.any()
    if not expected.scale or (not marked and (value.min() > 0.2 * reference or value.max() < -0.2 * reference)):
        return left_out
    series, written = series_numbers(table), table.numbers("time")
    day = np.where(table.dated("time"), written, table.numbers("date"))
    # The meter stands still in downtime, so the dates give the order there.
    order = np.lexsort((written, time, series))
    stopped, doubted = table.flagged("stopped"), table.flagged("doubted")
    found: dict[RowCount, Flags] = {}
    for rows in np.split(order, np.flatnonzero(np.diff(series[order])) + 1):
        interval = np.searchsorted(restorations, time[rows], "right")
        trusted = ~_untrusted(value[rows], interval, doubted[rows], expected)
        kept = rows[trusted]
        readings = _Readings(
            value[kept],
            day[kept],
            interval[trusted],
            np.isin(time[kept], restorations),
            stopped[kept],
            in_downtime[kept],
        )
        for cause, flags in _collapses(readings, expected).items():
            found.setdefault(cause, np.zeros_like(left_out))[kept] = flags
        found.setdefault("rows_bad_quality", np.zeros_like(left_out))[rows] = ~trusted
    for cause, flags in found.items():
        table.tally(cause, flags)
        if cause != "rows_collapsed_kept":
            left_out |= flags
    return left_out


def _in_downtime(table: Table, downtime: Sequence[tuple[float, float]]) -> Flags:
    """A stop's last day counts whole."""
    dated, day = table.is_date("time"), table.numbers("time")
    if dated is None or not downtime:
        return np.zeros(len(table), np.bool_)
    starts, ends = np.array(downtime).T
    latest = np.searchsorted(starts, day, "right") - 1
    inside: Flags = dated & (latest >= 0) & (day < end_of_day(ends[latest]))
    return inside


def _untrusted(value: Floats, interval: Indices, doubted: Flags, expected: ParameterTraits) -> Flags:
    """`Bad` under a header such as `Status` may be said of the machine, so such a reading counts if it is a new worst.

    The exception is a spike far past the limit that trusted readings follow.
    """
    if not doubted.any():
        return doubted
    position, badness = np.arange(value.size), expected.badness(value)
    previous = np.maximum.accumulate(np.where(doubted, -1, position))
    following = np.minimum.accumulate(np.where(doubted, value.size, position)[::-1])[::-1]
    has_previous = (previous >= 0) & (interval[previous] == interval)
    has_following = (following < value.size) & (interval[np.minimum(following, value.size - 1)] == interval)
    spike = has_following & (np.abs(value) > _ABSURD * expected.scale)
    untrusted: Flags = doubted & (spike | (has_previous & (badness <= badness[previous])))
    return untrusted


def _collapses(readings: _Readings, expected: ParameterTraits) -> dict[RowCount, Flags]:
    """The collapsed readings, under the name of the count that they go to."""
    value, interval, stopped = readings.value, readings.interval, readings.stopped
    low, high, quantity = expected.limit.min, expected.limit.max, expected.quantity
    around_zero = low is not None and high is not None and low < 0 < high
    size = np.abs(value) if around_zero else value * (1 if (high or low or 0.0) > 0 else -1)
    # A reading taken at a restoration may be the as-found one, from which the as-left one is meant to fall.
    peak = _peak_since_restoration(np.where(readings.at_restoration, 0.0, size), interval)
    marked = stopped | readings.in_downtime
    collapsed = _fallen(size, peak, expected) & (not around_zero)
    collapsed &= marked | _sudden(size, readings.day, peak, collapsed)
    running = size[~marked & ~collapsed]
    lowest = float(np.quantile(running, 0.05, method="lower")) if running.size else np.inf
    lowest = min(lowest, np.inf if expected.initial is None else abs(expected.initial))
    share = np.where(
        stopped & (quantity == "running") & (not expected.fails_at_zero), _SHARE_BESIDE_STATE, _SHARE_IN_DOWNTIME
    )
    below_running = size < share * lowest if np.isfinite(lowest) else np.False_
    if quantity != "running" and not expected.initial:  # wear is about 0 on a new part too
        below_running = below_running & (stopped | (size < share * peak))
    fell_deep = (size <= _DEEP_FALL * peak) & (peak > _NOISE * expected.scale)
    shown, unshown = marked & (collapsed | below_running | fell_deep), collapsed & ~marked
    if quantity == "standstill":
        switched_off = shown & stopped & (size <= 0)
        return (
            {}
            if expected.fails_at_zero
            else {"rows_idle": switched_off, "rows_collapsed_kept": collapsed & ~switched_off}
        )
    if (shown | unshown).all():
        return {"rows_collapsed_kept": shown | unshown}
    if not expected.fails_at_zero:
        kept = _lone_slips(size, unshown)
        return {"rows_idle": shown, "rows_collapsed": unshown & ~kept, "rows_collapsed_kept": kept}
    # Here a collapse may be the very failure that is watched for. It is a stop only if the quantity needs a running
    # machine and something shows the stop: a mark, or a recovery with no repair before it.
    if quantity == "unknown":
        return {"rows_collapsed_kept": collapsed}
    last_running = np.full(interval.max() + 1, -1)
    np.maximum.at(last_running, interval[~shown & ~unshown], np.flatnonzero(~shown & ~unshown))
    recovered = np.arange(size.size) < last_running[interval]
    return {"rows_idle": shown, "rows_collapsed": unshown & recovered, "rows_collapsed_kept": unshown & ~recovered}


def _sudden(size: Floats, day: Floats, peak: Floats, low: Flags) -> Flags:
    """The stretches of low values that begin with a drop. One that the values sank into, as in winter, is no stop.

    A drop starts in the upper half of the values so far, or stays below a fifth of where it started.
    """
    sudden, high = low.copy(), float(np.quantile(size, 0.95))  # and not the highest, which may be a spike
    edges = np.flatnonzero(np.diff(low, prepend=False, append=False))
    for start, end in edges.reshape(-1, 2).tolist():
        if start:
            first = start - 1
            while first and not low[first - 1] and day[start] - day[first - 1] <= _RUN_DOWN:
                first -= 1
            before = size[first:start].max()
            sudden[start:end] = 2 * before >= min(peak[start], high) or 5 * np.abs(size[start:end]).max() <= before
    return sudden


def _lone_slips(size: Floats, collapsed: Flags) -> Flags:
    """Lone collapses to about a tenth of the reading before. A slipped decimal point is as likely as a stop.

    They stay, so that the forecast tries each in and out and asks for a last one to be repeated.
    """
    lone = collapsed & ~np.append(False, collapsed[:-1]) & ~np.append(collapsed[1:], False)
    kept: Flags = lone & slipped(size)
    return kept


def _peak_since_restoration(size: Floats, interval: Indices) -> Floats:
    parts = np.split(size, np.flatnonzero(np.diff(interval)) + 1)
    return np.concatenate([np.maximum.accumulate(part) for part in parts])


def _fallen(size: Floats, peak: Floats, expected: ParameterTraits) -> Flags:
    """The values that have collapsed, whatever else is known of their rows.

    A repair that nobody recorded brings a value back to about what it was when new, and a stop takes it far below.
    """
    noise, is_running = _NOISE * expected.scale, expected.quantity == "running"
    first = size[size > noise][:3] if is_running else size[:3]
    new = abs(expected.initial) if expected.initial is not None else float(first.min()) if first.size else 0.0
    if new <= (0.0 if is_running else noise):
        return np.zeros(size.size, np.bool_)
    of_peak, of_new = _SHARES_UNMARKED[expected.quantity]
    if not expected.fails_at_zero:
        peak = np.minimum(peak, expected.scale)  # so that one spike does not make all that follows a collapse
    fallen: Flags = (size <= of_peak * peak) & (peak > noise) & (size <= of_new * new)
    # The machine may stand from the first reading, or from a repair, with no higher value before.
    if new > noise and (expected.initial is not None or (is_running and (fallen.any() or size[0] > noise))):
        fallen |= size <= _DEEP_FALL * new
    return fallen
