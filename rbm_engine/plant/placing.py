"""Give each piece of work its outage and its status, and each piece of equipment the status that follows from them."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from statistics import median_high

from rbm_engine.plant.model import Item, Outage, Status, Work

_YEAR = 365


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
        """The last day that the last outage covers: its start plus the median gap between starts, or a year.

        Past outages count. Of two middle gaps the longer is taken, which keeps a repair in a known outage.
        """
        if not self.listed:
            return None
        starts = sorted({outage.start.toordinal() for outage in self.listed})
        gap = median_high([later - earlier for earlier, later in pairwise(starts)] or [_YEAR])
        ends = [outage.end.toordinal() for outage in self.listed if outage.end]
        return dt.date.fromordinal(min(max([starts[-1] + gap, *ends]), dt.date.max.toordinal()))

    @cached_property
    def starts(self) -> dict[str | None, dt.date]:
        """When work in each outage is done, at the earliest."""
        return {outage.id: max(outage.start, self.as_of) for outage in self.ahead}

    def place(self, work: Work) -> Work:
        status, outage = self._status_and_outage(work)
        return work.model_copy(update={"status": status, "outage": outage})

    def day_of(self, work: Work) -> dt.date | None:
        """When placed work is done. What fits no listed outage waits for the one that is expected after them."""
        if work.status == "over_capacity" and work.outage is None:
            return self.reach
        return self.starts.get(work.outage) or (work.date and max(work.date, self.as_of))

    def chance_until(self, repair: Work) -> int:
        """The day, as an ordinal, to which a repair would wait if it were skipped: the following outage, or a year."""
        day = self.starts.get(repair.outage) or (self.as_of if repair.status == "cannot_wait" else dt.date.max)
        following = next((outage.start for outage in self.ahead if outage.start > day), None)
        if following:
            return following.toordinal()
        return max(repair.date or self.as_of, self.day_of(repair) or self.as_of).toordinal() + _YEAR

    def comes_first(self, repair: Work, inspection: Work) -> bool:
        """Whether the part is repaired before its inspection falls due, which makes that needless."""
        if repair.date is None or inspection.date is None:
            times = repair.time_left, inspection.time_left
            return times[0] is not None and times[1] is not None and times[0] <= times[1]
        if repair.outage is None and repair.status != "over_capacity":
            return repair.date <= inspection.date
        return (self.day_of(repair) or dt.date.max) < inspection.date

    def roll_up(self, item: Item, work: Sequence[Work]) -> Item:
        """`work` is the item's own, placed. The item goes with its first repair."""
        repairs = [one for one in work if one.kind == "repair"]
        statuses = {one.status for one in repairs}
        status: Status = "planned" if "planned" in statuses or not self.listed else "later"
        if self._is_due(item.due_date, item.time_to_maintenance) or "cannot_wait" in statuses:
            status = "cannot_wait"
        elif "over_capacity" in statuses:
            status = "over_capacity"
        elif item.due_date is None:
            status = "no_due_date"
        outages = [one.outage for one in repairs if one.outage]
        outage = min(outages, key=lambda id: self.starts[id], default=None)
        scheduled = outage or statuses & {"cannot_wait", "over_capacity"}
        return item.model_copy(
            update={
                "status": status,
                "outage": outage if status in ("planned", "over_capacity") else None,
                "action": "plan_repair" if scheduled and item.action != "emergency_repair" else item.action,
            }
        )

    def _is_due(self, date: dt.date | None, time: float | None) -> bool:
        return (time is not None and time <= 0) or (date is not None and date <= self.as_of)

    def _status_and_outage(self, work: Work) -> tuple[Status, str | None]:
        if self._is_due(work.date, work.time_left):
            return "cannot_wait", None
        if work.date is None:
            return "no_due_date", None
        if self.reach is None or (work.kind == "inspection" and work.access != "outage"):
            return "planned", None
        in_time = [outage for outage in self.ahead if outage.start < work.date]
        if not in_time:
            return "cannot_wait", None
        return ("later", None) if work.date > self.reach else ("planned", in_time[-1].id)
