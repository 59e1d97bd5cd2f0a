"""`rbm check`: validate specs without assessing them."""

from collections.abc import Iterator
from pathlib import Path

import click

from rbm_engine.cli import options
from rbm_engine.cli.terminal import plain
from rbm_engine.errors import InputError, Place, Problem
from rbm_engine.spec import Spec, find_specs, load_found_items, repeated_ids
from rbm_engine.spec.discovery import no_spec
from rbm_engine.tables.faults import listing


@click.command("check")
@options.paths
@options.root
def command(paths: tuple[Path, ...], root: Path | None) -> None:
    """Validate specs, or folders of them, and list every error."""
    problems: list[Problem] = []
    seen: list[tuple[str, Place]] = []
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
                seen.append((item.id, item.spec.place))
                warnings |= dict.fromkeys(_unmatched_rows(item.spec, file.path))
    for warning in warnings:
        click.echo(plain(warning), err=True)
    problems += repeated_ids(seen)
    if problems:
        raise InputError(problems)
    if not seen:
        raise no_spec(paths)
    valid = "1 spec is valid" if specs == 1 else f"{specs} specs are valid"
    made = f", with {len(seen)} pieces of equipment" if len(seen) > specs else ""
    passed = f"; passed over {profiles} file{'s' * (profiles > 1)} with no `equipment` key" if profiles else ""
    click.echo(f"{valid}{made}{passed}.")


def _unmatched_rows(spec: Spec, path: Path) -> Iterator[str]:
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
