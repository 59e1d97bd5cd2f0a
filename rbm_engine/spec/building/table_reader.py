"""Reads each table that a spec names, and remembers how for the report."""

import datetime as dt
from collections.abc import Iterable
from dataclasses import replace

from rbm_engine.errors import InputError, Place
from rbm_engine.limits import TABLE_BYTES, TABLE_ROWS
from rbm_engine.spec.building.inline_rows import inline_table
from rbm_engine.spec.building.removals import lives_between_dates
from rbm_engine.spec.building.timeline import Timeline
from rbm_engine.spec.model.sources import TableUse
from rbm_engine.spec.problems import Problems
from rbm_engine.spec.schema.parameter import ParameterForm
from rbm_engine.spec.schema.table import FileForm, TableSource
from rbm_engine.spec.sources.spec_files import Files
from rbm_engine.spec.yaml.tree import List
from rbm_engine.tables import Context, Table, read_files
from rbm_engine.tables.read_log import ReadLog
from rbm_engine.tables.shared import SharedWork
from rbm_engine.tables.table import Selector
from rbm_engine.tables.terms.catalogue import Kind
from rbm_engine.text.dates import EPOCH

# Over all the tables of one spec: one large file can be named many times.
ALL_ROWS = 5 * TABLE_ROWS

# Whatever `as_of` is, a two-digit year reads alike within this many days before it.
_SAME_CENTURY = 79 * 365

# For each `file` key and items: the context that it was read in, the path behind each log, and the table.
FilesRead = dict[tuple[int, tuple[Selector, ...]], tuple[Context, list[str], Table]]


class TableReader:
    """While the spec's time unit is faulty a header cannot be judged, so files are only looked for.

    `selectors` are the items that the tables now being read stand beneath. `without_rows` lists the tables in which
    such an item had no row. `earlier` keeps the files' tables for the next reader of the same forms.
    """

    def __init__(
        self,
        files: Files,
        problems: Problems,
        timeline: Timeline,
        as_of: dt.date | None,
        shared: SharedWork,
        earlier: FilesRead,
    ) -> None:
        self.selectors: tuple[Selector, ...] = ()
        self.without_rows: list[str] = []
        self._shared, self._earlier = shared, earlier
        self.files, self.problems, self.timeline, self._as_of = files, problems, timeline, as_of
        self._read: list[tuple[list[str], str, str, str | None, list[ReadLog]]] = []
        self._rows = 0

    def read(
        self,
        source: TableSource,
        kind: Kind,
        node: str,
        parameter: ParameterForm | None = None,
        name: str = "",
        beside: Iterable[str] = (),
    ) -> Table | None:
        """None for a table that is absent, written as `[]`, or faulty. `beside` names columns that it must have."""
        if source is None or (isinstance(source, List) and not source.items):
            return None
        at = source if isinstance(source, List) else source.file and source.file[0]
        if not at or self._rows > ALL_ROWS:
            self.problems.count += 1  # already reported
            return None
        context = replace(self._context(kind, at.place, parameter), beside=tuple(beside))
        try:
            if isinstance(source, List):
                paths, table = [source.file.path], inline_table(source, context, self.problems)
            else:
                paths, table = self._read_files(source, context)
        except InputError as error:
            self.problems.extend(error.problems)
            return None
        if table is None:
            self.problems.count += 1  # already reported
            return None
        self._rows += len(table) + sum(log.rows_filtered for log in table.logs if not log.filtered_to)
        if self._rows > ALL_ROWS:
            with self.problems.about(None):
                message = f"this spec's tables pass the limit of {ALL_ROWS:,} rows here; split the spec"
                self.problems.add(at.place, message)
        if not len(table) and kind != "maintenance" and table.log.filtered_to:
            self.without_rows.append(f"{self.files.store.label(paths[0])} has no {kind} for it")
        if not isinstance(source, List):
            table.logs[:] = (replace(log, row_choice=source.options().row_choice) for log in table.logs)
        # The list itself is kept: later steps add to the logs, such as the rows of a stopped machine.
        self._read.append((paths, name or kind, node, parameter.id if parameter else None, table.logs))
        self.timeline.note_dates(table)
        if len(table) and table.has("installed"):
            return lives_between_dates(table, self.timeline, self.problems)
        return table if len(table) else None

    def _context(self, kind: Kind, place: Place, parameter: ParameterForm | None) -> Context:
        timeline, limit = self.timeline, parameter and parameter.limit
        return Context(
            kind,
            timeline.unit or "hours",
            place,
            names=(parameter.id, parameter.name) if parameter else (),
            value_unit=parameter.unit if parameter else None,
            as_of=self._as_of,
            runs_all_year=timeline.runs_all_year,
            limit=(limit.min, limit.max) if limit else (None, None),
            in_service=timeline.form.in_service,
            equipment=timeline.form.equipment.id if timeline.form.equipment else None,
            selectors=self.selectors,
            needs_both_clocks=bool(timeline.form.measured),
            shared=self._shared if self.selectors else None,
        )

    def _read_files(self, source: FileForm, context: Context) -> tuple[list[str], Table | None]:
        """The path behind each of the table's logs. A file that two names fit is read once."""
        key = id(source), self.selectors
        if key not in self._earlier or not _reads_alike(source, context, self._earlier[key][0], self._earlier[key][2]):
            paths, table = self._read_anew(source, context)
            if table is None:
                return [], None
            self._earlier[key] = context, paths, table
        _, paths, table = self._earlier[key]
        return paths, replace(table, logs=list(table.logs))

    def _read_anew(self, source: FileForm, context: Context) -> tuple[list[str], Table | None]:
        found: dict[str, bytes] = {}
        for name in source.file or ():
            found |= self.files.read_matching(name, TABLE_BYTES)
        if self.timeline.unit is None or source.faulty:
            return [], None
        paths = {self.files.store.label(path): path for path in found}
        table = read_files({label: found[path] for label, path in paths.items()}, source.options(), context)
        return [paths[log.cells.sheet.file] for log in table.logs if log.cells], table

    def uses(self) -> tuple[TableUse, ...]:
        return tuple(
            TableUse(**vars(log), file=self.files.key(path), table=table, node=node, parameter=parameter)
            for paths, table, node, parameter, logs in self._read
            for path, log in zip(paths, logs, strict=True)
        )


def _reads_alike(source: FileForm, context: Context, earlier: Context, table: Table) -> bool:
    """Whether the `table` of an `earlier` context still stands, now that `as_of` may be known.

    That date settles the century of a two-digit year, and whether a plain number may be a date that lost its format.
    """
    if replace(context, as_of=None) != earlier or context.as_of is None:
        return context == earlier
    options, days_ago = source.options(), context.as_of.toordinal() - EPOCH - table.numbers("time") // 1
    has_only_dates = context.kind == "readings" and table.dated("time").all() and not table.has("meter")
    is_recent = ((days_ago >= 0) & (days_ago < _SAME_CENTURY)).all()
    return bool(has_only_dates and is_recent and not (options.where or options.except_))
