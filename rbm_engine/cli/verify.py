"""`rbm verify`: recompute a report from its PDF."""

from pathlib import Path

import click

from rbm_engine.cli.terminal import plain
from rbm_engine.review.verify import TOLERANCE, verify
from rbm_engine.version import __version__


@click.command("verify")
@click.argument("report", metavar="REPORT.pdf", type=click.Path(path_type=Path))
@click.option("--extract", type=click.Path(file_okay=False, path_type=Path), help="Unpack the inputs into this folder.")
def command(report: Path, extract: Path | None) -> None:
    """Recompute a report from its PDF alone.

    This proves that the inputs, the result and page one are consistent. It does not prove who wrote the report.
    """
    found = verify(report, extract=extract)
    if found.consistent and (result := found.result):
        lines = [
            f"{report}: verified.",
            f"The attached inputs give the stored result (relative tolerance {TOLERANCE:g}), and page one prints it:",
            f"  {result.equipment.id}, weak link {result.weak_link}, due date {result.due_date or 'none'}",
            "This proves consistency. It does not prove who wrote the report, or that the data are true.",
        ]
    else:
        lines = [f"{report}: verification failed.", *(f"  - {difference}" for difference in found.differences)]
        if found.made_by not in (None, __version__):
            lines.append(f"The report names rbm {found.made_by}, and this is {__version__}. Try that version too.")
    if extract and found.result:
        lines.append(f"The inputs are in {extract}.")
    click.echo(plain("\n".join(lines)), err=not found.consistent)
    if not found.consistent:
        raise click.exceptions.Exit(1)
