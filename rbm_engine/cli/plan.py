"""`rbm plan`: a plant's specs to one maintenance plan."""

import datetime as dt
from contextlib import nullcontext
from pathlib import Path

import click

from rbm_engine.cli import options
from rbm_engine.cli.executors import executor_for
from rbm_engine.cli.terminal import plain
from rbm_engine.cli.workers import with_progress
from rbm_engine.errors import RbmError
from rbm_engine.language import Words
from rbm_engine.output import write_whole
from rbm_engine.plant.batch import tasks_of
from rbm_engine.plant.changes import read_plan
from rbm_engine.plant.model import Plan
from rbm_engine.plant.outages import read_outages
from rbm_engine.plant.output import PLAN_FORMATS, render_plan
from rbm_engine.plant.pages import change_heading, outage_lines
from rbm_engine.plant.plan import plan_files
from rbm_engine.plant.reports import Reports
from rbm_engine.plant.rows import counts
from rbm_engine.plant.site import INDEX, new_site
from rbm_engine.report import prepare
from rbm_engine.report.choices import Engine
from rbm_engine.report.detail import Detail
from rbm_engine.spec import find_specs


@click.command("plan")
@options.paths
@click.option("--outages", type=click.Path(path_type=Path), help="A table of outages: id, from, to, budget, hours.")
@click.option("--since", type=click.Path(path_type=Path), help="An earlier plan's JSON: say what has changed from it.")
@click.option(
    "--as-of",
    type=click.DateTime(["%Y-%m-%d", "%d.%m.%Y"]),
    metavar="DATE",
    help="Default: the latest as_of of the specs.",
)
@options.out
@options.formats(PLAN_FORMATS, "pdf,html,xlsx")
@options.language("the one that most specs have")
@options.jobs
@options.scheduler
@options.root
@options.templates
@options.pdf_engine
@click.option("--site", "with_site", is_flag=True, help="Also write a static site, with every report, in OUT/site.")
@options.detail
@options.as_json("Write no file; print the plan.")
def command(
    paths: tuple[Path, ...],
    outages: Path | None,
    since: Path | None,
    as_of: dt.datetime | None,
    out: Path,
    formats: tuple[str, ...],
    language: str | None,
    jobs: int | None,
    scheduler: str | None,
    root: Path | None,
    templates: Path | None,
    pdf_engine: Engine | None,
    with_site: bool,
    detail: Detail,
    as_json: bool,
) -> None:
    """Plan a folder of specs: which repair goes into which outage, and what to inspect when."""
    if as_json and with_site:
        raise click.UsageError("--json writes no file, and --site writes many; for both, use --format json --site")
    windows = read_outages(outages) if outages else []
    engine = prepare(() if as_json else (*formats, "html") if with_site else formats, templates, pdf_engine)
    earlier, day = read_plan(since) if since else None, as_of.date() if as_of else None
    given = {path.resolve() for path in (outages, since) if path}
    tasks = tasks_of(file for file in find_specs(paths, root) if file.path.resolve() not in given)
    with new_site(out / "site", Reports(("html",), templates, detail)) if with_site else nullcontext() as site:
        with executor_for(scheduler, jobs, len(tasks)) as executor:
            plan = plan_files(tasks, windows, day, language, executor, with_progress, site, earlier)
        if as_json:
            click.echo(plan.model_dump_json().encode())
        else:
            _write(plan, out, render_plan(plan, formats, templates, engine), site.files(plan) if site else {})
    if errors := [error for item in plan.items for error in item.errors]:
        raise RbmError("\n".join(dict.fromkeys(errors)))


def _write(plan: Plan, out: Path, rendered: dict[str, bytes], site: dict[Path, bytes | Path]) -> None:
    # No equipment's report has a bare ~ in its name, so the plan cannot overwrite that of one called "plan".
    stem = "plan~" if any((item.id or "").casefold() == "plan" for item in plan.items) else "plan"
    files = {out / f"{stem}.{name}": data for name, data in rendered.items()}
    write_whole({**files, **site})
    shown = [*files, *([out / "site" / INDEX] if site else [])]
    click.echo(plain(f"{_summary(plan)}\n  → {', '.join(map(str, shown))}"))


def _summary(plan: Plan) -> str:
    words = Words(plan.language, as_of=plan.as_of)
    lines = [f"{change_heading(plan, words)}: {len(plan.changes)}"] if plan.since or plan.changes else []
    lines += [f"{words('plan.count.all')}: {len(plan.items)}"]
    lines += [f"{words(f'plan.tally.{name}')}: {count}" for name, count in counts(plan).items() if count]
    for line in outage_lines(plan, words):
        lines += [f"{words('plan.outage', name=line.outage.id)} ({line.outage.start}): {line.summary}", *line.short]
    return "\n  ".join([words("plan.title"), *lines])
