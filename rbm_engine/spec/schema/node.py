"""The keys of a node."""

from typing import Annotated, Any, ClassVar

from pydantic import Field

from rbm_engine.limits import LEAST_RISK, RESAMPLES, SPARE_UNITS, TERMS
from rbm_engine.spec.schema.assumptions import AssumptionsForm
from rbm_engine.spec.schema.base import EACH, Form
from rbm_engine.spec.schema.duty import ConditionsForm, CostsForm, StandbyForm
from rbm_engine.spec.schema.failures import FailuresForm
from rbm_engine.spec.schema.items import ForEach, Overrides
from rbm_engine.spec.schema.parameter import ParameterForm
from rbm_engine.spec.schema.scalars import (
    NOT_NEGATIVE,
    Id,
    Positive,
    Read,
    Text,
    choice,
    fraction,
    several,
    whole,
)
from rbm_engine.spec.schema.table import Rows, TableSource
from rbm_engine.spec.yaml.tree import List, Map, Scalar, Value, is_blank

# The papers letter the categories а, б, в, г. A Cyrillic "с" is the Latin one typed on another keyboard layout.
CATEGORY_LETTERS = {"а": "a", "б": "b", "в": "c", "г": "d", "с": "c"}


class DensityForm(Form):
    """Nonparametric estimates of the life distribution. They need failures.records."""

    example: ClassVar = "{methods: [kernel, projection, root]}"
    belongs_under: ClassVar = "under a node's `density`"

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


def _read_ages(value: Value) -> tuple[float, ...]:
    items = value.items if isinstance(value, List) else [value]
    if not items:
        raise ValueError("the list is empty; give the age of each part, or delete the key")
    return tuple(map(NOT_NEGATIVE.read, items))


_AGES = Read(_read_ages, {"anyOf": [{"type": "array", "items": NOT_NEGATIVE.schema}, NOT_NEGATIVE.schema]})


class SparesForm(Form):
    """Asks for the stock of spares that keeps the risk of a shortage low."""

    example: ClassVar = "{units: 3, horizon: 9000, risk: 1e-7}"
    belongs_under: ClassVar = "under a node's `spares`"
    required: ClassVar = {"units": "3", "horizon": "9000", "risk": "1e-7"}

    units: Annotated[int | None, whole(1, SPARE_UNITS)] = Field(None, description="Positions that share the stock.")
    horizon: Positive = Field(None, description="The operating time that the stock must cover.")
    risk: Annotated[float | None, _RISK] = Field(None, description="The allowed chance of a shortage.")
    ages: Annotated[Any, _AGES] = Field(
        None, description="The age of the parts in service: one for all, or a list. Default: the node's own."
    )


class AvailabilityForm(Form):
    """Asks for the maintenance interval with the best availability."""

    example: ClassVar = "{planned_duration: 72, repair_duration: 400}"
    belongs_under: ClassVar = "under a node's `availability`"
    required: ClassVar = {"planned_duration": "72", "repair_duration": "400"}

    planned_duration: Positive = Field(None, description="How long planned work takes, in the time unit.")
    repair_duration: Positive = Field(None, description="How long a repair after a failure takes.")


class NodeForm(Form):
    """A part that is assessed and repaired as one."""

    example: ClassVar = "{id: bearing}"
    belongs_under: ClassVar = "in a node"
    required: ClassVar = {"id": "bearing"}

    id: Id = Field(None, description="Unique in the spec.")
    for_each: ForEach = Field(None, description="Makes one node for each value of a table's `key`.")
    overrides: Overrides = Field(None, description="For an item's key, what its node has otherwise.")
    name: Text = Field(None, description="The name that the report prints.")
    rationale: Text = Field(None, description="Why the node's data are as they are. `rbm diff` asks for it.")
    category: Annotated[Any, choice("a", "b", "c", "d", "auto", also=CATEGORY_LETTERS)] = Field(
        None, description="a: failures. b: readings. c: both. d: experts. Default: auto, chosen from the data."
    )
    access: Annotated[Any, choice("any", "outage")] = Field(
        "any", description="outage, for a node that can be inspected only in one. Default: any."
    )
    assumptions: AssumptionsForm | None = None
    maintenance: Annotated[TableSource, Rows("maintenance")] = Field(
        None, description="Work that restored the node. Columns: time, [kind]."
    )
    parameters: Annotated[list[ParameterForm], EACH] = Field([], description="The condition parameters (ОПТС).")
    failures: FailuresForm | None = None
    experts: Annotated[TableSource, Rows("experts")] = Field(
        None, description="Columns: t1 (surely still works), t2 (surely failed), [id], [weight]."
    )
    checks: Annotated[TableSource, Rows("checks")] = Field(
        None, description="Pass/fail inspections. Columns: time, result (pass or fail)."
    )
    density: DensityForm | None = None
    spares: SparesForm | None = None
    availability: AvailabilityForm | None = None
    standby: StandbyForm | None = None
    conditions: ConditionsForm | None = None
    costs: CostsForm | None = None

    @classmethod
    def is_absent(cls, key: str, value: Value) -> bool:
        # `density:` alone asks for the estimates with their defaults.
        return super().is_absent(key, value) and not (key == "density" and isinstance(value, Scalar) and not value.text)
