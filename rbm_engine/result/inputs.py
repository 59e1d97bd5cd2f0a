"""The files that were assessed, and how each table was read."""

from rbm_engine.result.base import Part


class InputFile(Part):
    path: str
    sha256: str


class TableRead(Part):
    file: str
    table: str
    node: str
    parameter: str | None
    format: str
    rows_read: int
    rows_skipped: int
    rows_filtered: int
    encoding: str | None
    separator: str | None
    decimal: str | None
    date_format: str | None
    header_row: int | None
    sheet: str | None
    converted_from: str | None
    rows_bad_quality: int = 0
    rows_idle: int = 0
    rows_collapsed: int = 0
    rows_not_done: int = 0
    rows_repeated: int = 0
    rows_below_detection: int = 0
    rows_above_range: int = 0
    units_converted: tuple[str, ...] = ()
    unread_columns: tuple[str, ...] = ()
    filtered_to: str | None = None
    rows_unmatched: int = 0
    items_not_assessed: tuple[str, ...] = ()
