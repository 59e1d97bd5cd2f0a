"""The schema of `assumptions`, at any level of a spec."""

from collections.abc import Sequence
from typing import Annotated, Any, ClassVar, get_args

from pydantic import Field, ValidationInfo
from pydantic_core import CoreSchema, core_schema

from rbm_engine.spec.model.assumptions import KINDS, LAW_CHOICES, Planning, Setting, Settings
from rbm_engine.spec.schema import scalars
from rbm_engine.spec.schema.base import Form
from rbm_engine.spec.schema.scalars import (
    ANY_SCALAR,
    NOT_NEGATIVE,
    POSITIVE,
    Read,
    Text,
    choice,
    fraction,
    number_schema,
    whole,
)
from rbm_engine.spec.sources.spec_files import Files
from rbm_engine.spec.yaml.tree import Map, Value


class ValueWithRationale(Form):
    example: ClassVar = "{value: 95, rationale: Safety class 2}"
    belongs_under: ClassVar = "under one assumption, as in `gamma: {value: 95, rationale: ...}`"

    value: Annotated[Value | None, Read(lambda value: value, {})] = None
    rationale: Text = None
    source: Text = None


class Declared:
    """An assumption as it was written."""

    def __init__(self, value: Any, at: Value, rationale: str | None = None, source: str | None = None) -> None:
        self.value, self.at, self.rationale, self.source = value, at, rationale, source


class _Assumption(Read):
    """Reads a bare value, or `{value, rationale, source}`."""

    def __init__(self, bare: Read) -> None:
        argued = {
            "type": "object",
            "additionalProperties": False,
            "properties": {
                "value": bare.schema,
                "rationale": ANY_SCALAR | {"description": "Why this value was chosen. The report prints it."},
                "source": ANY_SCALAR | {"description": "The document that sets the value."},
            },
        }
        super().__init__(bare.read, {"anyOf": [bare.schema, argued]})

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(self._declared)

    def _declared(self, value: Value, info: ValidationInfo) -> Declared | None:
        if not isinstance(value, Map):
            return Declared(self.read(value), value)
        problems: Any = info.context
        form = ValueWithRationale.read(value, problems)
        if form.value is None:
            if "value" in form.faulty:
                return None
            raise ValueError("`value` is missing; add it beside the rationale")
        try:
            return Declared(self.read(form.value), form.value, form.rationale or None, form.source or None)
        except ValueError as error:
            problems.add(form.value.place, f"`{info.field_name}`: {error}")
            return None


_LEVEL = _Assumption(
    fraction(
        lambda x: 0.5 <= x < 1,
        "from 50 % to below 100 %, as 95, 95% or 0.95",
        bare_percent=True,
        minimum=0.5,
        exclusiveMaximum=100,
    )
)
_XI = fraction(lambda x: 1e-4 <= x < 1, "from 0.0001 to below 1, as 0.05 or 5%", bare_percent=True, minimum=1e-4)
_NU = fraction(lambda x: 1e-3 <= x <= 100, "from 0.001 to 100, such as 0.75", minimum=1e-3, maximum=100)
_ALPHA = fraction(lambda x: 1e-6 <= x <= 0.5, "from 1e-6 to 0.5, as 0.01 or 1%", bare_percent=True, minimum=1e-6)
_DELTA = Read(scalars.delta, {"anyOf": [number_schema(), {"const": "fit"}]})
_GRADES = Read(
    scalars.grades,
    {"type": "array", "minItems": 4, "maxItems": 4, "items": number_schema(exclusiveMinimum=0, maximum=1)},
)
KindField = Annotated[Declared | None, _Assumption(choice(*KINDS))]


