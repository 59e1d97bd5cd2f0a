"""`rbm init`: a starter spec, a spec for a file of data, or a ready profile."""

import datetime as dt
import os
import re
import shlex
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

import click

from rbm_engine.cli.readout import readout_lines
from rbm_engine.cli.terminal import plain
from rbm_engine.errors import InputError, Place, Problem, RbmError
from rbm_engine.limits import TABLE_BYTES
from rbm_engine.resources import TEMPLATES
from rbm_engine.spec.schema.base import UNFILLED
from rbm_engine.spec.sources.stores import DiskStore, read_named
from rbm_engine.starter.draft import Draft, draft_of
from rbm_engine.starter.profiles import PROFILES, profile_text

_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_CATEGORIES = dict(zip("abcdабвг", "abcdabcd", strict=True))


@click.command("init")
@click.argument("path", required=False, type=click.Path(path_type=Path))
@click.option(
    "--category",
    type=click.Choice(list(_CATEGORIES), case_sensitive=False),
    metavar="[a|b|c|d]",
    help="The data that you have. a: failure records. b: readings (the default). c: both. d: expert estimates.",
)
@click.option(
    "--from",
    "table",
    type=click.Path(path_type=Path),
    metavar="PATH",
    help="Write the spec for this CSV file or workbook, or for those in this folder.",
)
@click.option("--force", is_flag=True, help="With --from, write the spec even if the data have faults.")
@click.option(
    "--profile",
    type=click.Choice(list(PROFILES), case_sensitive=False),
    metavar="NAME",
    help=f"Copy a ready profile, by default to NAME.yaml: {', '.join(PROFILES)}.",
)
def command(path: Path | None, category: str | None, table: Path | None, force: bool, profile: str | None) -> None:
    """Write a commented starter spec to PATH, or print it. It runs as it is.

    With --from it is a spec for your data. It marks what the files do not say, and prints what it reads.
    """
    if sum(option is not None for option in (category, table, profile)) > 1:
        raise click.UsageError("give only one of --category, --from and --profile")
    name = f"{profile or (table.resolve().stem if table else 'spec')}.yaml"
    target = _target(path or (Path(name) if profile else None), name)
    if profile:
        text = profile_text(profile)
    elif table:
        draft = _draft(table, target.parent if target else Path(), force)
        text = draft.text
        for line in readout_lines(draft.readout):
            click.echo(line, err=target is None)
    else:
        parts = ("head", _CATEGORIES[category or "b"])
        text = "".join((TEMPLATES / "starter" / f"{part}.txt").read_text(encoding="utf-8") for part in parts)
    if target is None:
        click.echo(text.encode(), nl=False)
        return
    _write_new(target, text)
    click.echo(plain(f"Wrote {target}. {_next_step(target, text, table, profile)}"))


def _draft(source: Path, folder: Path, force: bool) -> Draft:
    paths = [source]
    if os.path.isdir(source):  # noqa: PTH112
        names = [name for name in DiskStore(source).names("") if not name.startswith((".", "~$"))]
        paths = [source / name for name in sorted(names, key=str.casefold) if name.lower().endswith(_TABLES)]
        if not paths:
            raise RbmError(f"{source}: the folder has no CSV file or workbook; name one that has")
    named = {_relative(path, folder): path for path in paths}
    files = {name: read_named(path, TABLE_BYTES) for name, path in named.items()}
    try:
        draft = draft_of(files, dt.date.today(), name=source.resolve().stem)
    except InputError as error:
        raise InputError(_as_typed(error.problems, named)) from None
    problems = _as_typed(draft.problems, named)
    if problems and draft.text and not force:
        remedy = "no spec was written; mend the above, or add --force to get a spec that you can mend"
        problems.append(Problem(Place(str(source)), remedy))
    if problems and not (draft.text and force):
        raise InputError(problems)
    for problem in problems:
        click.echo(plain(str(problem)), err=True)
    return draft


def _as_typed(problems: Iterable[Problem], paths: Mapping[str, Path]) -> list[Problem]:
    """With each file named from the working folder, and not from the spec."""
    places = ((replace(each.place, file=str(paths.get(each.place.file, each.place.file))), each) for each in problems)
    return [Problem(place, each.message) for place, each in places]


def _target(path: Path | None, name: str) -> Path | None:
    """None for the standard output."""
    if path is None or str(path) == "-":
        return None
    if os.path.isdir(path):  # noqa: PTH112  (Path.is_dir raises on an overlong name)
        return path / name
    if path.suffix.lower() not in (".yaml", ".yml"):
        raise RbmError(f"{path}: a folder run would not find this name; end it with .yaml")
    return path


def _relative(table: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(table.parent.resolve() / table.name, folder.resolve())).as_posix()
    except ValueError:
        raise RbmError(f"{table}: a spec cannot name a file on another drive; write the spec beside it") from None


def _write_new(path: Path, text: str) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8", newline="\n") as file:
            file.write(text)
    except OSError as error:
        if isinstance(error, FileExistsError) and error.filename == str(path):
            raise RbmError(f"{path}: the file exists, and is left as it is; choose another name") from None
        raise RbmError(f"{path}: cannot be written ({error.strerror}); choose another place") from None


def _next_step(path: Path, text: str, table: Path | None, profile: str | None) -> str:
    if profile:
        return f"Check its levels against your plant's documents, and add `extends: {path.name}` to a spec beside it."
    if table is None:
        return f"Next: rbm assess {shlex.quote(str(path))}"
    arguments = shlex.quote(str(path))
    if _relative(table, path.parent).startswith("../"):
        root = os.path.commonpath([table.parent.resolve(), path.parent.resolve()])
        arguments += f" --root {shlex.quote(os.path.relpath(root))}"
    marked = [str(n) for n, line in enumerate(text.splitlines(), 1) if re.match(rf"[^#]*: {UNFILLED}\b", line)]
    fill = f"Replace {UNFILLED} on line{'s' * (len(marked) > 1)} {', '.join(marked)}, and look" if marked else "Look"
    return f"{fill} at the lines with CHECK.\nNext: rbm check {arguments}\nThen: rbm plan {arguments}"
