"""The schema of a table in a spec: rows written in place, a path, or a path with options."""

from collections.abc import Callable
from dataclasses import fields
from typing import Annotated, Any, ClassVar

from pydantic import Field, GetCoreSchemaHandler, GetJsonSchemaHandler, ValidationInfo
from pydantic_core import CoreSchema, core_schema

from rbm_engine.limits import TABLE_ROWS
from rbm_engine.spec.schema.base import Form
from rbm_engine.spec.schema.scalars import SCALAR_OR_DATE, TEXT, Json, Read, Text, scalar, several, text, whole
from rbm_engine.spec.yaml.tree import List, Map, Scalar, Value, is_blank, kind_of
from rbm_engine.tables import Options
from rbm_engine.tables.catalogue import SHAPES, Kind

_TEXTS = several(TEXT)


def _by_header(read: Callable[[Value], Any], example: str) -> Read:
    def entries(value: Value) -> dict[str, Any]:
        if not isinstance(value, Map):
            raise ValueError(f"{kind_of(value)} cannot stand here; write a mapping such as {example}")
        if blank := next((key for key, entry in value.entries.items() if is_blank(entry)), None):
            raise ValueError(
                f"`{blank[:60]}` has no value; write several values in brackets, and text with a comma in quotes"
            )
        return {key: read(entry) for key, entry in value.entries.items()}

    return Read(entries, {"type": "object", "additionalProperties": _TEXTS.schema})


_COLUMNS = _by_header(lambda value: _TEXTS.read(value) if isinstance(value, List) else text(value), "{time: Hours}")
_FILTER = _by_header(_TEXTS.read, "{unit: 101}")
# A separator may be a tab or a space, so it is not trimmed.
_SIGN = Read(lambda value: scalar(value, "one character, in quotes").text, {"type": "string"})


class FileForm(Form):
    """A table in a file, and how to read it."""

    example: ClassVar = "{file: data/readings.csv}"
    home: ClassVar = "beside a table's `file`"
    required: ClassVar = {"file": "data/readings.csv"}

    file: Annotated[Scalar | None, Read(lambda value: scalar(value, "one path"), {"type": "string"})] = Field(
        None, description="A CSV, TSV, xlsx, xls or ods file, relative to this file."
    )
    sheet: Text = Field(None, description="The workbook's sheet, by name or by number from 1.")
    columns: Annotated[dict[str, Any] | None, _COLUMNS] = Field(
        None, description="The file's header for each column. A list under `value` reads one phase from each."
    )
    where: Annotated[dict[str, Any] | None, _FILTER] = Field(None, description="Keep only the rows with these values.")
    except_: Annotated[dict[str, Any] | None, _FILTER] = Field(
        None, alias="except", description="Leave out the rows with these values."
    )
    encoding: Text = Field(None, description="Such as utf-8 or windows-1251.")
    separator: Annotated[str | None, _SIGN] = Field(None, description="The character between cells.")
    decimal: Annotated[str | None, _SIGN] = Field(None, description="The decimal mark, in quotes.")
    date_format: Text = Field(None, description="Such as DD/MM/YYYY.")
    header_row: Annotated[int | None, whole(1, TABLE_ROWS)] = Field(None, description="The header's row, from 1.")
    failure_code: Text = Field(None, description="The status code that means a failure, such as 1.")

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
