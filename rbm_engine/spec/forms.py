"""The schema of a spec: every key, with its type and the description that an editor shows."""

from typing import Annotated, Any, ClassVar

from pydantic import BeforeValidator, Field

from rbm_engine.spec.assumption_forms import AssumptionsForm
from rbm_engine.spec.extends import SPEC_VERSION
from rbm_engine.spec.form import Form, mappings
from rbm_engine.spec.limits import LEAST_RISK, RESAMPLES, SPARE_UNITS, TERMS
from rbm_engine.spec.model import Language
from rbm_engine.spec.scalars import (
    SCALAR_OR_DATE,
    Day,
    Flag,
    Id,
    NotNegative,
    Number,
    Positive,
    Read,
    Text,
    choice,
    fraction,
    several,
    time_or_date,
    whole,
)
from rbm_engine.spec.table_forms import Rows, TableSource
from rbm_engine.spec.tree import Map, Scalar, Value, is_blank

LARGEST_COUNT = 10**12

_EACH = BeforeValidator(mappings)
# The papers letter the categories а, б, в, г. A Cyrillic "с" is the Latin one typed on another keyboard layout.
CATEGORY_LETTERS = {"а": "a", "б": "b", "в": "c", "г": "d", "с": "c"}


class EquipmentForm(Form):
    """What is assessed. A file without this key is a profile."""

    example: ClassVar = "{id: TK21D01, name: Make-up pump}"
    home: ClassVar = "under `equipment`"
    required: ClassVar = {"id": "TK21D01"}

    id: Id = Field(None, description="Unique in the plant. It names the report's files.")
    name: Text = Field(None, description="The name that the report prints.")
    safety_related: Flag = Field(True, description="Chooses the defaults of gamma, q and xi.")


class DocumentForm(Form):
    """The report's title block."""

    example: ClassVar = "{organisation: Reliability department, number: RBM-001}"
    home: ClassVar = "under `document`"

    organisation: Text = Field(None, description="Who issues the report.")
    number: Text = Field(None, description="The document's number.")
    prepared: Text = Field(None, description="Who prepared it.")
    checked: Text = Field(None, description="Who checked it.")
    approved: Text = Field(None, description="Who approves it.")


class DowntimeForm(Form):
    """A stop, which adds no operating time."""

    example: ClassVar = "{from: 2025-06-01, to: 2025-07-01}"
    home: ClassVar = "in an item of `downtime`"
    required: ClassVar = {"from": "2025-06-01", "to": "2025-07-01"}

    from_: Day = Field(None, alias="from", description="The day that it stopped.")
    to: Day = Field(None, description="The day that it ran again.")


class LimitForm(Form):
    """The values at which the node is no longer fit for service: max, min or both."""

    example: ClassVar = "{max: 7.1} if higher is worse, {min: 7.1} if lower is worse, or both"
    home: ClassVar = "under a parameter's `limit`"

    max: Number = Field(None, description="For a parameter that rises with wear.")
    min: Number = Field(None, description="For a parameter that falls with wear.")


class ParameterForm(Form):
    """A condition parameter (ОПТС)."""

    example: ClassVar = "{id: vibration, limit: {max: 7.1}}"
    home: ClassVar = "in a parameter"
    required: ClassVar = {"id": "vibration", "limit": "{max: 7.1}"}

    id: Id = Field(None, description="Unique in the node.")
    name: Text = Field(None, description="The name that the report prints.")
    unit: Text = Field(None, description="The unit of the values, such as mm/s.")
    rationale: Text = Field(None, description="Why the limit or the data are as they are. `rbm diff` asks for it.")
    limit: LimitForm | None = None
    initial: Number = Field(None, description="The value when new.")
    assumptions: AssumptionsForm | None = None
    readings: Annotated[TableSource, Rows("readings")] = Field(None, description="Columns: time, value, [phase].")
    analogues: Annotated[TableSource, Rows("analogues")] = Field(
        None, description="The same parameter on sister units. Columns: unit, time, value."
    )
    maintenance: Annotated[TableSource, Rows("maintenance")] = Field(
        None, description="Takes the place of the node's list. Columns: time, [kind]."
    )


class FailuresForm(Form):
    """Failure data: one of records, groups, events, or count with exposure."""

    example: ClassVar = "{records: data/failures.csv} or {count: 3, exposure: 120000}"
    home: ClassVar = "under a node's `failures`"

    records: Annotated[TableSource, Rows("records")] = Field(
        None, description="Lives. Columns: time, status or time_from, time_to; [count], [entry], [excluded]."
    )
    groups: Annotated[TableSource, Rows("groups")] = Field(
        None, description="Columns: id, assigned_life, units, exposure, failures."
    )
    events: Annotated[TableSource, Rows("events")] = Field(
        None, description="Repairable units. Columns: unit, time, event (start, failure or end)."
    )
    count: Annotated[int | None, whole(0, LARGEST_COUNT)] = Field(None, description="The number of failures.")
    exposure: Positive = Field(None, description="The operating time of all the units together.")


