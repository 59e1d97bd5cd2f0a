"""Where each assumption came from."""

from collections.abc import Callable, Iterable, Sequence

from rbm_engine.assessment.context import Context, assumed_values
from rbm_engine.assessment.schedule.times import lead_time
from rbm_engine.result import NodeResult
from rbm_engine.result.equipment import Assumption
from rbm_engine.spec.model.assumptions import Setting

_ON_WEAR = ("rate", "start_value", "planning", "grades", "scale", "gauge_error", "kind")
_NEEDS: dict[str, Callable[[NodeResult], object]] = {
    **dict.fromkeys(_ON_WEAR, lambda node: node.parameters),
    **dict.fromkeys(("xi", "wear_out"), lambda node: node.statistical),
    "q": lambda node: node.statistical or node.rate,
    "nu": lambda node: node.parameters or node.statistical,
    **dict.fromkeys(("law", "shape"), lambda node: node.records),
    "update": lambda node: node.bayes,
    "delta": lambda node: node.experts,
    "alpha": lambda node: node.fiducial,
    "seed": lambda node: node.nonparametric and node.nonparametric.smooth,
    "gamma_for": lambda node: node.assumptions.gamma_for == "equipment",
    "lead_time": lambda node: node.parameters and node.time_to_repair is not None,
}
"""What a node must have for an assumption to bear on it. One that is not listed always does."""


def assumption_origins(context: Context, results: Sequence[NodeResult]) -> list[Assumption]:
    """Every assumption of the whole spec, then those that a node or a parameter sets for itself."""
    values = dict(assumed_values(context.assumptions()))
    values["lead_time"] = lead_time(values["lead_time"], context.spec.usage_per_year)
    pairs = list(zip(context.spec.nodes, results, strict=True))
    # The equipment's own γ bears on every node, whatever that node declares.
    of_whole = ("gamma",) if values["gamma_for"] == "equipment" else ()
    rows = [
        _row(
            context,
            key,
            value,
            context.spec.settings.get(key),
            (r for n, r in pairs if key in of_whole or key not in n.settings),
        )
        for key, value in values.items()
        if value is not None
    ]
    for node, result in pairs:
        for parameter in (None, *node.parameters):
            if settings := (parameter or node).settings:
                here = context.at(node=node, parameter=parameter)
                own = assumed_values(here.assumptions())
                rows += [_row(here, key, value, settings[key], [result]) for key, value in own if key in settings]
    return rows


def _row(
    context: Context, key: str, value: float | str | list[float], setting: Setting | None, nodes: Iterable[NodeResult]
) -> Assumption:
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
        used=any(map(_NEEDS.get(key, bool), nodes)),
    )
