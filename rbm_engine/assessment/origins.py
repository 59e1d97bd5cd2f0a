"""Where each assumption came from."""

from rbm_engine.assessment.context import Context, assumed_values
from rbm_engine.result.equipment import Assumption
from rbm_engine.spec.model.assumptions import Setting


def assumption_origins(context: Context) -> list[Assumption]:
    """Every assumption of the whole spec, then those that a node or a parameter sets for itself."""
    values = assumed_values(context.assumptions())
    rows = [_row(context, key, value, context.spec.settings.get(key)) for key, value in values if value is not None]
    for node in context.spec.nodes:
        for parameter in (None, *node.parameters):
            if settings := (parameter or node).settings:
                here = context.at(node=node, parameter=parameter)
                values = assumed_values(here.assumptions())
                rows += [_row(here, key, value, settings[key]) for key, value in values if key in settings]
    return rows


def _row(context: Context, key: str, value: float | str | list[float], setting: Setting | None) -> Assumption:
    origin = setting.origin if setting else None
    return Assumption(
        key=key,
        value=value,
        node=context.node.id if context.node else None,
        parameter=context.parameter.id if context.parameter else None,
        file=origin.file if origin else None,
        line=origin.line if origin else None,
        rationale=setting.rationale if setting else None,
        source=setting.source if setting else None,
    )
