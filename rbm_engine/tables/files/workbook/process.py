"""A script that reads a workbook from standard input and writes its cells, marshalled, to standard output.

It runs as a process of its own because calamine allocates whatever range a file claims, and a failed allocation
aborts the process. It imports nothing of the package, so that it starts in a few hundredths of a second.
"""

import contextlib
import datetime as dt
import io
import marshal
import re
import sys
from itertools import islice
from typing import Any

_BLOCK_ROWS = 1000
_DURATION = re.compile(r"PT(\d{1,7})H(\d\d)M(\d\d(?:\.\d+)?)S")  # calamine leaves an ods file's long ones as text


def _cap_memory(size: int) -> None:
    if sys.platform != "win32":
        import resource

        for limit, value in ((resource.RLIMIT_CORE, 0), (resource.RLIMIT_AS, size)):
            with contextlib.suppress(ValueError, OSError):
                resource.setrlimit(limit, (value, value))


def _text(cell: Any) -> str:
    if isinstance(cell, str) and cell.startswith("PT") and (found := _DURATION.fullmatch(cell)):
        cell = dt.timedelta(hours=int(found[1]), minutes=int(found[2]), seconds=float(found[3]))
    if isinstance(cell, str):
        return cell.replace("\0", "")
    if isinstance(cell, float):
        return repr(cell).removesuffix(".0")
    if isinstance(cell, dt.timedelta):
        minutes, seconds = divmod(round(cell.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else "")
    return str(cell)


def _cells(sheet: Any, marks: dict[int, dict[int, str]]) -> tuple[list[int], list[Any]]:
    """The line numbers of the rows that are not empty, and those rows in blocks of columns."""
    left = [""] * sheet.start[1]
    source = enumerate(sheet.iter_rows())
    lines: list[int] = []
    blocks: list[Any] = []
    while True:
        batch = [(index, left + row) for index, row in islice(source, _BLOCK_ROWS)]
        if not batch:
            # Marked cells look empty to calamine, so they may lie below its range.
            batch = [(index, []) for index in sorted(marks)]
        if not batch:
            return lines, blocks
        rows = []
        for index, row in batch:
            for column, mark in marks.pop(index, {}).items():
                row += [""] * (column + 1 - len(row))
                if mark == "%" and type(row[column]) in (int, float):
                    row[column] = f"{row[column] * 100:.15g}%"
                elif mark != "%":
                    row[column] = mark
            if row.count("") < len(row):
                rows.append(row)
                lines.append(index + 1)
        if rows:
            width = max(map(len, rows))
            columns = list(zip(*(row + [""] * (width - len(row)) for row in rows), strict=True))
            native = [bytes([type(cell) is not str for cell in cells]) for cells in columns]
            blocks.append((len(rows), ["\0".join(map(_text, cells)) for cells in columns], native))


def _read(request: dict[str, Any]) -> dict[str, Any]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(request.pop("data")))
    listed = [(n, each) for n, each in enumerate(book.sheets_metadata) if each.typ == SheetTypeEnum.WorkSheet]
    wanted = request["sheet"]
    if wanted is None:
        chosen = [(n, each) for n, each in listed if each.visible == SheetVisibleEnum.Visible]
    else:
        chosen = [(n, each) for n, each in listed if each.name.strip().casefold() == wanted.strip().casefold()]
        chosen = chosen or [pair for number, pair in enumerate(listed, 1) if str(number) == wanted]
    sheets, cells = [], 0
    for index, each in chosen:
        sheet = book.get_sheet_by_index(index)
        if sheet.end is None:
            continue
        cells += (sheet.end[0] + 1) * (sheet.end[1] + 1)
        if cells > request["cells"] or sheet.end[1] >= request["columns"] or sheet.end[0] >= request["rows"]:
            return {"far": (each.name, *sheet.end)}
        merges = [(top + 1, left, low + 1, right) for (top, left), (low, right) in sheet.merged_cell_ranges or ()]
        sheets.append((index, each.name, *_cells(sheet, request["marks"].get(index, {})), merges))
    return {"names": [each.name for _, each in listed], "found": bool(chosen), "sheets": sheets}


def main() -> None:
    _cap_memory(int(sys.argv[1]))
    try:
        answer = _read(marshal.loads(sys.stdin.buffer.read()))
    except MemoryError:
        sys.exit(1)
    except BaseException as error:  # a Rust panic is no Exception
        answer = {"error": f"{type(error).__name__}: {error}"}
    sys.stdout.buffer.write(marshal.dumps(answer))


if __name__ == "__main__":
    main()
