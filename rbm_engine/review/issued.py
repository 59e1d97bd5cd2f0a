"""An issued report: its stored result, its inputs, and the release that made it."""

import hashlib
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import Any

from pydantic import ValidationError

from rbm_engine import version
from rbm_engine.assessment.context import assumed_values
from rbm_engine.errors import InputError, Place, Problem, RbmError
from rbm_engine.language import LANGUAGES
from rbm_engine.output import write_whole
from rbm_engine.report.bundle import MANIFEST, RESULT, Manifest
from rbm_engine.result import Result
from rbm_engine.review.pdf_reader import DamagedError, ReportFile
from rbm_engine.spec import LoadedItem, MemoryStore, Spec, load_items_from
from rbm_engine.spec.model.assumptions import Setting, in_force
from rbm_engine.text.dates import EPOCH
from rbm_engine.text.numbers import quoted

# Later releases name their own.
_UNNAMED_REVISIONS = {"0.1.0": "d07dc67", "0.2.0": "8dddd62"}
_UNSAFE_IN_PATH = re.compile(r"[\\\0-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")


class IssuedReport:
    """Raises DamagedError where the attachments cannot be read."""

    def __init__(self, path: Path) -> None:
        self.file = ReportFile(path)
        self._attached = attached = self.file.attachments()
        self.manifest, self.result = _read_bundle(attached)
        self.result_json = attached[RESULT]
        self.inputs = {name: attached[held] for name, held in self.manifest.files.items() if held in attached}
        self.is_of_this_release = self.manifest.rbm == version.__version__

    @cached_property
    def _items(self) -> Sequence[LoadedItem]:
        # Under `as_of: latest`, the record that set the date may be one that an extract lacks.
        latest = self.result.as_of.toordinal() - EPOCH if self.manifest.extracts else None
        return load_items_from(MemoryStore(self.inputs), self.manifest.spec, latest=latest)

    def all_specs(self) -> list[Spec]:
        """Each piece of equipment that the attached spec describes, under today's defaults."""
        return [item.spec for item in self._items if item.spec]

    def spec(self, *, own_defaults: bool = True) -> Spec:
        """The attached spec, with the defaults that an earlier release stored in its result, or else with today's."""
        items, id = self._items, self.result.equipment.id
        spec = next((item.spec for item in items if item.spec and (item.key is None or item.id == id)), None)
        if spec is None:
            own = [problem for item in items if item.id == id for problem in item.problems]
            raise InputError(own or [Problem(Place(self.manifest.spec), f"no item has the id {quoted(id)}")])
        if self.is_of_this_release or not own_defaults:
            return spec
        return with_stored_defaults(spec, self.result)

    def revision(self) -> str | None:
        """The commit or tag of the rbm that made the report. It goes into a command, so it must look like one."""
        named = self.manifest.rbm_revision or _UNNAMED_REVISIONS.get(self.manifest.rbm, "")
        return named if re.fullmatch(r"[0-9A-Za-z][0-9A-Za-z._-]{0,63}", named) else None

    def changed_attachments(self) -> Iterator[str]:
        attached, names = self._attached, self.manifest.files
        hashes = {file.path: file.sha256 for file in self.result.files} | self.manifest.extracts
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


def changed_defaults(spec: Spec, stored: Result) -> dict[str, Setting]:
    """The stored assumptions that the spec does not declare, where today's default is another."""
    today, changed = assumed_values(in_force(spec.equipment.safety_related)), {}
    declared = {node.id: node.settings.keys() | spec.settings.keys() for node in spec.nodes}
    for node in stored.nodes:
        for key, value in node.assumptions:
            if key not in declared.get(node.id, [key]) and value != getattr(today, key):
                changed[key] = Setting(as_assumed(key, value), declared=False)
    return changed


def as_assumed(key: str, value: Any) -> Any:
    """A result gives γ in percent, and lists for tuples."""
    return round(value / 100, 12) if key == "gamma" else tuple(value) if isinstance(value, list) else value


def with_stored_defaults(spec: Spec, stored: Result) -> Spec:
    return replace(spec, settings={**changed_defaults(spec, stored), **spec.settings})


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
