"""One column of text cells on its way to a type."""

from collections.abc import Callable
from dataclasses import dataclass

from rbm_engine.errors import Place
from rbm_engine.tables.table import Flags
from rbm_engine.tables.terms.headings import Heading


@dataclass(eq=False)
class Column:
    """`place(row)` is a cell's position, and row −1 is the header's. An empty cell is `""`.

    `native` flags the cells that a workbook holds as numbers or dates. `label` is the phase or unit that a column of a
    wide table stands for. `unfiltered` gives the cells before `where` and `except`. `chosen` says that `columns`
    names this one. `title` is a line above the header that states a unit of time. `units` has each row's unit
    of measure, where a column gives it. `across` marks the times of a survey, which are its value columns' headers.
    """

    name: str
    head: Heading
    cells: list[str]
    place: Callable[[int], Place]
    native: Flags | None = None
    label: str | None = None
    unfiltered: Callable[[], list[str]] | None = None
    chosen: bool = False
    title: Heading | None = None
    across: bool = False
    units: list[str] | None = None
