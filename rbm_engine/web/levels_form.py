"""The fields of the page of limits, and the changes that a filled one makes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from rbm_engine.language import LANGUAGES
from rbm_engine.spec.model.assumptions import KINDS
from rbm_engine.spec.schema.base import UNFILLED
from rbm_engine.text.units import PER_YEAR
from rbm_engine.web.ready_levels import SIDES, ReadyLevels, ready_for
from rbm_engine.web.spec_form import Field, SpecForm
from rbm_engine.web.yaml_edit import KeyPath, Plain, value_at

_NOTATIONS: dict[object, tuple[str, ...]] = {
    "date_format": ("DD/MM/YYYY", "MM/DD/YYYY", "MM.YYYY", "YYYYMMDD", "excel", "unix"),
    "decimal": (".", ","),
}


@dataclass(frozen=True)
class ParameterRow:
    """`sisters` is None where the parameter has no other items to learn from, or has a table of its own."""

    path: KeyPath
    node: Field
    parameter: Field
    kind: Field
    unit: Field
    levels: dict[str, Field]
    sisters: Field | None
    ready: dict[str, ReadyLevels]

    @property
    def fields(self) -> list[Field]:
        return [self.kind, self.unit, *self.levels.values(), *filter(None, [self.sisters])]


class LevelsForm:
    def __init__(self, spec: SpecForm) -> None:
        self.spec, columns = spec, spec.columns(())
        self.rows = list(self._rows(columns))
        self.general = {
            "as_of": spec.field(("as_of",), keyword="latest"),
            "time_unit": spec.field(("time_unit",), list(PER_YEAR)),
            "age": spec.field(("age",), columns=columns, keyword="measured"),
            "usage_per_year": spec.field(("usage_per_year",), columns=columns, keyword="measured"),
            "in_service": spec.field(("in_service",), columns=columns),
            "language": spec.field(("language",), LANGUAGES),
        }
        shown = [*self.general.values(), *(field for row in self.rows for field in row.fields)]
        paths = {field.path for field in shown}
        # A table that several parameters read is asked about once.
        self.alike: dict[object, list[KeyPath]] = {}
        for path in (path for path in spec.unfilled() if path not in paths):
            table = [value_at(spec.data, (*path[:-1], key)) for key in ("file", "sheet")]
            self.alike.setdefault((path[-1], str(table)) if table[0] else path, []).append(path)
        self.unfilled = [
            (spec.field(first, _NOTATIONS.get(first[-1], ())), spec.field((*first[:-1], "file")).text)
            for first, *_ in self.alike.values()
        ]
        self.fields = shown + [field for field, _ in self.unfilled]
        levels: list[KeyPath] = [(), *(("nodes", node) for node in spec.ids(("nodes",)))]
        overrides = (value_at(spec.data, (*level, "overrides")) for level in levels)
        self.exceptions = [key for each in overrides if isinstance(each, dict) for key in each]

    def _rows(self, of_items: Sequence[str]) -> Iterator[ParameterRow]:
        spec = self.spec
        for node in spec.ids(("nodes",)):
            columns = list(dict.fromkeys([*spec.columns(("nodes", node)), *of_items]))
            for parameter in spec.ids(("nodes", node, "parameters")):
                path = ("nodes", node, "parameters", parameter)
                unit, sisters = spec.field((*path, "unit")), spec.field((*path, "analogues"))
                yield ParameterRow(
                    path,
                    spec.field(("nodes", node, "id")),
                    spec.field((*path, "id")),
                    spec.field((*path, "kind"), KINDS),
                    unit,
                    {".".join(side): spec.field((*path, *side), columns=columns) for side in SIDES},
                    sisters if columns and sisters.value in (None, "others") else None,
                    ready_for(unit.text),
                )

    def changes(self, form: Mapping[str, str]) -> dict[KeyPath, Plain]:
        values = {field.path: field.posted(form) for field in self.fields}
        values |= {path: values[first] for first, *others in self.alike.values() for path in others}
        for row in self.rows:
            if ready := row.ready.get(form.get(f"{row.kind.name}:ready", "")):
                values |= {(*row.path, *path): value for path, value in ready.values.items()}
            # A draft's mark may stand on the side that the user did not choose.
            sides = [(*row.path, "limit", side) for side in ("min", "max")]
            if any(values[side] not in (None, UNFILLED) for side in sides):
                values |= {side: None for side in sides if values[side] == UNFILLED}
        return {path: value for path, value in values.items() if value != self.spec.field(path).value}
