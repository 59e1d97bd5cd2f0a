"""The `stress` column of failure records."""

import numpy as np

from rbm_engine.arrays import Floats
from rbm_engine.spec.problems import Problems, shown
from rbm_engine.tables import Table

# For each model: the value that a stress must exceed, and what to write.
STRESS_RANGES = {
    "arrhenius": (-273.15, "a temperature in °C, above −273.15"),
    "power": (0.0, "a stress above 0"),
}


def read_stress(table: Table, model: str | None, problems: Problems) -> Floats | None:
    """Each row's stress, where the table has the column. Only a node with `conditions` has a `model` and needs it."""
    if not table.has("stress"):
        return None
    stress = table.numbers("stress")
    if model:
        least, wanted = STRESS_RANGES[model]
        problems.rows(table, "stress", np.isnan(stress), f"`stress` is empty; write {wanted}")
        problems.rows(table, "stress", stress <= least, lambda row: f"`stress` is {shown(stress[row])}; write {wanted}")
    return stress
