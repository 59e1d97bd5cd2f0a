"""What differs between two loaded specs, by meaning.

Every field of `Spec`, `Node` and `Parameter` is compared. One that is listed nowhere below is an `edit`, the kind that
the gate treats most strictly.
"""

from collections.abc import Iterator
from dataclasses import dataclass, fields, is_dataclass, replace
from functools import cache
from typing import Any, Literal, get_type_hints

from rbm_engine.review.routine import (
    chooses_other_rows,
    is_measured_anew,
    meter_only_read_on,
    only_later_stops,
    only_ran_on,
    totals_grew,
)
from rbm_engine.review.rows import Rows, as_data, identical, is_table, rows_of
from rbm_engine.spec.model.assumptions import Assumptions, Setting, in_force
from rbm_engine.spec.model.equipment import Spec
from rbm_engine.spec.model.failures import Demands, Totals
from rbm_engine.spec.model.node import Node
from rbm_engine.spec.model.parameter import Parameter, Series
from rbm_engine.text.dates import iso_moment

# label: cannot move a date.      clock: time has passed.      record: rows were only added.      edit: anything else.
# declaration: an assumption keeps its value, but is now declared or no longer declared.
# spelling: the same meaning, written another way.
Kind = Literal["label", "clock", "record", "edit", "declaration", "spelling"]

# These follow from other fields, or say how the files were read.
DERIVED_FIELDS: dict[type, tuple[str, ...]] = {
    Spec: ("age", "as_of", "in_service", "downtime", "last_overhaul", "sources", "place", "tables", "measured"),
    Parameter: ("fleet",),
}
_KINDS: dict[str, Kind] = {
    **dict.fromkeys(("name", "rationale", "language", "document", "equipment.id", "equipment.name"), "label"),
    **dict.fromkeys(("calendar_interval", "spares", "availability", "costs", "access"), "label"),
    "clock.as_of": "clock",
}
# Tables to which rows are added as a matter of routine.
_RECORDS = ("phases", "analogues", "maintenance", "failures", "checks")
_CHILDREN: dict[type, str] = {Spec: "nodes", Node: "parameters"}
_SPEC_KEYS = {"phases": "readings", "declared_age": "age", "settings": "assumptions", "ties": "meter"}
_DAYS = ("clock.as_of", "clock.in_service", "clock.downtime")
_ROWS_SHOWN = 10


@dataclass(frozen=True, eq=False)
class Change:
    """`field` of the level at `where` (node id, parameter id) takes `value`. `old` and `new` are for showing.

    With an empty `field`, the node or parameter itself is added, or removed where `value` is None.
    """

    where: tuple[str, ...]
    field: str
    kind: Kind
    old: Any
    new: Any
    value: Any = None
    rationale: str | None = None

    @property
    def path(self) -> str:
        """The changed key, as a spec spells it."""
        steps = [step for pair in zip(_CHILDREN.values(), self.where, strict=False) for step in pair]
        first, dot, rest = self.field.removeprefix("clock.").partition(".")
        return ".".join([*steps, *([_SPEC_KEYS.get(first, first) + dot + rest] if first else [])])

    @property
    def is_routine(self) -> bool:
        """Time has passed, or records have come in."""
        return self.kind in ("clock", "record")

    def applied_to(self, level: Any, depth: int = 0) -> Any:
        """The spec with this change made in it. At a `depth` of 1, `level` is a node."""
        if depth < len(self.where):
            name, id = _CHILDREN[type(level)], self.where[depth]
            children = {child.id: child for child in getattr(level, name)}
            whole = depth == len(self.where) - 1 and not self.field
            children[id] = self.value if whole else self.applied_to(children[id], depth + 1)
            return replace(level, **{name: tuple(child for child in children.values() if child is not None)})
        first, _, key = self.field.partition(".")
        if first == "settings":
            settings = {name: setting for name, setting in level.settings.items() if name != key}
            return replace(level, settings=settings if self.value is None else {**settings, key: self.value})
        return replace(level, **{first: replace(getattr(level, first), **{key: self.value}) if key else self.value})


