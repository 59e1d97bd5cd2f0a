"""Load one side of a comparison: a file, a folder, or either of them at a git revision."""

import os
import posixpath
import shutil
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from rbm_engine.errors import InputError, Place, Problem
from rbm_engine.git import SUBMODULE, GitStore, OwnershipError, git, git_line, top_of
from rbm_engine.spec import (
    LoadedItem,
    Spec,
    UnreadableError,
    find_specs,
    load_found_items,
    load_items_from,
    repeated_ids,
)
from rbm_engine.spec.loader import NotASpecError


@dataclass(frozen=True)
class Version:
    """Among the `items`, only those of a `for_each` can have failed. Any other fault stops the loading."""

    items: list[LoadedItem]
    is_folder: bool

    @property
    def specs(self) -> list[Spec]:
        return [item.spec for item in self.items if item.spec]

    @property
    def is_one_equipment(self) -> bool:
        return not self.is_folder and self.items[0].key is None


def load_version(argument: str, other: str, root: Path | None) -> Version:
    """`other` is the other side. Where the working folder is in no repository, that side's serves."""
    try:
        if os.path.lexists(argument) or ":" not in argument or Path(argument).drive:
            return _from_disk(Path(argument), root)
        return _from_git(argument, Path(other) if Path(other).is_dir() else Path(other).parent)
    except OwnershipError as error:
        raise InputError.at(Place(argument), str(error)) from None
    except UnreadableError as error:
        raise InputError.at(Place(argument), f"this path {error}") from None


def _from_disk(path: Path, root: Path | None) -> Version:
    if path.is_dir():
        _refuse_empty_submodules(path)
    return Version(_load_all(partial(load_found_items, file) for file in find_specs([path], root)), path.is_dir())


def _refuse_empty_submodules(folder: Path) -> None:
    """A submodule that is not checked out looks like an empty folder, and its specs would go unreviewed."""
    try:
        listing = git(folder, "ls-files", "--stage", "-z") or b""
    except OwnershipError:  # files on disk can be compared without git
        return
    for line in os.fsdecode(listing).split("\0"):
        name = line.partition("\t")[2]
        if line.startswith(SUBMODULE) and "/." not in f"/{name}" and (folder / name).is_dir():
            if not any((folder / name).iterdir()):
                raise UnreadableError(
                    f"holds the submodule {name}, which is empty; run `git submodule update --init --recursive`"
                )
            _refuse_empty_submodules(folder / name)


def _from_git(argument: str, near: Path) -> Version:
    revision, _, written = argument.partition(":")
    store, folder = _open_revision(argument, revision, [Path(), near])
    path = _path_meant(argument, store, folder, written.replace("\\", "/"))
    if not store.exists(path):
        raise InputError.at(Place(argument), f"the revision {revision} has no such file or folder; check the path")
    if not store.is_folder(path):
        return Version(_load_all([partial(load_items_from, store, path)]), is_folder=False)
    names = [name for name in store.walk(path) if name.lower().endswith((".yaml", ".yml"))]
    return Version(_load_all(partial(_load_if_spec, store, name) for name in names), is_folder=True)


def _open_revision(argument: str, revision: str, folders: list[Path]) -> tuple[GitStore, Path]:
    """The revision, in the repository of the first of these folders that knows it."""
    for folder in folders:
        if tree := git_line(folder, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{tree}}"):
            return GitStore(top_of(folder) or folder, revision, tree), folder
    if shutil.which("git") is None:
        raise InputError.at(Place(argument), "no file has this name, and git is not installed; install it for REV:path")
    raise InputError.at(
        Place(argument),
        f"no file has this name, and git knows no revision {revision!r} here; "
        "run inside the repository, and write REV:path, such as HEAD:specs/pump.yaml",
    )


def _path_meant(argument: str, store: GitStore, folder: Path, written: str) -> str:
    """Git counts a path from the top of the repository, and people from where they stand. Either does, but not both."""
    from_top = posixpath.normpath(written.lstrip("/"))
    from_here = posixpath.normpath((git_line(folder, "rev-parse", "--show-prefix") or "") + written)
    if not written or written.startswith("/") or from_top == from_here:
        return from_top
    if written.split("/")[0] in (".", "..") or not store.exists(from_top):
        return from_here
    if store.exists(from_here) or os.path.lexists(folder / written):
        revision = argument.partition(":")[0]
        raise InputError.at(
            Place(argument),
            f"this may mean {from_top} or {from_here}; write {revision}:./{written} for the one in this folder, "
            f"or {revision}:/{written} for the one at the top of the repository",
        )
    return from_top


def _load_if_spec(store: GitStore, name: str) -> list[LoadedItem]:
    try:
        return load_items_from(store, name)
    except NotASpecError:
        return []


def _load_all(loaders: Iterable[Callable[[], list[LoadedItem]]]) -> list[LoadedItem]:
    items: list[LoadedItem] = []
    problems: list[Problem] = []
    for load in loaders:
        try:
            items += load()
        except InputError as error:
            problems += error.problems
    if problems := problems + repeated_ids((item.id, item.spec.place) for item in items if item.spec):
        raise InputError([*problems, *(problem for item in items for problem in item.problems)])
    return items
