"""Read the outage windows, from a table or a YAML list."""

from difflib import get_close_matches
from pathlib import Path

import numpy as np

from rbm_engine.errors import InputError, Place
from rbm_engine.limits import SPEC_BYTES
from rbm_engine.plant.model import Outage
from rbm_engine.spec.building.inline_rows import inline_table
from rbm_engine.spec.problems import Problems
from rbm_engine.spec.sources.stores import read_named
from rbm_engine.spec.yaml.reader import read_yaml
from rbm_engine.spec.yaml.tree import List, Map
from rbm_engine.tables import Context, Options, Table, read_file
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.text.dates import to_date
from rbm_engine.text.numbers import quoted

_EXAMPLE = "{id: Autumn, from: 2026-10-01, to: 2026-11-05}"


def read_outages(path: Path) -> list[Outage]:
    """The outages in order of start. One with no id is named by its first day."""
    problems = Problems()
    table = _table(path, problems)
    if table is None or problems.count:
        raise problems.error()
    start, end = table.numbers("from"), table.numbers("to")
    for name, days in (("from", start), ("to", end)):
        dated = table.is_date(name)
        undated = ~np.isnan(days) if dated is None else ~np.isnan(days) & ~dated
        problems.rows(table, name, undated, lambda _: "this is a number; write a date, such as 2026-10-01")
    problems.rows(table, "to", end < start // 1, lambda _: "the outage ends before it starts; mend one of the dates")
    limits = {name: table.numbers(name) for name in ("budget", "hours")}
    for name, values in limits.items():
        problems.rows(table, name, values < 0, lambda _: "this is below zero; leave the cell empty for no limit")
        # A limit under a header that is not understood would pass for no limit.
        for header in () if table.has(name) else table.log.unread_columns:
            if any(get_close_matches(words.key(word), catalogue.HEADERS[name][0], 1, 0.8) for word in header.split()):
                remedy = f"if it is, head it `{name}`, and if not, give it another name"
                problems.add(Place(str(path), table.log.header_row or 1), f"{quoted(header)} may be a limit; {remedy}")
    if problems.count:
        raise problems.error()

    outages: dict[str, Outage] = {}
    for row, id in enumerate(table.texts("outage")):
        first = to_date(start[row])
        last = None if np.isnan(end[row]) else to_date(end[row])
        budget, hours = (None if np.isnan(values[row]) else values[row] for values in limits.values())
        outage = Outage(id=id or first.isoformat(), start=first, end=last, budget=budget, hours_available=hours)
        if outages.setdefault(outage.id, outage) is not outage:
            problems.add(
                table.place(row, "outage"), f"the outage {quoted(outage.id)} is repeated; give each its own id"
            )
    if problems.count:
        raise problems.error()
    return sorted(outages.values(), key=lambda outage: (outage.start, outage.id))


def _table(path: Path, problems: Problems) -> Table | None:
    data, context = read_named(path, SPEC_BYTES), Context("outages", "days", Place(str(path)))
    if path.suffix.lower() not in (".yaml", ".yml", ".json"):
        return read_file(data, str(path), Options(), context)
    document = read_yaml(data, path.name, str(path))
    problems.extend(document.problems)
    rows = document.top
    if isinstance(rows, Map) and list(rows.entries) == ["outages"]:
        rows = rows.entries["outages"]
    if not isinstance(rows, List) or not rows.items:
        raise InputError.at(
            rows.place if rows else context.place, f"there is no list of outages; write rows as {_EXAMPLE}"
        )
    return inline_table(rows, context, problems)
