"""Every change is saved from here, once its YAML, its errors and its effect on the dates have been shown."""

import datetime as dt
import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from flask import Blueprint, render_template, request
from werkzeug.wrappers import Response

from rbm_engine.errors import InputError, Problem
from rbm_engine.language import Words
from rbm_engine.review.diff import diff_versions
from rbm_engine.review.model import ChangeEffect, EquipmentDiff
from rbm_engine.review.versions import Version
from rbm_engine.spec import repeated_ids
from rbm_engine.text.decoding import decode
from rbm_engine.web.folder import BACKUPS, is_yaml
from rbm_engine.web.jobs import Job
from rbm_engine.web.moves import moves_of
from rbm_engine.web.outage_table import is_outage_list, outages_in
from rbm_engine.web.proposal import Proposal, RationalePlace
from rbm_engine.web.request import awaited, go_to, language, pending, words, workspace
from rbm_engine.web.spec_form import SpecForm
from rbm_engine.web.workspace import Workspace
from rbm_engine.web.yaml_edit import KeyPath, Plain, value_at

page = Blueprint("review", __name__)

_FORMS = {"levels": "levels.show", "editor": "editor.show"}


@dataclass(frozen=True)
class Review:
    """An item that fails is listed in the plan as failed. A fault of a whole file blocks the saving."""

    problems: Sequence[Problem]
    faulty_specs: Sequence[str]
    is_blocked: bool
    equipment: Sequence[EquipmentDiff] = ()
    flagged: Sequence[ChangeEffect] = ()
    flagged_specs: Sequence[str] = ()
    as_of: dt.date | None = None


@dataclass(frozen=True)
class ShownFile:
    """Each of the `lines` starts with the sign of a unified diff. A data file has none."""

    name: str
    is_new: bool
    lines: Sequence[str]


@page.get("/review")
def show() -> str | Response:
    proposal = pending()
    if not proposal.files:
        return go_to("plan.show", notice="same")
    review = _reviewed(proposal)
    return render_template(
        "review.html",
        review=review,
        moves=moves_of(review.equipment),
        files=[_shown(name, data) for name, data in proposal.files.items()],
        needs_rationale=_needs_rationale(proposal, review),
        back=_FORMS.get(request.args.get("back", "")),
        own_address={key: request.args.get(key) for key in ("draft", "spec", "back")},
        say=Words(language(), as_of=review.as_of),
        backups=BACKUPS,
        change_name=_change_name,
    )


@page.post("/review")
def submit() -> Response:
    proposal = pending()
    review, rationale = _reviewed(proposal), " ".join(request.form.get("rationale", "").split())
    if _needs_rationale(proposal, review) and any(map(str.isalnum, rationale)):
        proposal = _with_rationale(proposal, review, rationale)
    elif not (review.is_blocked or _needs_rationale(proposal, review)):
        workspace().folder.save(proposal.files, proposal.versions)
        return go_to("plan.show", notice="saved")
    return go_to("review.show", proposal, spec=request.args.get("spec"), back=request.args.get("back"))


def _needs_rationale(proposal: Proposal, review: Review) -> bool:
    return bool(review.flagged) and not proposal.has_rationale


def _reviewed(proposal: Proposal) -> Review:
    space = workspace()
    space.folder.check(proposal.versions)
    return awaited("comparing", proposal.id, lambda job: _review(space, proposal, job))


def _review(space: Workspace, proposal: Proposal, job: Job[Review]) -> Review:
    pairs = space.specs.touched_by(proposal)
    problems = [problem for _, new in pairs for problem in new.problems]
    faulty = [new.name for _, new in pairs if new.problems]
    touched = {new.name for _, new in pairs}
    after = [*(one for one in space.specs.all() if one.name not in touched), *(new for _, new in pairs)]
    repeated = repeated_ids((id, spec.place) for one in after for id, spec in one.specs.items())
    blocking = [problem for problem in repeated if problem.place.file in {*touched, *proposal.files}]
    for old, new in pairs:
        if not new.specs and (new.name in proposal.files or (old and old.specs)):
            blocking += new.problems
    if any(map(is_outage_list, proposal.files)):
        try:
            outages_in(space.folder, proposal)
        except InputError as error:
            blocking += error.problems
    if blocking:
        return Review(list(dict.fromkeys(blocking + problems)), faulty, is_blocked=True)
    before = Version([item for old, _ in pairs if old for item in old.items], is_folder=True)
    found = diff_versions(before, Version([item for _, new in pairs for item in new.items], True), job.counting)
    homes = {id: new.name for old, new in pairs for id in (*(old.specs if old else ()), *new.specs)}
    flagged = [one for one in found.changes if one.flag and not one.routine and one.path != "unreadable"]
    specs = sorted({homes[change.equipment] for change in flagged if change.equipment in homes})
    as_of = max((spec.as_of for _, new in pairs for spec in new.specs.values()), default=None)
    return Review(problems, faulty, False, found.equipment, flagged, specs, as_of)


def _with_rationale(proposal: Proposal, review: Review, rationale: str) -> Proposal:
    """It goes beside what a form changed, or else to the top of the spec. An earlier rationale stays before it."""
    folder = workspace().folder
    for name in review.flagged_specs:
        spec, values = SpecForm(folder, proposal, name), dict[KeyPath, Plain]()
        for place in [place for place in proposal.rationale_places if place.spec == name] or [RationalePlace(name)]:
            if place.path[-2:-1] == ("assumptions",):
                values[place.path] = {"value": spec.field(place.path).value, "rationale": rationale}
            else:
                earlier = value_at(spec.data, (*place.path, "rationale"))
                kept = f"{earlier.strip().rstrip('.')}. " if isinstance(earlier, str) else ""
                values[*place.path, "rationale"] = kept + rationale
        proposal = proposal.with_file(folder, name, spec.with_values(values))
    return replace(proposal, has_rationale=True)


def _change_name(path: str) -> str:
    """The path of `rbm diff`, with its last key in words where the forms have a name for that."""
    say, steps = words(), re.sub(r"^nodes\.|(?<=\.)parameters\.|\bassumptions\.", "", path).split(".")
    if steps[-2:-1] in (["limit"], ["alert"]) and steps[-1] in ("min", "max"):
        steps[-2:] = [f"{say(f'web.levels.{steps[-2]}')}, {say(f'web.levels.{steps[-1]}')}"]
    for key in (f"report.assumption.{steps[-1]}", f"web.key.{steps[-1]}.label"):
        steps[-1] = say(key) if say.has(key) else steps[-1]
    return " › ".join(steps)


def _shown(name: str, data: bytes) -> ShownFile:
    earlier = workspace().folder.read(name)
    if not (is_yaml(name) or (is_outage_list(name) and name.lower().endswith(".csv"))):
        return ShownFile(name, earlier is None, ())
    old, new = (_lines(side or b"", name) for side in (earlier, data))
    lines = list(difflib.unified_diff(old, new, lineterm="", n=4))[3:] if old else [f" {line}" for line in new]
    return ShownFile(name, earlier is None, lines)


def _lines(data: bytes, name: str) -> list[str]:
    try:
        return decode(data, name)[0].splitlines()
    except InputError:
        return data.decode(errors="replace").splitlines()