def changes_between(old: Spec, new: Spec) -> list[Change]:
    return list(_compare([old], [new], (), None))


def new_rationale(new: str | None, *earlier: str | None) -> str | None:
    """A rationale counts as new only if its words differ."""
    after, *before = ("".join(filter(str.isalnum, (text or "").casefold())) for text in (new, *earlier))
    return new if after and after not in before else None


@cache
def _compared_fields(level: type) -> list[str]:
    """The level's own fields. One that is always a plain dataclass, such as `limit`, is compared key by key."""
    types, names = get_type_hints(level), []
    for name in (field.name for field in fields(level)):
        if name not in ("id", "settings", _CHILDREN.get(level), *DERIVED_FIELDS.get(level, ())):
            names += [f"{name}.{key.name}" for key in fields(types[name])] if is_dataclass(types[name]) else [name]
    return names


def _compare(olds: list[Any], news: list[Any], where: tuple[str, ...], rationale: str | None) -> Iterator[Change]:
    """`olds` and `news` run from the spec down to the level that is compared."""
    old, new = olds[-1], news[-1]
    rationale = new_rationale(new.rationale, old.rationale) or rationale
    tables = []
    level_type: type = type(old)
    for field in _compared_fields(level_type):
        before, after = _value_at(old, field), _value_at(new, field)
        if identical(before, after):
            continue
        if field == "declared_age":
            yield Change(where, field, _age_kind(old, new), old.age, new.age, after, rationale)
        elif field == "clock.ties":
            was, now = (Rows((iso_moment(tie.day), tie.time) for tie in side) for side in (before, after))
            shown = _summary(was, removed=was - now), _summary(now, added=now - was)
            yield Change(where, field, "record" if meter_only_read_on(old, new) else "edit", *shown, after, rationale)
        elif field in _RECORDS or is_table(before) or is_table(after):
            tables.append(field)
        elif _shown(field, before) != _shown(field, after):
            yield Change(
                where, field, _kind(field, old, new), _shown(field, before), _shown(field, after), after, rationale
            )
    yield from _assumptions(olds, news, where, rationale)
    for field in tables:
        yield from _table(olds, news, where, field, rationale)
    if not isinstance(old, Parameter):
        before, after = ({item.id: item for item in getattr(level, _CHILDREN[type(old)])} for level in (old, new))
        for id in before | after:
            if id in before and id in after:
                yield from _compare([*olds, before[id]], [*news, after[id]], (*where, id), rationale)
            else:
                states = ("present" if id in side else None for side in (before, after))
                yield Change((*where, id), "", "edit", next(states), next(states), after.get(id), rationale)


def _kind(field: str, old: Any, new: Any) -> Kind:
    if field == "clock.downtime" and only_later_stops(old, new):
        return "record"
    if field == "usage_per_year" and is_measured_anew(field, old, new):
        return "record"
    return _KINDS.get(field) or _KINDS.get(field.partition(".")[0], "edit")


def _age_kind(old: Spec, new: Spec) -> Kind:
    """With dated readings, giving an age also says when the equipment was new, and wear counts from then."""
    dated = any(one.day is not None for node in new.nodes for item in node.parameters for one in item.phases)
    if dated and old.age_given != new.age_given:
        return "edit"
    if new.age < old.age and not is_measured_anew("age", old, new):
        return "edit"
    if old.age != new.age:
        return "clock"
    return "declaration"


def _value_at(level: Any, field: str) -> Any:
    for name in field.split("."):
        level = getattr(level, name)
    return level


def _shown(field: str, value: Any) -> Any:
    if field in _DAYS and value is not None:
        return [_shown(field, day) for day in value] if isinstance(value, tuple) else iso_moment(value)
    return as_data(value)


