"""From a store's files to a Spec, or to one InputError that lists every fault."""

from rbm_engine.errors import InputError, Place
from rbm_engine.spec.building.nodes import NodeDraft, refuse_repeated
from rbm_engine.spec.building.redundancy import redundancy_of
from rbm_engine.spec.building.scale import check_log_scales
from rbm_engine.spec.building.timeline import Timeline, calendar_fields, time_unit_of, to_date
from rbm_engine.spec.model.equipment import Equipment, Spec, TitleBlock
from rbm_engine.spec.problems import Problems, TooManyProblemsError, nearest
from rbm_engine.spec.schema.assumptions import settings_of
from rbm_engine.spec.schema.equipment import DocumentForm, SpecForm
from rbm_engine.spec.sources.spec_files import Files
from rbm_engine.spec.sources.stores import Store
from rbm_engine.spec.sources.table_reader import TableReader
from rbm_engine.spec.yaml.extends import with_profiles
from rbm_engine.spec.yaml.reader import read_yaml
from rbm_engine.spec.yaml.tree import List, Map, Value, kind_of


class NotASpecError(InputError):
    """The file is a profile, or YAML of some other kind. A folder run passes over it."""


def load_from(store: Store, name: str) -> Spec:
    """Load the spec at the POSIX path `name` under the store's root."""
    files, problems = Files(store, name), Problems()
    label = store.label(files.spec)
    document = read_yaml(files.read_spec(), files.spec, label)
    top = _spec_mapping(document.top, label)
    try:
        problems.extend(document.problems)
        if merged := with_profiles(top, document.size, files, problems):
            spec = _build(SpecForm.read(merged, problems), files, problems)
            if spec and not problems.count:
                return spec
    except TooManyProblemsError:
        pass
    raise problems.error()


def _spec_mapping(top: Value | None, label: str) -> Map:
    if top is None:
        raise NotASpecError.at(Place(label), "the file is empty; `rbm init` prints a spec to start from")
    if not isinstance(top, Map):
        raise NotASpecError.at(
            top.place, f"the file holds {kind_of(top)}, not a spec; `rbm init` prints one to start from"
        )
    # A misspelt `equipment` must not turn a spec into a profile, which a folder run would leave unassessed.
    looks_like_spec = not top.entries.keys().isdisjoint(("nodes", "as_of", "extends"))
    if "equipment" in top.entries or (looks_like_spec and any(map(_means_equipment, list(top.entries)[:100]))):
        return top
    raise NotASpecError.at(
        top.place,
        "the file has no `equipment` key, so it is a profile; "
        "name a spec that extends it, or add `equipment: {id: ...}`",
    )


def _means_equipment(key: str) -> bool:
    word = key.casefold()
    return word in ("id", "оборудование", "обладнання") or word.startswith("equip") or bool(nearest(key, ["equipment"]))


def _build(form: SpecForm, files: Files, problems: Problems) -> Spec | None:
    unit = time_unit_of(form, problems)
    as_of = None if form.as_of is None else to_date(form.as_of)
    timeline = Timeline(form, unit, problems)
    tables = TableReader(files, problems, timeline, as_of)
    if isinstance(listed := form.at.entries.get("nodes"), List) and not listed.items:
        problems.add(listed.place, "`nodes` is empty; add a node with its data")
    refuse_repeated(form.nodes, "node", problems)
    drafts = [NodeDraft(node, form.assumptions, tables, timeline) for node in form.nodes]
    overhaul = form.last_overhaul and timeline.add_one(*form.last_overhaul, form.value_of("last_overhaul").place)
    timeline.settle()
    nodes = tuple(draft.build() for draft in drafts)
    check_log_scales(form, nodes, problems)
    redundancy = redundancy_of(form.redundancy, form.nodes, problems)
    equipment = form.equipment
    if equipment is None or equipment.id is None or as_of is None or unit is None:
        return None
    return Spec(
        equipment=Equipment(equipment.id, equipment.name or None, equipment.safety_related),
        clock=timeline.clock,
        **calendar_fields(timeline.clock),
        time_unit=unit,
        age=timeline.age,
        nodes=nodes,
        sources=files.sources(),
        place=equipment.value_of("id").place,
        usage_per_year=timeline.usage,
        declared_age=form.age,
        rationale=form.rationale or None,
        language=form.language,
        settings=settings_of(form.assumptions, files),
        document=TitleBlock(**{key: getattr(form.document, key, None) or None for key in DocumentForm.keys}),
        calendar_interval=form.calendar_interval,
        last_overhaul=float(overhaul.time[0]) if overhaul else None,
        tables=tables.uses(),
        redundancy=redundancy,
    )
