"""Read the files of a git revision. Nothing here changes a repository, runs its hooks or reaches a remote."""

import hashlib
import os
import posixpath
import re
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from rbm_engine.errors import RbmError
from rbm_engine.spec.sources.stores import UnreadableError

_GIT = ("git", "--no-optional-locks", "--literal-pathspecs", "-c", "core.fsmonitor=false", "-c", "protocol.allow=never")
# A hook inherits these, and they would point git at the hook's repository from any folder.
_REDIRECTS = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX")
_LINK, SUBMODULE = "120000", "160000"
_MOST_LINKS = 16
_LFS_POINTER = re.compile(rb"version https://git-lfs\S+\r?\n(?:ext-.*\n)*oid sha256:([0-9a-f]{64})\r?\nsize (\d+)\s*")


class OwnershipError(RbmError):
    """Git will not open a repository that belongs to another user."""


def git(folder: Path, *arguments: str, stdin: bytes = b"") -> bytes | None:
    """What git prints, or None where it fails or is not installed."""
    environment = {name: value for name, value in os.environ.items() if name not in _REDIRECTS}
    try:
        done = subprocess.run(
            [*_GIT, *arguments],
            cwd=folder,
            env={**environment, "GIT_NO_LAZY_FETCH": "1", "LC_ALL": "C"},
            input=stdin,
            capture_output=True,
            timeout=120,
            check=False,
        )
    except (OSError, ValueError, subprocess.TimeoutExpired):
        return None
    if done.returncode and b"safe.directory" in done.stderr:
        raise OwnershipError(f"git refuses the repository: {' '.join(os.fsdecode(done.stderr).split())}")
    return done.stdout if done.returncode == 0 else None


def git_line(folder: Path, *arguments: str) -> str | None:
    printed = git(folder, *arguments)
    return None if printed is None else os.fsdecode(printed).rstrip("\r\n")


def top_of(folder: Path) -> Path | None:
    """The top of the work tree that holds this folder."""
    top = git_line(folder, "rev-parse", "--show-toplevel")
    return Path(os.path.realpath(top)) if top else None


@dataclass(frozen=True)
class _Entry:
    """A file or a submodule. `repository` holds its `object`, and knows it by the name `path`."""

    mode: str
    object: str
    size: int
    repository: Path
    path: str