def _assumptions(olds: list[Any], news: list[Any], where: tuple[str, ...], rationale: str | None) -> Iterator[Change]:
    in_old, in_new = (
        in_force(levels[0].equipment.safety_related, *(level.settings for level in levels)) for levels in (olds, news)
    )
    for key in (item.name for item in fields(Assumptions)):
        old, new = olds[-1].settings.get(key), news[-1].settings.get(key)
        if old is None and new is None:
            continue
        before, after, field = getattr(in_old, key), getattr(in_new, key), f"settings.{key}"
        was, now = _nearest(olds, key), _nearest(news, key)
        first, second = (round(100 * value, 10) if key == "gamma" else as_data(value) for value in (before, after))
        # A reason that already stood at any level is not new, though the value may now inherit it.
        earlier = [level.settings[key].rationale for level in olds if key in level.settings]
        reason = new_rationale(now.rationale if now else None, *earlier) or rationale
        if before != after:
            yield Change(where, field, "edit", first, second, new, reason)
            continue
        if was is None or now is None or was.declared != now.declared:
            shown = (first if setting and setting.declared else f"{first} by default" for setting in (was, now))
            yield Change(where, field, "declaration", next(shown), next(shown), new, reason)
        elif old is None or new is None:
            # The value is pinned here, so that a change at a level above is not felt at this one.
            yield Change(where, field, "spelling", None, None, now)
        for note in ("rationale", "source"):
            texts = [getattr(setting, note, None) for setting in (was, now)]
            if (texts[0] or "").split() != (texts[1] or "").split():
                yield Change(where, f"{field}.{note}", "label", *texts)


def _nearest(levels: list[Any], key: str) -> Setting | None:
    return next((level.settings[key] for level in reversed(levels) if key in level.settings), None)


def _table(
    olds: list[Any], news: list[Any], where: tuple[str, ...], field: str, rationale: str | None
) -> Iterator[Change]:
    values = old, new = _value_at(olds[-1], field), _value_at(news[-1], field)
    if isinstance(old, Totals | Demands) or isinstance(new, Totals | Demands):
        shown = (as_data(side) if isinstance(side, Totals | Demands) else _summary(rows_of(side)) for side in values)
        grew = totals_grew(old, new)
        yield Change(where, field, "record" if grew else "edit", next(shown), next(shown), new, rationale)
        return
    if field == "maintenance":
        # A parameter with no list of its own has the node's.
        old, new = (
            levels[-2].maintenance if side is None else side for levels, side in zip((olds, news), values, strict=True)
        )
    if field in ("phases", "analogues"):
        old, new = (_with_columns_in_use(side, olds[-1], news[-1]) for side in values)
    before, after = rows_of(old), rows_of(new)
    removed, added = before - after, after - before
    if removed or added:
        if field == "analogues" and news[-1].fleet:
            # Rows of a fleet also move as its items age, so `edited_fleets` looks for edits in the items themselves.
            routine = olds[-1].fleet is not None
        else:
            kept = not removed or only_ran_on(old, new, removed, added, olds[0], news[0])
            routine = field in _RECORDS and kept and not chooses_other_rows(olds[0], news[0], where, field)
        kind = _KINDS.get(field, "record" if routine else "edit")
        shown_rows = _summary(before, removed=removed), _summary(after, added=added)
        yield Change(where, field, kind, *shown_rows, values[1], rationale)
    elif values[0] is None or values[1] is None:
        yield Change(where, field, "spelling", None, None, new)


def _with_columns_in_use(phases: tuple[Series, ...], *versions: Parameter) -> tuple[Series, ...]:
    """Of the columns beside the readings, only those that either version corrects for can move a date."""
    used = sorted({one.column for version in versions for one in version.corrected_for})
    return tuple(replace(one, beside={key: one.beside[key] for key in used if key in one.beside}) for one in phases)


def _summary(rows: Rows, **differences: Rows) -> dict[str, Any]:
    summary: dict[str, Any] = {"rows": rows.total()}
    for name, found in differences.items():
        summary |= {name: found.total(), "examples": [list(row) for row in list(found)[:_ROWS_SHOWN]]}
    return summary
