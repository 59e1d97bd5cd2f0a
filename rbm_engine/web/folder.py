"""The folder that is served. Its files are the only state, and no path leaves it."""

import datetime as dt
import hashlib
import os
import threading
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path, PurePosixPath

from rbm_engine.errors import InputError, Place, RbmError
from rbm_engine.limits import TABLE_BYTES
from rbm_engine.output import write_whole
from rbm_engine.spec import DiskStore, UnreadableError

SPEC_SUFFIXES = (".yaml", ".yml")
TABLE_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt")
# A folder run passes over hidden folders, so a backup is never taken for a spec or fitted by a pattern.
BACKUPS = ".backups"
SAVED_PLAN = "reports/plan.json"


class ChangedOnDiskError(RbmError):
    def __init__(self, name: str) -> None:
        super().__init__(f"{name} has changed on disk, and is left as it is")
        self.name = name


def version_of(data: bytes | None) -> str:
    """What a form remembers of the file that it was filled from. It is empty for a file that does not exist."""
    return "" if data is None else hashlib.sha256(data).hexdigest()


def is_yaml(name: str) -> bool:
    return name.lower().endswith(SPEC_SUFFIXES)


class Folder:
    """Files are named by their POSIX path under the root."""

    def __init__(self, root: Path) -> None:
        self.root = Path(os.path.realpath(root))
        self._saving = threading.Lock()

    def path(self, name: str) -> Path:
        """Where the file really is. Hidden files, such as those of git, are out of reach too."""
        steps = name.split("/")
        if all(step and step[0] != "." for step in steps) and not set(name) & set("\\:\0"):
            real = Path(os.path.realpath(self.root / name))
            if real.is_relative_to(self.root) and not any(s[0] == "." for s in real.relative_to(self.root).parts):
                return real
        raise InputError.at(Place(name), "this path is hidden or outside the served folder; name a file inside it")

    def read(self, name: str) -> bytes | None:
        if not os.path.lexists(self.path(name)):
            return None
        try:
            return DiskStore(self.root).read(name, TABLE_BYTES)
        except UnreadableError as error:
            raise InputError.at(Place(name), f"this path {error}") from None

    def stamps(self) -> dict[str, tuple[int, ...]]:
        """Every spec and table, with figures that change whenever its content does."""
        found = {}
        for above, folders, files in os.walk(self.root):
            folders[:] = sorted(name for name in folders if name[0] != ".")
            for name in sorted(files):
                if name.lower().endswith(SPEC_SUFFIXES + TABLE_SUFFIXES) and not name.startswith((".", "~$")):
                    path = Path(above, name)
                    found[path.relative_to(self.root).as_posix()] = stamp(path)
        return found

    def check(self, versions: Mapping[str, str]) -> None:
        for name, version in versions.items():
            if version_of(self.read(name)) != version:
                raise ChangedOnDiskError(name)

    def save(self, files: Mapping[str, bytes], versions: Mapping[str, str]) -> None:
        """Write all the files or none, provided that each still has the version that its change started from."""
        with self._saving:
            self.check(versions)
            written = {}
            for name, data in files.items():
                if (earlier := self.read(name)) != data:
                    written[self.path(name)] = data
                    if earlier is not None and not is_yaml(name):
                        written[self._backup(name)] = earlier
            write_whole(written)

    def _backup(self, name: str) -> Path:
        own, now = PurePosixPath(name), dt.datetime.now()
        path = self.root / BACKUPS / own.with_stem(f"{own.stem} {now:%Y-%m-%d %H.%M.%S.%f}")
        if not Path(os.path.realpath(path)).is_relative_to(self.root):
            raise InputError.at(Place(BACKUPS), "this is a link that leads outside the served folder; remove it")
        return path


def stamp(path: Path) -> tuple[int, ...]:
    with suppress(OSError, ValueError):
        status = path.stat()
        return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns
    return ()
