"""CSV, TSV and their relatives: text to a grid of cells."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice, zip_longest

import numpy as np

from rbm_engine.errors import InputError, Place
from rbm_engine.limits import HEADER_ROWS, LINE_CHARACTERS, TABLE_CELLS, TABLE_COLUMNS, TABLE_ROWS
from rbm_engine.tables.files.grid import Block, Grid
from rbm_engine.tables.read_log import ReadLog

SEPARATORS = ("\t", ";", "|", ",", " ")
_DECLARED = re.compile(r'"?sep=(.)"?[\t;,]*(?=\n|$)', re.I)
_DATUM = re.compile(r"[ +-]*[0-9][0-9.,:/ -]*")
_BLOCK_ROWS = 1000


def check_line_count(data: bytes, file: str) -> None:
    """Run on the bytes, so that a file past the limit is never decoded."""
    if max(data.count(b"\n"), data.count(b"\r")) > TABLE_ROWS + HEADER_ROWS:
        raise _too_many_rows(file)


def _too_many_rows(file: str) -> InputError:
    return InputError.at(Place(file), f"the table is past the limit of {TABLE_ROWS:,} rows; thin it out or split it")


class Text:
    """A decoded file. It can be looked at under each separator cheaply, and is split in full only under one."""

    def __init__(self, text: str, file: str, encoding: str) -> None:
        # A file that went through two line-end conversions ends each line with CR CR LF.
        self._text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
        self._file, self._encoding = file, encoding
        self._grids: dict[tuple[str, bool], Grid] = {}
        self.declared = None
        if declared := _DECLARED.match(self._text):
            self.declared = declared[1] if declared[1] != '"' else None
            self._text = self._text[declared.end() :]

    def separators(self) -> list[str]:
        """Those worth trying. One that the file lacks is among them, since a table may have a single column."""
        start = self._text[: 2 * LINE_CHARACTERS]
        absent = [each for each in (",", ";", "\t", "|") if each not in start]
        return absent[:1] + [each for each in SEPARATORS if each in start]

    def grid(self, separator: str, whole: bool) -> Grid:
        if (separator, whole) not in self._grids:
            if whole:
                self._check_size(separator)
            self._grids[separator, whole] = self._split(separator, whole)
        return self._grids[separator, whole]

    def _fault(self, line: int, message: str, column: int = 1) -> InputError:
        return InputError.at(Place(self._file, line, column), message)

    def _line_at(self, position: int) -> int:
        return self._text.count("\n", 0, position) + 1

    def _line_end(self, start: int) -> int:
        end = self._text.find("\n", start)
        end = len(self._text) if end < 0 else end
        if end - start > LINE_CHARACTERS:
            raise self._fault(
                self._line_at(start),
                f"the line is past the limit of {LINE_CHARACTERS:,} characters; put each row on a line of its own",
            )
        return end

    def _check_size(self, separator: str) -> None:
        text, start = self._text, 0
        rows = text.count("\n")
        if rows > TABLE_ROWS + HEADER_ROWS:
            raise _too_many_rows(self._file)
        if separator != " " and text.count(separator) + rows > TABLE_CELLS:
            raise self._too_many_cells()
        # Only a line longer than the limit on columns can pass it, so the walk leaps over shorter ones.
        while start < len(text):
            end = text.rfind("\n", start, start + TABLE_COLUMNS)
            if end < 0:
                end = self._line_end(start)
                line = text[start:end].rstrip(separator)
                if line.count(separator) >= TABLE_COLUMNS and '"' not in line and separator != " ":
                    raise self._too_many_columns(self._line_at(start))
            start = end + 1

    def _too_many_cells(self) -> InputError:
        return self._fault(1, f"the table is past the limit of {TABLE_CELLS:,} cells; delete the columns not in use")

    def _too_many_columns(self, line: int) -> InputError:
        return self._fault(line, f"the row is past the limit of {TABLE_COLUMNS:,} columns; delete those not in use")

    def _rows(self, separator: str) -> Iterator[tuple[int, list[str]]]:
        """Each row that is not empty, with the line that it starts on."""
        line = 1

        def lines() -> Iterator[str]:
            start, lines_before = 0, [0, 0, 0]
            while start < len(self._text):
                if lines_before[-3] == line:
                    raise csv.Error
                lines_before.append(line)
                self._line_end(start)
                end = self._line_end(self._text.rfind("\n", start, start + LINE_CHARACTERS) + 1 or start) + 1
                yield from io.StringIO(self._text[start:end])
                start = end

        reader = csv.reader(lines(), delimiter=separator, skipinitialspace=True)
        try:
            for row in reader:
                if reader.line_num > line:
                    self._check_quotes(row, separator, line)
                if row and (row[0].strip() or "".join(row).strip()):
                    yield line, row
                line = reader.line_num + 1
        except csv.Error:
            raise self._fault(line, 'a quote (") opens on this line and does not close; delete or close it') from None

    def _check_quotes(self, row: list[str], separator: str, line: int) -> None:
        """A stray quote, such as a ditto mark, makes one cell of the rows below it."""
        for column, cell in enumerate(row, 1):
            if "\n" in cell and cell.count(separator) >= len(row) - 1 and separator != " ":
                pieces = cell.replace("\n", separator).split(separator)
                if any(map(_DATUM.fullmatch, pieces)):
                    message = 'a quote (") opens in this cell and takes in the next rows; delete or close it'
                    raise self._fault(line, message, column)

    def _split(self, separator: str, whole: bool) -> Grid:
        source = self._rows(separator)
        total = self._text.count("\n") if whole else 0
        head: list[list[str]] = []
        blocks, lines, lengths = [], [np.zeros(0, np.intp)], [np.zeros(0, np.intp)]
        size = HEADER_ROWS + 2
        while batch := list(islice(source, size)):
            rows = [row for _, row in batch]
            lines.append(np.array([line for line, _ in batch], np.intp))
            lengths.append(np.fromiter(map(len, rows), np.intp))
            if lengths[-1].max() > 50 or separator == " ":
                rows = [row[: len("".join(["x" if cell else " " for cell in row]).rstrip())] for row in rows]
                if separator == " ":
                    lengths[-1] = np.fromiter(map(len, rows), np.intp)
            width = max(map(len, rows))
            if width > TABLE_COLUMNS:
                raise self._too_many_columns(batch[list(map(len, rows)).index(width)][0])
            if width * total > 2 * TABLE_CELLS:
                raise self._too_many_cells()
            head = head or [[cell.strip() for cell in row] for row in rows]
            if not whole:
                break
            blocks.append(Block(len(rows), ["\0".join(cells) for cells in zip_longest(*rows, fillvalue="")]))
            size = _BLOCK_ROWS
        log = ReadLog(format="csv", encoding=self._encoding, separator=separator)
        return Grid(self._file, head, blocks, np.concatenate(lines), log, np.concatenate(lengths))
