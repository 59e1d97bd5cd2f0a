"""Change an assumption or a limit, and see how the dates move. Nothing is saved from here."""

from collections.abc import Sequence
from dataclasses import dataclass

from flask import Blueprint, render_template, request

from rbm_engine.errors import InputError, Problem
from rbm_engine.language import Words
from rbm_engine.review.effects import state_of
from rbm_engine.review.model import EquipmentDiff
from rbm_engine.spec import Spec
from rbm_engine.web.folder import Folder
from rbm_engine.web.jobs import Job
from rbm_engine.web.loading import NOTHING_PROPOSED, load
from rbm_engine.web.moves import moves_of
from rbm_engine.web.proposal import Proposal, RationalePlace
from rbm_engine.web.request import awaited, equipment, language, saved_specs, workspace
from rbm_engine.web.spec_form import SpecForm
from rbm_engine.web.what_if_form import WhatIfForm, written_path
from rbm_engine.web.yaml_edit import KeyPath, Plain

page = Blueprint("what_if", __name__)


@dataclass(frozen=True)
class Trial:
    equipment: Sequence[EquipmentDiff] = ()
    problems: Sequence[Problem] = ()


@page.get("/what-if")
def show() -> str:
    space = workspace()
    known = {id: spec for loaded in saved_specs() for id, spec in loaded.specs.items()}
    if not known:
        return render_template("no_specs.html", here="what_if")
    loaded, item, spec = equipment(request.args.get("id") or next(iter(known)))
    node = next((node for node in spec.nodes if node.id == request.args.get("node")), None)
    form, for_all = WhatIfForm(spec, node), item.key is not None and "all" in request.args
    tried = loaded.specs if for_all else {item.id: spec}
    try:
        proposal = _proposed(space.folder, loaded.name, form.changes(request.args), None if for_all else item.key)
        key = proposal.id, loaded.name, tuple(tried)
        trial = awaited("comparing", key, lambda job: _try(space.folder, loaded.name, proposal, tried, job))
    except InputError as error:
        proposal, trial = NOTHING_PROPOSED, Trial(problems=error.problems)
    return render_template(
        "what_if.html",
        known=known,
        loaded=loaded,
        item=item,
        node=node,
        form=form,
        for_all=for_all,
        problems=trial.problems,
        moves=moves_of(trial.equipment, with_unmoved=not for_all),
        proposed=space.proposals.keep(proposal),
        say=Words(language(), spec.time_unit, spec.as_of),
    )


def _proposed(folder: Folder, name: str, changes: dict[KeyPath, Plain], item: str | None) -> Proposal:
    if not changes:
        return NOTHING_PROPOSED
    spec = SpecForm(folder, NOTHING_PROPOSED, name)
    values = {written_path(spec, path, item): value for path, value in changes.items()}
    proposal = NOTHING_PROPOSED.with_file(folder, name, spec.with_values(values), spec.version)
    return proposal.with_rationale_at(RationalePlace.of(name, path, value) for path, value in values.items())


def _try(folder: Folder, name: str, proposal: Proposal, tried: dict[str, Spec], job: Job[Trial]) -> Trial:
    changed = tried
    if proposal.files:
        loaded = load(folder, name, proposal)
        own = (item for item in loaded.items if item.id in tried or item.id.rpartition("/")[0] in tried)
        changed, problems = loaded.specs, [*loaded.faults, *(problem for item in own for problem in item.problems)]
        if problems or tried.keys() - changed.keys():
            return Trial(problems=list(dict.fromkeys(problems or loaded.problems)))
    return Trial(
        [
            EquipmentDiff(id=id, old=state_of(spec), new=state_of(changed[id]), total=None)
            for id, spec in job.counting(tried.items(), len(tried))
        ]
    )
