"""When to look and when to repair: the times that a parameter, a node and the equipment all have."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from rbm_engine.assessment.context import Context
from rbm_engine.assessment.rollup import least
from rbm_engine.assessment.schedule.dates import date_after
from rbm_engine.result import NodeResult, ParameterResult
from rbm_engine.spec.model.assumptions import Assumptions
from rbm_engine.spec.model.equipment import Spec


@dataclass(frozen=True)
class Schedule:
    """Operating times from now. `time_to_maintenance` is promised at γ, and a repair is never sooner than that."""

    time_to_maintenance: float | None = None
    time_to_repair: float | None = None
    time_to_inspection: float | None = None
    expected_life: float | None = None

    def result_fields(self, spec: Spec) -> dict[str, Any]:
        """These times, their dates and `due_for`, under the names that a result gives them."""
        due = self.time_to_maintenance
        return vars(self) | {
            "due_for": None if due is None else "repair" if due == self.time_to_repair else "inspection",
            "due_date": date_after(spec.as_of, due, spec.usage_per_year),
            "repair_date": date_after(spec.as_of, self.time_to_repair, spec.usage_per_year),
            "inspection_date": date_after(spec.as_of, self.time_to_inspection, spec.usage_per_year),
        }


def schedule(
    due: float | None, repair: float | None, expected: float | None, assumed: Assumptions, *, since_look: float = 0.0
) -> Schedule:
    """Add the next inspection. Its intervals count from the last reading or check, which was `since_look` ago."""
    half_pf = None if assumed.pf_interval is None else assumed.pf_interval / 2
    longest = least([half_pf, assumed.max_inspection_interval])
    return Schedule(due, repair, next_inspection(due, repair, longest, since_look), expected)


def next_inspection(
    due: float | None, repair: float | None, longest: float | None = None, since_look: float = 0.0
) -> float | None:
    """At the due time, or sooner if half the way to a repair or the `longest` interval is. Never in the past."""
    interval = least([None if repair is None else (repair + since_look) / 2, longest])
    look = least([due, None if interval is None else interval - since_look])
    return None if look is None else max(look, 0.0)


def earliest(parts: Iterable[Schedule | ParameterResult | NodeResult]) -> Schedule:
    """The schedule of a whole: each time is the least among its parts."""
    listed = list(parts)
    return Schedule(
        least(part.time_to_maintenance for part in listed),
        least(part.time_to_repair for part in listed),
        least(part.time_to_inspection for part in listed),
        least(part.expected_life for part in listed),
    )


def lead_time(declared: float | None, usage_per_year: float | None) -> float | None:
    """The time that a repair takes to prepare: three months unless declared, and unknown without a calendar."""
    return declared if declared is not None or usage_per_year is None else usage_per_year / 4


def report_overdue(context: Context, timing: Schedule) -> None:
    due, repair = timing.time_to_maintenance, timing.time_to_repair
    if repair is not None and repair < 0:
        context.add_finding("overdue", "critical", by=-repair)
    elif due is not None and due < 0:
        context.add_finding("overdue.inspection", "critical", by=-due)
