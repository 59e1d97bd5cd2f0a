"""Recompute a report from its PDF alone."""

import hashlib
import json
import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path, PurePosixPath
from typing import Any

from pydantic import ValidationError

from rbm_engine.assessment import assess
from rbm_engine.errors import InputError, RbmError
from rbm_engine.language import LANGUAGES
from rbm_engine.output import write_whole
from rbm_engine.report.bundle import MANIFEST, RESULT, Manifest
from rbm_engine.result import Result
from rbm_engine.review.pdf_reader import DamagedError, ReportFile
from rbm_engine.review.printed import not_printed, page_one_differences
from rbm_engine.spec import MemoryStore, load_from
from rbm_engine.version import __version__

TOLERANCE = 1e-6
_MOST_DIFFERENCES = 25
# A later release may word these anew without changing any result.
_PROSE = ("message", "category_reason")


@dataclass(frozen=True)
class Verification:
    """`differences` is empty where the report is consistent. `made_by` is the version of rbm that it names."""

    differences: tuple[str, ...]
    result: Result | None = None
    made_by: str | None = None

    @property
    def consistent(self) -> bool:
        return not self.differences


def verify(path: str | Path, *, extract: str | Path | None = None) -> Verification:
    """Check that a PDF's inputs, its stored result and its first page agree. That says nothing of who wrote it.

    `extract` names a folder to unpack the inputs into. Without it, nothing is written anywhere.
    """
    try:
        report = ReportFile(Path(path))
        attached = report.attachments()
        manifest, stored = _read_bundle(attached)
        inputs = {name: attached[held] for name, held in manifest.files.items() if held in attached}
        if extract is not None:
            _unpack({RESULT: attached[RESULT], **inputs}, Path(extract))
        differences = [
            *_changed_attachments(attached, manifest, stored),
            *_recomputed(inputs, manifest, stored, json.loads(attached[RESULT])),
            *page_one_differences(report.first_page(), stored),
            *(
                f"page one carries an annotation ({kind}), which may hide a figure"
                for kind in report.marks_on_first_page()
            ),
            *_unprinted(report, attached, manifest, stored),
        ]
    except DamagedError as error:
        return Verification((str(error),))
    return Verification(tuple(differences), stored, manifest.rbm)


def _read_bundle(attached: dict[str, bytes]) -> tuple[Manifest, Result]:
    for name in (MANIFEST, RESULT):
        if name not in attached:
            raise DamagedError(
                f"the attachment {name} is missing: rbm did not write this PDF from a spec, or it was saved anew"
            )
    name = MANIFEST
    try:
        manifest = Manifest.model_validate_json(attached[name])
        name = RESULT
        stored = Result.model_validate_json(attached[name])
    except ValidationError as error:
        first = error.errors()[0]
        where = ".".join(map(str, first["loc"]))
        remedy = "; it may come from a later rbm, so upgrade" if where.endswith("_version") else ""
        raise DamagedError(f"the attachment {name} is changed or damaged ({where}: {first['msg']}){remedy}") from None
    nodes = {node.id for node in stored.nodes}
    if stored.language not in LANGUAGES or stored.weak_link not in nodes or not stored.recommendations:
        raise DamagedError(
            f"the attachment {RESULT} is changed: its language, weak_link or recommendations are not valid"
        )
    for path in (manifest.spec, *manifest.files):
        steps = path.split("/")
        if {"", ".", ".."} & set(steps) or ".git" in map(str.lower, steps) or "\\" in path or not path.isprintable():
            raise DamagedError(f"the attachment {MANIFEST} names the path {path!r}, which could leave its folder")
    return manifest, stored


def _changed_attachments(attached: dict[str, bytes], manifest: Manifest, stored: Result) -> Iterator[str]:
    hashes = {file.path: file.sha256 for file in stored.files}
    for path in sorted(hashes.keys() | manifest.files.keys()):
        name = manifest.files.get(path, path)
        if name not in attached:
            yield f"the attachment {name} is missing"
        elif hashlib.sha256(attached[name]).hexdigest() != hashes.get(path):
            yield f"the attachment {name} is changed: its SHA-256 is not the one recorded for {path}"
    for name in sorted(attached.keys() - {MANIFEST, RESULT, *manifest.files.values()}):
        yield f"the attachment {name} was added: it is not one of the report's files"


def _recomputed(inputs: dict[str, bytes], manifest: Manifest, stored: Result, written: Any) -> list[str]:
    try:
        fresh = assess(load_from(MemoryStore(inputs), manifest.spec), language=stored.language)
    except InputError as error:
        return [f"the attached inputs do not load: {problem}" for problem in error.problems[:_MOST_DIFFERENCES]]
    skipped = () if manifest.rbm == __version__ else _PROSE
    found = list(islice(_differences("", written, json.loads(fresh.model_dump_json()), skipped), _MOST_DIFFERENCES + 1))
    return found if len(found) <= _MOST_DIFFERENCES else [*found[:-1], "more figures of the result differ"]


def _differences(path: str, stored: Any, fresh: Any, skipped: tuple[str, ...], floor: float = 0.0) -> Iterator[str]:
    """Only the stored fields are compared, since a later release may add others."""
    if isinstance(stored, dict) and isinstance(fresh, dict):
        for key in (key for key in stored if key not in skipped):
            yield from _differences(f"{path}.{key}" if path else key, stored[key], fresh.get(key), skipped)
    elif isinstance(stored, list) and isinstance(fresh, list):
        if len(stored) != len(fresh):
            yield f"{path}: the stored result has {len(stored)} items, and recomputing gives {len(fresh)}"
            return
        # A curve's points are compared on the scale of the curve, or its far tail would fail on another machine.
        floor = TOLERANCE * max((abs(value) for value in fresh if type(value) is float), default=0.0)
        for index, (one, other) in enumerate(zip(stored, fresh, strict=True)):
            name = other.get("id") or index if isinstance(other, dict) else index
            yield from _differences(f"{path}.{name}", one, other, skipped, floor)
    elif stored != fresh:
        numbers = type(stored) in (int, float) and type(fresh) in (int, float)
        if not (numbers and math.isclose(stored, fresh, rel_tol=TOLERANCE, abs_tol=floor)):
            yield f"{path}: the stored result has {str(stored)[:120]}, and recomputing gives {str(fresh)[:120]}"


def _unprinted(report: ReportFile, attached: dict[str, bytes], manifest: Manifest, stored: Result) -> Iterator[str]:
    wanted = {f"the SHA-256 of {file.path}": file.sha256 for file in stored.files}
    wanted[f"the SHA-256 of the attachment {RESULT}"] = hashlib.sha256(attached[RESULT]).hexdigest()
    wanted[f"the version in {MANIFEST}"] = f"rbm {manifest.rbm}"
    wanted[f"the commit in {MANIFEST}"] = manifest.commit or ""
    yield from (f"{name} is not the one printed in the report" for name in not_printed(report.last_pages(), wanted))


def _unpack(files: dict[str, bytes], folder: Path) -> None:
    targets = {folder.joinpath(*PurePosixPath(name).parts): data for name, data in files.items()}
    for target, data in targets.items():
        if not target.resolve().is_relative_to(folder.resolve()):
            raise RbmError(f"{target}: this path leads outside {folder}; extract into an empty folder")
        if target.exists() and not (target.is_file() and target.read_bytes() == data):
            raise RbmError(f"{target}: another file has this name; extract into an empty folder")
    write_whole(targets)
