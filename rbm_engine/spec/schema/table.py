"""The schema of a table in a spec: rows written in place, a path, or a path with options."""

import re
from collections.abc import Callable
from dataclasses import fields
from typing import Annotated, Any, ClassVar

from pydantic import Field, GetCoreSchemaHandler, GetJsonSchemaHandler, ValidationInfo
from pydantic_core import CoreSchema, core_schema

from rbm_engine.limits import TABLE_ROWS
from rbm_engine.spec.schema.base import Form
from rbm_engine.spec.schema.scalars import (
    SCALAR_OR_DATE,
    TEXT,
    Json,
    Read,
    Text,
    choice,
    scalar,
    several,
    text,
    time_or_date,
    whole,
)
from rbm_engine.spec.yaml.tree import List, Map, Scalar, Value, is_blank, kind_of
from rbm_engine.tables import Comparison, Options
from rbm_engine.tables.files.grid import column_of
from rbm_engine.tables.reshaping.titles import ADDRESS
from rbm_engine.tables.table import Unpivot
from rbm_engine.tables.terms.catalogue import SHAPES, Kind

_TEXTS = several(TEXT)
_SIDES = ("above", "below")
_COMPARISON: Json = {
    "type": "object",
    "properties": dict.fromkeys(_SIDES, SCALAR_OR_DATE),
    "additionalProperties": False,
}


def _by_header(read: Callable[[Value], Any], example: str, schema: Json) -> Read:
    def entries(value: Value) -> dict[str, Any]:
        if not isinstance(value, Map):
            raise ValueError(f"{kind_of(value)} cannot stand here; write a mapping such as {example}")
        if blank := next((key for key, entry in value.entries.items() if is_blank(entry)), None):
            raise ValueError(
                f"`{blank[:60]}` has no value; write several values in brackets, and text with a comma in quotes"
            )
        return {key: read(entry) for key, entry in value.entries.items()}

    return Read(entries, {"type": "object", "additionalProperties": schema})


def _filter(value: Value) -> tuple[str, ...] | Comparison:
    if not isinstance(value, Map):
        texts: tuple[str, ...] = _TEXTS.read(value)
        return texts
    if not value.entries or not value.entries.keys() <= set(_SIDES):
        raise ValueError("a comparison takes `above`, `below` or both, as in {Speed: {above: 100}}")
    bounds = {side: time_or_date(entry) for side, entry in value.entries.items()}
    (low, low_dated), (high, high_dated) = bounds.get("above", (None, None)), bounds.get("below", (None, None))
    if low is not None and high is not None and (low >= high or low_dated != high_dated):
        raise ValueError(
            "nothing is both `above` the one and `below` the other; give two numbers or two dates, in order"
        )
    return Comparison(low, high, bool(low_dated or high_dated))


def _paths(value: Value) -> tuple[Scalar, ...]:
    if isinstance(value, List) and not value.items:
        raise ValueError("the list is empty; add a path")
    return tuple(
        scalar(each, "a path or a list of paths") for each in (value.items if isinstance(value, List) else [value])
    )


def _end_of_observation(value: Value) -> str | tuple[float, bool]:
    try:
        return "as_of" if text(value) == "as_of" else time_or_date(value)
    except ValueError:
        raise ValueError("write as_of, a date or an operating time") from None


def _one_or_several(value: Value) -> str | tuple[str, ...] | None:
    return _TEXTS.read(value) if isinstance(value, List) else text(value)


def _filled(value: Value) -> tuple[str, ...]:
    texts = tuple(text(each) or "" for each in (value.items if isinstance(value, List) else [value]))
    if not texts or not all(texts):
        raise ValueError("a name is missing from the list; add it")
    return texts


def _source(value: Value) -> str:
    source = text(value) or ""
    if source not in ("file", "sheet", "title") and not ADDRESS.fullmatch(source):
        raise ValueError("write file, sheet, title, or a cell such as B2")
    return source


def _unpivot(value: Value) -> Unpivot:
    entries = value.entries if isinstance(value, Map) else {}
    if not {"from", "headers"} <= entries.keys() <= _UNPIVOT["properties"].keys():
        raise ValueError("it takes `from` and `headers`, and may take `to` and `value`: {from: D, headers: [Date]}")
    ends = [text(entries[key]) or "" for key in ("from", "to") if key in entries]
    if not all(re.fullmatch("[A-Za-z]{1,3}", end) for end in ends) or column_of(ends[0]) > column_of(ends[-1]):
        raise ValueError("`from` and `to` are the Latin letters of columns, in order, as in {from: D, to: K}")
    headers = _filled(entries["headers"])
    named = [header for header in headers if header != "none"]
    if len(set(named)) < max(len(named), 1):
        raise ValueError("`headers` needs a name of its own for each row of the header; `none` passes over a row")
    name = text(entries["value"]) if "value" in entries else None
    return Unpivot(column_of(ends[0]), column_of(ends[1]) if ends[1:] else None, headers, name or "Value")


