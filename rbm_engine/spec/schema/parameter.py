"""The keys of a condition parameter."""

from typing import Annotated, Any, ClassVar

from pydantic import Field, PlainValidator, ValidationInfo

from rbm_engine.spec.schema.assumptions import AssumptionsForm, KindField
from rbm_engine.spec.schema.base import Form
from rbm_engine.spec.schema.scalars import Id, Number, Text, is_word
from rbm_engine.spec.schema.table import Rows, TableSource
from rbm_engine.spec.yaml.tree import Map, Scalar, Value


class LimitForm(Form):
    """The values at which the node is no longer fit for service: max, min or both."""

    example: ClassVar = "{max: 7.1} if higher is worse, {min: 7.1} if lower is worse, or both"
    belongs_under: ClassVar = "under a parameter's `limit`"

    max: Number = Field(None, description="For a parameter that rises with wear.")
    min: Number = Field(None, description="For a parameter that falls with wear.")


class AlertForm(Form):
    """Levels that ask for attention. They set no date."""

    example: ClassVar = "{max: 4.5} if higher is worse, {min: 4.5} if lower is worse, or both"
    belongs_under: ClassVar = "under a parameter's `alert`"

    max: Number = Field(None, description="For a parameter that rises with wear.")
    min: Number = Field(None, description="For a parameter that falls with wear.")


class CorrectionForm(Form):
    """The value of a column at which the readings are to be compared, alone or with a known rule."""

    example: ClassVar = "{at: 40, halves_every: 10}"
    belongs_under: ClassVar = "under a column of `corrected_for`"
    required: ClassVar = {"at": "40"}

    reference: Number = Field(None, alias="at", description="The column's value that the forecast is made for.")
    halves_every: Number = Field(
        None, description="The rise in the column that halves a reading. Default: the effect is fitted."
    )

    @classmethod
    def as_map(cls, value: Value) -> Map:
        if isinstance(value, Scalar):
            return Map(value.file, value.mark, {"at": value}, {"at": Scalar(value.file, value.mark, "at", "")})
        return super().as_map(value)


def _by_column(value: Value, info: ValidationInfo) -> dict[str, CorrectionForm]:
    if not isinstance(value, Map):
        raise ValueError("give each column with its reference value, as in {Load: 100}")
    problems: Any = info.context
    forms = {
        column: CorrectionForm.read(CorrectionForm.as_map(entry), problems) for column, entry in value.entries.items()
    }
    if any(form.halves_every == 0 for form in forms.values()):
        raise ValueError("`halves_every` cannot be 0; write the rise that halves a reading, such as 10")
    return forms


_CORRECTIONS = PlainValidator(_by_column, json_schema_input_type=dict[str, float | str | CorrectionForm])


class ParameterForm(Form):
    """A condition parameter (ОПТС)."""

    example: ClassVar = "{id: vibration, limit: {max: 7.1}}"
    belongs_under: ClassVar = "in a parameter"
    required: ClassVar = {"id": "vibration", "limit": "{max: 7.1}"}

    id: Id = Field(None, description="Unique in the node.")
    name: Text = Field(None, description="The name that the report prints.")
    unit: Text = Field(None, description="The unit of the values, such as mm/s.")
    kind: KindField = Field(None, description="What is measured. It brings priors and defaults. Default: by the unit.")
    rationale: Text = Field(None, description="Why the limit or the data are as they are. `rbm diff` asks for it.")
    limit: LimitForm | None = None
    alert: AlertForm | None = None
    initial: Number = Field(None, description="The value when new.")
    corrected_for: Annotated[dict[str, CorrectionForm], _CORRECTIONS] = Field(
        {}, description="Columns beside the readings, such as a load, each with the value that is forecast for."
    )
    assumptions: AssumptionsForm | None = None
    readings: Annotated[TableSource, Rows("readings")] = Field(None, description="Columns: time, value, [phase].")
    analogues: Annotated[TableSource, Rows("analogues")] = Field(
        None, description="The same parameter on sister units. Columns: unit, time, value. Under `for_each`: others."
    )
    maintenance: Annotated[TableSource, Rows("maintenance")] = Field(
        None, description="Takes the place of the node's list. Columns: time, [kind]."
    )

    @property
    def takes_others(self) -> bool:
        """Whether the sisters are the other items of a `for_each`."""
        return is_word(self.at.entries.get("analogues"), "others")
