"""xlsx, xls and ods: bytes to a grid of cells for each sheet."""

import io
import marshal
import os
import subprocess
import sys
import zipfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from rbm_engine import limits
from rbm_engine.errors import InputError, Place
from rbm_engine.tables.files.grid import Block, Grid
from rbm_engine.tables.files.workbook.marks import FarCellError, Marks
from rbm_engine.tables.files.workbook.ods import marks_of_ods
from rbm_engine.tables.files.workbook.xls import marks_of_xls
from rbm_engine.tables.files.workbook.xlsx import marks_of_xlsx, part_named
from rbm_engine.tables.read_log import Format, ReadLog
from rbm_engine.text.numbers import quoted

_RESAVE = "save it again as xlsx or CSV"


@dataclass(frozen=True)
class Workbook:
    """`names` lists every sheet. `grids` has those that were asked for and are not empty."""

    names: list[str]
    found: bool
    grids: list[Grid]


def _far_cell(file: str, sheet: str, row: int, column: int) -> InputError:
    return InputError.at(
        Place(file, row + 1, column + 1),
        f"sheet {quoted(sheet)} reaches row {row + 1:,} and column {column + 1:,}, past the limit of "
        f"{limits.WORKBOOK_CELLS:,} cells or {limits.TABLE_COLUMNS:,} columns; delete the far cells, name the one "
        "sheet to read in `sheet`, or save the table as CSV",
    )


def _format_and_marks(data: bytes, file: str, sheet: str | None) -> tuple[Format, Marks]:
    if not data.startswith(b"PK"):
        return "xls", marks_of_xls(data)
    # Counted before the archive is opened, since opening it lists every part.
    if data.count(b"PK\x01\x02") > limits.WORKBOOK_PARTS:
        raise InputError.at(
            Place(file), f"the workbook is past the limit of {limits.WORKBOOK_PARTS:,} parts; {_RESAVE}"
        )
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
            raise InputError.at(
                Place(file),
                f"unpacked, the workbook is past the limit of {limits.WORKBOOK_UNPACKED_BYTES // limits.MB} MB; "
                "save the table alone, or as CSV",
            )
        if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in archive.infolist()):
            raise ValueError("an unusual compression")
        if part_named(archive, "xl/workbook.xml"):
            return "xlsx", marks_of_xlsx(archive, sheet)
        if "content.xml" in archive.namelist():
            return "ods", marks_of_ods(archive)
    raise InputError.at(Place(file), f"the file is an archive, but no xlsx or ods workbook; unpack it, or {_RESAVE}")


def _run_calamine(request: dict[str, Any]) -> dict[str, Any] | None:
    script = Path(__file__).with_name("process.py")
    try:
        done = subprocess.run(
            [sys.executable, "-S", "-P", str(script), str(limits.WORKBOOK_MEMORY)],
            input=marshal.dumps(request),
            capture_output=True,
            timeout=limits.WORKBOOK_SECONDS,
            # The working folder holds the user's files, which must not be imported.
            env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "RUST_BACKTRACE": "0"},
            check=True,
        )
    except subprocess.SubprocessError:
        return None
    answer: dict[str, Any] = marshal.loads(done.stdout)
    return answer


def _head(blocks: list[Block]) -> list[list[str]]:
    rows: list[list[str]] = []
    size = limits.HEADER_ROWS + 2
    for block in blocks:
        if len(rows) < size:
            columns = (column.split("\0", size)[: min(size, block.rows)] for column in block.columns)
            rows += ([cell.strip() for cell in row] for row in zip(*columns, strict=True))
    return rows[:size]


def open_workbook(data: bytes, file: str, sheet: str | None) -> Workbook:
    """Read the named sheet, or else every visible one."""
    try:
        kind, marks = _format_and_marks(data, file, sheet)
    except InputError:
        raise
    except FarCellError as error:
        raise _far_cell(file, *error.args) from None
    except Exception:  # zipfile, zlib and the XML parsers raise a dozen kinds on damaged bytes
        raise InputError.at(Place(file), f"the workbook is damaged or cut short; {_RESAVE}") from None
    reach = {"cells": limits.WORKBOOK_CELLS, "columns": limits.TABLE_COLUMNS, "rows": limits.TABLE_ROWS}
    answer = _run_calamine({"data": data, "sheet": sheet, "marks": marks.cells} | reach)
    if answer is None:
        raise InputError.at(
            Place(file),
            f"the workbook is damaged, or reading it passes the limit of {limits.WORKBOOK_MEMORY // limits.MB} MB or "
            f"{limits.WORKBOOK_SECONDS} s; delete any cells far from the table, or save it as CSV",
        )
    if "far" in answer:
        raise _far_cell(file, *answer["far"])
    if "error" in answer:
        if answer["error"].startswith(("ImportError", "ModuleNotFoundError")):
            raise InputError.at(Place(file), "reading a workbook needs python-calamine; install it, or save as CSV")
        fault = "is protected by a password" if "password" in answer["error"].lower() else "is damaged or cut short"
        raise InputError.at(Place(file), f"the workbook {fault}; {_RESAVE}")
    grids = []
    for index, name, lines, parts, merges in answer["sheets"]:
        blocks = [Block(*part) for part in parts]
        log = ReadLog(format=kind, sheet=name)
        merges = merges or marks.merges.get(index, [])
        lines, names = np.array(lines, np.intp), tuple(answer["names"])
        grids.append(Grid(file, _head(blocks), blocks, lines, log, merges=merges, sheet_names=names))
    return Workbook(answer["names"], answer["found"], grids)
