"""A parameter's `kind` and `scale`: as some level of the spec declares them, or else as its unit implies."""

import math
from collections.abc import Sequence
from dataclasses import replace

from rbm_engine.methods.forecast.priors import KINDS
from rbm_engine.spec.model.assumptions import Setting
from rbm_engine.spec.model.parameter import Limit, Parameter
from rbm_engine.spec.problems import Problems, shown
from rbm_engine.spec.schema.assumptions import AssumptionsForm, nearest_declared
from rbm_engine.tables.terms.value_units import dimension, measures
from rbm_engine.text.numbers import quoted


def kind_by_unit(unit: str, limit: Limit) -> str | None:
    """Only where there is no doubt. A speed in m/s is a flow, and a resistance that must stay low is a contact's."""
    if len(found := measures(unit)) != 1:
        return None
    measured, size = found[0].dimension, found[0].size
    if measured == dimension("length/time") and limit.max is not None:
        return "vibration" if any(math.isclose(size, length) for length in (1e-3, 0.0254)) else None
    return "insulation" if measured == dimension("resistance") and size >= 1e6 and limit.min is not None else None


def with_kind(
    parameter: Parameter, levels: Sequence[AssumptionsForm | None], stated_units: Sequence[str], problems: Problems
) -> Parameter:
    """`levels` run from the parameter outward. `stated_units` are in the headers of its readings."""
    settings, scale = dict(parameter.settings), nearest_declared(levels, "scale")
    unit = parameter.unit or (stated_units[0] if len(stated_units) == 1 else None)
    declared = settings.get("kind") or nearest_declared(levels, "kind")
    kind = declared.value if declared else kind_by_unit(unit or "", parameter.limit)
    if kind and not declared:
        settings["kind"] = Setting(kind, declared=False)
    if scale is None and kind and KINDS[kind].scale == "log" and _least_value(parameter) > 0:
        settings["scale"] = Setting("log", declared=False)
    if scale and scale.value == "log" and (least := _least_value(parameter)) <= 0:
        problems.add(
            scale.at.place,
            f"`scale: log` needs values above 0, and the parameter {quoted(parameter.id)} has {shown(least)}; "
            "write a reading of 0 as the least that the gauge detects, or give this parameter `scale: linear`",
        )
    # A kind's priors have a unit, so it takes the header's where the spec gives none.
    return replace(parameter, settings=settings, unit=unit) if kind not in (None, "general") else parameter


def _least_value(parameter: Parameter) -> float:
    """A reading below a lower limit has no need of a logarithm."""
    values = [value for value in (parameter.limit.max, parameter.limit.min, parameter.initial) if value is not None]
    if parameter.limit.min is None:
        values += [float(series.value.min()) for series in (*parameter.phases, *parameter.analogues)]
    return min(values, default=1.0)