class AssumptionsForm(Form):
    """Assumptions of the spec, a node or a parameter. The nearest wins."""

    example: ClassVar = "{gamma: 95, nu: 0.6}"
    belongs_under: ClassVar = "under `assumptions`"

    gamma: Annotated[Declared | None, _LEVEL] = Field(
        None, description="γ, the chance to last until the planned time. Default: 95 if safety related, else 90."
    )
    q: Annotated[Declared | None, _LEVEL] = Field(
        None, description="One-sided confidence. Default: 0.95 if safety related, else 0.90."
    )
    xi: Annotated[Declared | None, _Assumption(_XI)] = Field(
        None, description="ξ, the allowed relative error. Default: 0.05 if safety related, else 0.10."
    )
    nu: Annotated[Declared | None, _Assumption(_NU)] = Field(
        None,
        description="ν, the coefficient of variation of wear. Default: 0.75. If given, it bounds a forecast.",
    )
    law: Annotated[Declared | None, _Assumption(choice(*LAW_CHOICES))] = Field(
        None, description="The law that is fitted to failure records. Default: dn."
    )
    rate: Annotated[Declared | None, _Assumption(choice("least_squares", "end_points"))] = Field(
        None, description="How an interval's rate comes from its readings. Default: least_squares."
    )
    start_value: Annotated[Declared | None, _Assumption(choice("last_restoration", "worst_restoration"))] = Field(
        None, description="The value that wear counts from. Default: last_restoration."
    )
    planning: Annotated[Declared | None, _Assumption(choice(*get_args(Planning)))] = Field(
        None, description="The life that sets a parameter's due time. Default: auto."
    )
    update: Annotated[Declared | None, _Assumption(choice("mean_life", "gamma_life"))] = Field(
        None, description="The life that failures update in category c. Default: mean_life."
    )
    delta: Annotated[Declared | None, _Assumption(_DELTA)] = Field(
        None, description="Δ, added to the experts' σ, in the time unit; or fit. Default: 0."
    )
    alpha: Annotated[Declared | None, _Assumption(_ALPHA)] = Field(
        None, description="α, the significance level of the fiducial bound. Default: 0.01."
    )
    grades: Annotated[Declared | None, _Assumption(_GRADES)] = Field(
        None, description="The wear at which each worse grade starts. Default: [0.2, 0.4, 0.6, 0.8]."
    )
    seed: Annotated[Declared | None, _Assumption(whole(0, 2**63 - 1))] = Field(
        None, description="Seeds every simulation. Default: 0."
    )
    scale: Annotated[Declared | None, _Assumption(choice("linear", "log"))] = Field(
        None, description="log for a value that changes by a steady share, such as insulation. Default: linear."
    )
    gauge_error: Annotated[Declared | None, _Assumption(NOT_NEGATIVE)] = Field(
        None, description="One standard deviation of a reading, in the parameter's unit. Default: from the readings."
    )
    pf_interval: Annotated[Declared | None, _Assumption(POSITIVE)] = Field(
        None, description="The time from the first sign of a fault to failure. A reading is due within half of it."
    )
    max_inspection_interval: Annotated[Declared | None, _Assumption(POSITIVE)] = Field(
        None, description="The longest time between two readings, in the time unit."
    )
    lead_time: Annotated[Declared | None, _Assumption(NOT_NEGATIVE)] = Field(
        None, description="The time that a repair takes to prepare, in the time unit. Default: three months."
    )
    wear_out: Annotated[Declared | None, _Assumption(choice("tested", "assumed"))] = Field(
        None, description="Whether age counts only where the failures show wear-out, or always. Default: tested."
    )
    gamma_for: Annotated[Declared | None, _Assumption(choice("node", "equipment"))] = Field(
        None, description="Whether γ is asked of each node or of the whole. Only at the top level. Default: node."
    )
    kind: KindField = Field(None, description="What a parameter measures. Default: by its unit, else general.")
    shape: Annotated[Declared | None, _Assumption(POSITIVE)] = Field(
        None, description="A known Weibull shape, which is held at any number of failures."
    )


def nearest_declared(levels: Sequence[AssumptionsForm | None], key: str) -> Declared | None:
    """`levels` run from the innermost outward."""
    return next((found for level in levels if (found := getattr(level, key, None))), None)


def settings_of(form: AssumptionsForm | None, files: Files) -> Settings:
    declared = {key: found for key in AssumptionsForm.keys if (found := getattr(form, key))} if form else {}
    return {key: Setting(d.value, files.origin(d.at), d.rationale, d.source) for key, d in declared.items()}
