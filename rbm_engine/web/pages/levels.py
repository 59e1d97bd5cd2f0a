"""Limits and outages."""

from collections.abc import Sequence

from flask import Blueprint, render_template, request
from werkzeug.wrappers import Response

from rbm_engine.errors import InputError, Problem
from rbm_engine.web import outage_table
from rbm_engine.web.folder import is_yaml, version_of
from rbm_engine.web.levels_form import LevelsForm
from rbm_engine.web.loading import load
from rbm_engine.web.proposal import Proposal, RationalePlace
from rbm_engine.web.request import awaited, go_to, pending, saved_specs, workspace
from rbm_engine.web.spec_form import SpecForm

page = Blueprint("levels", __name__)


@page.get("/limits")
def show() -> str:
    return _page(pending())


@page.post("/limits")
def submit() -> Response | tuple[str, int]:
    folder, proposal, name = workspace().folder, pending(), request.args.get("spec")
    if name and "version" in request.form:
        form = LevelsForm(SpecForm(folder, proposal, name))
        if changes := form.changes(request.form):
            proposal = proposal.with_file(folder, name, form.spec.with_values(changes), request.form["version"])
            proposal = proposal.with_rationale_at(RationalePlace.of(name, *change) for change in changes.items())
    if "outages_version" in request.form:
        columns = (map(str.strip, request.form.getlist(f"outage_{column}")) for column in outage_table.COLUMNS)
        typed = [list(row) for row in zip(*columns, strict=False) if any(row)]
        try:
            proposal = _with_outages(proposal, typed)
        except InputError as error:
            return _page(proposal, typed, error.problems), 400
    return go_to("review.show", proposal, spec=name, back="levels")


def _with_outages(proposal: Proposal, typed: Sequence[outage_table.Row]) -> Proposal:
    folder = workspace().folder
    if typed == _outages(proposal)[0]:
        return proposal
    name = outage_table.file_to_write(folder, proposal)
    changed = proposal.with_file(folder, name, outage_table.as_csv(typed, name), request.form["outages_version"])
    outage_table.outages_in(folder, changed)
    return changed


def _outages(proposal: Proposal) -> tuple[Sequence[outage_table.Row], Sequence[Problem]]:
    """A list that cannot be read has no rows, and can be typed anew."""
    try:
        return outage_table.rows_of(outage_table.outages_in(workspace().folder, proposal)), ()
    except InputError as error:
        return [], error.problems


def _page(proposal: Proposal, typed: Sequence[outage_table.Row] | None = None, faults: Sequence[Problem] = ()) -> str:
    space = workspace()
    folder = space.folder
    names = [*filter(is_yaml, proposal.files), *(one.name for one in saved_specs() if not one.is_profile)]
    name, form, problems = request.args.get("spec") or next(iter(names), None), None, list[Problem]()
    if name:
        try:
            form = LevelsForm(SpecForm(folder, proposal, name))
            problems = awaited("reading", (proposal.id, name), lambda _: load(folder, name, proposal)).problems
        except InputError as error:
            problems = list(error.problems)
    outages, faults = _outages(proposal) if typed is None else (typed, faults)
    # An empty field that is marked says as much as the error about it.
    marked = {form.spec.field(path).place for path in form.spec.unfilled()} if form else set()
    return render_template(
        "levels.html",
        draft=space.proposals.keep(proposal),
        names=sorted(set(names)),
        name=name,
        form=form,
        problems=[problem for problem in problems if problem.place not in marked],
        wrong={problem.place for problem in problems},
        outages=outages,
        outage_columns=outage_table.COLUMNS,
        outage_problems=faults,
        wrong_outage_cells={(one.place.line - 1, one.place.column) for one in faults},
        outages_version=version_of(proposal.read(folder, outage_table.file_to_write(folder, proposal))),
    )
