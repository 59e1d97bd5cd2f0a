"""The keys of a condition parameter."""

from typing import Annotated, ClassVar

from pydantic import Field

from rbm_engine.spec.schema.assumptions import AssumptionsForm, KindField
from rbm_engine.spec.schema.base import Form
from rbm_engine.spec.schema.scalars import Id, Number, Text
from rbm_engine.spec.schema.table import Rows, TableSource
from rbm_engine.spec.yaml.tree import Scalar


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
        written = self.at.entries.get("analogues")
        return isinstance(written, Scalar) and written.text.strip().casefold() == "others"
