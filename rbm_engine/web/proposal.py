"""Changes that are not saved yet. They live in memory, laid over the folder, until the user has seen and saved them."""

import hashlib
import posixpath
import threading
from collections import OrderedDict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from rbm_engine.limits import TABLE_BYTES
from rbm_engine.web.folder import ChangedOnDiskError, Folder, version_of
from rbm_engine.web.yaml_edit import KeyPath, Plain, WithId

_KEPT, _KEPT_BYTES = 200, 3 * TABLE_BYTES


@dataclass(frozen=True)
class RationalePlace:
    """Where a change's rationale goes: `path` leads to an assumption, a parameter, a node or the spec's top."""

    spec: str
    path: KeyPath = ()

    @classmethod
    def of(cls, spec: str, changed: KeyPath, value: Plain) -> "RationalePlace":
        """The nearest to a changed key."""
        if changed[-2:-1] == ("assumptions",) and value is not None:
            return cls(spec, changed)
        ends = [at + 1 for at, step in enumerate(changed) if isinstance(step, WithId)]
        ends += [at + 2 for at, step in enumerate(changed) if step == "overrides"]
        return cls(spec, changed[: max(ends, default=0)])


@dataclass(frozen=True, eq=False)
class Proposal:
    """`versions` has, for each of the `files`, the version on disk that it would replace."""

    files: Mapping[str, bytes] = field(default_factory=dict)
    versions: Mapping[str, str] = field(default_factory=dict)
    rationale_places: tuple[RationalePlace, ...] = ()
    has_rationale: bool = False

    @cached_property
    def id(self) -> str | None:
        """None where nothing is proposed."""
        files = [(name, version_of(data), self.versions[name]) for name, data in sorted(self.files.items())]
        whole = repr((files, self.rationale_places, self.has_rationale)).encode(errors="replace")
        return hashlib.sha256(whole).hexdigest()[:24] if files else None

    def read(self, folder: Folder, name: str) -> bytes | None:
        return self.files[name] if name in self.files else folder.read(name)

    def with_file(self, folder: Folder, name: str, data: bytes, seen: str | None = None) -> "Proposal":
        """`seen` is the version that the user's form was filled from."""
        now = version_of(self.read(folder, name))
        if seen is not None and seen != now:
            raise ChangedOnDiskError(name)
        if version_of(data) == now:
            return self
        files, versions = {**self.files, name: data}, {name: now, **self.versions}
        return replace(self, files=files, versions=versions, has_rationale=False)

    def with_rationale_at(self, places: Iterable[RationalePlace]) -> "Proposal":
        return replace(self, rationale_places=tuple(dict.fromkeys([*self.rationale_places, *places])))

    def names_in(self, folder: str) -> list[str]:
        return [posixpath.basename(name) for name in self.files if posixpath.dirname(name) == folder]


class Proposals:
    """The latest ones, by id. A page's address names the proposal that it shows."""

    def __init__(self) -> None:
        self._kept: OrderedDict[str, Proposal] = OrderedDict()
        self._lock = threading.Lock()

    def keep(self, proposal: Proposal) -> str | None:
        if proposal.id:
            with self._lock:
                self._kept[proposal.id] = proposal
                self._kept.move_to_end(proposal.id)
                while len(self._kept) > _KEPT or (len(self._kept) > 1 and self._bytes() > _KEPT_BYTES):
                    self._kept.popitem(last=False)
        return proposal.id

    def find(self, id: str) -> Proposal | None:
        return self._kept.get(id)

    def _bytes(self) -> int:
        return sum({id(data): len(data) for one in self._kept.values() for data in one.files.values()}.values())
