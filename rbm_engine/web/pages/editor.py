"""A spec as text, with each error at its line."""

from flask import Blueprint, abort, render_template, request
from werkzeug.wrappers import Response

from rbm_engine.errors import Problem
from rbm_engine.text.decoding import decode
from rbm_engine.web.folder import ChangedOnDiskError, is_yaml, version_of
from rbm_engine.web.loading import load
from rbm_engine.web.request import awaited, go_to, pending, workspace

page = Blueprint("editor", __name__)


@page.get("/edit")
def show() -> str:
    name, data = _file()
    folder, proposal = workspace().folder, pending()
    problems = awaited("reading", (proposal.id, name), lambda _: load(folder, name, proposal)).problems
    return _page(name, decode(data, name)[0], version_of(data), problems)


@page.post("/edit")
def submit() -> Response | tuple[str, int]:
    name, earlier = _file()
    # A browser sends every line end as CR LF.
    text = request.form["text"].replace("\r\n", "\r\n" if b"\r\n" in earlier else "\n")
    try:
        proposal = pending().with_file(workspace().folder, name, text.encode(), request.form["version"])
    except ChangedOnDiskError:
        return _page(name, text, request.form["version"], [], changed=True), 409
    if "check" in request.form:
        return go_to("editor.show", proposal, spec=name)
    return go_to("review.show", proposal, spec=name, back="editor")


def _file() -> tuple[str, bytes]:
    name = request.args["spec"]
    data = pending().read(workspace().folder, name) if is_yaml(name) else None
    return name, abort(404) if data is None else data


def _page(name: str, text: str, seen: str, problems: list[Problem], changed: bool = False) -> str:
    wrong = {problem.place.line for problem in problems if problem.place.file == name}
    return render_template(
        "editor.html", name=name, text=text, seen=seen, problems=problems, wrong=sorted(wrong), changed=changed
    )