class GitStore:
    """The files of one revision, with each submodule at the commit that the revision pins."""

    folder = None

    def __init__(self, top: Path, revision: str, tree: str) -> None:
        self._revision = revision
        self._entries: dict[str, _Entry] = {}
        self._folders: dict[str, set[str]] = {"": set()}
        if not self._add_tree(top, tree, ""):
            raise RbmError(f"git cannot list the revision {revision}; fetch the whole history first")

    def _add_tree(self, repository: Path, tree: str, prefix: str) -> bool:
        listing = git(repository, "ls-tree", "-r", "-l", "-z", "--full-tree", tree)
        for line in (listing or b"").split(b"\0")[:-1]:
            about, _, name = line.partition(b"\t")
            (mode, _, object, size), path = about.decode().split(), os.fsdecode(name)
            inner = repository / path
            if mode == SUBMODULE and (inner / ".git").exists() and self._add_tree(inner, object, f"{prefix}{path}/"):
                continue
            # A submodule that could not be listed keeps its entry, so that whatever needs it is refused.
            self._entries[prefix + path] = _Entry(mode, object, int(size) if size.isdigit() else 0, repository, path)
            rest = prefix + path
            while rest:
                rest, last = posixpath.split(rest)
                self._folders.setdefault(rest, set()).add(last)
        return listing is not None

    def label(self, path: str) -> str:
        return f"{self._revision}:{path}"

    def exists(self, path: str) -> bool:
        return self.is_folder(path) or self._resolved(path) in self._entries

    def is_folder(self, path: str) -> bool:
        return self._resolved(path) in self._folders

    def names(self, folder: str) -> list[str]:
        """The files in a folder."""
        folder = self._resolved(folder)
        return sorted(name for name in self._folders.get(folder, ()) if posixpath.join(folder, name) in self._entries)

    def walk(self, folder: str, seen: set[str] | None = None) -> Iterator[str]:
        """Every file under a folder, as a run over that folder on disk finds them: through links, and none hidden."""
        seen = set() if seen is None else seen
        if (folder := self._resolved(folder)) in seen:
            return
        seen.add(folder)
        for name in sorted(name for name in self._folders[folder] if not name.startswith(".")):
            path = posixpath.join(folder, name)
            try:
                is_folder = self.is_folder(path)
            except UnreadableError as error:
                # A stray link with a file's ending hides no spec. If a spec needs it, reading it fails.
                if self._entries[path].mode == SUBMODULE or not posixpath.splitext(name)[1]:
                    raise UnreadableError(f"holds {path}, which {error}") from None
                is_folder = False
            yield from self.walk(path, seen) if is_folder else [path]

    def read(self, path: str, limit: int) -> bytes:
        if (entry := self._entries.get(self._resolved(path))) is None:
            raise UnreadableError(f"is not in the revision {self._revision}; commit it, or name another revision")
        if entry.size > limit:
            raise UnreadableError.too_large(limit)
        data = _content(entry)
        if pointer := _LFS_POINTER.fullmatch(data):
            if int(pointer[2]) > limit:
                raise UnreadableError.too_large(limit)
            return self._from_lfs(entry, pointer[1].decode(), int(pointer[2]))
        return data

    def holds(self, path: str, data: bytes) -> bool:
        """Whether the revision has these bytes at this path, once git has converted line ends and the like."""
        try:
            entry = self._entries[self._resolved(path)]
        except (KeyError, UnreadableError):
            return False
        algorithm = "sha1" if len(entry.object) == 40 else "sha256"
        if hashlib.new(algorithm, b"blob %d\0" % len(data) + data, usedforsecurity=False).hexdigest() == entry.object:
            return True
        converted = git(entry.repository, "hash-object", "--stdin", f"--path={entry.path}", stdin=data)
        return converted is not None and converted.decode().strip() == entry.object

    def _from_lfs(self, entry: _Entry, digest: str, size: int) -> bytes:
        """The content that a Git LFS pointer names, from the local LFS store or from an unchanged working copy."""
        store = entry.repository / (git_line(entry.repository, "rev-parse", "--git-common-dir") or ".git")
        for copy in (store / "lfs" / "objects" / digest[:2] / digest[2:4] / digest, entry.repository / entry.path):
            if copy.is_file() and copy.stat().st_size == size:
                data = copy.read_bytes()
                if hashlib.sha256(data).hexdigest() == digest:
                    return data
        raise UnreadableError(
            f"is kept in Git LFS, and its content at {self._revision} is not on this machine; "
            f"run `git lfs fetch origin {self._revision}`"
        )

    def _resolved(self, path: str) -> str:
        """The path with the revision's own links followed. The top is the empty path."""
        for _ in range(_MOST_LINKS):
            path = posixpath.normpath(path)
            steps = path.split("/")
            prefixes = ("/".join(steps[: end + 1]) for end in range(len(steps)))
            first = next((prefix for prefix in prefixes if prefix in self._entries), "")
            entry = self._entries.get(first)
            if entry and entry.mode == SUBMODULE:
                raise UnreadableError(
                    f"needs the commit {entry.object[:12]} of the submodule {first}, and that is not on this machine; "
                    "run `git submodule update --init --recursive`, and `git fetch --unshallow` in a shallow submodule"
                )
            if entry is None or entry.mode != _LINK:
                return "" if path == "." else path
            target = posixpath.join(posixpath.dirname(first), os.fsdecode(_content(entry)))
            path = posixpath.normpath(target + path[len(first) :])
            if path.split("/")[0] in ("", ".."):
                raise UnreadableError("is a link that leads outside the root; copy the file in")
        raise UnreadableError("is a link that leads back to itself; mend it")


def _content(entry: _Entry) -> bytes:
    if (data := git(entry.repository, "cat-file", "blob", entry.object)) is None:
        raise UnreadableError("cannot be read from git; fetch the whole history first")
    return data
