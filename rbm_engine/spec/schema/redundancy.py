"""The keys of an item of `redundancy`."""

from typing import Annotated, Any, ClassVar

from pydantic import Field

from rbm_engine.spec.schema.base import Form
from rbm_engine.spec.schema.scalars import ANY_SCALAR, Id, Read, fraction, identifier, whole
from rbm_engine.spec.yaml.tree import List, Value


def _read_members(value: Value) -> tuple[str, ...]:
    if not isinstance(value, List) or not value.items:
        raise ValueError("write a list of the ids of nodes or groups, such as [train-a, train-b]")
    return tuple(map(identifier, value.items))


_MEMBERS = Read(_read_members, {"type": "array", "items": ANY_SCALAR, "minItems": 1})
_BETA = fraction(lambda x: 0 <= x <= 1, "from 0 to 1, as 0.05 or 5%", minimum=0, maximum=1)


class RedundancyForm(Form):
    """A group of nodes, of which some suffice."""

    example: ClassVar = "{id: trains, nodes: [a, b, c], need: 2}"
    belongs_under: ClassVar = "in an item of `redundancy`"
    required: ClassVar = {"id": "trains", "nodes": "[a, b, c]", "need": "2"}

    id: Id = Field(None, description="Unique among the groups and the nodes.")
    nodes: Annotated[Any, _MEMBERS] = Field(None, description="The ids of its nodes, or of other groups.")
    need: Annotated[int | None, whole(1, 10**6)] = Field(None, description="How many of them must work.")
    common_cause: Annotated[float | None, _BETA] = Field(
        None, description="β, the share of failures that strike them all at once. Default: they are independent."
    )
