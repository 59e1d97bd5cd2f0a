"""The folder's specs and tables, and where a dropped file goes."""

import posixpath
from collections.abc import Sequence
from pathlib import PurePosixPath

from flask import Blueprint, abort, render_template, request
from werkzeug.wrappers import Response

from rbm_engine.errors import RbmError
from rbm_engine.limits import TABLE_BYTES
from rbm_engine.output import file_stem
from rbm_engine.web.folder import TABLE_SUFFIXES, is_yaml
from rbm_engine.web.loading import NOTHING_PROPOSED, LoadedSpec, load
from rbm_engine.web.outage_table import is_outage_list, outage_file
from rbm_engine.web.proposal import Proposal
from rbm_engine.web.request import awaited, go_to, pending, saved_specs, words, workspace
from rbm_engine.web.workspace import Workspace

page = Blueprint("files", __name__)


@page.get("/")
def start() -> Response:
    return go_to("plan.show" if workspace().specs.names() else "files.show", lang=request.args.get("lang"))


@page.get("/files")
def show() -> str:
    specs, folder = saved_specs(), workspace().folder
    tables = {name: [one.name for one in specs if name in one.files] for name in folder.stamps() if not is_yaml(name)}
    # What `rbm plan` wrote is no input.
    tables = {name: readers for name, readers in tables.items() if readers or not name.startswith("reports/")}
    return render_template("files.html", specs=specs, tables=tables, outages=outage_file(folder, NOTHING_PROPOSED))


@page.post("/upload")
def upload() -> Response:
    """Nothing is written yet. The file waits in memory until the user has seen what it changes."""
    files = {}
    for sent in (sent for sent in request.files.getlist("file") if sent.filename):
        name = PurePosixPath((sent.filename or "").replace("\\", "/"))
        if name.suffix.lower() not in TABLE_SUFFIXES:
            raise RbmError(words()("web.error.not_a_table", name=name.name, suffixes=", ".join(TABLE_SUFFIXES)))
        files[file_stem(name.stem) + name.suffix] = data = sent.read()
        if len(data) > TABLE_BYTES:
            abort(413)
    # The files have no place yet, and so replace no version.
    return go_to("files.place", Proposal(files, dict.fromkeys(files, ""))) if files else go_to("files.show")


@page.get("/place")
def place() -> Response:
    space, dropped, specs = workspace(), pending(), saved_specs()
    homes = awaited(
        "reading", dropped.id, lambda _: {name: _home(space, specs, name, dropped) for name in dropped.files}
    )
    proposal = NOTHING_PROPOSED
    for name, data in dropped.files.items():
        proposal = proposal.with_file(space.folder, homes[name] or name, data)
    if new := [name for name, home in homes.items() if home is None]:
        return go_to("add.show", proposal, file=new)
    return go_to("review.show", proposal) if proposal.files else go_to("files.show", notice="same")


@page.post("/replace")
def replace() -> Response:
    """The user says that the dropped file is the next version of one that has another name."""
    folder, dropped, name, target = workspace().folder, pending(), request.form["file"], request.form["target"]
    if not (name.lower().endswith(TABLE_SUFFIXES) and target.lower().endswith(TABLE_SUFFIXES)):
        abort(404)
    proposal = NOTHING_PROPOSED.with_file(folder, target, dropped.read(folder, name) or abort(404))
    for other in dropped.files.keys() - {name, target}:
        proposal = proposal.with_file(folder, other, dropped.files[other], dropped.versions[other])
    return go_to("review.show", proposal) if proposal.files else go_to("files.show", notice="same")


def tables_in_use(specs: Sequence[LoadedSpec]) -> list[str]:
    return sorted({name for loaded in specs for name in loaded.files if name.lower().endswith(TABLE_SUFFIXES)})


def _home(space: Workspace, specs: Sequence[LoadedSpec], name: str, dropped: Proposal) -> str | None:
    """The path at which the plan would use the file: that of its namesake, or one that a spec's pattern fits."""
    used = [*tables_in_use(specs), *filter(None, [outage_file(space.folder, NOTHING_PROPOSED)])]
    if namesakes := {one for one in used if posixpath.basename(one).casefold() == name.casefold()}:
        return namesakes.pop() if len(namesakes) == 1 else None
    for loaded in specs:
        for path in (posixpath.join(folder, name) for folder in loaded.folders):
            if path in load(space.folder, loaded.name, Proposal({path: dropped.files[name]})).files:
                return path
    return name if is_outage_list(name) else None
