"""The files and tables that were read, and the findings about them."""

import hashlib

from rbm_engine.assessment.context import Context
from rbm_engine.result.inputs import InputFile, TableRead
from rbm_engine.spec.model.equipment import Spec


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
