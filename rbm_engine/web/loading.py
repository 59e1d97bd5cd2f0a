"""Load the folder's specs, as they are on disk or with a proposal laid over them."""

import posixpath
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from rbm_engine.errors import InputError, Problem
from rbm_engine.spec import DiskStore, LoadedItem, Spec, UnreadableError, find_specs, load_items_from
from rbm_engine.spec.loader import NotASpecError
from rbm_engine.web.folder import Folder, is_yaml, stamp
from rbm_engine.web.proposal import Proposal

NOTHING_PROPOSED = Proposal()


class ProposalStore(DiskStore):
    """Names files as the page does, and notes each file and folder that a spec looks at."""

    def __init__(self, folder: Folder, proposal: Proposal) -> None:
        super().__init__(folder.root)
        self._proposal = proposal
        self.files: dict[str, tuple[int, ...]] = {}
        self.folders: dict[str, list[str]] = {}

    def read(self, path: str, limit: int) -> bytes:
        self.files.setdefault(path, stamp(self.folder / path))
        if (data := self._proposal.files.get(path)) is None:
            return super().read(path, limit)
        if len(data) > limit:
            raise UnreadableError.too_large(limit)
        return data

    def names(self, folder: str) -> list[str]:
        self.folders[folder] = sorted(super().names(folder))
        return sorted({*self.folders[folder], *self._proposal.names_in(folder)})

    def label(self, path: str) -> str:
        return path


@dataclass(frozen=True, eq=False)
class LoadedSpec:
    """One YAML file. `faults` are those of the whole file. A profile has neither items nor faults."""

    name: str
    items: list[LoadedItem] = field(default_factory=list)
    faults: tuple[Problem, ...] = ()
    files: Mapping[str, tuple[int, ...]] = field(default_factory=dict)
    folders: Mapping[str, list[str]] = field(default_factory=dict)

    @property
    def specs(self) -> dict[str, Spec]:
        return {item.id: item.spec for item in self.items if item.spec}

    @property
    def problems(self) -> list[Problem]:
        return list(dict.fromkeys([*self.faults, *(problem for item in self.items for problem in item.problems)]))

    @property
    def is_profile(self) -> bool:
        return not (self.items or self.faults)


def load(folder: Folder, name: str, proposal: Proposal = NOTHING_PROPOSED) -> LoadedSpec:
    store, items, faults = ProposalStore(folder, proposal), list[LoadedItem](), tuple[Problem, ...]()
    try:
        items = load_items_from(store, name)
    except NotASpecError:
        pass
    except InputError as error:
        faults = error.problems
    return LoadedSpec(name, items, faults, store.files, store.folders)


class SavedSpecs:
    """The specs on disk. Each is loaded again only when something that it read has changed."""

    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self._loaded: dict[str, LoadedSpec] = {}

    def names(self) -> list[str]:
        root = self._folder.root
        return [file.path.relative_to(root).as_posix() for file in find_specs([root], root) if file.path != root]

    def all(self, progress: Callable[[list[str], int], Iterable[str]] = lambda names, _: names) -> list[LoadedSpec]:
        names = self.names()
        return [self.one(name) for name in progress(names, len(names))]

    def one(self, name: str) -> LoadedSpec:
        if not ((known := self._loaded.get(name)) and self._is_current(known)):
            known = self._loaded[name] = load(self._folder, name)
        return known

    def files_read(self) -> set[str]:
        """With those that fit a pattern's folder, since one of them may be read next time."""
        loaded, store = list(self._loaded.values()), DiskStore(self._folder.root)
        beside = {posixpath.join(at, name) for one in loaded for at in one.folders for name in store.names(at)}
        return beside.union(*(one.files for one in loaded))

    def touched_by(self, proposal: Proposal) -> list[tuple[LoadedSpec | None, LoadedSpec]]:
        """Each spec that reads a proposed file, as it is and as it would be."""
        saved = {loaded.name: loaded for loaded in self.all()}
        names = [name for name, loaded in saved.items() if loaded.folders or loaded.files.keys() & proposal.files]
        names += [name for name in proposal.files if is_yaml(name) and name not in saved]
        proposed = (load(self._folder, name, proposal) for name in names)
        return [(saved.get(new.name), new) for new in proposed if new.files.keys() & proposal.files]

    def _is_current(self, loaded: LoadedSpec) -> bool:
        root = self._folder.root
        return all(stamp(root / name) == seen for name, seen in loaded.files.items()) and all(
            sorted(DiskStore(root).names(name)) == seen for name, seen in loaded.folders.items()
        )
