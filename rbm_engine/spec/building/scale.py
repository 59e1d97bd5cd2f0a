"""`scale: log` needs values above 0."""

from rbm_engine.spec.model.node import Node
from rbm_engine.spec.model.parameter import Parameter
from rbm_engine.spec.problems import Problems, shown
from rbm_engine.spec.schema.equipment import SpecForm
from rbm_engine.text.numbers import quoted


def check_log_scales(form: SpecForm, nodes: tuple[Node, ...], problems: Problems) -> None:
    for node_form, node in zip(form.nodes, nodes, strict=True):
        for parameter_form, parameter in zip(node_form.parameters, node.parameters, strict=True):
            levels = (parameter_form.assumptions, node_form.assumptions, form.assumptions)
            scale = next((level.scale for level in levels if level and level.scale), None)
            if scale and scale.value == "log" and (least := _least_value(parameter)) <= 0:
                problems.add(
                    scale.at.place,
                    f"`scale: log` needs values above 0, and the parameter {quoted(parameter.id)} has {shown(least)}; "
                    "write a reading of 0 as the least that the gauge detects, or give this parameter `scale: linear`",
                )


def _least_value(parameter: Parameter) -> float:
    """A reading below a lower limit has no need of a logarithm."""
    values = [value for value in (parameter.limit.max, parameter.limit.min, parameter.initial) if value is not None]
    if parameter.limit.min is None:
        values += [float(series.value.min()) for series in (*parameter.phases, *parameter.analogues)]
    return min(values, default=1.0)
