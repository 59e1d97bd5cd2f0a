"""The files and tables that were read, and the findings about them."""

import hashlib

from rbm_engine.assessment.context import Context
from rbm_engine.result.base import Severity
from rbm_engine.result.inputs import InputFile, TableRead
from rbm_engine.spec.model.equipment import Spec
from rbm_engine.spec.model.sources import TableUse
from rbm_engine.tables.faults import as_yaml

_UNREAD = {
    "count": "unread_column.count",
    "outcome": "unread_column.outcome",
    "group": "unread_column.group",
    "series": "unread_column.series",
    "equipment": "unread_column.equipment",
    "quality": "unread_column.quality",
    "status": "unread_column.status",
    "date_part": "unread_column.date_part",
}


def input_files(spec: Spec) -> list[InputFile]:
    """The spec first, then its profiles and tables."""
    files = spec.sources.files
    paths = sorted(files, key=lambda path: (path != spec.sources.spec, path))
    return [InputFile(path=path, sha256=hashlib.sha256(files[path]).hexdigest()) for path in paths]


def tables_read(context: Context) -> list[TableRead]:
    nodes = {node.id: node for node in context.spec.nodes}
    for table in context.spec.tables:
        node = nodes[table.node]
        parameter = next((item for item in node.parameters if item.id == table.parameter), None)
        here = context.at(node=node, parameter=parameter)
        _report_rows(here, table)
        _report_units(here, table)
        _report_unread(here, table)
    return [TableRead.model_validate(table) for table in context.spec.tables]


def _report_rows(context: Context, table: TableUse) -> None:
    counts: tuple[tuple[str, Severity, int], ...] = (
        ("readings_skipped.words" if table.skipped_words else "readings_skipped", "warning", table.rows_skipped),
        ("readings_skipped.quality", "warning", table.rows_bad_quality),
        ("readings_skipped.stopped", "warning", table.rows_idle),
        ("idle_readings.left_out", "warning", table.rows_collapsed),
        ("idle_readings.kept", "warning", table.rows_collapsed_kept),
        ("bounded_readings.below", "info", table.rows_below_detection),
        ("bounded_readings.above", "info", table.rows_above_range),
        ("orders_not_done", "info", table.rows_not_done),
    )
    for key, severity, count in counts:
        if count:
            context.find(key, severity, count=count, file=table.file, words=context.words.some(table.skipped_words))


def _report_units(context: Context, table: TableUse) -> None:
    units: tuple[tuple[str, Severity, tuple[str, ...]], ...] = (
        ("unit_converted", "info", table.units_converted),
        ("unit_unmatched.unknown", "warning", table.units_unmatched),
        ("unit_unmatched.other_quantity", "critical", table.units_of_other_quantity),
    )
    for key, severity, stated in units:
        if stated and context.parameter:
            context.find(key, severity, stated=context.words.some(stated), unit=context.parameter.unit, file=table.file)


def _report_unread(context: Context, table: TableUse) -> None:
    for header, reason in table.doubtful_columns.items():
        context.find(_UNREAD[reason], header=header, key=as_yaml(header), file=table.file)
