"""Where each assumption and each table came from."""

import hashlib

from rbm_engine.assessment.context import Context, assumed_values
from rbm_engine.result.equipment import Assumption, InputFile, TableRead
from rbm_engine.spec.assumptions import Setting
from rbm_engine.spec.model import Spec


def assumption_origins(context: Context) -> list[Assumption]:
    """Every assumption of the whole spec, then those that a node or a parameter sets for itself."""
    values = assumed_values(context.assumptions())
    rows = [_row(context, key, value, context.spec.settings.get(key)) for key, value in values]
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


def input_files(spec: Spec) -> list[InputFile]:
    """The spec first, then its profiles and tables."""
    files = spec.sources.files
    paths = sorted(files, key=lambda path: (path != spec.sources.spec, path))
    return [InputFile(path=path, sha256=hashlib.sha256(files[path]).hexdigest()) for path in paths]


def tables_read(context: Context) -> list[TableRead]:
    nodes = {node.id: node for node in context.spec.nodes}
    for table in context.spec.tables:
        if table.rows_skipped:
            node = nodes[table.node]
            parameter = next((item for item in node.parameters if item.id == table.parameter), None)
            context.at(node=node, parameter=parameter).find(
                "readings_skipped", count=table.rows_skipped, file=table.file
            )
    return [TableRead.model_validate(table) for table in context.spec.tables]
