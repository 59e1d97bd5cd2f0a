"""Reads each table that a spec names, and remembers how for the report."""

import datetime as dt
from typing import Any

from rbm_engine.errors import InputError
from rbm_engine.limits import TABLE_BYTES, TABLE_ROWS
from rbm_engine.spec.building.timeline import Timeline
from rbm_engine.spec.model.sources import TableUse
from rbm_engine.spec.problems import Problems
from rbm_engine.spec.schema.parameter import ParameterForm
from rbm_engine.spec.schema.table import TableSource
from rbm_engine.spec.sources.inline_rows import inline_table
from rbm_engine.spec.sources.spec_files import Files
from rbm_engine.spec.yaml.tree import List, Scalar
from rbm_engine.tables import Context, Table, read_file
from rbm_engine.tables.catalogue import Kind

# Over all the tables of one spec: one large file can be named many times.
ALL_ROWS = 5 * TABLE_ROWS


class TableReader:
    """While the spec's time unit is faulty a header cannot be judged, so files are only looked for."""

    def __init__(self, files: Files, problems: Problems, timeline: Timeline, as_of: dt.date | None) -> None:
        self.files, self.problems = files, problems
        self._time_unit, self._all_year, self._as_of = timeline.unit, timeline.runs_all_year, as_of
        self._read: list[tuple[str, str, str, str | None, dict[str, Any]]] = []
        self._rows = 0

    def read(
        self, source: TableSource, kind: Kind, node: str, parameter: ParameterForm | None = None, name: str = ""
    ) -> Table | None:
        """None for a table that is absent, written as `[]`, or faulty."""
        if source is None or (isinstance(source, List) and not source.items):
            return None
        at = source if isinstance(source, List) else source.file
        if at is None or self._rows > ALL_ROWS:
            self.problems.count += 1  # already reported
            return None
        names, unit = ((parameter.id, parameter.name), parameter.unit) if parameter else ((), None)
        context = Context(
            kind, self._time_unit or "hours", at.place, names, unit, self._as_of, runs_all_year=self._all_year
        )
        try:
            if isinstance(source, List):
                path, table = source.file.path, inline_table(source, context, self.problems)
            else:
                assert isinstance(at, Scalar)
                path, data = self.files.read(at, TABLE_BYTES)
                usable = self._time_unit is not None and not source.faulty
                table = read_file(data, self.files.store.label(path), source.options(), context) if usable else None
        except InputError as error:
            self.problems.extend(error.problems)
            return None
        if table is None:
            self.problems.count += 1  # already reported
            return None
        self._rows += len(table) + table.how.get("rows_filtered", 0)
        if self._rows > ALL_ROWS:
            self.problems.add(at.place, f"this spec's tables pass the limit of {ALL_ROWS:,} rows here; split the spec")
        self._read.append((path, name or kind, node, parameter.id if parameter else None, table.how))
        return table if len(table) else None

    def uses(self) -> tuple[TableUse, ...]:
        return tuple(
            TableUse(self.files.key(path), table, node, parameter, **how)
            for path, table, node, parameter, how in self._read
        )
