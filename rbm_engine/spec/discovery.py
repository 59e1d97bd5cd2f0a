"""Specs on disk: finding them in folders, choosing each one's root, and loading them."""

import os
import shlex
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from rbm_engine.errors import InputError, Place, Problem, RbmError
from rbm_engine.limits import SPEC_BYTES
from rbm_engine.spec.loader import LoadedItem, NotASpecError, load_from, load_items_from
from rbm_engine.spec.model.equipment import Spec
from rbm_engine.spec.sources.stores import DiskStore, read_named
from rbm_engine.text.numbers import quoted

_SUFFIXES = (".yaml", ".yml")
_TABLE_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv")
T = TypeVar("T")


@dataclass(frozen=True)
class SpecFile:
    """A file to load. `named` says that it was given itself, and not met in a folder."""

    path: Path
    root: Path
    named: bool


def load_spec(path: str | Path, root: str | Path | None = None) -> Spec:
    """Load a spec with its profiles and tables, or raise an InputError that lists every fault.

    A spec with `for_each` at its top makes many pieces of equipment, and needs `load_items`.

    Args:
        path: The YAML file.
        root: The folder that no path may leave. By default it is the spec's git work tree, or else its own folder.

    Example:
        >>> import rbm_engine as rbm
        >>> rbm.assess(rbm.load_spec("specs/pump.yaml")).equipment.name
        'Make-up pump'
    """
    return load_from(*_locate(Path(path), root))


def load_items(path: str | Path, root: str | Path | None = None) -> list[LoadedItem]:
    """Load each piece of equipment that a spec makes, in the order of its `for_each` table. An ordinary spec has one.

    An item with a fault has `problems` and no `spec`. A fault of the whole file raises an InputError.

    Args:
        path: The YAML file.
        root: The folder that no path may leave. By default it is the spec's git work tree, or else its own folder.

    Example:
        >>> import rbm_engine as rbm
        >>> [item.id for item in rbm.load_items("specs/cooling-pumps.yaml") if item.spec]
        ['CW-1', 'CW-2', 'CW-3', 'CW-4', 'CW-5']
    """
    return load_items_from(*_locate(Path(path), root))


def load_found(file: SpecFile) -> Spec | None:
    """`load_spec` for what `find_specs` listed. None stands for a profile, or other YAML, that was met in a folder."""
    return _unless_profile(load_spec, file)


def load_found_items(file: SpecFile) -> list[LoadedItem]:
    """`load_items` for what `find_specs` listed. A profile that was met in a folder has none."""
    return _unless_profile(load_items, file) or []


def may_have_items(file: SpecFile) -> bool:
    """A quick guess, for sharing out work. It misses a `for_each` that stands in a profile."""
    try:
        return b"for_each" in read_named(file.path, SPEC_BYTES)
    except InputError:
        return False


def _unless_profile(load: Callable[[Path, Path], T], file: SpecFile) -> T | None:
    if os.path.isdir(file.path) and _real(file.path).is_relative_to(_real(file.root)):  # noqa: PTH112
        listable = os.access(file.path, os.R_OK | os.X_OK)
        message = "the folder holds no .yaml or .yml file; name a spec, or a folder of specs"
        raise InputError.at(Place(str(file.path)), message if listable else "the folder cannot be read; check access")
    if file.path.suffix.lower() in _TABLE_SUFFIXES and os.path.lexists(file.path):
        command = f"rbm init --from {shlex.quote(str(file.path))}"
        raise InputError.at(Place(str(file.path)), f"this is a table, and not a spec; `{command}` writes a spec for it")
    try:
        return load(file.path, file.root)
    except NotASpecError:
        if file.named:
            raise
        return None


