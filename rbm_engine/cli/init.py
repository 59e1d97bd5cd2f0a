"""`rbm init`: a starter spec."""

import shlex
from pathlib import Path

import click

from rbm_engine.errors import RbmError
from rbm_engine.resources import TEMPLATES

_CATEGORIES = dict(zip("abcdабвг", "abcdabcd", strict=True))


@click.command("init")
@click.argument("path", required=False, type=click.Path(path_type=Path))
@click.option(
    "--category",
    type=click.Choice(list(_CATEGORIES), case_sensitive=False),
    metavar="[a|b|c|d]",
    default="b",
    show_default=True,
    help="The data that you have. a: failure records. b: readings. c: both. d: expert estimates.",
)
def command(path: Path | None, category: str) -> None:
    """Write a commented starter spec to PATH, or print it. It runs as it is."""
    parts = ("head", _CATEGORIES[category])
    text = "".join((TEMPLATES / "starter" / f"{part}.txt").read_text(encoding="utf-8") for part in parts)
    if path is None or str(path) == "-":
        click.echo(text, nl=False)
        return
    try:
        if path.is_dir():
            path /= "spec.yaml"
        elif path.suffix.lower() not in (".yaml", ".yml"):
            raise RbmError(f"{path}: a folder run would not find this name; end it with .yaml")
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8", newline="\n") as file:
            file.write(text)
    except OSError as error:
        if isinstance(error, FileExistsError) and error.filename == str(path):
            raise RbmError(f"{path}: the file exists, and is left as it is; choose another name") from None
        raise RbmError(f"{path}: cannot be written ({error.strerror}); choose another place") from None
    click.echo(f"Wrote {path}. Next: rbm assess {shlex.quote(str(path))}")
