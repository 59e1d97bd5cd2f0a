"""`rbm check`: validate specs without assessing them."""

from pathlib import Path

import click

from rbm_engine.cli import options
from rbm_engine.errors import InputError, Place, Problem
from rbm_engine.spec import find_specs, load_found, repeated_ids
from rbm_engine.spec.discovery import no_spec


@click.command("check")
@options.paths
@options.root
def command(paths: tuple[Path, ...], root: Path | None) -> None:
    """Validate specs, or folders of them, and list every error."""
    problems: list[Problem] = []
    seen: list[tuple[str, Place]] = []
    profiles = 0
    for file in find_specs(paths, root):
        try:
            spec = load_found(file)
        except InputError as error:
            problems += error.problems
            continue
        if spec is None:
            profiles += 1
        else:
            seen.append((spec.equipment.id, spec.place))
    problems += repeated_ids(seen)
    if problems:
        raise InputError(problems)
    if not seen:
        raise no_spec(paths)
    valid = "1 spec is valid" if len(seen) == 1 else f"{len(seen)} specs are valid"
    passed = f"; passed over {profiles} file{'s' * (profiles > 1)} with no `equipment` key" if profiles else ""
    click.echo(f"{valid}{passed}.")
