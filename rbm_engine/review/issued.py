"""An issued report: its stored result, its inputs, and the release that made it."""

import hashlib
import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path, PurePosixPath

from pydantic import ValidationError

from rbm_engine.errors import InputError, Place, Problem, RbmError
from rbm_engine.language import LANGUAGES
from rbm_engine.output import write_whole
from rbm_engine.report.bundle import MANIFEST, RESULT, Manifest
from rbm_engine.result import Result
from rbm_engine.review.earlier import EARLIER_RELEASES
from rbm_engine.review.pdf_reader import DamagedError, ReportFile
from rbm_engine.spec import LoadedItem, MemoryStore, Spec, load_items_from
from rbm_engine.text.numbers import quoted
from rbm_engine.version import __version__

_UNSAFE_IN_PATH = re.compile(r"[\\\0-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")


class IssuedReport:
    """`release` is None for a report of this release. Raises DamagedError where the attachments cannot be read."""

    def __init__(self, path: Path) -> None:
        self.file = ReportFile(path)
        self._attached = attached = self.file.attachments()
        self.manifest, self.result = _read_bundle(attached)
        self.result_json = attached[RESULT]
        self.inputs = {name: attached[held] for name, held in self.manifest.files.items() if held in attached}
        self.release = EARLIER_RELEASES.get(self.manifest.rbm)

    @cached_property
    def _items(self) -> Sequence[LoadedItem]:
        return load_items_from(MemoryStore(self.inputs), self.manifest.spec)

    def all_specs(self) -> list[Spec]:
        """Each piece of equipment that the attached spec describes, under today's defaults."""
        return [item.spec for item in self._items if item.spec]

    def spec(self, *, own_defaults: bool = True) -> Spec:
        """The attached spec, under the defaults of the release that made the report, or else under today's."""
        items, id = self._items, self.result.equipment.id
        spec = next((item.spec for item in items if item.spec and (item.key is None or item.id == id)), None)
        if spec is None:
            own = [problem for item in items if item.id == id for problem in item.problems]
            raise InputError(own or [Problem(Place(self.manifest.spec), f"no item has the id {quoted(id)}")])
        return self.release.with_defaults(spec) if self.release and own_defaults else spec

    def unknown_version(self) -> str | None:
        if self.release or self.manifest.rbm == __version__:
            return None
        return (
            f"the report names rbm {self.manifest.rbm[:40]}, and the only releases are "
            f"{', '.join([*EARLIER_RELEASES, __version__])}; if a later one has come out, upgrade to it"
        )

    def changed_attachments(self) -> Iterator[str]:
        attached, names = self._attached, self.manifest.files
        hashes = {file.path: file.sha256 for file in self.result.files}
        for path in sorted(hashes.keys() | names.keys()):
            name = names.get(path, path)
            if name not in attached:
                yield f"the attachment {name} is missing"
            elif hashlib.sha256(attached[name]).hexdigest() != hashes.get(path):
                yield f"the attachment {name} is changed: its SHA-256 is not the one recorded for {path}"
        for name in sorted(attached.keys() - {MANIFEST, RESULT, *names.values()}):
            yield f"the attachment {name} was added: it is not one of the report's files"

    def extract(self, folder: Path) -> None:
        files = {RESULT: self.result_json, **self.inputs}
        targets = {folder.joinpath(*PurePosixPath(name).parts): data for name, data in files.items()}
        for target, data in targets.items():
            if not target.resolve().is_relative_to(folder.resolve()):
                raise RbmError(f"{target}: this path leads outside {folder}; extract into an empty folder")
            if target.exists() and not (target.is_file() and target.read_bytes() == data):
                raise RbmError(f"{target}: another file has this name; extract into an empty folder")
        write_whole(targets)


def read_result(data: bytes, name: str) -> Result:
    """A stored result, checked far enough that looking things up in it cannot fail."""
    try:
        result = Result.model_validate_json(data)
    except ValidationError as error:
        raise _invalid(name, error) from None
    nodes = {node.id for node in result.nodes}
    if (
        result.language not in LANGUAGES
        or {result.weak_link, *result.ranking} != nodes
        or len(result.recommendations) < len(result.nodes)
    ):
        raise DamagedError(f"{name} is changed: its language, weak_link, ranking or recommendations are not valid")
    return result


def _invalid(name: str, error: ValidationError) -> DamagedError:
    first = error.errors()[0]
    where = ".".join(map(str, first["loc"]))
    remedy = "; it may come from a later rbm, so upgrade" if where.endswith("_version") else ""
    return DamagedError(f"{name} is changed or damaged ({where}: {first['msg']}){remedy}")


def _read_bundle(attached: dict[str, bytes]) -> tuple[Manifest, Result]:
    for name in (MANIFEST, RESULT):
        if name not in attached:
            raise DamagedError(
                f"the attachment {name} is missing: rbm did not write this PDF from a spec, or it was saved anew"
            )
    try:
        manifest = Manifest.model_validate_json(attached[MANIFEST])
    except ValidationError as error:
        raise _invalid(f"the attachment {MANIFEST}", error) from None
    for path in (manifest.spec, *manifest.files):
        steps = path.split("/")
        if {"", ".", ".."} & set(steps) or ".git" in map(str.lower, steps) or _UNSAFE_IN_PATH.search(path):
            raise DamagedError(f"the attachment {MANIFEST} names the path {path!r}, which could leave its folder")
    return manifest, read_result(attached[RESULT], f"the attachment {RESULT}")
