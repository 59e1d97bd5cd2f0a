"""The keys of a node's `failures`."""

from typing import Annotated, ClassVar

from pydantic import Field

from rbm_engine.spec.schema.base import Form
from rbm_engine.spec.schema.prior import PriorField
from rbm_engine.spec.schema.scalars import Flag, Positive, whole
from rbm_engine.spec.schema.table import Rows, TableSource

LARGEST_COUNT = 10**12


class FailuresForm(Form):
    """Failure data: one of records, groups, events, or count with exposure or demands."""

    example: ClassVar = "{records: data/failures.csv} or {count: 3, exposure: 120000}"
    belongs_under: ClassVar = "under a node's `failures`"

    records: Annotated[TableSource, Rows("records")] = Field(
        None,
        description="Lives. Columns: time, status; or time_from, time_to; or installed, removed; "
        "or time, inspected, failed. Optional: [count], [entry], [excluded], [stress], [mode].",
    )
    groups: Annotated[TableSource, Rows("groups")] = Field(
        None, description="Columns: exposure, failures, [id], [assigned_life], [units]."
    )
    events: Annotated[TableSource, Rows("events")] = Field(
        None,
        description="Repairable units. Columns: unit, time, event (start, failure, rebuild or end), [count], [mode].",
    )
    renewal: Flag = Field(False, description="With events: each failure or rebuild starts a new life.")
    count: Annotated[int | None, whole(0, LARGEST_COUNT)] = Field(None, description="The number of failures.")
    exposure: Positive = Field(None, description="The operating time of all the units together.")
    demands: Annotated[int | None, whole(1, LARGEST_COUNT)] = Field(None, description="Demands on all the units.")
    prior: PriorField = Field(None, description="With count: jeffreys, or the industry's {alpha, beta}.")
