"""Load one side of a comparison: a file, a folder, or either of them at a git revision."""

import os
import posixpath
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from rbm_engine.errors import InputError, Place, Problem
from rbm_engine.revision import git
from rbm_engine.spec import Spec, UnreadableError, find_specs, load_found, load_from, repeated_ids
from rbm_engine.spec.loader import NotASpecError

_LINK = "120000"
_MOST_LINKS = 16


@dataclass(frozen=True)
class Version:
    specs: list[Spec]
    is_folder: bool


class GitStore:
    """The files of one commit, so that a spec's profiles and tables are those of its own revision."""

    folder = None

    def __init__(self, repository: Path, revision: str, tree: str) -> None:
        self._repository, self._revision = repository, revision
        self.entries: dict[str, tuple[str, str, int]] = {}
        for line in (git(repository, "ls-tree", "-r", "-l", "-z", "--full-tree", tree) or b"").split(b"\0")[:-1]:
            about, _, path = line.partition(b"\t")
            mode, kind, name, size = about.decode().split()
            if kind == "blob" and size.isdigit():
                self.entries[os.fsdecode(path)] = mode, name, int(size)

    def label(self, path: str) -> str:
        return f"{self._revision}:{path}"

    def read(self, path: str, limit: int) -> bytes:
        path = self._through_links(path)
        if path not in self.entries:
            raise UnreadableError(f"is not in the revision {self._revision}; commit it, or name another revision")
        _, name, size = self.entries[path]
        if size > limit:
            raise UnreadableError.too_large(limit)
        return self._blob(name)

    def _blob(self, name: str) -> bytes:
        if (data := git(self._repository, "cat-file", "blob", name)) is None:
            raise UnreadableError("cannot be read from git; fetch the whole history first")
        return data

    def _through_links(self, path: str) -> str:
        for _ in range(_MOST_LINKS):
            steps = path.split("/")
            prefixes = ("/".join(steps[: end + 1]) for end in range(len(steps)))
            link = next((prefix for prefix in prefixes if self.entries.get(prefix, "-")[0] == _LINK), None)
            if link is None:
                return path
            target = posixpath.join(posixpath.dirname(link), os.fsdecode(self._blob(self.entries[link][1])))
            path = posixpath.normpath(target + path[len(link) :])
            if path.split("/")[0] in ("", ".."):
                raise UnreadableError("is a link that leads outside the root; copy the file in")
        raise UnreadableError("is a link that leads back to itself; mend it")


def load_version(argument: str, other: str, root: Path | None) -> Version:
    """`other` is the other side. Where the working folder is in no repository, that side's serves."""
    if os.path.lexists(argument) or ":" not in argument or Path(argument).drive:
        loaders = [partial(load_found, file) for file in find_specs([Path(argument)], root)]
        return Version(_load_all(loaders), Path(argument).is_dir())
    revision, _, written = argument.partition(":")
    near = Path(other) if Path(other).is_dir() else Path(other).parent
    store, prefix = _open_revision(argument, revision, [Path(), near])
    written = written.replace("\\", "/")
    # Git counts from the top of the repository unless the path starts with a dot. People expect either to work.
    for path in [prefix + written] if written.startswith(("./", "../")) else [written, prefix + written]:
        path = posixpath.normpath(path)
        if path in store.entries:
            return Version([load_from(store, path)], is_folder=False)
        start = "" if path == "." else f"{path}/"
        if inside := [name for name in store.entries if name.startswith(start)]:
            return Version(_load_all(_specs_among(store, inside, len(start))), is_folder=True)
    raise InputError.at(Place(argument), f"the revision {revision} has no such file or folder; check the path")


def _open_revision(argument: str, revision: str, folders: list[Path]) -> tuple[GitStore, str]:
    for folder in folders:
        tree = git(folder, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{tree}}")
        prefix = git(folder, "rev-parse", "--show-prefix")
        if tree and prefix is not None:
            return GitStore(folder, revision, tree.decode().strip()), os.fsdecode(prefix).rstrip("\r\n")
    raise InputError.at(
        Place(argument),
        f"no file has this name, and git knows no revision {revision!r} here; "
        "run inside the repository, and write REV:path, such as HEAD:specs/pump.yaml",
    )


def _specs_among(store: GitStore, names: list[str], skip: int) -> Iterator[Callable[[], Spec | None]]:
    def load(name: str) -> Spec | None:
        try:
            return load_from(store, name)
        except NotASpecError:
            return None

    for name in names:
        if name.lower().endswith((".yaml", ".yml")) and "/." not in f"/{name[skip:]}":
            yield partial(load, name)


def _load_all(loaders: Iterable[Callable[[], Spec | None]]) -> list[Spec]:
    specs: list[Spec] = []
    problems: list[Problem] = []
    for load in loaders:
        try:
            if spec := load():
                specs.append(spec)
        except InputError as error:
            problems += error.problems
    if problems := problems + repeated_ids((spec.equipment.id, spec.place) for spec in specs):
        raise InputError(problems)
    return specs