def find_specs(paths: Sequence[Path], root: Path | None = None) -> list[SpecFile]:
    """Every YAML file among the paths and under them, each once, sorted. No file is opened.

    A path that does not exist, and a folder that is unreadable or has no YAML, is listed as it is. `load_found` then
    reports it, so that it does not stop the others.
    """
    found: dict[Path, SpecFile] = {}
    folders: dict[Path, tuple[Path, Path | None]] = {}
    for given in map(Path, paths):
        is_folder = os.path.isdir(given)  # noqa: PTH112  (Path.is_dir raises on an overlong name)
        top = _real(given if is_folder else given.parent)
        inside = list(_walk(given, _real(root) if root else _work_tree(top) or top, set())) if is_folder else []
        for path in inside or [given]:
            if path.parent not in folders:
                folder = _real(path.parent)
                folders[path.parent] = folder, root or _work_tree(folder)
            folder, own_root = folders[path.parent]
            file = SpecFile(path, own_root or top, named=not inside)
            key = _real(path) if path.is_symlink() else folder / path.name
            if (earlier := found.setdefault(key, file)) is not file:
                wider = min(earlier.root, file.root, key=lambda choice: len(choice.parts))
                found[key] = SpecFile(earlier.path, wider, earlier.named or file.named)
    return sorted(found.values(), key=lambda file: file.path)


def no_spec(paths: Iterable[Path | str]) -> RbmError:
    return RbmError(f"no spec in {', '.join(map(str, paths))}: no YAML file there has an `equipment` key")


def id_key(name: str) -> str:
    """Case is ignored, as in many file systems."""
    return unicodedata.normalize("NFC", name).casefold()


def repeated_ids(seen: Iterable[tuple[str, Place]]) -> list[Problem]:
    """A fault for each equipment id that an earlier spec has."""
    first: dict[str, Place] = {}
    problems = []
    for name, place in seen:
        key = id_key(name)
        if key in first:
            message = f"the equipment id {quoted(name)} is repeated from {first[key]}; give each spec its own"
            problems.append(Problem(place, message))
        first.setdefault(key, place)
    return problems


def _real(path: Path) -> Path:
    try:
        return Path(os.path.realpath(path))
    except ValueError:  # a NUL in the name; reading it gives the error
        return path.absolute()


def _work_tree(folder: Path) -> Path | None:
    """`.git` is a file, not a folder, in a linked work tree and in a submodule."""
    return next((above for above in (folder, *folder.parents) if os.path.lexists(above / ".git")), None)


def _walk(folder: Path, root: Path, seen: set[Path]) -> Iterator[Path]:
    if (real := _real(folder)) in seen:
        return
    seen.add(real)
    try:
        with os.scandir(folder) as listing:
            entries = sorted((entry.is_symlink(), entry.name, os.path.isdir(entry)) for entry in listing)  # noqa: PTH112
    except OSError:
        yield folder
        return
    for is_link, name, is_folder in entries:
        if name.startswith("."):
            continue
        if not is_folder:
            if name.lower().endswith(_SUFFIXES):
                yield folder / name
        elif is_link and not _real(folder / name).is_relative_to(root):
            yield folder / name  # it may hold specs, so it is refused aloud and not passed over
        else:
            yield from _walk(folder / name, root, seen)


def _locate(path: Path, given_root: str | Path | None) -> tuple[DiskStore, str]:
    """The store at the spec's root, and the spec's path in it."""
    folder = _real(path.parent)
    root = (_work_tree(folder) or folder) if given_root is None else Path(given_root)
    if not os.path.isdir(root) and os.path.lexists(path):  # noqa: PTH112
        raise InputError.at(Place(str(path)), f"the root {root} is not a folder; check --root")
    store = DiskStore(_real(root), relative=not path.is_absolute())
    full = folder / path.name
    if not full.is_relative_to(store.folder):
        if not os.path.lexists(path):
            raise InputError.at(Place(str(path)), "this path does not exist; check it")
        raise InputError.at(Place(str(path)), f"the spec is outside the root {store.folder}; give a wider --root")
    return store, full.relative_to(store.folder).as_posix()
