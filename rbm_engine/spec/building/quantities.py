"""Whether a parameter can be measured on a stopped machine, going by its name and its unit."""

from collections.abc import Sequence
from typing import Literal

from rbm_engine.tables.terms import words
from rbm_engine.tables.terms.value_units import dimension, measures

Quantity = Literal["running", "standstill", "unknown"]

# Stems, so that Russian and Ukrainian endings do not matter. Those two lists are model-written.
_RUNNING_NAMES = words.stems("quantities.running_names")
_STANDSTILL_NAMES = words.stems("quantities.standstill_names")
_RUNNING_UNITS = frozenset(
    map(
        dimension,
        (
            "length/time",
            "length/time²",
            "length³/time",
            "mass/time",
            "temperature",
            "force/length²",
            "current",
            "power",
            "frequency",
        ),
    )
)
_STANDSTILL_UNITS = frozenset(map(dimension, ("resistance", "capacitance")))


def quantity_of(names: Sequence[str | None], unit: str | None) -> Quantity:
    """A `running` quantity, such as vibration, means nothing at rest. A `standstill` one, such as a thickness, does."""
    named = [word for name in names for word in words.tokens(name or "")]
    if any(word.startswith(_STANDSTILL_NAMES) for word in named):
        return "standstill"
    found = measures(unit or "")
    if any(word.startswith(_RUNNING_NAMES) for word in named) or any(
        each.dimension in _RUNNING_UNITS for each in found
    ):
        return "running"
    is_trace = any(not each.dimension and each.size <= 1e-6 for each in found)  # a concentration in ppm
    return "standstill" if is_trace or any(each.dimension in _STANDSTILL_UNITS for each in found) else "unknown"
