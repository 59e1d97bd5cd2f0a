"""The `stress` column of failure records."""

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.spec.problems import Problems, shown
from rbm_engine.tables import Table
from rbm_engine.tables.terms.value_units import relation
from rbm_engine.text.numbers import quoted

_ABSOLUTE_ZERO = {"°C": -273.15, "°F": -459.67, "K": 0.0}


def stress_range(model: str, unit: str | None) -> tuple[float, str]:
    """The value that a stress must exceed, and what to write."""
    if model == "power":
        return 0.0, "a stress above 0"
    zero = _ABSOLUTE_ZERO[unit or "°C"]
    return zero, f"a temperature in {unit or '°C'}, above {zero:g}".replace("-", "−")


def read_stress(table: Table, model: str | None, problems: Problems) -> tuple[Floats | None, str | None]:
    """Each row's stress, and the unit of a temperature that is not in °C. Only a node with a `model` needs them."""
    if not table.has("stress"):
        return None, None
    stress, unit = table.numbers("stress"), None
    if model == "arrhenius" and (note := table.units.get("stress")):
        unit = next((name for name in _ABSOLUTE_ZERO if relation(note, name).kind == "same"), None)
        if unit is None and relation(note, "°C").kind != "unknown":
            message = f"Arrhenius' model needs °C, °F or K, and this is in {quoted(note)}; choose `model: power`"
            problems.add(table.place(0, "stress"), message + ", or name the temperature under `columns`")
    if model:
        least, wanted = stress_range(model, unit)
        problems.rows(table, "stress", np.isnan(stress), f"`stress` is empty; write {wanted}")
        problems.rows(table, "stress", stress <= least, lambda row: f"`stress` is {shown(stress[row])}; write {wanted}")
    return stress, None if unit == "°C" else unit
