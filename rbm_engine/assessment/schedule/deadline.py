"""A node's deadlines: from its parameters' results, to its plans, and to its one chance curve."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.assessment.rollup import or_never
from rbm_engine.assessment.schedule.times import Schedule
from rbm_engine.methods.chance import ChanceCurve
from rbm_engine.methods.deadline import Deadline
from rbm_engine.result import ParameterResult
from rbm_engine.result.base import FailureCurve
from rbm_engine.result.node import Plan


def of_parameter(result: ParameterResult) -> Deadline:
    stored = result.failure_curve
    curve = ChanceCurve(np.array(stored.time), np.array(stored.chance)) if stored else None
    return Deadline("parameter", result.time_to_maintenance, result.time_to_repair, result.expected_life, curve)


def as_plan(deadline: Deadline) -> Plan:
    time, elapsed = deadline.promised or 0.0, 0.0 if deadline.from_now else deadline.age
    return Plan(
        method=deadline.method,
        life=time + elapsed,
        elapsed=elapsed,
        time_to_maintenance=time,
        law=deadline.law_name,
        from_now=deadline.from_now,
        capped=deadline.method == "statistical" and time >= deadline.reach,
        time_to_repair=deadline.repair,
        expected_life=deadline.median,
    )


def worst_chance(deadlines: Sequence[Deadline], time: Floats) -> Floats:
    return np.asarray(np.max([np.zeros_like(time), *(one.chance(time) for one in deadlines)], axis=0))


def joined_curve(
    deadlines: Sequence[Deadline], timing: Schedule, chance: Callable[[Floats], Floats]
) -> FailureCurve | None:
    """The curve of a whole that has this `chance`. It keeps the points of its soonest part, and so stays as small."""
    curves = [(or_never(one.promised), one.curve) for one in deadlines if one.curve]
    if not curves:
        return None
    # A curve of one point, such as a chance on demand, has no times to lend.
    points = min(curves, key=lambda pair: (pair[1].time.size == 1, pair[0]))[1].time
    return FailureCurve.model_validate(
        ChanceCurve.on(points, chance, [timing.time_to_maintenance, timing.time_to_repair])
    )


def curve_fields(curve: FailureCurve | None, timing: Schedule) -> dict[str, Any]:
    repair = timing.time_to_repair
    return {"failure_curve": curve, "chance_at_repair": curve.at(repair) if curve and repair is not None else None}
