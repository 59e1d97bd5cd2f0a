"""The work list, its files, and the saved plan that it is compared with."""

import io
import shlex
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from flask import Blueprint, abort, render_template, request, send_file, url_for
from werkzeug.wrappers import Response

from rbm_engine.errors import InputError, Problem
from rbm_engine.plant import site
from rbm_engine.plant.batch import Outcome, Task
from rbm_engine.plant.changes import read_plan, with_changes
from rbm_engine.plant.model import Plan
from rbm_engine.plant.output import PLAN_FORMATS, render_plan
from rbm_engine.plant.plan import plan_files
from rbm_engine.resources import TEMPLATES
from rbm_engine.web.folder import SAVED_PLAN, ChangedOnDiskError, stamp, version_of
from rbm_engine.web.jobs import Job
from rbm_engine.web.loading import NOTHING_PROPOSED, LoadedSpec
from rbm_engine.web.outage_table import outage_file, outages_in
from rbm_engine.web.request import awaited, go_to, language, workspace
from rbm_engine.web.workspace import Workspace

page = Blueprint("plan", __name__)


@dataclass(frozen=True)
class Planned:
    plan: Plan
    rows: site.SiteRows
    failed_specs: list[str]

    @cached_property
    def json(self) -> bytes:
        return render_plan(self.plan, ["json"], None)["json"]


@page.get("/plan")
def show() -> str:
    if (planned := _planned()) is None:
        return render_template("no_specs.html", here="plan")
    folder = workspace().folder
    plan, problems = _since_saved(planned.plan)
    outages, saved = outage_file(folder, NOTHING_PROPOSED), folder.read(SAVED_PLAN)
    command = [
        "rbm",
        "plan",
        ".",
        *(["--outages", outages] if outages and outages_in(folder, NOTHING_PROPOSED) else []),
    ]
    links = {id: url_for("item.show", id=id) for id in planned.rows.nodes}
    return render_template(
        "plan.html",
        plan=plan,
        table=site.site_table(plan, planned.rows.nodes, links),
        failed_specs=planned.failed_specs,
        problems=problems,
        saved_plan=SAVED_PLAN,
        saved_version=version_of(saved),
        shown_version=version_of(planned.json),
        command=shlex.join([*command, *(["--since", SAVED_PLAN] if saved else [])]),
    )


@page.post("/plan")
def save() -> Response:
    data = (_planned() or abort(404)).json
    if version_of(data) != request.form["shown_version"]:
        raise ChangedOnDiskError(workspace().folder.root.name)
    workspace().folder.save({SAVED_PLAN: data}, {SAVED_PLAN: request.form["saved_version"]})
    return go_to("plan.show", notice="plan_saved")


@page.get("/download/plan.<format>")
def download(format: str) -> Response:
    if format not in PLAN_FORMATS or (planned := _planned()) is None:
        abort(404)
    space, (plan, _) = workspace(), _since_saved(planned.plan)
    key = format, plan.language, stamp(space.folder.path(SAVED_PLAN))
    data = awaited("writing", key, lambda _: space.in_worker(render_plan, plan, [format], None))[format]
    return send_file(io.BytesIO(data), as_attachment=True, download_name=f"plan.{format}")


@page.get("/plan.css")
def style() -> Response:
    return Response(site.style(".site") + (TEMPLATES / "layout" / "grades.css").read_text("utf-8"), mimetype="text/css")


@page.get("/plan.js")
def script() -> Response:
    return Response(site.script(), mimetype="text/javascript")


def _planned() -> Planned | None:
    space, wanted = workspace(), language()
    return awaited("planning", wanted, lambda job: _plan(space, wanted, job))


def _plan(space: Workspace, wanted: str, job: Job[Planned | None]) -> Planned | None:
    specs, rows = space.specs.all(job.counting), site.SiteRows()
    if not (tasks := [task for loaded in specs for task in _tasks(loaded)]):
        return None
    outages = outages_in(space.folder, NOTHING_PROPOSED)
    plan = space.with_workers(lambda pool: plan_files(tasks, outages, None, wanted, pool, job.counting, rows))
    return Planned(plan, rows, [loaded.name for loaded in specs if loaded.problems])


def _tasks(loaded: LoadedSpec) -> Iterator[Task]:
    path = Path(loaded.name)
    if loaded.faults:
        yield Outcome(path, problems=loaded.faults)
    for item in loaded.items:
        yield Outcome(path, item.spec, item.problems, item.id, item.spec.place if item.spec else None, item.key)


def _since_saved(plan: Plan) -> tuple[Plan, tuple[Problem, ...]]:
    """The plan with its changes, or as it is with the reasons why the saved one cannot be read."""
    path = workspace().folder.path(SAVED_PLAN)
    try:
        return with_changes(plan, read_plan(path)) if path.exists() else plan, ()
    except InputError as error:
        return plan, error.problems
