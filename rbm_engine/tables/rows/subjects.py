"""Columns whose header says what a row is about or what it is measured in."""

import re

from rbm_engine.errors import Place
from rbm_engine.tables.faults import as_yaml, listing
from rbm_engine.tables.rows.body import Body
from rbm_engine.tables.table import Context, Labels
from rbm_engine.tables.terms import catalogue, words
from rbm_engine.tables.terms.time_units import known_unit
from rbm_engine.tables.terms.value_units import is_measure, measures
from rbm_engine.text.numbers import quoted

_OF_ONE_NODE = catalogue.EQUIPMENT_WORDS | words.listed("subjects.of_one_node")
_SUBJECTS = {
    "readings": catalogue.EQUIPMENT_WORDS | catalogue.POINT_WORDS,
    "maintenance": _OF_ONE_NODE,
    "checks": _OF_ONE_NODE,
    "analogues": catalogue.POINT_WORDS | catalogue.HEADERS["phase"][0],
}


def names_subject(name: str, context: Context) -> bool:
    return catalogue.names_one_of(name, _SUBJECTS.get(context.kind, frozenset()))


def about_different_things(labels: Labels, context: Context) -> str:
    """The message for a column that mixes several machines or points, with each line of YAML that would mend it."""
    header, names = as_yaml(labels.header), labels.present()
    wanted = {words.label_key(name) for name in (context.equipment, *context.names) if name}
    own = next((name for name in names if words.label_key(name) in wanted), names[0])
    as_phases = f", or `columns: {{phase: {header}}}` to assess each" if context.kind == "readings" else ""
    return (
        f"the column {quoted(labels.header)} holds {listing(names)}, so the rows are about different things; "
        f"set `where: {{{header}: {as_yaml(own)}}}` to choose one (or a list, to join several){as_phases}, "
        f"or `ignore: [{header}]` if they belong together"
    )


def check_subjects(body: Body) -> None:
    """Rows about several machines, points or parameters must not run into one series."""
    match = body.match
    if "unit" in match.found:
        _check_names_equipment(body, match.found["unit"][0])
    for index in match.free():
        if match.heads[index].is_one_of(catalogue.MEASURE_HEADERS) and _take_units(body, index):
            body.consulted.add(index)
        elif index not in body.chosen and body.context.kind in _SUBJECTS:
            _check_one_subject(body, index)
    if match.across and not {"phase", "unit"} & match.found.keys():
        _check_one_point(body)


def _check_one_subject(body: Body, index: int) -> None:
    head, context = body.match.heads[index], body.context
    of_work = context.kind in ("maintenance", "checks")
    is_subject, is_place = names_subject(head.name, context), catalogue.names_one_of(head.name, catalogue.PLACE_WORDS)
    if not (of_work or ((is_subject or is_place) and not _holds_measurements(body, index))):
        return
    column = body.all_labels(index)
    labels = column.of(body.keep)
    keys = list(dict.fromkeys(map(words.label_key, labels.present())))
    if len(keys) < 2 or any(words.key(key) in words.STOPPED for key in keys):
        return
    own = words.label_key(context.equipment or "")
    # In a list of work, any column that has this equipment's id among other texts names the equipment.
    has_own_id = of_work and own in keys and not own.isdigit()
    if is_subject or has_own_id or (is_place and all(re.search(r"\d", key) for key in keys)):
        others = column.rows_with(lambda name: name and words.label_key(name) != keys[0])
        body.faults.add(body.first_place(others, index), about_different_things(labels, context))
    elif is_place:
        body.doubt_column(index, "equipment" if of_work else "series")


def _holds_measurements(body: Body, index: int) -> bool:
    """In a wide table, `Sensor` or `Motor` may head another parameter's readings."""
    head, cells = body.match.heads[index], body.match.sample(index)
    if head.whole in catalogue.HEADERS["unit"][0] or not body.match.holds_numbers(index):
        return False
    decimals = any(re.fullmatch(r"-?\d+[.,]\d*[1-9]", cell) for cell in cells)
    is_bare = len(words.tokens(head.name)) == 1 and head.whole not in catalogue.POINT_WORDS
    varied = len(set(cells)) > len(cells) / 2
    return any(map(measures, head.notes)) or (varied and (decimals or (is_bare and len(cells) > 2)))


def _check_one_point(body: Body) -> None:
    """Each row of a survey is a series of its own, unless `where` or `ignore` joins them."""
    if body.keep.sum() < 2:
        return
    if any(
        len(body.all_labels(index).of(body.keep).present()) == body.keep.sum()
        for index in body.chosen | body.match.ignored
    ):
        return
    several = (body.all_labels(index).of(body.keep) for index in body.match.free())
    labels = max(
        several, key=lambda each: (names_subject(each.header, body.context), len(each.present())), default=None
    )
    if labels and len(labels.present()) > 1:
        if not names_subject(labels.header, body.context):  # such a one is reported already
            body.faults.add(labels.place, about_different_things(labels, body.context))
    elif body.log.filtered_to:
        first, second = body.grid.lines[body.keep][:2].tolist()
        message = f"this key has a row on line {first} already; in a survey, keep one row for each point"
        body.faults.add(Place(body.grid.file, second), message)
    else:
        message = "each row of a survey is a series of its own; add a column that names them, and choose one in `where`"
        body.faults.add(body.grid.place(body.header.row, 0), message)


def _check_names_equipment(body: Body, index: int) -> None:
    """`Unit` also heads units of measure. Taken for the equipment, it would join every sister into one."""
    names = set(body.kept(index))
    if "unit" not in body.options.columns and len(names) == 1 and len(name := names.pop()) > 1 and is_measure(name):
        body.faults.add(
            body.grid.place(body.header.row, index),
            f"this column holds {quoted(name)}, a unit of measure; name the equipment's column in `columns`",
        )


def _take_units(body: Body, index: int) -> bool:
    """Some exports give the unit in a column of its own. Returns whether this is one: `Unit` also heads equipment."""
    context, head, column = body.context, body.match.heads[index], body.all_labels(index)
    names = column.of(body.keep).present()
    if "value" in body.match.found and head.whole != "timeunit":
        measured = any(is_measure(name) and (len(name) > 1 or name in ("%", context.value_unit)) for name in names)
        numbered = any(map(str.isdigit, "".join(names))) or all(len(name) == 1 for name in names)
        if (
            not measured
            and head.is_one_of(catalogue.HEADERS["unit"][0])
            and (numbered or len(names) > 1 or not _may_be_unit(names))
        ):
            return False
        body.unit_column = index
        return True
    own = known_unit(context.time_unit)
    for name in names:
        if known_unit(name) not in (None, own) and len(name) > (context.kind == "maintenance"):
            body.faults.add(
                body.first_place(column.rows_with(name.__eq__), index),
                f"this row is in {quoted(name)}, but the spec says {quoted(context.time_unit)}; convert the rows",
            )
            break
    return bool(names) and all(known_unit(name) and len(name) > 1 for name in names)


def _may_be_unit(names: list[str]) -> bool:
    """Such as `gE` or `mg KOH/g`, and not `North`."""
    return all(name[0].islower() or "/" in name for name in names)
