"""Compare a stored result with the recomputed one, figure by figure."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any

TOLERANCE = 1e-6
# A share or a density this small is rounding error, which differs from one processor to the next.
ABSOLUTE_TOLERANCE = 1e-12


@dataclass(frozen=True)
class Difference:
    """`path` holds the keys of objects as text, and each item of a list as a 1-tuple of its id or its index."""

    path: tuple[str | tuple[str | int], ...]
    stored: Any
    fresh: Any

    def __str__(self) -> str:
        path = ".".join(step if isinstance(step, str) else str(step[0]) for step in self.path)
        return f"{path}: the stored result has {_shown(self.stored)}, and recomputing gives {_shown(self.fresh)}"


def _shown(value: Any) -> str:
    return f"{len(value)} items" if isinstance(value, list) else str(value)[:120]


def differences(
    stored: Any, fresh: Any, skipped: Collection[str] | None = None, path: tuple[Any, ...] = (), floor: float = 0.0
) -> Iterator[Difference]:
    """Both are JSON. With `skipped`, for an earlier release, those keys and the ones added since are passed over."""
    if isinstance(stored, dict) and isinstance(fresh, dict):
        for key in fresh | stored if skipped is None else (key for key in stored if key not in skipped):
            yield from differences(stored.get(key), fresh.get(key), skipped, (*path, key))
    elif isinstance(stored, list) and isinstance(fresh, list) and len(stored) == len(fresh):
        # A curve's points are compared on the scale of the curve, or its far tail would fail on another machine.
        floor = TOLERANCE * max((abs(value) for value in fresh if type(value) is float), default=0.0)
        for index, (one, other) in enumerate(zip(stored, fresh, strict=True)):
            name = other.get("id") or index if isinstance(other, dict) else index
            yield from differences(one, other, skipped, (*path, (name,)), floor)
    elif stored != fresh:
        numbers = type(stored) in (int, float) and type(fresh) in (int, float)
        if not (numbers and math.isclose(stored, fresh, rel_tol=TOLERANCE, abs_tol=max(floor, ABSOLUTE_TOLERANCE))):
            yield Difference(path, stored, fresh)
