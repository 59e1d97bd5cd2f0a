"""The tables that rbm 0.1.0 misread, and that are now read differently or refused."""

from collections import Counter

import numpy as np

from rbm_engine.result import NodeResult, Result
from rbm_engine.result.inputs import TableRead
from rbm_engine.spec import Spec
from rbm_engine.spec.model.failures import Events

# Parts of the messages that refuse what it loaded.
_REFUSALS = (
    "so the rows are about different things",
    "this formula has no saved result",
    "is a spreadsheet error",
    "is a percentage",
    "looks like a part of a date",
    "convert the readings, or state the parameter's `unit`",
    "may be one more survey",
    "may mark where observation starts or ends",
    "more rows from here have the same fault",
)
_REFUSALS_OF_DATED_EVENTS = (
    "stands for a date, but",
    "has no known beginning",
    "is after as_of",
    "a date cannot be turned into",
)


def is_new_refusal(message: str, stored: Result) -> bool:
    has_events = any(table.table == "events" for table in stored.tables)
    return any(part in message for part in (*_REFUSALS, *(_REFUSALS_OF_DATED_EVENTS if has_events else ())))


def was_misread(node: NodeResult, result: Result) -> bool:
    """Where the age is taken from the records, a table of one node moves the times of all."""
    spec = result.spec
    tables = (table for table in result.tables if table.node == node.id or not result.age_given)
    return spec is not None and any(_is_read_differently(table, spec) for table in tables)


def has_reading_between_jobs(node: NodeResult, result: Result) -> bool:
    """A reading on a day with work at two times went with the job that was listed first, and now with the earlier."""
    if result.spec is None:
        return False
    written = next(one for one in result.spec.nodes if one.id == node.id)
    for parameter in written.parameters:
        work = written.maintenance if parameter.maintenance is None else parameter.maintenance
        moments = {job.day for restoration in work for job in restoration.jobs if job.day is not None}
        # The first job of a day with two decided the matter only for an untimed reading, or if it was untimed itself.
        days = [day for day, jobs in Counter(moment // 1 for moment in moments).items() if jobs > 1]
        for dates in (phase.day for phase in parameter.phases if phase.day is not None):
            if any(day in dates or (day in moments and day in np.floor(dates)) for day in days):
                return True
    return False


def _is_read_differently(table: TableRead, spec: Spec) -> bool:
    left_out = table.rows_bad_quality + table.rows_idle + table.rows_collapsed + table.rows_not_done
    if left_out or table.units_converted or table.date_format == "YYYY":
        return True
    if table.converted_from and b"kilo" in spec.sources.files[table.file].lower():
        return True
    node = next(node for node in spec.nodes if node.id == table.node)
    if table.format == "xls" and any(
        "%" in (item.unit or "") for item in node.parameters if item.id == table.parameter
    ):
        return True
    if table.table == "records":
        # The word list outranked a declared code.
        return any(b"failure_code" in data for data in spec.sources.files.values())
    if table.table == "events" and isinstance(node.failures, Events):
        # Dates were taken for ages. A `count` column was ignored, and now puts several failures at one time.
        return bool(table.date_format) or any((np.diff(unit.failures) == 0).any() for unit in node.failures.units)
    return False
