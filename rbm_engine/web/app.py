"""The Flask application: its pages, what every template has, and what is shown in place of a page."""

import mimetypes
from typing import Any
from urllib.parse import quote, urlencode

import jinja2
from flask import Flask, abort, render_template, request
from werkzeug.exceptions import HTTPException
from werkzeug.wrappers import Response

from rbm_engine import limits
from rbm_engine.errors import InputError, Place, RbmError, unexpected
from rbm_engine.language import LANGUAGES, Words
from rbm_engine.report.headline import clipped
from rbm_engine.report.layout import printable
from rbm_engine.resources import TEMPLATES
from rbm_engine.tables.files.grid import letters_of
from rbm_engine.version import __version__
from rbm_engine.web.folder import TABLE_SUFFIXES, ChangedOnDiskError, is_yaml
from rbm_engine.web.guard import HEADERS, Guard
from rbm_engine.web.pages import add, editor, files, item, levels, plan, review, what_if
from rbm_engine.web.request import LANGUAGE_COOKIE, StillWorking, language, words, workspace
from rbm_engine.web.workspace import Workspace

_YEAR = 365 * 24 * 3600


def create_app(space: Workspace, port: int, token: str) -> Flask:
    # The registry of Windows may call these plain text, which a browser then refuses to run.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    app = Flask(__name__, template_folder=TEMPLATES / "web", static_folder=TEMPLATES / "web" / "static")
    app.extensions["rbm"] = space
    app.config.update(
        # Seconds for which a page waits for its work, before it shows the progress.
        PATIENCE=1.0,
        MAX_CONTENT_LENGTH=limits.TABLE_BYTES + limits.MB,
        # A form sends each byte of a spec as up to three.
        MAX_FORM_MEMORY_SIZE=4 * limits.SPEC_BYTES,
    )
    app.jinja_options = {"undefined": jinja2.StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.filters |= {"clipped": clipped, "printable": printable, "sentence": _sentence, "worded": _worded}
    app.jinja_env.tests["yaml"] = is_yaml
    for module in (files, add, levels, plan, item, what_if, editor, review):
        app.register_blueprint(module.page)
    app.add_url_rule("/jobs/<id>", "job", _progress)
    app.context_processor(_for_every_template)
    app.after_request(_with_headers)
    app.register_error_handler(StillWorking, _working)
    app.register_error_handler(Exception, _failed)
    app.wsgi_app = Guard(app.wsgi_app, port, token)  # type: ignore[method-assign]
    return app


def _sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def _worded(place: Place, say: Words) -> str:
    """A fault of a whole file stands at its very start."""
    if (place.line, place.column) == (1, 1):
        return f"{place.file}:"
    if place.file.lower().endswith(TABLE_SUFFIXES):
        return say("web.cell", file=place.file, line=place.line, column=letters_of(place.column - 1))
    return say("web.place", file=place.file, line=place.line, column=place.column)


def _for_every_template() -> dict[str, Any]:
    can_reload = request.url_rule is not None and "GET" in (request.url_rule.methods or ())
    here = request.script_root + (quote(request.path) if can_reload else "/")
    arguments = [pair for pair in request.args.items(multi=True) if pair[0] != "lang"]
    return {
        "say": words(),
        "version": __version__,
        "folder": workspace().folder.root,
        "draft": request.args.get("draft"),
        "notice": f"web.notice.{request.args.get('notice')}",
        "in_language": {name: f"{here}?{urlencode([*arguments, ('lang', name)])}" for name in LANGUAGES},
        "suffixes": ",".join(TABLE_SUFFIXES),
        "most_bytes": limits.TABLE_BYTES,
        "too_large": words()("web.error.413", megabytes=limits.TABLE_BYTES // limits.MB),
    }


def _with_headers(response: Response) -> Response:
    response.headers.update(HEADERS)
    if "lang" in request.args:
        response.set_cookie(LANGUAGE_COOKIE, language(), _YEAR, httponly=True, samesite="Lax")
    return response


def _progress(id: str) -> dict[str, int]:
    """It answers as soon as the job ends, so the page that polls it loses no time."""
    job = workspace().jobs.find(id) or abort(404)
    return {"finished": job.finished.wait(0.4), "done": job.done, "total": job.total}


def _working(waiting: StillWorking) -> tuple[str, int]:
    return render_template("working.html", job=waiting.job, task=waiting.task), 202


def _failed(error: Exception) -> tuple[str, int] | Response:
    say, problems, status = words(), error.problems if isinstance(error, InputError) else (), 400
    if isinstance(error, HTTPException):
        status = error.code or status
        key = f"web.error.{status if status in (410, 413) else 404}"
        message = say(key, megabytes=limits.TABLE_BYTES // limits.MB)
    elif isinstance(error, ChangedOnDiskError):
        message, status = say("web.error.changed", name=error.name), 409
    elif isinstance(error, RbmError):
        message = "" if problems else str(error)
    else:
        message, status = unexpected(error), 500
    return render_template("error.html", message=message, problems=problems), status
