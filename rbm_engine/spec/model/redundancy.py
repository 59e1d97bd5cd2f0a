"""How the nodes stand in for each other."""

from dataclasses import dataclass


@dataclass(frozen=True)
class RedundantGroup:
    """Any `need` of `nodes` suffice. Each is the id of a node or of another group. `common_cause` is the β factor."""

    id: str
    nodes: tuple[str, ...]
    need: int
    common_cause: float | None = None
