"""Render reports in a batch: here, or on a worker that cannot see this machine's templates and git repository."""

import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Literal, Self

from rbm_engine.errors import InputError, Place
from rbm_engine.limits import MB
from rbm_engine.report.choices import Attach, Engine
from rbm_engine.report.detail import Detail
from rbm_engine.report.formats import has_pages, prepare
from rbm_engine.revision import Revision, revision_of
from rbm_engine.spec import Spec

if TYPE_CHECKING:
    from rbm_engine.result import Result

_MOST_TEMPLATE_BYTES = 20 * MB


@dataclass(frozen=True)
class Reports:
    """How to render. `template_files` stands in for the folder `templates` where that is out of reach."""

    formats: tuple[str, ...]
    templates: Path | None = None
    detail: Detail = "urgent"
    revision: Revision | Literal["ask_git"] | None = "ask_git"
    template_files: Mapping[str, bytes] | None = None
    pdf_engine: Engine | None = None
    attach: Attach = "all"

    def portable(self, spec: Spec) -> Self:
        """A copy that carries all that the report of `spec` needs from this machine."""
        if not has_pages(self.formats):
            return replace(self, templates=None)
        files = _read_folder(self.templates) if self.templates else None
        return replace(self, revision=revision_of(spec.sources), template_files=files)

    def render(self, result: "Result", warnings: dict[str, str] | None = None) -> dict[str, bytes]:
        """`warnings` gathers those about the attachments, by file."""
        # Imported once a spec has loaded, so that bad input is refused without the wait for scipy.
        from rbm_engine.publish import report_files

        with self._templates_on_disk() as folder:
            engine = prepare(self.formats, folder, self.pdf_engine)
            warn = ({} if warnings is None else warnings).setdefault
            return report_files(result, self.formats, folder, self.detail, self.revision, engine, self.attach, warn)

    @contextmanager
    def _templates_on_disk(self) -> Iterator[Path | None]:
        if self.templates is None or self.template_files is None:
            yield self.templates
            return
        with tempfile.TemporaryDirectory(prefix="rbm-templates-") as scratch:
            folder = Path(scratch).resolve()
            for name, data in self.template_files.items():
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                (folder / name).write_bytes(data)
            try:
                yield folder
            except InputError as error:
                # The user knows the templates by the path on their own machine.
                copy, own = str(folder), str(self.templates)
                raise InputError(
                    replace(one, place=replace(one.place, file=one.place.file.replace(copy, own, 1)))
                    for one in error.problems
                ) from None


def _read_folder(folder: Path) -> dict[str, bytes]:
    """Hidden files, such as those of git, stay behind."""
    names = [path.relative_to(folder) for path in folder.rglob("*") if path.is_file()]
    names = [name for name in names if not any(part.startswith(".") for part in name.parts)]
    if sum((folder / name).stat().st_size for name in names) > _MOST_TEMPLATE_BYTES:
        limit = f"{_MOST_TEMPLATE_BYTES / MB:g} MB"
        raise InputError.at(
            Place(str(folder)), f"over {limit} is too much to send to a cluster; keep only templates here"
        )
    return {name.as_posix(): (folder / name).read_bytes() for name in names}
