"""The files that one spec reads: paths are resolved inside the root, and the bytes are kept for the report."""

import posixpath
import re
from functools import cached_property

from rbm_engine.errors import InputError, Place
from rbm_engine.limits import MB, SPEC_BYTES, TABLE_BYTES
from rbm_engine.spec.model.sources import Sources
from rbm_engine.spec.sources.stores import Store, UnreadableError
from rbm_engine.spec.yaml.tree import Cell, Scalar, Value
from rbm_engine.tables.files.sheets import fits_pattern
from rbm_engine.text.numbers import quoted

# Over all the files of one spec, since each is held in memory and attached to the PDF.
ALL_BYTES = 3 * TABLE_BYTES

_WILDCARD = re.compile(r"[*?]")
_ABSOLUTE = re.compile(r"/|~/|[A-Za-z]:|[A-Za-z][A-Za-z0-9+.-]*://")


class Files:
    def __init__(self, store: Store, spec: str) -> None:
        self.store = store
        self.spec = posixpath.normpath(spec.replace("\\", "/") if store.folder is None else spec)
        self._data: dict[str, bytes] = {}
        self._base = self.spec.split("/")[:-1]

    def read_spec(self) -> bytes:
        if self.spec.split("/")[0] in ("", ".."):
            raise InputError.at(Place(self.spec), "the spec is outside the root; name it by its path under the root")
        try:
            return self._read(self.spec, SPEC_BYTES)
        except UnreadableError as error:
            raise InputError.at(Place(self.store.label(self.spec)), f"this path {error}") from None

    def read(self, name: Scalar, limit: int) -> tuple[str, bytes]:
        """The path under the root and the bytes of the file that a spec or a profile names."""
        try:
            path = self._resolve(name)
            return path, self._read(path, limit)
        except UnreadableError as error:
            raise InputError.at(name.place, f"the path {quoted(name.text)} {error}") from None

    def read_matching(self, name: Scalar, limit: int) -> dict[str, bytes]:
        """The same for each file that a name fits. `*` and `?` may stand in a file's name, but not in a folder's."""
        if not _WILDCARD.search(name.text):
            return dict([self.read(name, limit)])
        try:
            folder, pattern = posixpath.split(self._resolve(name))
            if _WILDCARD.search(folder):
                raise UnreadableError("has * or ? in a folder's name; list a pattern for each folder")
            # Hidden files and a spreadsheet's lock files are no tables.
            fitting = [each for each in self.store.names(folder) if fits_pattern(each, pattern)]
            fitting.sort(key=lambda each: (each.casefold(), each))
            paths = [posixpath.join(folder, each) for each in fitting if not each.startswith((".", "~$"))]
            if not paths:
                raise UnreadableError("fits no file; check the pattern")
            return {path: self._read(path, limit) for path in paths}
        except UnreadableError as error:
            raise InputError.at(name.place, f"the path {quoted(name.text)} {error}") from None

    def _resolve(self, name: Scalar) -> str:
        written = name.text.strip().replace("\\", "/")
        if re.search(r"[\0-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]", name.text.rstrip("\n")):
            raise UnreadableError("holds a control character; write it on one line, with / and no backslash")
        if _ABSOLUTE.match(written):
            raise UnreadableError("is absolute; give one that is relative to this file and stays inside the root")
        folder = name.file.path.split("/")[:-1]
        steps = posixpath.normpath(written).split("/")
        up = steps.count("..")
        if up > len(folder):
            root = f" {self.store.folder}" if self.store.folder else ""
            raise UnreadableError(f"leads outside the root{root}; move the file inside, or give a wider --root")
        highest = folder[: len(folder) - up]
        # Every folder that is met lies under the base so far or above it, so the shallowest is the common one.
        self._base = min(self._base, highest, key=len)
        return "/".join(highest + steps[up:])

    def _read(self, path: str, limit: int) -> bytes:
        if path not in self._data:
            data = self.store.read(path, limit)
            if data.startswith(b"version https://git-lfs"):
                raise UnreadableError("is a Git LFS pointer, not the file itself; run `git lfs pull`")
            if len(data) + sum(map(len, self._data.values())) > ALL_BYTES:
                raise UnreadableError(f"takes this spec's files past the limit of {ALL_BYTES // MB} MB; split the spec")
            self._data[path] = data
        if len(self._data[path]) > limit:
            raise UnreadableError.too_large(limit)
        return self._data[path]

    @cached_property
    def _prefix(self) -> int:
        return sum(len(step) + 1 for step in self._base)

    def key(self, path: str) -> str:
        """The file's name in `Sources`. Ask only once every file is read, since the base can rise until then."""
        return path[self._prefix :]

    def origin(self, value: Value) -> Place:
        place = value.place
        return Place(
            self.key(value.table_path if isinstance(value, Cell) else value.file.path), place.line, place.column
        )

    @cached_property
    def sources(self) -> Sources:
        """Ask only once every file is read. All the items of a spec have the same."""
        base = self.store.folder.joinpath(*self._base) if self.store.folder else None
        return Sources(self.key(self.spec), {self.key(path): data for path, data in self._data.items()}, base)
