"""The files and tables that were read, and the findings about them."""

import hashlib
from functools import lru_cache

from rbm_engine.assessment.context import Context
from rbm_engine.result.base import Severity
from rbm_engine.result.inputs import InputFile, TableRead
from rbm_engine.spec.model.equipment import Spec
from rbm_engine.spec.model.sources import TableUse
from rbm_engine.spec.sources.readout import shared_cells
from rbm_engine.tables.faults import as_yaml

_UNREAD = {
    "count": "unread_column.count",
    "outcome": "unread_column.outcome",
    "group": "unread_column.group",
    "series": "unread_column.series",
    "equipment": "unread_column.equipment",
    "quality": "unread_column.quality",
    "status": "unread_column.status",
    "unit": "unread_column.unit",
    "date_part": "unread_column.date_part",
}
_CELL_NOTES: dict[str, tuple[str, Severity]] = {
    "empty": ("empty_cell", "info"),
    "converted": ("unit_converted.column", "info"),
    "unmatched": ("unit_unmatched.column", "warning"),
}
_MOST_NAMED = 100


def input_files(spec: Spec) -> list[InputFile]:
    """The spec first, then its profiles and tables."""
    files = spec.sources.files
    paths = sorted(files, key=lambda path: (path != spec.sources.spec, path))
    return [InputFile(path=path, sha256=_sha256(files[path])) for path in paths]


@lru_cache(maxsize=8)
def _sha256(data: bytes) -> str:
    """Cached, since all the items of a spec have the same files."""
    return hashlib.sha256(data).hexdigest()


def tables_read(context: Context) -> list[TableRead]:
    nodes = {node.id: node for node in context.spec.nodes}
    for table in context.spec.tables:
        if table.table == "items":
            _report_items(context, table)
            continue
        node = nodes[table.node]
        parameter = next((item for item in node.parameters if item.id == table.parameter), None)
        here = context.at(node=node, parameter=parameter)
        _report_rows(here, table)
        _report_units(here, table)
        _report_unread(here, table)
    _report_unmatched(context)
    for first, second, header in shared_cells(context.spec):
        one, other = (f"{use.node}/{use.parameter}" for use in (first, second))
        context.add_finding("shared_cells", first=one, second=other, header=header, file=_file_and_sheet(second))
    return [TableRead.model_validate(table) for table in context.spec.tables]


def _file_and_sheet(table: TableUse) -> str:
    return f"{table.file} [{table.sheet}]" if table.sheet else table.file


def _report_items(context: Context, table: TableUse) -> None:
    file, some = _file_and_sheet(table), context.words.some
    if table.items_not_assessed:
        context.add_finding(
            "items_not_assessed", "critical", file=file, items=some(table.items_not_assessed, _MOST_NAMED)
        )
    for note in table.cell_notes:
        key, severity = _CELL_NOTES[note.kind]
        units = {"stated": note.stated, "unit": note.unit}
        context.add_finding(key, severity, file=file, header=note.header, items=some(note.items), **units)


def _report_unmatched(context: Context) -> None:
    """Once for each table, however many nodes read it. Such a row may be this equipment's, under a mistyped key."""
    tables = {(t.file, t.sheet, t.first_unmatched_line): t for t in context.spec.tables if t.rows_unmatched}
    for table in tables.values():
        keys = context.words.some([f"“{key}”" for key in table.unmatched_keys])
        values = {"count": table.rows_unmatched, "line": str(table.first_unmatched_line), "keys": keys}
        context.add_finding("unmatched_rows", file=_file_and_sheet(table), **values)
    for file, names in dict.fromkeys((t.file, t.unmatched_names) for t in context.spec.tables if t.unmatched_names):
        context.add_finding(
            "unmatched_rows.names", file=file, names=context.words.some([f"“{name}”" for name in names])
        )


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
            context.add_finding(
                key, severity, count=count, file=table.file, words=context.words.some(table.skipped_words)
            )


def _report_units(context: Context, table: TableUse) -> None:
    units: tuple[tuple[str, Severity, tuple[str, ...]], ...] = (
        ("unit_converted", "info", table.units_converted),
        ("unit_unmatched.unknown", "warning", table.units_unmatched),
        ("unit_unmatched.other_quantity", "critical", table.units_of_other_quantity),
    )
    for key, severity, stated in units:
        if stated and context.parameter:
            context.add_finding(
                key, severity, stated=context.words.some(stated), unit=context.parameter.unit, file=table.file
            )


def _report_unread(context: Context, table: TableUse) -> None:
    for header, reason in table.doubtful_columns.items():
        context.add_finding(_UNREAD[reason], header=header, key=as_yaml(header), file=table.file)
