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
