"""What a page asks of the request that it is serving."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

from flask import abort, current_app, redirect, request, url_for
from werkzeug.wrappers import Response

from rbm_engine.language import LANGUAGES, Words
from rbm_engine.spec import LoadedItem, Spec
from rbm_engine.web.jobs import Job
from rbm_engine.web.loading import NOTHING_PROPOSED, LoadedSpec
from rbm_engine.web.proposal import Proposal
from rbm_engine.web.workspace import Workspace

T = TypeVar("T")

LANGUAGE_COOKIE = "rbm_language"


class StillWorking(Exception):
    """The application answers it with the progress page, which asks again when the job is done."""

    def __init__(self, job: Job[Any], task: str) -> None:
        self.job, self.task = job, task


def workspace() -> Workspace:
    found: Workspace = current_app.extensions["rbm"]
    return found


def language() -> str:
    preferred = (name.partition("-")[0].lower() for name in request.accept_languages.values())
    asked = request.args.get("lang"), request.cookies.get(LANGUAGE_COOKIE), *preferred
    return next((name for name in asked if name and name in LANGUAGES), "en")


def words() -> Words:
    return Words(language())


def pending() -> Proposal:
    """The unsaved changes that the address names."""
    if not (id := request.args.get("draft")):
        return NOTHING_PROPOSED
    return workspace().proposals.find(id) or abort(410)


def go_to(endpoint: str, proposal: Proposal = NOTHING_PROPOSED, **arguments: Any) -> Response:
    return redirect(url_for(endpoint, draft=workspace().proposals.keep(proposal), **arguments), 303)


def awaited(task: str, key: Hashable, work: Callable[[Job[T]], T]) -> T:
    """The result of long work on the folder as it is now. The phrase `web.working.TASK` says what is being done."""
    space = workspace()
    whole_key = task, key, space.state()
    job = space.jobs.start(whole_key, work)
    # A form cannot be sent again by a progress page, so it waits.
    if not job.finished.wait(current_app.config["PATIENCE"] if request.method == "GET" else None):
        raise StillWorking(job, task)
    if job.error:
        space.jobs.forget(whole_key)
    return job.result()


def saved_specs() -> list[LoadedSpec]:
    specs = workspace().specs
    return awaited("reading", None, lambda job: specs.all(job.counting))


def equipment(id: str) -> tuple[LoadedSpec, LoadedItem, Spec]:
    found = ((loaded, item, item.spec) for loaded in saved_specs() for item in loaded.items if item.spec)
    return next((one for one in found if one[1].id == id), None) or abort(404)
