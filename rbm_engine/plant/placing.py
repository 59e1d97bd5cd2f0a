"""Give each piece of work its outage and its status, and each piece of equipment the status that follows from them."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from statistics import median_high

from rbm_engine.plant.model import Item, Outage, Status, Work

_GAP_WITH_ONE_OUTAGE = 365


@dataclass(frozen=True)
class OutageSchedule:
    """The listed outages, sorted by start, as seen on the day `as_of`. With none listed, work is planned by date."""

    listed: Sequence[Outage]
    as_of: dt.date

    @cached_property
    def ahead(self) -> list[Outage]:
        return [outage for outage in self.listed if (outage.end or outage.start) >= self.as_of]

    @cached_property
    def reach(self) -> dt.date | None:
        """The last day that the last outage covers: its start plus the median gap between starts, past ones included.

        Of two middle gaps the longer is taken: that keeps a repair in an outage which is known to take place.
        """
        if not self.listed:
            return None
        starts = sorted({outage.start.toordinal() for outage in self.listed})
        gap = median_high([later - earlier for earlier, later in pairwise(starts)] or [_GAP_WITH_ONE_OUTAGE])
        ends = [outage.end.toordinal() for outage in self.listed if outage.end]
        return dt.date.fromordinal(min(max([starts[-1] + gap, *ends]), dt.date.max.toordinal()))

    def place(self, work: Work) -> Work:
        status, outage = self._status_and_outage(work)
        return work.model_copy(update={"status": status, "outage": outage})

    def roll_up(self, item: Item, work: Sequence[Work]) -> Item:
        """`work` is the item's own, placed. The item goes with its first repair."""
        repairs = [one for one in work if one.kind == "repair"]
        planned = [one for one in repairs if one.status == "planned"]
        status: Status = "planned" if planned or not self.listed else "later"
        if self._is_due(item.due_date, item.time_to_maintenance) or any(one.status == "cannot_wait" for one in repairs):
            status = "cannot_wait"
        elif item.due_date is None:
            status = "no_due_date"
        first = min(planned, key=lambda one: one.date or dt.date.max, default=None)
        return item.model_copy(
            update={"status": status, "outage": first.outage if first and status == "planned" else None}
        )

    def _is_due(self, date: dt.date | None, time: float | None) -> bool:
        return (time is not None and time <= 0) or (date is not None and date <= self.as_of)

    def _status_and_outage(self, work: Work) -> tuple[Status, str | None]:
        if self._is_due(work.date, work.time_left):
            return "cannot_wait", None
        if work.date is None:
            return "no_due_date", None
        if work.kind == "inspection" or self.reach is None:
            return "planned", None
        in_time = [outage for outage in self.ahead if outage.start < work.date]
        if not in_time:
            return "cannot_wait", None
        return ("later", None) if work.date > self.reach else ("planned", in_time[-1].id)
