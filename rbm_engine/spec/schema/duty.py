"""The keys of a node's `standby`, `conditions` and `costs`."""

from typing import Annotated, Any, ClassVar

from pydantic import Field

from rbm_engine.spec.schema.base import Form
from rbm_engine.spec.schema.scalars import NotNegative, Number, Positive, choice, fraction

_TARGET = fraction(lambda x: 0 < x < 1, "above 0 and below 1, as 0.005 or 0.5%", exclusiveMinimum=0, exclusiveMaximum=1)
_DISCOUNT = fraction(lambda x: 0 <= x < 1, "from 0 to below 100 %, as 0.05 or 5%", bare_percent=True, minimum=0)


class StandbyForm(Form):
    """Asks for the interval between tests of a node whose failures stay hidden until it is tested."""

    example: ClassVar = "{unavailability: 0.005, repair_duration: 24}"
    belongs_under: ClassVar = "under a node's `standby`"
    required: ClassVar = {"unavailability": "0.005", "repair_duration": "24"}

    unavailability: Annotated[float | None, _TARGET] = Field(
        None, description="The greatest share of the time for which it may be unable to work."
    )
    repair_duration: NotNegative = Field(None, description="How long a repair takes, in the time unit.")
    test_duration: NotNegative = Field(None, description="How long a test keeps it from its duty. Default: 0.")


class ConditionsForm(Form):
    """Carries the lives in failures.records from the stress of each to the stress in service."""

    example: ClassVar = "{model: arrhenius, at: 130}"
    belongs_under: ClassVar = "under a node's `conditions`"
    required: ClassVar = {"model": "arrhenius", "at": "130"}

    model: Annotated[Any, choice("arrhenius", "power")] = Field(
        None, description="arrhenius for a temperature in °C; power for a load, a voltage or a speed."
    )
    stress: Number = Field(None, alias="at", description="The stress in service, in the unit of the records' `stress`.")


class CostsForm(Form):
    """What work and failure cost, for the plan and for the best age of renewal. A node's keys win over the spec's."""

    example: ClassVar = "{planned: 1000, failure: 8000}"
    belongs_under: ClassVar = "under `costs`"

    planned: Positive = Field(None, description="The cost of a planned renewal, in any currency.")
    failure: Positive = Field(None, description="The whole cost of a failure and its repair.")
    discount: Annotated[float | None, _DISCOUNT] = Field(None, description="The yearly discount rate. Default: 0.")
    hours: NotNegative = Field(None, description="The crew's hours for a planned renewal.")
