"""Where a spec's files come from: a folder on disk, or bytes in memory."""

import difflib
import os
import posixpath
import stat
from collections.abc import Mapping
from pathlib import Path
from typing import Protocol

from rbm_engine.errors import InputError, Place
from rbm_engine.limits import MB
from rbm_engine.text.numbers import quoted


class UnreadableError(Exception):
    """A store cannot serve a file. The text goes on from the file's name: "does not exist; check the path"."""

    @classmethod
    def missing(cls, near: str | None = None) -> "UnreadableError":
        return cls("does not exist; " + (f"did you mean {quoted(near)}?" if near else "check the path"))

    @classmethod
    def too_large(cls, limit: int) -> "UnreadableError":
        return cls(f"is larger than the limit of {limit / MB:g} MB; split it, or move long tables to their own files")


class Store(Protocol):
    """Serves files by POSIX path under a root. A path is normalised and never holds `..`."""

    @property
    def folder(self) -> Path | None:
        """The root, if it is on a disk."""

    def read(self, path: str, limit: int) -> bytes:
        """The file's bytes. Raises UnreadableError, without reading, if there are more than `limit`."""

    def names(self, folder: str) -> list[str]:
        """The names of the files in a folder. The root is `""`."""

    def label(self, path: str) -> str:
        """How messages name the file."""


class MemoryStore:
    folder = None

    def __init__(self, files: Mapping[str, bytes]) -> None:
        self._files = files

    def read(self, path: str, limit: int) -> bytes:
        if path not in self._files:
            raise UnreadableError.missing()
        if len(self._files[path]) > limit:
            raise UnreadableError.too_large(limit)
        return self._files[path]

    def names(self, folder: str) -> list[str]:
        return [posixpath.basename(path) for path in self._files if posixpath.dirname(path) == folder]

    def label(self, path: str) -> str:
        return path


class DiskStore:
    """The regular files under a folder. With `relative`, messages name them from the working folder."""

    def __init__(self, root: str | Path, *, relative: bool = False) -> None:
        self.folder = Path(os.path.realpath(root))
        self._relative = relative

    def read(self, path: str, limit: int) -> bytes:
        try:
            real = Path(os.path.realpath(self.folder / path))
            if not real.is_relative_to(self.folder):
                raise UnreadableError(
                    f"is a link that leads outside the root {self.folder}; copy the file in, or give a wider --root"
                )
            status = real.stat()
            # Opening a pipe or a device could block for ever.
            if not stat.S_ISREG(status.st_mode):
                kind = "a folder" if stat.S_ISDIR(status.st_mode) else "not a regular file"
                raise UnreadableError(f"is {kind}; name a file")
            if status.st_size > limit:
                raise UnreadableError.too_large(limit)
            with real.open("rb") as stream:
                data = stream.read(status.st_size + 1)
        except (FileNotFoundError, NotADirectoryError):
            raise UnreadableError.missing(self._near(path)) from None
        except (OSError, ValueError) as error:
            reason = getattr(error, "strerror", None) or "the name is not valid here"
            raise UnreadableError(f"cannot be read ({reason}); check its name and permissions") from None
        if len(data) > status.st_size:
            raise UnreadableError("grew while it was read; run again when it is complete")
        return data

    def names(self, folder: str) -> list[str]:
        try:
            real = Path(os.path.realpath(self.folder / folder))
            return (
                [entry.name for entry in real.iterdir() if not entry.is_dir()]
                if real.is_relative_to(self.folder)
                else []
            )
        except (OSError, ValueError):
            return []

    def label(self, path: str) -> str:
        full = self.folder / path
        try:
            return os.path.relpath(full) if self._relative else str(full)
        except (OSError, ValueError):  # another drive, or no working folder
            return str(full)

    def _near(self, path: str) -> str | None:
        """A neighbour with nearly that name. Case is the usual cause: Windows ignores it and Linux does not."""
        wanted = self.folder / path
        names = {name.casefold(): name for name in sorted(self.names(posixpath.dirname(path)))}
        near = difflib.get_close_matches(wanted.name.casefold(), names, 1, 0.85)
        return names[near[0]] if near and names[near[0]] != wanted.name else None


def read_named(path: Path, limit: int) -> bytes:
    """A file that was named on the command line, and so needs no root."""
    real = Path(os.path.realpath(path))
    try:
        return DiskStore(real.parent).read(real.name, limit)
    except UnreadableError as error:
        raise InputError.at(Place(str(path)), f"this path {error}") from None
