"""`rbm check`: validate specs without assessing them."""

import json
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path

import click

from rbm_engine.cli import options
from rbm_engine.cli.readout import readout_lines
from rbm_engine.cli.terminal import plain
from rbm_engine.errors import InputError, Problem
from rbm_engine.spec import Spec, find_specs, load_found_items, repeated_ids
from rbm_engine.spec.discovery import no_spec
from rbm_engine.spec.sources.readout import readout, shared_cells
from rbm_engine.tables.faults import listing


@click.command("check")
@options.paths
@options.root
@options.as_json("Print every series, and all that is unused, as JSON.")
def command(paths: tuple[Path, ...], root: Path | None, as_json: bool) -> None:
    """Validate specs, or folders of them. List every error, or else what was read and what was not used."""
    problems: list[Problem] = []
    loaded: list[Spec] = []
    warnings: dict[str, None] = {}
    specs = profiles = 0
    for file in find_specs(paths, root):
        try:
            items = load_found_items(file)
        except InputError as error:
            problems += error.problems
            continue
        specs, profiles = specs + bool(items), profiles + (not items)
        for item in items:
            problems += item.problems
            if item.spec:
                loaded.append(item.spec)
                warnings |= dict.fromkeys(_warnings(item.spec, file.path))
    for warning in warnings:
        click.echo(plain(warning), err=True)
    problems += repeated_ids([(spec.equipment.id, spec.place) for spec in loaded])
    if problems:
        raise InputError(problems)
    if not loaded:
        raise no_spec(paths)
    found = readout(loaded)
    if as_json:
        click.echo(json.dumps({"specs": specs, "equipment": len(loaded), **asdict(found)}))
        return
    for line in readout_lines(found):
        click.echo(line)
    valid = "1 spec is valid" if specs == 1 else f"{specs} specs are valid"
    made = f", with {len(loaded)} pieces of equipment" if len(loaded) > specs else ""
    passed = f"; passed over {profiles} file{'s' * (profiles > 1)} with no `equipment` key" if profiles else ""
    click.echo(f"{valid}{made}{passed}.")


def _warnings(spec: Spec, path: Path) -> Iterator[str]:
    for first, second, header in shared_cells(spec):
        yield (
            f"{path}: warning: {second.node}/{second.parameter} and {first.node}/{first.parameter} read the same "
            f"cells, under {listing([header])} in {second.file}; give each its own with `columns` or `where`"
        )
    for table in (table for table in spec.tables if table.rows_unmatched):
        sheet = f", sheet {listing([table.sheet])}," if table.sheet else ""
        rows = "1 row that matches" if table.rows_unmatched == 1 else f"{table.rows_unmatched} rows that match"
        yield (
            f"{path}: warning: {table.file}{sheet} has {rows} no item, from line {table.first_unmatched_line}: "
            f"{listing(table.unmatched_keys)}; mend the keys, or leave the rows out with `except`"
        )
    for table in (table for table in spec.tables if table.unmatched_names):
        yield (
            f"{path}: warning: {table.file} has columns or sheets that are named after no item: "
            f"{listing(table.unmatched_names)}; mend the names, or add the items"
        )
