"""What differs between two loaded specs, by meaning."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import asdict, dataclass, fields, replace
from typing import Any, Literal

from rbm_engine.review.rows import Rows, rows_of, same_series
from rbm_engine.spec.model.assumptions import Assumptions, Setting, in_force
from rbm_engine.spec.model.equipment import Spec
from rbm_engine.spec.model.failures import Totals
from rbm_engine.spec.model.node import Density, Node
from rbm_engine.spec.model.parameter import Parameter

# A label moves no date. A record is data that was only added to. `same` is spelt anew and means what it meant.
Kind = Literal["label", "clock", "record", "edit", "same"]

_ROWS_SHOWN = 10
_NAMES = {"phases": "readings", "declared_age": "age", "settings": "assumptions"}
_FIELDS: dict[type, dict[str, Kind]] = {
    Spec: {
        "equipment.id": "label",
        "equipment.name": "label",
        "equipment.safety_related": "edit",
        "as_of": "clock",
        "declared_age": "clock",
        **dict.fromkeys(("time_unit", "usage_per_year", "in_service", "downtime"), "edit"),
        **dict.fromkeys(("calendar_interval", "last_overhaul", "language", "rationale"), "label"),
        **{f"document.{key}": "label" for key in ("organisation", "number", "prepared", "checked", "approved")},
    },
    Node: {
        **dict.fromkeys(("name", "rationale", "spares", "availability"), "label"),
        **dict.fromkeys(("category", "density"), "edit"),
    },
    Parameter: {
        **dict.fromkeys(("name", "unit", "rationale"), "label"),
        **dict.fromkeys(("limit.max", "limit.min", "initial"), "edit"),
    },
}
_TABLES: dict[type, tuple[str, ...]] = {
    Spec: (),
    Node: ("maintenance", "failures", "experts"),
    Parameter: ("phases", "analogues", "maintenance"),
}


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
        steps = [step for pair in zip(("nodes", "parameters"), self.where, strict=False) for step in pair]
        first, dot, rest = self.field.partition(".")
        return ".".join([*steps, *([_NAMES.get(first, first) + dot + rest] if first else [])])

    def applied(self, level: Any) -> Any:
        first, _, key = self.field.partition(".")
        if first == "settings":
            settings = {name: setting for name, setting in level.settings.items() if name != key}
            return replace(level, settings=settings if self.value is None else {**settings, key: self.value})
        return replace(level, **{first: replace(getattr(level, first), **{key: self.value}) if key else self.value})


def changes_between(old: Spec, new: Spec) -> list[Change]:
    return list(_compare([old], [new], (), None))


def _new_text(new: str | None, *earlier: str | None) -> str | None:
    """A rationale counts as new only if its words differ."""
    after, *before = ("".join(filter(str.isalnum, (text or "").casefold())) for text in (new, *earlier))
    return new if after and after not in before else None


def _compare(olds: list[Any], news: list[Any], where: tuple[str, ...], rationale: str | None) -> Iterator[Change]:
    """`olds` and `news` run from the spec down to the level that is compared."""
    old, new = olds[-1], news[-1]
    rationale = _new_text(new.rationale, old.rationale) or rationale
    for field, kind in _FIELDS[type(old)].items():
        before, after = (_value_at(level, field) for level in (old, new))
        if _shown(before) != _shown(after):
            if field == "declared_age":
                yield Change(where, field, _age_kind(old, new), old.age, new.age, after, rationale)
            else:
                yield Change(where, field, kind, _shown(before), _shown(after), after, rationale)
    yield from _assumptions(olds, news, where, rationale)
    for field in _TABLES[type(old)]:
        yield from _table(olds, news, where, field, rationale)
    if not isinstance(old, Parameter):
        before, after = ({item.id: item for item in _children(level)} for level in (old, new))
        for id in before | after:
            if id in before and id in after:
                yield from _compare([*olds, before[id]], [*news, after[id]], (*where, id), rationale)
            else:
                states = ("present" if id in side else None for side in (before, after))
                yield Change((*where, id), "", "edit", next(states), next(states), after.get(id), rationale)


def _age_kind(old: Spec, new: Spec) -> Kind:
    """With dated readings, giving an age also says when the equipment was new, and wear counts from then."""
    dated = any(one.day is not None for node in new.nodes for item in node.parameters for one in item.phases)
    if dated and old.age_given != new.age_given:
        return "edit"
    return "same" if old.age == new.age else "clock"


def _children(level: Spec | Node) -> tuple[Node, ...] | tuple[Parameter, ...]:
    return level.nodes if isinstance(level, Spec) else level.parameters


def _value_at(level: Any, field: str) -> Any:
    for name in field.split("."):
        level = getattr(level, name)
    return level


def _shown(value: Any) -> Any:
    if isinstance(value, dt.date):
        return value.isoformat()
    if isinstance(value, tuple):
        return [_shown(item) for item in value]
    if isinstance(value, Density):
        prior = value.prior and sorted(map(str, rows_of(value.prior).items()))
        return asdict(replace(value, prior=None)) | {"methods": list(value.methods), "prior": prior}
    return asdict(value) if hasattr(value, "__dataclass_fields__") else value


def _assumptions(olds: list[Any], news: list[Any], where: tuple[str, ...], rationale: str | None) -> Iterator[Change]:
    in_old, in_new = (
        in_force(levels[0].equipment.safety_related, *(level.settings for level in levels)) for levels in (olds, news)
    )
    for key in (item.name for item in fields(Assumptions)):
        old, new = olds[-1].settings.get(key), news[-1].settings.get(key)
        if old is None and new is None:
            continue
        before, after, field = getattr(in_old, key), getattr(in_new, key), f"settings.{key}"
        was, now = (_nearest(levels, key) for levels in (olds, news))
        if before != after:
            first, second = (round(100 * value, 10) if key == "gamma" else _shown(value) for value in (before, after))
            # A reason that already stood at any level is not new, though the value may now inherit it.
            earlier = [level.settings[key].rationale for level in olds if key in level.settings]
            reason = _new_text(now.rationale, *earlier) or rationale
            yield Change(where, field, "edit", first, second, new, reason)
            continue
        if old is None or new is None:
            yield Change(where, field, "same", None, None, Setting(after))
        for note in ("rationale", "source"):
            if _shown_text(getattr(was, note)) != _shown_text(getattr(now, note)):
                yield Change(where, f"{field}.{note}", "label", getattr(was, note), getattr(now, note))


def _shown_text(text: str | None) -> list[str]:
    return (text or "").split()


def _nearest(levels: list[Any], key: str) -> Setting:
    return next((level.settings[key] for level in reversed(levels) if key in level.settings), Setting(None))


def _table(
    olds: list[Any], news: list[Any], where: tuple[str, ...], field: str, rationale: str | None
) -> Iterator[Change]:
    value = getattr(olds[-1], field), getattr(news[-1], field)
    old, new = value
    if (old is None and new is None) or (field in ("phases", "analogues") and same_series(old, new)):
        return
    if isinstance(old, Totals) or isinstance(new, Totals):
        if old != new:
            # Totals do not show which records are new. Service that more than doubles is no routine update.
            both = isinstance(old, Totals) and isinstance(new, Totals)
            grew = both and new.count >= old.count and new.exposure <= 2 * old.exposure
            shown = (asdict(side) if isinstance(side, Totals) else _summary(rows_of(side)) for side in value)
            yield Change(where, field, "record" if grew else "edit", next(shown), next(shown), new, rationale)
        return
    if field == "maintenance":
        # A parameter with no list of its own has the node's.
        old, new = (
            levels[-2].maintenance if side is None else side for levels, side in zip((olds, news), value, strict=True)
        )
    before, after = rows_of(old), rows_of(new)
    removed, added = before - after, after - before
    if removed or added:
        kind: Kind = "edit" if removed or field == "experts" else "record"
        yield Change(
            where, field, kind, _summary(before, removed=removed), _summary(after, added=added), value[1], rationale
        )
    elif None in value:
        yield Change(where, field, "same", None, None, new)


def _summary(rows: Rows, **differences: Rows) -> dict[str, Any]:
    summary: dict[str, Any] = {"rows": rows.total()}
    for name, found in differences.items():
        summary |= {name: found.total(), "examples": [list(row) for row in list(found)[:_ROWS_SHOWN]]}
    return summary
