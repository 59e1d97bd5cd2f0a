"""`rbm assess`: specs to reports."""

from dataclasses import dataclass, field, replace
from importlib import import_module
from pathlib import Path
from typing import Self, get_args

import click

from rbm_engine.cli import options
from rbm_engine.cli.executors import executor_for
from rbm_engine.cli.terminal import plain
from rbm_engine.cli.workers import with_progress
from rbm_engine.errors import InputError, Place, Problem, RbmError
from rbm_engine.garbage import rare_collections, skip_sweep_at_exit
from rbm_engine.output import file_stem, write_whole
from rbm_engine.plant.batch import chunk_size, run_each, tasks_of, with_shared_ids
from rbm_engine.plant.reports import Reports
from rbm_engine.report import FORMATS, prepare
from rbm_engine.report.choices import Attach, Engine
from rbm_engine.report.detail import Detail
from rbm_engine.report.formats import has_pages
from rbm_engine.spec import Spec, find_specs
from rbm_engine.spec.discovery import no_spec


@dataclass(frozen=True)
class _Product:
    """What a worker hands back: text to print, and the content of each file by format."""

    text: str
    files: dict[str, bytes]
    severities: frozenset[str]
    warnings: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class _Produce:
    """The task for each spec. With no formats, its text is the result's JSON."""

    language: str | None
    reports: Reports

    def __call__(self, spec: Spec) -> _Product:
        # Imported once a spec has loaded, so that bad input is refused without the wait for scipy.
        from rbm_engine.assessment import assess
        from rbm_engine.report.headline import summary

        result = assess(spec, language=self.language)
        severities = frozenset(finding.severity for finding in result.findings)
        if not self.reports.formats:
            return _Product(result.model_dump_json(), {}, severities)
        warnings: dict[str, str] = {}
        return _Product(plain(summary(result)), self.reports.render(result, warnings), severities, warnings)

    def portable(self, spec: Spec) -> Self:
        return replace(self, reports=self.reports.portable(spec))


@click.command("assess")
@options.paths
@options.out
@options.formats(FORMATS, "pdf,json")
@options.language("each spec's own")
@options.jobs
@options.scheduler
@options.root
@options.templates
@options.detail
@options.pdf_engine
@click.option(
    "--attach",
    type=click.Choice(get_args(Attach)),
    default="all",
    show_default=True,
    help="What a PDF carries of each table: the whole file, or only the rows that the item and its sisters need.",
)
@options.fail_on("Exit 1 on a finding of this severity or worse.")
@options.as_json("Write no file; print one result per line.")
@rare_collections()
def command(
    paths: tuple[Path, ...],
    out: Path,
    formats: tuple[str, ...],
    language: str | None,
    jobs: int | None,
    scheduler: str | None,
    root: Path | None,
    templates: Path | None,
    detail: Detail,
    pdf_engine: Engine | None,
    attach: Attach,
    failing: frozenset[str],
    as_json: bool,
) -> None:
    """Assess specs, or folders of them, and write a report for each."""
    skip_sweep_at_exit()
    formats = () if as_json else formats
    tasks = tasks_of(find_specs(paths, root))
    if len(tasks) > 1 and scheduler is None:
        pdf_engine = prepare(formats, templates, pdf_engine)
        if has_pages(formats):
            # Workers that are forked afterwards share what is imported here.
            for module in ("rbm_engine.publish", "rbm_engine.report.document"):
                import_module(module)
    work = _Produce(language, Reports(formats, templates, detail, pdf_engine=pdf_engine, attach=attach))
    severities: set[str] = set()
    summaries, done, warnings = [], 0, dict[str, str]()
    with executor_for(scheduler, jobs, len(tasks)) as executor:
        refused = with_shared_ids(tasks, executor) if formats and len(tasks) > 1 else {}
        problems = list(refused.values())
        chunk = chunk_size(len(tasks)) if set(formats) <= {"json"} else 1
        for outcome in with_progress(run_each(tasks, work, executor, chunk=chunk), len(tasks), prints=as_json):
            if outcome.place and (outcome.path, outcome.item) in refused:
                continue
            problems += outcome.problems
            if (product := outcome.result) is None:
                continue
            done += 1
            severities |= product.severities
            warnings = product.warnings | warnings
            if as_json:
                click.echo(product.text.encode())
                continue
            stem = file_stem(outcome.equipment_id or "")
            written = {out / f"{stem}.{name}": data for name, data in product.files.items()}
            try:
                write_whole(written)
            except RbmError as error:
                problems.append(Problem(outcome.place or Place(str(outcome.path)), str(error)))
            else:
                summaries.append(f"{product.text}\n  → {plain(', '.join(map(str, written)))}")
    if summaries:
        click.echo("\n\n".join(summaries))
    for warning in warnings.values():
        click.echo(plain(warning), err=True)
    if problems:
        raise InputError(problems)
    if not done:
        raise no_spec(paths)
    if severities & failing:
        raise click.exceptions.Exit(1)
