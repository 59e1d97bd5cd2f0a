"""`rbm diff`: what changed between two versions, and what it did to the due date."""

from pathlib import Path

import click

from rbm_engine.cli import options
from rbm_engine.cli.terminal import plain
from rbm_engine.errors import RbmError
from rbm_engine.review.diff import diff
from rbm_engine.review.markdown import markdown


@click.command("diff")
@click.argument("old")
@click.argument("new")
@options.root
@options.fail_on(
    "Exit 1 if a change postpones work with no new rationale. critical: an edit moves one of the equipment's dates. "
    "warning: new records, or a move of one node's date, count too."
)
@options.as_json("Print JSON, not Markdown.")
def command(old: str, new: str, root: Path | None, failing: frozenset[str], as_json: bool) -> None:
    """Compare two versions of a spec or a folder.

    OLD and NEW are each a path, or REV:path for a git revision. OLD may also be an issued PDF or result.
    """
    found = diff(old, new, root=root)
    click.echo(found.model_dump_json().encode() if as_json else plain(markdown(found)))
    if found.errors:
        raise RbmError("\n".join(found.errors))
    if any(change.flag in failing for change in found.changes):
        raise click.exceptions.Exit(1)
