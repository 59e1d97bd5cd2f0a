"""The files that a PDF carries, so that it can be recomputed from itself alone."""

import hashlib
import posixpath
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Literal

from pydantic import BaseModel

from rbm_engine.report.choices import Engine
from rbm_engine.report.detail import Detail
from rbm_engine.result import Result
from rbm_engine.revision import Revision, own_revision
from rbm_engine.version import __version__

MANIFEST, RESULT = "rbm-manifest.json", "result.json"
_LIBRARIES = ("numpy", "scipy", "matplotlib")


class Claim(BaseModel):
    """Page one prints `text`, right after `label`, for the result's `field`. That is a path such as `nodes.0.wear`.

    It does so as many `times`, so that one place cannot be edited under cover of another.
    """

    field: str
    label: str = ""
    text: str
    times: int = 1


class Manifest(BaseModel):
    """A stored format. `files` maps each input's path, as the spec names it, to its attachment.

    `detail`, `custom_templates` and `engine` say how the pages were rendered, and `libraries` with which versions.
    `commit` is that of the inputs, and `rbm_revision` that of rbm itself. Reports before 0.3.0 list no `claims`.
    `extracts` has the SHA-256 of each attachment that holds only a part of its file. The result has the whole file's.
    """

    bundle_version: Literal[1] = 1
    rbm: str
    commit: str | None
    uncommitted: bool
    spec: str
    files: dict[str, str]
    detail: Detail | None = None
    custom_templates: bool = False
    libraries: dict[str, str] = {}
    rbm_revision: str | None = None
    claims: list[Claim] | None = None
    engine: Engine = "weasyprint"
    extracts: dict[str, str] = {}

    @property
    def may_be_custom(self) -> bool:
        """0.1.0 did not record whether the templates were the user's own."""
        return self.custom_templates or "custom_templates" not in self.model_fields_set


@dataclass(frozen=True)
class Attachment:
    name: str
    data: bytes
    relationship: Literal["Source", "Data", "Supplement"]


def result_json(result: Result) -> bytes:
    """The report prints this text's hash, so it must not depend on whether pydantic writes 1e+38 or 1e38."""
    return re.sub(r"e\+(?=\d+,?\n)", "e", f"{result.model_dump_json(indent=1)}\n").encode()


@cache
def library_versions(engine: Engine) -> dict[str, str]:
    """The installed versions of the libraries that compute and draw a report."""
    versions = {}
    for name in (*_LIBRARIES, engine):
        with suppress(metadata.PackageNotFoundError):
            versions[name] = metadata.version(name)
    return versions


@dataclass(frozen=True)
class Bundle:
    """What a report attaches. `extracts` stand in for the input files of those paths."""

    result: Result
    revision: Revision | None
    detail: Detail | None = None
    templates: Path | None = None
    claims: Sequence[Claim] = ()
    extracts: Mapping[str, bytes] = field(default_factory=dict)

    def attachments(self, engine: Engine) -> list[Attachment]:
        """The result first, then the inputs and the manifest."""
        result, revision = self.result, self.revision
        found = [Attachment(RESULT, result_json(result), "Data")]
        if result.spec is None:
            return found
        sources, names = result.spec.sources, dict[str, str]()
        taken = {MANIFEST, RESULT}
        for number, file in enumerate(result.files, 1):
            name = posixpath.basename(file.path)
            if extract := self.extracts.get(file.path):
                name = f"extract-{name.rpartition('.')[0] + '.xlsx' if extract.startswith(b'PK') else name}"
            # PDF readers mangle names that are not ASCII, and have no folders.
            name = re.sub(r"[^A-Za-z0-9._-]|^[.-]", "_", name[-80:])
            while name.lower() in taken:
                name = f"{number}-{name}"
            taken.add(name.lower())
            names[file.path] = name
            found.append(Attachment(name, extract or sources.files[file.path], "Source"))
        manifest = Manifest(
            rbm=__version__,
            commit=revision.commit if revision else None,
            uncommitted=revision.uncommitted if revision else False,
            spec=sources.spec,
            files=names,
            detail=self.detail,
            custom_templates=self.templates is not None,
            libraries=library_versions(engine),
            rbm_revision=own_revision(),
            claims=list(self.claims),
            engine=engine,
            extracts={path: hashlib.sha256(data).hexdigest() for path, data in self.extracts.items()},
        )
        return [*found, Attachment(MANIFEST, manifest.model_dump_json(indent=1).encode(), "Supplement")]
