"""The keys at the top of a spec, each with its type and the description that an editor shows."""

from typing import Annotated, ClassVar

from pydantic import Field

from rbm_engine.spec.model.equipment import Language
from rbm_engine.spec.schema.assumptions import AssumptionsForm
from rbm_engine.spec.schema.base import EACH, Form
from rbm_engine.spec.schema.duty import CostsForm
from rbm_engine.spec.schema.items import ForEach, Overrides
from rbm_engine.spec.schema.node import NodeForm
from rbm_engine.spec.schema.redundancy import RedundancyForm
from rbm_engine.spec.schema.scalars import (
    DAY,
    NOT_NEGATIVE,
    POSITIVE,
    SCALAR_OR_DATE,
    Day,
    Flag,
    Id,
    Positive,
    Read,
    Text,
    choice,
    is_word,
    or_word,
    time_or_date,
    whole,
)
from rbm_engine.spec.sources.extends import SPEC_VERSION


class EquipmentForm(Form):
    """What is assessed. A file without this key is a profile."""

    example: ClassVar = "{id: TK21D01, name: Make-up pump}"
    belongs_under: ClassVar = "under `equipment`"
    required: ClassVar = {"id": "TK21D01"}

    id: Id = Field(None, description="Unique in the plant. It names the report's files.")
    name: Text = Field(None, description="The name that the report prints.")
    safety_related: Flag = Field(True, description="Chooses the defaults of gamma, q and xi.")


class DocumentForm(Form):
    """The report's title block."""

    example: ClassVar = "{organisation: Reliability department, number: RBM-001}"
    belongs_under: ClassVar = "under `document`"

    organisation: Text = Field(None, description="Who issues the report.")
    number: Text = Field(None, description="The document's number.")
    prepared: Text = Field(None, description="Who prepared it.")
    checked: Text = Field(None, description="Who checked it.")
    approved: Text = Field(None, description="Who approves it.")


class DowntimeForm(Form):
    """A stop, which adds no operating time."""

    example: ClassVar = "{from: 2025-06-01, to: 2025-07-01}"
    belongs_under: ClassVar = "in an item of `downtime`"
    required: ClassVar = {"from": "2025-06-01", "to": "2025-07-01"}

    from_: Day = Field(None, alias="from", description="The day that it stopped.")
    to: Day = Field(None, description="The day that it ran again.")


class SpecForm(Form):
    """One piece of equipment for rbm to assess, or a profile that such specs extend."""

    example: ClassVar = "the one that `rbm init` prints"
    belongs_under: ClassVar = "at the top level"
    required: ClassVar = {
        "equipment": "{id: TK21D01}",
        "as_of": "2026-06-30",
        "time_unit": "hours",
        "nodes": "[{id: bearing, ...}]",
    }

    spec_version: Annotated[int | None, whole(1, SPEC_VERSION)] = Field(None, description="The format's version: 1.")
    extends: Text = Field(None, description="The path of a profile. This file wins where they differ.")
    for_each: ForEach = Field(None, description="Makes one piece of equipment for each value of a table's `key`.")
    overrides: Overrides = Field(
        None, description="For an item's key, what it has otherwise. It merges like a profile."
    )
    equipment: EquipmentForm | None = None
    document: DocumentForm | None = None
    rationale: Text = Field(None, description="Why the spec is as it is. `rbm diff` asks for it.")
    as_of: Annotated[float | None, or_word(DAY, "latest")] = Field(
        None, description="The date of the assessment, or latest for that of the latest record."
    )
    time_unit: Id = Field(None, description="hours, days, months, years, or another word such as cycles.")
    usage_per_year: Annotated[float | None, or_word(POSITIVE, "measured")] = Field(
        None, description="Operating time in a year, or measured. Default: the whole year."
    )
    age: Annotated[float | None, or_word(NOT_NEGATIVE, "measured")] = Field(
        None, description="The operating meter at as_of, or measured, from rows with both a date and a meter value."
    )
    in_service: Day = Field(None, description="The date of time 0, used where age is not given.")
    downtime: Annotated[list[DowntimeForm], EACH] = Field([], description="Stops, which add no operating time.")
    calendar_interval: Positive = Field(None, description="The present interval between overhauls, in the time unit.")
    last_overhaul: Annotated[tuple[float, bool] | None, Read(time_or_date, SCALAR_OR_DATE)] = Field(
        None, description="The time or date that calendar_interval counts from. Default: the latest maintenance."
    )
    language: Annotated[Language, choice("en", "ru", "uk", also={"ua": "uk"})] = Field(
        "en", description="The report's language."
    )
    assumptions: AssumptionsForm | None = None
    costs: CostsForm | None = None
    redundancy: Annotated[list[RedundancyForm], EACH] = Field([], description="Groups of nodes, of which some suffice.")
    nodes: Annotated[list[NodeForm], EACH] = Field([], description="The parts that are assessed.")

    @property
    def measured(self) -> frozenset[str]:
        """The keys that are left to the rows."""
        words = {"as_of": "latest", "age": "measured", "usage_per_year": "measured"}
        return frozenset(key for key, word in words.items() if is_word(self.at.entries.get(key), word))
