"""The folder's list of outages, as the rows of a form."""

import csv
import io
import tempfile
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path, PurePosixPath

from rbm_engine.errors import InputError, Place
from rbm_engine.plant.model import Outage
from rbm_engine.plant.outages import read_outages
from rbm_engine.web.folder import Folder
from rbm_engine.web.proposal import Proposal

COLUMNS = ("id", "from", "to", "budget", "hours")
_STEM = "outages"
Row = Sequence[str]


def is_outage_list(name: str) -> bool:
    return PurePosixPath(name).stem.lower() == _STEM


def outage_file(folder: Folder, proposal: Proposal) -> str | None:
    """The shallowest file that is named so. The form writes CSV, which therefore goes before its neighbours."""
    names = filter(is_outage_list, {*folder.stamps(), *proposal.files})
    return min(names, key=lambda name: (name.count("/"), not name.lower().endswith(".csv"), name), default=None)


def file_to_write(folder: Folder, proposal: Proposal) -> str:
    name = outage_file(folder, proposal) or _STEM
    return name if name.lower().endswith(".csv") else str(PurePosixPath(name).with_suffix(".csv"))


def outages_in(folder: Folder, proposal: Proposal) -> list[Outage]:
    name = outage_file(folder, proposal)
    if name is None or (data := proposal.read(folder, name)) in (None, as_csv([])):
        return []
    with tempfile.TemporaryDirectory(prefix="rbm-") as scratch:
        path = Path(scratch, PurePosixPath(name).name)
        path.write_bytes(data or b"")
        try:
            return read_outages(path)
        except InputError as error:
            raise InputError(replace(one, place=replace(one.place, file=name)) for one in error.problems) from None


def rows_of(outages: Iterable[Outage]) -> list[Row]:
    cells = ((one.id, one.start, one.end, one.budget, one.hours_available) for one in outages)
    return [["" if c is None else f"{c:.15g}" if isinstance(c, float) else str(c) for c in row] for row in cells]


def as_csv(rows: Sequence[Row], name: str = "") -> bytes:
    """With a byte-order mark, without which Excel misreads Cyrillic."""
    for line, row in enumerate(rows, 2):
        if row[0].startswith(("=", "+", "-", "@")):
            raise InputError.at(
                Place(name, line), "a spreadsheet would take this name for a formula; start it otherwise"
            )
    width = len(COLUMNS) if any(any(row[3:]) for row in rows) else 3
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(row[:width] for row in (COLUMNS, *rows))
    return text.getvalue().encode("utf-8-sig")