_UNPIVOT: Json = {
    "type": "object",
    "properties": {"from": TEXT.schema, "to": TEXT.schema, "headers": _TEXTS.schema, "value": TEXT.schema},
    "required": ["from", "headers"],
    "additionalProperties": False,
}
_SHEETS = Read(lambda value: _filled(value) if isinstance(value, List) else text(value), _TEXTS.schema)
_STACK = _by_header(_filled, "{Date: [Previous date, Date]}", _TEXTS.schema)
_ADD = _by_header(_source, "{Date: sheet}", TEXT.schema)
_COLUMNS = _by_header(_one_or_several, "{time: Hours}", _TEXTS.schema)
_FILTER = _by_header(_filter, "{unit: 101}", {"anyOf": [_TEXTS.schema, _COMPARISON]})
_PATHS = Read(_paths, {"anyOf": [{"type": "string"}, {"type": "array", "items": {"type": "string"}, "minItems": 1}]})
# A separator may be a tab or a space, so it is not trimmed.
_SIGN = Read(lambda value: scalar(value, "one character, in quotes").text, {"type": "string"})


class FileForm(Form):
    """A table in a file, and how to read it. Each key but `file` is the field of `Options` with its name."""

    example: ClassVar = "{file: data/readings.csv}"
    belongs_under: ClassVar = "beside a table's `file`"
    required: ClassVar = {"file": "data/readings.csv"}

    file: Annotated[tuple[Scalar, ...] | None, _PATHS] = Field(
        None,
        description="A CSV, TSV, xlsx, xls or ods file, relative to this file. A list or a * pattern joins several.",
    )
    sheet: Annotated[Any, _SHEETS] = Field(
        None, description="The workbook's sheet, by name or by number from 1. A list or a * pattern joins several."
    )
    fill_down: Annotated[Any, _TEXTS] = Field(
        None, description="Headers of columns where an empty cell means the one above."
    )
    stack: Annotated[dict[str, Any] | None, _STACK] = Field(
        None, description="For several readings in one row: each new column, with the headers that are put under it."
    )
    unpivot: Annotated[Any, Read(_unpivot, _UNPIVOT)] = Field(
        None, description="Turns the columns `from` a letter on into rows. `headers` names each row of their header."
    )
    add: Annotated[dict[str, Any] | None, _ADD] = Field(
        None, description="New columns, each filled from the name of the `file` or `sheet`, a `title`, or a cell."
    )
    columns: Annotated[dict[str, Any] | None, _COLUMNS] = Field(
        None, description="The file's header for each column. A list under `value` reads one phase from each."
    )
    where: Annotated[dict[str, Any] | None, _FILTER] = Field(
        None, description="Keep only the rows with these values, or with those `above` or `below` a bound."
    )
    except_: Annotated[dict[str, Any] | None, _FILTER] = Field(
        None, alias="except", description="Leave out the rows with these values."
    )
    key: Text = Field(
        None, description="The column that names the items of a `for_each`. `none` gives each item the whole table."
    )
    encoding: Text = Field(None, description="Such as utf-8 or windows-1251.")
    separator: Annotated[str | None, _SIGN] = Field(None, description="The character between cells.")
    decimal: Annotated[str | None, _SIGN] = Field(None, description="The decimal mark, in quotes.")
    date_format: Text = Field(None, description="Such as DD/MM/YYYY.")
    header_row: Annotated[int | None, whole(1, TABLE_ROWS)] = Field(None, description="The header's row, from 1.")
    ignore: Annotated[Any, _TEXTS] = Field(None, description="Headers of columns that do not bear on the result.")
    failure_code: Annotated[Any, _TEXTS] = Field(None, description="The status code that means a failure, or a list.")
    other_codes: Annotated[Any, choice("suspension", "failure")] = Field(
        None, description="What every other code means. `suspension` studies the one mode in `failure_code`."
    )
    every_row: Annotated[Any, choice("failure")] = Field(None, description="For a table with no status or event.")
    observed_to: Annotated[Any, Read(_end_of_observation, SCALAR_OR_DATE)] = Field(
        None, description="In events: as_of, a date or a time, up to which a unit with no `end` was observed."
    )

    @classmethod
    def as_map(cls, value: Value) -> Map:
        if isinstance(value, Scalar):
            return Map(value.file, value.mark, {"file": value}, {"file": Scalar(value.file, value.mark, "file")})
        return super().as_map(value)

    def options(self) -> Options:
        given = {key.name: getattr(self, key.name) for key in fields(Options)}
        return Options(**{name: value for name, value in given.items() if value is not None})


TableSource = List | FileForm | None


class Rows:
    """Marks a table field. Rows written in place pass through untouched: the table reader types them by column."""

    def __init__(self, kind: Kind) -> None:
        self.kind, self.columns = kind, SHAPES[kind].names

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.with_info_wrap_validator_function(self._read, handler.generate_schema(FileForm))

    def _read(self, value: Value, read_file_form: Callable[[Value], Any], info: ValidationInfo) -> Any:
        if isinstance(value, Map) and "file" not in value.entries and value.entries.keys() & self.columns:
            raise ValueError("this is one row, and a table is a list; put `- ` before each row")
        return value if isinstance(value, List) else read_file_form(value)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> Json:
        cell = SCALAR_OR_DATE
        # Further keys are allowed, since headers have other spellings.
        properties = dict.fromkeys(self.columns, cell)
        rows: list[Json] = [{"type": "object", "properties": properties, "additionalProperties": cell}]
        if self.kind == "readings":
            rows.append({"type": "array", "items": cell, "minItems": 2, "maxItems": 2})
        if self.kind == "maintenance":
            rows.append(cell)
        return {"anyOf": [{"type": "string"}, {"type": "array", "items": {"anyOf": rows}}, handler(schema)]}
