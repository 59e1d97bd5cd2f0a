"""The keys of `failures.prior`."""

from typing import Annotated, Any, ClassVar

from pydantic import Field, ValidationInfo
from pydantic_core import CoreSchema, core_schema

from rbm_engine.spec.model.prior import Prior
from rbm_engine.spec.schema.base import Form
from rbm_engine.spec.schema.scalars import POSITIVE, Positive, Read, choice
from rbm_engine.spec.yaml.tree import Map, Scalar, Value

_JEFFREYS = choice("jeffreys")
_LEAST_ALPHA, _GREATEST = 0.01, 1e15


class PriorForm(Form):
    """What the industry knows of a rate: a gamma law for a rate in time, a beta law for failures on demand."""

    example: ClassVar = "{alpha: 1.5, beta: 300000}"
    belongs_under: ClassVar = "under `failures.prior`"
    required: ClassVar = {"alpha": "1.5", "beta": "300000"}

    alpha: Positive = Field(None, description="Counts as so many failures.")
    beta: Positive = Field(None, description="Counts as so much operating time, or so many demands that were met.")


class _PriorReader(Read):
    def __init__(self) -> None:
        law = {
            "type": "object",
            "additionalProperties": False,
            "properties": {
                key: POSITIVE.schema | {"description": PriorForm.model_fields[key].description}
                for key in PriorForm.keys
            },
        }
        super().__init__(_JEFFREYS.read, {"anyOf": [_JEFFREYS.schema, law]})

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(self._prior)

    def _prior(self, value: Value, info: ValidationInfo) -> Prior | None:
        if not isinstance(value, Map):
            if not isinstance(value, Scalar) or value.text.strip().casefold() != "jeffreys":
                raise ValueError(f"write jeffreys, or a mapping such as {PriorForm.example}")
            return Prior()
        problems: Any = info.context
        form = PriorForm.read(value, problems)
        if form.alpha is None or form.beta is None:
            return None
        if form.alpha < _LEAST_ALPHA or not 1 / _GREATEST <= form.beta <= _GREATEST or form.alpha > _GREATEST:
            raise ValueError(f"write an alpha from {_LEAST_ALPHA} and a beta from 1e-15, each up to 1e15")
        return Prior(form.alpha, form.beta)


PriorField = Annotated[Prior | None, _PriorReader()]
