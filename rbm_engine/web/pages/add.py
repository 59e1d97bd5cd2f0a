"""Add a file: show what is read from it, let the user correct the guess, and draft its spec."""

import datetime as dt
import posixpath
from collections.abc import Mapping
from itertools import count

from flask import Blueprint, abort, render_template, request
from werkzeug.wrappers import Response

from rbm_engine.starter.columns import ROLES
from rbm_engine.starter.draft import Choice, Draft, DraftTable, draft_of
from rbm_engine.web.draft_choices import choices_from, choices_text, corrected
from rbm_engine.web.draft_view import charted_series, grid_of
from rbm_engine.web.folder import TABLE_SUFFIXES
from rbm_engine.web.pages.files import tables_in_use
from rbm_engine.web.request import awaited, go_to, language, pending, saved_specs, workspace

page = Blueprint("add", __name__)


@page.get("/add")
def show() -> str:
    names, choices = _names(), choices_from(request.args.get("choices"))
    draft = _drafted(choices)
    table, suffix = _table(draft), posixpath.splitext(names[0])[1].lower()
    return render_template(
        "add.html",
        names=names,
        found=draft,
        table=table,
        grid=table and grid_of(table),
        corrected=table is not None and table.id in choices,
        skipped=table is not None and choices.get(table.id, Choice()).skip,
        roles=ROLES,
        series=charted_series(draft, language()),
        repairs={use.sheet or use.file for spec in draft.specs for use in spec.tables if use.table == "maintenance"},
        alike=[name for name in tables_in_use(saved_specs()) if name.lower().endswith(suffix)],
        own_address={"draft": pending().id, "file": names, "choices": choices_text(choices)},
    )


@page.post("/add")
def correct() -> Response:
    choices = choices_from(request.args.get("choices"))
    table = _table(_drafted(choices)) or abort(404)
    choices[table.id] = corrected(choices.get(table.id, Choice()), table, request.form)
    shown = request.form.get("table", table.id)
    return go_to("add.show", pending(), file=_names(), choices=choices_text(choices), table=shown)


@page.post("/add/accept")
def accept() -> Response:
    """The spec goes beside its table, under a name that is free."""
    folder, proposal = workspace().folder, pending()
    text = _drafted(choices_from(request.args.get("choices"))).text or abort(404)
    stem = posixpath.splitext(_names()[0])[0]
    candidates = (f"{stem}-{number}.yaml" if number > 1 else f"{stem}.yaml" for number in count(1))
    name = next(name for name in candidates if proposal.read(folder, name) is None)
    return go_to("levels.show", proposal.with_file(folder, name, text.encode()), spec=name)


def _names() -> list[str]:
    names = request.args.getlist("file")
    in_one_folder = len(set(map(posixpath.dirname, names))) == 1
    return names if in_one_folder and all(name.lower().endswith(TABLE_SUFFIXES) for name in names) else abort(404)


def _drafted(choices: Mapping[str, Choice]) -> Draft:
    folder, proposal, today = workspace().folder, pending(), dt.date.today()
    files = {posixpath.basename(name): proposal.read(folder, name) for name in _names()}
    present = {name: abort(404) if data is None else data for name, data in files.items()}
    key = proposal.id, tuple(_names()), choices_text(choices), today
    return awaited("drafting", key, lambda _: draft_of(present, today, choices))


def _table(draft: Draft) -> DraftTable | None:
    """The one that is asked for, or else the one that most needs a look: a faulty one, then one of readings."""
    read = {(one.file, one.sheet or "") for one in draft.readout.series}

    def order(table: DraftTable) -> tuple[bool, ...]:
        has_readings = (table.files[0], next(iter(table.sheets), "")) in read
        return table.id != request.args.get("table"), not table.problems, not has_readings

    return min(draft.tables, key=order, default=None)
