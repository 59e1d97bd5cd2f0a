"""A first spec for a CSV file or a workbook."""

import datetime as dt
from contextlib import suppress
from pathlib import Path

from rbm_engine.errors import InputError, Place
from rbm_engine.limits import TABLE_BYTES
from rbm_engine.spec.schema.base import UNFILLED
from rbm_engine.spec.sources.stores import read_named
from rbm_engine.starter.columns import sheet_of
from rbm_engine.starter.layout import layout_of
from rbm_engine.starter.spec_text import SpecText, line, scalar
from rbm_engine.tables import Context, Options, read_file
from rbm_engine.tables.faults import listing
from rbm_engine.tables.files.sheets import encodings_of, is_workbook, open_grids


def spec_for(path: Path, as_written: str, today: dt.date) -> str:
    """The text of a spec that names the file `as_written`. What the file does not say is marked, and never guessed."""
    data, label = read_named(path, TABLE_BYTES), str(path)
    options, context = Options(), Context("readings", "hours", Place(label))
    source, doubt = f"file: {scalar(as_written)}", ""
    if not is_workbook(data, label, options, context) and len(encodings := encodings_of(data, None)) > 1:
        options, source = Options(encoding=encodings[0]), f"{source}, encoding: {encodings[0]}"
        doubt = (
            f"# CHECK: the file's encoding could be {' or '.join(encodings)}. If the headers look wrong, change it.\n"
        )
    sheets = [sheet for grid in open_grids(data, label, options, context) if (sheet := sheet_of(grid))]
    if (layout := layout_of(sheets)).readings:
        return doubt + SpecText(layout, source, path.stem, today).text()
    with suppress(InputError):
        read_file(data, label, options, Context("records", "hours", Place(label)))
        return doubt + _of_failures(source, path.stem, today)
    headers = listing((column.head.text for sheet in sheets for column in sheet.columns), 15)
    raise InputError.at(
        Place(label),
        f"no readings were recognised{f' under the headers {headers}' if headers else ''}; a table needs a column of "
        "dates or hours beside one of values, or a column for each date. Name the file that has the readings, or "
        "fill in the spec that `rbm init` prints",
    )


def _of_failures(source: str, stem: str, today: dt.date) -> str:
    lines = [
        "# A first spec, written by `rbm init --from`. The file holds the lives of like parts.",
        f"# Replace each {UNFILLED}, and look at each line with CHECK. `rbm check` lists what is left.",
        "spec_version: 1",
        line(f"equipment: {{id: {scalar(stem)}}}", "it names the report's files"),
        line(f"as_of: {today}", "CHECK: the day on which the part had the `age` below"),
        line("time_unit: hours", "CHECK: the unit of the lives"),
        line(f"age: {UNFILLED}", "how long the part that is assessed has run"),
        "",
        "nodes:",
        "  - id: main",
        f"    failures: {{records: {{{source}}}}}",
    ]
    return "\n".join([*lines, ""])
