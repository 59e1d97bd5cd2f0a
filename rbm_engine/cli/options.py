"""Options that several commands share."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, get_args

import click

from rbm_engine.report.choices import Engine
from rbm_engine.report.detail import DETAILS, FEW_NODES, URGENT_NODES

paths = click.argument(
    "paths", metavar="PATH...", nargs=-1, required=True, type=click.Path(path_type=Path, readable=False)
)
root = click.option(
    "--root",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="The folder that no path may leave. Default: the git work tree, else the folder given, else the spec's.",
)
out = click.option(
    "--out",
    type=click.Path(file_okay=False, path_type=Path),
    default="reports",
    show_default=True,
    help="Where to write.",
)
jobs = click.option("--jobs", "-j", type=click.IntRange(min=1), help="Processes to use. Default: one for each core.")
scheduler = click.option(
    "--scheduler", metavar="ADDRESS", help="Work on the Dask cluster with this scheduler, such as tcp://HOST:8786."
)
templates = click.option(
    "--templates",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="A folder of templates that replace the bundled ones of the same name.",
)
detail = click.option(
    "--detail",
    type=click.Choice(DETAILS),
    default="urgent",
    show_default=True,
    help=f"Which nodes get a section where there are over {FEW_NODES}: the {URGENT_NODES} most urgent, or all.",
)
pdf_engine = click.option(
    "--pdf-engine",
    type=click.Choice(get_args(Engine)),
    help="weasyprint writes PDF/A and needs Pango; plutoprint is faster. Default: the first that loads.",
)


def language(default: str) -> Callable[[Any], Any]:
    return click.option("--lang", "language", type=click.Choice(["en", "ru", "uk"]), help=f"Default: {default}.")


def as_json(text: str) -> Callable[[Any], Any]:
    return click.option("--json", "as_json", is_flag=True, help=text)


def formats(known: Sequence[str], default: str) -> Callable[[Any], Any]:
    def parse(ctx: click.Context, param: click.Parameter, given: tuple[str, ...]) -> tuple[str, ...]:
        chosen = tuple(dict.fromkeys(name.strip().lower() for text in given for name in text.split(",")))
        for name in chosen:
            if name not in known:
                raise click.BadParameter(f"{name!r} is not a format; choose from {', '.join(known)}")
        return chosen

    return click.option(
        "--format",
        "formats",
        multiple=True,
        default=[default],
        show_default=True,
        callback=parse,
        metavar="LIST",
        help=f"Any of {','.join(known)}.",
    )


def fail_on(text: str) -> Callable[[Any], Any]:
    """The command receives `failing`: the chosen severity, and those above it."""
    levels = {None: (), "critical": ("critical",), "warning": ("critical", "warning")}
    return click.option(
        "--fail-on",
        "failing",
        type=click.Choice(["warning", "critical"]),
        callback=lambda ctx, param, level: frozenset(levels[level]),
        help=text,
    )