class DensityForm(Form):
    """Nonparametric estimates of the life distribution. They need failures.records."""

    example: ClassVar = "{methods: [kernel, projection, root]}"
    home: ClassVar = "under a node's `density`"

    methods: Annotated[Any, several(choice("kernel", "projection", "root"))] = Field(
        None, description="Default: all three. With `law: nonparametric`, the first one plans."
    )
    basis: Annotated[Any, choice("cosine", "fourier", "legendre", "hermite", "laguerre", "haar")] = Field(
        None, description="The basis of the series estimates. Default: cosine."
    )
    censoring: Annotated[Any, choice("self_consistent", "uniform")] = Field(
        None, description="How a censored life is spread. Default: self_consistent."
    )
    prior: Annotated[TableSource, Rows("records")] = Field(
        None, description="Lives of similar units, with the columns of failures.records."
    )
    terms: Annotated[int | None, whole(1, TERMS)] = Field(None, description="Series terms. Default: from the data.")
    resamples: Annotated[int | None, whole(20, RESAMPLES)] = Field(None, description="Bootstrap draws for the bands.")

    @classmethod
    def as_map(cls, value: Value) -> Map:
        return Map(value.file, value.mark, {}, {}) if is_blank(value) else super().as_map(value)


_RISK = fraction(lambda x: LEAST_RISK <= x < 1, f"from the limit of {LEAST_RISK:g} to below 1", exclusiveMinimum=0)


class SparesForm(Form):
    """Asks for the stock of spares that keeps the risk of a shortage low."""

    example: ClassVar = "{units: 3, horizon: 9000, risk: 1e-7}"
    home: ClassVar = "under a node's `spares`"
    required: ClassVar = {"units": "3", "horizon": "9000", "risk": "1e-7"}

    units: Annotated[int | None, whole(1, SPARE_UNITS)] = Field(None, description="Positions that share the stock.")
    horizon: Positive = Field(None, description="The operating time that the stock must cover.")
    risk: Annotated[float | None, _RISK] = Field(None, description="The allowed chance of a shortage.")


class AvailabilityForm(Form):
    """Asks for the maintenance interval with the best availability."""

    example: ClassVar = "{planned_duration: 72, repair_duration: 400}"
    home: ClassVar = "under a node's `availability`"
    required: ClassVar = {"planned_duration": "72", "repair_duration": "400"}

    planned_duration: Positive = Field(None, description="How long planned work takes, in the time unit.")
    repair_duration: Positive = Field(None, description="How long a repair after a failure takes.")


class NodeForm(Form):
    """A part that is assessed and repaired as one."""

    example: ClassVar = "{id: bearing}"
    home: ClassVar = "in a node"
    required: ClassVar = {"id": "bearing"}

    id: Id = Field(None, description="Unique in the spec.")
    name: Text = Field(None, description="The name that the report prints.")
    rationale: Text = Field(None, description="Why the node's data are as they are. `rbm diff` asks for it.")
    category: Annotated[Any, choice("a", "b", "c", "d", "auto", also=CATEGORY_LETTERS)] = Field(
        None, description="a: failures. b: readings. c: both. d: experts. Default: auto, chosen from the data."
    )
    assumptions: AssumptionsForm | None = None
    maintenance: Annotated[TableSource, Rows("maintenance")] = Field(
        None, description="Work that restored the node. Columns: time, [kind]."
    )
    parameters: Annotated[list[ParameterForm], _EACH] = Field([], description="The condition parameters (ОПТС).")
    failures: FailuresForm | None = None
    experts: Annotated[TableSource, Rows("experts")] = Field(
        None, description="Columns: t1 (surely still works), t2 (surely failed), [id], [weight]."
    )
    density: DensityForm | None = None
    spares: SparesForm | None = None
    availability: AvailabilityForm | None = None

    @classmethod
    def is_absent(cls, key: str, value: Value) -> bool:
        # `density:` alone asks for the estimates with their defaults.
        return super().is_absent(key, value) and not (key == "density" and isinstance(value, Scalar) and not value.text)


class SpecForm(Form):
    """One piece of equipment for rbm to assess, or a profile that such specs extend."""

    example: ClassVar = "the one that `rbm init` prints"
    home: ClassVar = "at the top level"
    required: ClassVar = {
        "equipment": "{id: TK21D01}",
        "as_of": "2026-06-30",
        "time_unit": "hours",
        "nodes": "[{id: bearing, ...}]",
    }

    spec_version: Annotated[int | None, whole(1, SPEC_VERSION)] = Field(None, description="The format's version: 1.")
    extends: Text = Field(None, description="The path of a profile. This file wins where they differ.")
    equipment: EquipmentForm | None = None
    document: DocumentForm | None = None
    rationale: Text = Field(None, description="Why the spec is as it is. `rbm diff` asks for it.")
    as_of: Day = Field(None, description="The date of the assessment.")
    time_unit: Id = Field(None, description="hours, days, months, years, or another word such as cycles.")
    usage_per_year: Positive = Field(None, description="Operating time in a year. Default: the whole year.")
    age: NotNegative = Field(None, description="The operating meter at as_of.")
    in_service: Day = Field(None, description="The date of time 0, used where age is not given.")
    downtime: Annotated[list[DowntimeForm], _EACH] = Field([], description="Stops, which add no operating time.")
    calendar_interval: Positive = Field(None, description="The present interval between overhauls, in the time unit.")
    last_overhaul: Annotated[tuple[float, bool] | None, Read(time_or_date, SCALAR_OR_DATE)] = Field(
        None, description="The time or date that calendar_interval counts from. Default: the latest maintenance."
    )
    language: Annotated[Language, choice("en", "ru", "uk", also={"ua": "uk"})] = Field(
        "en", description="The report's language."
    )
    assumptions: AssumptionsForm | None = None
    nodes: Annotated[list[NodeForm], _EACH] = Field([], description="The parts that are assessed.")
